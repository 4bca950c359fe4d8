import { getHeapStatistics } from "node:v8";
import { TabiyaError } from "../core/error.ts";
import { formatMegabytes } from "../core/limits.ts";
import type { Supervision } from "../core/reporting.ts";

const QUIET_MILLISECONDS = 1000;
/** The part of V8's heap limit that is reserved for new objects, so that a study cannot use it. */
const NURSERY_BYTES = 48 * 2 ** 20;
/** The share of the heap that counts as full. V8 collects garbage well before this, unless most objects are alive. */
const FULLEST = 0.9;
/** How much memory a task may allocate between two checks of the heap. */
const STRIDE_BYTES = 16 * 2 ** 20;

/**
 * Runs a task, and shows its progress on a terminal if it takes long. It also aborts the task when the heap is nearly
 * full, since running out of memory ends the process with a dump that nothing can catch. The refusal gives `why` as the
 * cause.
 */
export async function withProgress<T>(
  doing: string,
  task: (supervision: Supervision) => Promise<T>,
  why?: string,
): Promise<T> {
  const control = new AbortController();
  const started = Date.now();
  let isShown = false;
  const onProgress = (fraction: number): void => {
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    const room = limit - NURSERY_BYTES;
    if (used > room * FULLEST - STRIDE_BYTES) control.abort(outOfMemory(doing, room, why));
    if (!process.stderr.isTTY || Date.now() - started < QUIET_MILLISECONDS) return;
    process.stderr.write(`\r${doing}… ${Math.floor(fraction * 100)}%`);
    isShown = true;
  };
  try {
    return await task({ signal: control.signal, onProgress });
  } finally {
    if (isShown) {
      process.stderr.cursorTo(0);
      process.stderr.clearLine(1);
    }
  }
}

function outOfMemory(doing: string, bytes: number, why: string | undefined): TabiyaError {
  const more = `NODE_OPTIONS=--max-old-space-size=${4 * Math.ceil(bytes / 2 ** 20)}`;
  return new TabiyaError(
    `${doing.toLowerCase()} this needs more memory than the ${formatMegabytes(bytes)} that Node allows${why ? `, since ${why}` : ""}. Split the input, or set ${more}`,
  );
}
