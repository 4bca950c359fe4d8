// A game's time control, and the arithmetic of its clocks. All times are in seconds.
import type { BySide } from "../../core/side.ts";
import type { Limits } from "../engine.ts";

export interface TimeControl {
  /** Each side's time for the whole game. Without any, and without an increment, `byoyomi` is the time for each move. */
  readonly main: number;
  /** Added after each move. */
  readonly increment: number;
  /** The time for each move once the main time has run out. */
  readonly byoyomi: number;
  /** How late a move may be without losing the game. Engines are not told of it. */
  readonly grace: number;
}

export const isPerMove = ({ main, increment }: TimeControl): boolean => main === 0 && increment === 0;

export function limitsOf(time: TimeControl, left: BySide<number>): Limits {
  const { increment, byoyomi } = time;
  return isPerMove(time) ? { seconds: byoyomi } : { clock: { left, increment, byoyomi } };
}

/** The time that a side has for its next move. */
export const allowance = (time: TimeControl, left: number): number => left + time.byoyomi;

/** A side's main time after a move that took `seconds`. */
export const leftAfter = (time: TimeControl, left: number, seconds: number): number =>
  Math.max(0, left - seconds) + time.increment;

/** Seconds to the millisecond, without the noise of binary fractions. */
export const toMillisecond = (seconds: number): number => Math.round(1000 * seconds) / 1000;
