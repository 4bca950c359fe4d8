// Writes one move. A study's move can be any list of actions, so each text is read back to check that it means the
// same. Only a game whose moves are all legal, and just as the referee would make them, is spared that.

import { changedSquares, pieceOn } from "../../../core/board.ts";
import { attempt, TabiyaError } from "../../../core/error.ts";
import { applyMove, isSquare, type Move, mainAction, sameMove } from "../../../core/move.ts";
import { bare, ownerOf, type Piece } from "../../../core/piece.ts";
import { type Position, piecesOf, sameHand } from "../../../core/position.ts";
import { cellOfSquare, type Square } from "../../../core/shape.ts";
import { SIDES } from "../../../core/side.ts";
import type { Node } from "../../../core/tree.ts";
import type { Game } from "../../../games/game.ts";
import { kindOf } from "../../../games/pieces.ts";
import { type SanTree, sanTreeOf } from "../../../rules/notation/san-tree.ts";
import { PieceStanding } from "../../../rules/pieces/standing.ts";
import type { Standing } from "../../../rules/standing.ts";
import { iccsOfUci } from "../../xiangqi/iccs.ts";
import { type MoveSyntax, readMove } from "./moves.ts";

/**
 * A point in a line, twice over: as a reader of the written text will have it, and as the chapter has it. The two
 * differ only in what a FEN loses.
 */
export interface WriterState {
  readonly reader: Standing;
  /** The chapter's own position. Absent while it equals the reader's, which saves building either. */
  readonly own?: Position;
}

export const positionIn = ({ own, reader }: WriterState): Position => own ?? reader.position;

/** Writes a move in one notation. */
export type MoveWriter = (standing: Standing, move: Move, game: Game) => string;

export const asReferee: MoveWriter = (standing, move) => standing.write(move, "western");

export const asUci: MoveWriter = (standing, move, game) => {
  const main = mainAction(move);
  const cell = (square: Square): string => cellOfSquare(standing.position.shape, square);
  const letterOf = (piece: Piece): string => {
    const key = (kindOf(piece, game.style) ?? bare(piece).toUpperCase()).replace("^", "");
    return game.fenLetters?.[key] ?? key;
  };
  if (!main && game.rules?.passing) {
    // Engines write a legal pass as a move of the king to its own square.
    const own = piecesOf(standing.position).filter(([, piece]) => ownerOf(piece) === standing.position.turn);
    const [square] = own.find(([, piece]) => piece.includes("^")) ?? own[0] ?? [];
    if (square !== undefined) return cell(square).repeat(2);
  }
  if (!main || !isSquare(main.to) || main.from === main.to) return "0000";
  if (!isSquare(main.from)) return `${letterOf(main.becomes ?? main.piece)}@${cell(main.to)}`;
  // Only the referee knows whether castling is written to the king's square or to the rook's.
  const movesTwo = move.some((other) => other !== main && isSquare(other.to) && other.from !== other.to);
  const verdict = movesTwo ? standing.judge(move) : undefined;
  const to = (verdict?.legal ? verdict.candidate.to : null) ?? main.to;
  const [before, after] = [letterOf(main.piece), letterOf(main.becomes ?? main.piece)];
  const promotion = after.startsWith("+") ? "+" : before.startsWith("+") ? "-" : after.toLowerCase();
  return cell(main.from) + cell(to) + (after === before ? "" : promotion);
};

export const asIccs: MoveWriter = (standing, move, game) => iccsOfUci(asUci(standing, move, game));

/** The SAN of every move below `root`, if all are legal and the game is one for which that is quick. */
export const quickSan = ({ own, reader }: WriterState, root: Node): SanTree | undefined =>
  !own && reader instanceof PieceStanding ? reader.withEngine((engine) => sanTreeOf(engine, root)) : undefined;

/** Tries the writers in order, and returns the first text that reads back as the same move. Undefined if none does. */
export function writeMove(
  state: WriterState,
  move: Move,
  writers: readonly MoveWriter[],
  syntax: MoveSyntax & { readonly game: Game },
): { text: string; after: WriterState } | undefined {
  const { own, reader } = state;
  const seen = own ? asSeenIn(reader.position, move, syntax.game) : move;
  for (const writer of writers) {
    const written = attempt(() => {
      const text = writer(reader, seen, syntax.game);
      const played = readMove(reader, text, syntax, () => {});
      return { text, played, next: reader.after(played) };
    });
    if (written instanceof TabiyaError) continue;
    const { text, played, next } = written;
    if (!own && sameMove(played, move)) return { text, after: { reader: next } };
    const position = applyMove(positionIn(state), move);
    if (looksAlike(position, next.position, syntax.game)) return { text, after: { reader: next, own: position } };
  }
  return undefined;
}

/** A piece reduced to what a FEN keeps of it: no castling or en passant sign, and makruk's promoted bia as a met. */
function lookOf(piece: Piece | null, { style, fenLetters }: Game): string {
  const kind = piece && (kindOf(piece, style) ?? piece);
  return piece && kind ? `${ownerOf(piece)} ${fenLetters?.[kind] ?? kind}` : "";
}

/** The move with its pieces renamed as the reader's position has them, such as a met for a promoted bia. */
const asSeenIn = ({ board }: Position, move: Move, game: Game): Move =>
  move.map((step) => {
    const seen = isSquare(step.from) ? pieceOn(board, step.from) : null;
    const isRenamed = seen && bare(seen) !== bare(step.piece) && lookOf(seen, game) === lookOf(step.piece, game);
    return isRenamed ? { ...step, piece: seen } : step;
  });

/**
 * Whether two positions have the same pieces in a FEN. Hands count only in games with drops, since PMN fills them in
 * any game.
 */
function looksAlike(a: Position, b: Position, game: Game): boolean {
  const agrees = (square: Square): boolean =>
    lookOf(pieceOn(a.board, square), game) === lookOf(pieceOn(b.board, square), game);
  return (
    changedSquares(a.board, b.board).every(agrees) &&
    (!game.drops || SIDES.every((side) => sameHand(a.hands[side], b.hands[side])))
  );
}
