// biome-ignore-all lint/a11y/useSemanticElements: slanted squares cannot be the cells of a table
import { memo, type ReactElement } from "react";
import { cellOfSquare, type Square } from "../../core/shape.ts";
import { cornersOf } from "../../diagram/geometry.ts";
import type { Layout } from "../../diagram/layout.ts";
import { polygon } from "../../diagram/shapes.ts";

interface Props {
  readonly layout: Layout;
  readonly squares: readonly Square[];
  readonly tabStop: Square | undefined;
  readonly selected: Square | undefined;
}

/** `useCellNames` names its cells. */
export const GridRow = memo(function GridRow({ layout, squares, tabStop, selected }: Props): ReactElement {
  return (
    <g role="row">
      {squares.map((square) => (
        <path
          key={square}
          role="gridcell"
          d={polygon(cornersOf(layout, square))}
          data-square={square}
          data-cell={cellOfSquare(layout.shape, square)}
          aria-selected={square === selected || undefined}
          tabIndex={square === tabStop ? 0 : -1}
        />
      ))}
    </g>
  );
});
