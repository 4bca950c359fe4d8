import { attempt, type Note, TabiyaError } from "../core/error.ts";
import { formatMegabytes, LIMITS } from "../core/limits.ts";
import type { Position } from "../core/position.ts";
import { notebook, progressFor, type Supervision } from "../core/reporting.ts";
import { type Chapter, chapterOf, finalPosition } from "../core/study.ts";
import { checkChapterCount, checkTreeLimits } from "../core/study-limits.ts";
import { inProse } from "../core/text.ts";
import type { Game } from "../games/game.ts";
import { startOf } from "../games/lookup.ts";
import { languageNamed } from "../games/piece-letters.ts";
import type { Format, LazyStudy, MarkCut, NamedFile, ReadContext, ReadResult } from "./format.ts";
import { detect, FORMATS, formatNamed } from "./list.ts";
import { type GameOptions, gamesIn, withGame } from "./named-game.ts";
import { isNative } from "./native/entry.ts";
import { packingOf } from "./plumbing/archives/packing.ts";
import { decode } from "./plumbing/encodings/decode.ts";
import { isBlank, plain, tidy } from "./plumbing/tidy.ts";
import { type Excerpt, excerptsOf } from "./plumbing/unwrap.ts";

export interface ReadOptions extends Supervision, GameOptions {
  /** A format's name, to overrule detection. */
  readonly from?: string;
  /** The encoding of input given as bytes. */
  readonly encoding?: string;
  /** The language of the chess pieces' letters, such as "de" or "German", to overrule detection. */
  readonly language?: string;
  /** The start for input that has only moves: a position, a text in any notation, or a chapter whose start is used. */
  readonly setup?: Position | Chapter | string;
  /** Lists the faults that spoil only one game, and reads the rest. It still rejects if nothing can be read. */
  readonly keepGoing?: boolean;
}

export type { ReadResult };

/** Text, a file's bytes, or the files of a folder. Bytes may be an archive. */
export type Input = string | Uint8Array | readonly NamedFile[];

/** Receives a chapter, with what is known of the whole input. Reading waits until it has finished. */
export type TakeChapter = (chapter: Chapter, source: { readonly title: string; readonly format: string }) => unknown;

/** What `read` gives, with the study's title in place of the study. */
export interface ReadSummary extends Omit<ReadResult, "study"> {
  readonly title: string;
}

/** The page keeps what it reads, so it marks the lines that a fault has cut short. The library does not offer this. */
export interface MarkingOptions extends ReadOptions {
  readonly markCut?: MarkCut;
}

interface Job extends MarkingOptions {
  /** If present, a format that can be read lazily hands its chapters to this, and its result has none. */
  readonly take?: TakeChapter;
  /** Set while readings of the input are compared. Only the best one may hand its chapters over. */
  readonly isTrial?: boolean;
}

interface Result extends ReadResult {
  /** Of a trial that dropped its chapters: reads the input again, and hands them over. */
  readonly handOver?: () => Promise<unknown>;
}

type Reading = Omit<Result, "encoding">;

/** Reads any notation into a study. Bad input rejects with a TabiyaError. */
export const read = (input: Input, options: ReadOptions = {}): Promise<ReadResult> => readInput(input, options);

/**
 * Reads as `read` does, but hands each chapter to `take` and keeps none. A PGN file is read a game at a time, so the
 * promise can reject after some chapters were taken. Other formats, and several files, are first read whole.
 */
export async function readEach(input: Input, options: MarkingOptions, take: TakeChapter): Promise<ReadSummary> {
  const { study, handOver, ...summary } = await readInput(input, { ...options, take });
  await handOver?.();
  const progress = progressFor({ signal: options.signal });
  for (const chapter of study.chapters) {
    await take(chapter, { title: study.title, format: summary.format });
    await progress(1);
  }
  return { ...summary, title: study.title };
}

async function readInput(input: Input, options: Job): Promise<Result> {
  options.signal?.throwIfAborted();
  if (typeof input === "string") return readFile(input, "", options);
  const files = "byteLength" in input ? [{ name: "", bytes: input }] : input;
  const [first, second] = files;
  if (first && !second && !packingOf(first.bytes)) return readFile(first.bytes, first.name, options);
  const { readFolder } = await import("./plumbing/archives/folder.ts");
  return readFolder(files, options, ({ name, bytes }, onProgress, isAlone) =>
    readFile(bytes, name, { ...options, onProgress, take: isAlone ? options.take : undefined }),
  );
}

/** Reads one file. Only if that goes wrong does it ask whether the file is of some other kind, such as a picture. */
async function readFile(input: string | Uint8Array, name: string, options: Job): Promise<Result> {
  const refuseIfForeign = async (): Promise<void> => {
    if (typeof input !== "string") (await import("./shogi/packed/layouts.ts")).refuseUnnamed(input);
    (await import("./plumbing/foreign.ts")).refuseForeign(input, name);
  };
  const binary = binaryFormatOf(input, name, options);
  if (binary) return readBinary(binary, input, options);
  const result = await readText(input, options).catch(async (error) => {
    if (error instanceof TabiyaError) await refuseIfForeign();
    throw error;
  });
  if (result.problems.length > 0) await refuseIfForeign();
  return result;
}

function binaryFormatOf(input: string | Uint8Array, name: string, { from }: ReadOptions): Format | undefined {
  if (from !== undefined) return [formatNamed(from)].find((named) => named.recognizesBytes ?? named.knownByExtension);
  if (typeof input === "string") return undefined;
  const isNamedAs = ({ knownByExtension, extensions }: Format): boolean =>
    knownByExtension === true && extensions.some((ending) => name.toLowerCase().endsWith(ending));
  return FORMATS.find(isNamedAs) ?? FORMATS.find(({ recognizesBytes }) => recognizesBytes?.(input));
}

async function readBinary(format: Format, input: string | Uint8Array, options: ReadOptions): Promise<ReadResult> {
  const { readBytes } = await format.load();
  if (typeof input === "string" || !readBytes) throw new TabiyaError(`${format.label} is not text, so open its file`);
  checkInputSize(input.length, "");
  let encoding = "utf-8";
  const reading = await runReader(format, [], options, async (context) => {
    const { encoding: found, ...study } = await readBytes(input, context, options.encoding);
    encoding = found;
    return study;
  });
  return { ...reading, encoding };
}

async function readText(input: string | Uint8Array, options: Job): Promise<Result> {
  checkInputSize(input.length, typeof input === "string" ? input : new TextDecoder().decode(input.subarray(0, 2000)));
  // Only a native file can be this large. Its limits are checked on the bytes, since even its text may not fit in the
  // heap.
  if (typeof input !== "string" && input.length > LIMITS.inputBytes) {
    const { checkJsonLimits, NATIVE_LISTS } = await import("./plumbing/json-limits.ts");
    checkJsonLimits(input, NATIVE_LISTS);
  }
  const named = options.from === undefined ? undefined : formatNamed(options.from);
  const formatsOf = (text: string): Format[] => (named ? [named] : detect(plain(text)));

  const { note, notes } = notebook();
  const { excerpts, encoding } = await excerptsIn(input, options, formatsOf, note);
  const reading = await bestReading(excerpts, formatsOf, options);
  return { ...reading, encoding, notes: [...notes(), ...reading.notes] };
}

/** Decodes the input. This is a function of its own so that the text as it was decoded can be freed while it is read. */
async function excerptsIn(
  input: string | Uint8Array,
  options: ReadOptions,
  formatsOf: (text: string) => Format[],
  note: Note,
): Promise<{ excerpts: [Excerpt, ...Excerpt[]]; encoding: string }> {
  const { text, encoding } =
    typeof input === "string"
      ? { text: input, encoding: "utf-8" }
      : await decode(input, {
          encoding: options.encoding,
          formatsOf: (sample) =>
            excerptsOf(sample)
              .map((excerpt) => formatsOf(excerpt.text))
              .findLast((formats) => formats.length > 0) ?? [],
          note,
        });
  return { excerpts: excerptsOf(text), encoding };
}

/**
 * Reads the first excerpt that has no problems, or else the one with the fewest. So prose is skipped only if that
 * helps.
 */
async function bestReading(
  excerpts: readonly [Excerpt, ...Excerpt[]],
  formatsOf: (text: string) => Format[],
  options: Job,
): Promise<Reading> {
  if (isBlank(excerpts[0].text)) throw new TabiyaError("the input is empty");
  let best: Reading | undefined;
  let refusal: TabiyaError | undefined;
  for (const excerpt of excerpts) {
    const formats = formatsOf(excerpt.text);
    const [format, rival] = formats;
    if (!format) continue;
    try {
      const job = { ...options, isTrial: rival !== undefined || excerpts.length > 1 };
      const reading = await (rival ? settleTie(formats, excerpt, job) : readAs(format, excerpt, job));
      if (reading.problems.length === 0) return reading;
      if (!best || reading.problems.length < best.problems.length) best = reading;
    } catch (error) {
      if (!(error instanceof TabiyaError) || options.signal?.aborted) throw error;
      refusal = error;
    }
  }
  if (best) return best;
  throw refusal ?? (await import("./plumbing/foreign.ts")).unrecognised(plain(excerpts[0].text).trim());
}

const byFit = (a: Reading, b: Reading): number =>
  a.problems.length - b.problems.length || a.notes.length - b.notes.length;

/** Reads the input in each of the formats that detection could not tell apart, and keeps the reading that fits best. */
async function settleTie(formats: readonly Format[], excerpt: Excerpt, options: Job): Promise<Reading> {
  const readings: Reading[] = [];
  const faults: string[] = [];
  for (const format of formats) {
    try {
      readings.push(await readAs(format, excerpt, options));
    } catch (error) {
      if (!(error instanceof TabiyaError) || options.signal?.aborted) throw error;
      faults.push(`As ${format.label}: ${error.message}`);
    }
  }
  const [best, next] = readings.sort(byFit);
  const labels = inProse(
    formats.map(({ label }) => label),
    "disjunction",
  );
  if (!best) throw new TabiyaError([`the input looks like ${labels}, but cannot be read`, ...faults].join(". "));
  if (!next || next.problems.length > best.problems.length) return best;
  if (byFit(best, next) === 0) throw new TabiyaError(`the input could be ${labels}, so name its format (--from)`);
  const doubt = `The input could be ${labels}, and was read as ${formatNamed(best.format).label}.`;
  return { ...best, notes: [doubt, ...best.notes] };
}

async function readAs(format: Format, excerpt: Excerpt, options: Job): Promise<Reading> {
  const { read: reader, readLazily, verbatim } = await format.load();
  if (!reader) throw new TabiyaError(`${format.label} can be written but not read`);
  const text = tidy(excerpt.text, verbatim);
  if (!options.take || !readLazily)
    return runReader(format, excerpt.notes, options, (context) => reader(text, context));
  const run = (take?: TakeChapter): Promise<Reading> =>
    runReader(format, excerpt.notes, options, (context) => readLazily(text, context), take);
  return options.isTrial ? { ...(await run(() => {})), handOver: () => run(options.take) } : run(options.take);
}

/** Runs a reader, and checks its chapters. They go to `take`, or without one into the result. */
async function runReader(
  format: Format,
  earlierNotes: readonly string[],
  options: MarkingOptions,
  reader: (context: ReadContext) => LazyStudy | Promise<LazyStudy>,
  take?: TakeChapter,
): Promise<Reading> {
  const { note, notes } = notebook();
  for (const remark of earlierNotes) note(remark);
  const problems: TabiyaError[] = [];
  const problem = (error: TabiyaError): void => {
    if (!options.keepGoing) throw error;
    if (problems.push(error) > LIMITS.chapters) throw problems[0];
  };
  const progress = progressFor(options);
  const { game, ownGame } = await gamesIn(options);
  const base = await baseFor(options, game, note);
  const language = options.language === undefined ? undefined : languageNamed(options.language);
  const study = await reader({ note, problem, markCut: options.markCut, progress, game, ownGame, base, language });
  const chapters: Chapter[] = [];
  /** The chapters that are not of the named game, by their numbers. They are reported after the reader's own faults. */
  const misfits = new Map<number, TabiyaError>();
  let count = 0;
  for await (const found of study.chapters) {
    checkChapterCount(++count);
    checkTreeLimits(found.root);
    const puzzle = format.impliedPuzzle?.(found);
    const chapter = attempt(() => withGame(puzzle ? { ...found, puzzle } : found, game));
    if (chapter instanceof TabiyaError) misfits.set(count, chapter);
    else if (take) await take(chapter, { title: study.title, format: format.name });
    else chapters.push(chapter);
  }
  for (const [chapter, error] of misfits) problem(count > 1 ? new TabiyaError(error.reason, { chapter }) : error);
  if (misfits.size === count) throw problems[0] ?? new TabiyaError(`the ${format.label} input holds no game`);
  await progress(1);
  return { study: { ...study, chapters }, format: format.name, notes: notes(), problems };
}

/** Refuses input by its size and its first few characters, so that a caller need not load all of it. */
export function checkInputSize(size: number, start: string): void {
  if (size <= LIMITS.inputBytes) return;
  const limit = isNative(start.slice(0, 2000).trim()) ? LIMITS.nativeBytes : LIMITS.inputBytes;
  if (size > limit) {
    throw new TabiyaError(`the input is ${formatMegabytes(size)}, over the limit of ${formatMegabytes(limit)}`);
  }
}

/** The start for input that has only moves, as a chapter: the user's set-up, or else the named game's start. */
export async function baseFor(
  { setup, rules }: ReadOptions,
  game: Game | undefined,
  note: Note,
): Promise<Chapter | undefined> {
  if (setup === undefined) return game && chapterOf(startOf(game), { game: game.name });
  if (typeof setup !== "string") {
    return withGame("root" in setup ? chapterOf(setup.start, { game: setup.game }) : chapterOf(setup), game);
  }
  try {
    const { study, notes } = await read(setup, { game: game?.name, rules });
    for (const remark of notes) note(`In the start position: ${remark}`);
    const [chapter] = study.chapters;
    const counters = chapter?.root.children.length === 0 && chapter.counters && { counters: chapter.counters };
    return chapter && chapterOf(finalPosition(chapter), { game: chapter.game, ...counters });
  } catch (error) {
    throw error instanceof TabiyaError ? new TabiyaError(`in the start position: ${error.message}`) : error;
  }
}
