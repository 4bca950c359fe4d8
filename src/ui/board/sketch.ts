import { arriving, isSquare, type Move, mainAction } from "../../core/move.ts";
import { type FigureOptions, figureOf } from "../../diagram/art/figure.ts";
import type { Backdrop } from "../../diagram/backdrop.ts";
import { arrow, onAnchor } from "../../diagram/marks.ts";
import { circle, type Drawing, ORIGIN, path, placing, transformed } from "../../diagram/shapes.ts";

/** An arrow for a piece that moves, and a small copy of one that is dropped or placed. */
export function sketchOf({ layout }: Backdrop, move: Move, colour: string, options: FigureOptions): Drawing {
  const main = mainAction(move);
  if (!main || !isSquare(main.to)) return [];
  if (isSquare(main.from)) return arrow(layout, main.from, main.to, colour);
  const piece = transformed(figureOf(arriving(main), options).drawing, placing(ORIGIN, 0.66));
  return onAnchor(layout, main.to, [path(circle(ORIGIN, 42), { stroke: colour, strokeWidth: 9 }), ...piece]);
}
