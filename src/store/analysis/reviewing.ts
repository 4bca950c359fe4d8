// Reviewing the open chapter's game, and making puzzles from its mistakes. The user may go on editing meanwhile.
import { TabiyaError } from "../../core/error.ts";
import { samePosition } from "../../core/position.ts";
import type { Side } from "../../core/side.ts";
import type { Chapter } from "../../core/study.ts";
import { inProse } from "../../core/text.ts";
import { mainLine, nodesAlong, type Path, pathAlong } from "../../core/tree.ts";
import type { Engine } from "../../engines/engine.ts";
import {
  type BestLine,
  type Effort,
  type GameReview,
  pathOfReview,
  reviewGame,
  withReview,
} from "../../engines/review/game.ts";
import { graphOf, mistakesIn } from "../../engines/review/graph.ts";
import { type MistakePuzzle, puzzlesFromMistakes } from "../../engines/review/mistakes.ts";
import { ownTitleOf, titleOf } from "../editor/chapter-summary.ts";
import { chapterAt, type Draft, withPath } from "../editor/draft.ts";
import { edit, getDraft, useEditor } from "../editor/editor.ts";
import { addChapters } from "../editor/edits/chapters.ts";
import { currentMoment } from "../editor/moment.ts";
import { setMode, useTool } from "../editor/tool.ts";
import { counted, namedSides } from "../editor/wording.ts";
import { notify } from "../messages.ts";
import { positionAsChapter, solvedChapter } from "../puzzles/edits.ts";
import { askSolver } from "../puzzles/solver.ts";
import { useSettings } from "../settings.ts";
import { troubleOf, withEngine } from "./choice.ts";
import { type Progress, useAnalysis } from "./state.ts";
import { faultsOf } from "./wording.ts";

const PUZZLE_SECONDS = 2;

type Supervision = Required<Omit<Effort, "seconds">>;

/** Runs a job on the open chapter. Opening another study cancels it. */
async function run(
  doing: Progress["doing"],
  job: (draft: Draft, engine: Engine, supervision: Supervision) => Promise<void>,
): Promise<void> {
  if (useAnalysis.getState().running) return;
  const draft = getDraft();
  const cancelling = new AbortController();
  const { signal } = cancelling;
  const cancel = (): void => cancelling.abort();
  const onProgress = (done: number, total: number): void =>
    useAnalysis.setState({ running: { doing, done, total, cancel }, failed: undefined });
  const stop = useEditor.subscribe((now) => now.draft.id !== draft.id && cancel());
  onProgress(0, 0);
  try {
    await withEngine(chapterAt(draft), (engine) => job(draft, engine, { signal, onProgress }));
  } catch (error) {
    const retry = (): void => void run(doing, job);
    if (!signal.aborted) useAnalysis.setState({ failed: { ...troubleOf(error), draft, retry } });
  } finally {
    stop();
    useAnalysis.setState({ running: undefined });
  }
}

/** Writes a review into the chapter that it is of, which may have been edited or moved since `then`, and returns that. */
function writeReview(then: Draft, review: GameReview): Chapter {
  const draft = getDraft();
  const reviewed = chapterAt(then);
  const others = new Set(then.study.chapters.toSpliced(then.cursor.chapter, 1));
  const { chapters } = draft.study;
  const fits = (chapter: Chapter): boolean =>
    !others.has(chapter) &&
    !chapter.puzzle &&
    chapter.game === reviewed.game &&
    samePosition(chapter.start, reviewed.start) &&
    pathOfReview(chapter.root, review) !== undefined;
  const chapter = [chapters.find((each) => each === reviewed), chapters[then.cursor.chapter], ...chapters].find(
    (each) => each && (each === reviewed || fits(each)),
  );
  const path = chapter && pathOfReview(chapter.root, review);
  if (!chapter || !path) throw new TabiyaError("The game changed during the review, so nothing was written.");
  const written = { ...chapter, root: withReview(chapter.root, path, review) };
  const index = chapters.indexOf(chapter);
  const changed = { ...draft, study: { ...draft.study, chapters: chapters.with(index, written) } };
  // An earlier review's lines have gone, so the cursor is found again by its moves.
  const followed = (): Path => pathAlong(written.root, nodesAlong(chapter.root, draft.cursor.path));
  edit(() => (index === draft.cursor.chapter ? withPath(changed, followed()) : changed));
  return written;
}

/** Counts the glyphs that the score now shows, so the user's own are among them. */
function summaryOf(review: GameReview, chapter: Chapter): string {
  const graph = graphOf(chapter);
  const counts = namedSides(chapter.start.styles).map(
    ([side, name]) => `${name} made ${inProse(faultsOf(graph, side)) || "no mistakes"}.`,
  );
  const isCut = review.steps.length < mainLine(chapter.root).length;
  return `${counts.join(" ")}${isCut ? " The review stopped at a step that the referee cannot follow." : ""}`;
}

/** Reviews the main line, with so many seconds for each position, and writes the result as one undoable edit. */
export function reviewChapter(seconds: number): Promise<void> {
  if (useTool.getState().mode === "setup") setMode("record");
  // After a failure, another try goes on from where this one stopped.
  let progress:
    | { readonly chapter: Chapter; readonly engine: Engine; readonly lines: Map<number, BestLine> }
    | undefined;
  return run("Reviewing", async (draft, engine, supervision) => {
    const chapter = chapterAt(draft);
    if (progress?.chapter !== chapter || progress.engine !== engine) progress = { chapter, engine, lines: new Map() };
    const review = await reviewGame(engine, chapter, { seconds, ...supervision }, progress.lines);
    supervision.signal.throwIfAborted();
    const written = writeReview(draft, review);
    notify(`Reviewed ${titleOf(chapter, draft.cursor.chapter)}. ${summaryOf(review, written)}`);
  });
}

function chapterOfPuzzle(game: Draft, { depth, task, root }: MistakePuzzle): Chapter {
  const draft = withPath(game, new Array<number>(depth).fill(0));
  const chapter = positionAsChapter(draft);
  const from = ownTitleOf(chapterAt(game));
  const title = `Move ${currentMoment(draft).number}${from && ` of ${from}`}`;
  return { ...chapter, title, root, puzzle: { solver: chapter.start.turn, task } };
}

/** The engine gave one defence against a mate, and the solver adds the others. */
async function withEveryDefence(made: Chapter, { plies = 1 }: MistakePuzzle, signal: AbortSignal): Promise<Chapter> {
  if (plies === 1) return made;
  const solution = await askSolver("solve", made, { seconds: PUZZLE_SECONDS, maxPlies: plies }, { signal });
  return solution.mate ? solvedChapter(made, solution) : made;
}

const posesTheSame = (a: Chapter, b: Chapter): boolean =>
  a.puzzle?.solver === b.puzzle?.solver && a.game === b.game && samePosition(a.start, b.start);

/** Adds a puzzle for each "?" and "??" of the main line, or of one side's moves in it, as one undoable edit. */
export function makePuzzles(side?: Side): Promise<void> {
  return run("Making puzzles", async (draft, engine, supervision) => {
    const chapter = chapterAt(draft);
    const mistakes = mistakesIn(graphOf(chapter), side);
    const effort = { seconds: PUZZLE_SECONDS, script: useSettings.getState().script, ...supervision };
    const puzzles = await puzzlesFromMistakes(engine, chapter, mistakes, effort);
    const chapters: Chapter[] = [];
    for (const puzzle of puzzles) {
      const made = chapterOfPuzzle(draft, puzzle);
      const isKnown = getDraft().study.chapters.some((other) => posesTheSame(other, made));
      if (!isKnown) chapters.push(await withEveryDefence(made, puzzle, supervision.signal));
    }
    supervision.signal.throwIfAborted();
    if (chapters.length > 0 && !edit(addChapters(chapters))) return;
    const sentences = [
      chapters.length > 0
        ? `Made ${counted(chapters.length, "puzzle")} from ${counted(mistakes.length, "mistake")}, under Chapters.`
        : "No puzzle was made.",
      chapters.length < puzzles.length &&
        `The study already has ${counted(puzzles.length - chapters.length, "puzzle")} from these mistakes.`,
      puzzles.length < mistakes.length && "A puzzle needs a position in which the best moves stand out.",
    ];
    notify(sentences.filter(Boolean).join(" "));
  });
}
