// A chapter to its stored form, and back.

import { pieceOn } from "../../core/board.ts";
import { TabiyaError } from "../../core/error.ts";
import { action } from "../../core/move.ts";
import type { Piece } from "../../core/piece.ts";
import { changePosition, emptyPosition, type Position } from "../../core/position.ts";
import { type Square, squareCount } from "../../core/shape.ts";
import { bySide } from "../../core/side.ts";
import type { Chapter } from "../../core/study.ts";
import { checkNesting, checkNodeCount } from "../../core/study-limits.ts";
import { appended, type Node, walk } from "../../core/tree.ts";
import { carriedBy } from "../../games/lookup.ts";
import { internMove } from "../plumbing/intern.ts";
import { checked } from "../plumbing/json.ts";
import { gameStoredAs, storedGame } from "./definition.ts";
import {
  Chapter as ChapterSchema,
  Node as NodeSchema,
  type StoredChapter,
  type StoredNode,
  type StoredPosition,
  VERSION,
} from "./schema.ts";

/** The oldest version that can hold the chapter, so that a Tabiya published earlier opens all that it can. */
export function versionFor({ start, counters, root }: Chapter): number {
  let needsLatest = Boolean(start.styles.game ?? counters?.checks);
  walk(root, undefined, ({ setup }) => {
    needsLatest ||= Boolean(setup?.styles.game);
  });
  return needsLatest ? VERSION : 1;
}

export function encodeChapter({ start, root, ...details }: Chapter): object {
  const nodes: object[] = [];
  walk(root, -1, ({ move, setup, children: _, ...notes }, parent) => {
    nodes.push({
      ...(parent !== nodes.length - 1 && { parent }),
      ...(move && {
        move: move.map(({ from, to, piece, becomes }) => [from, to, piece, ...(becomes ? [becomes] : [])]),
      }),
      ...(setup && { setup: encodePosition(setup) }),
      ...notes,
    });
    return nodes.length - 1;
  });
  return { ...details, start: encodePosition(start), nodes };
}

export function decodeChapter(data: unknown): Chapter {
  const { start, nodes, ...details } = checked(ChapterSchema, data);
  // Nodes are validated one by one: validating copies its input, and copying the whole list would treble the memory
  // used.
  const root = decodeTree(nodes, (node, index) => checked(NodeSchema, node, ["nodes", index]));
  return { ...details, start: decodePosition(start), root };
}

/**
 * `decodeChapter` without validation, for a chapter that this same program has just encoded, as between page and
 * worker.
 */
export function rebuildChapter({ start, nodes, ...details }: StoredChapter): Chapter {
  return { ...details, start: decodePosition(start), root: decodeTree(nodes, (node) => node) };
}

export function encodePosition(position: Position): StoredPosition {
  const board: (Piece | number)[] = [];
  const { shape, hands, styles, turn } = position;
  let empty = 0;
  for (let square = 0, end = squareCount(shape); square < end; square++) {
    const piece = pieceOn(position.board, square);
    if (piece === null) {
      empty++;
      continue;
    }
    if (empty > 0) board.push(empty);
    board.push(piece);
    empty = 0;
  }
  if (empty > 0) board.push(empty);
  const game = carriedBy(styles);
  return {
    shape: [...shape],
    board,
    hands: bySide((side) => [...hands[side]]),
    styles: bySide((side) => styles[side]),
    turn,
    ...(game && { definition: storedGame(game) }),
  };
}

export function decodePosition({ shape, board, hands, styles, turn, definition }: StoredPosition): Position {
  const empty = emptyPosition(shape, definition === undefined ? styles : { ...styles, game: gameStoredAs(definition) });
  const pieces: [Square, Piece][] = [];
  let next = 0;
  for (const item of board) {
    if (typeof item === "number") next += item;
    else pieces.push([next++, item]);
  }
  if (next !== squareCount(shape))
    throw new TabiyaError(`a board lists ${next} squares, but has ${squareCount(shape)}`);
  return changePosition(empty, { board: pieces, hands, turn });
}

function decodeTree<T>(stored: readonly T[], check: (node: T, index: number) => StoredNode): Node {
  checkNodeCount(stored.length - 1);
  const nodes: (Node & { children: Node[] })[] = [];
  const nestings: number[] = [];
  for (const [index, data] of stored.entries()) {
    const { parent = index - 1, move, setup, ...notes } = check(data, index);
    if (Number(!!move) + Number(!!setup) !== Math.min(index, 1)) {
      throw new TabiyaError(
        `nodes[${index}] must have ${index === 0 ? "neither a move nor" : "either a move or"} a setup`,
      );
    }
    if (parent >= index) throw new TabiyaError(`nodes[${index}] must come after its parent`);
    // The node is not built with a spread: in Node 20 that makes it over twice as large.
    const node: (typeof nodes)[number] = move
      ? { move: internMove(move.map((step) => action(...step))), children: [] }
      : { children: [] };
    Object.assign(node, setup && { setup: decodePosition(setup) }, notes);
    const above = nodes[parent];
    const nesting = (nestings[parent] ?? 0) + Math.sign(above?.children.length ?? 0);
    checkNesting(nesting);
    nestings.push(nesting);
    if (above) above.children = appended(above.children, node);
    nodes.push(node);
  }
  if (!nodes[0]) throw new TabiyaError("nodes must begin with the root");
  return nodes[0];
}
