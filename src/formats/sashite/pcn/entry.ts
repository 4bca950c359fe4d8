import type { Confidence, Format } from "../../format.ts";
import { hasJsonKey, head } from "../../plumbing/detection.ts";

export const PCN: Format = {
  name: "pcn",
  label: "PCN",
  summary: "The start position and its PMN moves, as JSON",
  extensions: [".pcn"],
  recognizes,
  carries: ["moves", "comments", "headers"],
  keepsGames: "names",
  load: () => import("./read.ts"),
  loadWriter: async () => (await import("./write.ts")).write,
};

const TOML_FIELD = /^[ \t]*(\[setup\]|\[\[plies\]\]|setup(\.feen)? *=)/m;
/** Any comments, and then a table or a key. */
const TOML_OPENING = /^(?:#.*\n\s*)*(?:\[\[?[\w.]+\]|[\w.]+ *=)/;

function recognizes(text: string): Confidence | undefined {
  if (hasJsonKey(text, "setup")) return "likely";
  if (!TOML_FIELD.test(text)) return undefined;
  return TOML_OPENING.test(head(text)) ? "likely" : "faint";
}
