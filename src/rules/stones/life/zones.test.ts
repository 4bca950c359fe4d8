import { expect, it, onTestFinished } from "vitest";
import { refereeFor } from "../../../games/referee.ts";
import { goDiagram, randomCorner } from "../../../testing/life.ts";
import { seeded } from "../../../testing/random.ts";
import { Clock } from "../solving/clock.ts";
import { lifeProblem } from "./problem.ts";
import { readLife } from "./reading.ts";
import { EVERYWHERE, Zones } from "./zones.ts";

/** The value after every move and every reply. One search finds them all, so each relies on the zones of those before. */
function valuesOf({ position, targets, area }) {
  const clock = new Clock({ seconds: Number.POSITIVE_INFINITY });
  const start = readLife(refereeFor(position), lifeProblem(position, { targets, area }), position.turn, clock);
  const following = (reading) => reading.moves().map((point) => reading.after(point));
  return following(start).flatMap((next) => [next, ...following(next)].map((reading) => reading.value()));
}

it("relevance zones change no result, in areas too large for brute force", () => {
  const random = seeded(3);
  const problems = [
    // On some lines here White has no legal move, which says nothing of positions where White has one.
    goDiagram("XXXXXXX/X...O.X/XOO@.OX/X.....X", "second"),
    ...Array.from({ length: 60 }, () => randomCorner(random, 11)),
  ];
  const withZones = problems.map(valuesOf);
  const methods = ["beforeWinningMove", "againstMovesOutside", "againstAllMoves"];
  const real = Object.fromEntries(methods.map((name) => [name, Zones.prototype[name]]));
  for (const name of methods) Zones.prototype[name] = () => EVERYWHERE;
  onTestFinished(() => Object.assign(Zones.prototype, real));
  expect(withZones).toEqual(problems.map(valuesOf));
});
