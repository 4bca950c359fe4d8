import { expect, it } from "vitest";
import { ratingOf } from "./elo.ts";

it.each([
  [60, 30, 10, { elo: 107.5, margin: 68.5, los: 99.92 }],
  [30, 60, 10, { elo: -107.5, margin: 68.5, los: 0.08 }],
  [2, 1, 0, { elo: 120.4, margin: null, los: 71.81 }],
  [4, 0, 0, { elo: null, margin: null, los: 97.72 }],
  [0, 900, 0, { elo: null, margin: null, los: 0 }],
  [0, 0, 8, { elo: 0, margin: null, los: 50 }],
  [0, 0, 0, { elo: null, margin: null, los: 50 }],
])("rates +%i -%i =%i", (wins, losses, draws, rating) => {
  expect(ratingOf({ wins, losses, draws })).toEqual(rating);
});
