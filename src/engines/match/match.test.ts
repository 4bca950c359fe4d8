import { describe, expect, it } from "vitest";
import { parseFeen } from "../../core/feen-read.ts";
import { chapterOf } from "../../core/study.ts";
import { CHESS, FOOLS_MATE, following, openingIn, played, SHOGI, TERMS } from "../../testing/match.ts";
import { EngineFault } from "../engine.ts";
import { playersOf, playMatch } from "./match.ts";
import { openingOf } from "./opening.ts";

const endingOf = async (...game) => (await played(...game)).ending;

/** Black's wall on the third line leaves it 15 points, and White has a dead stone behind it. */
const WALLS = "AB[ca:ce]AW[da:de][ab]AB[bb][aa]";

describe("the referee", () => {
  it.each([
    ["a mate", CHESS, FOOLS_MATE, { winner: "second", by: "mate" }],
    ["a stalemate", "k7/8/8/1Q6/8/8/8/K7 w - - 0 1", ["Qb6"], { winner: null, reason: "stalemate" }],
    [
      "a repetition that began in the opening",
      "1. Nf3 Nf6 2. Ng1 Ng8 3. Nf3 *",
      ["Nf6", "Ng1", "Ng8"],
      { winner: null, by: "repetition" },
    ],
    ["a resignation", CHESS, ["e4", "resign"], { winner: "first", reason: "Bob resigns" }],
    ["a false declaration", SHOGI, ["win"], { winner: "second", by: "foul" }],
    [
      "a declaration one point short",
      "K+R+B+R+BGGGG/SS7/9/9/9/9/9/9/8k b P 1",
      ["win"],
      { winner: "second", by: "foul" },
    ],
    ["a true declaration", "K+R+B+R+BGGGG/SS7/9/9/9/9/9/9/8k w 2P 1", ["1i2i"], { winner: "first", by: "declaration" }],
    ["two passes in renju", "(;GM[4]RU[Renju]SZ[15];B[hh])", ["pass", "pass"], { winner: null, by: "rules" }],
  ])("ends a game at %s", async (_, start, script, ending) => {
    expect(await endingOf(start, script)).toMatchObject(ending);
  });

  it.each([
    ["", "second", 2.5],
    ["KM[0.5]", "first", 4.5],
    ["KM[5]", null, 0],
    ["KM[0.5]RU[Japanese]", "first", 3.5],
  ])("counts a game of go with %j after two passes", async (properties, winner, lead) => {
    const ending = await endingOf(`(;GM[1]SZ[5]${properties}${WALLS}PL[B])`, ["pass", "pass"]);
    expect(ending).toMatchObject({ winner, by: "count", count: { lead, agreement: { dead: [5] } } });
  });

  it("draws at the limit of length, which does not count the opening, unless the last move wins", async () => {
    expect(await played("1. e4 e5 *", ["Nf3", "Nc6", "Bb5"], { maxPlies: 3 })).toMatchObject({
      plies: { length: 3 },
      ending: { winner: null, by: "length" },
    });
    expect(await endingOf(CHESS, FOOLS_MATE, { maxPlies: 4 })).toMatchObject({ by: "mate" });
  });

  it.each([
    ["both engines agree", [-500, 500, -600, { mate: 9 }], { winner: "second", by: "adjudication" }],
    ["the winner doubts it", [-500, 500, -600, 499], { by: "length" }],
    ["the loser saw a way out", [0, 500, -600, 600], { by: "length" }],
    ["one gives no score", [undefined, 500, undefined, 600], { by: "length" }],
  ])("applies the limit for resigning when %s", async (_, scores, ending) => {
    const script = ["a3", "a6", "b3", "b6"].map((move, ply) => {
      const score = scores[ply];
      return { move, score: typeof score === "number" ? { cp: score } : score };
    });
    expect(await endingOf(CHESS, script, { maxPlies: 4, resign: { score: 500, moves: 2 } })).toMatchObject(ending);
  });
});

describe("clocks", () => {
  const timed = (time, ...times) => {
    const script = times.map((seconds, ply) => ({ move: ["a3", "a6", "b3", "b6", "c3"][ply], seconds }));
    return played(CHESS, script, {
      time: { main: 0, increment: 0, byoyomi: 0, grace: 0, ...time },
      maxPlies: times.length,
    });
  };

  it("adds the increment after a move, and not before it", async () => {
    const { asked, ending, plies } = await timed({ main: 10, increment: 2 }, 4, 0.5, 8.5);
    expect(asked.first[1]).toEqual({ clock: { left: { first: 8, second: 11.5 }, increment: 2, byoyomi: 0 } });
    expect(ending).toEqual({ winner: "second", by: "time", reason: "Ann took 8.5 s for a move, and had 8 s" });
    expect(plies).toHaveLength(2);
  });

  it("gives the byoyomi anew for each move", async () => {
    const { plies, ending } = await timed({ main: 10, byoyomi: 3 }, 13, 1, 3, 1, 3.1);
    expect(plies.map(({ left }) => left)).toEqual([0, 9, 0, 8]);
    expect(ending).toMatchObject({ winner: "second", by: "time" });
  });

  it("allows the grace, and does not tell the engines of it", async () => {
    const { asked, ending } = await timed({ byoyomi: 1, grace: 0.5 }, 1.5, 1.6);
    expect(asked.first).toEqual([{ seconds: 1 }]);
    expect(ending).toMatchObject({ winner: "first", by: "time" });
  });
});

describe("an engine's fault", () => {
  it.each([
    [new EngineFault("died", "Bob ended"), "crash", /^Bob ended$/],
    [new EngineFault("hung", "Bob hangs"), "time", /^Bob hangs$/],
    [new EngineFault("illegal", "Bob cheats"), "foul", /^Bob cheats$/],
    [{ move: [] }, "foul", /^Bob played an illegal move: ./],
    [{}, "foul", /^Bob gave no move$/],
  ])("loses the game: %o", async (answer, by, reason) => {
    expect(await endingOf(CHESS, ["e4", answer])).toEqual({
      winner: "first",
      by,
      reason: expect.stringMatching(reason),
    });
  });

  it("stops the match if the program has gone", async () => {
    await expect(played(CHESS, [new EngineFault("missing", "no such file")])).rejects.toThrow("no such file");
  });
});

describe("a match", () => {
  it("plays each opening with both colours, and keeps A's tally", async () => {
    const players = playersOf(following(Array(5).fill("resign")), following(["Nf6", "resign", "resign"]));
    const openings = [await openingIn("1. e4 *"), await openingIn("1. d4 d5 *")];
    const rounds = [];
    for await (const { game, tally } of playMatch({ players, openings, games: 5, terms: { ...TERMS, maxPlies: 1 } })) {
      rounds.push([game.names.first, openings.indexOf(game.opening), Object.values(tally).join(" ")]);
    }
    expect(rounds).toEqual([
      ["Script (A)", 0, "0 0 1"],
      ["Script (B)", 0, "0 1 1"],
      ["Script (A)", 1, "0 2 1"],
      ["Script (B)", 1, "1 2 1"],
      ["Script (A)", 0, "2 2 1"],
    ]);
    expect(players.map(({ engine }) => engine.games)).toEqual([5, 5]);
    expect(players.map(({ engine }) => engine.results.join(" "))).toEqual([
      "draw lose lose win win",
      "draw win win lose lose",
    ]);
  });

  it("gives up the game in play when it is aborted", async () => {
    const control = new AbortController();
    const match = {
      players: playersOf(following(["e4"]), following([])),
      openings: [await openingIn(CHESS)],
      games: 2,
      terms: TERMS,
    };
    const rounds = playMatch(match, { signal: control.signal, onPly: () => control.abort(new Error("enough")) });
    await expect(rounds.next()).rejects.toThrow("enough");
  });
});

describe("an opening", () => {
  it("is the first moves of the main line, without the players or the notes", async () => {
    const text = '[White "Morphy"]\n[ECO "C20"]\n\n1. e4 {best} (1. d4) e5 2. Qh5 1-0';
    const { chapter, steps } = await openingIn(text, { plies: 2 });
    expect(chapter.headers).toEqual([["ECO", "C20"]]);
    expect(steps.map(Object.keys)).toEqual([["move"], ["move"]]);
  });

  it("starts at its last set-up", async () => {
    const { steps, standing } = await openingIn("(;GM[1]SZ[9];AB[cc][gg]PL[W];W[ee])");
    expect([steps.length, standing.position.turn]).toEqual([1, "first"]);
  });

  it.each([
    ["1. f3 e5 2. g4 Qh4#", /over before the engines can move \(checkmate\).*--opening-plies/],
    ["8/8/8/8/8/8/4P3/K7 w - - 0 1", /^This position is impossible\. Black has no king\.$/],
    ["(;GM[1]SZ[9]AW[ab][ba]PL[B];B[aa])", /^Move 1: the opening has an illegal move: it is suicide/],
    ["(;GM[1]SZ[9]KM[some])", /the komi "some" is not a number/],
  ])("is refused: %s", async (text, message) => {
    await expect(openingIn(text)).rejects.toThrow(message);
  });

  it("needs a referee", () => {
    expect(() => openingOf(chapterOf(parseFeen("3/3 / Z/z")))).toThrow("a game that has a referee");
  });
});
