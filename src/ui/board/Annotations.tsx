// What the tree says about the position on the board: the glyph of the last move, and the moves of a fork.
import { memo, type ReactElement } from "react";
import { isSquare, type Move, mainAction } from "../../core/move.ts";
import type { Node } from "../../core/tree.ts";
import type { Backdrop } from "../../diagram/backdrop.ts";
import { inscription, onAnchor } from "../../diagram/marks.ts";
import { circle, type Drawing, ORIGIN, path, placing, transformed } from "../../diagram/shapes.ts";
import { signOfGlyph } from "../../games/glyphs.ts";
import { isGo } from "../../games/stones.ts";
import { chapterAt, currentNode } from "../../store/editor/draft.ts";
import { useEditor, useFromMoment } from "../../store/editor/editor.ts";
import { useTool } from "../../store/editor/tool.ts";
import { coloursOfGlyph, verdictGlyphOf } from "../glyphs.ts";
import { onDemand } from "../kit/onDemand.tsx";
import { useOverlay } from "./overlay.ts";
import { Shapes } from "./Shapes.tsx";
import { sketchOf } from "./sketch.ts";
import { useFigureOptions } from "./view.ts";

const Territory = onDemand(() => import("../counting/Territory.tsx"));
const ProblemMarks = onDemand(() => import("../puzzles/ProblemMarks.tsx"));

const MAIN_LINE = "#1862b3";
const VARIATION = "#55524b";
/** More arrows than this would hide the board. */
const MOST_SHOWN = 12;
const NONE: readonly Node[] = [];

export default function Annotations({ backdrop }: { readonly backdrop: Backdrop }): ReactElement {
  const isSettingUp = useTool(({ mode }) => mode === "setup");
  const nextMoves = useEditor(({ loan }) => loan?.nextMoves ?? "forks");
  const { glyph, move, next } = useFromMoment((moment, draft) => {
    const { glyphs, children } = currentNode(draft);
    const glyph = moment.fault === undefined ? verdictGlyphOf(glyphs) : undefined;
    const isShown = nextMoves === "all" || (nextMoves === "forks" && children.length > 1 && !isSettingUp);
    return { glyph, move: glyph ? moment.move : undefined, next: isShown ? children : NONE };
  });
  const playsGo = useFromMoment(({ position }, draft) => isGo(position, chapterAt(draft).game));
  const { Overlay } = useOverlay();
  return (
    <>
      {playsGo && <Territory backdrop={backdrop} />}
      {playsGo && <ProblemMarks backdrop={backdrop} />}
      {next.length > 0 && <NextMoves {...{ backdrop, next }} />}
      {Overlay && <Overlay backdrop={backdrop} />}
      {glyph && move && (
        <g data-glyph={signOfGlyph(glyph)}>
          <Shapes drawing={badge(backdrop, move, glyph)} />
        </g>
      )}
    </>
  );
}

/** A disc with the glyph, at the top right of the piece that moved. */
function badge({ layout }: Backdrop, move: Move, glyph: number): Drawing {
  const to = mainAction(move)?.to;
  const disc = path(circle(ORIGIN, 44), { fill: coloursOfGlyph(glyph)?.badge, stroke: "#ffffff", strokeWidth: 6 });
  const sign = transformed([disc, ...inscription(signOfGlyph(glyph), "#ffffff")], placing({ x: 27, y: -27 }, 0.49));
  return isSquare(to) ? onAnchor(layout, to, sign) : [];
}

const NextMoves = memo(function NextMoves({
  backdrop,
  next,
}: {
  backdrop: Backdrop;
  next: readonly Node[];
}): ReactElement[] {
  const options = useFigureOptions();
  return next.slice(0, MOST_SHOWN).map(({ move = [], glyphs }, index) => {
    const colour = coloursOfGlyph(verdictGlyphOf(glyphs))?.badge ?? (index === 0 ? MAIN_LINE : VARIATION);
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: a child is known by its place
      <g key={index} data-next-move opacity={index === 0 ? 0.7 : 0.55}>
        <Shapes drawing={sketchOf(backdrop, move, colour, options)} />
      </g>
    );
  });
});
