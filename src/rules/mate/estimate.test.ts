import { expect, test } from "vitest";
import { gameNamed } from "../../games/lookup.ts";
import { randomAttacks } from "../../testing/mates.ts";
import { seeded } from "../../testing/random.ts";
import { standingOf } from "../../testing/referee.ts";
import { attackerOf } from "../engine/attacks.ts";
import { FIRST, SECOND } from "../engine/codes.ts";
import { Estimator } from "./estimate.ts";
import { Prover } from "./prover.ts";
import { Survey } from "./survey.ts";

/** Calls `check` with a prover at each position of some random lines of checks. */
function alongChecks(name, check) {
  const { pick } = seeded(1);
  const positions = randomAttacks(gameNamed(name), 4, 4);
  for (let count = 0; count < 30; count++) {
    const prover = new Prover(positions.next().value.newEngine(), FIRST, { megabytes: 1 });
    for (let moves = prover.moves(); moves.length > 0 && prover.search.ply < 10; moves = prover.moves()) {
      check(prover);
      prover.search.make(pick(moves));
    }
  }
}

test.each(["Shogi", "Minishogi"])("in %s a survey finds the attacks that the engine finds", (name) => {
  alongChecks(name, ({ search: { engine } }) => {
    const king = engine.king[SECOND];
    const survey = new Survey(engine, FIRST);
    const zone = survey.take(king, engine.hashLow, engine.hashHigh);
    const withoutKing = { tables: engine.tables, board: engine.board.with(king, 0) };
    const attackedBy = (side) =>
      zone.bitAt.reduce((set, bit, square) => (attackerOf(withoutKing, square, side) < 0 ? set : set | bit), 0);
    expect([survey.attacker.once, survey.defender.once]).toEqual([attackedBy(FIRST), attackedBy(SECOND)]);
  });
});

test("an estimate is never a proof or a disproof, and leaves the position as it was", () => {
  alongChecks("Shogi", (prover) => {
    const { search } = prover;
    const estimator = new Estimator(search);
    const board = search.engine.board.join();
    for (const move of prover.moves()) {
      estimator.estimate(move);
      expect(Math.min(estimator.proof, estimator.disproof)).toBeGreaterThan(0);
    }
    expect([search.engine.board.join(), search.hand]).toEqual([board, search.hands.current()]);
  });
});

test("of all the checks, a mate in one looks the easiest to prove", async () => {
  const standing = await standingOf("4k4/9/4P4/9/9/9/9/9/9 b GSR 1");
  const prover = new Prover(standing.newEngine(), FIRST, { megabytes: 1 });
  const estimator = new Estimator(prover.search);
  const proofOf = (move) => {
    estimator.estimate(move);
    return estimator.proof;
  };
  const [easiest] = prover.moves().sort((a, b) => proofOf(a) - proofOf(b));
  expect(standing.write(standing.movesOf([easiest])[0], "western")).toBe("G*5b");
});
