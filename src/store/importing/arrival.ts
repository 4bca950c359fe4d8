// Puts a long collection into the study while it is being read: its first chapters at once, and the rest behind them.
import { TabiyaError } from "../../core/error.ts";
import { formatCount } from "../../core/limits.ts";
import type { Chapter } from "../../core/study.ts";
import { getDraft, useEditor } from "../editor/editor.ts";
import { isInForce, withLateChapters } from "../editor/late-chapters.ts";
import { counted } from "../editor/wording.ts";
import { sayAfterReload } from "../library/parting-word.ts";
import { notify, post, sentenceOf } from "../messages.ts";
import { acceptIfWhole, type Destination, describeReading, putIn } from "./accept.ts";
import type { Reading, ReadingOptions } from "./reading.ts";
import type { Part } from "./reading-protocol.ts";
import type { Task } from "./supervised.ts";

const TOPIC = "arrival";

/** The chapters of one input that are in the study so far. It is also the group of their change in the history. */
class Arrival {
  #count = 0;
  #last: Chapter | undefined;
  /** How many of the study's chapters came after these. */
  #following = 0;

  get hasBegun(): boolean {
    return this.#count > 0;
  }

  get shortfall(): string {
    return `Only the first ${formatCount(this.#count)} chapters were added.`;
  }

  begin(part: Part, destination: Destination): void {
    const whereabouts = putIn(part, destination, this);
    if (whereabouts === undefined) throw new TabiyaError("the study has no room for more chapters");
    if (whereabouts) notify(whereabouts);
    post(TOPIC, undefined);
    const { study, cursor } = getDraft();
    this.#following = study.chapters.length - cursor.chapter - part.study.chapters.length;
    this.#added(part.study.chapters);
  }

  /** Takes all the chapters that have been read, and adds the new ones. */
  extend(all: readonly Chapter[]): void {
    if (!isInForce(useEditor.getState(), this)) {
      throw new TabiyaError("reading stopped, since it was undone or another study was opened");
    }
    const placeIn = (chapters: readonly Chapter[]): number =>
      // The last to arrive may since have been edited or deleted.
      chapters.lastIndexOf(this.#last as Chapter) + 1 || Math.max(0, chapters.length - this.#following);
    useEditor.setState((history) => withLateChapters(history, this, all.slice(this.#count), placeIn));
    this.#added(all);
  }

  #added(all: readonly Chapter[]): void {
    this.#count = all.length;
    this.#last = all.at(-1);
    // Saved batch by batch, what is under way always fits the journal, with any edit that the user has just made.
    import("../library/saver.ts").then(
      ({ save }) => save(),
      () => undefined,
    );
  }
}

/** The user may be stepping through a game by now, and a step clears a passing message. So faults and notes stay up. */
function report(reading: Reading): void {
  const [first, ...more] = reading.problems.map(sentenceOf);
  const text = `Read ${describeReading(reading)}`;
  const details = [...more, ...reading.notes];
  if (first) {
    const faults = counted(reading.problems.length, "fault");
    post(TOPIC, { kind: "alert", text: `${text}, but with ${faults}. ${first}`, details });
  } else if (details.length > 0) post(TOPIC, { kind: "notice", text: `${text}.`, details });
  else notify(`${text}.`);
}

/**
 * The task of reading and accepting an input. A short one is accepted only if it has no fault. A long collection is in
 * use before its faults are known, so they are reported at the end.
 */
export const arriving =
  (destination: Destination, read: (options: ReadingOptions) => Promise<Reading | undefined>): Task =>
  async (supervision, goOnBehind) => {
    const arrival = new Arrival();
    const onPart = (part: Part): void => {
      if (arrival.hasBegun) arrival.extend(part.study.chapters);
      else {
        arrival.begin(part, destination);
        goOnBehind("Reading the other chapters…");
      }
    };
    const withdraw = sayAfterReload(
      () => arrival.hasBegun && `The page was closed while it was reading. ${arrival.shortfall}`,
    );
    try {
      const reading = await read({ ...supervision, onPart });
      if (!reading || !arrival.hasBegun) return reading !== undefined && acceptIfWhole(reading, destination);
      arrival.extend(reading.study.chapters);
      report(reading);
    } catch (error) {
      if (!arrival.hasBegun) throw error;
      if (supervision.signal?.aborted) notify(`Cancelled. ${arrival.shortfall}`);
      else post(TOPIC, { kind: "alert", text: `${sentenceOf(error).replace(/\.$/, "")}. ${arrival.shortfall}` });
    } finally {
      withdraw();
    }
    return true;
  };
