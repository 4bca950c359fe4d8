// Generates the legal moves that give check, for a mate search. It finds the squares from which each kind would check,
// and then looks only at the pieces that could reach one, or that could discover a check.

import { MAY_DISCOVER, subtreeSizeOf } from "./attack-tables.ts";
import { checkerAfter, isInCheck, mightCheck } from "./attacks.ts";
import {
  BOTH,
  CASTLING,
  DROP,
  MOST_SQUARES,
  moveTypeOf,
  NO_SQUARE,
  packMove,
  pieceOf,
  SQUARE_MASK,
  toOf,
} from "./codes.ts";
import type { Engine } from "./engine.ts";
import { addLegalMoves, addPieceMoves, hasOnFile, withoutDropMates } from "./generate.ts";
import { MAY_PROMOTE } from "./move-tables.ts";
import { addCastlings, addEnPassants } from "./special-moves.ts";
import { ONE_PER_FILE, type Tables } from "./tables.ts";

/** Working space: the squares of the mover's pieces, and the empty squares from which something would check. */
const pieceSquares = new Int32Array(MOST_SQUARES);
const dropSquares = new Int32Array(MOST_SQUARES);

/** Writes the legal checks into `out` from `start`, and returns where they end. */
export function addLegalChecks(engine: Engine, out: Int32Array, start: number): number {
  const { board, marks, turn, tables } = engine;
  const { kindBits, checkMasks, squares } = tables;
  const enemy = turn ^ BOTH;
  if (tables.isVariant || tables.hasHoppers || engine.kingCount[enemy] !== 1)
    return addChecksByTrial(engine, out, start);
  const dropSquareCount = markCheckSquares(engine);
  const origins = checkOriginsOf(tables, turn, engine.king[enemy]!);
  const row = (turn * squares + engine.king[enemy]!) * squares;
  const mustEvade = isInCheck(engine, turn);
  const pieceCount = engine.occupancy.list(turn, pieceSquares);
  let end = start;
  for (let at = 0; at < pieceCount; at++) {
    const from = pieceSquares[at]!;
    const piece = board[from]!;
    // A position can be set up with the enemy in check already.
    if (marks[from]! & kindBits[piece]!) return addChecksByTrial(engine, out, start);
    const discovers = marks[from]! & MAY_DISCOVER;
    if (!discovers && !(origins[from]! & kindBits[piece]!)) continue;
    const isOnLine = checkMasks[row + from]! & MAY_DISCOVER;
    const last = addPieceMoves(engine, from, out, end);
    for (let index = end; index < last; index++) {
      const move = out[index]!;
      if (!(marks[toOf(move)]! & kindBits[pieceOf(move)]!)) {
        // A piece can also check by backing away along a line that it was itself blocking, as when it promotes.
        const isInDoubt = discovers || (isOnLine && checkMasks[row + toOf(move)]! & kindBits[pieceOf(move)]!);
        if (!isInDoubt || checkerAfter(engine, move, enemy) === NO_SQUARE) continue;
      }
      if ((mustEvade || mightCheck(engine, move, turn)) && checkerAfter(engine, move, turn) !== NO_SQUARE) continue;
      out[end++] = move;
    }
  }
  end = addDropChecks(engine, dropSquareCount, mustEvade, out, end);
  if (engine.castlingRights === 0 && engine.epSquare === NO_SQUARE) return end;
  return keepChecks(engine, out, end, addEnPassants(engine, out, addCastlings(engine, out, end)));
}

/**
 * Fills `engine.marks` with the bits of the kinds that would check from each square, and with MAY_DISCOVER where a piece
 * shields the king from one of the mover's. Lists the empty ones in `dropSquares`, and returns how many they are.
 */
function markCheckSquares({ board, marks, tables, turn, king }: Engine): number {
  const { nodes, attackers, kindBits } = tables;
  let count = 0;
  marks.fill(0);
  let index = tables.firstNode[turn * tables.squares + king[turn ^ BOTH]!]!;
  for (let node = nodes[index]!; node !== 0; node = nodes[index]!) {
    const square = node & SQUARE_MASK;
    const isEmpty = board[square] === 0;
    if (isEmpty && marks[square] === 0 && attackers[index] !== 0) dropSquares[count++] = square;
    marks[square]! |= attackers[index]!;
    const end = index + (isEmpty ? 1 : subtreeSizeOf(node));
    for (let next = index + 1; next < end && board[square]! & turn; ) {
      const behind = board[nodes[next]! & SQUARE_MASK]!;
      if (behind & turn && attackers[next]! & kindBits[behind]!) marks[square]! |= MAY_DISCOVER;
      next += behind === 0 ? 1 : subtreeSizeOf(nodes[next]!);
    }
    index = end;
  }
  return count;
}

/** By square: the bits of the kinds that could move from there and check `king`, if nothing were in the way. */
function checkOriginsOf(tables: Tables, side: number, king: number): Int32Array {
  const row = side * tables.squares + king;
  tables.checkOrigins[row] ??= findCheckOrigins(tables, side, king);
  return tables.checkOrigins[row];
}

function findCheckOrigins(tables: Tables, side: number, king: number): Int32Array {
  const { squares, steps, firstStep, kindBits, checkMasks, promotions, kinds } = tables;
  const origins = new Int32Array(squares);
  const first = (side * squares + king) * squares;
  for (let piece = side; piece < kinds.length; piece += 4) {
    const promoted = promotions[piece]!.reduce((bits, choice) => bits | kindBits[choice]!, 0);
    for (let from = 0; from < squares; from++) {
      for (let index = firstStep[piece * squares + from]!; steps[index] !== 0; index++) {
        const arrivals = kindBits[piece]! | (steps[index]! & MAY_PROMOTE ? promoted : 0);
        if (checkMasks[first + (steps[index]! & SQUARE_MASK)]! & arrivals) origins[from]! |= kindBits[piece]!;
      }
    }
  }
  return origins;
}

function addDropChecks(engine: Engine, count: number, mustEvade: boolean, out: Int32Array, start: number): number {
  const { marks, tables, turn } = engine;
  const droppable = tables.droppable[turn]!;
  let end = start;
  for (let index = 0; index < droppable.length; index++) {
    const piece = droppable[index]!;
    if (engine.hands[piece] === 0) continue;
    for (let at = 0; at < count; at++) {
      const to = dropSquares[at]!;
      if (!(marks[to]! & tables.kindBits[piece]!) || !tables.canDrop[piece * tables.squares + to]) continue;
      if (tables.traits[piece]! & ONE_PER_FILE && hasOnFile(engine, piece, to % tables.files)) continue;
      const drop = packMove(0, to, piece, DROP);
      if (!mustEvade || checkerAfter(engine, drop, turn) === NO_SQUARE) out[end++] = drop;
    }
  }
  // Testing for drop mates overwrites `engine.marks`, so it comes last.
  return withoutDropMates(engine, out, start, end);
}

/** For ordering moves: it overlooks a check by castling. */
export const givesCheck = (engine: Engine, move: number): boolean =>
  moveTypeOf(move) !== CASTLING &&
  mightCheck(engine, move, engine.turn ^ BOTH) &&
  checkerAfter(engine, move, engine.turn ^ BOTH) !== NO_SQUARE;

const addChecksByTrial = (engine: Engine, out: Int32Array, start: number): number =>
  keepChecks(engine, out, start, addLegalMoves(engine, out, start));

/** Filters legal moves in place. */
function keepChecks(engine: Engine, out: Int32Array, start: number, last: number): number {
  let end = start;
  for (let index = start; index < last; index++) {
    const move = out[index]!;
    if (moveTypeOf(move) === CASTLING || engine.tables.isVariant) {
      engine.make(move);
      if (isInCheck(engine, engine.turn)) out[end++] = move;
      engine.unmake(move);
    } else if (checkerAfter(engine, move, engine.turn ^ BOTH) !== NO_SQUARE) out[end++] = move;
  }
  return end;
}
