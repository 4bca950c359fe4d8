import { expect, test } from "vitest";
import { standingOf } from "../../testing/referee.ts";
import { FIRST } from "../engine/codes.ts";
import { Analogy } from "./analogy.ts";
import { Prover } from "./prover.ts";
import { SIZE, setSettled } from "./records.ts";

test("the check that mates after one interposition is suggested after another, and only there", async () => {
  // The rook checks along the back rank, and a gold's drop mates whatever blocks it.
  const standing = await standingOf("R7k/9/7GP/9/9/9/9/9/9 w Gsb 1");
  const prover = new Prover(standing.newEngine(), FIRST, { megabytes: 1 });
  const { search } = prover;
  const textOf = (move) => standing.write(standing.movesOf([move])[0], "western");
  const defences = prover.moves();
  const [proved, next] = [...defences.keys()].filter((index) => textOf(defences[index]).endsWith("*5a"));
  expect(prover.after(defences[proved], () => prover.hasMate())).toBe(true);
  const mating = prover.after(defences[proved], () =>
    prover.moves().filter((check) => prover.after(check, () => search.probe().mateIn < 100)),
  );

  const records = new Int32Array(defences.length * SIZE).fill(1);
  setSettled(records, proved * SIZE, true, 1, 0);
  const analogy = new Analogy(search);
  search.moves.set(defences);
  analogy.note(records, 0, next);
  const suggestedAfter = (defence) =>
    prover.after(defence, () => prover.moves().filter((check) => analogy.matesAfter(check)));
  const { hashLow } = search.engine;
  expect(mating).not.toEqual([]);
  expect(suggestedAfter(defences[next])).toEqual(mating);
  expect(suggestedAfter(defences[proved])).toEqual([]);
  expect(search.engine.hashLow).toBe(hashLow);
});
