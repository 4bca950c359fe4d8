// What the user does with the library: list, open, copy, delete and restore.
import * as v from "valibot";
import { TabiyaError } from "../../core/error.ts";
import type { Supervision } from "../../core/reporting.ts";
import type { Chapter } from "../../core/study.ts";
import { blankDraft, type Cursor, type Draft, draftOf, fittedCursor, START } from "../editor/draft.ts";
import { getDraft, resume, useEditor } from "../editor/editor.ts";
import { setMode } from "../editor/tool.ts";
import { post } from "../messages.ts";
import { hasSteps, isPackedText } from "../packing/chapter.ts";
import { copyResults, erase, markDeleted, readFirstChapter, readHeads, readRecords, rewriteTexts } from "./database.ts";
import {
  chapterOfText,
  headOf,
  LARGE_STUDY_CHAPTERS,
  type Records,
  type SavedStudy,
  StoredCursor,
  type Summary,
  savedStudyOf,
  summaryOf,
  textOfChapter,
  titleAndVersionOf,
} from "./records.ts";
import { downloadRecords, downloadStudy, reportUnreadable } from "./rescue.ts";
import { forget, save, savedStudies, track, unsaved } from "./saver.ts";

export interface LibraryEntry extends Summary {
  readonly id: string;
  /** Its latest changes are only in this tab. */
  readonly unsaved?: boolean;
  /** Why it cannot be opened. */
  readonly fault?: TabiyaError;
}

/** Studies whose fault only showed on opening them. */
const faults = new Map<string, TabiyaError>();

function entryOf(id: string, stored: unknown): LibraryEntry {
  const head = headOf(stored);
  if (!(head instanceof TabiyaError)) return { ...head, id, fault: faults.get(id) };
  return { id, title: titleAndVersionOf(stored).title, opening: "", game: null, chapters: 0, saved: 0, fault: head };
}

/** The last saved first. If the storage fails, the studies that this tab holds are still listed. */
export async function listStudies(): Promise<{ entries: LibraryEntry[]; failure?: unknown }> {
  await save();
  const entries = new Map<string, LibraryEntry>();
  let failure: unknown;
  try {
    for (const [id, head] of await readHeads()) entries.set(id, entryOf(id, head));
  } catch (error) {
    failure = error;
  }
  for (const [id, { study }] of unsaved()) entries.set(id, { ...summaryOf(study), id, unsaved: true });
  return { entries: [...entries.values()].sort((a, b) => b.saved - a.saved), failure };
}

/** A longer chapter takes too long to read for the sake of a thumbnail. */
const LONGEST_COVER = 200_000;

/** The chapter that stands for a study in the list. */
export async function coverOf(id: string): Promise<Chapter | undefined> {
  const draft = unsaved().get(id);
  if (draft) return draft.study.chapters[0];
  const text = await readFirstChapter(id);
  return typeof text === "string" && text.length <= LONGEST_COVER ? chapterOfText(text) : undefined;
}

/** Stores the chapters that reading has packed, once they are enough to slow the next opening. */
async function storePacked(id: string, records: Records, { study, slots, revision }: SavedStudy): Promise<void> {
  const written = slots.flatMap((slot, index): [number, string][] =>
    isPackedText(records.chapters.get(slot)) ? [] : [[slot, textOfChapter(study.chapters[index] as Chapter)]],
  );
  if (written.length >= LARGE_STUDY_CHAPTERS) await rewriteTexts(id, revision, written);
}

interface Loaded {
  readonly draft: Draft;
  /** Absent for a study that has changes which are not saved yet. */
  readonly kept?: SavedStudy;
}

/** A stored study, with the cursor where it was left unless one is given. If it cannot be read, the user is told. */
export async function load(id: string, cursor?: Cursor, supervision?: Supervision): Promise<Loaded | undefined> {
  const draft = unsaved().get(id);
  if (draft) return { draft };
  const records = await readRecords(id);
  if (!records) return undefined;
  try {
    const kept = await savedStudyOf(records, supervision);
    // If this fails, the records stay as they are, and are packed again at the next opening.
    storePacked(id, records, kept).catch(() => undefined);
    const left = cursor ?? (v.is(StoredCursor, records.cursor) ? records.cursor : START);
    return { draft: { id, study: kept.study, cursor: fittedCursor(kept.study, left) }, kept };
  } catch (error) {
    if (!(error instanceof TabiyaError)) throw error;
    faults.set(id, error);
    reportUnreadable(records, error);
    return undefined;
  }
}

export function showLoaded({ draft, kept }: Loaded): void {
  if (kept) savedStudies.set(draft.id, kept);
  resume(draft);
  setMode(draft.study.chapters.some(hasSteps) ? "record" : "setup");
}

export async function openStudy(id: string): Promise<void> {
  const loaded = id === getDraft().id ? undefined : await load(id);
  if (!loaded) return;
  post("conflict", undefined);
  showLoaded(loaded);
}

export const newStudy = (): void => showLoaded({ draft: blankDraft() });

export async function duplicateStudy(id: string): Promise<void> {
  const { study, cursor } = (await load(id))?.draft ?? {};
  if (!study) return;
  const copy = draftOf({ ...study, title: `${study.title || "Untitled"} (copy)` }, cursor);
  track(copy);
  await save();
  if (!unsaved().has(copy.id)) await copyResults(id, copy.id);
}

export async function downloadEntry(id: string): Promise<void> {
  const draft = unsaved().get(id);
  if (draft) return downloadStudy(draft.study);
  const records = await readRecords(id);
  if (records) downloadRecords(records);
}

export async function deleteStudy(id: string): Promise<void> {
  await save();
  await markDeleted(id, Date.now());
  if (id === getDraft().id) newStudy();
}

/** Deletes a study that has just left the screen, unless Undo has brought it back by the time that it is saved. */
export async function deleteUnlessShown(id: string): Promise<void> {
  await save();
  if (id !== getDraft().id) await markDeleted(id, Date.now());
}

export const restoreStudy = (id: string): Promise<void> => markDeleted(id, undefined);

/** From now on, a deleted study that Undo or Redo leads back to leaves the bin. A reload would not reopen it there. */
export function restoreOnUndo(): void {
  useEditor.subscribe(({ draft }, { draft: old, past, future }) => {
    const hasReturned = draft.id !== old.id && (draft === past?.before || draft === future?.after);
    // If the storage fails, the next save says so.
    if (hasReturned) restoreStudy(draft.id).catch(() => undefined);
  });
}

export async function eraseStudy(id: string): Promise<void> {
  if (id === getDraft().id) newStudy();
  forget(id);
  await erase(id);
}
