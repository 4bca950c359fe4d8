import { conventionsOf } from "../../../games/conventions.ts";
import type { Format } from "../../format.ts";
import { atStartOrAfterProse } from "../../plumbing/detection.ts";

export const SGF: Format = {
  name: "sgf",
  label: "SGF",
  summary: "Games of go, gomoku, renju and Othello",
  extensions: [".sgf"],
  recognizes: (text) => atStartOrAfterProse(text, /^\(\s*(?:;|[A-Za-z]+\s*\[)/, /^[ \t]*\(;\s*[A-Za-z]+\[/m),
  carries: ["moves", "variations", "comments", "glyphs", "marks", "headers", "puzzles", "chapters"],
  between: "",
  extras: ["SGF"],
  fits: (game) => conventionsOf(game).sgfNumber !== undefined,
  charset: /\bCA\s*\[([\w -]+)\]/,
  load: () => import("./read.ts"),
  loadWriter: async () => (await import("./write.ts")).write,
};
