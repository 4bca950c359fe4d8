// A chapter as one compact text, which is how a large study crosses from the reading worker, lies in memory and is
// stored. Its headers and its tree are unpacked only when they are asked for. docs/storage.md describes the text.
import { attempt, TabiyaError } from "../../core/error.ts";
import { parseFeen } from "../../core/feen-read.ts";
import { formatFeen } from "../../core/feen-write.ts";
import type { Position } from "../../core/position.ts";
import type { Chapter, Header } from "../../core/study.ts";
import type { Node } from "../../core/tree.ts";
import { decodePosition, encodePosition } from "../../formats/native/chapter.ts";
import { rememberingLast } from "../remembering.ts";
import { type PackedMoves, type PackedNotes, packTree, unpackTree } from "./tree.ts";

const MARK = "packed1 ";

/** The lines of the text. The first has the mark and a checksum of the others. */
const LINES = { details: 1, start: 2, headers: 3, pieces: 4, notes: 5, codes: 6 } as const;

function lineOf(text: string, name: keyof typeof LINES): string {
  let start = 0;
  for (let line = 0; line < LINES[name]; line++) start = text.indexOf("\n", start) + 1;
  return text.slice(start, name === "codes" ? undefined : text.indexOf("\n", start));
}

/** FNV-1a in 32 bits, over the characters from an offset on. */
function checksumOf(text: string, from: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = from; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

const jsonOf = (position: Position): string => JSON.stringify(encodePosition(position));

/** A FEEN has a fifth of the length, but cannot hold every position. */
const lineOfStart = rememberingLast((start: Position): string => {
  const json = jsonOf(start);
  const feen = attempt(() => formatFeen(start));
  return typeof feen === "string" && attempt(() => jsonOf(parseFeen(feen))) === json ? feen : json;
});
const startInLine = rememberingLast((line: string) =>
  line.startsWith("{") ? decodePosition(JSON.parse(line)) : parseFeen(line),
);
const detailsInLine = rememberingLast((line: string): object => JSON.parse(line));

/** It can stand wherever a chapter can. A copy made by spreading it, as an edit makes, is an ordinary chapter. */
export class PackedChapter implements Chapter {
  declare readonly title: string;
  declare readonly game: string | null;
  declare readonly start: Position;
  declare readonly headers: readonly Header[];
  declare readonly root: Node;

  readonly #text: string;
  #headers: readonly Header[] | undefined;
  /** The tree stays the same object for as long as anything holds it, and after that takes no memory. */
  #root: WeakRef<Node> | undefined;

  /** These are each chapter's own properties and not the class's, since spreading copies only those. */
  static readonly #HEADERS: PropertyDescriptor = {
    enumerable: true,
    get(this: PackedChapter): readonly Header[] {
      this.#headers ??= JSON.parse(lineOf(this.#text, "headers")) as Header[];
      return this.#headers;
    },
  };
  static readonly #ROOT: PropertyDescriptor = {
    enumerable: true,
    get(this: PackedChapter): Node {
      const kept = this.#root?.deref();
      if (kept) return kept;
      const root = unpackTree(this.moves, this.notes);
      this.#root = new WeakRef(root);
      return root;
    },
  };

  /** Takes a text of `packedText`. The checksum stands in for validating it, which would mean unpacking it. */
  constructor(text: string) {
    const end = text.indexOf("\n");
    if (Number(text.slice(MARK.length, end)) !== checksumOf(text, end + 1)) {
      throw new TabiyaError("its record is damaged");
    }
    this.#text = text;
    Object.assign(this, detailsInLine(lineOf(text, "details")));
    this.start = startInLine(lineOf(text, "start"));
    Object.defineProperty(this, "headers", PackedChapter.#HEADERS);
    Object.defineProperty(this, "root", PackedChapter.#ROOT);
  }

  get text(): string {
    return this.#text;
  }

  get moves(): PackedMoves {
    return { codes: lineOf(this.#text, "codes"), pieces: JSON.parse(lineOf(this.#text, "pieces")) };
  }

  get notes(): PackedNotes {
    return JSON.parse(lineOf(this.#text, "notes"));
  }

  /** In the order of the tree. Games from a server have a clock time at every move, so their notes are long. */
  get comments(): string[] {
    if (!lineOf(this.#text, "notes").includes('"comment"')) return [];
    return Object.values(this.notes).flatMap(({ comment }) => comment || []);
  }
}

export const isPackedText = (text: unknown): text is string => typeof text === "string" && text.startsWith(MARK);

export function packedText(chapter: Chapter): string {
  if (chapter instanceof PackedChapter) return chapter.text;
  const { start, headers, root, ...details } = chapter;
  const { pieces, notes, codes } = packTree(root);
  // Sorted, so that equal chapters have equal texts however they were made.
  const sorted = Object.fromEntries(Object.entries(details).sort(([a], [b]) => (a < b ? -1 : 1)));
  const json = [headers, pieces, notes].map((part) => JSON.stringify(part));
  const body = [JSON.stringify(sorted), lineOfStart(start), ...json, codes].join("\n");
  return [MARK + checksumOf(body, 0), body].join("\n");
}

export const packed = (chapter: Chapter): PackedChapter =>
  chapter instanceof PackedChapter ? chapter : new PackedChapter(packedText(chapter));

/** Whether a chapter has a move or a set-up, without unpacking it. A root alone is one code. */
export const hasSteps = (chapter: Chapter): boolean =>
  chapter instanceof PackedChapter ? lineOf(chapter.text, "codes").length > 1 : chapter.root.children.length > 0;
