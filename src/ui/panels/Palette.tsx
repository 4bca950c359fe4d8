import { Eraser, MousePointer2 } from "lucide-react";
import { memo, type ReactElement } from "react";
import { ownerOf, type Piece } from "../../core/piece.ts";
import { type Equipment, piecesOf } from "../../core/position.ts";
import { squareCount } from "../../core/shape.ts";
import { opponent, type Side } from "../../core/side.ts";
import { gamesOf } from "../../games/lookup.ts";
import { nameOfPiece, paletteOf } from "../../games/pieces.ts";
import { pickBrush } from "../../store/editor/actions.ts";
import { useEquipment, useFromMoment } from "../../store/editor/editor.ts";
import { looksLike } from "../../store/editor/gestures.ts";
import type { Moment } from "../../store/editor/moment.ts";
import { useTool } from "../../store/editor/tool.ts";
import { dragging } from "../board/drag.ts";
import { PieceIcon } from "../board/PieceIcon.tsx";
import { follow } from "../board/press.ts";
import { useBottom } from "../board/view.ts";
import { Tile } from "./Tile.tsx";

const MOST_OFFERED = 24;

/** On a larger board, looking through its pieces at every edit would be felt. */
const MOST_SEARCHED = 1000;
const NONE: readonly Piece[] = [];

/** The kinds of piece on a free board. */
const piecesInUse = ({ position }: Moment): readonly Piece[] =>
  squareCount(position.shape) > MOST_SEARCHED || gamesOf(position)
    ? NONE
    : [...new Set(piecesOf(position).map(([, piece]) => piece))].sort();

/** The style's pieces, and then those that the user has made: the brush's, and a free board's own. */
function offeredTo(
  side: Side,
  equipment: Equipment,
  inUse: readonly Piece[],
  brush: Piece | null | undefined,
): Piece[] {
  const usual = paletteOf(equipment, side);
  const made = [...new Set([...inUse, ...(brush ? [brush] : [])])].filter(
    (piece) =>
      (ownerOf(piece) ?? "first") === side &&
      !usual.some((other) => (piece === brush ? other === piece : looksLike(other, piece, equipment))),
  );
  return [...usual, ...made.sort()].slice(0, MOST_OFFERED);
}

export function Palette(): ReactElement {
  const brush = useTool((tool) => tool.brush);
  const bottom = useBottom();
  const [equipment, inUse] = [useEquipment(), useFromMoment(piecesInUse)];
  const rows = [bottom, opponent(bottom)].map((side) => offeredTo(side, equipment, inUse, brush?.piece));
  return (
    <fieldset
      aria-label="Palette"
      className="flex min-w-0 shrink-0 flex-wrap justify-center rounded-xl bg-tray p-1 lg:grid lg:grid-cols-2 lg:gap-x-1"
    >
      {rows.map((pieces, row) => (
        <div
          key={row === 0 ? "near" : "far"}
          className={`flex flex-wrap ${pieces.length > 2 ? "max-sm:basis-full sideways:basis-full" : "max-lg:contents max-lg:*:last:order-last"} max-lg:justify-center lg:grid lg:content-start lg:*:size-auto lg:*:not-last:aspect-square lg:*:last:col-span-full lg:*:last:h-9 ${pieces.length > 9 ? "max-sm:*:h-9 max-sm:*:px-1.25 lg:grid-cols-3" : "lg:grid-cols-2"}`}
        >
          {pieces.map((piece) => (
            <PieceTile
              key={piece}
              piece={piece}
              label={nameOfPiece(piece, equipment.styles)}
              chosen={piece === brush?.piece}
            />
          ))}
          {row === 0 ? (
            <Tile label="Move pieces" aria-pressed={!brush} onClick={() => pickBrush(undefined)}>
              <MousePointer2 aria-hidden />
            </Tile>
          ) : (
            <Tile label="Eraser" aria-pressed={brush?.piece === null} onClick={() => pickBrush({ piece: null })}>
              <Eraser aria-hidden />
            </Tile>
          )}
        </div>
      ))}
    </fieldset>
  );
}

interface TileProps {
  readonly piece: Piece;
  readonly label: string;
  readonly chosen: boolean;
}

const PieceTile = memo(function PieceTile({ piece, label, chosen }: TileProps): ReactElement {
  return (
    <Tile
      label={label}
      data-piece={piece}
      aria-pressed={chosen}
      style={{ touchAction: "none" }}
      onPointerDown={(event) => event.button === 0 && follow(event, dragging({ from: null, piece }))}
      onClick={() => pickBrush({ piece })}
    >
      <PieceIcon piece={piece} />
    </Tile>
  );
});
