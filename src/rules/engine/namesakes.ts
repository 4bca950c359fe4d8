// The pieces that go by one letter in algebraic notation.
import type { Kind, Kinds } from "./kinds.ts";
import { type Sights, sightsOf } from "./sights.ts";

export interface Namesakes {
  /** Where they can come from to an empty square, and to one with a piece on it. */
  readonly moving: Sights;
  readonly capturing: Sights;
}

/** A pawn goes by no letter, too. */
export const isCalled = (kind: Kind | undefined, letter: string): boolean =>
  letter === "" ? kind?.rules.pawn === true : kind?.key === letter || kind?.letter === letter;

export function namesakesOf(squares: number, kinds: Kinds, letter: string): Namesakes {
  const called = kinds.filter((kind) => isCalled(kind, letter));
  return {
    moving: sightsOf(squares, called, ({ only = "moves" }) => only === "moves"),
    capturing: sightsOf(squares, called, ({ only = "captures" }) => only === "captures"),
  };
}
