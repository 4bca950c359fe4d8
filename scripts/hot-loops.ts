/**
 * Bundler options for code that searches. By default Vite turns each top-level `const` into a `var`, which V8 has to
 * read again on every use. With these, the mate search is about a tenth quicker.
 */
export const FOR_HOT_LOOPS = {
  optimization: { inlineConst: { mode: "all", pass: 3 } },
  output: { topLevelVar: false },
} as const;
