// Chooses among the ways to read a text: which excerpt of it, and in which of the formats that detection found.
import { TabiyaError } from "../../core/error.ts";
import { inProse } from "../../core/text.ts";
import type { Format } from "../format.ts";
import { formatNamed } from "../list.ts";
import { isBlank, plain } from "../plumbing/tidy.ts";
import type { Excerpt } from "../plumbing/unwrap.ts";
import type { Job, Reading } from "./job.ts";
import { readAs } from "./run.ts";

/**
 * Reads the first excerpt that has no problems, or else the one with the fewest. So prose is skipped only if that
 * helps.
 */
export async function bestReading(
  excerpts: readonly [Excerpt, ...Excerpt[]],
  formatsOf: (text: string) => Format[],
  options: Job,
): Promise<Reading> {
  if (isBlank(excerpts[0].text)) throw new TabiyaError("the input is empty");
  let best: Reading | undefined;
  let refusal: TabiyaError | undefined;
  for (const excerpt of excerpts) {
    const formats = formatsOf(excerpt.text);
    const [format, rival] = formats;
    if (!format) continue;
    try {
      const job = { ...options, isTrial: rival !== undefined || excerpts.length > 1 };
      const reading = await (rival ? settleTie(formats, excerpt, job) : readAs(format, excerpt, job));
      if (reading.problems.length === 0) return reading;
      if (!best || reading.problems.length < best.problems.length) best = reading;
    } catch (error) {
      if (!(error instanceof TabiyaError) || options.signal?.aborted) throw error;
      refusal = error;
    }
  }
  if (best) return best;
  throw refusal ?? (await import("../plumbing/foreign.ts")).unrecognised(plain(excerpts[0].text).trim());
}

const byFit = (a: Reading, b: Reading): number =>
  a.problems.length - b.problems.length || a.notes.length - b.notes.length;

/** Reads the input in each of the formats that detection could not tell apart, and keeps the reading that fits best. */
async function settleTie(formats: readonly Format[], excerpt: Excerpt, options: Job): Promise<Reading> {
  const readings: Reading[] = [];
  const faults: string[] = [];
  for (const format of formats) {
    try {
      readings.push(await readAs(format, excerpt, options));
    } catch (error) {
      if (!(error instanceof TabiyaError) || options.signal?.aborted) throw error;
      faults.push(`As ${format.label}: ${error.message}`);
    }
  }
  const [best, next] = readings.sort(byFit);
  const labels = inProse(
    formats.map(({ label }) => label),
    "disjunction",
  );
  if (!best) throw new TabiyaError([`the input looks like ${labels}, but cannot be read`, ...faults].join(". "));
  if (!next || next.problems.length > best.problems.length) return best;
  if (byFit(best, next) === 0) throw new TabiyaError(`the input could be ${labels}, so name its format (--from)`);
  const doubt = `The input could be ${labels}, and was read as ${formatNamed(best.format).label}.`;
  return { ...best, notes: [doubt, ...best.notes] };
}
