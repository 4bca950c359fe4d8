// Edits of the list of chapters.
import { emptyPosition, type Position, samePosition } from "../../core/position.ts";
import { sameShape } from "../../core/shape.ts";
import { type Chapter, chapterOf } from "../../core/study.ts";
import { checkChapterCount } from "../../core/study-limits.ts";
import { mainLine, type Path } from "../../core/tree.ts";
import type { Game } from "../../games/game.ts";
import { gameOf, startOf } from "../../games/lookup.ts";
import { chapterAt, currentNode, type Draft, type Edit, withChapter, withoutBlanks } from "../draft.ts";
import { currentMoment, momentAfter, startingMoment } from "../moment.ts";
import { foulOf } from "../wording.ts";

const withChapters = (draft: Draft, chapters: readonly Chapter[], chapter: number, path: Path = []): Draft => {
  checkChapterCount(chapters.length);
  return { ...draft, study: { ...draft.study, chapters }, cursor: { chapter, path } };
};

const spliced = (all: readonly Chapter[], index: number, removed: number, added: readonly Chapter[]): Chapter[] =>
  all.slice(0, index).concat(added, all.slice(index + removed));

/** Whether there is more to a chapter than its position, which a paste or another game must not replace. */
export const hasWork = ({ root, puzzle }: Chapter): boolean =>
  root.children.length > 0 || !!root.comment || !!root.marks || !!puzzle;

/** Adds chapters after the current one, and opens the first at `path`. */
const addChapters =
  (added: readonly Chapter[], path: Path = []): Edit =>
  (draft) => {
    const index = draft.cursor.chapter + 1;
    return withChapters(draft, spliced(draft.study.chapters, index, 0, added), index, path);
  };

/** The chapters replace the current one if that is only a position, and otherwise follow it. */
export const bringIn =
  (added: readonly Chapter[], path: Path = []): Edit =>
  (draft) => {
    const [current, first] = [chapterAt(draft), added[0]];
    if (hasWork(current) || !first) return addChapters(added, path)(draft);
    const headers = first.headers.length > 0 ? first.headers : current.headers;
    const replacements = added.with(0, { ...first, title: first.title || current.title, headers });
    const index = draft.cursor.chapter;
    return withChapters(draft, spliced(draft.study.chapters, index, 1, replacements), index, path);
  };

/** How many moves of the main line the referee objects to. */
function foulsIn(chapter: Chapter): number {
  let [moment, fouls] = [startingMoment(chapter), 0];
  for (const node of mainLine(chapter.root)) {
    moment = momentAfter(moment, node, chapter);
    if (foulOf(moment) !== undefined) fouls++;
  }
  return fouls;
}

/** The user's own position and moves stay if they fit the game, as when chess becomes crazyhouse before a capture. */
export const chooseGame =
  (game: Game): Edit =>
  (draft) => {
    const chapter = chapterAt(draft);
    const old = gameOf(chapter.start, chapter.game);
    const own = hasWork(chapter) || !old || !samePosition(chapter.start, startOf(old));
    const fits = own && gameOf(chapter.start, game.name) === game;
    return fits && foulsIn({ ...chapter, game: game.name }) <= foulsIn(chapter)
      ? withChapter(draft, { game: game.name })
      : bringIn([chapterOf(startOf(game), { game: game.name })])(draft);
  };

/** A game's start. One that fits many sizes starts on an empty board of this size. */
export function startLike({ shape, styles }: Position, game: Game): Position {
  const start = startOf(game);
  return sameShape(start.shape, shape) ? start : emptyPosition(shape, styles);
}

/** A free board has no start but the one that it was given. */
function afresh({ start, game, surface }: Chapter): Chapter {
  const played = gameOf(start, game);
  return withoutBlanks(chapterOf(played ? startLike(start, played) : start, { game, surface }));
}

/** Another chapter of the current game, at its start. */
export const newChapter: Edit = (draft) => addChapters([afresh(chapterAt(draft))])(draft);

/** A chapter that starts at the cursor, with the notes there and all that follows. */
export const chapterFromHere: Edit = (draft) => {
  const { position, standing, number } = currentMoment(draft);
  const { move: _move, setup: _setup, glyphs: _glyphs, ...root } = currentNode(draft);
  const counters = standing?.counters ?? { quietPlies: 0, moveNumber: number };
  const game = gameOf(position, chapterAt(draft).game)?.name ?? null;
  return addChapters([{ ...chapterAt(draft), title: "", game, start: position, root, counters }])(draft);
};

export const duplicateChapter: Edit = (draft) => {
  const chapter = chapterAt(draft);
  return addChapters([{ ...chapter, title: chapter.title && `${chapter.title} (copy)` }], draft.cursor.path)(draft);
};

/** A study always has a chapter, so the last one is emptied instead. */
export const deleteChapter: Edit = (draft) => {
  const { chapters } = draft.study;
  const left = chapters.toSpliced(draft.cursor.chapter, 1);
  if (left.length === 0) left.push(afresh(chapterAt(draft)));
  return withChapters(draft, left, Math.min(draft.cursor.chapter, left.length - 1));
};

/** Moves the chapter at one index to another, and opens it. */
export const moveChapter =
  (from: number, to: number): Edit =>
  (draft) => {
    const { chapters } = draft.study;
    const chapter = chapters[from];
    if (!chapter || from === to || !chapters[to]) return draft;
    const path = from === draft.cursor.chapter ? draft.cursor.path : [];
    return withChapters(draft, chapters.toSpliced(from, 1).toSpliced(to, 0, chapter), to, path);
  };

export const changeChapter =
  (change: Partial<Chapter>): Edit =>
  (draft) =>
    withChapter(draft, change);

export const renameStudy =
  (title: string): Edit =>
  (draft) =>
    title === draft.study.title ? draft : { ...draft, study: { ...draft.study, title } };
