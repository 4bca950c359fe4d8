// Undo and redo, as lists of drafts that share structure. Moving the cursor is no change, and disturbs neither list.
import type { Draft } from "./draft.ts";

/** A linked list, newest first, so that a change costs the same however long the history is. */
export interface Changes {
  readonly before: Draft;
  readonly after: Draft;
  readonly group?: unknown;
  readonly rest?: Changes;
}

export interface History {
  readonly draft: Draft;
  readonly past: Changes | undefined;
  readonly future: Changes | undefined;
}

/** Newest first. */
export function listOf(changes: Changes | undefined): Changes[] {
  const list = [];
  for (let change = changes; change; change = change.rest) list.push(change);
  return list;
}

export const historyOf = (draft: Draft): History => ({ draft, past: undefined, future: undefined });

/** Changes in a row with the same `group`, such as the strokes of one drag, are undone as one. */
export function changed({ draft, past, future }: History, after: Draft, group?: unknown): History {
  if (after.study === draft.study) return { draft: after, past, future };
  const joins = group !== undefined && past?.group === group && !future;
  return {
    draft: after,
    past: joins && past ? { ...past, after } : { before: draft, after, group, rest: past },
    future: undefined,
  };
}

export function undone(history: History): History {
  const { past, future } = history;
  return past ? { draft: past.before, past: past.rest, future: { ...past, rest: future } } : history;
}

export function redone(history: History): History {
  const { past, future } = history;
  return future ? { draft: future.after, past: { ...future, rest: past }, future: future.rest } : history;
}

/** The same history with one study under another id, so that Undo stays within a copy and leaves the original alone. */
export function withStudyId({ draft, past, future }: History, from: string, to: string): History {
  const moved = (old: Draft): Draft => (old.id === from ? { ...old, id: to } : old);
  const movedAll = (changes: History["past"]): History["past"] =>
    listOf(changes).reduceRight<History["past"]>(
      (rest, change) => ({ ...change, before: moved(change.before), after: moved(change.after), rest }),
      undefined,
    );
  return { draft: moved(draft), past: movedAll(past), future: movedAll(future) };
}
