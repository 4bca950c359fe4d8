import type { ReactElement } from "react";
import type { Point } from "../../diagram/shapes.ts";
import { useAnalysis } from "../../store/analysis/state.ts";
import { counted } from "../../store/editor/wording.ts";
import { Menu, MenuItem } from "../kit/Menu.tsx";
import { EngineItems } from "./EngineItems.tsx";

const LINE_COUNTS = [1, 2, 3, 5];

export default function OptionsMenu(props: { readonly at: Point; readonly onClose: () => void }): ReactElement {
  const chosen = useAnalysis(({ lines }) => lines);
  return (
    <Menu label="Analysis options" {...props}>
      {LINE_COUNTS.map((lines) => (
        <MenuItem
          key={lines}
          role="menuitemradio"
          aria-checked={lines === chosen}
          label={counted(lines, "line")}
          run={() => useAnalysis.setState({ lines })}
        />
      ))}
      <EngineItems />
    </Menu>
  );
}
