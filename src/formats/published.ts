// The entries of the outputs of src/publishing: a text diagram, pictures and documents. They are written, never read.
import type { Format } from "./format.ts";

export const PUBLISHED: readonly Format[] = [
  {
    name: "text",
    label: "Text",
    summary: "A diagram in plain characters",
    extensions: [".txt"],
    carries: [],
    load: () => import("../publishing/outputs/text.ts"),
  },
  {
    name: "svg",
    label: "SVG",
    summary: "A picture that is sharp at any size",
    extensions: [".svg"],
    carries: ["marks"],
    shows: "picture",
    load: () => import("../publishing/outputs/svg.ts"),
  },
  {
    name: "png",
    label: "PNG",
    summary: "A picture of a position",
    extensions: [".png"],
    carries: ["marks"],
    shows: "picture",
    load: () => import("../publishing/outputs/png.ts"),
  },
  {
    name: "gif",
    label: "GIF",
    summary: "An animation of a line",
    extensions: [".gif"],
    carries: ["moves", "marks"],
    shows: "picture",
    load: () => import("../publishing/outputs/gif.ts"),
  },
  {
    name: "pdf",
    label: "PDF",
    summary: "A booklet of lessons, games and exercises",
    extensions: [".pdf"],
    carries: ["moves", "variations", "comments", "glyphs", "marks", "headers", "puzzles", "chapters"],
    shows: "document",
    load: () => import("../publishing/outputs/booklet.ts"),
  },
  {
    name: "worksheet",
    label: "Worksheet",
    summary: "A PDF of puzzles, with solutions",
    extensions: [".pdf"],
    carries: ["moves", "variations", "comments", "glyphs", "marks", "puzzles", "chapters"],
    shows: "document",
    onlyPuzzles: true,
    load: () => import("../publishing/outputs/worksheet.ts"),
  },
  {
    name: "tex",
    label: "LaTeX",
    summary: "A booklet or bare diagrams, in TikZ",
    extensions: [".tex"],
    carries: ["moves", "variations", "comments", "glyphs", "marks", "headers", "puzzles", "chapters"],
    shows: "document",
    load: () => import("../publishing/outputs/tex/document.ts"),
  },
  {
    name: "html",
    label: "HTML",
    summary: "A page that plays lessons and puzzles offline",
    extensions: [".html"],
    carries: ["moves", "variations", "comments", "glyphs", "marks", "headers", "puzzles", "chapters", "extras"],
    shows: "document",
    load: async () => {
      const [{ writeHtml }, { nativeText }] = await Promise.all([
        import("../publishing/outputs/html.ts"),
        import("./native/native.ts"),
      ]);
      return { write: (job) => writeHtml(job, nativeText) };
    },
  },
];
