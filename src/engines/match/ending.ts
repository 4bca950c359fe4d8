// How a game of a match ends without an engine's doing: by the rules, by a count, or by adjudication.
import { opponent, type Side } from "../../core/side.ts";
import type { Chapter } from "../../core/study.ts";
import type { Step } from "../../core/tree.ts";
import { gameOf } from "../../games/lookup.ts";
import { isGo } from "../../games/stones.ts";
import type { Standing } from "../../rules/standing.ts";
import { agreementOn, conditionsOf, countOf, methodOf, rulesOf } from "../../rules/stones/counting/count.ts";
import { guessDeadStones } from "../../rules/stones/counting/dead-stones.ts";
import type { Agreement } from "../../rules/stones/counting/territory.ts";
import type { Score } from "../score.ts";

export interface Ending {
  readonly winner: Side | null;
  /** "rules" is any other ending of the game's own. An engine that hangs loses on "time". */
  readonly by:
    | "mate"
    | "repetition"
    | "declaration"
    | "count"
    | "rules"
    | "resignation"
    | "adjudication"
    | "length"
    | "time"
    | "foul"
    | "crash";
  /** The cause, in words that can follow "White wins: ". */
  readonly reason: string;
  /** In go, the winner's lead, and the stones that were counted as dead. */
  readonly count?: { readonly lead: number; readonly agreement: Agreement };
}

/** An engine loses once both have scored it this far behind, each on `moves` moves in a row. */
export interface ResignRule {
  /** In centipawns, or in go in points. */
  readonly score: number;
  readonly moves: number;
}

/** The ending that the rules give after these steps, if any. */
export function endingByRules(chapter: Chapter, steps: readonly Step[], standing: Standing): Ending | undefined {
  const { state, winner, reason = state } = standing.outcome();
  if (state === "checkmate") return { winner, by: "mate", reason };
  if (state === "repetition") return { winner, by: "repetition", reason };
  // The referee gives the game to a side as soon as it could declare, without waiting for it to do so.
  if (state !== "ongoing" && state !== "check") {
    return { winner, by: reason.endsWith("-point declaration") ? "declaration" : "rules", reason };
  }
  const bothPassed = steps.at(-1)?.move?.length === 0 && steps.at(-2)?.move?.length === 0;
  if (!bothPassed || !gameOf(chapter.start, chapter.game)?.stones) return undefined;
  return isGo(chapter.start, chapter.game)
    ? counted(chapter, standing)
    : { winner: null, by: "rules", reason: "two passes in a row" };
}

function counted(chapter: Chapter, { position, prisoners }: Standing): Ending {
  const method = methodOf(rulesOf(chapter));
  const agreement = agreementOn(position, guessDeadStones(position), method);
  const { first, second } = countOf(position, agreement, conditionsOf(chapter, method, prisoners));
  const [most, least] = [Math.max(first.total, second.total), Math.min(first.total, second.total)];
  return {
    winner: most === least ? null : most === first.total ? "first" : "second",
    by: "count",
    reason: `${most} points to ${least}, by ${method}`,
    count: { lead: Number((most - least).toFixed(2)), agreement },
  };
}

/** How far ahead a score says its side is. A mate outweighs any number. */
function leadOf(score: Score | undefined): number {
  if (!score) return 0;
  if ("mate" in score) return score.mate > 0 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  return "cp" in score ? score.cp : (score.points ?? 0);
}

/**
 * Resigns for the side to move, if the rule says so. Each score is for the side that played the move. Only the side to
 * move can lose this way, since that is whom shogi's records take to have resigned.
 */
export function adjudicated(
  plies: readonly { readonly score?: Score }[],
  turn: Side,
  { score: limit, moves }: ResignRule,
): Ending | undefined {
  const latestFirst = plies.slice(-2 * moves).reverse();
  const agree = latestFirst.every(({ score }, index) => (index % 2 === 0 ? 1 : -1) * leadOf(score) >= limit);
  if (latestFirst.length < 2 * moves || !agree) return undefined;
  return { winner: opponent(turn), by: "adjudication", reason: "both engines' scores passed the limit for resigning" };
}
