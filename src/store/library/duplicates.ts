// Finds the stored studies that equal a new one, so that opening or restoring the same thing twice adds no copy.
import { attempt, TabiyaError } from "../../core/error.ts";
import { progressFor } from "../../core/reporting.ts";
import type { Chapter, Study } from "../../core/study.ts";
import { readHeads, readRecords } from "./database.ts";
import {
  chapterOfText,
  type Head,
  headOf,
  jsonOfChapter,
  storedChapters,
  summaryOf,
  textOfChapter,
} from "./records.ts";

/** The order of a chapter's keys depends on how it was made. Reading its JSON puts them in the schema's order. */
const standardJson = (chapter: Chapter): string => jsonOfChapter(chapterOfText(jsonOfChapter(chapter)));

const sameChapter = (chapter: Chapter, text: unknown): boolean =>
  textOfChapter(chapter) === text ||
  attempt(() => standardJson(chapter) === standardJson(chapterOfText(text))) === true;

async function sameChapters(chapters: readonly Chapter[], texts: readonly unknown[]): Promise<boolean> {
  const progress = progressFor({});
  for (const [index, chapter] of chapters.entries()) {
    if (!sameChapter(chapter, texts[index])) return false;
    await progress(index / chapters.length);
  }
  return true;
}

/** The stored studies that equal the one of this id. Only those that are `wanted` are read. */
export async function duplicatesOf(
  id: string,
  study: Study,
  wanted: (id: string, head: Head) => boolean,
): Promise<[id: string, head: Head][]> {
  const summary = summaryOf(study);
  const duplicates: [string, Head][] = [];
  for (const [other, stored] of await readHeads()) {
    const head = headOf(stored);
    if (other === id || head instanceof TabiyaError || !wanted(other, head)) continue;
    if ((["title", "opening", "game", "chapters"] as const).some((key) => head[key] !== summary[key])) continue;
    const records = await readRecords(other);
    if (records && (await sameChapters(study.chapters, storedChapters(records)))) duplicates.push([other, head]);
  }
  return duplicates;
}
