import * as v from "valibot";
import { at, placed, quote, TabiyaError } from "../../core/error.ts";
import { formatMegabytes, LIMITS } from "../../core/limits.ts";
import type { Progress } from "../../core/reporting.ts";
import { orProblem } from "../../core/reporting.ts";
import type { Chapter, Study } from "../../core/study.ts";
import { checkChapterCount, checkTreeLimits } from "../../core/study-limits.ts";
import { gameOf } from "../../games/lookup.ts";
import { ALL_GAMES } from "../../games/variants/list.ts";
import type { Reader, Writer } from "../format.ts";
import { checked, parseJson } from "../plumbing/json.ts";
import { checkJsonLimits, NATIVE_LISTS } from "../plumbing/json-limits.ts";
import { decodeChapter, encodeChapter, versionFor } from "./chapter.ts";
import { VERSION } from "./schema.ts";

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

/** The study as a native file, one chapter to a line. It refuses to write anything that `read` would refuse. */
export async function nativeText(study: Study, progress: Progress): Promise<string> {
  checkChapterCount(study.chapters.length);
  let version = 1;
  const opening = (): string =>
    `{"format":"tabiya","version":${version},"title":${JSON.stringify(study.title)},"chapters":[\n`;
  const encoder = new TextEncoder();
  const lines: string[] = [];
  let bytes = encoder.encode(opening()).length + 2;
  for (const chapter of study.chapters) {
    checkTreeLimits(chapter.root);
    version = Math.max(version, versionFor(chapter));
    const stored = encodeChapter(chapter);
    at({ chapter: lines.length + 1 }, () => decodeChapter(stored));
    const line = JSON.stringify(stored);
    bytes += encoder.encode(line).length + 2;
    if (bytes > LIMITS.nativeBytes) {
      throw new TabiyaError(`the study is over the limit of ${formatMegabytes(LIMITS.nativeBytes)} for one file`);
    }
    lines.push(line);
    await progress(lines.length / study.chapters.length);
  }
  return `${opening()}${lines.join(",\n")}\n]}\n`;
}

export const write: Writer = ({ study, progress }) => nativeText(study, progress);
