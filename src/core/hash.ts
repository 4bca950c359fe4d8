// A position's hash. Users store these, so the value for a position must never change: docs/library.md defines it.
import { piecesOn } from "./board.ts";
import type { Hand, Position } from "./position.ts";

const encoder = new TextEncoder();

const sorted = (hand: Hand): [string, number][] => [...hand].sort(([a], [b]) => (a < b ? -1 : 1));

/** An unsigned 64-bit number that is equal for equal positions, on every machine and in every version. */
export function positionHash({ shape, board, hands, styles, turn }: Position): bigint {
  const parts = [
    shape,
    piecesOn(board),
    sorted(hands.first),
    sorted(hands.second),
    styles.first,
    styles.second,
    styles.game?.name ?? null,
    turn,
  ];
  return fnv1a(encoder.encode(JSON.stringify(parts)));
}

/** The 64-bit Fowler-Noll-Vo hash, worked in two halves since BigInt is slow. Its prime is 2 ** 40 + 0x1b3. */
export function fnv1a(bytes: Iterable<number>): bigint {
  let high = 0xcbf29ce4;
  let low = 0x84222325;
  for (const byte of bytes) {
    low = (low ^ byte) >>> 0;
    const product = low * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return (BigInt(high) << 32n) | BigInt(low);
}
