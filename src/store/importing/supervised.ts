import type { Supervision } from "../../core/reporting.ts";
import { post, refuse, useMessages } from "../messages.ts";

/** It says whether it worked. By calling `goOnBehind` it says so early, and gives a new text for its progress. */
export type Task = (supervision: Supervision, goOnBehind: (text: string) => void) => Promise<boolean>;

/** Progress is first shown after this long, and then drawn no more often. */
const UNNOTICED_MILLISECONDS = 250;
let tasks = 0;

/** Shows a long task's progress with a way to cancel it, or its refusal. Says whether it worked. */
export function supervised(task: Task, opening = "Reading…"): Promise<boolean> {
  const running = new AbortController();
  const actions = [{ label: "Cancel", run: () => running.abort() }];
  const topic = `reading ${tasks++}`;
  let shown = Date.now();
  let text = opening;
  const onProgress = (progress: number): void => {
    const { pinned } = useMessages.getState();
    const isDismissed = topic in pinned && !pinned[topic];
    if (!isDismissed && Date.now() - shown > UNNOTICED_MILLISECONDS) {
      shown = Date.now();
      post(topic, { kind: "notice", text, progress, actions });
    }
  };
  return new Promise((resolve) => {
    const goOnBehind = (later: string): void => {
      text = later;
      resolve(true);
    };
    task({ signal: running.signal, onProgress }, goOnBehind)
      .catch((error: unknown) => {
        if (!running.signal.aborted) refuse(error);
        return false;
      })
      .finally(() => post(topic, undefined))
      .then(resolve);
  });
}
