import { describe, expect, it } from "vitest";
import { refereeFor } from "../../../games/referee.ts";
import { bruteLife, goDiagram, randomCorner } from "../../../testing/life.ts";
import { seeded } from "../../../testing/random.ts";
import { Clock } from "../solving/clock.ts";
import { movesReaching } from "../solving/reading.ts";
import { lifeProblem } from "./problem.ts";
import { BEST, fateOf, readLife } from "./reading.ts";

const UNHURRIED = { seconds: Number.POSITIVE_INFINITY };

/** What becomes of the target, and the moves that bring that about. */
function outcomeOf(diagram, turn, budget = UNHURRIED) {
  const { position, targets } = goDiagram(diagram, turn);
  const standing = refereeFor(position);
  const problem = lifeProblem(position, { targets });
  const reading = readLife(standing, problem, turn, new Clock(budget));
  const value = reading.value();
  const name = (to) => (to === null ? "pass" : standing.write(standing.force({ from: null, to })));
  return [
    fateOf(value, turn !== problem.defender),
    ...(value > 0 ? movesReaching(reading, value).map(name).sort() : []),
  ].join(" ");
}

describe("the classic shapes", () => {
  it.each([
    ["straight three", "XXXXX/@OOOX/...OX", "dead B1", "alive B1"],
    ["straight four", "XXXXXXXX/X@OOOOOX/XO....OX", "alive", "alive D1 E1 pass"],
    ["square four", "XXXX/@OOX/..OX/..OX", "dead A1 A2 B1 B2 pass", "dead"],
    ["bulky five", "XXXX/@OOXX/..OOX/...OX", "dead B1", "alive B1"],
    ["rectangular six on the side", "XXXXXXX/X@OOOOX/XO...OX/XO...OX", "alive", undefined],
    ["rectangular six in the corner", "XXXXX/@OOOX/...OX/...OX", "dead B2", undefined],
    ["the same with one outside liberty", "XXXXXX/@OOOXX/...OXX/...O.X", "ko B1", undefined],
    ["the same with two", "XXXXXX/@OOOXX/...O.X/...O.X", "alive", undefined],
    ["a bent four of empty points in the corner", "XXX/@OXXX/.OOOX/...OX", "ko B1", undefined],
    ["the same with two outside liberties", "XXX/@OXXXX/.OOO.X/...O.X", "alive", undefined],
    ["bent four in the corner", "XXX/@OX/.OXXX/XOOOX/XX.OX", "dead A3 C1 pass", "dead"],
    ["a seki", "XXXXXXX/@OOOOOX/.XXX.OX", "seki pass", "seki pass"],
  ])("%s", (_name, diagram, blackFirst, whiteFirst) => {
    if (blackFirst) expect(outcomeOf(diagram, "first")).toBe(blackFirst);
    if (whiteFirst) expect(outcomeOf(diagram, "second")).toBe(whiteFirst);
  });
});

it("agrees with brute force on small corners, move by move", () => {
  const random = seeded(19);
  const wanted = [25, 25, 5, 25, 25];
  while (wanted.some((count) => count > 0)) {
    const { position, targets, area, picture } = randomCorner(random);
    const problem = lifeProblem(position, { targets, area });
    const { turn } = position;
    const turned = (fate) => (turn === problem.defender ? fate : BEST - fate);
    const reading = readLife(refereeFor(position), problem, turn, new Clock({ ...UNHURRIED, megabytes: 4 }));
    // Most corners are plainly dead. Brute force is slow, so it gets only so many of each fate.
    const fate = turned(reading.value());
    if (wanted[fate]-- <= 0) continue;
    const brute = bruteLife(position, problem);
    expect(fate, picture).toBe(brute.fate);
    const fates = reading.moves().map((point) => [point, turned(reading.after(point).value())]);
    expect(new Map(fates), picture).toEqual(brute.moves);
  }
});
