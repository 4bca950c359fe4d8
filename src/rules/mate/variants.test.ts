// The solver in games with other goals than mate, against a search that asks the referee about every move.
import { expect, test } from "vitest";
import { gameCalled } from "../../games/variants/list.ts";
import { randomGame, standingAtStart } from "../../testing/invented.ts";
import { feenOf, randomLine } from "../../testing/referee.ts";
import { solve } from "./solve.ts";

/** Whether `side` wins by force with at most so many more moves of its own. The last move may be the opponent's. */
function wins(standing, side, moves, checksOnly) {
  const next = standing.moves();
  if (next.length === 0) return standing.outcome().winner === side;
  if (standing.position.turn !== side)
    return next.every(({ move }) => wins(standing.after(move), side, moves, checksOnly));
  return moves > 0 && next.some(({ move }) => isKey(standing, move, moves, checksOnly));
}

function isKey(standing, move, moves, checksOnly) {
  const next = standing.after(move);
  if (checksOnly && next.outcome().checked.length === 0) return false;
  return wins(next, standing.position.turn, moves - 1, checksOnly);
}

/** Compares the two near the end of a random game, and returns the length in moves of each win that there is. */
function compareNearEnd(game, seed, plies) {
  const line = [...randomLine(standingAtStart(game), seed, plies)];
  const last = line.filter(({ candidate }) => candidate).slice(line.at(-1).candidate ? -1 : -4);
  return last.flatMap(({ standing }) => {
    const keysIn = (moves) =>
      standing.moves().filter(({ move }) => isKey(standing, move, moves, game.rules.matesByChecks));
    const textsOf = (moves) => moves.map((move) => standing.write(move)).sort();
    const moves = keysIn(1).length > 0 ? 1 : 2;
    const keys = keysIn(moves).map(({ move }) => move);
    const solution = solve(standing, { maxPlies: 3, seconds: 60, megabytes: 4 });
    const where = `${game.name}, ${feenOf(standing)}`;
    expect([solution.mate, textsOf(solution.keys)], where).toEqual([keys.length > 0, textsOf(keys)]);
    if (!solution.mate) return [];
    const end = solution.line.reduce((before, move) => before.after(move), standing);
    expect([end.outcome().winner, Math.ceil(solution.plies / 2)], where).toEqual([standing.position.turn, moves]);
    return moves;
  });
}

const seeds = (count) => Array.from({ length: count * (process.env.MORE ?? 1) }, (_, index) => index + 1);

test.each([
  "Antichess",
  "Atomic",
  "Three-check",
  "King of the Hill",
  "Racing Kings",
  "Breakthrough",
  "Dobutsu",
  "Kyoto shogi",
])("in %s it finds the wins that there are, and no others", (name) => {
  expect(seeds(3).flatMap((seed) => compareNearEnd(gameCalled(name), seed, 300))).toContain(1);
});

test("in random games of one to three dimensions it does too", () => {
  const lengths = seeds(45).flatMap((seed) => compareNearEnd(randomGame(seed), seed, 40));
  expect(new Set(lengths)).toEqual(new Set([1, 2]));
});
