import { type RefObject, useMemo } from "react";
import { type Board, changedSquares, pieceOn } from "../../core/board.ts";
import type { Square } from "../../core/shape.ts";
import { nameOfPiece } from "../../games/pieces.ts";
import { type Follower, useFollower } from "../useFollower.ts";
import { useSquareNames } from "./view.ts";

/** Keeps each cell of the grid named for its square and what stands there: "e4, white pawn". */
export function useCellNames(grid: RefObject<Element | null>, rows: readonly (readonly Square[])[]): void {
  const nameOf = useSquareNames();
  useFollower(
    useMemo((): Follower => {
      const cells = new Map<Square, Element | undefined>();
      let named: Board | undefined;
      return ({ position: { board, styles } }) => {
        if (!named) {
          const elements = grid.current?.querySelectorAll("[role=gridcell]");
          for (const [index, square] of rows.flat().entries()) cells.set(square, elements?.[index]);
        }
        for (const square of named ? changedSquares(named, board) : cells.keys()) {
          const piece = pieceOn(board, square);
          cells
            .get(square)
            ?.setAttribute("aria-label", `${nameOf(square)}, ${piece === null ? "empty" : nameOfPiece(piece, styles)}`);
        }
        named = board;
      };
    }, [grid, rows, nameOf]),
  );
}
