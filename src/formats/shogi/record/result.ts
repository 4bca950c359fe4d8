// Shogi's records have no header for the result. They say how the game ended, and the winner follows from whose turn it is.
import { type Note, quote } from "../../../core/error.ts";
import type { Result } from "../../../core/result.ts";
import { opponent, type Side } from "../../../core/side.ts";
import { type Chapter, headerOf } from "../../../core/study.ts";
import { type Extra, endOfLine, mainLine, updateNode } from "../../../core/tree.ts";
import { standingAfter } from "../../../games/referee.ts";
import { resultOf } from "../../plumbing/result.ts";
import { type Ending, endingNamed } from "./endings.ts";
import { OWNER, valuesOf } from "./extras.ts";

/** The main line's ending, if it has one, and whose turn it is then. */
export function endOf({ start, root }: Chapter): { ending: Ending | undefined; turn: Side } {
  const line = mainLine(root);
  const ending = endingNamed(valuesOf(line.at(-1) ?? root, "end")[0]);
  return { ending, turn: line.length % 2 === 0 ? start.turn : opponent(start.turn) };
}

/** What the main line's ending says of the result, if anything. */
export function impliedOutcome(chapter: Chapter): Result["outcome"] | undefined {
  const { ending, turn } = endOf(chapter);
  return ending?.winner && { neither: "draw" as const, mover: turn, other: opponent(turn) }[ending.winner];
}

/** The name of the ending that comes closest to a result. */
function endingFor({ outcome, how }: Result, turn: Side, chapter: Chapter): string {
  if (outcome === "void") return "interruption";
  if (outcome === turn) return how === "forfeit" ? "win by default" : "win";
  if (how === "forfeit") return "loss by default";
  if (how === "time") return "out of time";
  if (how === "resignation") return "resignation";
  const state = standingAfter(chapter, mainLine(chapter.root))?.outcome().state;
  if (outcome === "draw") return state === "repetition" ? "repetition" : "draw";
  return state === "checkmate" ? "mate" : "resignation";
}

/** For the endings that say how the game was won: which way that is. */
const MANNERS: Readonly<Record<string, Result["how"]>> = {
  resignation: "resignation",
  "out of time": "time",
  "win by default": "forfeit",
  "loss by default": "forfeit",
};

/**
 * The chapter with its Result header turned into an ending of the main line. The header stays only if no ending can
 * express it. `isSaid` tells whether the format can write an ending.
 */
export function withResultAsEnding(
  chapter: Chapter,
  label: string,
  note: Note,
  isSaid: (ending: Ending) => unknown = () => true,
): Chapter {
  const [typed, result] = [headerOf(chapter, "Result"), resultOf(chapter)];
  if (typed === undefined || !result) return chapter;
  const bare = { ...chapter, headers: chapter.headers.filter(([name]) => name !== "Result") };
  if (result.outcome === "unknown") return bare;
  const { ending: recorded, turn } = endOf(chapter);
  if (recorded) return isSaid(recorded) && impliedOutcome(chapter) === result.outcome ? bare : chapter;

  const ending = endingNamed(endingFor(result, turn, chapter));
  if (!ending || !isSaid(ending)) return chapter;
  if (MANNERS[ending.name] !== result.how || result.saysMore) {
    note(`${label} gives a result by how the game ended, so ${quote(typed)} is written as "${ending.name}".`);
  }
  const end: Extra = [OWNER, "end", [ending.name]];
  const root = updateNode(chapter.root, endOfLine(chapter.root), (node) => ({
    ...node,
    extras: [end, ...(node.extras ?? [])],
  }));
  return { ...bare, root };
}
