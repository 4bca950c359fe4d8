// A start position as PGN and UCI give it.
import { type Note, TabiyaError } from "../../../core/error.ts";
import { samePosition } from "../../../core/position.ts";
import type { Chapter } from "../../../core/study.ts";
import type { Game } from "../../../games/game.ts";
import { startOf } from "../../../games/lookup.ts";
import { refereeFor } from "../../../games/referee.ts";
import type { Standing } from "../../../rules/standing.ts";
import { formatSfen, parseSfen } from "../../shogi/sfen/sfen.ts";
import { formatFen, parseFen } from "../fen/fen.ts";
import type { WriterState } from "./write-move.ts";

export interface WrittenStart {
  /** A FEN, or an SFEN for shogi. */
  readonly fen: string;
  /** True for the game's usual start, which needs no FEN. */
  readonly isUsual: boolean;
  readonly state: WriterState;
}

function standingOf(chapter: Chapter): Standing {
  const standing = refereeFor(chapter.start, chapter);
  if (!standing) throw new TabiyaError("a free board has no FEN");
  return standing;
}

/** Each game's usual start, cached because a collection has thousands of games from it. */
const usualStarts = new WeakMap<Game, WrittenStart>();

export function writeStart(chapter: Chapter, game: Game, note: Note): WrittenStart {
  if (chapter.start !== startOf(game) || chapter.counters) return startFor(chapter, game, note);
  const start = usualStarts.get(game) ?? startFor(chapter, game, note);
  usualStarts.set(game, start);
  return start;
}

function startFor(chapter: Chapter, game: Game, note: Note): WrittenStart {
  const [format, parse] = game.positionFormat === "sfen" ? [formatSfen, parseSfen] : [formatFen, parseFen];
  const standing = standingOf(chapter);
  const fen = format(standing, game, note);
  const reread = chapter.start === startOf(game) ? chapter : parse(fen, game);
  const { moveNumber, quietPlies, checks } = standing.counters;
  const isUsual = samePosition(reread.start, startOf(game)) && moveNumber + quietPlies === 1 && !checks;
  const reader = reread === chapter ? standing : standingOf(reread);
  const own = samePosition(chapter.start, reader.position) ? undefined : chapter.start;
  return { fen, isUsual, state: { reader, own } };
}
