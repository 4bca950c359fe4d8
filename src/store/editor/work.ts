// What counts as the user's work. Undo does not outlive a reload, so an action that starts something new has to leave
// that work where it is.
import { type Position, samePosition } from "../../core/position.ts";
import type { Chapter, Study } from "../../core/study.ts";
import { builtInVariants, carriedBy, gameOf, startOf } from "../../games/lookup.ts";
import { FREE_BOARD } from "./draft.ts";

/** Whether a chapter has moves, notes or a task: things that only make sense in its position. */
export const hasWork = ({ root, puzzle }: Chapter): boolean =>
  root.children.length > 0 || !!(root.comment || root.hint || root.marks || root.glyphs || puzzle?.task);

const isEmpty = ({ board, hands }: Position): boolean => board.pieceCount + hands.first.size + hands.second.size === 0;

/** Whether a chapter starts as Tabiya would start it: from its game's start, or from an empty board. */
export function hasUsualStart({ start, game }: Chapter): boolean {
  const played = gameOf(start, game);
  return played ? isEmpty(start) || samePosition(start, startOf(played)) : samePosition(start, FREE_BOARD);
}

/**
 * Whether a chapter is a usual start with nothing made of it. It may have been given a title or headers. A user's own
 * game is work, and lives only in its chapters, so it counts unless the `next` chapter in this one's place has it too.
 */
export function isUntouched(chapter: Chapter, next?: Chapter): boolean {
  const game = carriedBy(chapter.start.styles);
  const losesGame = game && !builtInVariants.has(game) && game !== next?.start.styles.game;
  return !losesGame && !hasWork(chapter) && hasUsualStart(chapter) && !chapter.crop && !chapter.surface;
}

/** Whether there is nothing at all to keep of a chapter. */
export const isBlank = (chapter: Chapter): boolean =>
  isUntouched(chapter) && !chapter.title && chapter.headers.length === 0;

export const isBlankStudy = ({ title, chapters }: Study): boolean =>
  !title && chapters.length === 1 && chapters.every(isBlank);
