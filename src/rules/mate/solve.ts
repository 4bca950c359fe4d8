import { TabiyaError } from "../../core/error.ts";
import type { Move } from "../../core/move.ts";
import { PieceStanding } from "../pieces/standing.ts";
import type { Standing } from "../standing.ts";
import { bestLine, provedFirst, provedLine, withForcedLoss } from "./lines.ts";
import { type Budget, Prover } from "./prover.ts";

export interface SolveOptions extends Budget {
  /** The longest mate to look for. */
  readonly maxPlies?: number;
  /** With `false`, the search stops at the first mate that it proves. */
  readonly shorten?: boolean;
}

export interface Solution {
  /** False if there is proved to be no mate within `maxPlies`, and null if time ran out. */
  readonly mate: boolean | null;
  readonly plies: number | null;
  /** Whether it is proved that no mate is shorter. */
  readonly shortest: boolean;
  /** First moves that mate in that many plies. */
  readonly keys: readonly Move[];
  /** Whether it is proved that there are no other keys. */
  readonly allKeys: boolean;
  readonly line: readonly Move[];
  /** There is no mate within this many plies. */
  readonly ruledOut: number;
  readonly nodes: number;
}

/** Extracting the line from a finished proof may run this long past the deadline. */
export const GRACE_MS = 1000;

export function solvable(standing: Standing | undefined): PieceStanding {
  if (standing instanceof PieceStanding) return standing;
  throw new TabiyaError("the solver looks for mate, so it needs a game of moving pieces with a referee");
}

/** Looks for a forced mate by the side to move, or in a variant for a win by its own goals, counting every defence. */
export function solve(standing: Standing, options: SolveOptions = {}): Solution {
  const { maxPlies = Number.POSITIVE_INFINITY, shorten = true } = options;
  const start = solvable(standing);
  const engine = start.newEngine();
  const prover = new Prover(engine, engine.turn, options);
  const { search } = prover;
  prover.moveOf = (code) => start.movesOf([code])[0];
  const finished = search.attempt(() => prover.shortest(maxPlies, !shorten)) !== undefined;
  const { plies: bound, ruledOut } = prover;
  if (bound === null) {
    const none = { plies: null, shortest: false, keys: [], allKeys: finished, line: [] };
    return { mate: finished ? false : null, ...none, ruledOut: finished ? maxPlies : ruledOut, nodes: search.nodes };
  }

  const { deadline } = prover;
  prover.deadline = Math.max(deadline, performance.now()) + GRACE_MS;
  const proved = search.attempt(() => provedLine(prover, bound));
  const plies = proved?.plies ?? bound;
  const shortest = ruledOut >= plies - 2;
  const moves = search.attempt(() => provedFirst(prover)) ?? [];
  const keys = new Set(moves.filter((move) => prover.after(move, () => search.probe().mateIn < plies)));
  prover.deadline = deadline;
  const line = (shortest ? search.attempt(() => bestLine(prover, plies)) : undefined) ?? proved?.line ?? [];
  if (line[0] !== undefined) keys.add(line[0]);
  const findKeys = (): boolean => {
    for (const move of prover.moves()) if (prover.isKey(move, plies)) keys.add(move);
    return true;
  };
  const allKeys = shortest && shorten && search.attempt(findKeys) === true;
  const whole = line.length === plies ? withForcedLoss(prover, line) : line;
  return {
    mate: true,
    plies: Math.max(plies, whole.length),
    shortest,
    keys: [...keys].flatMap((key) => start.movesOf([key])),
    allKeys,
    line: start.movesOf(whole),
    ruledOut,
    nodes: search.nodes,
  };
}
