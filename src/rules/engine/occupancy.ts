import { BOTH } from "./codes.ts";

/** The squares that each side's pieces stand on, as bitboards. Listing them is much quicker than scanning the board. */
export class Occupancy {
  /** For each run of 32 squares, four words: one for each value of `piece & BOTH`. */
  private readonly words: Int32Array;

  constructor(squares: number) {
    this.words = new Int32Array(4 * Math.ceil(squares / 32));
  }

  clear(): void {
    this.words.fill(0);
  }

  /** Notes that a piece has arrived on a square, or has left it. */
  toggle(piece: number, square: number): void {
    this.words[((square >> 5) << 2) | (piece & BOTH)]! ^= 1 << (square & 31);
  }

  /** Writes the squares of a side's pieces into `out` in ascending order, and returns how many they are. */
  list(side: number, out: Int32Array): number {
    const { words } = this;
    let count = 0;
    for (let at = side, last = 31; at < words.length; at += 4, last += 32) {
      for (let rest = words[at]!; rest !== 0; rest &= rest - 1) out[count++] = last - Math.clz32(rest & -rest);
    }
    return count;
  }
}
