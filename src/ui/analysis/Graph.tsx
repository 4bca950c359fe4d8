// The first player's winning chances along the main line. As a slider, it moves the cursor along that line.

import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, memo, type PointerEvent, type ReactElement, useState } from "react";
import type { Point } from "../../diagram/shapes.ts";
import { evaluationText } from "../../engines/review/evaluations.ts";
import { type GraphPoint, mistakesIn } from "../../engines/review/graph.ts";
import { meaningOfGlyph } from "../../games/glyphs.ts";
import { useAnalysis } from "../../store/analysis/state.ts";
import { faultsOf } from "../../store/analysis/wording.ts";
import { chapterAt } from "../../store/editor/draft.ts";
import { getDraft, goTo, useEditor, useEquipment } from "../../store/editor/editor.ts";
import { letteredStep } from "../../store/editor/lettering.ts";
import { currentMoment, momentAt } from "../../store/editor/moment.ts";
import { namedSides, numberOfStep } from "../../store/editor/wording.ts";
import { useSettings } from "../../store/settings.ts";
import { coloursOfGlyph, verdictGlyphOf } from "../glyphs.ts";
import { Button } from "../kit/Button.tsx";
import { pointUnder } from "../kit/Menu.tsx";
import { onDemand } from "../kit/onDemand.tsx";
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

const PuzzlesMenu = onDemand(() => import("./PuzzlesMenu.tsx"));

export default function Graph({ graph }: Props): ReactElement {
  const draft = useEditor((editor) => editor.draft);
  const script = useSettings((settings) => settings.script);
  const isAnalysing = useAnalysis(({ isOn }) => isOn);
  const [menuAt, setMenuAt] = useState<Point>();
  const { path } = draft.cursor;
  const last = graph.length - 1;
  // In a variation, the graph shows where that left the main line.
  const fork = path.findIndex((index) => index > 0);
  const depth = Math.min(last, fork < 0 ? path.length : fork);
  const moment = fork < 0 ? currentMoment(draft) : momentAt(chapterAt(draft), mainPath(depth));
  const { node, score } = graph[depth] as GraphPoint;
  const [glyph, mistakes] = [verdictGlyphOf(node.glyphs), mistakesIn(graph)];
  const previous = mistakes.findLast((mistake) => mistake < depth + Number(fork >= 0));
  const next = mistakes.find((mistake) => mistake > depth);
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
      PageUp: previous ?? depth,
      PageDown: next ?? depth,
    };
    const target = event.altKey || event.ctrlKey || event.metaKey ? undefined : targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    go(target);
  };
  return (
    <div className="flex flex-wrap gap-1 pb-1.5 pl-1 text-xs">
      <div
        role="slider"
        tabIndex={0}
        aria-label="Evaluation graph"
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={depth}
        aria-valuetext={[step, glyph && meaningOfGlyph(glyph), evaluation].filter(Boolean).join(", ")}
        className="analysis-graph relative flex-1 cursor-pointer select-none rounded-md bg-page"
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
      {mistakes.length > 0 && (
        <div>
          <div className="analysis-row flex justify-center">
            <Button
              label="Previous mistake"
              icon={ChevronLeft}
              look="icon"
              disabled={!previous}
              onClick={() => go(previous ?? depth)}
            />
            <Button
              label="Next mistake"
              icon={ChevronRight}
              look="icon"
              disabled={!next}
              onClick={() => go(next ?? depth)}
            />
          </div>
          {!chapterAt(draft).puzzle && (
            <div className="analysis-row">
              <TextButton label="Make puzzles" aria-haspopup="menu" onClick={(event) => setMenuAt(pointUnder(event))} />
            </div>
          )}
        </div>
      )}
      {!isAnalysing && <Caption {...{ graph, evaluation }} />}
      {menuAt && <PuzzlesMenu graph={graph} at={menuAt} onClose={() => setMenuAt(undefined)} />}
    </div>
  );
}

/** Each side's faults, and the stored evaluation of the position. It gives way to the engine's lines. */
function Caption({ graph, evaluation }: Props & { readonly evaluation?: string }): ReactElement {
  const { styles } = useEquipment();
  return (
    <div className="flex w-full justify-between gap-2 pr-2 text-muted">
      <div>
        {namedSides(styles).map(([side, name]) => (
          <p key={side}>
            <span className="font-medium text-ink">{name}</span>: {faultsOf(graph, side).join(", ") || "no mistakes"}
          </p>
        ))}
      </div>
      {evaluation && (
        <p className="shrink-0 text-right tabular-nums">
          Review <strong className="block font-semibold text-ink">{evaluation}</strong>
        </p>
      )}
    </div>
  );
}

const Curve = memo(function Curve({ graph }: Props): ReactElement {
  const { styles } = useEquipment();
  const places = graph.map((_, depth) => placeOf(graph, depth));
  const line = places.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join("L");
  return (
    <>
      <svg
        aria-hidden="true"
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        className="absolute size-full text-accent"
      >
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
