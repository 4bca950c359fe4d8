import type { Move } from "../../core/move.ts";
import type { Side } from "../../core/side.ts";
import { type GraphPoint, markedIn } from "../../engines/review/graph.ts";
import { numbersPairs } from "../../games/lookup.ts";
import type { Script } from "../../rules/standing.ts";
import { letteredStep } from "../editor/lettering.ts";
import { type Moment, momentAfter } from "../editor/moment.ts";
import { counted, numberOfStep } from "../editor/wording.ts";

/** Each move of a line that is not in the tree, as the score would write it. Only moves counted in pairs get numbers. */
export function writtenLine(from: Moment, moves: readonly Move[], script: Script, language: string): string[] {
  // A moment keeps those that follow it, so a copy stands in for it and takes the line away with it.
  let moment = { ...from };
  return moves.map((move, index) => {
    const isNumbered = numbersPairs(from.position) && (index === 0 || moment.position.turn === "first");
    moment = momentAfter(moment, { move }, { game: null });
    const text = letteredStep(moment, script, language);
    return isNumbered ? `${numberOfStep(moment)} ${text}` : text;
  });
}

/** A side's "??", "?" and "?!" in words, such as "2 blunders". A kind that it has none of is left out. */
export const faultsOf = (graph: readonly GraphPoint[], side: Side): string[] =>
  Object.entries({ blunder: 4, mistake: 2, "dubious move": 6 }).flatMap(([noun, glyph]) => {
    const { length } = markedIn(graph, [glyph], side);
    return length > 0 ? counted(length, noun) : [];
  });
