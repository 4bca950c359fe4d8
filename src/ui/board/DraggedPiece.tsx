import type { ReactElement } from "react";
import { board, usePointing } from "./drag.ts";
import { PieceIcon } from "./PieceIcon.tsx";

export function DraggedPiece(): ReactElement | null {
  const held = usePointing((pointing) => pointing.held);
  const at = usePointing((pointing) => pointing.at);
  if (!held || !at) return null;
  const size = Math.max(36, board.squarePixels * 1.1);
  return (
    <div
      className="pointer-events-none fixed top-0 left-0 z-30 drop-shadow-lg"
      style={{ width: size, height: size, translate: `${at.x - size / 2}px ${at.y - size / 2}px` }}
    >
      <PieceIcon piece={held.piece} />
    </div>
  );
}
