// FEN and PGN number pairs of moves in every game, even one such as shogi, whose players number each move.
import type { Side } from "../../../core/side.ts";
import type { Game } from "../../../games/game.ts";

/** The number that FEN and PGN give to the move that the game's players call `moveNumber`. */
export const toPairNumber = (moveNumber: number, { style }: Game): number =>
  style.numbersPairs ? moveNumber : Math.ceil(moveNumber / 2);

/** The players' number for that side's move of the pair. A pair numbered 0 is taken as the first. */
export const fromPairNumber = (pair: number, turn: Side, { style }: Game): number =>
  style.numbersPairs ? pair : Math.max(pair, 1) * 2 - (turn === "first" ? 1 : 0);
