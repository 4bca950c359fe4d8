import type { ReactElement } from "react";
import type { Point } from "../../diagram/shapes.ts";
import { type GraphPoint, mistakesIn } from "../../engines/review/graph.ts";
import { makePuzzles } from "../../store/analysis/reviewing.ts";
import { useEquipment } from "../../store/editor/editor.ts";
import { counted, namedSides } from "../../store/editor/wording.ts";
import { Menu, MenuItem } from "../kit/Menu.tsx";

interface Props {
  readonly graph: readonly GraphPoint[];
  readonly at: Point;
  readonly onClose: () => void;
}

/** Whose mistakes to make puzzles from. */
export default function PuzzlesMenu({ graph, ...props }: Props): ReactElement {
  const { styles } = useEquipment();
  const sides = namedSides(styles).filter(([side]) => mistakesIn(graph, side).length > 0);
  return (
    <Menu label="Make puzzles" {...props}>
      {sides.map(([side, name]) => (
        <MenuItem
          key={side}
          label={`From ${name}'s ${counted(mistakesIn(graph, side).length, "mistake")}`}
          run={() => makePuzzles(side)}
        />
      ))}
      {sides.length > 1 && <MenuItem label="From both sides' mistakes" run={() => makePuzzles()} />}
    </Menu>
  );
}
