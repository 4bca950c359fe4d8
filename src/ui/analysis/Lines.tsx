// The engine's view of the position on the board. It searches, and draws on the board, only while this is shown.
import { ListPlus } from "lucide-react";
import { type CSSProperties, type MouseEventHandler, type ReactElement, useEffect } from "react";
import { formatCount } from "../../core/limits.ts";
import type { Line } from "../../engines/engine.ts";
import { winningChances } from "../../engines/review/chances.ts";
import { evaluationText } from "../../engines/review/evaluations.ts";
import { LONGEST_LINE } from "../../engines/review/lines.ts";
import { forFirst } from "../../engines/score.ts";
import { nameOfSide } from "../../games/pieces.ts";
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

interface Props {
  /** Opens the menu in which the engine is chosen. */
  readonly onChoose: MouseEventHandler;
}

export default function Lines({ onChoose }: Props): ReactElement | false {
  useEffect(followBoard, []);
  useEffect(() => {
    useOverlay.setState({ Overlay: EngineMoves });
    return () => useOverlay.setState({ Overlay: undefined });
  }, []);
  const { view, mostLines = Number.POSITIVE_INFINITY } = useLive();
  const count = useAnalysis(({ lines }) => lines);
  const failure = useAnalysis(({ failed }) => failed?.text);
  // A review that failed for the same reason says so already.
  if (failure && failure === view?.trouble?.text) return false;
  return (
    <div className="analysis-lines" style={{ "--lines": Math.min(count, mostLines) } as CSSProperties}>
      {view?.trouble && <TroubleNote trouble={view.trouble} retry={searchAgain} />}
      {view && !view.trouble && (
        <>
          <Balance view={view} />
          <Search {...{ view, onChoose }} />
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

const [DARK, LIGHT, RED, BLUE] = ["#1b1b1d", "#fbfaf7", "#b9221c", "#1862b3"];

/** The two sides' colours, by the first one's name. Any other pair is shown as in chess. */
const COLOURS: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["black", [DARK, LIGHT]],
  ["sente", [DARK, LIGHT]],
  ["red", [RED, DARK]],
  ["cho", [BLUE, RED]],
]);

/** The winning chances, as a bar that the two sides share. */
function Balance({ view: { analysis, moment } }: { readonly view: LiveView }): ReactElement {
  const { position } = moment;
  const score = analysis?.lines[0]?.score;
  const chances = score && winningChances(forFirst(score, position.turn), position);
  const [first, second] = COLOURS.get(nameOfSide("first", position.styles)) ?? [LIGHT, DARK];
  // With no score it is left empty.
  const style = chances === undefined ? {} : { "--share": `${100 * chances}%`, "--first": first, "--second": second };
  return <div aria-hidden className="analysis-balance" style={style as CSSProperties} />;
}

function Search({ view, onChoose }: Props & { readonly view: LiveView }): ReactElement {
  const isWaiting = useAnalysis(({ jobs }) => jobs > 0);
  const { engine, analysis: { depth, nodes } = {}, isSearching } = view;
  const facts = [
    depth === undefined ? nodes !== undefined && `${formatCount(nodes)} visits` : `depth ${depth}`,
    isSearching ? "thinking…" : isWaiting && "paused",
  ];
  return (
    <div className="analysis-row flex items-center gap-1 pl-1 text-muted text-xs tabular-nums">
      {engine && (
        <button
          type="button"
          title="Choose the engine"
          aria-haspopup="menu"
          className="truncate text-accent"
          onClick={onChoose}
        >
          {engine.name}
        </button>
      )}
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
    <li className="analysis-row flex items-center">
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
