// What a pupil hands in, to a result code and back. docs/storage.md describes the bytes.
import { isValid } from "../../core/epin.ts";
import { attempt, quote, TabiyaError } from "../../core/error.ts";
import { fnv1a } from "../../core/hash.ts";
import { type Action, action, type Spot } from "../../core/move.ts";
import type { Chapter } from "../../core/study.ts";
import { nameOf } from "../player/progress.ts";
import type { FirstTry, Mistake } from "../player/tries.ts";
import { bytesOfCode, CODE_VERSION, type FoundCode, findCodes, textOfCode } from "./code-text.ts";

export interface Entry {
  /** The puzzle's `keyOf`. */
  readonly key: number;
  /** Absent if the pupil did not try it. */
  readonly first?: FirstTry;
}

export interface Report {
  readonly name: string;
  /** A random number below 65,536, which tells apart two pupils of one name. */
  readonly pupil: number;
  /** The set's name, for the refusal of a code that is for another. */
  readonly set: string;
  readonly entries: readonly Entry[];
}

const PUPIL_BYTES = 2;
const KEY_BYTES = 3;
const CHECK_BYTES = 4;

/** An entry's status is one number: the index of its result here, plus the flags, plus its hints times `HINT`. */
const STAGES = ["untried", "unfinished", "shown", "helped", "solved"] as const;
const [HAS_MISTAKE, SOLVED_LATER, HINT] = [8, 16, 32];

/** The spots that are no squares, which are numbered after them. */
const OFF_BOARD = [null, "first", "second"] as const;

/** The low bytes of a hash, after its high half is folded into them. */
function digestOf(units: Iterable<number>, size: number): number {
  const hash = fnv1a(units);
  return Number(BigInt.asUintN(8 * size, hash ^ (hash >> 32n)));
}

/** What a code knows a puzzle by. It depends on neither its place in the set nor its notes and side lines. */
export const keyOf = (chapter: Chapter): number => digestOf(new TextEncoder().encode(nameOf(chapter)), KEY_BYTES);

const fixed = (value: number, size: number): number[] =>
  Array.from({ length: size }, (_, place) => Math.floor(value / 256 ** place) % 256);

/** LEB128: seven bits to a byte, lowest first, with the top bit set on all but the last. */
const varying = (value: number): number[] =>
  value < 128 ? [value] : [128 + (value % 128), ...varying(Math.floor(value / 128))];

const list = <T>(items: readonly T[], bytesOf: (item: T) => number[]): number[] => [
  ...varying(items.length),
  ...items.flatMap(bytesOf),
];

const text = (value: string): number[] => list([...new TextEncoder().encode(value)], (byte) => [byte]);

const numberOfSpot = (spot: Spot): number =>
  typeof spot === "number" ? spot + OFF_BOARD.length : OFF_BOARD.indexOf(spot);

const bytesOfAction = ({ from, to, piece, becomes }: Action): number[] => [
  ...varying(numberOfSpot(from)),
  ...varying(numberOfSpot(to)),
  ...text(becomes ? `${piece} ${becomes}` : piece),
];

function bytesOfEntry({ key, first }: Entry): number[] {
  const { result = "unfinished", hints = 0, mistake, solvedLater } = first ?? {};
  const stage = STAGES.indexOf(first ? result : "untried");
  const status = stage + (mistake ? HAS_MISTAKE : 0) + (solvedLater ? SOLVED_LATER : 0) + hints * HINT;
  const way = mistake ? [...varying(mistake.depth), ...list(mistake.moves, (move) => list(move, bytesOfAction))] : [];
  return [...fixed(key, KEY_BYTES), ...varying(status), ...way];
}

export function codeOf({ name, pupil, set, entries }: Report): string {
  const body = [...text(name), ...fixed(pupil, PUPIL_BYTES), ...text(set), ...list(entries, bytesOfEntry)];
  return textOfCode(Uint8Array.from([...body, ...fixed(digestOf(body, CHECK_BYTES), CHECK_BYTES)]));
}

/** Reads the parts of a code in turn. Whatever does not fit the format is a TabiyaError. */
class Reader {
  at = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  check(isSound: boolean): void {
    if (!isSound) throw new TabiyaError("damaged");
  }

  fixed(size: number): number {
    this.at += size;
    this.check(this.at <= this.#bytes.length);
    return this.#bytes.subarray(this.at - size, this.at).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  varying(): number {
    for (let value = 0, unit = 1; ; unit *= 128) {
      const byte = this.fixed(1);
      this.check(unit < 2 ** 28);
      value += (byte % 128) * unit;
      if (byte < 128) return value;
    }
  }

  list<T>(item: () => T): T[] {
    const length = this.varying();
    this.check(length <= this.#bytes.length - this.at);
    return Array.from({ length }, item);
  }

  text(): string {
    return new TextDecoder().decode(Uint8Array.from(this.list(() => this.fixed(1))));
  }
}

function readAction(reader: Reader): Action {
  const spot = (number: number): Spot =>
    number < OFF_BOARD.length ? (OFF_BOARD[number] as Spot) : number - OFF_BOARD.length;
  const [from, to] = [spot(reader.varying()), spot(reader.varying())];
  const [piece = "", becomes = piece] = reader.text().split(" ");
  reader.check(isValid(piece) && isValid(becomes));
  return action(from, to, piece, becomes);
}

const readMistake = (reader: Reader): Mistake => ({
  depth: reader.varying(),
  moves: reader.list(() => reader.list(() => readAction(reader))),
});

function readEntry(reader: Reader): Entry {
  const [key, status] = [reader.fixed(KEY_BYTES), reader.varying()];
  const stage = STAGES[status % HAS_MISTAKE];
  reader.check(stage !== undefined);
  if (stage === "untried") return { key };
  const first: FirstTry = {
    result: stage === "unfinished" ? undefined : stage,
    hints: Math.floor(status / HINT),
    mistake: status & HAS_MISTAKE ? readMistake(reader) : undefined,
    solvedLater: status & SOLVED_LATER ? true : undefined,
  };
  return { key, first };
}

function readBody(bytes: Uint8Array): Report {
  const reader = new Reader(bytes);
  const [name, pupil, set] = [reader.text(), reader.fixed(PUPIL_BYTES), reader.text()];
  const entries = reader.list(() => readEntry(reader));
  const digest = digestOf(bytes.subarray(0, reader.at), CHECK_BYTES);
  reader.check(reader.fixed(CHECK_BYTES) === digest && reader.at === bytes.length);
  return { name, pupil, set, entries };
}

/** The name comes first in a code, so that a damaged one can usually still be told from the others. */
function describe(found: FoundCode): string {
  const name = attempt(() => new Reader(bytesOfCode(found)).text());
  const isName = typeof name === "string" && /^[^\p{Cc}\ufffd]+$/u.test(name);
  return isName ? `the code that seems to be from ${quote(name)}` : "a code";
}

function reportOf(found: FoundCode): Report | TabiyaError {
  const { line, version, isWhole } = found;
  if (version > CODE_VERSION) {
    const versions = `it has version ${version}, and this one reads up to ${CODE_VERSION}`;
    return new TabiyaError(`a code is from a newer Tabiya: ${versions}`, { line });
  }
  const report = isWhole && version === CODE_VERSION ? attempt(() => readBody(bytesOfCode(found))) : undefined;
  if (report && !(report instanceof TabiyaError)) return report;
  return new TabiyaError(`${describe(found)} is damaged or cut off. Ask for it again`, { line });
}

/** What each code in a text says, or why it cannot be read. */
export const readCodes = (pasted: string): (Report | TabiyaError)[] => findCodes(pasted).map(reportOf);
