// Writes SAN, or long algebraic on a board of one or three dimensions. Reads those, figurines, UCI and pairs of CELLs.
import { coordinatesOf, type Square } from "../../core/shape.ts";
import { BOTH, CASTLING, DROP, fromOf, moveTypeOf, PASS, pieceOf, toOf } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import { readSanFast } from "../engine/fast-san.ts";
import { type Kind, matchesLetter } from "../engine/kinds.ts";
import { armyOf } from "../engine/tables.ts";
import { castlingRook } from "../pieces/castling.ts";
import {
  boardMove,
  castlingBetween,
  castlingMove,
  dropMove,
  isLegal,
  movesBetween,
  withForcedPromotion,
} from "../pieces/intents.ts";
import { codeOn, kindNamed, kindOn, nameOfSquare, squaresOf } from "../pieces/lookup.ts";
import type { CheckStatus } from "../pieces/outcome.ts";
import { type AlgebraicMove, parseAlgebraic } from "./algebraic-syntax.ts";
import {
  isCapture,
  isPromotion,
  kindMoving,
  type MoveReader,
  type MoveWriter,
  noneReaches,
  promoted,
  type Reading,
} from "./shared.ts";

const letterOf = (kind: Kind | undefined): string => kind?.letter ?? "?";

export const checkSignOf = (status: CheckStatus): string => (status === "mate" ? "#" : status ? "+" : "");

export const writeAlgebraic: MoveWriter = (engine, intent, { checkStatus }) =>
  sanWithoutCheck(engine, intent) + checkSignOf(checkStatus);

/** The SAN that a move between two squares has if it is legal, promotes nothing and has no rival: `Nxe5`, `exd5`. */
export function plainSan(engine: Engine, from: Square, to: Square): string {
  const kind = kindOn(engine, from);
  const captures = codeOn(engine, to) !== 0;
  const mover = kind?.rules.pawn ? pawnFileOf(engine, from, to, captures) : letterOf(kind);
  return (captures ? `${mover}x` : mover) + nameOfSquare(engine, to);
}

const pawnFileOf = (engine: Engine, from: Square, to: Square, captures: boolean): string =>
  captures || (from - to) % engine.tables.files !== 0 ? nameOfSquare(engine, from).charAt(0) : "";

export function sanWithoutCheck(engine: Engine, intent: number): string {
  const [from, to] = [fromOf(intent), toOf(intent)];
  if (moveTypeOf(intent) === CASTLING) return to > from ? "O-O" : "O-O-O";
  const kind = kindMoving(engine, intent);
  const letter = kind?.rules.pawn ? "" : letterOf(kind);
  const [origin, target] = [nameOfSquare(engine, from), nameOfSquare(engine, to)];
  if (moveTypeOf(intent) === DROP) return `${letter}@${target}`;

  const captures = isCapture(engine, intent);
  const promotion = isPromotion(engine, intent) ? `=${letterOf(engine.tables.kinds[pieceOf(intent)])}` : "";
  // SAN relies on legality to say which piece is meant, so an illegal move is written in full.
  if (engine.tables.shape.length !== 2 || !isLegal(engine, intent)) {
    return `${letter}${origin}${captures ? "x" : "-"}${target}${promotion}`;
  }
  const disambiguation = letter ? disambiguationOf(engine, from, to, letter) : pawnOriginOf(engine, from, to, captures);
  return `${letter}${disambiguation}${captures ? "x" : ""}${target}${promotion}`;
}

/** SAN's disambiguation: as much of the origin as tells the piece from the others that could legally go there. */
function disambiguationOf(engine: Engine, from: Square, to: Square, letter: string): string {
  if (readSanFast(engine, letter + nameOfSquare(engine, to)) !== 0) return "";
  const origin = nameOfSquare(engine, from);
  const rivals = rivalsOf(engine, from, to, letter).map((square) => nameOfSquare(engine, square));
  if (rivals.length === 0) return "";
  if (rivals.every((rival) => rival[0] !== origin[0])) return origin.charAt(0);
  return rivals.every((rival) => rival.slice(1) !== origin.slice(1)) ? origin.slice(1) : origin;
}

/** A pawn names its file if it leaves that or captures, and its rank too if another pawn of that file could go there. */
function pawnOriginOf(engine: Engine, from: Square, to: Square, captures: boolean): string {
  const { files } = engine.tables;
  const origin = nameOfSquare(engine, from);
  const file = pawnFileOf(engine, from, to, captures);
  if (readSanFast(engine, `${file}${captures ? "x" : ""}${nameOfSquare(engine, to)}`) !== 0) return file;
  return rivalsOf(engine, from, to, "").some((rival) => (rival - from) % files === 0) ? origin : file;
}

const rivalsOf = (engine: Engine, from: Square, to: Square, letter: string): Square[] =>
  squaresOf(engine, engine.turn, (kind) => matchesLetter(kind, letter)).filter(
    (square) => square !== from && movesBetween(engine, square, to).some((move) => isLegal(engine, move)),
  );

/** The mover's kind with that letter, or with none its pawn. */
const kindCalled = (engine: Engine, letter: string | undefined): Kind | undefined =>
  kindNamed(engine, letter ?? "P") ??
  engine.tables.kinds.find((kind) => kind && kind.code & engine.turn && matchesLetter(kind, letter ?? ""));

export const readAlgebraic: MoveReader = (engine, text) => {
  const move = parseAlgebraic(text, engine.tables.shape);
  if (typeof move !== "object") return move === undefined ? undefined : readCastling(engine, move);
  const { from, to } = move;
  if (move.minus && !(from !== undefined && kindOn(engine, from)?.key.startsWith("+"))) return undefined;
  if (!move.drop) return from === undefined ? readShort(engine, move, to) : readLong(engine, move, from, to);
  const kind = kindCalled(engine, move.letter);
  return { intents: kind ? [dropMove(kind.code, to)] : [], fallbackReason: () => noneReaches(engine, kind, to) };
};

function readCastling(engine: Engine, wing: number): Reading {
  const king = engine.castlingKing(engine.turn);
  const rook = (codeOn(engine, king) & BOTH) === engine.turn ? castlingRook(engine, king, wing) : undefined;
  const intents = rook === undefined ? [] : [castlingMove(engine, king, rook)];
  return { intents, fallbackReason: () => "the king and a rook do not stand ready to castle on that side" };
}

/** A move that gives its origin in full needs no letter, and castles if the king goes where castling takes it. */
function readLong(engine: Engine, move: AlgebraicMove, from: Square, to: Square): Reading {
  const { letter } = move;
  const fits = letter === undefined || matchesLetter(kindOn(engine, from), letter);
  // Engines write a pass as a move to the same square.
  const pass = from === to && armyOf(engine.tables, engine.turn).rules.passing ? PASS : undefined;
  const intent =
    pass ?? castlingBetween(engine, from, to) ?? boardMove(engine, from, to, arrivingPiece(engine, move, from, to));
  return {
    intents: fits ? [intent] : [],
    fallbackReason: () => `there is no ${letter} on ${nameOfSquare(engine, from)}`,
  };
}

function readShort(engine: Engine, move: AlgebraicMove, to: Square): Reading {
  const { letter, file, rank, layer } = move;
  const { shape, files } = engine.tables;
  // A pawn move that names no file stays on its file.
  const column = file ?? (letter === undefined && shape.length === 2 && !move.captures ? to % files : undefined);
  const fits = (from: Square): boolean => {
    const at = coordinatesOf(shape, from);
    return at.file === (column ?? at.file) && at.rank === (rank ?? at.rank) && at.layer === (layer ?? at.layer);
  };
  const intents = squaresOf(engine, engine.turn, (kind) => matchesLetter(kind, letter ?? ""))
    .filter(fits)
    .map((from) => boardMove(engine, from, to, arrivingPiece(engine, move, from, to)));
  const which = file === undefined && rank === undefined ? "" : " from there";
  return { intents, fallbackReason: () => noneReaches(engine, kindCalled(engine, letter), to, which) };
}

/** The code of the piece as it arrives, or 0 if the text promotes it to something that does not exist. */
function arrivingPiece(
  engine: Engine,
  { promotion, plus, minus, isBare }: AlgebraicMove,
  from: Square,
  to: Square,
): number {
  const { kinds, promotions } = engine.tables;
  const code = codeOn(engine, from);
  if (promotion) return promotedTo(engine, code, promotion);
  const kind = kinds[code];
  const plusPromotes = kind?.hasPromotedFace && (isBare || kind.army.rules.notation !== "algebraic");
  if (kind?.rules.promotion?.optional) return (plus && plusPromotes) || minus ? promoted(engine, from) : code;
  return promotions[code]?.length === 1 ? withForcedPromotion(engine, from, to) : code;
}

function promotedTo(engine: Engine, code: number, letter: string): number {
  const { kinds, promotions } = engine.tables;
  return (
    promotions[code]?.find((choice) => matchesLetter(kinds[choice], letter)) ?? kindNamed(engine, letter)?.code ?? 0
  );
}
