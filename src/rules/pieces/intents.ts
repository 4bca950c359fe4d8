// Builds and tests intents. An intent is a packed engine move that a player or a record means, legal or not.
import type { Piece } from "../../core/piece.ts";
import type { Square } from "../../core/shape.ts";
import { checkerAfter } from "../engine/attacks.ts";
import {
  BOTH,
  CASTLING,
  DROP,
  EN_PASSANT,
  fromOf,
  moveTypeOf,
  NO_SQUARE,
  NORMAL,
  packMove,
  pieceOf,
  toOf,
} from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import { addLegalMoves, addPieceMoves } from "../engine/generate.ts";
import { mustChangeBetween, promotesBetween } from "../engine/kinds.ts";
import { enPassantFrom } from "../engine/special-moves.ts";
import { armyOf } from "../engine/tables.ts";
import type { Gesture } from "../standing.ts";
import { castlingRook, rooksOnWing } from "./castling.ts";
import { codeOn, kindOn } from "./lookup.ts";

export function legalMoves(engine: Engine): number[] {
  const moves: number[] = [];
  const end = addLegalMoves(engine, engine.scratch, 0);
  for (let index = 0; index < end; index++) moves.push(engine.scratch[index] ?? 0);
  return moves;
}

export const hasLegalMove = (engine: Engine): boolean =>
  kingCanMove(engine) || addLegalMoves(engine, engine.scratch, 0) > 0;

/** A shortcut past generating every move, since the king can step out of most checks. False in any variant. */
function kingCanMove(engine: Engine): boolean {
  if (engine.tables.isVariant || engine.kingCount[engine.turn] !== 1) return false;
  const end = addPieceMoves(engine, engine.king[engine.turn] ?? 0, engine.scratch, 0);
  for (let index = 0; index < end; index++) if (isSafe(engine, engine.scratch[index] ?? 0)) return true;
  return false;
}

/** The pseudo-legal moves from one square to another: one for each choice of promotion. */
export function movesBetween(engine: Engine, from: Square, to: Square): number[] {
  const moves: number[] = [];
  const end = addPieceMoves(engine, from, engine.scratch, 0);
  for (let index = 0; index < end; index++) {
    const move = engine.scratch[index] ?? 0;
    if (toOf(move) === to) moves.push(move);
  }
  const enPassant = enPassantBetween(engine, from, to);
  if (enPassant) moves.push(enPassant);
  return moves;
}

function enPassantBetween(engine: Engine, from: Square, to: Square): number | undefined {
  if (to !== engine.epSquare) return undefined;
  const move = enPassantFrom(engine, from < engine.behind(to, engine.turn) ? -1 : 1);
  return move !== 0 && fromOf(move) === from ? move : undefined;
}

const isSafe = (engine: Engine, move: number): boolean => checkerAfter(engine, move, engine.turn) === NO_SQUARE;

export function isLegal(engine: Engine, intent: number): boolean {
  if (moveTypeOf(intent) === DROP || moveTypeOf(intent) === CASTLING || engine.tables.isVariant) {
    return legalMoves(engine).includes(intent);
  }
  const from = fromOf(intent);
  if ((codeOn(engine, from) & BOTH) !== engine.turn) return false;
  if (moveTypeOf(intent) === EN_PASSANT)
    return intent === enPassantBetween(engine, from, toOf(intent)) && isSafe(engine, intent);
  const end = addPieceMoves(engine, from, engine.scratch, 0);
  for (let index = 0; index < end; index++) if (engine.scratch[index] === intent) return isSafe(engine, intent);
  return false;
}

/** The intent to move a piece between two squares. It is en passant if that is how the piece would get there. */
export function boardMove(engine: Engine, from: Square, to: Square, arriving = codeOn(engine, from)): number {
  return packMove(from, to, arriving, enPassantBetween(engine, from, to) ? EN_PASSANT : NORMAL);
}

export const dropMove = (piece: number, to: Square): number => packMove(0, to, piece, DROP);

export const castlingMove = (engine: Engine, king: Square, rook: Square): number =>
  packMove(king, rook, codeOn(engine, king), CASTLING);

/** The castling that is meant if a king is put on its own rook, or moved two or more files to its castled square. */
export function castlingBetween(engine: Engine, from: Square, to: Square): number | undefined {
  const wing = to < from ? -1 : 1;
  if (rooksOnWing(engine, from, wing).includes(to)) return castlingMove(engine, from, to);
  const rook = [-1, 1]
    .map((either) => castlingRook(engine, from, either))
    .find((square) => square !== undefined && engine.kingLanding(from, square) === to);
  return rook !== undefined && Math.abs(to - from) > 1 ? castlingMove(engine, from, rook) : undefined;
}

/** The square that a player drags the piece to. For castling that could pass for a step, as in Chess960, it is the rook's. */
export function targetOf(engine: Engine, move: number): Square {
  if (moveTypeOf(move) !== CASTLING) return toOf(move);
  const fromAnyFile = armyOf(engine.tables, engine.turn).rules.castling?.from === undefined;
  const landing = engine.kingLanding(fromOf(move), toOf(move));
  return fromAnyFile || Math.abs(landing - fromOf(move)) < 2 ? toOf(move) : landing;
}

/** The code of the piece on arrival: its first promotion if it has to promote on `to`, and otherwise its own. */
export function withForcedPromotion(engine: Engine, from: Square, to: Square): number {
  const code = codeOn(engine, from);
  const kind = kindOn(engine, from);
  const waits = kind?.rules.promotion?.onCapture && codeOn(engine, to) === 0;
  const stuck = kind && !waits && promotesBetween(kind, from, to) && mustChangeBetween(kind, from, to);
  if (!stuck) return code;
  // Where promotion is limited, the first choice may not be open.
  const [open] = engine.tables.isVariant ? movesBetween(engine, from, to) : [];
  return (open !== undefined && pieceOf(open)) || engine.tables.promotions[code]?.[0] || code;
}

export function intentOf(engine: Engine, { from, to, promotion }: Gesture, piece: Piece): number {
  const { codeOf } = engine.tables;
  if (from === null) return dropMove(codeOf(promotion ?? piece), to);
  const arriving = promotion === undefined ? withForcedPromotion(engine, from, to) : codeOf(promotion);
  return castlingBetween(engine, from, to) ?? boardMove(engine, from, to, arriving);
}

export function gestureOf(engine: Engine, intent: number): Gesture {
  const [from, to] = [fromOf(intent), toOf(intent)];
  const piece = engine.tables.kinds[pieceOf(intent)]?.piece;
  if (moveTypeOf(intent) === DROP)
    return piece?.startsWith("+")
      ? { from: null, to, piece: piece.slice(1), promotion: piece }
      : { from: null, to, piece };
  return moveTypeOf(intent) === CASTLING || pieceOf(intent) === codeOn(engine, from)
    ? { from, to }
    : { from, to, promotion: piece };
}
