// Hand dominance, and proof and disproof pieces, as tsume solvers use them. If every attacking move checks and both
// sides drop, a mate with one hand is a mate with any larger hand, and an escape from one is an escape from any
// smaller.
// The attacker's hand is packed into one number, with a bit field for each kind, so that comparing two takes one
// subtraction. In other games the packed hand is always 0, and the hands are part of the hash instead.
import { BOTH, CASTLING, DROP, moveTypeOf, NORMAL, PIECE_CODES, pieceOf, toOf } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";

export class PackedHands {
  /** A spare bit above each count, which a subtraction borrows if the count is too small. */
  readonly guards: number = 0;
  /** A hand with every count at its maximum, which dominates any that the attacker can hold. */
  readonly full: number = 0;
  private readonly engine: Engine;
  private readonly pieces: number[] = [];
  /** By the code of either side's piece: the packed value of one such piece, and the mask of its field. */
  private readonly unit = new Int32Array(PIECE_CODES);
  private readonly mask = new Int32Array(PIECE_CODES);

  constructor(engine: Engine, attacker: number, checksOnly: boolean) {
    this.engine = engine;
    const { armies, droppable, captured, promotions } = engine.tables;
    if (!checksOnly || armies.first.rules !== armies.second.rules || !armies.first.drops || engine.tables.isVariant)
      return;
    // The defender's hand has to follow from the board and the attacker's, so no promotion may change a piece for good.
    if (promotions.some((choices, piece) => choices.some((choice) => captured[choice] !== captured[piece]))) return;
    const pieces = droppable[attacker]!;
    const widths = pieces.map((piece) => {
      const onBoard = engine.board.filter((code) => captured[code] === piece || captured[code] === (piece ^ BOTH));
      return 32 - Math.clz32(onBoard.length + engine.hands[piece]! + engine.hands[piece ^ BOTH]!);
    });
    if (widths.reduce((sum, width) => sum + width + 1, 0) > 30) return;
    let shift = 0;
    for (const [index, piece] of pieces.entries()) {
      this.unit[piece] = this.unit[piece ^ BOTH] = 1 << shift;
      this.mask[piece] = this.mask[piece ^ BOTH] = ((1 << widths[index]!) - 1) << shift;
      shift += widths[index]! + 1;
      this.full |= this.mask[piece]!;
      this.guards |= 1 << (shift - 1);
    }
    this.pieces = [...pieces];
    engine.hashesHands = false;
  }

  current(): number {
    const { pieces, unit, engine } = this;
    let hand = 0;
    for (let index = 0; index < pieces.length; index++) hand += unit[pieces[index]!]! * engine.hands[pieces[index]!]!;
    return hand;
  }

  /** The hand after the attacker's next move, given the hand before it. */
  after(move: number, hand: number): number {
    const { unit, engine } = this;
    if (moveTypeOf(move) === DROP) return hand - unit[pieceOf(move)]!;
    if (moveTypeOf(move) === NORMAL) return hand + unit[engine.tables.captured[engine.board[toOf(move)]!]!]!;
    const victim = engine.behind(toOf(move), engine.turn);
    return moveTypeOf(move) === CASTLING ? hand : hand + unit[engine.tables.captured[engine.board[victim]!]!]!;
  }

  /** Whether `hand` has at least as many of every kind as `other`. */
  dominates(hand: number, other: number): boolean {
    return (((hand | this.guards) - other) & this.guards) === this.guards;
  }

  /** The larger count of each kind. */
  union(a: number, b: number): number {
    let hand = 0;
    for (const piece of this.pieces) hand |= Math.max(a & this.mask[piece]!, b & this.mask[piece]!);
    return hand;
  }

  /** The smaller count of each kind. */
  intersection(a: number, b: number): number {
    return a + b - this.union(a, b);
  }

  /** The hand before the attacker's next move, given the hand after it. */
  before(move: number, hand: number): number {
    const { unit, mask, engine } = this;
    const piece = pieceOf(move);
    if (moveTypeOf(move) === DROP) return (hand & mask[piece]!) === mask[piece] ? hand : hand + unit[piece]!;
    const taken = engine.tables.captured[engine.board[toOf(move)]!]!;
    return hand & mask[taken]! ? hand - unit[taken]! : hand;
  }

  /**
   * `hand`, with the attacker's present count for each kind of which `side` holds none. The search has tried no drop of
   * such a kind, so its result may not hold once `side` has one.
   */
  withMissingKindsFixed(side: number, hand: number): number {
    const { unit, mask, engine } = this;
    let kept = hand;
    for (const piece of this.pieces) {
      if (engine.hands[(piece & ~BOTH) | side] !== 0) continue;
      kept = (kept & ~mask[piece]!) | (unit[piece]! * engine.hands[piece]!);
    }
    return kept;
  }

  /** `hand`, reduced if need be so that the defender still has the piece that `move` drops. */
  withDropLeftToDefender(move: number, hand: number): number {
    if (moveTypeOf(move) !== DROP) return hand;
    const { unit, mask, engine } = this;
    const piece = pieceOf(move);
    const spare = unit[piece]! * (engine.hands[piece]! + engine.hands[piece ^ BOTH]! - 1);
    return (hand & ~mask[piece]!) | Math.min(hand & mask[piece]!, spare);
  }
}
