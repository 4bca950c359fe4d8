import { type Note, TabiyaError } from "../core/error.ts";
import type { Position } from "../core/position.ts";
import { notebook, progressFor, type Supervision } from "../core/reporting.ts";
import { type Chapter, positionAfter, type Study } from "../core/study.ts";
import { mainLine, nodesAlong, type Path, type Step } from "../core/tree.ts";
import { loadPictures } from "../diagram/art/figure.ts";
import { gameOf } from "../games/lookup.ts";
import type { Settings } from "../publishing/options/settings.ts";
import type { Platform } from "../publishing/platform.ts";
import type { Format, Output, WriteContext, Writer } from "./format.ts";
import { formatNamed } from "./list.ts";
import { lossesOf } from "./plumbing/losses.ts";

/** A point in a chapter: the start or the end of the main line, a ply on it, or the path to any node. */
export type Point = "start" | "end" | number | Path;

export interface WriteOptions extends Supervision, Partial<Settings> {
  /** One chapter, from 1. By default all of them where the format can hold several, else the first. */
  readonly chapter?: number;
  /** The point to write, for a format that holds one position. By default the end. */
  readonly at?: Point;
  /**
   * Makes the output bytes in this encoding, such as "shift_jis". A note names any character that the encoding lacks.
   */
  readonly encoding?: string;
  /** What PNG, GIF and PDF need from outside. In Node it is the `platform` of "tabiya/node". */
  readonly platform?: Platform;
}

export interface WriteResult {
  /** Text for a notation; bytes for a binary format, or if an encoding was asked for. */
  readonly output: Output;
  /** What the format could not carry. */
  readonly notes: readonly string[];
}

/** The progress while the losses are looked for, which takes a second in a large study. */
const ALMOST_DONE = 0.99;

/** Writes a study in the format of that name. It rejects with a TabiyaError if the format cannot express the study. */
export async function write(whole: Study, to: string, options: WriteOptions = {}): Promise<WriteResult> {
  options.signal?.throwIfAborted();
  const format = formatNamed(to);
  const writer = await writerOf(format);
  // A set-up anywhere in a tree can carry a defined game. Its pictures are small beside what these writers load.
  if (format.shows) await loadPictures();

  const { note, notes } = notebook();
  const asked = options.chapter === undefined ? whole.chapters : [chapterNumbered(whole, options.chapter)];
  const study = { ...whole, chapters: fitting(asked, format, note) };
  const context = await contextFor(study, options, note);
  const written = await writer(context);
  if (written.length === 0) throw new TabiyaError(`${format.label} can hold nothing of this study`);
  for (const loss of await lossesOf(study, format, () => context.progress(ALMOST_DONE))) note(loss);
  const output =
    options.encoding && typeof written === "string"
      ? (await import("./plumbing/encodings/encode.ts")).encode(written, context.encoding, note)
      : written;
  await context.progress(1);
  return { output, notes: notes() };
}

export async function writerOf(format: Format): Promise<Writer> {
  const writer = format.loadWriter ? await format.loadWriter() : (await format.load()).write;
  if (!writer) throw new TabiyaError(`${format.label} can be read but not written`);
  return writer;
}

/** What a writer is given. It refuses a point that the first chapter does not have, and an unknown encoding. */
export async function contextFor(study: Study, options: WriteOptions, note: Note): Promise<WriteContext> {
  const chapter = chapterNumbered(study, 1);
  const steps = stepsTo(chapter, options.at ?? "end");
  const encoding = options.encoding && (await import("./plumbing/encodings/codecs.ts")).encodingNamed(options.encoding);
  let position: Position | undefined;
  return {
    note,
    progress: progressFor(options),
    encoding: encoding || "utf-8",
    study,
    chapter,
    steps,
    choices: options,
    platform: options.platform ?? {},
    solveFragment,
    stepsIn: (each) => stepsTo(each, options.at ?? "end"),
    get position(): Position {
      position ??= positionAfter(chapter.start, steps);
      return position;
    },
  };
}

async function solveFragment(study: Study): Promise<string> {
  const [{ fragmentOf }, { nativeText }] = await Promise.all([
    import("./native/link.ts"),
    import("./native/native.ts"),
  ]);
  return fragmentOf("solve", await nativeText(study, progressFor({})), { chapter: 0, path: [] });
}

/** Whether a format can hold the chapter's game. */
export const fitsChapter = (format: Format, { start, game }: Chapter): boolean =>
  format.fits?.(gameOf(start, game)) ?? true;

/**
 * The chapters to write. A format for several chapters skips those whose game it cannot hold; a format for one refuses
 * if the first does not fit.
 */
function fitting(chapters: readonly Chapter[], format: Format, note: Note): readonly Chapter[] {
  const [first] = chapters;
  const holdsSeveral = format.carries?.includes("chapters");
  const kept = holdsSeveral ? chapters.filter((chapter) => fitsChapter(format, chapter)) : chapters;
  if (first && !fitsChapter(format, kept[0] ?? first)) throw misfit(format, first);
  if (kept.length < chapters.length) note(writtenOnly(format, kept.length, chapters.length));
  return kept;
}

export function misfit({ label }: Format, { start, game }: Chapter): TabiyaError {
  const name = gameOf(start, game)?.name ?? "a mixed game or a free board";
  return new TabiyaError(`${label} cannot hold ${name}. The Tabiya format can`);
}

export const writtenOnly = ({ label }: Format, written: number, all: number): string =>
  `${label} cannot hold the game of every chapter, so ${written} of ${all} are written.`;

export const noSuchChapter = (number: number, count: number): TabiyaError =>
  new TabiyaError(`there is no chapter ${number}: the study has ${count}`);

export function chapterNumbered({ chapters }: Study, number: number): Chapter {
  const chapter = chapters[number - 1];
  if (!chapter) throw noSuchChapter(number, chapters.length);
  return chapter;
}

export function stepsTo({ root }: Chapter, point: Point): Step[] {
  if (point === "start" || point === 0) return [];
  if (typeof point === "object") {
    const nodes = nodesAlong(root, point);
    if (nodes.length < point.length) throw new TabiyaError(`the path leaves the tree after ${nodes.length} steps`);
    return nodes;
  }
  const line = mainLine(root);
  if (point === "end") return line;
  let plies = 0;
  const last = line.findIndex((node) => node.move && ++plies === point);
  if (last < 0) throw new TabiyaError(`there is no ply ${point}: the main line has ${plies}`);
  return line.slice(0, last + 1);
}
