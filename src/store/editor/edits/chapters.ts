// Edits that begin a chapter, or change the open one as a whole.
import { emptyPosition, type Position } from "../../../core/position.ts";
import { type Shape, sameShape } from "../../../core/shape.ts";
import { type Chapter, chapterOf } from "../../../core/study.ts";
import { checkChapterCount } from "../../../core/study-limits.ts";
import { losesSquares, resizing, transformPosition } from "../../../core/transform.ts";
import type { Path } from "../../../core/tree.ts";
import type { Game } from "../../../games/game.ts";
import { gameOf, startOf } from "../../../games/lookup.ts";
import { chapterAt, currentNode, type Draft, type Edit, withChapter, withoutBlanks } from "../draft.ts";
import { currentMoment } from "../moment.ts";
import { hasUsualStart, hasWork, isBlank, isUntouched } from "../work.ts";
import { setUp, transform } from "./setup.ts";

export const withChapters = (draft: Draft, chapters: readonly Chapter[], chapter: number, path: Path = []): Draft => {
  checkChapterCount(chapters.length);
  return { ...draft, study: { ...draft.study, chapters }, cursor: { chapter, path } };
};

const spliced = (all: readonly Chapter[], index: number, removed: number, added: readonly Chapter[]): Chapter[] =>
  all.slice(0, index).concat(added, all.slice(index + removed));

/** Adds chapters after the current one, and opens the first at `path`. */
export const addChapters =
  (added: readonly Chapter[], path: Path = []): Edit =>
  (draft) => {
    const index = draft.cursor.chapter + 1;
    return withChapters(draft, spliced(draft.study.chapters, index, 0, added), index, path);
  };

/** An untouched chapter with another in its place. Undefined if a title or headers of either would be lost. */
function filled(untouched: Chapter, added: Chapter): Chapter | undefined {
  if ((untouched.title && added.title) || (untouched.headers.length > 0 && added.headers.length > 0)) return undefined;
  return withoutBlanks({
    ...added,
    title: added.title || untouched.title,
    headers: [...untouched.headers, ...added.headers],
    puzzle: added.puzzle ?? (untouched.puzzle && { solver: added.start.turn, task: "" }),
  });
}

/** The chapters take the place of an untouched start, and follow any other chapter. */
export const bringIn =
  (added: readonly Chapter[], path: Path = []): Edit =>
  (draft) => {
    const current = chapterAt(draft);
    const first = added[0] && isUntouched(current, added[0]) ? filled(current, added[0]) : undefined;
    if (!first) return addChapters(added, path)(draft);
    const index = draft.cursor.chapter;
    return withChapters(draft, spliced(draft.study.chapters, index, 1, added.with(0, first)), index, path);
  };

/** A chapter with only a position, and the game and board surface of another chapter. */
export function chapterLike({ game, surface }: Chapter, start: Position): Chapter {
  return withoutBlanks(chapterOf(start, { game: gameOf(start, game)?.name ?? null, surface }));
}

/**
 * Puts a whole new position on the board. Moves, notes and a task belong to the old one, so they keep their chapter,
 * as does a position that the user has made and named.
 */
export const startOver =
  (make: (position: Position) => Position): Edit =>
  (draft) => {
    const chapter = chapterAt(draft);
    if (!hasWork(chapter) && (!chapter.title || hasUsualStart(chapter))) return setUp(make)(draft);
    return addChapters([chapterLike(chapter, make(currentMoment(draft).position))])(draft);
  };

/** A game's start, for a board of this position's size. On a size of the user's own, as in go, that is an empty board. */
export function startLike({ shape, styles }: Position, game: Game): Position {
  const start = startOf(game);
  return sameShape(start.shape, shape) ? start : emptyPosition(shape, styles);
}

/** A new chapter of the same game, at its start. A free board has no usual start, so it keeps the chapter's own. */
export function afresh(chapter: Chapter): Chapter {
  const played = gameOf(chapter.start, chapter.game);
  return chapterLike(chapter, played ? startLike(chapter.start, played) : chapter.start);
}

/** Another chapter of the current game, at its start. */
export const newChapter: Edit = (draft) => addChapters([afresh(chapterAt(draft))])(draft);

/** A puzzle of the current game on an empty board. It takes the place of a blank chapter. */
export const newPuzzle: Edit = (draft) => {
  const chapter = chapterAt(draft);
  const start = emptyPosition(chapter.start.shape, chapter.start.styles);
  const puzzle = { ...chapterLike(chapter, start), puzzle: { solver: start.turn, task: "" } };
  return (isBlank(chapter) && !chapter.puzzle ? bringIn([puzzle]) : addChapters([puzzle]))(draft);
};

/** The position at the cursor as the start of a chapter, with the notes there and all that follows. */
export function restOfChapter(draft: Draft): Chapter {
  const chapter = chapterAt(draft);
  const { position, standing, number } = currentMoment(draft);
  const { move: _move, setup: _setup, glyphs: _glyphs, verdict: _verdict, ...root } = currentNode(draft);
  const counters = standing?.counters ?? { quietPlies: 0, moveNumber: number };
  const game = gameOf(position, chapter.game)?.name ?? null;
  // A task such as "Mate in 3" is true only of the start.
  const puzzle = chapter.puzzle && draft.cursor.path.length > 0 ? { ...chapter.puzzle, task: "" } : chapter.puzzle;
  return withoutBlanks({ ...chapter, title: "", game, start: position, root, counters, puzzle });
}

export const chapterFromHere: Edit = (draft) => addChapters([restOfChapter(draft)])(draft);

/** A smaller board that would cost a move or a mark its square begins a new chapter. */
export const resize =
  (shape: Shape): Edit =>
  (draft) => {
    const { position } = currentMoment(draft);
    const how = resizing(position.shape, shape);
    const resized = transformPosition(how, position);
    const losesPieces = resized.board.pieceCount < position.board.pieceCount;
    const harms = losesPieces || losesSquares(how, currentNode(draft));
    return harms && hasWork(chapterAt(draft)) ? startOver(() => resized)(draft) : transform(() => how)(draft);
  };

export const changeChapter =
  (change: Partial<Chapter>): Edit =>
  (draft) =>
    withChapter(draft, change);

export const renameStudy =
  (title: string): Edit =>
  (draft) =>
    title === draft.study.title ? draft : { ...draft, study: { ...draft.study, title } };
