// The linear model behind `Estimator`: a number's logarithm is the weighted sum of a move's features.
import { WEIGHTS } from "./weights.ts";

/** A value for each row of `WEIGHTS`: what a move has of that feature, or else its weight in one column. */
export type Features = Record<keyof typeof WEIGHTS, number>;

const byFeature = (pick: (weights: number[]) => number): Features =>
  Object.fromEntries(Object.entries(WEIGHTS).map(([name, weights]) => [name, pick(weights)])) as Features;
/** The weights are rounded to single precision, as the logarithms in `Estimator` are. */
const columnOf = (column: number): Features => byFeature((weights) => Math.fround(weights[column]!));

export const AFTER_CHECK = { proof: columnOf(0), disproof: columnOf(1) };
export const AFTER_DEFENCE = { proof: columnOf(2), disproof: columnOf(3) };

export const newFeatures = (): Features => byFeature(() => 1);

/** The weights give a number's logarithm, with 16 steps to each doubling. This turns that into the number. */
const NUMBERS = Int32Array.from({ length: 288 }, (_, steps) => 1 + 2 ** (steps / 16));

/** A move's proof or disproof number. The sum is written out, which is several times as quick as a loop over arrays. */
export function numberOf(move: Features, weights: Features): number {
  const steps =
    weights.constant +
    move.flights * weights.flights +
    move.flightsBeyond * weights.flightsBeyond +
    move.openFarSquares * weights.openFarSquares +
    move.emptyNearSquares * weights.emptyNearSquares +
    move.attackedSquares * weights.attackedSquares +
    move.nearAttackedTwice * weights.nearAttackedTwice +
    move.defenders * weights.defenders +
    move.attackedDefenders * weights.attackedDefenders +
    move.guardedNearSquares * weights.guardedNearSquares +
    move.heldPieces * weights.heldPieces +
    move.heldWorth * weights.heldWorth +
    move.attackedByHeld * weights.attackedByHeld +
    move.isDrop * weights.isDrop +
    move.worth * weights.worth +
    move.takenWorth * weights.takenWorth +
    move.isNextToKing * weights.isNextToKing +
    move.attacksOnTarget * weights.attacksOnTarget +
    move.guardsOfTarget * weights.guardsOfTarget +
    move.canBeTaken * weights.canBeTaken +
    move.worthAtStake * weights.worthAtStake +
    move.looksLikeMate * weights.looksLikeMate;
  return NUMBERS[Math.max(0, Math.min(NUMBERS.length - 1, steps | 0))]!;
}
