// A board with the players' piece stands: at its sides where the room is wide, and otherwise above and below it.
import type { ReactElement, ReactNode } from "react";
import type { Position } from "../../core/position.ts";
import { extentOf } from "../../core/shape.ts";
import { opponent, SIDES, type Side } from "../../core/side.ts";
import type { Size } from "../../diagram/layout.ts";
import { gamesOf, hasDrops, styleOf } from "../../games/lookup.ts";
import { chapterAt } from "../../store/editor/draft.ts";
import { useEquipment, useFromMoment } from "../../store/editor/editor.ts";
import { useSettings } from "../../store/settings.ts";
import { onDemand } from "../kit/onDemand.tsx";
import { useBottom } from "./view.ts";

const Stand = onDemand(() => import("./Stand.tsx"));

export interface StandLayout {
  readonly stands: "none" | "beside" | "across";
  /** How wide a stand is beside the board, or how high across it. */
  readonly thickness: number;
  /** What that leaves for the board. */
  readonly room: Size;
}

const GAP = 6;
const SHORTEST_STAND = 280;

/** Piece stands are shown where a hand has pieces, in games with drops, and in invented games, which may have drops. */
function needsStands(position: Position, game: string | null): boolean {
  const invented = !gamesOf(position, game) && SIDES.some((side) => !styleOf(position.styles, side));
  return invented || hasDrops(position, game) || SIDES.some((side) => position.hands[side].size > 0);
}

export function useStandLayout({ width, height }: Size): StandLayout {
  const { shape } = useEquipment();
  const needed = useFromMoment(({ position }, draft) => needsStands(position, chapterAt(draft).game));
  const always = useSettings(({ hands }) => hands === "always");
  if (!always && !needed) return { stands: "none", thickness: 0, room: { width, height } };
  const { files, ranks } = extentOf(shape);
  const beside = shape.length > 1 && width > height * Math.min(files / ranks, 2);
  // On a phone, a stand need be no higher than a square.
  const thickness = Math.round(
    beside ? Math.min(Math.max(height / 10, 46), 80) : Math.min(Math.max(width / 9, 40), 50),
  );
  const less = (length: number): number => Math.max(0, length - 2 * (thickness + GAP));
  return beside
    ? { stands: "beside", thickness, room: { width: less(width), height } }
    : { stands: "across", thickness, room: { width, height: less(height) } };
}

export const widthWithStands = ({ stands, thickness }: StandLayout, board: Size): number =>
  board.width + (stands === "beside" ? 2 * (thickness + GAP) : 0);

interface Props {
  readonly standLayout: StandLayout;
  /** The size of the board. */
  readonly size: Size;
  readonly children: ReactNode;
}

export function Table({ standLayout: { stands, thickness, room }, size, children }: Props): ReactElement {
  const bottom = useBottom();
  const upright = stands === "beside";
  const style = upright
    ? { width: thickness, height: Math.max(size.height, Math.min(SHORTEST_STAND, room.height)) }
    : { width: Math.max(size.width, Math.min(SHORTEST_STAND, room.width)), height: thickness };
  // The stand is loaded on demand, and its place is kept for it meanwhile.
  const stand = (side: Side): ReactElement | false =>
    stands !== "none" && (
      <div className="shrink-0" style={style}>
        <Stand {...{ side, upright, style }} near={side === bottom} />
      </div>
    );
  return (
    <div className={`flex items-center ${upright ? "" : "flex-col"}`} style={{ gap: GAP }}>
      {stand(opponent(bottom))}
      {children}
      {stand(bottom)}
    </div>
  );
}
