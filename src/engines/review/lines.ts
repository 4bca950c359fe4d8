import type { Move } from "../../core/move.ts";
import { lineOf, type Node, type Step } from "../../core/tree.ts";
import { listedIndex } from "../../puzzles/listed.ts";
import type { Standing } from "../../rules/standing.ts";
import type { Line } from "../engine.ts";

/** The end of an engine's line is its least reliable part, so no more plies than this are shown or kept. */
export const LONGEST_LINE = 10;

export const stepsOf = (moves: readonly Move[]): Step[] => moves.map((move) => ({ move }));

/** Whether a line starts with a move, though a record may spell that with other actions than the referee does. */
export const startsWith = (standing: Standing, { moves: [first = []] }: Line, move: Move): boolean =>
  listedIndex(lineOf([{ move }]), first, standing) === 0;

/** The node with an engine's line after it. Moves that it has are followed, and the rest becomes a last variation. */
export function withLine(node: Node, standing: Standing, moves: readonly Move[]): Node {
  const [move, ...rest] = moves;
  if (!move) return node;
  const index = listedIndex(node, move, standing);
  const known = node.children[index];
  if (!known) return { ...node, children: [...node.children, lineOf(stepsOf(rest), { move })] };
  const grown = withLine(known, standing.after(move), rest);
  return grown === known ? node : { ...node, children: node.children.with(index, grown) };
}
