import { useEffect, useState } from "react";

export type Task<Value, Early = never> = (
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
  onEarly: (early: Early) => void,
) => Promise<Value>;

export interface Result<Value, Early = never> {
  readonly value?: Value;
  readonly error?: unknown;
  /** While this is true, the value or the error is still the previous task's. */
  readonly pending: boolean;
  readonly progress?: number;
  /** What the pending task has to show already. */
  readonly early?: Early;
}

/** Runs a task, and cancels it when it is replaced. The task has to be memoised. */
export function useAsync<Value, Early = never>(task: Task<Value, Early> | undefined): Result<Value, Early> {
  const [settled, settle] = useState<{ task?: typeof task; value?: Value; error?: unknown }>({});
  const [running, report] = useState<{ task?: typeof task; progress?: number; early?: Early }>({});
  useEffect(() => {
    const running = new AbortController();
    const { signal } = running;
    const update = (news: { progress: number } | { early: Early }): void => {
      if (!signal.aborted) report((old) => ({ ...(old.task === task && old), task, ...news }));
    };
    task?.(
      signal,
      (progress) => update({ progress }),
      (early) => update({ early }),
    ).then(
      (value) => signal.aborted || settle({ task, value }),
      (error: unknown) => signal.aborted || settle({ task, error }),
    );
    return () => running.abort();
  }, [task]);
  if (!task) return { pending: false };
  const pending = settled.task !== task;
  const { progress, early } = running.task === task ? running : {};
  return { value: settled.value, error: settled.error, pending, progress, early: pending ? early : undefined };
}
