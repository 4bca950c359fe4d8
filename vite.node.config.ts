import { defineConfig } from "vite";
import { artwork } from "./scripts/artwork/plugin.ts";

/** The library and the command line. Packages under `dependencies` stay imports. */
export default defineConfig({
  publicDir: false,
  plugins: [artwork()],
  // Node cannot see the names that it exports.
  ssr: { noExternal: ["gifenc"] },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // This and `topLevelVar` let Node 20 fold constants, which makes the mate search about a tenth quicker.
      optimization: { inlineConst: { mode: "all", pass: 3 } },
      input: {
        index: "src/index.ts",
        node: "src/cli/platform.ts",
        cli: "src/cli/main.ts",
        "engine-host": "src/cli/engines/host.ts",
      },
      output: { chunkFileNames: "[name]-[hash].js", topLevelVar: false },
    },
  },
});
