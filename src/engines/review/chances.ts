// Scores as winning chances. A pawn matters in a level game and not in a won one, so moves are judged by these.
import type { Equipment } from "../../core/position.ts";
import { squareCount } from "../../core/shape.ts";
import { hasDrops } from "../../games/lookup.ts";
import { isGo } from "../../games/stones.ts";
import { isOver, type Standing } from "../../rules/standing.ts";
import type { Analysis } from "../engine.ts";
import type { Score } from "../score.ts";

/** The lead that multiplies the odds of winning by e. Chess's is lichess's, and shogi's the one that its engines use. */
const CENTIPAWNS = { chess: 1 / 0.00368208, drops: 600 };

/** How much of their winning chances a player gives away with an inaccuracy, a mistake and a blunder, as on lichess. */
export const [INACCURACY, MISTAKE, BLUNDER] = [0.05, 0.1, 0.15];

const logistic = (lead: number): number => 1 / (1 + Math.exp(-lead));

/** From 0 to 1, for the side that the score is for. A draw counts as half a win. */
export function winningChances(score: Score, equipment: Equipment): number {
  if ("mate" in score) return score.mate > 0 ? 1 : 0;
  if ("cp" in score) return logistic(score.cp / CENTIPAWNS[hasDrops(equipment) ? "drops" : "chess"]);
  // A point is worth less on a larger board.
  return score.winRate ?? logistic((score.points ?? 0) / Math.sqrt(squareCount(equipment.shape)));
}

/** Whether an engine told of no search, as GNU Go does. Its score is then of the board as it stands, before its move. */
export const isEstimate = ({ depth, nodes }: Analysis): boolean => depth === undefined && nodes === undefined;

/** The chances of the side to move once the game is over. Undefined before, and in go, which has yet to be counted. */
export function finalChances(standing: Standing): number | undefined {
  if (!isOver(standing)) return undefined;
  const { winner } = standing.outcome();
  if (winner) return Number(winner === standing.position.turn);
  return isGo(standing.position) ? undefined : 0.5;
}
