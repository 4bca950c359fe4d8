// Territory and dead stones on the board: of the count under way, or of the one that the node has.
import { type ReactElement, useMemo } from "react";
import { SIDES } from "../../core/side.ts";
import type { Backdrop } from "../../diagram/backdrop.ts";
import { onAnchor } from "../../diagram/marks.ts";
import { circle, type Drawing, ORIGIN, path, rectangle } from "../../diagram/shapes.ts";
import { recordedAgreement } from "../../formats/stones/sgf/territory.ts";
import { territoryOf } from "../../rules/stones/counting/territory.ts";
import { useCounting } from "../../store/counting/state.ts";
import { currentNode } from "../../store/editor/draft.ts";
import { useFromMoment } from "../../store/editor/editor.ts";
import { Shapes } from "../board/Shapes.tsx";

const PATCH = rectangle({ x: -17, y: -17, width: 34, height: 34 });
const PATCHES = {
  first: [path(PATCH, { fill: "#1a1a1a" })],
  second: [path(PATCH, { fill: "#ffffff", stroke: "#55524b", strokeWidth: 3 })],
};
/** The colour of wood, over a stone, makes it look half lifted off. */
const FADED: Drawing = [path(circle(ORIGIN, 49), { fill: "#dcb35c", opacity: 0.6 })];

export default function Territory({ backdrop: { layout } }: { readonly backdrop: Backdrop }): ReactElement {
  const counted = useCounting(({ count }) => count);
  const { position, extras } = useFromMoment(({ position }, draft) => ({
    position,
    extras: currentNode(draft).extras,
  }));
  const drawing = useMemo(() => {
    const agreement = counted?.agreement ?? recordedAgreement(position, extras);
    if (!agreement) return [];
    const territory = territoryOf(counted?.position ?? position, agreement);
    return [
      ...agreement.dead.flatMap((square) => onAnchor(layout, square, FADED)),
      ...SIDES.flatMap((side) => territory[side].flatMap((square) => onAnchor(layout, square, PATCHES[side]))),
    ];
  }, [counted, position, extras, layout]);
  return (
    <g data-territory>
      <Shapes drawing={drawing} />
    </g>
  );
}
