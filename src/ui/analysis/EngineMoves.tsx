// The first move of each of the engine's lines, on the board. They are no marks, and are never stored.
import type { ReactElement } from "react";
import { isSquare, mainAction } from "../../core/move.ts";
import type { Square } from "../../core/shape.ts";
import type { Backdrop } from "../../diagram/backdrop.ts";
import { inscription, onAnchor } from "../../diagram/marks.ts";
import { circle, type Drawing, ORIGIN, path, placing, transformed } from "../../diagram/shapes.ts";
import { BLUNDER, winningChances } from "../../engines/review/chances.ts";
import { formatScore, type Score } from "../../engines/score.ts";
import { isStones } from "../../games/lookup.ts";
import { useLive } from "../../store/analysis/live.ts";
import { Shapes } from "../board/Shapes.tsx";
import { sketchOf } from "../board/sketch.ts";
import { useFigureOptions } from "../board/view.ts";

/** Neither marks nor the moves of a fork have this colour. */
const VIOLET = "#6a35c2";

/** A small stone would pass for a played one, so a point gets a disc, with the mover's win rate if that is known. */
const candidatePoint = ({ layout }: Backdrop, square: Square, score: Score | undefined): Drawing =>
  onAnchor(layout, square, [
    path(circle(ORIGIN, 42), { fill: VIOLET, stroke: "#ffffff", strokeWidth: 5 }),
    ...(score && "winRate" in score && score.winRate !== undefined
      ? transformed(inscription(formatScore({ winRate: score.winRate }), "#ffffff"), placing(ORIGIN, 0.8))
      : []),
  ]);

export function EngineMoves({ backdrop }: { readonly backdrop: Backdrop }): ReactElement | undefined {
  const { view } = useLive();
  const options = useFigureOptions();
  if (!view?.analysis) return undefined;
  const { position } = view.moment;
  const { lines } = view.analysis;
  const chances = lines.map(({ score }) => (score ? winningChances(score, position) : 0.5));
  const shown = lines.flatMap(({ moves: [move = []], score }, index) => {
    // An arrow recommends its move, so a line that is far worse than the best gets none.
    if ((chances[0] ?? 0) - (chances[index] ?? 0) >= BLUNDER) return [];
    const to = mainAction(move)?.to;
    const drawing =
      isStones(position) && isSquare(to)
        ? candidatePoint(backdrop, to, score)
        : sketchOf(backdrop, move, VIOLET, options);
    return { index, drawing };
  });
  return (
    <>
      {shown.toReversed().map(({ index, drawing }) => (
        <g key={index} data-engine-move opacity={index === 0 ? 0.95 : isStones(position) ? 0.7 : 0.45}>
          <Shapes {...{ drawing }} />
        </g>
      ))}
    </>
  );
}
