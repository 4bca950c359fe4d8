import type { Move } from "../../core/move.ts";
import { numbersPairs } from "../../games/lookup.ts";
import type { Script } from "../../rules/standing.ts";
import { letteredStep } from "../editor/lettering.ts";
import { type Moment, momentAfter } from "../editor/moment.ts";
import { numberOfStep } from "../editor/wording.ts";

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
