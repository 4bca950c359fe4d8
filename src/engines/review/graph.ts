// What the evaluations stored along a main line show, whether a review wrote them or another program.
import { turnAfter } from "../../core/puzzle.ts";
import type { Side } from "../../core/side.ts";
import type { Chapter } from "../../core/study.ts";
import { mainLine, type Node } from "../../core/tree.ts";
import type { Score } from "../score.ts";
import { winningChances } from "./chances.ts";
import { evaluationOf } from "./evaluations.ts";

export interface GraphPoint {
  readonly node: Node;
  /** The side to move after the node. */
  readonly turn: Side;
  /** For the first player, as are the chances. */
  readonly score: Score | undefined;
  /** A node with no score, such as a mate, has those of the node before. */
  readonly chances: number;
}

/** A point for the root and one for each node of the main line. Empty unless at least two have an evaluation. */
export function graphOf({ root, start }: Pick<Chapter, "root" | "start">): GraphPoint[] {
  const nodes = [root, ...mainLine(root)];
  const scores = nodes.map(evaluationOf);
  const [first, second] = scores.filter((score) => score !== undefined);
  if (!first || !second) return [];
  let [turn, chances] = [start.turn, winningChances(first, start)];
  return nodes.map((node, index) => {
    const score = scores[index];
    turn = turnAfter(turn, node);
    if (score) chances = winningChances(score, start);
    return { node, turn, score, chances };
  });
}

/** The indices of the points whose move has one of these glyphs, and is by `side` if that is given. */
export const markedIn = (graph: readonly GraphPoint[], glyphs: readonly number[], side?: Side): number[] =>
  graph.flatMap(({ node, turn }, index) =>
    node.move && turn !== side && node.glyphs?.some((glyph) => glyphs.includes(glyph)) ? index : [],
  );

/** Those marked "?" or "??". */
export const mistakesIn = (graph: readonly GraphPoint[], side?: Side): number[] => markedIn(graph, [2, 4], side);
