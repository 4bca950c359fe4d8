// A position under analysis: a prover and a referee's standing, which are kept on the same position of a chapter.
import type { Move } from "../core/move.ts";
import type { Chapter } from "../core/study.ts";
import { type Node, nodeAt, nodesAlong, type Path, type Step } from "../core/tree.ts";
import { standingAfter } from "../games/referee.ts";
import { codeOfSide } from "../rules/engine/codes.ts";
import { type Budget, Prover } from "../rules/mate/prover.ts";
import { solvable } from "../rules/mate/solve.ts";
import type { PieceStanding } from "../rules/pieces/standing.ts";
import { openingPathOf, solverOf } from "./task.ts";

export interface Analysis {
  readonly prover: Prover;
  readonly standing: PieceStanding;
}

/** The analysis after some steps. Futile interpositions do not count in it. A game that has no mates is refused. */
export function analysisAfter(chapter: Chapter, steps: readonly Step[], budget: Budget): Analysis {
  const standing = solvable(standingAfter(chapter, steps));
  const prover = new Prover(standing.newEngine(), codeOfSide(solverOf(chapter)), budget, true);
  prover.moveOf = (code) => standing.movesOf([code])[0];
  return { standing, prover };
}

/** The analysis where the solving side first has to move: at the start, or after the opponent's opening move. */
export function analysisAtStart(chapter: Chapter, budget: Budget): { analysis: Analysis; path: Path; node: Node } {
  const { root } = chapter;
  const path = openingPathOf(chapter);
  return { analysis: analysisAfter(chapter, nodesAlong(root, path), budget), path, node: nodeAt(root, path) };
}

export const moveOf = ({ standing }: Analysis, code: number): Move => standing.movesOf([code])[0] ?? [];

/** The engine's packed form of a node's move, if that is legal. */
export const codeOf = ({ standing }: Analysis, { move }: Step): number | undefined => move && standing.codeOf(move);

/** Calls `ask` with the analysis after a move, and then takes the move back. */
export function after<T>(analysis: Analysis, code: number, ask: (next: Analysis) => T): T {
  const { prover, standing } = analysis;
  return prover.after(code, () => ask({ prover, standing: standing.after(moveOf(analysis, code)) }));
}

/** Whether the solving side's move mates within `plies`, itself included. In shogi it has to be a check. */
export const mates = ({ prover }: Analysis, code: number, plies: number): boolean =>
  prover.moves().includes(code) && prover.isKey(code, plies);
