// A game of stones with no variations, as servers record it: GIB, NGF, UGF and GGF are all read into this.

import { type Note, type Place, placed, quote, TabiyaError } from "../../core/error.ts";
import { changePosition, emptyPosition, type Position } from "../../core/position.ts";
import { orProblem } from "../../core/reporting.ts";
import { describeShape, extentOf, type Shape, type Square } from "../../core/shape.ts";
import { opponent, type Side } from "../../core/side.ts";
import { type Chapter, chapterOf, type Header } from "../../core/study.ts";
import { checkChapterCount, checkNodeCount } from "../../core/study-limits.ts";
import { lineOf, type Step } from "../../core/tree.ts";
import type { Game } from "../../games/game.ts";
import { go, handicapSquares } from "../../games/go.ts";
import { fitsShape, startOf } from "../../games/lookup.ts";
import { STONES } from "../../rules/stones/grid.ts";
import type { ReadContext } from "../format.ts";
import { cuttingAt } from "../plumbing/cuts.ts";
import { internMove } from "../plumbing/intern.ts";
import { standingOf, stoneMove, turnGivenBack } from "./play.ts";

export interface RecordedMove extends Pick<Step, "comment" | "marks" | "extras"> {
  /** If absent, the side whose turn it is. */
  readonly side?: Side;
  /** Null for a pass. */
  readonly square: Square | null;
}

export interface StoneRecord {
  readonly game: Game;
  /** The position before the first move. That move's side overrules its turn. */
  readonly start: Position;
  readonly title?: string;
  /** Those with no value are left out. */
  readonly headers: readonly (readonly [name: string, value: string | undefined])[];
  readonly root?: Step;
  /** Each move with its line. It is parsed when its turn comes, so that the moves before a fault can be kept. */
  readonly moves: readonly { readonly line: number; readonly parse: () => RecordedMove }[];
}

/** Reads the games of a file. `parse` is given each of the sources in turn, with a `note` that names its game. */
export async function readRecords<Source>(
  sources: Iterable<Source>,
  parse: (source: Source, note: Note) => StoneRecord,
  context: ReadContext,
): Promise<Chapter[]> {
  const all: Source[] = [];
  for (const source of sources) checkChapterCount(all.push(source));
  const chapters: Chapter[] = [];
  for (const [index, source] of all.entries()) {
    const place = all.length > 1 ? { game: index + 1 } : {};
    const record = orProblem(context.problem, place, () => parse(source, (text) => context.note(placed(text, place))));
    const progress = (part: number): Promise<void> => context.progress((index + part) / all.length);
    if (record) chapters.push(await play(record, place, { ...context, progress }));
  }
  return chapters;
}

async function play(record: StoneRecord, where: Place, context: ReadContext): Promise<Chapter> {
  const { note, progress } = context;
  const { game, moves, title = "" } = record;
  checkNodeCount(moves.length);
  let { start } = record;
  let standing = standingOf(start, game);
  const steps: Step[] = [];
  const root: Step = { ...record.root };
  const cutShort = cuttingAt(context, () => steps.at(-1) ?? root);
  for (const [index, { line, parse }] of moves.entries()) {
    if (index % 1024 === 0) await progress(index / moves.length);
    const place = { game: where.game, line, move: index + 1 };
    const parsed = orProblem(cutShort, place, parse);
    if (!parsed) break;
    const { side, square, ...notes } = parsed;
    if (side === opponent(standing.position.turn)) {
      const step = turnGivenBack(standing, game);
      if (index === 0 && step.setup) start = step.setup;
      else steps.push(step);
      standing = step.setup ? standingOf(step.setup, game) : standing.after([]);
    }
    const move = internMove(stoneMove(standing, square, (text) => note(placed(text, place))));
    steps.push({ move, ...notes });
    standing = standing.after(move);
  }
  const headers = record.headers.flatMap(([name, value]): Header[] => (value?.trim() ? [[name, value.trim()]] : []));
  return chapterOf(start, { title, game: game.name, headers, root: lineOf(steps, root) });
}

/** The square in a column and a row, both from 0 at the top left. `written` is the move's text, for the refusal. */
export function squareAt(shape: Shape, column: number, row: number, written: string): Square {
  const { files, ranks } = extentOf(shape);
  if (column >= 0 && column < files && row >= 0 && row < ranks) return row * files + column;
  throw new TabiyaError(`${quote(written)} is off the ${describeShape(shape)} board`);
}

export function goBoard(size = "19"): Position {
  const shape = [Number(size), Number(size)];
  if (/^\s*[1-9]\d*\s*$/.test(size) && fitsShape(go, shape)) return emptyPosition(shape, startOf(go).styles);
  throw new TabiyaError(`the size of the board is ${quote(size)}, but go is played on 1 to 52 lines`);
}

/** A board with a handicap placed as Korean servers do: a third stone goes in the upper left, not the lower right. */
export function withKoreanHandicap(board: Position, stones: number): Position {
  if (stones < 2) return board;
  const size = extentOf(board.shape).files;
  if (stones > (size % 2 === 1 ? 9 : 4) || size < 7) {
    throw new TabiyaError(`a handicap of ${stones} has no fixed points on a ${describeShape(board.shape)} board`);
  }
  const squares = stones === 3 ? handicapSquares(size, 4).toSpliced(2, 1) : handicapSquares(size, stones);
  return changePosition(board, { board: squares.map((square) => [square, STONES.first]), turn: "second" });
}
