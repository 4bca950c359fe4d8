import type { ReactElement } from "react";
import type { Point } from "../../diagram/shapes.ts";
import { reviewChapter } from "../../store/analysis/reviewing.ts";
import { counted } from "../../store/editor/wording.ts";
import { Menu, MenuItem } from "../kit/Menu.tsx";
import { EngineItems } from "./EngineItems.tsx";

/** The seconds for each position. */
const PACES = { Quick: 0.25, Normal: 1, Thorough: 4 };

const durationOf = (seconds: number): string =>
  seconds < 90 ? counted(Math.ceil(seconds), "second") : counted(Math.round(seconds / 60), "minute");

interface Props {
  readonly at: Point;
  readonly onClose: () => void;
  /** How many the main line has. */
  readonly positions: number;
}

export default function ReviewMenu({ positions, ...props }: Props): ReactElement {
  return (
    <Menu label="Review the main line" {...props}>
      <p aria-hidden className="px-2 py-1 text-muted text-xs">
        Find the mistakes in the main line
      </p>
      {Object.entries(PACES).map(([name, seconds]) => (
        <MenuItem
          key={name}
          label={`${name}: about ${durationOf(seconds * positions)}`}
          run={() => reviewChapter(seconds)}
        />
      ))}
      <EngineItems staysOpen />
    </Menu>
  );
}
