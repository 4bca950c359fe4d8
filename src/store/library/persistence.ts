// A browser may evict a site's storage unless it has agreed to keep it. Some ask the user, so Tabiya asks only once
// there is work worth keeping.

import { download } from "../download.ts";
import { getDraft, getLoan, useEditor } from "../editor/editor.ts";
import { hasWork } from "../editor/work.ts";
import { post, refuse, useMessages } from "../messages.ts";
import { isFailing } from "./saver.ts";

const WARNED_KEY = "tabiya.warned";

/** A position alone counts as work after this many edits. */
const EDITS_OF_A_POSITION = 3;

const WARNING_MILLISECONDS = 30_000;

export const EVICTION =
  "This browser may delete your studies when space runs short, and Safari does after seven days away.";

let asked = false;

/** Asks the browser to keep the library, and says whether it will. */
export async function isProtected(): Promise<boolean> {
  return (await navigator.storage?.persist?.().catch(() => false)) === true;
}

function hasMadeSomething(): boolean {
  let edits = 0;
  for (let change = useEditor.getState().past; change && edits < EDITS_OF_A_POSITION; change = change.rest) {
    // Opening a link or a file is no work, since the user still has those.
    if (change.before.id === change.after.id) edits++;
  }
  const { title, chapters } = getDraft().study;
  return edits === EDITS_OF_A_POSITION || (edits > 0 && (!!title || chapters.length > 1 || chapters.some(hasWork)));
}

/** True the first time that it is called in this browser. */
function isFirstWarning(): boolean {
  try {
    const isFirst = localStorage.getItem(WARNED_KEY) === null;
    localStorage.setItem(WARNED_KEY, "1");
    return isFirst;
  } catch {
    return false;
  }
}

async function downloadBackup(): Promise<void> {
  const { backUp, backupName } = await import("./backup.ts");
  download(backupName(), await backUp());
}

/** True while there is progress or a message about the user's last action, and while a pupil or a class has the board. */
function isBadMoment(): boolean {
  const { latest, pinned } = useMessages.getState();
  return !!latest || !!getLoan() || Object.values(pinned).some((message) => message?.progress !== undefined);
}

/** Shows the warning for a while, and only when nothing else needs the user's attention. The Library says more. */
function warn(): void {
  if (isBadMoment()) return void setTimeout(warn, 500);
  if (!isFirstWarning()) return;
  const subscriptions = [useMessages, useEditor].map((store) => store.subscribe(() => isBadMoment() && withdraw()));
  function withdraw(): void {
    for (const unsubscribe of subscriptions) unsubscribe();
    post("eviction", undefined);
  }
  setTimeout(withdraw, WARNING_MILLISECONDS);
  post("eviction", {
    kind: "notice",
    quiet: true,
    text: "Studies are kept only in this browser.",
    actions: [{ label: "Back up now", run: () => downloadBackup().then(withdraw, refuse) }],
  });
}

export async function protectOnceThereIsWork(): Promise<void> {
  if (asked || isFailing() || !hasMadeSomething()) return;
  asked = true;
  if (!(await isProtected())) warn();
}
