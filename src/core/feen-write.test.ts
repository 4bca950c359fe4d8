import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { epins, positions, shapes } from "../testing/arbitraries.ts";
import { parseFeen } from "./feen-read.ts";
import { formatFeen, formatHand } from "./feen-write.ts";
import { emptyPosition, withBoardDiff, withHandDiff } from "./position.ts";
import { squareCount } from "./shape.ts";

const STYLES = { first: "C", second: "c" };

function written(position) {
  const notes = [];
  return { feen: formatFeen(position, (note) => notes.push(note)), notes };
}

describe("writing FEEN", () => {
  it("comes back as the same position, with nothing to note", () => {
    fc.assert(
      fc.property(positions(), (position) => {
        const { feen, notes } = written(position);
        expect(parseFeen(feen, (note) => notes.push(note))).toEqual(position);
        expect(notes).toEqual([]);
      }),
    );
  });

  it("follows a run of edits to one board, of which it writes only the changed ranks again", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.option(epins)), { maxLength: 8 });
    fc.assert(
      fc.property(shapes, edits, (shape, changes) => {
        let position = emptyPosition(shape, STYLES);
        for (const [square, piece] of changes) {
          position = withBoardDiff(position, [[square % squareCount(shape), piece]]);
          expect(parseFeen(formatFeen(position))).toEqual(position);
        }
      }),
    );
  });

  it("orders a hand by count, letter, case, state, terminal and derived", () => {
    const ordered = [
      ["z", 10],
      ["P", 2],
      ...["a", "-B", "+B", "B", "B'", "B^", "B^'", "-b", "C"].map((piece) => [piece, 1]),
    ];
    fc.assert(
      fc.property(fc.shuffledSubarray(ordered, { minLength: ordered.length }), (entries) => {
        expect(formatHand(new Map(entries))).toBe("10z2Pa-B+BBB'B^B^'-bC");
      }),
    );
  });

  it.each([
    [[1, 3], "K2"],
    [[1, 1, 3], "K2"],
    [[1, 2, 3], "K2/3"],
    [[2, 1, 3], "K2/3"],
  ])("writes %j as the lower dimension, with a note", (shape, placement) => {
    expect(written(withBoardDiff(emptyPosition(shape, STYLES), [[0, "K"]]))).toEqual({
      feen: `${placement} / C/c`,
      notes: [expect.stringContaining("no single rank or layer")],
    });
  });

  it("writes a style's name as its first letter, with a note", () => {
    expect(written(emptyPosition([2], { first: "C", second: "Shogi" }))).toEqual({
      feen: "2 / C/s",
      notes: ['The second player\'s style "Shogi" is written as "s".'],
    });
  });

  it("refuses by name what it cannot hold", () => {
    const empty = emptyPosition([2, 2], STYLES);
    expect(() => formatFeen(withBoardDiff(empty, [[1, "♙"]]))).toThrow('the piece "♙" on b2');
    expect(() => formatFeen(withHandDiff(empty, "second", [["C:K", 1]]))).toThrow('the piece "C:K" in hand');
    expect(() => formatFeen(emptyPosition([2], { ...STYLES, first: "将棋" }))).toThrow('style "将棋"');
  });
});
