import type { ReactElement, ReactNode } from "react";
import type { Position } from "../../core/position.ts";
import { type Square, squareCount } from "../../core/shape.ts";
import { isSlanted, type Layout, type Size } from "../../diagram/layout.ts";
import type { Scene } from "../../diagram/scene.ts";
import type { Box } from "../../diagram/shapes.ts";
import { isStones } from "../../games/lookup.ts";
import { CanvasPieces } from "./CanvasPieces.tsx";
import { Shapes } from "./Shapes.tsx";
import { type Slides, SvgPieces } from "./SvgPieces.tsx";

interface Props {
  readonly scene: Scene;
  readonly size: Size;
  readonly part: Box;
  /** The square whose piece is being dragged. */
  readonly lifted?: Square;
  readonly slides?: Slides;
  /** Drawn below and above the pieces. */
  readonly under?: ReactNode;
  readonly over?: ReactNode;
}

/** Past this many squares, pieces go on a canvas, where an edit repaints only the squares that changed. */
const MOST_SVG_SQUARES = 1000;

export const isLarge = ({ shape }: Pick<Layout, "shape">): boolean => squareCount(shape) > MOST_SVG_SQUARES;

/** Stones stay where they are put, and repainting a hundred as SVG takes several times as long as patching one. */
const hasManyStones = (position: Position): boolean =>
  squareCount(position.shape) > 100 && isStones(position, "first") && isStones(position, "second");

export const viewBoxOf = ({ x, y, width, height }: Box): string => `${x} ${y} ${width} ${height}`;

/** Paints a scene. The empty board has a layer of its own, so that a move does not repaint it. */
export function Picture({ scene, size, part, lifted, slides, under, over }: Props): ReactElement {
  const { layout, drawing } = scene.backdrop;
  const onCanvas = isLarge(layout) || hasManyStones(scene.position);
  const layer = { viewBox: viewBoxOf(part), preserveAspectRatio: "none", className: "absolute inset-0 size-full" };
  return (
    <div
      aria-hidden="true"
      className={`pointer-events-none relative overflow-hidden text-ink/70 contain-strict ${layout.plates.length === 1 ? "rounded shadow-black/25 shadow-md" : ""} ${layout.plates.some(isSlanted) ? "rounded-sm bg-backdrop shadow-[0_0_0_4px] shadow-backdrop" : ""}`}
      style={size}
    >
      <svg aria-hidden="true" {...layer} style={{ willChange: "transform" }}>
        <Shapes drawing={drawing} />
      </svg>
      <svg aria-hidden="true" {...layer}>
        <Shapes drawing={scene.under} />
        {under}
        {!onCanvas && <SvgPieces {...{ scene, lifted, slides }} />}
      </svg>
      {onCanvas && <CanvasPieces {...{ scene, size, part }} />}
      <svg aria-hidden="true" {...layer}>
        <Shapes drawing={scene.over} />
        {over}
      </svg>
    </div>
  );
}
