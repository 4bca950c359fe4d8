import type { Side } from "../core/side.ts";

/**
 * An engine's opinion of a position, for one side:
 * - `cp`: in hundredths of a pawn.
 * - `mate`: that side mates with its nth move, or if it is negative, is mated after that many of its moves.
 * - `points` and `winRate`, in go: its lead, and its chance of winning from 0 to 1. An engine may give only one.
 */
export type Score =
  { readonly cp: number } | { readonly mate: number } | { readonly points?: number; readonly winRate?: number };

/** The same opinion, for the other side. */
export function negated(score: Score): Score {
  if ("cp" in score) return { cp: 0 - score.cp };
  if ("mate" in score) return { mate: 0 - score.mate };
  const { points, winRate } = score;
  return {
    ...(points !== undefined && { points: 0 - points }),
    ...(winRate !== undefined && { winRate: 1 - winRate }),
  };
}

/** Turns a score for the side to move into one for the first player, or back. */
export const forFirst = (score: Score, turn: Side): Score => (turn === "first" ? score : negated(score));

/** More than any score in centipawns. */
const MATE = 1e9;

/** A number by which scores in centipawns and mates can be ordered. Go's scores have none. */
export function worthOf(score: Score | undefined): number | undefined {
  if (score && "mate" in score) return (score.mate > 0 ? MATE : -MATE) - score.mate;
  return score && "cp" in score ? score.cp : undefined;
}

/** False unless both have a worth. */
export const isBetter = (a: Score | undefined, b: Score | undefined): boolean =>
  (worthOf(a) ?? Number.NaN) > (worthOf(b) ?? Number.NaN);

/** "+0.31", "#3", "#-3", "+4.5" or "62%". */
export function formatScore(score: Score): string {
  const signed = (number: number, digits: number): string => `${number > 0 ? "+" : ""}${number.toFixed(digits)}`;
  if ("cp" in score) return signed(score.cp / 100, 2);
  if ("mate" in score) return `#${score.mate}`;
  return score.points === undefined ? `${Math.round(100 * (score.winRate ?? 0.5))}%` : signed(score.points, 1);
}
