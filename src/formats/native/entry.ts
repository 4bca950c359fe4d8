import type { Format } from "../format.ts";
import { head } from "../plumbing/detection.ts";

export const NATIVE: Format = {
  name: "tabiya",
  label: "Tabiya",
  summary: "The whole study, with nothing left out",
  extensions: [".tabiya"],
  recognizes: (text) => (isNative(text) ? "certain" : undefined),
  carries: ["moves", "variations", "comments", "glyphs", "marks", "headers", "puzzles", "chapters", "extras"],
  between: ",\n",
  keepsGames: "rules",
  load: () => import("./native.ts"),
};

/** The `format` field may also come last, if another program has rewritten the JSON. */
export const isNative = (text: string): boolean =>
  text.startsWith("{") && /"format"\s*:\s*"tabiya"/.test(head(text) + text.slice(-2000));
