// Writes chapters as they arrive, so that a large collection is never in memory as a study. The output, notes and errors
// are those that `write` gives for the whole study.
import { type Note, TabiyaError } from "../core/error.ts";
import { notebook, type Supervision } from "../core/reporting.ts";
import type { Chapter } from "../core/study.ts";
import type { Format, Output, Sequence, WriteContext } from "./format.ts";
import { ByteBuilder } from "./plumbing/byte-builder.ts";
import { lossTally } from "./plumbing/losses.ts";
import { contextFor, fitsChapter, misfit, type WriteOptions, write, writerOf, writtenOnly } from "./write.ts";

export interface ChapterWriter {
  /** A chapter that cannot be written is not refused until `finish`, since a fault in the input goes first. */
  readonly add: (chapter: Chapter, title: string, supervision: Supervision) => void | Promise<void>;
  /** The output is its parts, one after another. */
  readonly finish: (
    supervision: Supervision,
  ) => Promise<{ readonly parts: readonly Output[]; readonly notes: readonly string[] }>;
}

type Options = Omit<WriteOptions, "chapter" | keyof Supervision>;

/** Whether a format's writer has to be given every chapter at once. */
export const needsWholeStudy = ({ carries, between }: Format): boolean =>
  carries?.includes("chapters") === true && between === undefined;

export const chapterWriter = (format: Format, options: Options): ChapterWriter =>
  format.between === undefined ? atTheEnd(format, options) : oneByOne(format, format.between, options);

/** Keeps the chapters for `write`. A format that holds one chapter needs only the first, and their count. */
function atTheEnd(format: Format, options: Options): ChapterWriter {
  const study = { title: "", chapters: [] as Chapter[] };
  return {
    add: (chapter, title) => {
      study.title = title;
      study.chapters.push(needsWholeStudy(format) ? chapter : (study.chapters[0] ?? chapter));
    },
    finish: async (supervision) => {
      const { output, notes } = await write(study, format.name, { ...options, ...supervision });
      return { parts: [output], notes };
    },
  };
}

/** What is settled by the first chapter that is written. */
interface Job {
  readonly sequence: Sequence;
  readonly context: (chapter: Chapter) => WriteContext;
  /** The standard name of the encoding, if the user named one. */
  readonly encoding: string | undefined;
}

function oneByOne(format: Format, between: string, options: Options): ChapterWriter {
  const body = new ByteBuilder();
  const losses = lossTally(format);
  /** How often the writer gave each note. They are held back, since a note on the count of chapters goes first. */
  const remarks = new Map<string, number>();
  const remark: Note = (text) => void remarks.set(text, (remarks.get(text) ?? 0) + 1);
  let [seen, kept] = [0, 0];
  let first: Chapter | undefined;
  let job: Job | undefined;
  let failure: { error: TabiyaError; chapter?: number } | undefined;

  async function add(chapter: Chapter, title: string, supervision: Supervision): Promise<void> {
    seen++;
    first ??= chapter;
    if (!fitsChapter(format, chapter)) return;
    kept++;
    if (failure) return;
    try {
      job ??= await begin(chapter, title, supervision);
      const written = await job.sequence.write(job.context(chapter));
      if (kept > 1) body.add(between);
      body.add(written);
      losses.add(chapter);
    } catch (error) {
      if (!(error instanceof TabiyaError) || supervision.signal?.aborted) throw error;
      // A writer that is given one chapter does not number it, but a format's own sequence keeps count.
      failure = { error, chapter: job && !job.sequence.frame ? kept : undefined };
    }
  }

  async function begin(chapter: Chapter, title: string, supervision: Supervision): Promise<Job> {
    const opening = await contextFor({ title, chapters: [chapter] }, { ...options, ...supervision }, remark);
    const sequence = (await format.load()).sequence?.(title) ?? { write: await writerOf(format) };
    return {
      sequence,
      encoding: options.encoding && opening.encoding,
      // Spreading the context would compute its `position`, which can throw.
      context: (each) => Object.create(opening, { study: { value: { title, chapters: [each] } } }),
    };
  }

  async function finish(): ReturnType<ChapterWriter["finish"]> {
    if (failure) {
      const { error, chapter } = failure;
      throw kept > 1 ? new TabiyaError(error.reason, { chapter, ...error.place }) : error;
    }
    if (!job) throw first ? misfit(format, first) : new TabiyaError("there is no chapter to write");
    const { note, notes } = notebook();
    if (kept < seen) note(writtenOnly(format, kept, seen));
    for (const [text, times] of remarks) for (let time = 0; time < times; time++) note(text);
    for (const loss of losses.notes()) note(loss);
    const [opening = "", closing = ""] = job.sequence.frame?.() ?? [];
    if (!job.encoding || format.knownByExtension)
      return { parts: [opening, ...body.blocks(), closing], notes: notes() };
    const { encode } = await import("./plumbing/encodings/encode.ts");
    const parts = [encode(opening + body.text() + closing, job.encoding, note)];
    return { parts, notes: notes() };
  }

  return { add, finish };
}
