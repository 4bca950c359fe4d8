// The mate search's shortcuts against the plain way, in positions that are full of checks.
import { expect, test } from "vitest";
import { GAMES } from "../../games/list.ts";
import { randomGame, standingAtStart } from "../../testing/invented.ts";
import { randomAttacks } from "../../testing/mates.ts";
import { seeded } from "../../testing/random.ts";
import { standingOf } from "../../testing/referee.ts";
import { legalMoves } from "../pieces/intents.ts";
import { isInCheck } from "./attacks.ts";
import { addLegalChecks } from "./checks.ts";
import { BOTH, FIRST, SECOND } from "./codes.ts";
import { addEvasions } from "./evasions.ts";

const listed = (engine, add) => [...engine.scratch.subarray(0, add(engine, engine.scratch, 0))].sort();

/** Whether `occupancy` agrees with the board. */
const isOccupancyRight = ({ board, occupancy, scratch }) =>
  [FIRST, SECOND].every((side) => {
    const squares = [...board.keys()].filter((square) => (board[square] & BOTH) === side);
    return scratch.subarray(0, occupancy.list(side, scratch)).join() === squares.join();
  });

function isForeseen(engine, move) {
  engine.foresee(move);
  engine.make(move);
  const isSame = engine.hashLow === engine.nextHashLow && engine.hashHigh === engine.nextHashHigh;
  engine.unmake(move);
  return isSame;
}

/** Compares them along a random line that favours checks, and returns how many checks it met. */
function compareAlong(engine, seed, plies) {
  const { below, pick } = seeded(seed);
  let met = 0;
  for (let ply = 0; ply < plies; ply++) {
    const legal = legalMoves(engine).sort();
    const checks = legal.filter((move) => {
      engine.make(move);
      const isCheck = isInCheck(engine, engine.turn);
      engine.unmake(move);
      return isCheck;
    });
    expect([listed(engine, addEvasions).join(), listed(engine, addLegalChecks).join()]).toEqual([
      legal.join(),
      checks.join(),
    ]);
    expect(legal.filter((move) => !isForeseen(engine, move))).toEqual([]);
    expect(engine.tables.isVariant || isOccupancyRight(engine)).toBe(true);
    if (legal.length === 0) break;
    met += checks.length;
    engine.make(pick(checks.length > 0 && below(4) > 0 ? checks : legal));
  }
  return met;
}

test.each(GAMES.filter((game) => game.rules))("in $name they list the same checks and evasions", (game) => {
  const positions = randomAttacks(game, 5, 5);
  let met = 0;
  for (let seed = 1; seed <= 25; seed++) met += compareAlong(positions.next().value.newEngine(), seed, 16);
  expect(met).toBeGreaterThan(0);
});

test("in invented games they do too", () => {
  let met = 0;
  for (let seed = 1; seed <= 20; seed++)
    met += compareAlong(standingAtStart(randomGame(seed, true)).newEngine(), seed, 60);
  expect(met).toBeGreaterThan(100);
});

test.each([
  ["a pawn that checks can be taken en passant", "8/8/8/2k5/3Pp3/8/8/4K3 b - d3 0 1"],
  ["castling checks", "5k2/8/8/8/8/8/8/4K2R w K - 0 1"],
  ["a pawn promotes and checks back along its own file", "8/4P3/8/8/4k3/8/8/K7 w - - 0 1"],
  ["the enemy is in check already", "4k4/9/9/9/4R4/9/9/9/9 b GP 1"],
  ["a pawn may not be dropped to mate", "7nk/9/7G1/9/9/9/9/9/9 b PL 1"],
])("and where %s", async (_, text) => {
  compareAlong((await standingOf(text)).newEngine(), 1, 1);
});
