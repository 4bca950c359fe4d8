// The whole library as one file, and back. Restoring only ever adds.
import * as v from "valibot";
import { at, quote, TabiyaError } from "../../core/error.ts";
import { formatMegabytes, LIMITS } from "../../core/limits.ts";
import { progressFor, type Supervision } from "../../core/reporting.ts";
import type { Chapter, Study } from "../../core/study.ts";
import { checkChapterCount } from "../../core/study-limits.ts";
import { decodeChapter } from "../../formats/native/chapter.ts";
import { VERSION } from "../../formats/native/schema.ts";
import { checked, parseJson, tryJson } from "../../formats/plumbing/json.ts";
import { newId } from "../editor/draft.ts";
import type { Message } from "../messages.ts";
import { packed } from "../packing/chapter.ts";
import { changeOf } from "./change.ts";
import { addResults, commit, markDeleted, readRecords, readResults } from "./database.ts";
import { duplicatesOf } from "./duplicates.ts";
import { fileOfRecords, fileOfStudy } from "./files.ts";
import { checkVersion, LARGE_STUDY_CHAPTERS, Time, titleAndVersionOf } from "./records.ts";
import { causeOf } from "./rescue.ts";
import { unsaved } from "./saver.ts";
import { listStudies } from "./studies.ts";

const FORMAT = "tabiya-backup";
const LIMIT = `the limit of ${formatMegabytes(LIMITS.nativeBytes)}`;

const Envelope = v.object({ format: v.literal(FORMAT), version: v.number() });
const Entry = v.object({
  saved: Time,
  deleted: v.optional(Time),
  results: v.optional(v.array(v.string())),
  study: v.unknown(),
});
const Backup = v.object({ studies: v.array(Entry) });
const File = v.object({ title: v.string(), chapters: v.pipe(v.array(v.unknown()), v.minLength(1)) });

interface Contents extends v.InferOutput<typeof Backup> {
  /** The JSON of the chapters that a study has only as indices into this. */
  readonly lines: readonly string[];
}

export const backupName = (): string => `library-${new Date().toLocaleDateString("sv")}.${FORMAT}`;

/** Everything: pupils' results, the bin, what could not be saved and what cannot be read. */
export async function backUp(): Promise<Blob> {
  const { entries, failure } = await listStudies();
  if (failure && entries.length === 0) throw failure;
  const parts: Blob[] = [];
  for (const { id, saved, deleted } of entries) {
    const draft = unsaved().get(id);
    const records = draft ? undefined : await readRecords(id);
    const file = await (draft ? fileOfStudy(draft.study) : records && fileOfRecords(records));
    // A study that could not be saved is backed up even if the storage does not answer.
    const codes = await readResults(id).catch((error: unknown) => (draft ? [] : Promise.reject(error)));
    const results = codes.length > 0 ? codes : undefined;
    const opening = `${parts.length > 0 ? "," : ""}${JSON.stringify({ saved, deleted, results }).slice(0, -1)},"study":`;
    if (file) parts.push(new Blob([opening, file, "}"]));
  }
  const backup = new Blob([`{"format":"${FORMAT}","version":${VERSION},"studies":[\n`, ...parts, "]}\n"]);
  if (backup.size <= LIMITS.nativeBytes) return backup;
  throw new TabiyaError(`the library is over ${LIMIT} for a backup. Download the largest studies one by one`);
}

async function studyOfFile(data: unknown, { lines }: Contents, supervision: Supervision): Promise<Study> {
  checkVersion(titleAndVersionOf(data).version, "it");
  const { title, chapters: stored } = checked(File, data);
  checkChapterCount(stored.length);
  const progress = progressFor(supervision);
  const chapters: Chapter[] = [];
  for (const [index, item] of stored.entries()) {
    const data = typeof item === "number" && item in lines ? tryJson(lines[item] ?? "") : item;
    const chapter = at({ chapter: index + 1 }, () => decodeChapter(data));
    chapters.push(stored.length < LARGE_STUDY_CHAPTERS ? chapter : packed(chapter));
    await progress(index / stored.length);
  }
  return { title, chapters };
}

/**
 * Parsing a large study's JSON at once would stop the page for seconds. Tabiya writes a chapter to a line, so this moves
 * the lines of each long list of chapters to `lines`, and leaves their indices in the text.
 */
function withLinesApart(text: string, lines: string[]): string {
  return text.replace(/(?<="chapters":\[\n)\{.*?(?=\n\]\}\n)/gs, (list) => {
    const own = list.split(",\n");
    if (own.length < LARGE_STUDY_CHAPTERS || own.some((line) => !/^[{"]/.test(line) || line.includes("\n")))
      return list;
    return own.map((line) => lines.push(line) - 1).join();
  });
}

async function contentsOf(file: Blob): Promise<Contents> {
  if (file.size > LIMITS.nativeBytes) throw new TabiyaError(`the file is ${formatMegabytes(file.size)}, over ${LIMIT}`);
  const text = await file.text();
  const refusal = new TabiyaError("this file is not a backup of a library. To open a study, use Import");
  if (!text.includes(`"${FORMAT}"`)) throw refusal;
  const lines: string[] = [];
  // A fault is looked for in the whole text, so that its line is the file's.
  const data = tryJson(withLinesApart(text, lines)) ?? (await parseJson(text));
  if (!v.is(Envelope, data)) throw refusal;
  checkVersion(data.version, "this backup");
  return { ...checked(Backup, data), lines };
}

/** Adds the studies that the library does not have in just that form, and says how it went. */
export async function restoreBackup(file: Blob, supervision: Supervision = {}): Promise<Message> {
  const contents = await contentsOf(file);
  const { studies } = contents;
  const matched = new Set<string>();
  const details: string[] = [];
  const titles = new Set((await listStudies()).entries.map(({ title }) => title));
  let [restored, namesakes] = [0, 0];
  for (const [index, { saved, deleted, results = [], study: data }] of studies.entries()) {
    const fail = (why: string): number =>
      details.push(`Study ${index + 1}, ${quote(titleAndVersionOf(data).title)}: ${why}.`);
    const study = await studyOfFile(data, contents, supervision).catch((error: unknown) =>
      error instanceof TabiyaError ? error : Promise.reject(error),
    );
    if (study instanceof TabiyaError) {
      fail(study.message);
      continue;
    }
    const [change] = changeOf(newId(), undefined, study, { saved, deleted });
    try {
      const duplicates = await duplicatesOf(change.id, study, (id) => !matched.has(id));
      const [id, head] = duplicates.find(([, duplicate]) => !duplicate.deleted === !deleted) ??
        duplicates[0] ?? [change.id];
      matched.add(id);
      const leavesBin = head?.deleted && !deleted;
      if (!head) await commit(change);
      else if (leavesBin) await markDeleted(id, undefined);
      const added = await addResults(id, results);
      if (head && !leavesBin && added === 0) continue;
      restored++;
      if (!head && study.title && titles.has(study.title)) namesakes++;
    } catch (error) {
      fail(causeOf(error));
    }
  }
  const present = studies.length - restored - details.length;
  const text = [
    `Restored ${restored} of ${studies.length} ${studies.length === 1 ? "study" : "studies"}.`,
    present > 0 && `The library already had ${present}.`,
    namesakes > 0 && "Where it had another version under the same title, both are kept: their dates tell them apart.",
    details.length > 0 && `${details.length} could not be restored.`,
  ];
  return { kind: details.length > 0 ? "alert" : "notice", text: text.filter(Boolean).join(" "), details };
}
