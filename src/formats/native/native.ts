import * as v from "valibot";
import { at, placed, quote, TabiyaError } from "../../core/error.ts";
import { formatMegabytes, LIMITS } from "../../core/limits.ts";
import type { Progress } from "../../core/reporting.ts";
import { orProblem } from "../../core/reporting.ts";
import type { Chapter, Study } from "../../core/study.ts";
import { checkChapterCount, checkTreeLimits } from "../../core/study-limits.ts";
import { gameOf } from "../../games/lookup.ts";
import { ALL_GAMES } from "../../games/variants/list.ts";
import type { Reader, Sequence, Writer } from "../format.ts";
import { checked, parseJson } from "../plumbing/json.ts";
import { checkJsonLimits, NATIVE_LISTS } from "../plumbing/json-limits.ts";
import { decodeChapter, encodeChapter, versionFor } from "./chapter.ts";
import { VERSION } from "./schema.ts";

const BETWEEN_CHAPTERS = ",\n";

const Envelope = v.object({ format: v.literal("tabiya"), version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

const File = v.strictObject({
  ...Envelope.entries,
  title: v.string(),
  chapters: v.pipe(v.array(v.unknown()), v.minLength(1)),
});

export const read: Reader = async (text, { progress, problem, note, game }) => {
  checkJsonLimits(text, NATIVE_LISTS);
  const data = await parseJson(text);
  const { version } = checked(Envelope, data);
  if (version > VERSION) {
    throw new TabiyaError(
      `this file is from a newer Tabiya: it has version ${version}, and this one reads up to ${VERSION}`,
    );
  }
  const file = checked(File, data);
  const chapters: Chapter[] = [];
  for (const [index, stored] of file.chapters.entries()) {
    const chapter = orProblem(problem, { chapter: index + 1 }, () => decodeChapter(stored));
    if (chapter) chapters.push(chapter);
    const mismatch = chapter && !game && mismatchIn(chapter);
    if (mismatch) note(placed(mismatch, { chapter: index + 1 }));
    await progress((index + 1) / file.chapters.length);
  }
  return { title: file.title, chapters };
};

/** A note for a chapter whose `game` is unknown or does not fit its position. Undefined if all is well. */
function mismatchIn({ start, game: named }: Chapter): string | undefined {
  if (named === null) return undefined;
  const found = gameOf(start, named)?.name;
  if (found === named) return undefined;
  const fault = ALL_GAMES.some(({ name }) => name === named)
    ? "does not fit the position"
    : "is not one that Tabiya knows";
  return `the game ${quote(named)} ${fault}, so it opens as ${found ?? "a mixed game or a free board"}.`;
}

/** Writes a native file a chapter at a time, one to a line. It refuses to write anything that `read` would refuse. */
function nativeFile(title: string): { lineOf: (chapter: Chapter) => string; frame: () => [string, string] } {
  const encoder = new TextEncoder();
  let version = 1;
  const frame = (): [string, string] => [
    `{"format":"tabiya","version":${version},"title":${JSON.stringify(title)},"chapters":[\n`,
    "\n]}\n",
  ];
  let count = 0;
  let bytes = encoder.encode(frame().join("")).length - BETWEEN_CHAPTERS.length;
  const lineOf = (chapter: Chapter): string => {
    checkTreeLimits(chapter.root);
    const stored = encodeChapter(chapter);
    at({ chapter: ++count }, () => decodeChapter(stored));
    version = Math.max(version, versionFor(chapter));
    const line = JSON.stringify(stored);
    bytes += encoder.encode(line).length + BETWEEN_CHAPTERS.length;
    if (bytes > LIMITS.nativeBytes) {
      throw new TabiyaError(`the study is over the limit of ${formatMegabytes(LIMITS.nativeBytes)} for one file`);
    }
    return line;
  };
  return { lineOf, frame };
}

/** The study as a native file. */
export async function nativeText(study: Study, progress: Progress): Promise<string> {
  checkChapterCount(study.chapters.length);
  const { lineOf, frame } = nativeFile(study.title);
  const lines: string[] = [];
  for (const chapter of study.chapters) await progress(lines.push(lineOf(chapter)) / study.chapters.length);
  const [opening, closing] = frame();
  return opening + lines.join(BETWEEN_CHAPTERS) + closing;
}

export const write: Writer = ({ study, progress }) => nativeText(study, progress);

export function sequence(title: string): Sequence {
  const { lineOf, frame } = nativeFile(title);
  return { write: ({ study }) => study.chapters.map(lineOf).join(BETWEEN_CHAPTERS), frame };
}
