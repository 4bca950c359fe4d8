// Legal move generation. Each `add…` function writes moves into `out` from `start`, and returns where they end.
// Checks and pins are found first, so only the moves that they put in doubt are tested on the board.
// docs/performance.md has the measurements.
import { attackerOf, checkerAfter, EVASION, isInCheck, markChecksAndPins, SCREEN } from "./attacks.ts";
import { BOTH, DROP, MOST_SQUARES, NO_SQUARE, NORMAL, packMove, pieceOf, SQUARE_MASK, toOf } from "./codes.ts";
import type { Engine } from "./engine.ts";
import { CAPTURES, HOPS, MAY_PROMOTE, MOVES, MUST_PROMOTE, SKIP_SHIFT } from "./move-tables.ts";
import { addCastlings, addEnPassants } from "./special-moves.ts";
import { MOVES_UNLIKE_ATTACKS, NO_DROP_MATE, ONE_PER_FILE, OVERLAPS, ROYAL } from "./tables.ts";

/** Working space: the squares of the mover's pieces, and those that are marked EVASION. */
const pieceSquares = new Int32Array(MOST_SQUARES);
const evasionSquares = new Int32Array(MOST_SQUARES);

export function addLegalMoves(engine: Engine, out: Int32Array, start: number): number {
  const { marks, turn, tables, variant } = engine;
  if (variant !== undefined) return variant.addLegalMoves(out, start);
  const kings = engine.kingCount[turn]!;
  const king = kings === 1 ? engine.king[turn]! : NO_SQUARE;
  const checks = kings === 1 ? markChecksAndPins(engine, king, turn ^ BOTH) : 0;
  const testAll = kings > 1 || checks > 1 || (tables.hasHoppers && isInCheck(engine, turn));
  const mustFilter = kings !== 0 && (testAll || checks !== 0 || tables.hasHoppers);
  const evasionCount = checks === 0 ? 0 : listEvasionSquares(engine);
  const pieceCount = engine.occupancy.list(turn, pieceSquares);

  let end = start;
  for (let index = 0; index < pieceCount; index++) {
    const from = pieceSquares[index]!;
    if (from === king) {
      end = addFlights(engine, out, end, turn);
      continue;
    }
    if (checks !== 0 && !mightEvade(engine, from, evasionCount)) continue;
    const first = end;
    end = addPieceMoves(engine, from, out, first);
    if (mustFilter || (kings === 1 && marks[from] !== 0)) {
      end = keepLegal(engine, out, first, end, checks !== 0, testAll || marks[from] !== 0);
    }
  }
  if (engine.castlingRights !== 0) end = addCastlings(engine, out, end);
  if (engine.epSquare !== NO_SQUARE) end = addEnPassants(engine, out, end);

  const droppable = tables.droppable[turn]!;
  const firstDrop = end;
  let mayMate = false;
  for (let index = 0; index < droppable.length; index++) {
    const piece = droppable[index]!;
    if (engine.hands[piece] === 0) continue;
    end = checks === 0 ? addDrops(engine, piece, out, end) : addInterpositions(engine, piece, evasionCount, out, end);
    mayMate ||= (tables.traits[piece]! & NO_DROP_MATE) !== 0;
  }
  if (mustFilter) end = keepLegal(engine, out, firstDrop, end, checks !== 0, testAll);
  return mayMate ? withoutDropMates(engine, out, firstDrop, end) : end;
}

/** The pseudo-legal moves of the piece on `from`: they may leave its king in check. No move captures a king. */
export function addPieceMoves(
  { board, tables, variant }: Engine,
  from: number,
  out: Int32Array,
  start: number,
): number {
  if (variant !== undefined) return variant.addPieceMoves(from, out, start);
  const { steps, traits } = tables;
  const piece = board[from]!;
  const side = piece & BOTH;
  let end = start;
  let index = tables.firstStep[piece * tables.squares + from]!;
  for (let step = steps[index]!; step !== 0; step = steps[index]!) {
    let target = board[step & SQUARE_MASK]!;
    if (target === 0) {
      index++;
      if (!(step & MOVES)) continue;
    } else {
      let next = index + 1;
      index += step >> SKIP_SHIFT;
      if (step & HOPS) {
        while (next < index && board[steps[next]! & SQUARE_MASK] === 0) next++;
        if (next === index) continue;
        step = steps[next]!;
        target = board[step & SQUARE_MASK]!;
      }
      if (target & side || !(step & CAPTURES) || traits[target]! & ROYAL) continue;
    }
    if (!(step & MUST_PROMOTE)) out[end++] = packMove(from, step & SQUARE_MASK, piece, NORMAL);
    if (step & MAY_PROMOTE) {
      const choices = tables.promotions[piece]!;
      for (let choice = 0; choice < choices.length; choice++) {
        out[end++] = packMove(from, step & SQUARE_MASK, choices[choice]!, NORMAL);
      }
    }
  }
  return traits[piece]! & OVERLAPS ? withoutDuplicates(out, start, end) : end;
}

/** The legal moves of a side's only king, other than castling. It stops once it has found `most` of them. */
export function addFlights(engine: Engine, out: Int32Array, start: number, side: number, most = MOST_SQUARES): number {
  const { board } = engine;
  const from = engine.king[side]!;
  const king = board[from]!;
  const last = addPieceMoves(engine, from, out, start);
  let end = start;
  // The king is lifted, since it cannot shelter behind itself.
  board[from] = 0;
  for (let index = start; index < last && end - start < most; index++)
    if (attackerOf(engine, toOf(out[index]!), side ^ BOTH) === NO_SQUARE) out[end++] = out[index]!;
  board[from] = king;
  return end;
}

/** A quick test that this is no mate: a king's move meets most checks. It uses `out` from `free` on as scratch space. */
export const hasFlight = (engine: Engine, out: Int32Array, free: number): boolean =>
  engine.kingCount[engine.turn] === 1 &&
  !engine.tables.isVariant &&
  addFlights(engine, out, free, engine.turn, 1) > free;

export function withoutDuplicates(out: Int32Array, start: number, end: number): number {
  let kept = start;
  for (let index = start; index < end; index++) {
    if (out.indexOf(out[index]!, start) >= kept) out[kept++] = out[index]!;
  }
  return kept;
}

export function hasOnFile({ board, tables }: Engine, piece: number, file: number): boolean {
  for (let square = file; square < board.length; square += tables.files) if (board[square] === piece) return true;
  return false;
}

function addDrops(engine: Engine, piece: number, out: Int32Array, start: number): number {
  const { board } = engine;
  const { files, squares, canDrop, traits } = engine.tables;
  let end = start;
  for (let file = 0; file < files; file++) {
    if (traits[piece]! & ONE_PER_FILE && hasOnFile(engine, piece, file)) continue;
    for (let to = file; to < squares; to += files) {
      if (board[to] === 0 && canDrop[piece * squares + to] !== 0) out[end++] = packMove(0, to, piece, DROP);
    }
  }
  return end;
}

/** Fills `evasionSquares`, and returns how many they are. */
function listEvasionSquares({ marks }: Engine): number {
  let count = 0;
  for (let to = 0; to < marks.length; to++) if (marks[to]! & EVASION) evasionSquares[count++] = to;
  return count;
}

/** False if the piece on `from` could reach none of the `count` evasion squares, even on an empty board. */
function mightEvade({ board, tables, turn }: Engine, from: number, count: number): boolean {
  const { checkMasks, squares, kindBits, traits } = tables;
  const piece = board[from]!;
  let kinds = 0;
  for (let index = 0; index < count; index++)
    kinds |= checkMasks[(turn * squares + evasionSquares[index]!) * squares + from]!;
  return (kinds & kindBits[piece]!) !== 0 || (traits[piece]! & MOVES_UNLIKE_ATTACKS) !== 0;
}

function addInterpositions(engine: Engine, piece: number, count: number, out: Int32Array, start: number): number {
  const { files, squares, canDrop, traits } = engine.tables;
  let end = start;
  for (let index = 0; index < count; index++) {
    const to = evasionSquares[index]!;
    if (engine.board[to] !== 0 || canDrop[piece * squares + to] === 0) continue;
    if (!(traits[piece]! & ONE_PER_FILE && hasOnFile(engine, piece, to % files)))
      out[end++] = packMove(0, to, piece, DROP);
  }
  return end;
}

/** Filters moves in place. `mustEvade` keeps only those to EVASION squares, and `mustTest` tests each on the board. */
function keepLegal(
  engine: Engine,
  out: Int32Array,
  start: number,
  end: number,
  mustEvade: boolean,
  mustTest: boolean,
): number {
  let kept = start;
  for (let index = start; index < end; index++) {
    const move = out[index]!;
    const mark = engine.marks[toOf(move)]!;
    if (mustEvade && !(mark & EVASION)) continue;
    if ((mustTest || mark & SCREEN) && checkerAfter(engine, move, engine.turn) !== NO_SQUARE) continue;
    out[kept++] = move;
  }
  return kept;
}

export function withoutDropMates(engine: Engine, out: Int32Array, start: number, end: number): number {
  let kept = start;
  for (let index = start; index < end; index++) {
    const move = out[index]!;
    if (!isIllegalDropMate(engine, move, out, end)) out[kept++] = move;
  }
  return kept;
}

/** Whether a drop mates with a piece that may not, as shogi's pawn. It uses `out` from `free` on as scratch space. */
export function isIllegalDropMate(engine: Engine, drop: number, out: Int32Array, free: number): boolean {
  const { board, tables, turn } = engine;
  const { steps, traits } = tables;
  if (!(traits[pieceOf(drop)]! & NO_DROP_MATE)) return false;
  let index = tables.firstStep[pieceOf(drop) * tables.squares + toOf(drop)]!;
  while (steps[index] !== 0 && !(traits[board[steps[index]! & SQUARE_MASK]!]! & ROYAL)) index++;
  if (steps[index] === 0) return false;
  engine.make(drop);
  const mates =
    isInCheck(engine, turn ^ BOTH) && !hasFlight(engine, out, free) && addLegalMoves(engine, out, free) === free;
  engine.unmake(drop);
  return mates;
}

/** Perft with bulk counting: the moves of the last ply are counted, not made. */
export function perft(engine: Engine, depth: number): number {
  return depth === 0 ? 1 : countLines(engine, depth, new Int32Array(depth * engine.tables.moveListSize), 0);
}

function countLines(engine: Engine, depth: number, moves: Int32Array, start: number): number {
  const end = addLegalMoves(engine, moves, start);
  if (depth === 1) return end - start;
  let lines = 0;
  for (let index = start; index < end; index++) {
    const move = moves[index]!;
    engine.make(move);
    lines += countLines(engine, depth - 1, moves, end);
    engine.unmake(move);
  }
  return lines;
}
