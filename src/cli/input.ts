// The options that every command with an INPUT shares.
import { type Command, InvalidArgumentError } from "commander";
import { attempt, quoteWhole, TabiyaError } from "../core/error.ts";
import type { Supervision } from "../core/reporting.ts";
import type { Chapter } from "../core/study.ts";
import { formatNamed } from "../formats/list.ts";
import { decode } from "../formats/plumbing/encodings/decode.ts";
import { type ReadResult, type ReadSummary, readEach } from "../formats/read.ts";
import { noSuchChapter, type Point } from "../formats/write.ts";
import { languageNamed } from "../games/piece-letters.ts";
import { gameCalled } from "../games/variants/list.ts";
import { readFiles } from "./files.ts";
import { withProgress } from "./progress.ts";

export interface InputOptions {
  readonly from?: string;
  readonly encoding?: string;
  readonly game?: string;
  /** The path of a file. */
  readonly rules?: string;
  readonly language?: string;
  readonly setup?: string;
  readonly chapter?: number;
  readonly at?: Point;
  readonly keepGoing?: boolean;
}

export function withInputOptions(command: Command, usualPoint: Point = "end"): Command {
  return command
    .option("--from <format>", "the input's format, instead of detecting it", nameIn(formatNamed))
    .option("--encoding <name>", "the input's encoding, instead of detecting it")
    .option("--game <name>", "the game, instead of inferring it")
    .option("--rules <file>", "games defined in a variants.ini or in Tabiya's own form")
    .option("--language <code>", "the language of the piece letters, instead of detecting it", nameIn(languageNamed))
    .option("--setup <text>", "the start position, in any notation, for input that has only moves")
    .option("--chapter <n>", "one chapter, from 1", wholeNumber(1))
    .option("--at <point>", `start, end or a ply: the position to use (default: ${usualPoint})`, parsePoint)
    .option("--keep-going", "list the games that have faults, and go on with all that can be read")
    .hook("preAction", refuseUnknownGame);
}

/** An unknown game is a usage error. Without `--rules`, that is known before anything is read. */
function refuseUnknownGame(command: Command): void {
  const { game, rules } = command.opts<InputOptions>();
  const found = game === undefined || rules !== undefined ? undefined : attempt(() => gameCalled(game));
  if (found instanceof TabiyaError) command.error(`error: option '--game <name>': ${found.message}`, { exitCode: 2 });
}

async function textOfFile(path: string): Promise<string> {
  const [file, another] = await readFiles(path);
  if (!file || another) throw new TabiyaError(`--rules takes one file, and ${quoteWhole(path)} is a folder`);
  return (await decode(file.bytes, { formatsOf: () => [], note: (note) => printNotes([note]) })).text;
}

/** Reads INPUT, prints its notes and problems, and keeps only the chapter that was asked for. */
export async function readInput(path: string | undefined, options: InputOptions): Promise<ReadResult> {
  const chapters: Chapter[] = [];
  const { title, ...summary } = await readChapters(path, options, (chapter) => chapters.push(chapter));
  return { ...summary, study: { title, chapters } };
}

/**
 * As `readInput`, but hands each chapter to `take` and keeps none. A long `take` should report to the supervision that
 * it is given, which watches the heap. `whyKept` says why it keeps the chapters, in case they do not fit.
 */
export async function readChapters(
  path: string | undefined,
  options: InputOptions,
  take: (chapter: Chapter, title: string, supervision: Supervision) => unknown,
  whyKept?: string,
): Promise<ReadSummary> {
  const files = await readFiles(path ?? "-");
  const rules = options.rules === undefined ? undefined : await textOfFile(options.rules);
  let count = 0;
  const task = ({ signal, onProgress }: Supervision): Promise<ReadSummary> => {
    let done = 0;
    const report = (fraction: number): void => {
      done = fraction;
      onProgress?.(done);
    };
    const ofTake = { signal, onProgress: () => report(done) };
    return readEach(files, { ...options, rules, signal, onProgress: report }, (chapter, { title }) => {
      count++;
      return (options.chapter ?? count) === count && take(chapter, title, ofTake);
    });
  };
  const summary = await withProgress("Reading", task, whyKept).catch((error) =>
    Promise.reject(options.keepGoing ? error : withWayOut(error)),
  );
  printNotes(summary.notes);
  for (const { message } of summary.problems) console.error(`problem: ${message}`);
  if (options.chapter !== undefined && options.chapter > count) throw noSuchChapter(options.chapter, count);
  return summary;
}

/** Adds advice to a fault whose place shows that there is more to read: other files or games, or earlier moves. */
function withWayOut(error: unknown): unknown {
  if (!(error instanceof TabiyaError)) return error;
  const { file, game, chapter, move = 0 } = error.place;
  if (!file && !game && !chapter && move < 2) return error;
  return new TabiyaError(`${error.reason.replace(/\.$/, "")}. To keep what can be read, add --keep-going`, error.place);
}

export function printNotes(notes: readonly string[]): void {
  for (const note of notes) console.error(`note: ${note}`);
}

/** A parser for an option that takes a name. An unknown name is then a usage error (status 2), not bad input. */
export function nameIn(find: (name: string) => { readonly name: string }): (text: string) => string {
  return (text) => {
    const found = attempt(() => find(text));
    if (found instanceof TabiyaError) throw new InvalidArgumentError(found.message);
    return found.name;
  };
}

export function wholeNumber(least: number, most = Number.POSITIVE_INFINITY): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least}${Number.isFinite(most) ? ` to ${most}` : ""}.`);
  };
}

function parsePoint(text: string): Point {
  if (text === "start" || text === "end") return text;
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give start, end or the number of a ply.");
}

/** `Chapter 2: "Title"`. Quoting keeps a file's control characters from reaching the terminal. */
export const chapterHeading = (number: number, title: string): string =>
  `Chapter ${number}${title && `: ${quoteWhole(title)}`}`;
