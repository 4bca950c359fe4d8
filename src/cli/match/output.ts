// Saves each game of a match as soon as it ends, so that nothing that stops the match can lose it.
import { access, appendFile, constants, realpath, stat } from "node:fs/promises";
import { dirname, extname } from "node:path";
import { TabiyaError } from "../../core/error.ts";
import type { Chapter } from "../../core/study.ts";
import { lineOf } from "../../core/tree.ts";
import type { Round } from "../../engines/match/match.ts";
import type { Opening } from "../../engines/match/opening.ts";
import { recordOf } from "../../engines/match/record/record.ts";
import type { Format } from "../../formats/format.ts";
import { encodingNamed } from "../../formats/plumbing/encodings/codecs.ts";
import { write } from "../../formats/write.ts";
import { explained, replaceFile } from "../files.ts";
import { printNotes } from "../input.ts";

interface Destination {
  readonly path: string;
  readonly format: Format;
  readonly encoding?: string;
  readonly games: number;
}

/** For the formats that a game can be added to the end of: what to add, given the game as a file of its own. */
const SEQUELS = new Map<string, (file: Buffer) => Buffer>([
  ["pgn", (file) => Buffer.concat([Buffer.from("\n"), file])],
  ["sgf", (file) => file],
  // The encoding and the version stand once, before the first player's name.
  ["csa", (file) => Buffer.concat([Buffer.from("/"), file.subarray(file.indexOf("\nN+"))])],
]);

export class GameFiles {
  readonly #destination: Destination;
  /** The games so far, for a format that has to be written whole. */
  readonly #chapters: Chapter[] = [];
  readonly #noted = new Set<string>();

  constructor(destination: Destination) {
    this.#destination = destination;
  }

  /** Refuses, before any game is played, what could not be saved. It changes no file. */
  async check(openings: readonly Opening[]): Promise<void> {
    for (const { chapter, steps } of openings) await this.#bytesOf([{ ...chapter, root: lineOf(steps) }]);
    const { format, games } = this.#destination;
    const [first, last] = [this.#pathOf(1), this.#pathOf(games)];
    await checkWritable(first);
    if (first !== last) printNotes([`${format.label} holds one game, so the files are ${first} to ${last}.`]);
  }

  async add({ game, number }: Round): Promise<void> {
    const { format, encoding = "utf-8" } = this.#destination;
    const [path, chapter] = [this.#pathOf(number), recordOf(game, number, format.name)];
    // The sequels take an ASCII character for one byte.
    const sequel = encodingNamed(encoding).startsWith("utf-16") ? undefined : SEQUELS.get(format.name);
    const isWhole = !sequel && format.carries?.includes("chapters");
    if (isWhole) this.#chapters.push(chapter);
    const bytes = await this.#bytesOf(isWhole ? this.#chapters : [chapter]);
    if (!sequel || number === 1) return replaceFile(path, bytes);
    await appendFile(path, sequel(bytes)).catch((error) => Promise.reject(explained(error, `cannot write ${path}`)));
  }

  /** A format of one game gets a file for each: games-01.kif, games-02.kif. */
  #pathOf(number: number): string {
    const { path, format, games } = this.#destination;
    if (games === 1 || format.carries?.includes("chapters")) return path;
    const extension = extname(path);
    return `${path.slice(0, path.length - extension.length)}-${`${number}`.padStart(`${games}`.length, "0")}${extension}`;
  }

  async #bytesOf(chapters: readonly Chapter[]): Promise<Buffer> {
    const { format, encoding } = this.#destination;
    const { output, notes } = await write({ title: "", chapters }, format.name, { encoding });
    printNotes(notes.filter((note) => !this.#noted.has(note)));
    for (const note of notes) this.#noted.add(note);
    return Buffer.from(output);
  }
}

/** A file is replaced through its folder, so both must be writable. A device is written directly. */
async function checkWritable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new TabiyaError(`cannot write ${path}: it is a folder`);
  try {
    await access(path, constants.W_OK).catch((error) => error.code === "ENOENT" || Promise.reject(error));
    if (!existing || existing.isFile()) await access(dirname(existing ? await realpath(path) : path), constants.W_OK);
  } catch (error) {
    throw explained(error, `cannot write ${path}`);
  }
}
