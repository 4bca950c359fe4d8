// Solve and Check, over one chapter or the whole study, and what they found.
import { create } from "zustand";
import type { Move } from "../../core/move.ts";
import type { Chapter, Study } from "../../core/study.ts";
import { isStones } from "../../games/lookup.ts";
import { refereeFor } from "../../games/referee.ts";
import { openingPathOf } from "../../puzzles/task.ts";
import type { SolveProgress } from "../../rules/mate/prover.ts";
import { chapterAt, type Draft, type Edit, withPath } from "../editor/draft.ts";
import { edit, getDraft } from "../editor/editor.ts";
import { letteredStep } from "../editor/lettering.ts";
import { currentMoment, type Moment, momentAfter, momentAt } from "../editor/moment.ts";
import { setMode } from "../editor/tool.ts";
import { hasUsualStart } from "../editor/work.ts";
import { sentenceOf } from "../messages.ts";
import { hasSteps } from "../packing/chapter.ts";
import { useSettings } from "../settings.ts";
import { checkChapter } from "./checking.ts";
import { solvedChapter } from "./edits.ts";
import { isOver, type Offer, solveShown } from "./shown.ts";
import { askSolver, hasSolver, NO_SOLVER } from "./solver.ts";
import { checkStoneChapter, solveStoneChapter, solveStonePosition } from "./stones.ts";
import { failure, type SolverSummary, summaryOfSolve } from "./summaries.ts";

export type Job = "solve" | "check";

export interface Report extends SolverSummary {
  /** The chapter as it was when the solver had done with it, and its place then. */
  readonly chapter: Chapter;
  readonly index: number;
  /** A mate from a position in the middle of the chapter. It is not written anywhere until the user asks. */
  readonly offer?: Offer;
}

/** What the solver works on: the position on the board, the chapter from its start, or every chapter. */
export type Scope = "position" | "chapter" | "study";

interface Proving {
  /** The user's choice. Without one, `scopeOf` makes it. */
  readonly scope?: Scope;
  /** The longest mate to look for, or 0 for any. */
  readonly plies: number;
  /** The time limit for each chapter. */
  readonly seconds: number;
  readonly running?: {
    readonly job: Job;
    readonly done: number;
    readonly total: number;
    /** The part of the allowed time that has gone, from 0 to 1. */
    readonly fraction: number;
    readonly progress?: SolveProgress;
    /** The key of the mate found so far, as the user writes moves. */
    readonly key?: string;
    readonly cancel: () => void;
  };
  /** The last run: of which study, and over how many chapters it was to go. */
  readonly outcome?: {
    readonly id: string;
    readonly job: Job;
    readonly total: number;
    readonly reports: readonly Report[];
  };
}

export const useProving = create<Proving>(() => ({ plies: 0, seconds: 10 }));

const isSolvable = (chapter: Chapter): boolean => hasSolver(refereeFor(chapter.start, chapter));

/** The index that a report's chapter has now. -1 if it is gone or its start has changed, so the findings no longer apply. */
export function indexNow({ chapters }: Study, { chapter, index }: Pick<Report, "chapter" | "index">): number {
  if (chapters[index] === chapter) return index;
  const moved = chapters.indexOf(chapter);
  return moved < 0 && chapters[index]?.start === chapter.start ? index : moved;
}

/**
 * The scope that the user has chosen, if it is on offer. Otherwise it is the position on the board, except within a
 * composed puzzle's solution, or at the end of a line that has just been recorded as one.
 */
export function scopeOf(draft: Draft, chosen: Scope | undefined): Scope {
  const chapter = chapterAt(draft);
  if (chosen === "study" && draft.study.chapters.length > 1) return chosen;
  if (chosen === "chapter" || draft.cursor.path.length === 0) return "chapter";
  const isSolution = chapter.puzzle !== undefined || isOver(currentMoment(draft));
  return chosen === "position" || hasUsualStart(chapter) || !isSolution ? "position" : "chapter";
}

/** Puts a solution into its chapter. */
type Write = (chapter: Chapter) => Chapter;

interface Subject {
  readonly index: number;
  readonly chapter: Chapter;
}

/** Of a whole study, Check takes the puzzles, and Solve also the bare positions. Recorded games are left alone. */
function subjectsOf(draft: Draft, job: Job, scope: Scope): Subject[] {
  const index = draft.cursor.chapter;
  if (scope !== "study") return [{ index, chapter: chapterAt(draft) }];
  const isWanted = (chapter: Chapter): boolean => !!chapter.puzzle || (job === "solve" && !hasSteps(chapter));
  return draft.study.chapters.flatMap((chapter, index) => (isWanted(chapter) ? { index, chapter } : []));
}

const keyText = (before: Moment, move: Move, chapter: Chapter): string =>
  letteredStep(momentAfter(before, { move }, chapter), useSettings.getState().script);

/** Runs Solve or Check. The author may go on editing meanwhile, and what was found before a Cancel is kept. */
export async function prove(job: Job): Promise<void> {
  const draft = getDraft();
  const { scope: chosen, plies, seconds, running } = useProving.getState();
  if (running) return;
  const scope = scopeOf(draft, job === "check" && chosen !== "study" ? "chapter" : chosen);
  const subjects = subjectsOf(draft, job, scope);
  const total = subjects.length;
  const cancelling = new AbortController();
  const { signal } = cancelling;
  const options = { seconds, maxPlies: plies || undefined, script: useSettings.getState().script };
  const reports: Report[] = [];
  const solutions = new Map<Report, Write>();

  for (const [done, { index, chapter }] of subjects.entries()) {
    const started = Date.now();
    const searched = (): Moment =>
      scope === "position" ? currentMoment(draft) : momentAt(chapter, openingPathOf(chapter));
    const onProgress = (progress?: SolveProgress): void => {
      const fraction = (done + Math.min(1, (Date.now() - started) / 1000 / seconds)) / total;
      const cancel = (): void => cancelling.abort();
      const key = progress?.key && keyText(searched(), progress.key, chapter);
      useProving.setState({ outcome: undefined, running: { job, done, total, fraction, progress, key, cancel } });
    };
    const report = (summary: Omit<Report, keyof Subject>): Report =>
      reports[reports.push({ chapter, index, ...summary }) - 1] as Report;
    onProgress();
    try {
      const solveHere = isStones(currentMoment(draft).position) ? solveStonePosition : solveShown;
      if (scope === "position") report(await solveHere(draft, options, { signal, onProgress }));
      else if (!isSolvable(chapter)) report(failure(NO_SOLVER));
      else if (isStones(chapter.start) && job === "check")
        report(await checkStoneChapter(chapter, options, { signal, onProgress }));
      else if (isStones(chapter.start)) {
        const { write, ...summary } = await solveStoneChapter(chapter, options, { signal, onProgress });
        const made = report(summary);
        if (write) solutions.set(made, write);
      } else if (job === "check") report(await checkChapter(chapter, options, { signal, onProgress }));
      else {
        const solution = await askSolver(job, chapter, options, { signal, onProgress });
        const summary = summaryOfSolve(chapter, solution, options.maxPlies);
        // The board shows another position than the one that was searched.
        const prefix = total === 1 && draft.cursor.path.length > 0 ? "From the chapter's start: " : "";
        const made = report({ ...summary, text: prefix + summary.text });
        if (solution.mate) solutions.set(made, (now) => solvedChapter(now, solution));
      }
    } catch (error) {
      if (signal.aborted) break;
      report(failure(sentenceOf(error)));
    }
  }
  const written = getDraft().id === draft.id ? writeSolutions(solutions) : new Map<Report, Report>();
  const outcome = { id: draft.id, job, total, reports: reports.map((each) => written.get(each) ?? each) };
  useProving.setState({ running: undefined, outcome });
}

/** Writes the solutions into their chapters as one undoable edit. Maps each report to one about the changed chapter. */
function writeSolutions(solutions: ReadonlyMap<Report, Write>): Map<Report, Report> {
  const written = new Map<Report, Report>();
  const change: Edit = (draft) => {
    const chapters = [...draft.study.chapters];
    for (const [report, write] of solutions) {
      const index = indexNow(draft.study, report);
      const now = chapters[index];
      const { root, game, puzzle } = report.chapter;
      if (now && now.root === root && now.game === game && now.puzzle?.solver === puzzle?.solver) {
        chapters[index] = write(now);
        written.set(report, { ...report, index, chapter: chapters[index] });
      } else written.set(report, { ...report, isFine: false, text: "The chapter changed meanwhile. Solve it again." });
    }
    const changed = (chapter: Chapter, index: number): boolean => chapter !== draft.study.chapters[index];
    if (!chapters.some(changed)) return draft;
    const solved = { ...draft, study: { ...draft.study, chapters } };
    // The solution becomes the main line, so the cursor's path may now lead elsewhere.
    return changed(chapters[draft.cursor.chapter] as Chapter, draft.cursor.chapter) ? withPath(solved, []) : solved;
  };
  if (solutions.size > 0 && edit(change)) setMode("record");
  return written;
}
