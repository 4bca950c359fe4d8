// The squares within two moves of a king, numbered so that a set of them is the bits of one number.
import { BOTH, SQUARE_MASK } from "../engine/codes.ts";
import type { Kind } from "../engine/kinds.ts";
import { SKIP_SHIFT } from "../engine/move-tables.ts";
import type { Tables } from "../engine/tables.ts";

/** A king with a longer reach than shogi's has the rest of its zone left out. */
const MOST_SQUARES = 29;
/** Flags in `attacks`: the entry has been worked out, and other pieces can block some of it. */
const KNOWN = 1 << 29;
const BLOCKABLE = 1 << 30;

/** How many squares a set has. */
export function countOf(set: number): number {
  const pairs = set - ((set >> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((fours + (fours >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

export class KingZone {
  /** The squares one move away, and the rest. */
  readonly near: number;
  readonly far: number;
  /** By square: its bit, or 0 outside the zone. */
  readonly bitAt: Int32Array;
  /** By `side * squares + square`: the bits of the kinds that would stand in the zone there, or could attack it. */
  readonly mattersAt: Int32Array;
  /** By the number of a near square's bit: the far squares that the king can go on to. */
  private readonly onward: Int32Array;
  /** By `piece * squares + square`: what it attacks on an empty board. Each is worked out on first use. */
  private readonly attacks: Int32Array;
  private readonly tables: Tables;

  constructor(tables: Tables, { rays }: Kind, king: number) {
    const { squares, kinds, checkMasks } = tables;
    const around = (from: number): number[] => rays[from]!.flatMap((ray) => ray.squares);
    const near = [...new Set(around(king))];
    const all = [...new Set([...near, ...near.flatMap(around)])].filter((square) => square !== king);
    this.tables = tables;
    this.bitAt = new Int32Array(squares);
    this.mattersAt = new Int32Array((BOTH + 1) * squares);
    for (const [index, square] of all.slice(0, MOST_SQUARES).entries()) {
      this.bitAt[square] = 1 << index;
      for (let row = squares; row < BOTH * squares; row += squares) {
        this.mattersAt[row + square] = -1;
        for (let from = 0; from < squares; from++)
          this.mattersAt[row + from]! |= checkMasks[(row + square) * squares + from]!;
      }
    }
    const setOf = (list: number[]): number => list.reduce((set, square) => set | this.bitAt[square]!, 0);
    this.near = setOf(near);
    this.far = setOf(all) & ~this.near;
    this.onward = Int32Array.from(near, (square) => setOf(around(square)) & this.far);
    this.attacks = new Int32Array(kinds.length * squares);
  }

  /** The far squares that are one move on from a set of near ones. */
  beyond(near: number): number {
    let far = 0;
    for (let rest = near; rest !== 0; rest &= rest - 1) far |= this.onward[31 - Math.clz32(rest & -rest)]!;
    return far;
  }

  /** The squares of the zone that a piece on `from` reaches, whoever stands on them. */
  attacksOf(board: Uint8Array, piece: number, from: number): number {
    const at = piece * board.length + from;
    const known = this.attacks[at] || this.learn(at);
    return known & BLOCKABLE ? this.walk(board, at) : known ^ KNOWN;
  }

  private walk(board: Uint8Array, at: number): number {
    const { bitAt } = this;
    const { steps, firstStep } = this.tables;
    let set = 0;
    for (let index = firstStep[at]!, step = steps[index]!; step !== 0; step = steps[index]!) {
      set |= bitAt[step & SQUARE_MASK]!;
      index += board[step & SQUARE_MASK] === 0 ? 1 : step >> SKIP_SHIFT;
    }
    return set;
  }

  private learn(at: number): number {
    const { steps, firstStep } = this.tables;
    let known = KNOWN;
    let isBehindAnother = false;
    for (let index = firstStep[at]!; steps[index] !== 0; index++) {
      const bit = this.bitAt[steps[index]! & SQUARE_MASK]!;
      known |= bit | (bit !== 0 && isBehindAnother ? BLOCKABLE : 0);
      isBehindAnother = steps[index]! >> SKIP_SHIFT > 1;
    }
    this.attacks[at] = known;
    return known;
  }
}
