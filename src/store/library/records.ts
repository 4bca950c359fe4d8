// A study as the browser stores it. All stored data enters through here. docs/storage.md describes it.
import * as v from "valibot";
import { at, attempt, TabiyaError } from "../../core/error.ts";
import { progressFor, type Supervision } from "../../core/reporting.ts";
import type { Chapter, Study } from "../../core/study.ts";
import { decodeChapter, encodeChapter } from "../../formats/native/chapter.ts";
import { VERSION } from "../../formats/native/schema.ts";
import { checked, tryJson } from "../../formats/plumbing/json.ts";
import { isPackedText, PackedChapter, packed } from "../packing/chapter.ts";

const Index = v.pipe(v.number(), v.integer(), v.minValue(0));

export const Time = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));

export const StoredCursor = v.object({ chapter: Index, path: v.array(Index) });

/** The slots of a study's chapters, in reading order. */
export const Order = v.pipe(v.array(Index), v.minLength(1));

/** What the library lists without reading any chapter. */
export const Summary = v.object({
  title: v.string(),
  /** The first chapter's title and game, which tell untitled studies apart. */
  opening: v.string(),
  game: v.nullable(v.string()),
  chapters: Index,
  saved: Time,
  /** Still as it came from a link or a file. */
  unedited: v.optional(v.boolean()),
  /** Split off from a study that another tab changed. */
  copy: v.optional(v.boolean()),
  deleted: v.optional(Time),
});

const Head = v.object({
  version: Index,
  ...Summary.entries,
  /** The names of the last few changes, newest first. */
  revisions: v.tupleWithRest([v.string()], v.string()),
});

export type Summary = v.InferOutput<typeof Summary>;
export type Head = v.InferOutput<typeof Head>;

/** All that is stored of one study, unchecked. */
export interface Records {
  readonly head: unknown;
  readonly order: unknown;
  readonly chapters: ReadonlyMap<unknown, unknown>;
  readonly cursor: unknown;
}

/** A study as the library has it at one revision. */
export interface SavedStudy {
  readonly study: Study;
  readonly slots: readonly number[];
  readonly revision: string;
  /** Whether this tab stored it just as a link or a file gave it. */
  readonly isUnedited?: boolean;
}

/** A study with this many chapters is packed whenever it is read from JSON. */
export const LARGE_STUDY_CHAPTERS = 200;

/** The chapter as a native file has it. */
export const jsonOfChapter = (chapter: Chapter): string => JSON.stringify(encodeChapter(chapter));

/** The chapter as it is stored: packed if it is packed, and otherwise as JSON. */
export const textOfChapter = (chapter: Chapter): string =>
  chapter instanceof PackedChapter ? chapter.text : jsonOfChapter(chapter);

export function chapterOfText(text: unknown): Chapter {
  if (isPackedText(text)) return new PackedChapter(text);
  const data = typeof text === "string" ? tryJson(text) : undefined;
  if (data === undefined) throw new TabiyaError(`its record is ${text === undefined ? "missing" : "damaged"}`);
  return decodeChapter(data);
}

export function summaryOf({ title, chapters }: Study): Summary {
  const [first] = chapters;
  return {
    title,
    opening: first?.title ?? "",
    game: first?.game ?? null,
    chapters: chapters.length,
    saved: Date.now(),
  };
}

/** The title and version of any head, even a damaged or a newer one. */
export function titleAndVersionOf(head: unknown): { title: string; version: number } {
  const { title, version } = Object(head) as Record<string, unknown>;
  return { title: typeof title === "string" ? title : "", version: v.is(Index, version) ? version : VERSION };
}

export function checkVersion(version: number, what: string): void {
  if (version <= VERSION) return;
  throw new TabiyaError(
    `${what} is from a newer Tabiya: it has version ${version}, and this one reads up to ${VERSION}`,
  );
}

export const headOf = (head: unknown): Head | TabiyaError =>
  attempt(() => {
    checkVersion(titleAndVersionOf(head).version, "it");
    return checked(Head, head);
  });

/** A large study that is not packed yet takes seconds to read, so this pauses now and then to let the page draw. */
export async function savedStudyOf(records: Records, supervision: Supervision = {}): Promise<SavedStudy> {
  const head = headOf(records.head);
  if (head instanceof TabiyaError) throw head;
  const slots = records.order;
  if (!v.is(Order, slots) || slots.length !== head.chapters || new Set(slots).size < slots.length) {
    throw new TabiyaError("its list of chapters is damaged");
  }
  const progress = progressFor(supervision);
  const chapters: Chapter[] = [];
  for (const [index, slot] of slots.entries()) {
    const chapter = at({ chapter: index + 1 }, () => chapterOfText(records.chapters.get(slot)));
    chapters.push(slots.length < LARGE_STUDY_CHAPTERS ? chapter : packed(chapter));
    await progress(index / slots.length);
  }
  return { study: { title: head.title, chapters }, slots, revision: head.revisions[0] };
}

/** Every stored chapter, in order as far as the order is known. */
export function storedChapters({ order, chapters }: Records): unknown[] {
  const slots = new Set([...(Array.isArray(order) ? order : []), ...chapters.keys()]);
  return [...slots].map((slot) => chapters.get(slot));
}
