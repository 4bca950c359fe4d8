// The analysis of the position on the board, which follows the cursor.
import { create } from "zustand";
import type { Move } from "../../core/move.ts";
import { checkNesting } from "../../core/study-limits.ts";
import type { Step } from "../../core/tree.ts";
import type { Analysis, Engine } from "../../engines/engine.ts";
import { obstacleAt } from "../../engines/positions.ts";
import { isEstimate } from "../../engines/review/chances.ts";
import { withLine } from "../../engines/review/lines.ts";
import { listedIndex } from "../../puzzles/listed.ts";
import { chapterAt, currentNode, withNode, withPath } from "../editor/draft.ts";
import { edit, getDraft, useEditor } from "../editor/editor.ts";
import { currentMoment, type Moment, useReferee } from "../editor/moment.ts";
import { setMode, useTool } from "../editor/tool.ts";
import { notify } from "../messages.ts";
import { engineFor, troubleOf } from "./choice.ts";
import { type Trouble, useAnalysis } from "./state.ts";

/** The seconds of a position's first search, and of each deeper one. */
const SECONDS = [4, 20, 60];
/** A position that the user only steps through is not searched. */
const SETTLE_MILLISECONDS = 120;

export interface LiveView {
  readonly moment: Moment;
  readonly engine?: Engine;
  readonly analysis?: Analysis;
  /** How many searches of this position have run to their end. */
  readonly searches: number;
  readonly isSearching: boolean;
  readonly trouble?: Trouble;
}

interface Live {
  readonly view?: LiveView;
  /** 1 while the engine is one that only names its move. */
  readonly mostLines?: number;
}

export const useLive = create<Live>(() => ({}));

export const canGoDeeper = ({ isSearching, analysis, searches }: LiveView): boolean =>
  !isSearching && analysis !== undefined && !isEstimate(analysis) && searches < SECONDS.length;

/** What was found for the positions visited, so that stepping back shows it at once. */
let known = new WeakMap<Moment, LiveView>();
let running: AbortController | undefined;

/** The steps that lead to a moment. A move that no longer applies becomes a set-up of the position that is shown. */
function stepsTo(moment: Moment): Step[] {
  const steps: Step[] = [];
  for (let at = moment; at.before; at = at.before)
    steps.push(at.move && at.fault === undefined ? { move: at.move } : { setup: at.position });
  return steps.reverse();
}

const reach = ({ depth, nodes }: Analysis): number => depth ?? nodes ?? 0;

async function search(from: LiveView, delay: number): Promise<void> {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  const [chapter, { moment, searches }] = [chapterAt(getDraft()), from];
  let view = from;
  const show = (change: Partial<LiveView>): void => {
    if (signal.aborted) return;
    view = { ...view, ...change };
    known.set(moment, view);
    useLive.setState(view.analysis ? { view, mostLines: isEstimate(view.analysis) ? 1 : undefined } : { view });
  };
  // A deeper search begins with shallow lines, which are worse than those on show.
  const onAnalysis = (analysis: Analysis): void => {
    if (analysis.lines.length > 0 && (!from.analysis || reach(analysis) >= reach(from.analysis))) show({ analysis });
  };
  show({ isSearching: true, trouble: undefined });
  await new Promise((resume) => setTimeout(resume, delay));
  if (signal.aborted) return;
  try {
    const obstacle = moment.standing && obstacleAt(moment.standing);
    if (obstacle) return show({ isSearching: false, trouble: { text: obstacle } });
    const engine = await engineFor({ ...chapter, start: moment.position });
    signal.throwIfAborted();
    show({ engine });
    const limits = { seconds: SECONDS[searches] ?? 0, lines: useAnalysis.getState().lines };
    const answer = await engine.search({ chapter, steps: stepsTo(moment) }, limits, { signal, onAnalysis });
    onAnalysis(answer);
    const ending = answer.best === "resign" ? "resigns" : answer.best === "win" ? "claims the game" : "gives no move";
    const trouble = view.analysis ? undefined : { text: `${engine.name} ${ending} here.` };
    show({ engine, trouble, isSearching: false, searches: searches + 1 });
  } catch (error) {
    show({ isSearching: false, analysis: undefined, trouble: troubleOf(error) });
  }
}

/** Searches the position on the board again: for longer if its last search ended well. */
export function searchAgain(): void {
  const { view } = useLive.getState();
  if (view && useAnalysis.getState().jobs === 0) void search(view, 0);
}

/** Analyses whatever is on the board until the function that it returns is called. */
export function followBoard(): () => void {
  let last: { readonly terms: readonly unknown[]; readonly moment: Moment; readonly isPaused: boolean } | undefined;
  const update = (): void => {
    const { preferred, lines, jobs } = useAnalysis.getState();
    const moment = currentMoment(getDraft());
    // Go's komi and rules are among the headers.
    const terms = [preferred, lines, chapterAt(getDraft()).headers];
    const isPaused = document.hidden || jobs > 0 || !useReferee.getState().referees;
    const hasSameTerms = terms.every((term, index) => term === last?.terms[index]);
    if (hasSameTerms && last?.moment === moment && last.isPaused === isPaused) return;
    last = { terms, moment, isPaused };
    if (!hasSameTerms) known = new WeakMap();
    running?.abort();
    const view = { moment, searches: 0, ...known.get(moment), isSearching: false };
    if (isPaused || view.searches > 0) useLive.setState({ view });
    else void search(view, SETTLE_MILLISECONDS);
  };
  const stops = [useEditor, useAnalysis, useReferee].map((store) => store.subscribe(update));
  document.addEventListener("visibilitychange", update);
  update();
  return () => {
    for (const stop of stops) stop();
    document.removeEventListener("visibilitychange", update);
    running?.abort();
    useLive.setState({ view: undefined });
  };
}

/** Puts moves into the tree at the cursor, and if `follow` is set, goes to the first. */
function putInTree(moves: readonly Move[], follow: boolean): boolean {
  const { standing } = currentMoment(getDraft());
  if (!standing) return false;
  const isAllowed = edit((draft) => {
    const grown = withNode(draft, (node) => withLine(node, standing, moves));
    const path = [...draft.cursor.path, listedIndex(currentNode(grown), moves[0] ?? [], standing)];
    checkNesting(path.filter((index) => index > 0).length);
    return follow ? withPath(grown, path) : grown;
  });
  if (isAllowed && useTool.getState().mode === "setup") setMode("record");
  return isAllowed;
}

export const playEngineMove = (move: Move): void => void putInTree([move], true);

export function addEngineLine(moves: readonly Move[]): void {
  const { study } = getDraft();
  if (putInTree(moves, false))
    notify(getDraft().study === study ? "The moves have this line already." : "The line was added to the moves.");
}
