// The engine's view of the position on the board. It searches, and draws on the board, only while this is shown.
import { ListPlus } from "lucide-react";
import { type CSSProperties, type ReactElement, useEffect } from "react";
import { formatCount } from "../../core/limits.ts";
import type { Line } from "../../engines/engine.ts";
import { winningChances } from "../../engines/review/chances.ts";
import { evaluationText, forFirst } from "../../engines/review/evaluations.ts";
import { LONGEST_LINE } from "../../engines/review/lines.ts";
import {
  addEngineLine,
  canGoDeeper,
  followBoard,
  type LiveView,
  playEngineMove,
  searchAgain,
  useLive,
} from "../../store/analysis/live.ts";
import { useAnalysis } from "../../store/analysis/state.ts";
import { writtenLine } from "../../store/analysis/wording.ts";
import type { Moment } from "../../store/editor/moment.ts";
import { languageOf } from "../../store/editor/wording.ts";
import { useSettings } from "../../store/settings.ts";
import { useOverlay } from "../board/overlay.ts";
import { Button } from "../kit/Button.tsx";
import { EngineMoves } from "./EngineMoves.tsx";
import { TextButton } from "./TextButton.tsx";
import { TroubleNote } from "./TroubleNote.tsx";

export default function Lines(): ReactElement {
  useEffect(followBoard, []);
  useEffect(() => {
    useOverlay.setState({ Overlay: EngineMoves });
    return () => useOverlay.setState({ Overlay: undefined });
  }, []);
  const { view, mostLines = Number.POSITIVE_INFINITY } = useLive();
  const count = useAnalysis(({ lines }) => lines);
  // The room for the lines is kept while there are none, so that nothing jumps while stepping.
  return (
    <div style={{ minHeight: `calc(${Math.min(count, mostLines)} * var(--row) + 2.25rem)` }}>
      {view?.trouble && <TroubleNote trouble={view.trouble} retry={searchAgain} />}
      {view && !view.trouble && (
        <>
          <Balance view={view} />
          <Search view={view} />
          <ol aria-label="Engine's lines">
            {view.analysis?.lines.slice(0, count).map((line, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a line is known by its rank
              <LineRow key={index} line={line} moment={view.moment} isBest={index === 0} />
            ))}
          </ol>
        </>
      )}
    </div>
  );
}

/** The first player's winning chances, as a bar that fills from the left. */
function Balance({ view: { analysis, moment } }: { readonly view: LiveView }): ReactElement {
  const { position } = moment;
  const score = analysis?.lines[0]?.score;
  const chances = score && winningChances(forFirst(score, position.turn), position);
  return (
    <div aria-hidden className="analysis-balance" style={{ "--share": `${100 * (chances ?? 0)}%` } as CSSProperties} />
  );
}

function Search({ view }: { readonly view: LiveView }): ReactElement {
  const isWaiting = useAnalysis(({ jobs }) => jobs > 0);
  const { engine, analysis: { depth, nodes } = {}, isSearching } = view;
  const facts = [
    depth === undefined ? nodes !== undefined && `${formatCount(nodes)} visits` : `depth ${depth}`,
    isSearching ? "thinking…" : isWaiting && "paused",
  ];
  return (
    <div className="flex h-7 items-center gap-1 pl-1 text-muted text-xs tabular-nums">
      <span className="truncate">{engine?.name}</span>
      <span className="flex-1 whitespace-nowrap">{[engine && " ", ...facts].filter(Boolean).join(" · ")}</span>
      {canGoDeeper(view) && !isWaiting && <TextButton label="Go deeper" onClick={searchAgain} />}
    </div>
  );
}

interface RowProps {
  readonly line: Line;
  readonly moment: Moment;
  readonly isBest: boolean;
}

function LineRow({ line, moment, isBest }: RowProps): ReactElement {
  const { script, language } = useSettings();
  const { position } = moment;
  const moves = line.moves.slice(0, LONGEST_LINE);
  const [first = "", ...rest] = writtenLine(moment, moves, script, language);
  return (
    <li className="analysis-line flex items-center">
      <button
        type="button"
        title={`Play ${first}`}
        className="flex min-w-0 flex-1 items-center gap-2 rounded-md px-1 text-left -outline-offset-2 hover:bg-well"
        onClick={() => playEngineMove(moves[0] ?? [])}
      >
        {line.score && (
          <span
            className={`analysis-score shrink-0 rounded px-1 text-center tabular-nums ${isBest ? "bg-tint font-bold" : "font-medium"}`}
          >
            {evaluationText(forFirst(line.score, position.turn), position)}
          </span>
        )}{" "}
        <span lang={languageOf(first)} className="truncate text-muted">
          <span className="font-semibold text-ink">{first}</span> {rest.join(" ")}
        </span>
      </button>
      <Button label={`Add the line of ${first}`} icon={ListPlus} look="icon" onClick={() => addEngineLine(moves)} />
    </li>
  );
}
