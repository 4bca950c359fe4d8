// Ways to get work out of the page when something has gone wrong.
import { quote, TabiyaError } from "../../core/error.ts";
import type { Supervision } from "../../core/reporting.ts";
import type { Study } from "../../core/study.ts";
import { download, fileNameOf } from "../download.ts";
import { draftOf } from "../editor/draft.ts";
import { edit } from "../editor/editor.ts";
import { supervised } from "../importing/supervised.ts";
import { notify, post, refuse, sentenceOf } from "../messages.ts";
import { fileOfRecords, fileOfStudy } from "./files.ts";
import { type Records, titleAndVersionOf } from "./records.ts";

/** Making the file of a large study takes some seconds. */
const downloadWithProgress = (title: string, file: (supervision: Supervision) => Promise<Blob>): Promise<boolean> =>
  supervised(async (supervision) => {
    download(fileNameOf(title, ".tabiya"), await file(supervision));
    return true;
  }, "Writing the file…");

export async function downloadStudy(study: Study): Promise<void> {
  const title = study.title || (study.chapters[0]?.title ?? "");
  await downloadWithProgress(title, (supervision) => fileOfStudy(study, supervision));
}

export async function downloadRecords(records: Records): Promise<void> {
  const { title } = titleAndVersionOf(records.head);
  await downloadWithProgress(title, (supervision) => fileOfRecords(records, supervision));
}

/** Why the browser's storage failed, as a clause. */
export function causeOf(error: unknown): string {
  if (error instanceof TabiyaError) return error.message;
  const { name } = Object(error) as Partial<Error>;
  if (name === "QuotaExceededError") return "the browser's storage is full";
  if (name === "VersionError") return "the library in this browser is from a newer Tabiya";
  return "the browser's storage is unavailable";
}

/** Opens the chapters that can be read as a new study, and names the others. */
async function openReadableChapters(records: Records): Promise<void> {
  post("unreadable", undefined);
  const { readAnywhere } = await import("../importing/read-anywhere.ts");
  const file = await fileOfRecords(records);
  const { study, problems } = await readAnywhere(new Uint8Array(await file.arrayBuffer()), { from: "tabiya" });
  edit(() => draftOf(study));
  notify("Opened the chapters that could be read, as a new study.", problems.map(sentenceOf));
}

export function reportUnreadable(records: Records, error: TabiyaError): void {
  const { title } = titleAndVersionOf(records.head);
  const name = title ? `The study ${quote(title)}` : "A study";
  const why = error.message.charAt(0).toLowerCase() + error.message.slice(1);
  const partly = error.place.chapter !== undefined && records.chapters.size > 1;
  post("unreadable", {
    kind: "alert",
    text: `${name} cannot be read (${why}). It stays in the library as it is.`,
    actions: [
      { label: "Download the record", run: () => downloadRecords(records) },
      ...(partly ? [{ label: "Try the other chapters", run: () => openReadableChapters(records).catch(refuse) }] : []),
    ],
  });
}

export const reportCopy = (): void =>
  post("conflict", {
    kind: "alert",
    text: "Another tab changed the same study, so this tab's version was kept as a copy. Both are in the library.",
  });
