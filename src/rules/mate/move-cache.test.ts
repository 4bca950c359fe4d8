import { expect, test } from "vitest";
import { MoveCache, NOT_KEPT } from "./move-cache.ts";
import { ESTIMATED_DISPROOF, ESTIMATED_PROOF, SIZE, setKey } from "./records.ts";

/** A cache with record 0 as the position and the moves from 1 on. A position is a number, and its moves follow from it. */
function newCache() {
  const moves = new Int32Array(100);
  const records = new Int32Array(moves.length * SIZE);
  const cache = new MoveCache(moves, records);
  const listOf = (position) => Array.from({ length: 1 + (position % 50) }, (_, at) => [position + at, at, position]);
  const keep = (position) => {
    const list = listOf(position);
    for (const [at, [move, proof, disproof]] of list.entries()) {
      moves[1 + at] = move;
      records[(1 + at) * SIZE + ESTIMATED_PROOF] = proof;
      records[(1 + at) * SIZE + ESTIMATED_DISPROOF] = disproof;
    }
    setKey(records, 0, position, -position, 0);
    cache.keep(0, 1, 1 + list.length);
  };
  const restored = (position, hand = 0) => {
    setKey(records, 0, position, -position, hand);
    const end = cache.restore(0, 1);
    if (end === NOT_KEPT) return undefined;
    return Array.from(moves.subarray(1, end), (move, at) => [
      move,
      records[(1 + at) * SIZE + ESTIMATED_PROOF],
      records[(1 + at) * SIZE + ESTIMATED_DISPROOF],
    ]);
  };
  return { listOf, keep, restored };
}

test("moves and estimates come back only for the same board and hand", () => {
  const { listOf, keep, restored } = newCache();
  keep(7);
  keep(9);
  expect([restored(7), restored(7, 1), restored(8)]).toEqual([listOf(7), undefined, undefined]);
});

test("once the cache has filled, a list comes back whole or not at all", () => {
  const { listOf, keep, restored } = newCache();
  const positions = Array.from({ length: 4000 }, (_, at) => 1 + at);
  for (const position of positions) keep(position);
  const kept = positions.filter((position) => restored(position));
  expect(kept.filter((position) => restored(position).join() !== listOf(position).join())).toEqual([]);
  expect([kept.includes(1), kept.includes(4000)]).toEqual([false, true]);
});
