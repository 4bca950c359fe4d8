// A xiangqi record as a tree of written moves, and the playing of it. XQF, DhtmlXQ and text records are read into this.

import { type Note, type Place, placed, TabiyaError } from "../../core/error.ts";
import type { Move } from "../../core/move.ts";
import { ownerOf } from "../../core/piece.ts";
import { changePosition, emptyPosition, type Position, pieceAt, toggleTurn } from "../../core/position.ts";
import { orProblem } from "../../core/reporting.ts";
import { cellOfSquare, type Square } from "../../core/shape.ts";
import type { Chapter } from "../../core/study.ts";
import { appended, type Node } from "../../core/tree.ts";
import { startOf } from "../../games/lookup.ts";
import { refereeFor } from "../../games/referee.ts";
import { xiangqi } from "../../games/xiangqi.ts";
import type { Standing } from "../../rules/standing.ts";
import type { ReadContext } from "../format.ts";
import { cuttingAt } from "../plumbing/cuts.ts";
import { internMove } from "../plumbing/intern.ts";

/** A column from the left and a row from the top, both from 0, with Red at the bottom. */
export type Point = readonly [column: number, row: number];

export interface WrittenNode {
  /** Two points, a move in words, or the fault that is in its place. The root has none. */
  readonly move?: readonly [from: Point, to: Point] | string | TabiyaError;
  readonly line?: number;
  comment?: string;
  glyphs?: readonly number[];
  children: WrittenNode[];
}

const { shape, styles } = startOf(xiangqi);

/** The order in which XQF and DhtmlXQ list a side's pieces. */
const PIECES = [..."RHEA", "G^", ..."AEHRCCPPPPP"];

export const isOnBoard = ([column, row]: Point): boolean => column >= 0 && column < 9 && row >= 0 && row < 10;

const squareOf = ([column, row]: Point): Square => row * 9 + column;

/** The position with Red's 16 pieces on the first points, and Black's on the rest. A piece off the board is captured. */
export function positionOfPoints(points: readonly Point[]): Position {
  const board = new Map<Square, string>();
  for (const [index, point] of points.entries()) {
    if (!isOnBoard(point)) continue;
    const [square, piece = ""] = [squareOf(point), PIECES[index % 16]];
    if (board.has(square)) throw new TabiyaError(`the start has two pieces on ${cellOfSquare(shape, square)}`);
    board.set(square, index < 16 ? piece : piece.toLowerCase());
  }
  return changePosition(emptyPosition(shape, styles), { board: [...board] });
}

function standingOf(chapter: Pick<Chapter, "start" | "counters">): Standing {
  const standing = refereeFor(chapter.start, { ...chapter, game: xiangqi.name });
  if (!standing) throw new TabiyaError("the position is not one of xiangqi");
  return standing;
}

/** Whether a move is one of the side that is not to move. Only a move between two points can tell. */
function isOutOfTurn(position: Position, { move }: WrittenNode): boolean {
  const piece = Array.isArray(move) && isOnBoard(move[0]) && pieceAt(position, squareOf(move[0]));
  return Boolean(piece && ownerOf(piece) !== position.turn);
}

/** The chapter with the moves of `root`. A first move between two points overrules the start's turn. */
export async function withMoves(
  chapter: Chapter,
  root: WrittenNode,
  where: Place,
  context: ReadContext,
): Promise<Chapter> {
  const [first] = root.children;
  const start = first && isOutOfTurn(chapter.start, first) ? toggleTurn(chapter.start) : chapter.start;
  const top = { ...(root.comment && { comment: root.comment }), children: [] as Node[] };
  const opening = standingOf({ ...chapter, start });
  const pending = root.children.map((node) => ({ node, parent: top, standing: opening, ply: 1 })).reverse();
  for (let count = 1, next = pending.pop(); next; count++, next = pending.pop()) {
    if (count % 1024 === 0) await context.progress(0);
    const { node, ply } = next;
    let { parent, standing } = next;
    const place = { game: where.game, line: node.line, move: ply };
    const note: Note = (text) => context.note(placed(text, place));
    const setup = isOutOfTurn(standing.position, node) && toggleTurn(standing.position);
    if (setup) standing = standingOf({ start: setup });
    const move = orProblem(
      cuttingAt(context, () => parent),
      place,
      () => internMove(moveOf(standing, node, note)),
    );
    if (!move) continue;
    if (setup) {
      note("one side moves twice, so a set-up gives it the turn back.");
      const step = { setup, children: [] };
      parent.children = appended(parent.children, step);
      parent = step;
    }
    const played = {
      move,
      ...(node.comment && { comment: node.comment }),
      ...(node.glyphs && { glyphs: node.glyphs }),
      children: [],
    };
    parent.children = appended(parent.children, played);
    const after = standing.after(move);
    for (const child of node.children.toReversed())
      pending.push({ node: child, parent: played, standing: after, ply: ply + 1 });
  }
  return { ...chapter, game: xiangqi.name, start, root: top };
}

/** A foul between two points is kept, with a note, if it could be made on a real board. */
function moveOf(standing: Standing, { move = "" }: WrittenNode, note: Note): Move {
  if (move instanceof TabiyaError) throw move;
  if (typeof move === "string") return standing.read(move);
  if (!move.every(isOnBoard)) throw new TabiyaError("the move goes off the board");
  const gesture = { from: squareOf(move[0]), to: squareOf(move[1]) };
  const [legal] = standing.movesFor(gesture);
  if (legal) return legal.move;
  const [piece, taken] = [pieceAt(standing.position, gesture.from), pieceAt(standing.position, gesture.to)];
  const [from, to] = [cellOfSquare(shape, gesture.from), cellOfSquare(shape, gesture.to)];
  if (!piece) throw new TabiyaError(`${from}-${to} cannot be played: ${from} is empty`);
  if (taken && ownerOf(taken) === ownerOf(piece))
    throw new TabiyaError(`${from}-${to} cannot be played: ${to} holds the mover's own piece`);
  const foul = standing.force(gesture);
  const verdict = standing.judge(foul);
  if (!verdict.legal) note(`${from}-${to} is kept, though it is not legal: ${verdict.reason}.`);
  return foul;
}

/** A line of play in a format that lists its variations one by one, each with the line that it leaves. */
export interface Branch {
  readonly parent?: Branch;
  /** How many plies come before its first move. */
  readonly lead: number;
  /** The node that it hangs from, and then its moves. */
  readonly nodes: WrittenNode[];
}

/** The node after so many plies, along a branch and the lines that lead to it. */
export function nodeAfter(branch: Branch, plies: number): WrittenNode | undefined {
  let line = branch;
  while (line.parent && plies < line.lead) line = line.parent;
  return line.nodes[plies - line.lead];
}

export function extend({ nodes }: Branch, node: WrittenNode): void {
  const last = nodes.at(-1);
  if (last) last.children = appended(last.children, node);
  nodes.push(node);
}
