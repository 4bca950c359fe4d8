import { describe, expect, it } from "vitest";
import { GAMES } from "../../games/list.ts";
import { gameNamed } from "../../games/lookup.ts";
import { bruteForce, randomAttacks } from "../../testing/mates.ts";
import { standingOf } from "../../testing/referee.ts";
import { Prover } from "./prover.ts";
import { solve } from "./solve.ts";

const seconds = Number.POSITIVE_INFINITY;
const texts = (standing, moves) => moves.map((move) => standing.write(move, "western")).sort();

function expectMateAtEnd(standing, { line, plies }) {
  expect(line).toHaveLength(plies);
  const end = line.reduce((before, move) => {
    expect(before.judge(move).legal).toBe(true);
    return before.after(move);
  }, standing);
  expect(end.outcome().winner).toBe(standing.position.turn);
}

describe("the solver", () => {
  it.each([
    ["a quiet key", "kbK5/pp6/1P6/8/8/8/8/R7 w - - 0 1", 3, ["Ra6"]],
    ["a promotion that avoids stalemate", "8/k1P5/2K5/8/8/8/8/8 w - - 0 1", 3, ["c8=R"]],
    ["castling", "8/8/8/8/8/8/7R/k3K2R w K - 0 1", 1, ["O-O#"]],
    ["a line", "K^NR2rnk^ / L/l", 11, ["Nb-d"]],
    ["a tsume with no attacking king", "7nl/7k1/6p2/6S1p/9/9/9/9/9 b GS2r2b3g2s3n3l16p 1", 5, ["S*2c"]],
  ])("finds the shortest mate with %s, with and without a limit", async (_, text, plies, keys) => {
    const standing = await standingOf(text);
    for (const maxPlies of [plies, plies + 4, undefined]) {
      const solution = solve(standing, { maxPlies, seconds });
      expect(solution).toMatchObject({ mate: true, plies, shortest: true, allKeys: true });
      expect(texts(standing, solution.keys)).toEqual(keys);
      expectMateAtEnd(standing, solution);
    }
    expect(solve(standing, { maxPlies: plies - 1, seconds }).mate).toBe(false);
  });

  it.each([
    ["a pawn that may not be dropped to mate", "7nk/9/7G1/9/9/9/9/9/9 b P 1"],
    ["checks that can go on for ever", "4k4/9/9/9/9/9/9/9/+R8 b - 1"],
    ["bare kings", "K^6k^ / L/l"],
    ["too little material", "k7/8/8/8/8/8/8/KB6 w - - 0 1"],
    ["no king to mate", "8/8/8/8/8/8/8/KQ6 w - - 0 1"],
  ])("proves that there is no mate of any length with %s", async (_, text) => {
    expect(solve(await standingOf(text), { seconds: 30 }).mate).toBe(false);
  });

  it("does not call it no mate when time runs out", async () => {
    for (const maxPlies of [21, undefined]) {
      expect(solve(await standingOf("Chess"), { maxPlies, seconds: 0.02 })).toMatchObject({ mate: null, plies: null });
    }
  });

  it("reports progress, and can be stopped from there", async () => {
    const standing = await standingOf("Chess");
    const onProgress = ({ nodes }) => {
      throw new Error(`stopped after ${nodes}`);
    };
    expect(() => solve(standing, { seconds, onProgress })).toThrow(/stopped after [1-9]/);
  });

  it("reports a key as soon as it has one, before it has ruled out the others", async () => {
    const standing = await standingOf("1r2k2r/pn6/BP1qP2p/2pN3P/P2pR2K/RP6/1B1N2P1/8 b - - 0 1");
    const reports = [];
    const solution = solve(standing, { maxPlies: 9, seconds, onProgress: (progress) => reports.push(progress) });
    const first = reports.find(({ plies }) => plies === 9);
    expect(solution.keys).toContainEqual(first.key);
    expect(first.nodes).toBeLessThan(solution.nodes / 2);
  });

  it("proves a long tsume with many pawns to give away", async () => {
    const standing = await standingOf("l7l/2+Rbk4/3rp4/2p3pPs/p2P1p2p/2P1G4/P1N1PPN2/2GK2G2/L7L b B2S6Pgs2n 1");
    const solution = solve(standing, { shorten: false, seconds });
    expect(solution.mate).toBe(true);
    expectMateAtEnd(standing, solution);
  });

  it("gives the same answer when its table keeps overflowing", async () => {
    const standing = await standingOf("8/8/8/8/2K5/8/1k6/6R1 w - - 0 1");
    const [small, large] = [0.01, 256].map((megabytes) => solve(standing, { maxPlies: 9, megabytes, seconds }));
    expect(large.mate).toBe(true);
    expect(small.nodes).toBeGreaterThan(large.nodes);
    expect([small.plies, texts(standing, small.keys)]).toEqual([large.plies, texts(standing, large.keys)]);
  });

  it("refuses a game of stones", async () => {
    const standing = await standingOf("Go");
    expect(() => solve(standing)).toThrow("needs a game of moving pieces");
  });
});

describe("on random positions", () => {
  it.each(GAMES.filter((game) => game.rules).map((game) => game.name))("of %s it agrees with brute force", (name) => {
    const game = gameNamed(name);
    const maxPlies = { LineChess: 9, Minishogi: 7, Shogi: 5 }[name] ?? 3;
    const wanted = { true: 4, false: 3 };
    for (const standing of randomAttacks(game, 1, { LineChess: 2, Minishogi: 2, Shogi: 3, Crazyhouse: 2 }[name] ?? 6)) {
      const solution = solve(standing, { maxPlies, seconds });
      if (solution.plies === 1 || wanted[solution.mate]-- <= 0) continue;
      const { plies, keys } = bruteForce(standing, maxPlies, game);
      expect([solution.plies, texts(standing, solution.keys)]).toEqual([plies, texts(standing, keys)]);
      if (plies) expectMateAtEnd(standing, solution);
      if (wanted.true <= 0 && wanted.false <= 0) break;
    }
  });

  it.each(["Chess", "Makruk", "Xiangqi"])(
    "of %s, df-pn with quiet moves agrees with the depth-first search",
    (name) => {
      const counts = { true: 0, false: 0 };
      for (const standing of randomAttacks(gameNamed(name), 3, 5)) {
        const proverOf = () => new Prover(standing.newEngine(), 1, { seconds, megabytes: 4 });
        if (proverOf().matesWithin(3)) continue;
        const mates = proverOf().matesWithin(5);
        expect(proverOf().dfpn.mates(5)).toBe(mates);
        if (++counts[mates] >= 6 && counts[!mates] >= 6) break;
      }
    },
  );

  it.each([
    ["LineChess", 2, 41],
    ["Minishogi", 2, 9],
  ])(
    "of %s, where lines repeat, the search without a depth agrees with the one that has it",
    (name, attackers, depth) => {
      const counts = { true: 0, false: 0 };
      for (const standing of randomAttacks(gameNamed(name), 2, attackers)) {
        const proverOf = () => new Prover(standing.newEngine(), 1, { seconds, megabytes: 16 });
        const unlimited = proverOf();
        const mates = unlimited.search.attempt(() => unlimited.hasMate(), 2000);
        if (mates === undefined) continue;
        expect(proverOf().matesWithin(mates ? unlimited.search.probe().mateIn : depth)).toBe(mates);
        if (++counts[mates] >= 15 && counts[!mates] >= 15) break;
      }
    },
  );
});
