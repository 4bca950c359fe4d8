// The solver, in a worker.
import { TabiyaError } from "../../core/error.ts";
import type { Chapter } from "../../core/study.ts";
import { encodeChapter } from "../../formats/native/chapter.ts";
import type { SolveProgress } from "../../rules/mate/prover.ts";
import type { Standing } from "../../rules/standing.ts";
import type { Jobs, Reply, Request } from "./jobs.ts";

export const hasSolver = (standing: Standing | undefined): boolean => standing !== undefined;

export const NO_SOLVER = "The solver knows only games that have a referee.";

export interface SolverSupervision {
  readonly signal: AbortSignal;
  readonly onProgress?: (progress?: SolveProgress) => void;
}

/** A worker is kept this long for the next job, and then gives its memory back. */
const IDLE_MILLISECONDS = 5000;

let idle: { readonly worker: Worker; readonly timer: ReturnType<typeof setTimeout> } | undefined;

function release(): void {
  clearTimeout(idle?.timer);
  idle?.worker.terminate();
  idle = undefined;
}

async function takeWorker(): Promise<Worker> {
  // The worker's code is inlined, so that it also starts in an exported page, which is a single file.
  const { default: SolverWorker } = await import("./solver.worker.ts?worker&inline");
  const worker = idle?.worker ?? new SolverWorker();
  clearTimeout(idle?.timer);
  idle = undefined;
  return worker;
}

export async function askSolver<Job extends keyof Jobs>(
  job: Job,
  chapter: Chapter,
  options: Parameters<Jobs[Job]>[1],
  { signal, onProgress }: SolverSupervision,
): Promise<ReturnType<Jobs[Job]>> {
  const worker = await takeWorker();
  const over = new AbortController();
  try {
    signal.throwIfAborted();
    const result = await new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason), { signal: over.signal });
      worker.onerror = () => reject(new TabiyaError("the solver stopped: it could not start, or ran out of memory"));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("progress" in data) onProgress?.(data.progress);
        else if ("refusal" in data) reject(new TabiyaError(data.refusal));
        else resolve(data.result);
      };
      worker.postMessage({ job, chapter: encodeChapter(chapter) as Request["chapter"], options } satisfies Request);
    });
    release();
    idle = { worker, timer: setTimeout(release, IDLE_MILLISECONDS) };
    return result as ReturnType<Jobs[Job]>;
  } catch (error) {
    // A search cannot be interrupted, only ended with its worker.
    worker.terminate();
    throw error;
  } finally {
    over.abort();
  }
}
