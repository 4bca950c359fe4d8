import { describe, expect, it } from "vitest";
import { play, randomLine, standingOf } from "../testing/referee.ts";
import { parseFeen } from "./feen-read.ts";
import { formatFeen } from "./feen-write.ts";
import { positionHash } from "./hash.ts";
import { emptyPosition, toggleTurn, withBoardDiff, withHandDiff } from "./position.ts";

describe("positionHash", () => {
  // These were worked out in Python from the definition in docs/library.md. Users store hashes: never change them.
  it.each([
    ["+P2/3 G/ s/S", 0x5a724156e26960b0n],
    ["K^6k^ 2PB/p C/c", 0x47b8f458c202fd73n],
    ["2/2//2/1s / G/g", 0xbd1bbf7c6ab7057en],
  ])("of %s is the same in every version", (feen, hash) => {
    expect(positionHash(parseFeen(feen))).toBe(hash);
  });

  it("takes any piece, style and game", () => {
    const empty = emptyPosition([1], { first: "Mine", second: "yours", game: { name: "Own" } });
    expect(positionHash(withBoardDiff(empty, [[0, '龍"']]))).toBe(0x06572f1d51801573n);
  });

  it("does not depend on how the position was reached", async () => {
    const chess = await standingOf("Chess");
    const [a, b] = ["e4 e6 d4", "d4 e6 e4"].map((moves) => positionHash(play(chess, moves).position));
    expect(a).toBe(b);
    const holding = (letters) =>
      withHandDiff(
        parseFeen("3 / S/s"),
        "first",
        [...letters].map((piece) => [piece, 1]),
      );
    expect(positionHash(holding("PG"))).toBe(positionHash(holding("GP")));
  });

  it("tells positions apart", async () => {
    const played = [...randomLine(await standingOf("Shogi"), 1, 200)].map(({ standing }) => standing.position);
    const others = ["4 / S/s", "2/2 / S/s", "4 / C/s", "4 P/ S/s", "4 /P S/s", "4 2P/ S/s", "P3 / S/s", "+P3 / S/s"];
    const positions = [...played, ...others.map((feen) => parseFeen(feen))].flatMap((each) => [each, toggleTurn(each)]);
    expect(new Set(positions.map(positionHash)).size).toBe(new Set(positions.map((each) => formatFeen(each))).size);
  });
});
