import { describe, expect, it } from "vitest";
import { action } from "../../../core/move.ts";
import { lineOf } from "../../../core/tree.ts";
import { gameNamed } from "../../../games/lookup.ts";
import { movetextOf, opened } from "../../../testing/notation.ts";
import { randomLine, standingOf } from "../../../testing/referee.ts";
import { asReferee, quickSan, writeMove } from "./write-move.ts";

function textsIn(tree) {
  const texts = [];
  for (let node = tree.children[0]; node; node = node.children[0]) texts.push(node.text);
  return texts;
}

describe("a game that is written without reading each move back", () => {
  it.each([
    ["Chess", "Chess"],
    ["Chess", "r3k2r/pPppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PpPBBPPP/R3K2R w KQkq - 0 1"],
    ["Chess", "7k/8/1Q3Q2/8/8/8/1Q3Q2/K7 b - - 0 1"],
    ["Chess960", "1r2k1r1/pppppppp/8/8/8/8/PPPPPPPP/1R2K1R1 w GBgb - 0 1"],
    ["Makruk", "Makruk"],
  ])("has the same texts as one that is read back, in %s from %s", async (game, from) => {
    const reader = await standingOf(from, game);
    const syntax = { game: gameNamed(game), ranksFrom: 1 };
    let compared = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const played = [...randomLine(reader, seed, 120)].filter(({ candidate }) => candidate);
      const quick = quickSan({ reader }, lineOf(played.map(({ candidate: { move } }) => ({ move }))));
      if (!quick) continue;
      compared++;
      expect(textsIn(quick)).toEqual(
        played.map(
          ({ standing, candidate }) => writeMove({ reader: standing }, candidate.move, [asReferee], syntax).text,
        ),
      );
    }
    expect(compared).toBeGreaterThan(8);
  });

  it("keeps variations within variations apart", async () => {
    const text = "1. e4 (1. d4 d5 (1... f5 2. e4 g5 3. Qh5#) (1... e5 2. dxe5 Bb4+)) (1. c4) 1... e5 2. Ke2 *";
    const { chapter } = await opened(text);
    expect(quickSan({ reader: await standingOf("Chess") }, chapter.root).children).toHaveLength(3);
    expect(await movetextOf(chapter)).toBe(text);
  });

  it.each([
    ["removes another piece", [action(52, 36, "P"), action(0, null, "r")]],
    ["changes the piece", [action(52, 36, "P", "Q")]],
    ["adds a piece", [action(52, 36, "P"), action(null, 35, "N")]],
    ["moves two pieces", [action(52, 36, "P"), action(51, 35, "P")]],
    ["names another piece", [action(52, 36, "N", "P")]],
    ["is not legal", [action(52, 28, "P")]],
  ])("has no move that %s", async (_, move) => {
    expect(quickSan({ reader: await standingOf("Chess") }, lineOf([{ move }]))).toBeUndefined();
  });

  it("leaves the referee as it was", async () => {
    const standing = await standingOf("Chess");
    const { chapter } = await opened("1. e4 e5");
    quickSan({ reader: standing }, chapter.root);
    expect(standing.write(standing.read("e4"))).toBe("e4");
  });
});
