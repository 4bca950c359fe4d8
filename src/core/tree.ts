// The moves of a chapter. Trees come from users' files and can be a million nodes deep, so nothing here recurses.
import type { Mark } from "./mark.ts";
import { type Move, sameMove } from "./move.ts";
import { type Position, samePosition } from "./position.ts";

/**
 * Something that a file said and Tabiya has no use for, kept so that it can be written back:
 * `["SGF", "BL", ["295.5"]]`, `["PGN", "clk", ["0:04:55"]]`. The owner is the notation that gives it its meaning.
 */
export type Extra = readonly [owner: string, name: string, values: readonly string[]];

/** A node has a move or a set-up; only the root has neither. */
export interface Node {
  readonly move?: Move;
  /** A new position. It is a step in the line, but not a ply. */
  readonly setup?: Position;
  readonly comment?: string;
  /** Numbered as PGN's NAGs: 1 is "!", 2 is "?". */
  readonly glyphs?: readonly number[];
  readonly marks?: readonly Mark[];
  /** In a puzzle, the author's verdict on a move of the solving side. `isRight` gives the default. */
  readonly verdict?: "right" | "wrong";
  /** In a puzzle, help with finding the move that follows this node. */
  readonly hint?: string;
  readonly extras?: readonly Extra[];
  /** The first child continues the line; the others are variations. */
  readonly children: readonly Node[];
}

/** A node without its children. */
export type Step = Omit<Node, "children">;

/** The way from the root to a node: which child to take at each step. */
export type Path = readonly number[];

/** Node 20 gives each `{ ...step, children }` a hidden class of its own, which doubles the size of a large tree. */
const nodeOf = (step: Step, children: readonly Node[]): Node => Object.assign({}, step, { children });

/** A tree with no variations. */
export function lineOf(steps: readonly Step[], root: Step = {}): Node {
  const children = steps.reduceRight<readonly Node[]>((rest, step) => [nodeOf(step, rest)], []);
  return nodeOf(root, children);
}

/** The nodes that a path passes through after the root. It stops where the path leaves the tree. */
export function nodesAlong(root: Node, path: Path): Node[] {
  const nodes: Node[] = [];
  let node: Node | undefined = root;
  for (const index of path) {
    node = node.children[index];
    if (!node) break;
    nodes.push(node);
  }
  return nodes;
}

export const nodeAt = (root: Node, path: Path): Node => nodesAlong(root, path).at(-1) ?? root;

/** The nodes after `root`, always taking the first child. */
export function mainLine(root: Node): Node[] {
  const nodes: Node[] = [];
  for (let node = root.children[0]; node; node = node.children[0]) nodes.push(node);
  return nodes;
}

/** `path`, continued to the end of its line. */
export const endOfLine = (root: Node, path: Path = []): Path => path.concat(mainLine(nodeAt(root, path)).map(() => 0));

export const samePath = (a: Path, b: Path): boolean =>
  a.length === b.length && a.every((index, depth) => index === b[depth]);

/** The path of some steps in a tree, even if its variations were reordered. It stops at a step that is missing. */
export function pathAlong(root: Node, steps: readonly Step[]): Path {
  const path: number[] = [];
  let node = root;
  for (const { move, setup } of steps) {
    const index = node.children.findIndex((child) =>
      move ? child.move && sameMove(child.move, move) : setup && child.setup && samePosition(child.setup, setup),
    );
    if (index < 0) break;
    path.push(index);
    node = node.children[index] as Node;
  }
  return path;
}

/** Visits each node before its children, main line first. What `visit` returns is handed to the node's children. */
export function walk<T>(root: Node, initial: T, visit: (node: Node, inherited: T, index: number) => T): void {
  const lines: [Node | undefined, T, number][] = [[root, initial, 0]];
  for (let line = lines.pop(); line; line = lines.pop()) {
    for (let [node, value, index] = line; node; node = node.children[0], index = 0) {
      value = visit(node, value, index);
      for (let other = node.children.length - 1; other > 0; other--) lines.push([node.children[other], value, other]);
    }
  }
}

/** Replaces the node at `path`, sharing everything off the path. An edit that changes nothing returns `root`. */
export function updateNode(root: Node, path: Path, change: (node: Node) => Node): Node {
  const nodes = [root, ...nodesAlong(root, path)];
  const target = nodes.pop() ?? root;
  const changed = change(target);
  if (changed === target) return root;
  return nodes.reduceRight(
    (child, parent, depth) => ({ ...parent, children: parent.children.with(path[depth] ?? 0, child) }),
    changed,
  );
}

/** A tree of the same form, with each node's step replaced. `change` also says what the node's children inherit. */
export function mapTree<T>(root: Node, initial: T, change: (node: Node, inherited: T) => readonly [Step, T]): Node {
  const top: Node[] = [];
  walk(root, { siblings: top, value: initial }, (node, { siblings, value }) => {
    const [step, handed] = change(node, value);
    const children: Node[] = [];
    siblings.push(nodeOf(step, children));
    return { siblings: children, value: handed };
  });
  return top[0] ?? root;
}

/**
 * Adds a child to the list of a node that is being built. V8's first `push` reserves room for 17 items, and nearly every
 * node has one child, so an empty list is replaced instead of grown. That also lets nodes share one empty list.
 */
export function appended<T>(list: T[], item: T): T[] {
  if (list.length === 0) return [item];
  list.push(item);
  return list;
}

/** What a `walk` can hand down in place of a path, which would have to be copied at every node. */
export interface Trail {
  /** Absent at the root. */
  readonly parent?: Trail;
  readonly index: number;
}

export function pathTo(trail: Trail): Path {
  const path: number[] = [];
  for (let at = trail; at.parent; at = at.parent) path.push(at.index);
  return path.reverse();
}
