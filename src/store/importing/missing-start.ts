// Asks where pasted or dropped moves start, when they come with no position and do not fit the board.
import { TabiyaError } from "../../core/error.ts";
import type { Chapter } from "../../core/study.ts";
import { mainLine } from "../../core/tree.ts";
import { formatNamed } from "../../formats/list.ts";
import { openDialog } from "../dialog.ts";
import { getDraft } from "../editor/editor.ts";
import { sentenceOf, tell } from "../messages.ts";
import { accept, acceptIfWhole, type Destination, PARTLY } from "./accept.ts";
import { inputOf } from "./input.ts";
import { type Reading, type ReadingOptions, readFor } from "./reading.ts";
import { supervised } from "./supervised.ts";

/** Moves alone that mostly break the rules here were made somewhere else. A few may be meant to. */
const MOST_FOULS = 0.5;
const FEWEST_JUDGED = 3;

/**
 * Reads what was pasted or dropped. For moves that have no position and do not fit the one on the board, it asks
 * where they start, and gives undefined.
 */
export async function readOrAsk(
  source: string | File,
  destination: Destination,
  { onPart, ...supervision }: ReadingOptions,
): Promise<Reading | undefined> {
  const input = await inputOf(source);
  const result = await readFor(getDraft(), input, { ...supervision, onPart }).catch((error: unknown) => {
    if (error instanceof TabiyaError) return error;
    throw error;
  });
  const reading = result instanceof TabiyaError ? undefined : result;
  const { fittingStarts, lacksStart, shareOfFouls } = await import("./starts.ts");
  const chapter = reading && formatNamed(reading.format).movesOnly ? reading.study.chapters[0] : undefined;
  const isForeign = chapter && mainLine(chapter.root).length >= FEWEST_JUDGED && shareOfFouls(chapter) > MOST_FOULS;
  const fault = result instanceof TabiyaError ? result : result.problems[0];
  const needsStart = reading ? chapter && (fault || isForeign) : await lacksStart(input, supervision);
  if (!needsStart && reading) return reading;
  if (!needsStart) throw fault;

  const starts = await fittingStarts(input, { signal: supervision.signal });
  if (reading && !fault && starts.length === 0) return reading;
  const from = (start: Chapter) => (): Promise<boolean> =>
    supervised(async (anew) => acceptIfWhole(await readFor(getDraft(), input, { ...anew, start }), destination));
  const some = reading && chapter && chapter.root.children.length > 0;
  tell({
    kind: "alert",
    text: `${fault ? sentenceOf(fault) : "Most of these moves are not legal here"}. PMN has only moves, so it needs the position that they start from.${starts.length > 1 ? " Several starts fit them." : ""}`,
    actions: [
      ...starts.map(({ label, chapter }) => ({ label: `Start from ${label}`, run: from(chapter) })),
      { label: "Give the start position", run: () => openDialog("import", { input: source }) },
      ...(some ? [{ label: fault ? PARTLY : "Play them here", run: () => accept(reading, destination) }] : []),
    ],
  });
  return undefined;
}
