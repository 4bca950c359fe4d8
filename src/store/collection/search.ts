// Finds chapters by the words in their titles, headers and comments, and says why each was found.

import { progressFor, type Supervision } from "../../core/reporting.ts";
import type { Chapter } from "../../core/study.ts";
import { type Path, walk } from "../../core/tree.ts";
import { PackedChapter } from "../packing/chapter.ts";
import { labelOfHeader } from "./table.ts";

/** A chapter that a search has found. */
export interface Match {
  readonly index: number;
  /** Where to open it. */
  readonly path?: Path;
  /** What matched, in a few words. It is worked out only for the rows that are shown. */
  readonly why: () => string;
}

/** Text for searching, without case, accents or full-width forms, so that "reti" finds Réti. */
export const folded = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

type Field = readonly [name: string, text: string];

export function commentsOf(chapter: Chapter): string[] {
  if (chapter instanceof PackedChapter) return chapter.comments;
  const comments: string[] = [];
  walk(chapter.root, 0, ({ comment }) => (comment ? comments.push(comment) : 0));
  return comments;
}

const fieldsOf = (chapter: Chapter): Field[] => [
  ["Title", chapter.title],
  ...chapter.headers.map(([name, value]): Field => [name, value]),
  ["Task", chapter.puzzle?.task ?? ""],
  ["Game", chapter.game ?? ""],
  ...commentsOf(chapter).map((comment): Field => ["Comment", comment]),
];

const texts = new WeakMap<Chapter, string>();

function textOf(chapter: Chapter): string {
  let text = texts.get(chapter);
  if (text === undefined) {
    text = folded(
      fieldsOf(chapter)
        .map((field) => field[1])
        .join("\n"),
    );
    texts.set(chapter, text);
  }
  return text;
}

/** Gathers the chapters' words ahead of a search, with pauses, so that the first key does not have to wait for it. */
export async function prepareSearch(chapters: readonly Chapter[], supervision: Supervision): Promise<void> {
  const progress = progressFor(supervision);
  for (const [index, chapter] of chapters.entries()) {
    textOf(chapter);
    await progress(index / chapters.length);
  }
}

const CHARACTERS_BEFORE = 12;
const LONGEST_EXCERPT = 80;

function excerptOf(text: string, word: string): string {
  const start = folded(text).indexOf(word) - CHARACTERS_BEFORE;
  const from = start > CHARACTERS_BEFORE ? start : 0;
  return (from > 0 ? "…" : "") + text.slice(from, from + LONGEST_EXCERPT);
}

/** For each word, the first field that has it. */
function reasonsOf(chapter: Chapter, words: readonly string[]): string {
  const fields = fieldsOf(chapter);
  const reasons = new Map<Field, string>();
  for (const word of words) {
    const field = fields.find(([, text]) => folded(text).includes(word));
    if (!field) return "Its number";
    if (!reasons.has(field)) reasons.set(field, `${labelOfHeader(field[0], chapter)}: ${excerptOf(field[1], word)}`);
  }
  return [...reasons.values()].join(" · ");
}

/** The chapters that have every word of the query. An untitled one is also found by its number, as "chapter 3". */
export function searchChapters(chapters: readonly Chapter[], query: string): Match[] {
  const words = folded(query).split(/\s+/).filter(Boolean);
  const number = Number(/^chapter ([1-9]\d*)$/.exec(words.join(" "))?.[1]);
  const matches: Match[] = [];
  for (const [index, chapter] of chapters.entries()) {
    if (words.every((word) => textOf(chapter).includes(word)) || (index + 1 === number && !chapter.title)) {
      matches.push({ index, why: () => (words.length > 0 ? reasonsOf(chapter, words) : "") });
    }
  }
  return matches;
}
