// The way in for all input. The steps from a file to its chapters are in `reading/`.
import { type Note, TabiyaError } from "../core/error.ts";
import { progressFor } from "../core/reporting.ts";
import { type Chapter, chapterOf, finalPosition } from "../core/study.ts";
import type { Game } from "../games/game.ts";
import { startOf } from "../games/lookup.ts";
import type { NamedFile, ReadResult } from "./format.ts";
import { withGame } from "./named-game.ts";
import { packingOf } from "./plumbing/archives/packing.ts";
import { checkInputSize, readFile } from "./reading/file.ts";
import type { Job, MarkingOptions, ReadOptions, Result, TakeChapter } from "./reading/job.ts";

export type { MarkingOptions, ReadOptions, ReadResult, TakeChapter };
export { checkInputSize };

/** Text, a file's bytes, or the files of a folder. Bytes may be an archive. */
export type Input = string | Uint8Array | readonly NamedFile[];

/** What `read` gives, with the study's title in place of the study. */
export interface ReadSummary extends Omit<ReadResult, "study"> {
  readonly title: string;
}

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

async function readInput(input: Input, given: Omit<Job, "findBase">): Promise<Result> {
  const options: Job = { ...given, findBase: (game, note) => baseFor(given, game, note) };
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
