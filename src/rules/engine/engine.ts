import { pieceOn } from "../../core/board.ts";
import type { Piece } from "../../core/piece.ts";
import type { Position } from "../../core/position.ts";
import { SIDES } from "../../core/side.ts";
import {
  BOTH,
  CASTLING,
  codeOfSide,
  DROP,
  EN_PASSANT,
  FIRST,
  fromOf,
  moveTypeOf,
  NO_SQUARE,
  PIECE_CODES,
  pieceOf,
  toOf,
} from "./codes.ts";
import { Occupancy } from "./occupancy.ts";
import { armyOf, castlingMaskOf, EN_PASSANT_PAWN, ROYAL, type Tables } from "./tables.ts";

/** How many moves can be made and still be taken back. */
const MOST_PLIES = 4096;
const UNDO_SIZE = 6;

export type Obstacle = "blocked" | "in check" | "crosses an attack" | "lands in check";

/** What an engine for a variant does in its own way. The functions of the same names hand over to it. */
export interface Variant {
  addLegalMoves(out: Int32Array, start: number): number;
  addPieceMoves(from: number, out: Int32Array, start: number): number;
  attackerOf(square: number, by: number): number;
  checkerOf(side: number): number;
  checkerAfter(move: number, side: number): number;
  /** Whether a move that its piece can make is legal, leaving aside any duty to capture or to drop. */
  allows(move: number): boolean;
  dangerInCastling(king: number, rook: number): Obstacle | undefined;
}

/** A mutable position with make and unmake, on a mailbox board. Making and unmaking a move allocate nothing. */
export class Engine {
  readonly tables: Tables;
  variant: Variant | undefined = undefined;
  /** By square: a piece's code, or 0. */
  readonly board: Uint8Array;
  /** Where on `board` each side's pieces are. An engine for a variant does not keep this up to date. */
  readonly occupancy: Occupancy;
  /** By square: the piece's full text, such as `+R`. The referee keeps it up to date; `make` and `unmake` do not. */
  readonly pieceTexts: (Piece | null)[];
  /** By piece code: how many its owner has in hand. */
  readonly hands = new Int32Array(PIECE_CODES);
  /** By side: how many kings it has, and where, if it has exactly one. */
  readonly kingCount = new Int32Array(BOTH);
  readonly king = new Int32Array(BOTH);
  /** By square: working space for move generation. */
  readonly marks: Int32Array;
  /** Room for one list of moves. */
  readonly scratch: Int32Array;
  turn = FIRST;
  /** The rooks that may still castle, as bits from `tables.castlingBitAt`. */
  castlingRights = 0;
  /** The en passant square, which a pawn has just passed over, or NO_SQUARE. */
  epSquare = NO_SQUARE;
  /** Whether the hash includes the hands. The mate search turns this off where it compares hands itself. */
  hashesHands = true;
  /** What `hashLow` and `hashHigh` will be after the move that was last given to `foresee`. */
  nextHashLow = 0;
  nextHashHigh = 0;
  /** The two halves of the Zobrist hash of the board and the hands. Keys are added, not XORed, so that counts work. */
  protected low = 0;
  protected high = 0;
  private readonly undo = new Int32Array(MOST_PLIES * UNDO_SIZE);
  private top = 0;

  constructor(tables: Tables) {
    this.tables = tables;
    this.board = new Uint8Array(tables.squares);
    this.occupancy = new Occupancy(tables.squares);
    this.pieceTexts = Array.from({ length: tables.squares }, () => null);
    this.scratch = new Int32Array(tables.moveListSize);
    this.marks = new Int32Array(tables.squares);
  }

  /** The low half of the 64-bit hash of the board, hands, turn, castling rights and en passant square. */
  get hashLow(): number {
    return this.low ^ Math.imul(this.castlingRights, 0x2545f491) ^ Math.imul(this.epSquare * 4 + this.turn, 0x6c8e9cf5);
  }

  get hashHigh(): number {
    return (
      this.high ^ Math.imul(this.castlingRights, 0x5851f42d) ^ Math.imul(this.epSquare * 4 + this.turn, 0x4c957f2d)
    );
  }

  /** Loads the pieces and the turn of a position, with no castling rights and no en passant square. */
  load(position: Position): void {
    const { squares, codeOf, traits, droppable } = this.tables;
    this.board.fill(0);
    this.occupancy.clear();
    this.hands.fill(0);
    this.kingCount.fill(0);
    this.low = this.high = this.castlingRights = this.top = 0;
    this.epSquare = NO_SQUARE;
    this.turn = codeOfSide(position.turn);
    for (let square = 0; square < squares; square++) {
      const piece = pieceOn(position.board, square);
      this.pieceTexts[square] = piece;
      if (piece === null) continue;
      const code = codeOf(piece);
      this.put(code, square);
      if (traits[code]! & ROYAL) this.kingCount[code & BOTH]!++;
    }
    for (const side of SIDES) {
      for (const [piece, count] of position.hands[side]) {
        const code = codeOf(piece);
        if (droppable[codeOfSide(side)]!.includes(code) && piece.length === 1) this.addToHand(code, count);
      }
    }
  }

  /** Plays a move that the generator gave. */
  make(move: number): void {
    const { board, undo, top, turn, tables } = this;
    const from = fromOf(move);
    const to = toOf(move);
    const piece = pieceOf(move);
    const moveType = moveTypeOf(move);
    const victim = moveType === EN_PASSANT ? this.behind(to, turn) : to;
    const taken = board[victim]!;
    undo[top] = board[from]!;
    undo[top + 1] = taken;
    undo[top + 2] = this.castlingRights;
    undo[top + 3] = this.epSquare;
    undo[top + 4] = this.low;
    undo[top + 5] = this.high;
    this.top = top + UNDO_SIZE;
    this.turn = turn ^ BOTH;
    this.epSquare = NO_SQUARE;

    if (moveType === DROP) {
      this.addToHand(piece, -1);
      this.put(piece, to);
      return;
    }
    this.remove(from);
    if (taken !== 0) this.remove(victim);
    if (moveType === CASTLING) {
      this.put(piece, this.kingLanding(from, to));
      this.put(taken, this.rookLanding(from, to));
    } else {
      this.put(piece, to);
      if (tables.captured[taken] !== 0) this.addToHand(tables.captured[taken]!, 1);
    }
    const traits = tables.traits[piece]!;
    this.castlingRights &= ~(
      tables.rightsLostAt[from]! |
      tables.rightsLostAt[to]! |
      (traits & ROYAL ? castlingMaskOf(turn) : 0)
    );
    if (traits & EN_PASSANT_PAWN && Math.abs(to - from) === 2 * tables.files) this.openEnPassant(from, to, taken);
  }

  private openEnPassant(from: number, to: number, taken: number): void {
    const { board, tables } = this;
    const passed = (from + to) >> 1;
    const isDoubleStep = taken === 0 && board[passed] === 0 && this.behind(to, this.turn ^ BOTH) === passed;
    if (isDoubleStep && tables.opensEnPassant[board[to]! * tables.squares + from] !== 0) this.epSquare = passed;
  }

  /** Takes back the last move made. */
  unmake(move: number): void {
    const { board, occupancy, undo, tables } = this;
    const top = this.top - UNDO_SIZE;
    const from = fromOf(move);
    const to = toOf(move);
    const moveType = moveTypeOf(move);
    const moved = undo[top]!;
    const taken = undo[top + 1]!;
    this.castlingRights = undo[top + 2]!;
    this.epSquare = undo[top + 3]!;
    this.low = undo[top + 4]!;
    this.high = undo[top + 5]!;
    this.top = top;
    this.turn ^= BOTH;

    if (moveType === CASTLING) {
      this.lift(this.kingLanding(from, to));
      this.lift(this.rookLanding(from, to));
    } else this.lift(to);
    if (moveType === DROP) {
      this.hands[pieceOf(move)]!++;
      return;
    }
    if (taken !== 0) {
      const victim = moveType === EN_PASSANT ? this.behind(to, this.turn) : to;
      board[victim] = taken;
      occupancy.toggle(taken, victim);
      if (moveType !== CASTLING && tables.captured[taken] !== 0) this.hands[tables.captured[taken]!]!--;
    }
    board[from] = moved;
    occupancy.toggle(moved, from);
    if (tables.traits[moved]! & ROYAL) this.king[this.turn] = from;
  }

  /** Sets `nextHashLow` and `nextHashHigh`. Where a move changes only the board and the hands, it need not be made. */
  foresee(move: number): void {
    const { board, tables, low, high } = this;
    const piece = pieceOf(move);
    const mayChangeRights = this.castlingRights !== 0 || this.epSquare !== NO_SQUARE;
    if (tables.isVariant || mayChangeRights || tables.traits[piece]! & EN_PASSANT_PAWN) {
      this.make(move);
      this.nextHashLow = this.hashLow;
      this.nextHashHigh = this.hashHigh;
      this.unmake(move);
      return;
    }
    const to = toOf(move);
    const taken = board[to]!;
    this.updateHash(piece, to, 1);
    if (moveTypeOf(move) === DROP) this.updateHashOfHand(piece, -1);
    else this.updateHash(board[fromOf(move)]!, fromOf(move), -1);
    if (taken !== 0) this.updateHash(taken, to, -1);
    if (tables.captured[taken] !== 0) this.updateHashOfHand(tables.captured[taken]!, 1);
    this.turn ^= BOTH;
    this.nextHashLow = this.hashLow;
    this.nextHashHigh = this.hashHigh;
    this.turn ^= BOTH;
    this.low = low;
    this.high = high;
  }

  /** Makes the moves so far permanent, so that a game of any length fits the undo stack. */
  clearUndo(): void {
    this.top = 0;
  }

  /** The square one rank nearer to that side's home. */
  behind(square: number, side: number): number {
    return side === FIRST ? square + this.tables.files : square - this.tables.files;
  }

  /** The square of the piece that castles for a side. It means something only while the side has a right to castle. */
  castlingKing(side: number): number {
    const { king, from = 1 } = armyOf(this.tables, side).rules.castling ?? {};
    return king ? this.tables.castlingRow[side]! + from - 1 : this.king[side]!;
  }

  kingLanding(king: number, rook: number): number {
    const { tables } = this;
    const left = king - (king % tables.files);
    const files = armyOf(tables, left === tables.castlingRow[FIRST] ? FIRST : FIRST ^ BOTH).rules.castling!.to;
    return left + files[rook < king ? 0 : 1] - 1;
  }

  rookLanding(king: number, rook: number): number {
    return this.kingLanding(king, rook) + (rook < king ? 1 : -1);
  }

  /** A negative `change` takes pieces out of the hand. */
  addToHand(piece: number, change: number): void {
    this.hands[piece]! += change;
    this.updateHashOfHand(piece, change);
  }

  /** Puts another piece, which must not be a king, in the place of the one on a square. `unmake` does not undo this. */
  replace(square: number, piece: number): void {
    this.remove(square);
    this.put(piece, square);
  }

  private put(piece: number, square: number): void {
    this.board[square] = piece;
    this.occupancy.toggle(piece, square);
    this.updateHash(piece, square, 1);
    if (this.tables.traits[piece]! & ROYAL) this.king[piece & BOTH] = square;
  }

  protected remove(square: number): void {
    this.updateHash(this.board[square]!, square, -1);
    this.lift(square);
  }

  /** Empties a square, and leaves the hash alone. */
  private lift(square: number): void {
    this.occupancy.toggle(this.board[square]!, square);
    this.board[square] = 0;
  }

  private updateHashOfHand(piece: number, change: number): void {
    if (this.hashesHands) this.updateHash(piece, this.tables.squares, change);
  }

  private updateHash(piece: number, square: number, change: number): void {
    const { zobristKeys, squares } = this.tables;
    const index = 2 * (piece * (squares + 1) + square);
    this.low = (this.low + Math.imul(zobristKeys[index]!, change)) | 0;
    this.high = (this.high + Math.imul(zobristKeys[index + 1]!, change)) | 0;
  }
}
