// Ties the library to the page: resumes the last study, and from then on saves, follows and remembers.
import { TabiyaError } from "../../core/error.ts";
import { getDraft, useEditor } from "../editor/editor.ts";
import { listOf } from "../editor/history.ts";
import { useTool } from "../editor/tool.ts";
import { notify, post } from "../messages.ts";
import { readHead } from "./database.ts";
import { catchUp, receive } from "./follow.ts";
import { replayJournals } from "./journal.ts";
import { watchForUpdates, workOffline } from "./offline.ts";
import { useOpening } from "./opening.ts";
import { showPartingWord } from "./parting-word.ts";
import { protectOnceThereIsWork } from "./persistence.ts";
import { lastPlace, rememberPlace } from "./place.ts";
import { headOf } from "./records.ts";
import { reportCopy } from "./rescue.ts";
import { isFailing, report, save, saveAtOnce, track } from "./saver.ts";
import { listStudies, load, restoreOnUndo, showLoaded } from "./studies.ts";
import { listenToTabs, markShown } from "./tabs.ts";

/** Saving waits for a pause this long, but no longer than `LATEST`, so that steady typing is saved too. */
const PAUSE_MILLISECONDS = 250;
const LATEST_MILLISECONDS = 1500;
/** A failed save is tried again in full, which for a large study would make typing stutter. */
const RETRY_MILLISECONDS = 3000;

let due: { readonly since: number; readonly timer: ReturnType<typeof setTimeout> } | undefined;
let resuming = true;

function isUntouched(): boolean {
  const { past, future } = useEditor.getState();
  return !past && !future;
}

/** Stores where the user is. While the last study is still loading, the blank one on screen must not be stored instead. */
function remember(): void {
  if (!resuming || !isUntouched()) rememberPlace();
}

function saveSoon(): void {
  const since = due?.since ?? Date.now();
  if (due && (isFailing() || Date.now() + PAUSE_MILLISECONDS - since > LATEST_MILLISECONDS)) return;
  clearTimeout(due?.timer);
  due = { since, timer: setTimeout(saveNow, isFailing() ? RETRY_MILLISECONDS : PAUSE_MILLISECONDS) };
}

function saveNow(): void {
  due = undefined;
  remember();
  void save().then(protectOnceThereIsWork);
}

function leave(): boolean {
  remember();
  return saveAtOnce();
}

/** Queues the edits that the user made before this module had loaded. */
function trackHistory(): void {
  const { draft, past } = useEditor.getState();
  for (const { before, after } of listOf(past).reverse()) track(after, after.id !== before.id);
  track(draft);
}

function watch(): void {
  trackHistory();
  markShown(getDraft().id);
  useEditor.subscribe(({ draft, past }, { draft: old }) => {
    if (draft.id !== old.id) markShown(draft.id);
    track(draft, past?.after === draft && past.before.id !== draft.id);
    saveSoon();
  });
  restoreOnUndo();
  listenToTabs(receive);
  document.addEventListener("visibilitychange", () => (document.hidden ? leave() : catchUp()));
  addEventListener("pagehide", leave);
  addEventListener("beforeunload", (event) => leave() || event.preventDefault());
}

async function resumeLast(): Promise<void> {
  const place = lastPlace();
  const first = getDraft();
  const copies = await replayJournals().catch((error: unknown) => report(error));
  if (copies?.size) reportCopy();
  const id = place
    ? (copies?.get(place.id) ?? place.id)
    : (await listStudies()).entries.find(({ deleted }) => !deleted)?.id;
  const head = headOf(await readHead(id ?? ""));
  const wanted = (): boolean => isUntouched() && getDraft().id === first.id;
  if (!id || (!(head instanceof TabiyaError) && head.deleted)) return;
  const title = head instanceof TabiyaError ? "" : head.title;
  const onProgress = (progress?: number): void =>
    useOpening.setState(({ opening }) => ({ opening: opening && { title, progress } }));
  onProgress();
  const loaded = wanted() ? await load(id, place?.cursor, { onProgress }) : undefined;
  if (!wanted()) {
    if (place && !(head instanceof TabiyaError)) notify("Your last study is in the Library.");
  } else if (loaded) {
    showLoaded(loaded);
    if (place) useTool.setState({ mode: place.mode, tab: place.tab });
  }
}

/** Resolves when the study to resume is on screen, or there is none. */
export async function start(): Promise<void> {
  watch();
  saveSoon();
  workOffline().then(watchForUpdates);
  // This shows only if the board does, which is when the storage is slow to answer.
  if (lastPlace()) post("resuming", { kind: "notice", text: "Your last study is still being opened…" });
  await resumeLast().catch(report);
  post("resuming", undefined);
  showPartingWord();
  resuming = false;
}
