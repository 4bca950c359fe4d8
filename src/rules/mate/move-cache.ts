// df-pn leaves a position unsettled when another looks more promising, and a third of its visits are returns to such
// a position. This keeps the moves of the latest ones, with their estimates, so that neither is worked out again.
import { ESTIMATED_DISPROOF, ESTIMATED_PROOF, HASH_HIGH, HASH_LOW, HELD, SIZE } from "./records.ts";

const LENGTH = 2 ** 17;
const SLOTS = 2 ** 13;
/** A list starts with its position's hash and hand, and the number of its moves. Each move has its two estimates. */
const HEADER_SIZE = 4;
const MOVE_SIZE = 3;

export const NOT_KEPT = -1;

export class MoveCache {
  private readonly moves: Int32Array;
  private readonly records: Int32Array;
  /** A ring buffer. A list is overwritten from its header on, so it is whole as long as the header is. */
  private readonly lists = new Int32Array(LENGTH);
  private next = 0;
  /** By some bits of a position's hash and hand: where its list was put. */
  private readonly offsets = new Int32Array(SLOTS);

  /** `moves` is the search's move stack, and `records` has a record for each. */
  constructor(moves: Int32Array, records: Int32Array) {
    this.moves = moves;
    this.records = records;
  }

  /** Keeps the moves from `start` to `end`, which are those of the position whose record is at `at`. */
  keep(at: number, start: number, end: number): void {
    const { moves, records, lists } = this;
    const length = HEADER_SIZE + MOVE_SIZE * (end - start);
    if (length > LENGTH) return;
    const first = this.next + length > LENGTH ? 0 : this.next;
    this.offsets[this.slotOf(at)] = first;
    this.next = first + length;
    lists[first] = records[at + HASH_LOW]!;
    lists[first + 1] = records[at + HASH_HIGH]!;
    lists[first + 2] = records[at + HELD]!;
    lists[first + 3] = end - start;
    for (let index = start, to = first + HEADER_SIZE; index < end; index++, to += MOVE_SIZE) {
      lists[to] = moves[index]!;
      lists[to + 1] = records[index * SIZE + ESTIMATED_PROOF]!;
      lists[to + 2] = records[index * SIZE + ESTIMATED_DISPROOF]!;
    }
  }

  /** Puts the moves of the position whose record is at `at` back from `start`. Returns where they end, or NOT_KEPT. */
  restore(at: number, start: number): number {
    const { moves, records, lists } = this;
    const first = this.offsets[this.slotOf(at)]!;
    const isSameBoard = lists[first] === records[at + HASH_LOW] && lists[first + 1] === records[at + HASH_HIGH];
    if (!isSameBoard || lists[first + 2] !== records[at + HELD]) return NOT_KEPT;
    const end = start + lists[first + 3]!;
    for (let index = start, from = first + HEADER_SIZE; index < end; index++, from += MOVE_SIZE) {
      moves[index] = lists[from]!;
      records[index * SIZE + ESTIMATED_PROOF] = lists[from + 1]!;
      records[index * SIZE + ESTIMATED_DISPROOF] = lists[from + 2]!;
    }
    return end;
  }

  private slotOf(at: number): number {
    const hand = Math.imul(this.records[at + HELD]!, 0x9e3779b1) >> 16;
    return (this.records[at + HASH_LOW]! ^ hand) & (SLOTS - 1);
  }
}
