// Where a paste or a file comes in. From here it goes one way: `reading.ts` reads it, and `accept.ts` puts it in the study.
import { TabiyaError } from "../../core/error.ts";
import { getDraft } from "../editor/editor.ts";
import { tell } from "../messages.ts";
import { hasCodes } from "../results/code-text.ts";
import { linkIn } from "../sharing/fragment.ts";
import type { Destination } from "./accept.ts";
import { arriving } from "./arrival.ts";
import { filesIn, type Input, inputOf } from "./input.ts";
import { readOrAsk } from "./missing-start.ts";
import { readFor } from "./reading.ts";
import { supervised } from "./supervised.ts";

export const importInput = (input: Input, destination: Destination = "pasted"): Promise<boolean> =>
  supervised(
    arriving(destination, (options) =>
      typeof input === "string" ? readOrAsk(input, destination, options) : readFor(getDraft(), input, options),
    ),
  );

/** Pupils' result codes lead to the table of results, and leave the study as it is. */
export const importCodes = (text: string, isLink = false): Promise<boolean> =>
  supervised(async () => {
    await (await import("../results/collecting.ts")).receiveCodes(text, isLink);
    return false;
  });

/** A pupil's link is followed instead: imported, it would show the answers. */
export async function importPasted(text: string): Promise<boolean> {
  if (hasCodes(text)) return importCodes(text);
  const { kind, value } = linkIn(text) ?? {};
  if (kind !== "solve" && kind !== "guess") return importInput(text);
  location.assign(`#${kind}=${value}`);
  return false;
}

export const titleOfFile = (file: File): string => file.name.replace(/\.[^./]*(?:\.gz)?$/, "");

export const isBackup = (file: File): boolean => file.name.endsWith(".tabiya-backup");

/**
 * A file opens as a study of its own, and several files as one. One bad file does not cost the rest. Only a drop has
 * `entries`, through which its folders can be read.
 */
export const openFiles = (given: readonly File[], entries: readonly FileSystemEntry[] = []): Promise<boolean> =>
  supervised(async (supervision, goOnBehind) => {
    const files = entries.some(({ isDirectory }) => isDirectory) ? await filesIn(entries) : given;
    const [first, second] = files;
    if (!first && entries.length > 0) throw new TabiyaError("the folder is empty");
    if (!first) return false;
    if (!second && isBackup(first)) {
      tell(await (await import("../library/backup.ts")).restoreBackup(first, supervision));
      return true;
    }
    const destination = { title: titleOfFile(first) };
    return arriving(destination, async (options) =>
      second ? readFor(getDraft(), await inputOf(files), options) : readOrAsk(first, destination, options),
    )(supervision, goOnBehind);
  });
