import { memo, type ReactElement } from "react";
import type { Piece } from "../../core/piece.ts";
import { figureOf } from "../../diagram/art/figure.ts";
import { Shapes } from "./Shapes.tsx";
import { useFigureOptions } from "./view.ts";

/** A piece as it looks on the current board, as large as its parent. */
export const PieceIcon = memo(function PieceIcon({ piece }: { readonly piece: Piece }): ReactElement {
  const { drawing } = figureOf(piece, useFigureOptions());
  return (
    <svg aria-hidden="true" viewBox="-52 -52 104 104" className="pointer-events-none size-full">
      <Shapes drawing={drawing} />
    </svg>
  );
});
