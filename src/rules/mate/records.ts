// The working records of df-pn: one for each move in `search.moves`, describing the position after that move.
import { canInterpose } from "./interposition.ts";
import type { Search } from "./search.ts";
import { FOREVER, UNLIMITED } from "./transposition-table.ts";

export const INFINITE = 2 ** 28;
/** As both numbers: the move has not been looked at yet. */
export const UNSEEN = -1;

/** The fields: the proof and disproof numbers and, once either is 0, the plies and hand that the result holds for. */
export const PROOF = 0;
export const DISPROOF = 1;
export const PLIES = 2;
export const HAND = 3;
/** The position's key in the transposition table: the halves of its hash, and the hand that the attacker holds in it. */
export const HASH_LOW = 4;
export const HASH_HIGH = 5;
export const HELD = 6;
/** What the `Estimator` makes of the move. The proof number is 0 until it has been asked. */
export const ESTIMATED_PROOF = 7;
export const ESTIMATED_DISPROOF = 8;
export const SIZE = 9;

export function setKey(records: Int32Array, at: number, hashLow: number, hashHigh: number, hand: number): void {
  records[at + HASH_LOW] = hashLow;
  records[at + HASH_HIGH] = hashHigh;
  records[at + HELD] = hand;
}

export function setOpen(records: Int32Array, at: number, proof: number, disproof: number): void {
  records[at + PROOF] = proof;
  records[at + DISPROOF] = disproof;
}

export function setSettled(records: Int32Array, at: number, mates: boolean, plies: number, hand: number): void {
  setOpen(records, at, mates ? 0 : INFINITE, mates ? INFINITE : 0);
  records[at + PLIES] = plies;
  records[at + HAND] = hand;
}

/**
 * Settles the record at `at` from those of its moves, which run from `start` to `search.top`. `best` is the move that
 * succeeds, or -1 if none does. A mate records the smallest hand that it needs (the proof pieces), and an escape the
 * largest hand that it survives (the disproof pieces).
 */
export function settleFromChildren(search: Search, records: Int32Array, at: number, start: number, best: number): void {
  const { attackerToMove, hands, moves, engine, top: end } = search;
  const mates = attackerToMove ? best >= 0 : best < 0 && (end > start || search.isLost());
  let plies = mates ? -1 : FOREVER;
  let hand = mates ? 0 : hands.full;
  for (let index = Math.max(start, best); index < (best < 0 ? end : best + 1); index++) {
    const after = records[index * SIZE + HAND]!;
    const needed = attackerToMove
      ? hands.before(moves[index]!, after)
      : mates
        ? after
        : hands.withDropLeftToDefender(moves[index]!, after);
    hand = mates ? hands.union(hand, needed) : hands.intersection(hand, needed);
    plies = (mates ? Math.max : Math.min)(plies, records[index * SIZE + PLIES]!);
  }
  if (best < 0 && (attackerToMove || canInterpose(engine))) hand = hands.withMissingKindsFixed(engine.turn, hand);
  setSettled(records, at, mates, plies < UNLIMITED ? plies + 1 : plies, hand);
}
