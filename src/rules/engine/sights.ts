// Where an attack on each square can come from: every capturing path, reversed and merged into a tree.
// A tree is stored depth first and ends in 0. A node is a square, a flag for the lines of hopping pieces,
// the size of its subtree, and the distance back to its parent.
import type { Square } from "../../core/shape.ts";
import type { Way } from "../rules.ts";
import { BOTH, PIECE_CODES, SQUARE } from "./codes.ts";
import type { Kinds } from "./kinds.ts";

export const HOP_LINE = 1 << 10;
export const sizeOf = (node: number): number => (node >> 11) & 1023;
export const parentDistanceOf = (node: number): number => node >> 21;

/** Beside the bits of the kinds, which never reach it: a piece that leaves this square may open a line. */
export const OPENS = 1 << 31;

export interface Sights {
  readonly nodes: Int32Array;
  /** For each node, the bits of the kinds that attack from it when the squares above it in the tree are empty. */
  readonly attackers: Int32Array;
  /** By `attacking side * squares + square`. */
  readonly firstNode: Int32Array;
  /** By code: the kind's bit. */
  readonly bits: Int32Array;
}

interface Branch {
  attackers: number;
  /** By square and flag. */
  readonly children: Map<number, Branch>;
}

const newBranch = (): Branch => ({ attackers: 0, children: new Map() });

/** `counts` picks other ways than those that attack. */
export function sightsOf(squares: number, kinds: Kinds, counts = (way: Way) => way.only !== "moves"): Sights {
  const trees = Array.from({ length: BOTH * squares }, newBranch);
  const bits = new Int32Array(PIECE_CODES);
  const used = [0, 0, 0];
  for (const kind of kinds) {
    if (!kind) continue;
    const side = kind.code & BOTH;
    const twin = kinds.find((other) => other?.paths === kind.paths) ?? kind;
    bits[kind.code] = twin === kind ? 1 << used[side]!++ : bits[twin.code]!;
    for (let from = 0; twin === kind && from < squares; from++) {
      for (const { way, squares: path, passed } of kind.paths[from]!) {
        for (let end = passed; counts(way) && end < path.length; end++) {
          const back = [...path.slice(0, end).reverse(), from];
          grow(trees[side * squares + path[end]!]!, back, way.hops ? HOP_LINE : 0).attackers |= bits[kind.code]!;
        }
      }
    }
  }
  // No spread: in Node 20 it gives each result a shape of its own, which slows the loops that read them.
  const { nodes, attackers, firstNode } = flatten(trees);
  return { nodes, attackers, firstNode, bits };
}

/** By `(attacking side * squares + king) * squares + square`: the kinds that could ever check from there, and OPENS. */
export function threatsOf(squares: number, { nodes, attackers, firstNode }: Sights): Int32Array {
  const threats = new Int32Array(firstNode.length * squares);
  firstNode.forEach((first, tree) => {
    for (let index = first, node = nodes[index]!; node !== 0; node = nodes[++index]!) {
      threats[tree * squares + (node & SQUARE)]! |= attackers[index]! | (sizeOf(node) > 1 ? OPENS : 0);
    }
  });
  return threats;
}

function grow(tree: Branch, path: readonly Square[], flag: number): Branch {
  return path.reduce((branch, square) => {
    const child = branch.children.get(square | flag) ?? newBranch();
    branch.children.set(square | flag, child);
    return child;
  }, tree);
}

function flatten(trees: readonly Branch[]): Omit<Sights, "bits"> {
  const nodes: number[] = [];
  const attackers: number[] = [];
  const addChildren = ({ children }: Branch, parent?: number): void => {
    for (const [key, child] of children) {
      const index = nodes.push(0) - 1;
      attackers.push(child.attackers);
      addChildren(child, index);
      nodes[index] = key | ((nodes.length - index) << 11) | ((index - (parent ?? index)) << 21);
    }
  };
  const firstNode = Int32Array.from(trees, (tree) => {
    const first = nodes.length;
    addChildren(tree);
    nodes.push(0);
    attackers.push(0);
    return first;
  });
  return { nodes: Int32Array.from(nodes), attackers: Int32Array.from(attackers), firstNode };
}
