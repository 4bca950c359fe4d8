// Castling and en passant.
import { attackerOf, checkerAfter } from "./attacks.ts";
import { BOTH, CASTLING, EN_PASSANT, FIRST, NOWHERE, pack } from "./codes.ts";
import type { Engine } from "./engine.ts";
import { PASSES, rightsOf } from "./tables.ts";

export type Obstacle = "blocked" | "in check" | "crosses an attack" | "lands in check";

/** What keeps a king from castling with a rook of its own, their rights aside. */
export function obstacleToCastling(engine: Engine, king: number, rook: number): Obstacle | undefined {
  const { board } = engine;
  // The usual answer, found before the landings are worked out.
  for (let square = Math.min(king, rook) + 1; square < Math.max(king, rook); square++) {
    if (board[square] !== 0) return "blocked";
  }
  const kingTo = engine.kingLanding(king, rook);
  const rookTo = engine.rookLanding(king, rook);
  const last = Math.max(king, rook, kingTo, rookTo);
  for (let square = Math.min(king, rook, kingTo, rookTo); square <= last; square++) {
    if (board[square] !== 0 && square !== king && square !== rook) return "blocked";
  }
  const kingPiece = board[king]!;
  const rookPiece = board[rook]!;
  const enemy = (kingPiece & BOTH) ^ BOTH;
  if (attackerOf(engine, king, enemy) !== NOWHERE) return "in check";

  board[king] = board[rook] = 0;
  let obstacle: Obstacle | undefined = attackerOf(engine, kingTo, enemy) === NOWHERE ? undefined : "lands in check";
  for (let square = Math.min(king, kingTo) + 1; !obstacle && square < Math.max(king, kingTo); square++) {
    if (attackerOf(engine, square, enemy) !== NOWHERE) obstacle = "crosses an attack";
  }
  board[king] = kingPiece;
  board[rook] = rookPiece;
  return obstacle;
}

/** The square of the rook whose right is the lowest bit of `rights`. */
export function rookOfRight({ tables }: Engine, rights: number): number {
  const bit = 31 - Math.clz32(rights & -rights);
  return rights & rightsOf(FIRST) ? tables.squares - tables.files + bit : bit - 15;
}

export function addCastlings(engine: Engine, out: Int32Array, start: number): number {
  const king = engine.king[engine.turn]!;
  let end = start;
  for (let rights = engine.rights & rightsOf(engine.turn); rights !== 0; rights &= rights - 1) {
    const rook = rookOfRight(engine, rights);
    if (!obstacleToCastling(engine, king, rook)) out[end++] = pack(king, rook, engine.board[king]!, CASTLING);
  }
  return end;
}

/** The en passant capture by the pawn on one side (-1 or 1) of the victim, whether or not it is safe, or 0. */
export function enPassantFrom(engine: Engine, aside: number): number {
  const { board, passed, turn, tables } = engine;
  const file = (passed % tables.files) + aside;
  if (passed === NOWHERE || file < 0 || file >= tables.files) return 0;
  const from = engine.behind(passed, turn) + aside;
  const piece = board[from]!;
  return piece & turn && tables.traits[piece]! & PASSES ? pack(from, passed, piece, EN_PASSANT) : 0;
}

function safeEnPassant(engine: Engine, aside: number): number {
  const move = enPassantFrom(engine, aside);
  return move !== 0 && checkerAfter(engine, move, engine.turn) === NOWHERE ? move : 0;
}

export const canTakeEnPassant = (engine: Engine): boolean =>
  engine.passed !== NOWHERE && (safeEnPassant(engine, -1) !== 0 || safeEnPassant(engine, 1) !== 0);

export function addEnPassants(engine: Engine, out: Int32Array, start: number): number {
  let end = start;
  for (let aside = -1; aside <= 1; aside += 2) {
    const move = safeEnPassant(engine, aside);
    if (move !== 0) out[end++] = move;
  }
  return end;
}
