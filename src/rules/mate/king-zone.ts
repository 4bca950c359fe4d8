// The squares within two moves of a king, numbered so that a set of them is the bits of one number.
import { BOTH, FIRST, SQUARE_MASK } from "../engine/codes.ts";
import type { Kind } from "../engine/kinds.ts";
import { SKIP_SHIFT } from "../engine/move-tables.ts";
import type { Tables } from "../engine/tables.ts";

/** A king with a longer reach than shogi's has the rest of its zone left out. */
const MOST_SQUARES = 29;
/** Flags in `attacks`. The rest of a KNOWN entry is a set, and that of a BLOCKABLE one is an offset in `steps`. */
const KNOWN = 1 << 29;
const BLOCKABLE = 1 << 30;

/** How many squares a set has. */
export function countOf(set: number): number {
  const pairs = set - ((set >> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((fours + (fours >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

/** Numbers a side's ways of moving from 1, given the bit from `kindBits`. A piece that cannot move gets 0. */
const movementOf = (kindBit: number): number => 32 - Math.clz32(kindBit);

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
  /** By square, side and way of moving: what it attacks, or else where its rays start. Each is worked out on first use. */
  private readonly attacks: Int32Array;
  /** Rays that other pieces can block, as in the move tables, but only as far as they lead into the zone. */
  private readonly steps: number[] = [0];
  /** How many entries of `attacks` a side has on each square. */
  private readonly stride: number;
  private readonly tables: Tables;

  constructor(tables: Tables, { rays }: Kind, king: number) {
    const { squares, kindBits, checkMasks } = tables;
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
    this.stride = 1 + movementOf(kindBits.reduce((all, bit) => all | bit));
    this.attacks = new Int32Array(2 * squares * this.stride);
  }

  /** The far squares that are one move on from a set of near ones. */
  beyond(near: number): number {
    let far = 0;
    for (let rest = near; rest !== 0; rest &= rest - 1) far |= this.onward[31 - Math.clz32(rest & -rest)]!;
    return far;
  }

  /** The squares of the zone that a piece on `from` reaches, whoever stands on them. */
  attacksOf(board: Uint8Array, piece: number, from: number): number {
    const at = (2 * from + (piece & FIRST)) * this.stride + movementOf(this.tables.kindBits[piece]!);
    const known = this.attacks[at] || this.learn(at, piece * board.length + from);
    return known & BLOCKABLE ? this.walk(board, known ^ BLOCKABLE) : known ^ KNOWN;
  }

  private walk(board: Uint8Array, first: number): number {
    const { bitAt, steps } = this;
    let set = 0;
    for (let index = first, step = steps[index]!; step !== 0; step = steps[index]!) {
      set |= bitAt[step & SQUARE_MASK]!;
      index += board[step & SQUARE_MASK] === 0 ? 1 : step >> SKIP_SHIFT;
    }
    return set;
  }

  /** Fills an entry of `attacks`. `run` is the index of the piece and its square in the move tables' `firstStep`. */
  private learn(at: number, run: number): number {
    const { bitAt, steps } = this;
    const { steps: all, firstStep } = this.tables;
    const first = steps.length;
    let set = 0;
    let isBlockable = false;
    for (let ray = firstStep[run]!; all[ray] !== 0; ray += all[ray]! >> SKIP_SHIFT) {
      let length = all[ray]! >> SKIP_SHIFT;
      while (length > 0 && bitAt[all[ray + length - 1]! & SQUARE_MASK] === 0) length--;
      isBlockable ||= length > 1;
      for (let index = 0; index < length; index++) {
        const square = all[ray + index]! & SQUARE_MASK;
        set |= bitAt[square]!;
        steps.push(square | ((length - index) << SKIP_SHIFT));
      }
    }
    if (isBlockable) steps.push(0);
    else steps.length = first;
    this.attacks[at] = isBlockable ? BLOCKABLE | first : KNOWN | set;
    return this.attacks[at];
  }
}
