// A study or its stored records as a native file. Unlike `write`, this checks nothing and fetches no code, so it still
// works after a crash, and on records that cannot be read.
import { attempt, TabiyaError } from "../../core/error.ts";
import { progressFor, type Supervision } from "../../core/reporting.ts";
import type { Study } from "../../core/study.ts";
import { versionFor } from "../../formats/native/chapter.ts";
import { VERSION } from "../../formats/native/schema.ts";
import { tryJson } from "../../formats/plumbing/json.ts";
import { isPackedText } from "../packing/chapter.ts";
import { chapterOfText, jsonOfChapter, type Records, storedChapters, titleAndVersionOf } from "./records.ts";

/** Lines are handed to the browser this many at a time, so that a large file is never one string. */
const LINES_TO_A_PART = 500;

/** `opening` is asked for once all the lines are made. */
async function fileOf<Item>(
  items: readonly Item[],
  lineOf: (item: Item) => string,
  opening: () => object,
  supervision: Supervision,
): Promise<Blob> {
  const progress = progressFor(supervision);
  const parts: Blob[] = [];
  let lines: string[] = [];
  for (const [index, item] of items.entries()) {
    if (lines.push(`${index > 0 ? ",\n" : ""}${lineOf(item)}`) === LINES_TO_A_PART) {
      parts.push(new Blob([lines.join("")]));
      lines = [];
    }
    await progress(index / items.length);
  }
  const start = `${JSON.stringify({ format: "tabiya", ...opening() }).slice(0, -1)},"chapters":[\n`;
  return new Blob([start, ...parts, lines.join(""), "\n]}\n"]);
}

export function fileOfStudy({ title, chapters }: Study, supervision: Supervision = {}): Promise<Blob> {
  let version = 1;
  return fileOf(
    chapters,
    (chapter) => {
      version = Math.max(version, versionFor(chapter));
      return jsonOfChapter(chapter);
    },
    () => ({ version, title }),
    supervision,
  );
}

/** A chapter that is neither JSON nor can be unpacked goes in as a string. */
function lineOfRecord(text: unknown): string {
  const chapter = isPackedText(text) ? attempt(() => chapterOfText(text)) : undefined;
  if (chapter && !(chapter instanceof TabiyaError)) return jsonOfChapter(chapter);
  return typeof text === "string" && tryJson(text) !== undefined ? text : JSON.stringify(text ?? null);
}

export function fileOfRecords(records: Records, supervision: Supervision = {}): Promise<Blob> {
  const { title, version } = titleAndVersionOf(records.head);
  const opening = { version, title, ...(version > VERSION && { record: records.head }) };
  return fileOf(storedChapters(records), lineOfRecord, () => opening, supervision);
}
