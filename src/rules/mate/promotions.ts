// Promotions that it is nearly always right to take. df-pn tries declining one only after taking it has failed.
import { DROP, fromOf, moveTypeOf, pieceOf, toOf } from "../engine/codes.ts";
import type { Kind } from "../engine/kinds.ts";
import type { Tables } from "../engine/tables.ts";

/** By piece code: 1 if promoting takes none of the piece's moves away, as with shogi's pawn, bishop and rook. */
export function purePromotionsOf({ kinds, promotions, squares }: Tables): Uint8Array {
  const reach = (kind: Kind | undefined): number[] => kind?.rays[squares >> 1]?.flatMap((ray) => ray.squares) ?? [];
  return Uint8Array.from(kinds, (kind, code) => {
    const promoted = reach(kinds[promotions[code]?.[0] ?? 0]);
    return Number(kind?.rules.promotion?.optional === true && reach(kind).every((square) => promoted.includes(square)));
  });
}

/** Whether `move` declines a promotion that loses no moves, and `next`, which follows it in the list, takes it. */
export const isPointlessNonPromotion = (purePromotions: Uint8Array, move: number, next: number): boolean =>
  purePromotions[pieceOf(move)] === 1 &&
  moveTypeOf(move) !== DROP &&
  moveTypeOf(next) !== DROP &&
  fromOf(move) === fromOf(next) &&
  toOf(move) === toOf(next);
