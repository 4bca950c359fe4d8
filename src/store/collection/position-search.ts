// Finds a position in a study's chapters, by any order of moves, and tallies what was played from it.

import { pieceOn } from "../../core/board.ts";
import { attempt, TabiyaError } from "../../core/error.ts";
import { arriving, isSquare, type Move } from "../../core/move.ts";
import { bare, type Piece, withAttributes } from "../../core/piece.ts";
import { type Position, piecesOf, sameHand, sameStyles } from "../../core/position.ts";
import { progressFor, type Supervision } from "../../core/reporting.ts";
import { type Square, sameShape, squareCount } from "../../core/shape.ts";
import { SIDES } from "../../core/side.ts";
import { type Chapter, positionAfter } from "../../core/study.ts";
import { type Node, nodesAlong, type Path, pathTo, type Trail, walk } from "../../core/tree.ts";
import { resultOf } from "../../formats/plumbing/result.ts";
import { hasDrops, numbersPairs, styleOf } from "../../games/lookup.ts";
import type { Script } from "../../rules/standing.ts";
import { letteredStep } from "../editor/lettering.ts";
import { type Moment, momentAfter } from "../editor/moment.ts";
import { PackedChapter } from "../packing/chapter.ts";
import { firstZeroIn, unpackTree } from "../packing/tree.ts";
import { rememberingLast } from "../remembering.ts";
import type { Match } from "./search.ts";

export interface Occurrence extends Match {
  readonly path: Path;
  /** The move that the chapter goes on with. */
  readonly next?: Move;
  /** A game's result says nothing about its variations. */
  readonly isOnMainLine: boolean;
}

/** A node that a walk has reached, and on how many squares its board differs from the one that is sought. */
interface Visit extends Trail {
  readonly differences: number;
}

/** Equal but for rights such as castling, which no reader sees, and for prisoners that cannot come back. */
function looksTheSame(a: Position, b: Position, game: string | null): boolean {
  const quiet = styleOf(a.styles)?.quietStates;
  const seen = (piece: Piece | null): Piece | null =>
    piece && (quiet ? bare(piece) : withAttributes(piece, { terminal: false }));
  return (
    a.turn === b.turn &&
    a.board.pieceCount === b.board.pieceCount &&
    piecesOf(a).every(([square, piece]) => {
      const other = pieceOn(b.board, square);
      return piece === other || seen(piece) === seen(other);
    }) &&
    (!hasDrops(a, game) || SIDES.every((side) => sameHand(a.hands[side], b.hands[side])))
  );
}

/** Counts the squares on which a board differs from the one that is sought. */
interface Gauge {
  /** How the count changes when a piece comes to an empty square. */
  readonly added: (square: Square, piece: Piece) => number;
  /** NaN for a position of another board or game. */
  readonly differencesOf: (position: Position) => number;
}

function gaugeOf(sought: Position): Gauge {
  const letters = Array.from({ length: squareCount(sought.shape) }, (_, square) => {
    const piece = pieceOn(sought.board, square);
    return piece && bare(piece);
  });
  const added = (square: Square, piece: Piece): number => {
    const letter = letters[square];
    if (!letter) return 1;
    // A single character is bare already, and `bare` is most of the time of a search.
    return letter === (piece.length === 1 ? piece : bare(piece)) ? -1 : 0;
  };
  const differencesOf = rememberingLast((position: Position): number =>
    sameShape(position.shape, sought.shape) && sameStyles(position.styles, sought.styles)
      ? piecesOf(position).reduce((sum, [square, piece]) => sum + added(square, piece), sought.board.pieceCount)
      : Number.NaN,
  );
  return { added, differencesOf };
}

/**
 * Makes a function that finds where a chapter first has the position, main line first. It plays no moves: a move's
 * actions are enough to keep count of the squares that differ, and only a node where none does is replayed to be sure.
 */
function finderOf(sought: Position): (chapter: Chapter, index: number) => Occurrence | undefined {
  const { added, differencesOf } = gaugeOf(sought);
  const after = (before: number, { move = [], setup }: Node): number => {
    let count = setup ? differencesOf(setup) : before;
    for (const step of move) {
      if (isSquare(step.from)) count -= added(step.from, step.piece);
      if (isSquare(step.to)) count += added(step.to, arriving(step));
    }
    return count;
  };

  const findIn = (root: Node, chapter: Chapter, chapterIndex: number): Occurrence | undefined => {
    const { start, game } = chapter;
    let found: Path | undefined;
    walk<Visit | undefined>(root, undefined, (node, parent, index) => {
      if (found) return parent;
      const visit = { differences: parent ? after(parent.differences, node) : differencesOf(start), parent, index };
      if (visit.differences !== 0) return visit;
      const path = pathTo(visit);
      const reached = attempt(() => positionAfter(start, nodesAlong(root, path)));
      if (!(reached instanceof TabiyaError) && looksTheSame(reached, sought, game)) found = path;
      return visit;
    });
    return found && occurrenceAt(root, found, chapter, chapterIndex);
  };

  return (chapter, index) => {
    if (!(chapter instanceof PackedChapter)) return findIn(chapter.root, chapter, index);
    // The same count is kept in the packed moves, so most chapters are never unpacked, and the others only as far as
    // the move after the position.
    const { moves } = chapter;
    const likely = firstZeroIn(moves, differencesOf(chapter.start), added);
    if (likely === undefined) return undefined;
    const early = findIn(unpackTree(moves, chapter.notes, likely + 2), chapter, index);
    return early?.next ? early : findIn(chapter.root, chapter, index);
  };
}

function occurrenceAt(root: Node, path: Path, chapter: Chapter, index: number): Occurrence {
  const nodes = nodesAlong(root, path);
  const isOnMainLine = path.every((child) => child === 0);
  const plies = nodes.filter(({ move }) => move).length;
  const why = reasonOf(chapter, plies, isOnMainLine);
  return { index, path, why, isOnMainLine, next: (nodes.at(-1) ?? root).children[0]?.move };
}

const reasonOf =
  ({ start, counters }: Chapter, plies: number, isOnMainLine: boolean) =>
  (): string => {
    if (plies === 0) return "At the start";
    const earlier = numbersPairs(start) ? Math.floor((plies - Number(start.turn === "first")) / 2) : plies - 1;
    return `After move ${(counters?.moveNumber ?? 1) + earlier}${isOnMainLine ? "" : ", in a variation"}`;
  };

export async function findPosition(
  chapters: readonly Chapter[],
  position: Position,
  supervision: Supervision = {},
): Promise<Occurrence[]> {
  const [find, progress] = [finderOf(position), progressFor(supervision)];
  const found: Occurrence[] = [];
  for (const [index, chapter] of chapters.entries()) {
    const occurrence = find(chapter, index);
    if (occurrence) found.push(occurrence);
    await progress(index / chapters.length);
  }
  return found;
}

/** A move that was played from the position, and how its games ended. */
export interface Continuation {
  readonly text: string;
  /** The chapters' indices. */
  readonly chapters: number[];
  readonly results: { first: number; draw: number; second: number };
}

/** The moves that were played at a moment, the commonest first. `open` is the chapter whose rules name them. */
export function continuationsOf(
  occurrences: readonly Occurrence[],
  chapters: readonly Chapter[],
  { moment, open, script }: { readonly moment: Moment; readonly open: Chapter; readonly script: Script },
): Continuation[] {
  const texts = new Map<string, string>();
  const tally = new Map<string, Continuation>();
  for (const { index, next, isOnMainLine } of occurrences) {
    if (!next) continue;
    const key = JSON.stringify(next);
    const text = texts.get(key) ?? letteredStep(momentAfter(moment, { move: next }, open), script);
    const continuation = tally.get(text) ?? { text, chapters: [], results: { first: 0, draw: 0, second: 0 } };
    texts.set(key, text);
    tally.set(text, continuation);
    continuation.chapters.push(index);
    const outcome = isOnMainLine && resultOf(chapters[index] as Chapter)?.outcome;
    if (outcome === "first" || outcome === "draw" || outcome === "second") continuation.results[outcome]++;
  }
  return [...tally.values()].sort((a, b) => b.chapters.length - a.chapters.length);
}
