// The formats in which a match's games can be written.
import type { Chapter } from "../../../core/study.ts";
import { formatNamed } from "../../../formats/list.ts";
import { fitsChapter } from "../../../formats/write.ts";
import type { PlayedGame } from "../game.ts";
import { type Annotator, annotated } from "./annotations.ts";
import { asPgn } from "./pgn.ts";
import { asSgf } from "./sgf.ts";
import { asCsa, asKif } from "./shogi.ts";

/** In the order in which they are preferred for a game that fits several. */
const ANNOTATORS = new Map<string, Annotator>([
  ["sgf", asSgf],
  ["csa", asCsa],
  ["kif", asKif],
  ["pgn", asPgn],
]);

export const MATCH_FORMATS: readonly string[] = [...ANNOTATORS.keys(), "tabiya"];

/** A game as a chapter to write in one of those formats. A native file has what the game's usual format would have. */
export function recordOf(game: PlayedGame, round: number, format: string): Chapter {
  const usual = [...ANNOTATORS].find(([name]) => fitsChapter(formatNamed(name), game.opening.chapter))?.[1];
  return annotated(game, round, ANNOTATORS.get(format) ?? usual ?? asPgn);
}
