import type { Confidence, Format } from "../../format.ts";
import { head, longHead } from "../../plumbing/detection.ts";
import { isShogiOrVariant } from "../entry-fields.ts";
import { commandIn, isOtherCommand } from "./session.ts";

export const USI: Format = {
  name: "usi",
  label: "USI",
  summary: "A shogi position and its moves, as engines take them",
  extensions: [".usi"],
  recognizes,
  carries: ["moves", "chapters"],
  between: "",
  fits: isShogiOrVariant,
  load: () => import("./usi.ts"),
};

/** `position startpos` with no moves does not match: it is taken for chess. */
const COMMAND_OR_MOVE =
  /^(?:position\s+)?(?:startpos\s+)?(?:moves\s+)?(?:[1-9][a-i]|[RBGSNLP]\*)[1-9][a-i]\+?(?:\s|$)|^position\s+sfen\s/;
const SFEN_AND_MOVES = /^(?:sfen\s+)?[\w+]+\/[\w+/]+\s+[bw]\s+[\w-]+\s+(?:\d+\s+)?moves\b/;

const POSITION_OF_SHOGI = /\bposition\s+(?:sfen\s|startpos\s+moves\s+(?:[1-9][a-i]|[A-Z]\*))/;

function recognizes(text: string): Confidence | undefined {
  if (COMMAND_OR_MOVE.test(text) || SFEN_AND_MOVES.test(head(text))) return "likely";
  const first = commandIn(head(text).split(/[\r\n]/, 1)[0] ?? "");
  if (!isOtherCommand(first) && !first.startsWith("position ")) return undefined;
  // A session has most of its commands in common with UCI.
  return /\busi(?:ok|newgame)?[ \t]*$/m.test(longHead(text)) || POSITION_OF_SHOGI.test(longHead(text))
    ? "certain"
    : undefined;
}
