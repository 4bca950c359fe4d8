import { afterAll, beforeAll, expect, test } from "vitest";
import { sameMove } from "../core/move.ts";
import { chapterOf } from "../core/study.ts";
import { engineNameOf } from "../games/conventions.ts";
import { definitionOf, gameFrom } from "../games/defined/build.ts";
import { startOf } from "../games/lookup.ts";
import { refereeFor } from "../games/referee.ts";
import { ALL_GAMES, gameCalled } from "../games/variants/list.ts";
import { builtInLaunch, linesOf, questionIn } from "../testing/engines.ts";
import { seeded } from "../testing/random.ts";
import { refusalBy } from "./abilities.ts";
import { BUILT_IN } from "./built-in.ts";
import { Driver } from "./driver.ts";

let engine: Driver;
beforeAll(async () => {
  engine = await Driver.start(builtInLaunch, "it");
});
afterAll(() => engine.close());

const chapterFor = (game, start = startOf(game)) => chapterOf(start, { game: game.name });
const PLAYED = ALL_GAMES.filter((game) => !refusalBy(BUILT_IN, chapterFor(game)));

test("what the page assumes of the engine is what it says of itself", () => {
  const games = ALL_GAMES.filter((game) => game.name !== "Chess960")
    .map(engineNameOf)
    .filter((name) => engine.abilities.games.includes(name));
  expect({ ...engine.abilities, games: games.toSorted() }).toEqual({ ...BUILT_IN, games: BUILT_IN.games.toSorted() });
});

test("it plays Othello, and every game of moving pieces on a flat board", () => {
  const refused = ALL_GAMES.filter((game) => !PLAYED.includes(game)).map(({ name }) => name);
  expect(refused.toSorted()).toEqual(["Go", "Gomoku", "LineChess", "Raumschach", "Renju"]);
  expect(engine.refusal(chapterFor(gameCalled("Raumschach")))).toMatch(/does not play Raumschach, since .*flat board/);
});

/** Along a random game, the engine's moves are just the referee's. So it has understood the position and the line. */
async function compareAlong(chapter, seed, plies) {
  const { pick } = seeded(seed);
  const steps = [];
  let standing = refereeFor(chapter.start, chapter);
  while (steps.length <= plies && /^(ongoing|check)$/.test(standing.outcome().state)) {
    const legal = standing.moves().map(({ move }) => move);
    if (steps.length % 10 === 0) {
      const { lines } = await engine.search({ chapter, steps }, { seconds: 20, depth: 1, lines: 500 });
      const missing = legal.filter((move) => !lines.some(({ moves }) => sameMove(moves[0], move)));
      expect(missing.map((move) => standing.write(move))).toEqual([]);
    }
    // Captures and castling are favoured, since they have more to go wrong.
    const move = [pick(legal), pick(legal), pick(legal)].toSorted((a, b) => b.length - a.length)[0];
    steps.push({ move });
    standing = standing.after(move);
  }
}

test.each(PLAYED.map((game) => [game.name, game]))("it agrees with the referee in %s", (_, game) =>
  compareAlong(
    chapterFor(game, game.name === "Chess960" ? game.presets.start([77]) : undefined),
    7,
    game.stones ? 70 : 40,
  ),
);

test("it learns a user's game, even one with a built-in game's name, and learns it again once it is changed", async () => {
  const { definition } = gameCalled("Los Alamos");
  for (const ways of [definition.pieces.Q.ways, definition.pieces.R.ways]) {
    const game = gameFrom({ ...definition, pieces: { ...definition.pieces, N: { ...definition.pieces.N, ways } } });
    await compareAlong(chapterFor(game), 3, 20);
  }
});

test("it learns a game made from shogi", () =>
  compareAlong(chapterFor(gameFrom({ ...definitionOf(gameCalled("Shogi")), name: "Mine" })), 5, 30));

test.each([
  ["a mate in chess", "6k1/5ppp/8/8/8/8/8/R3K3 w - - 0 1", { mate: 1 }, /^Ra8#/],
  ["a forced pass in Othello", "8/8/8/Sssssss1/3ss3/8/8/8 / o/O", expect.anything(), /^pass /],
  ["being mated", "7k/8/6K1/8/8/8/8/R7 b - - 0 1", { mate: -1 }, /^Kg8 Ra8#/],
  ["a tsume with no attacking king", "sfen 4k4/9/4P4/9/9/9/9/9/9 b G2r2b3g4s4n4l17p 1", { mate: 1 }, /^G\*5b/],
])("it sees %s", async (_, text, score, line) => {
  const question = await questionIn(text);
  const [[found, moves]] = linesOf(question, await engine.search(question, { seconds: 20, depth: 5 }));
  expect(found).toEqual(score);
  expect(moves).toMatch(line);
});
