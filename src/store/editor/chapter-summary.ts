// A chapter as the list of chapters shows it.
import { attempt, TabiyaError } from "../../core/error.ts";
import { type Position, samePosition } from "../../core/position.ts";
import { type Chapter, finalPosition, headerOf } from "../../core/study.ts";
import { gameOf, startOf } from "../../games/lookup.ts";

/** "Morphy – Duke of Brunswick". Empty if neither player is named. */
export function playersOf(chapter: Chapter): string {
  const players = [headerOf(chapter, "First"), headerOf(chapter, "Second")];
  return players.some(Boolean) ? players.map((name) => name || "?").join(" – ") : "";
}

/** The chapter's title, or else its players. Empty if it has neither. */
export const ownTitleOf = (chapter: Chapter): string => chapter.title || playersOf(chapter);

/** A chapter with no title of its own goes by its place. That changes as others come and go, so do not store it. */
export const titleOf = (chapter: Chapter, index: number): string => ownTitleOf(chapter) || `Chapter ${index + 1}`;

/** What tells a chapter from its neighbours: a puzzle's task, a game's result and event, or else which game it is. */
export function subtitleOf(chapter: Chapter): string {
  if (chapter.puzzle) return chapter.puzzle.task || "Puzzle";
  const details = ["Result", "Event", "Date"].map((name) => headerOf(chapter, name)).filter(Boolean);
  return details.join(" · ") || (chapter.game ?? "Free board");
}

/** The position for a chapter's thumbnail: its start, or its end if it has the usual start, which would tell nothing. */
export function thumbnailOf(chapter: Chapter): Position {
  const game = gameOf(chapter.start, chapter.game);
  const usual = game && (samePosition(chapter.start, startOf(game)) || chapter.start.board.pieceCount === 0);
  const end = usual ? attempt(() => finalPosition(chapter)) : chapter.start;
  return end instanceof TabiyaError ? chapter.start : end;
}
