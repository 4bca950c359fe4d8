// Puts a long collection into the study while it is being read: its first chapters at once, and the rest behind them.
import { quote, TabiyaError } from "../../core/error.ts";
import type { Chapter } from "../../core/study.ts";
import { chapterAt } from "../editor/draft.ts";
import { edit, getDraft, useEditor } from "../editor/editor.ts";
import { removeChapters } from "../editor/edits/order.ts";
import { isInForce, withLateChapters } from "../editor/late-chapters.ts";
import { counted } from "../editor/wording.ts";
import { isBlank } from "../editor/work.ts";
import { sayAfterReload } from "../library/parting-word.ts";
import { type Message, notify, refuse } from "../messages.ts";
import { acceptIfWhole, type Destination, describeReading, putIn, settled } from "./accept.ts";
import { accountOf, statementOf } from "./faults.ts";
import { postLastWord } from "./last-word.ts";
import type { Reading, ReadingOptions } from "./reading.ts";
import type { Part } from "./reading-protocol.ts";
import type { Task } from "./supervised.ts";

/** The chapters of one input that are in the study so far. It is also the group of their change in the history. */
class Arrival {
  #chapters: readonly Chapter[] = [];
  /** The first as it is in the study. It is a copy if it took the place of a blank start. */
  #first: Chapter | undefined;
  /** How many of the study's chapters came after these. */
  #following = 0;
  #studyTitle = "";
  /** Where the user's earlier study is, if these chapters opened as a study of their own. */
  #whereabouts = "";
  #wasUndone = false;
  #wasStopped = false;

  get hasBegun(): boolean {
    return this.#chapters.length > 0;
  }

  get isInForce(): boolean {
    return isInForce(useEditor.getState(), this);
  }

  /** "1,200 chapters" */
  get amount(): string {
    return counted(this.#chapters.length, "chapter");
  }

  get shortfall(): string {
    return `Only the first ${this.amount} were added.`;
  }

  begin(part: Part, destination: Destination): void {
    const before = getDraft();
    const whereabouts = putIn(part, settled(destination, true), this);
    if (whereabouts === undefined) throw new TabiyaError("the study has no room for more chapters");
    if (whereabouts) notify(whereabouts);
    const { study, cursor } = getDraft();
    if (getDraft().id !== before.id) this.#whereabouts = whereabouts;
    this.#studyTitle = study.title;
    // One that took over the user's title or headers counts as edited.
    if (isBlank(chapterAt(before))) this.#first = study.chapters[cursor.chapter];
    this.#following = study.chapters.length - cursor.chapter - part.study.chapters.length;
    this.#added(part.study.chapters);
  }

  /** Notes an Undo as it happens, since a later edit leaves no trace of it. Gives the function that ends the watch. */
  watchForUndo(): () => void {
    return useEditor.subscribe(({ future }) => {
      this.#wasUndone = future?.group === this || (this.#wasUndone && !this.isInForce);
    });
  }

  /** Takes all the chapters that have been read, and adds the new ones. */
  extend(all: readonly Chapter[]): void {
    if (!this.isInForce) throw new TabiyaError("reading stopped");
    const placeIn = (chapters: readonly Chapter[]): number =>
      // The last to arrive may since have been edited or deleted.
      chapters.lastIndexOf(this.#chapters.at(-1) as Chapter) + 1 || Math.max(0, chapters.length - this.#following);
    useEditor.setState((history) => withLateChapters(history, this, all.slice(this.#chapters.length), placeIn));
    this.#added(all);
  }

  #added(all: readonly Chapter[]): void {
    this.#chapters = all;
    // Saved batch by batch, what is under way always fits the journal, with any edit that the user has just made.
    import("../library/saver.ts").then(
      ({ save }) => save(),
      () => undefined,
    );
  }

  /** Takes the chapters out again, except those that the user has edited since. It is an edit, which Undo takes back. */
  async #remove(): Promise<void> {
    const { draft, past } = useEditor.getState();
    postLastWord(undefined);
    if (past?.group === this) {
      edit(() => past.before);
      notify(`Removed ${this.amount}.`);
      if (getDraft().id !== draft.id) await (await import("../library/studies.ts")).deleteUnlessShown(draft.id);
      return;
    }
    const unedited = new Set([this.#first, ...this.#chapters]);
    const indices = draft.study.chapters.flatMap((chapter, index) => (unedited.has(chapter) ? index : []));
    const kept = indices.length < this.#chapters.length ? " Any that you edited are kept." : "";
    if (edit(removeChapters(indices))) notify(`Removed ${counted(indices.length, "chapter")}.${kept}`);
  }

  #post(message: Message): void {
    postLastWord(message, () => this.isInForce);
  }

  reportEnd(reading: Reading): void {
    const { problems, notes, study } = reading;
    const { text: account, actions } = accountOf(problems, study.chapters);
    const faults = account && `, but with ${counted(problems.length, "fault")}`;
    const text = [`Read ${describeReading(reading)}${faults}.`, account, this.#whereabouts].filter(Boolean).join(" ");
    const details = [...problems.slice(1).map(statementOf), ...notes];
    if (account || details.length > 0) this.#post({ kind: account ? "alert" : "notice", text, details, actions });
    else notify(text);
  }

  #offerRemoval(kind: Message["kind"], cause: string): void {
    const actions = [{ label: "Remove them", run: () => this.#remove().catch(refuse) }];
    this.#post({ kind, text: `${cause} ${this.shortfall}`, actions });
  }

  /** Redo brings back only what had arrived, which must not pass for the whole input. */
  reportRedo(): void {
    if (this.#wasStopped) this.#offerRemoval("notice", "This import was stopped early.");
  }

  reportStop(error: unknown, isCancelled: boolean): void {
    this.#wasStopped = true;
    if (this.isInForce) {
      this.#offerRemoval(isCancelled ? "notice" : "alert", isCancelled ? "Cancelled." : statementOf(error));
    } else if (this.#wasUndone) {
      const text = `Reading stopped, since you undid the import. Only the first ${this.amount} had been read.`;
      postLastWord({ kind: "notice", text });
    } else {
      const study = this.#studyTitle ? quote(this.#studyTitle) : "the study that was open";
      const text = `Reading stopped, since you opened another study. Only the first ${this.amount} were added to ${study}.`;
      postLastWord({ kind: "alert", text });
    }
  }
}

useEditor.subscribe(({ draft }, { future }) => {
  if (future?.group instanceof Arrival && draft === future.after) future.group.reportRedo();
});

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
      else arrival.begin(part, destination);
      goOnBehind(`Reading… ${arrival.amount} so far.`);
    };
    const stopWatching = arrival.watchForUndo();
    const withdraw = sayAfterReload(
      () => arrival.hasBegun && `The page was closed while it was reading. ${arrival.shortfall}`,
    );
    try {
      const reading = await read({ ...supervision, onPart });
      if (!reading || !arrival.hasBegun) return reading !== undefined && acceptIfWhole(reading, destination);
      arrival.extend(reading.study.chapters);
      arrival.reportEnd(reading);
    } catch (error) {
      if (!arrival.hasBegun) throw error;
      arrival.reportStop(error, supervision.signal?.aborted === true);
    } finally {
      withdraw();
      stopWatching();
    }
    return true;
  };
