import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { movesIn, positions } from "../testing/arbitraries.ts";
import { parseFeen } from "./feen-read.ts";
import { formatFeen } from "./feen-write.ts";
import { action, applyActions, applyMove, arriving, mainAction, sameMove, squaresOfMove } from "./move.ts";

const CAPTURE = [action(1, "first", "+r", "R"), action(0, 1, "B", "+B")];

describe("applyMove", () => {
  it.each([
    ["a pass", "K1 / C/c", [], "K1 / c/C"],
    ["a step that keeps marks it did not name", "-K^1 / C/c", [action(0, 1, "K")], "1-K^ / c/C"],
    ["a capture on a full board", "B+r / S/s", CAPTURE, "1+B R/ s/S"],
    ["a drop", "3 /2p s/S", [action("second", 1, "p")], "1p1 /p S/s"],
    ["a stone", "3 / G/g", [action(null, 2, "S")], "2S / g/G"],
    ["a change in place", "s / O/o", [action(0, 0, "s", "S")], "S / o/O"],
    ["two steps by one piece", "K2 / C/c", [action(0, 1, "K"), action(1, 2, "K")], "2K / c/C"],
  ])("plays %s", (_, before, move, after) => {
    expect(formatFeen(applyMove(parseFeen(before), move))).toBe(after);
  });

  it.each([
    [[action(0, 2, "K"), action(0, 2, "K")], "Action 2: a is empty"],
    [[action(0, 2, "k")], "Action 1: a holds K, not k"],
    [[action(0, 1, "K")], "Action 1: b already holds r"],
    [[action(0, -1, "K")], "Action 1: its square is not on the board"],
    [[action("a", 2, "K")], 'invalid side "a": use first or second'],
    [[{ from: 0, piece: "K" }], 'invalid side "undefined"'],
    [[action("first", 2, "P")], "cannot remove P: not found in hand"],
    [[action(null, 2, "P"), action(null, "first", "P")], "too many pieces"],
  ])("refuses a move that does not fit (%#)", (move, reason) => {
    expect(() => applyMove(parseFeen("Kr1 / C/c"), move)).toThrow(reason);
  });

  it("is undone by its actions in reverse", () => {
    const played = positions().chain((position) => fc.tuple(fc.constant(position), movesIn(position)));
    fc.assert(
      fc.property(played, ([position, move]) => {
        const back = move.toReversed().map((step) => action(step.to, step.from, arriving(step), step.piece));
        expect(applyMove(applyMove(position, move), back)).toEqual(position);
        expect(applyActions(position, move).turn).toBe(position.turn);
      }),
    );
  });
});

describe("a move", () => {
  it("is named and marked by the piece that travels", () => {
    const move = [...CAPTURE, action(5, 5, "k", "-k")];
    expect(mainAction(move)).toBe(CAPTURE[1]);
    expect(squaresOfMove(move)).toEqual([0, 1]);
  });

  it("is marked where it changes something, if nothing travels", () => {
    expect(squaresOfMove([action(5, null, "p")])).toEqual([5]);
    expect([mainAction([]), squaresOfMove([])]).toEqual([undefined, []]);
  });

  it("equals only a move with the same actions", () => {
    expect(sameMove(CAPTURE, structuredClone(CAPTURE))).toBe(true);
    expect(sameMove(CAPTURE, CAPTURE.with(1, action(0, 1, "B")))).toBe(false);
    expect(sameMove(CAPTURE.slice(0, 1), CAPTURE)).toBe(false);
  });
});
