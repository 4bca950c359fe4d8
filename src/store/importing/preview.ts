// Reads for the Import dialog. A long collection can be imported as soon as its first chapters are shown: the same
// reading then goes on behind the board, as that of a paste does.
import type { Supervision } from "../../core/reporting.ts";
import type { Destination } from "./accept.ts";
import { arriving } from "./arrival.ts";
import type { Reading, ReadingOptions } from "./reading.ts";
import type { Part } from "./reading-protocol.ts";
import { supervised } from "./supervised.ts";

/** The chapters that have been read so far. */
export interface EarlyReading extends Part {
  /** Puts them in the study, with the rest to follow. From then on, the preview's signal no longer stops the reading. */
  readonly importInto: (destination: Destination) => Promise<boolean>;
}

/** Gives the whole reading, and on the way there hands each part of a long collection to `onEarly`. */
export function readForPreview(
  read: (options: ReadingOptions) => Promise<Reading>,
  preview: Supervision,
  onEarly: (early: EarlyReading) => void,
): Promise<Reading> {
  const running = new AbortController();
  const stop = (): void => running.abort();
  /** Who hears of the reading, and may stop it: first the preview, and then the import. */
  let listener: ReadingOptions = {};
  const handTo = (next: ReadingOptions): void => {
    listener.signal?.removeEventListener("abort", stop);
    next.signal?.addEventListener("abort", stop);
    listener = next;
  };
  const takeOver = async (part: Part, next: ReadingOptions): Promise<Reading> => {
    handTo(next);
    try {
      next.onPart?.(part);
      return await whole;
    } finally {
      stop();
    }
  };
  const onPart = (part: Part): void =>
    onEarly({ ...part, importInto: (where) => supervised(arriving(where, (next) => takeOver(part, next))) });

  handTo({ ...preview, onPart });
  const whole = read({
    signal: running.signal,
    onProgress: (fraction) => listener.onProgress?.(fraction),
    onPart: (part) => listener.onPart?.(part),
  });
  return whole;
}
