// The first player's winning chances along the main line. As a slider, it moves the cursor along that line.

import { type KeyboardEvent, memo, type PointerEvent, type ReactElement } from "react";

import { evaluationText } from "../../engines/review/evaluations.ts";
import { type GraphPoint, mistakesIn } from "../../engines/review/graph.ts";
import { meaningOfGlyph } from "../../games/glyphs.ts";

import { chapterAt } from "../../store/editor/draft.ts";
import { getDraft, goTo, useEditor, useEquipment } from "../../store/editor/editor.ts";
import { letteredStep } from "../../store/editor/lettering.ts";
import { currentMoment, momentAt } from "../../store/editor/moment.ts";
import { namedSides, numberOfStep } from "../../store/editor/wording.ts";
import { refuse } from "../../store/messages.ts";
import { useSettings } from "../../store/settings.ts";
import { coloursOfGlyph, verdictGlyphOf } from "../glyphs.ts";
import { TextButton } from "./TextButton.tsx";

interface Props {
  readonly graph: readonly GraphPoint[];
}

const mainPath = (depth: number): number[] => new Array<number>(depth).fill(0);

/** Where a point is, in percent. A margin keeps the dots of a won game inside. */
const placeOf = (graph: Props["graph"], depth: number): { readonly x: number; readonly y: number } => ({
  x: (100 * depth) / (graph.length - 1),
  y: 92 - 84 * (graph[depth]?.chances ?? 0.5),
});

const makePuzzles = (): Promise<void> =>
  import("../../store/analysis/reviewing.ts").then((reviewing) => reviewing.makePuzzles(), refuse);

export default function Graph({ graph }: Props): ReactElement {
  const draft = useEditor((editor) => editor.draft);
  const script = useSettings((settings) => settings.script);
  const { path } = draft.cursor;
  const last = graph.length - 1;
  // In a variation, the graph shows where that left the main line.
  const fork = path.findIndex((index) => index > 0);
  const depth = Math.min(last, fork < 0 ? path.length : fork);
  const moment = fork < 0 ? currentMoment(draft) : momentAt(chapterAt(draft), mainPath(depth));
  const { node, score } = graph[depth] as GraphPoint;
  const [glyph, mistakes] = [verdictGlyphOf(node.glyphs), mistakesIn(graph)];
  const evaluation = score && evaluationText(score, moment.position);
  const step = `${numberOfStep(moment)} ${letteredStep(moment, script)}`.trim();

  const go = (to: number): void => goTo({ ...getDraft().cursor, path: mainPath(Math.max(0, Math.min(last, to))) });
  const point = ({ currentTarget, clientX }: PointerEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    go(Math.round(((clientX - left) / width) * last));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const targets: Readonly<Record<string, number>> = {
      ...{ ArrowLeft: depth - 1, ArrowDown: depth - 1, ArrowRight: depth + 1, ArrowUp: depth + 1, Home: 0, End: last },
      PageUp: mistakes.findLast((mistake) => mistake < depth) ?? depth,
      PageDown: mistakes.find((mistake) => mistake > depth) ?? depth,
    };
    const target = event.altKey || event.ctrlKey || event.metaKey ? undefined : targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    go(target);
  };
  return (
    <div className="px-1">
      <div
        role="slider"
        tabIndex={0}
        aria-label="Evaluation graph"
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={depth}
        aria-valuetext={[step, glyph && meaningOfGlyph(glyph), evaluation].filter(Boolean).join(", ")}
        className="analysis-graph relative cursor-pointer select-none rounded-md bg-page"
        onKeyDown={onKeyDown}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        // A finger that scrolls the page never comes up here, so it leaves the cursor alone.
        onPointerUp={point}
        onPointerMove={(event) =>
          event.buttons === 1 && Math.abs(event.movementX) > Math.abs(event.movementY) && point(event)
        }
      >
        <Curve graph={graph} />
        <div className="absolute inset-y-0 bg-ink" style={{ left: `${placeOf(graph, depth).x}%`, width: 1 }} />
      </div>
      <div className="flex h-7 items-center justify-between gap-2 text-xs">
        <span aria-hidden className="font-semibold tabular-nums">
          {evaluation}
        </span>
        {mistakes.length > 0 && !chapterAt(draft).puzzle && (
          <TextButton label="Make puzzles from these mistakes" onClick={makePuzzles} />
        )}
      </div>
    </div>
  );
}

const Curve = memo(function Curve({ graph }: Props): ReactElement {
  const { styles } = useEquipment();
  const places = graph.map((_, depth) => placeOf(graph, depth));
  const line = places.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join("L");
  return (
    <>
      <svg aria-hidden="true" viewBox="0 0 100 100" preserveAspectRatio="none" className="size-full text-accent">
        <path d={`M0 50L${line}L100 50Z`} style={{ fill: "currentColor" }} opacity={0.25} />
        <path d="M0 50H100" stroke="var(--color-muted)" opacity={0.5} />
        <path d={`M${line}`} stroke="currentColor" strokeWidth={1.5} />
      </svg>
      <div className="absolute inset-0 flex flex-col justify-between px-1.5 text-muted text-xs">
        {namedSides(styles).map(([side, name]) => (
          <span key={side}>{name}</span>
        ))}
      </div>
      {graph.map(({ node }, depth) => {
        const colours = coloursOfGlyph(verdictGlyphOf(node.glyphs));
        return (
          colours && (
            <span
              // biome-ignore lint/suspicious/noArrayIndexKey: a point is known by its depth
              key={depth}
              className="analysis-dot absolute size-2 rounded-full"
              style={{ left: `${places[depth]?.x}%`, top: `${places[depth]?.y}%`, background: colours.text }}
            />
          )
        );
      })}
    </>
  );
});
