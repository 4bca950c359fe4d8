import { expect, test } from "vitest";
import { NO_MATE, TranspositionTable } from "./transposition-table.ts";

const POSITIONS = Array.from({ length: 10_000 }, (_, position) => position);
const hashOf = (position) => [Math.imul(position, 0x9e3779b1) >> 8, Math.imul(position, 0x85ebca6b)];
const pliesOf = (position) => position % 99;

/** Stores a mate for each position, and returns what the table then knows of each. */
function matesAfterStoring(bytes, workOf) {
  const table = new TranspositionTable(bytes, 0);
  for (const position of POSITIONS)
    table.setMate(table.entry(...hashOf(position), 0, workOf(position)), pliesOf(position));
  return POSITIONS.map((position) => {
    table.probe(...hashOf(position), 0, 0);
    return table.mateIn;
  });
}

test("a table that grows loses nothing", () => {
  expect(matesAfterStoring(2 ** 20, () => 1)).toEqual(POSITIONS.map(pliesOf));
});

test("a full table keeps what took most work, and mixes nothing up", () => {
  const isDear = (position) => position % 100 === 0;
  const mates = matesAfterStoring(0, (position) => (isDear(position) ? 1000 : 1));
  const missed = POSITIONS.filter((position) => mates[position] !== pliesOf(position));
  expect(missed.length).toBeGreaterThan(8000);
  expect(missed.filter((position) => isDear(position) || mates[position] !== NO_MATE)).toEqual([]);
});
