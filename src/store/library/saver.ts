// Saves the editor's drafts to the library. An edited draft waits a moment, becomes a change, and is committed in turn.
import { TabiyaError } from "../../core/error.ts";
import type { Study } from "../../core/study.ts";
import { type Draft, firstChapter, newId } from "../editor/draft.ts";
import { getDraft, useEditor } from "../editor/editor.ts";
import { withStudyId } from "../editor/history.ts";
import { post } from "../messages.ts";
import { type Change, changeOf } from "./change.ts";
import { commit, copyResults, supersede, writeCursor } from "./database.ts";
import { duplicatesOf } from "./duplicates.ts";
import { writeJournal } from "./journal.ts";
import { type SavedStudy, type Summary, textOfChapter } from "./records.ts";
import { causeOf, downloadStudy, reportCopy } from "./rescue.ts";
import { shownStudies, tellTabs } from "./tabs.ts";

interface SaveJob {
  readonly draft: Draft;
  readonly change: Change;
  readonly before: SavedStudy | undefined;
}

/** How long a commit can take before the user is warned. */
const STUCK_MILLISECONDS = 8000;

/** Each study that this tab has opened, as the library will hold it once the queued changes are committed. */
export const savedStudies = new Map<string, SavedStudy>();

const waiting = new Map<string, Draft>();
/** The marks, such as `unedited`, that a study is to get when it is next stored. */
const flags = new Map<string, Partial<Summary>>();
let queue: SaveJob[] = [];
let draining: Promise<void> | undefined;
let failing = false;

export const isFailing = (): boolean => failing;

const isBlank = ({ title, chapters: [first, second] }: Study): boolean =>
  !title && !second && first?.root.children.length === 0 && textOfChapter(first) === textOfChapter(firstChapter());

/** The latest draft of each study that has changes not yet in the library. */
export function unsaved(): Map<string, Draft> {
  const changed = [...waiting].filter(([, draft]) => needsSaving(draft));
  return new Map([...queue.map(({ draft }) => [draft.id, draft] as const), ...changed]);
}

function needsSaving({ id, study }: Draft): boolean {
  const kept = savedStudies.get(id);
  return kept ? kept.study !== study : !isBlank(study);
}

/**
 * Notes a draft for the next save. `arrived` says that it is just as a link or a file gave it, which a long file does a
 * part at a time.
 */
export function track(draft: Draft, arrived = false): void {
  const kept = savedStudies.get(draft.id);
  if (arrived && (!kept || (kept.isUnedited && kept.study !== draft.study))) flags.set(draft.id, { unedited: true });
  else if (flags.get(draft.id)?.unedited && waiting.get(draft.id)?.study !== draft.study) flags.delete(draft.id);
  waiting.set(draft.id, draft);
}

export function forget(id: string): void {
  for (const map of [savedStudies, waiting, flags]) map.delete(id);
}

function enqueue(): void {
  for (const [id, draft] of waiting) {
    if (!needsSaving(draft)) continue;
    const before = savedStudies.get(id);
    const [change, after] = changeOf(id, before, draft.study, flags.get(id));
    queue.push({ draft, change, before });
    savedStudies.set(id, { ...after, isUnedited: change.summary.unedited });
    flags.delete(id);
  }
}

/** Resolves once all that has been tracked is saved, or has failed and the user has been told. */
export function save(): Promise<void> {
  enqueue();
  const drafts = [...waiting.values()];
  waiting.clear();
  if (queue.length > 0) draining ??= drain();
  const saved = draining ?? Promise.resolve();
  // A cursor is not worth a warning.
  for (const { id, cursor } of drafts) saved.then(() => writeCursor(id, cursor)).catch(() => undefined);
  return saved;
}

/** For a page that may be about to close. Says whether nothing would be lost if it did. */
export function saveAtOnce(): boolean {
  void save();
  const noted = writeJournal(queue.map(({ change }) => change));
  return queue.length === 0 || (noted && !failing);
}

async function drain(): Promise<void> {
  let failure: unknown;
  for (let job = queue[0]; job; job = queue[0]) {
    const stuck = setTimeout(report, STUCK_MILLISECONDS, new TabiyaError("the browser's storage is not answering"));
    try {
      await run(job);
    } catch (error) {
      failure = error;
      const draft = withdraw(job);
      waiting.set(draft.id, draft);
    }
    clearTimeout(stuck);
  }
  draining = undefined;
  if (!failure) writeJournal([]);
  report(failure);
}

async function run(job: SaveJob): Promise<void> {
  const { change } = job;
  const outcome = await commit(change);
  if (outcome === "saved") {
    queue.shift();
    tellTabs(change);
    if (change.summary.unedited) eraseDuplicates(job.draft).catch(() => undefined);
    return;
  }
  const draft = withdraw(job);
  forget(draft.id);
  const id = outcome === "gone" ? draft.id : newId();
  const [whole, kept] = changeOf(id, undefined, draft.study, id === draft.id ? {} : { copy: true });
  savedStudies.set(id, kept);
  queue.push({ draft: { ...draft, id }, change: whole, before: undefined });
  if (id === draft.id) return;
  useEditor.setState((history) => withStudyId(history, draft.id, id));
  reportCopy();
  // If this fails, the original still has them.
  await copyResults(draft.id, id).catch(() => undefined);
}

/** Takes back a job and those that build on it. Returns the study's latest draft. */
function withdraw({ draft, before }: SaveJob): Draft {
  const { id } = draft;
  const latest = waiting.get(id) ?? queue.findLast((job) => job.draft.id === id)?.draft ?? draft;
  queue = queue.filter((job) => job.draft.id !== id);
  if (before) savedStudies.set(id, before);
  else savedStudies.delete(id);
  return latest;
}

/** Opening one link or file again makes an identical study. This erases the earlier ones, unless a tab shows them. */
async function eraseDuplicates(draft: Draft): Promise<void> {
  const shown = await shownStudies();
  const duplicates = await duplicatesOf(
    draft.id,
    draft.study,
    (id, { unedited }) => unedited === true && !shown.includes(id),
  );
  for (const [id, { revisions }] of duplicates) {
    if (id === getDraft().id || unsaved().has(id)) continue;
    savedStudies.delete(id);
    await supersede(id, revisions[0], draft.id);
  }
}

function downloadUnsaved(): void {
  const drafts = [...unsaved().values()];
  for (const { study } of drafts.length > 0 ? drafts : [getDraft()]) downloadStudy(study);
}

/** Tells the user that saving fails, or with undefined takes that back. Once dismissed, it is not said again. */
export function report(failure: unknown): void {
  if (failing === (failure !== undefined)) return;
  failing = !failing;
  const text = `Your work is not being saved: ${causeOf(failure)}. Download it before you leave.`;
  const actions = [{ label: "Download the study", run: downloadUnsaved }];
  post("storage", failing ? { kind: "alert", text, actions } : undefined);
}
