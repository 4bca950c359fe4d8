import type { Format } from "../../format.ts";
import { recognizes } from "./recognize.ts";

export const PGN: Format = {
  name: "pgn",
  label: "PGN",
  summary: "Games of chess, its variants, xiangqi and shogi",
  extensions: [".pgn"],
  recognizes,
  carries: ["moves", "variations", "comments", "glyphs", "marks", "headers", "puzzles", "chapters"],
  between: "\n",
  extras: ["PGN"],
  keepsGames: "names",
  fits: (game) => game?.positionFormat !== undefined,
  load: () => import("./read.ts"),
  loadWriter: async () => (await import("./write.ts")).write,
};
