// A tree of moves as one short string: about five characters for a chess move, where its node takes a hundred bytes.
// Each character is a number. The nodes are in the order of `walk`, and each is a head followed by its move's actions.
// docs/storage.md describes the form, which is stored and so cannot change.
import { type Action, action, isSquare, type Move, type Spot } from "../../core/move.ts";
import type { Piece } from "../../core/piece.ts";
import type { Square } from "../../core/shape.ts";
import { appended, type Node, type Step, walk } from "../../core/tree.ts";
import { decodePosition, encodePosition } from "../../formats/native/chapter.ts";
import type { StoredPosition } from "../../formats/native/schema.ts";
import { internMove } from "../../formats/plumbing/intern.ts";
import { StringBuilder } from "../../formats/plumbing/long-strings.ts";

export interface PackedMoves {
  readonly codes: string;
  /** The pieces that the codes name by their indices. */
  readonly pieces: readonly Piece[];
}

/** What nodes have besides a packed move, such as a comment or a set-up, by their indices. */
export type PackedNotes = Record<number, Omit<Step, "setup"> & { readonly setup?: StoredPosition }>;

/** The character of the number 0. It comes after the line break, and after the quote, which JSON would escape. */
const ZERO = 35;
/** Later characters are halves of pairs, which UTF-8 cannot hold alone. */
const LARGEST = 0xd7ff - ZERO;

// A head is the sum of two flags and, if the node has a packed move, `PER_ACTION` times one more than its actions.
const HAS_CHILD = 1;
const HAS_LATER_SIBLING = 2;
const PER_ACTION = 4;

/** The first numbers stand for these spots. Square 0 follows them. */
const SPOTS: readonly Spot[] = [null, "first", "second"];

/** A longer move stays among the notes, and so does any that might name more pieces than this. */
const MOST_ACTIONS = 1000;
const MOST_PIECES = 20_000;

const numberOfSpot = (spot: Spot): number => (isSquare(spot) ? spot + SPOTS.length : SPOTS.indexOf(spot));

const spotNumbered = (number: number): Spot =>
  number < SPOTS.length ? (SPOTS[number] as Spot) : number - SPOTS.length;

const hasNumber = (spot: Spot): boolean => !isSquare(spot) || (spot >= 0 && numberOfSpot(spot) <= LARGEST);

/** -1 for a node with no packed move, such as the root or a set-up. */
const actionCountIn = (head: number): number => Math.floor(head / PER_ACTION) - 1;

export function packTree(root: Node): PackedMoves & { readonly notes: PackedNotes } {
  const codes = new StringBuilder();
  const pieces = new Map<Piece, number>();
  const notes: PackedNotes = {};
  const put = (number: number): void => codes.add(String.fromCharCode(ZERO + number));
  const numberOf = (piece: Piece): number => pieces.get(piece) ?? pieces.set(piece, pieces.size).size - 1;
  const fits = (move: Move): boolean =>
    move.length <= MOST_ACTIONS &&
    pieces.size <= MOST_PIECES &&
    move.every(({ from, to }) => hasNumber(from) && hasNumber(to));

  let index = 0;
  walk(root, 1, ({ move, setup, children, ...rest }, siblings, place) => {
    const packed = move && fits(move) ? move : undefined;
    const flags = (children.length > 0 ? HAS_CHILD : 0) + (place < siblings - 1 ? HAS_LATER_SIBLING : 0);
    put(flags + (packed ? PER_ACTION * (packed.length + 1) : 0));
    for (const { from, to, piece, becomes } of packed ?? []) {
      put(numberOfSpot(from));
      put(numberOfSpot(to));
      // An odd number says that what the piece becomes follows.
      put(2 * numberOf(piece) + (becomes ? 1 : 0));
      if (becomes) put(numberOf(becomes));
    }
    if (setup || move !== packed || Object.keys(rest).length > 0) {
      notes[index] = { ...(move !== packed && { move }), ...(setup && { setup: encodePosition(setup) }), ...rest };
    }
    index++;
    return children.length;
  });
  return { codes: codes.toString(), pieces: [...pieces.keys()], notes };
}

/** Reads the codes from the start: a head, then each of its actions, then the next head. */
class CodeReader {
  readonly #codes: string;
  readonly #pieces: readonly Piece[];
  #offset = 0;

  constructor({ codes, pieces }: PackedMoves) {
    this.#codes = codes;
    this.#pieces = pieces;
  }

  get isAtEnd(): boolean {
    return this.#offset >= this.#codes.length;
  }

  number(): number {
    return this.#codes.charCodeAt(this.#offset++) - ZERO;
  }

  action(): Action {
    const from = spotNumbered(this.number());
    const to = spotNumbered(this.number());
    const number = this.number();
    const piece = this.#pieces[number >> 1] as Piece;
    return action(from, to, piece, number & 1 ? this.#pieces[this.number()] : piece);
  }
}

/** The tree, or only its first `count` nodes, which are a tree too. */
export function unpackTree(moves: PackedMoves, notes: PackedNotes, count = Number.POSITIVE_INFINITY): Node {
  type Growing = Node & { children: Node[] };
  const reader = new CodeReader(moves);
  const top: Growing = { children: [] };
  /** The nodes that have a child still to come. */
  const forks: Growing[] = [];
  let parent = top;
  for (let index = 0; index < count && !reader.isAtEnd; index++) {
    const head = reader.number();
    let move: Action[] = [];
    for (let left = actionCountIn(head); left > 0; left--) move = appended(move, reader.action());
    const node: Growing = actionCountIn(head) < 0 ? { children: [] } : { move: internMove(move), children: [] };
    const own = notes[index];
    if (own) Object.assign(node, own, own.setup && { setup: decodePosition(own.setup) });
    parent.children = appended(parent.children, node);
    if (head & HAS_LATER_SIBLING) forks.push(parent);
    parent = head & HAS_CHILD ? node : (forks.pop() ?? top);
  }
  return top.children[0] as Node;
}

/** The number of moves on the main line. Undefined if it has a step that is not packed. */
export function packedMainLineLength(moves: PackedMoves): number | undefined {
  const reader = new CodeReader(moves);
  let plies = 0;
  for (let head = reader.number(); head & HAS_CHILD; plies++) {
    head = reader.number();
    if (actionCountIn(head) < 0) return undefined;
    for (let left = actionCountIn(head); left > 0; left--) reader.action();
  }
  return plies;
}

/**
 * Keeps a sum along every line, without building a node: from `initial` at the root, it adds the `weight` of each piece
 * that comes to a square, and takes off that of each that leaves one. Returns the index of the first node at which the
 * sum is zero, or is unknown because its step is not packed.
 */
export function firstZeroIn(
  moves: PackedMoves,
  initial: number,
  weight: (square: Square, piece: Piece) => number,
): number | undefined {
  const reader = new CodeReader(moves);
  /** The sums at the nodes that have a child still to come. */
  const forks: number[] = [];
  let sum = initial;
  for (let index = 0; !reader.isAtEnd; index++) {
    const head = reader.number();
    if (head & HAS_LATER_SIBLING) forks.push(sum);
    for (let left = actionCountIn(head); left > 0; left--) {
      const { from, to, piece, becomes = piece } = reader.action();
      if (isSquare(from)) sum -= weight(from, piece);
      if (isSquare(to)) sum += weight(to, becomes);
    }
    if (sum === 0 || (index > 0 && actionCountIn(head) < 0)) return index;
    if (!(head & HAS_CHILD)) sum = forks.pop() ?? sum;
  }
  return undefined;
}
