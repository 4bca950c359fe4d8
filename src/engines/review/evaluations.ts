// A node's evaluation, kept among its extras as other programs write it: PGN's [%eval], or in go SGF's V for the lead
// and Sabaki's SBKV for the win rate. All three are for the first player.
import type { Equipment } from "../../core/position.ts";
import type { Side } from "../../core/side.ts";
import type { Extra, Step } from "../../core/tree.ts";
import { hasDrops, numbersPairs } from "../../games/lookup.ts";
import { formatScore, type Score } from "../score.ts";

const NAMES = ["PGN eval", "SGF V", "SGF SBKV"];
/** The search's depth may follow a comma. */
const EVAL = /^(#?)([+-]?\d{1,9}(?:\.\d+)?)(?:,\d+)?$/;

const nameOf = ([owner, name]: Extra): string => `${owner} ${name}`;

export function evaluationOf({ extras }: Step): Score | undefined {
  if (!extras) return undefined;
  const [pawns, points, percent] = NAMES.map((name) =>
    EVAL.exec(extras.find((extra) => nameOf(extra) === name)?.[2][0] ?? ""),
  );
  if (points || percent) {
    return {
      ...(points && { points: Number(points[2]) }),
      ...(percent && { winRate: Math.max(0, Math.min(1, Number(percent[2]) / 100)) }),
    };
  }
  if (!pawns) return undefined;
  const number = Number(pawns[2]);
  // "#0" does not say who is mated.
  if (pawns[1]) return number === 0 ? undefined : { mate: number };
  return { cp: Math.round(100 * number) };
}

/** A score for the first player, as a node's extras. */
export function extrasOf(score: Score): Extra[] {
  if ("cp" in score) return [["PGN", "eval", [(score.cp / 100).toFixed(2)]]];
  if ("mate" in score) return [["PGN", "eval", [`#${score.mate}`]]];
  const extras: Extra[] = [];
  if (score.points !== undefined) extras.push(["SGF", "V", [score.points.toFixed(1)]]);
  if (score.winRate !== undefined) extras.push(["SGF", "SBKV", [(100 * score.winRate).toFixed(2)]]);
  return extras;
}

/** The step with this evaluation in place of any other. */
export const withEvaluation = <T extends Step>(step: T, score: Score): T => ({
  ...step,
  extras: [...extrasOf(score), ...(step.extras ?? []).filter((extra) => !NAMES.includes(nameOf(extra)))],
});

/** A score for the first player, as the game's players write it: "+0.31" in chess, "+310" in shogi, "W+4.5" in go. */
export function evaluationText(score: Score, position: Equipment & { readonly turn: Side }): string {
  const countsPlies = !numbersPairs(position);
  if ("mate" in score) {
    const winnerIsToMove = score.mate > 0 === (position.turn === "first");
    const plies = 2 * Math.abs(score.mate) - Number(winnerIsToMove);
    return formatScore(countsPlies ? { mate: Math.sign(score.mate) * plies } : score);
  }
  if ("cp" in score)
    return countsPlies && hasDrops(position) ? `${score.cp > 0 ? "+" : ""}${score.cp}` : formatScore(score);
  if (score.points === undefined) return `B ${formatScore(score)}`;
  return `${score.points < 0 ? "W" : "B"}+${Math.abs(score.points).toFixed(1)}`;
}
