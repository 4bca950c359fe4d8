// How a pupil did on each puzzle, remembered in the browser. docs/storage.md describes the record.
import * as v from "valibot";
import { create } from "zustand";
import { fnv1a } from "../../core/hash.ts";
import { piecesOf } from "../../core/position.ts";
import { SIDES } from "../../core/side.ts";
import type { Chapter } from "../../core/study.ts";
import { mainLine } from "../../core/tree.ts";

const KEY = "tabiya.progress";
const VERSION = 1;
/** About half a megabyte. The oldest results go first. */
const MOST_KEPT = 20_000;

/** From worst to best. */
export const RESULTS = ["shown", "helped", "solved"] as const;

export type Result = (typeof RESULTS)[number];

type Results = Readonly<Record<string, Result | undefined>>;

const Stored = v.object({ version: v.literal(VERSION), results: v.record(v.string(), v.picklist(RESULTS)) });

const names = new WeakMap<Chapter, string>();

/** A puzzle is known by its position and its first line, so a result outlasts new comments and another order or link. */
export function nameOf(chapter: Chapter): string {
  const known = names.get(chapter);
  if (known) return known;
  const { start, root, puzzle } = chapter;
  const hands = SIDES.map((side) => [...start.hands[side]].map(String).sort());
  const ways = mainLine(root).map(({ move = [] }) => move.map(({ from, to }) => [from, to]));
  const text = JSON.stringify([start.shape, piecesOf(start), hands, start.turn, puzzle?.solver, ways]);
  const name = fnv1a(new TextEncoder().encode(text)).toString(36);
  names.set(chapter, name);
  return name;
}

/** Undefined where there is no storage, or it holds what this version cannot read and so must leave alone. */
function stored(): Results | undefined {
  try {
    const text = localStorage.getItem(KEY);
    return text === null ? {} : v.parse(Stored, JSON.parse(text)).results;
  } catch {
    return undefined;
  }
}

export const useProgress = create<{ readonly results: Results }>(() => ({ results: {} }));

export const recallProgress = (): void => useProgress.setState(({ results }) => ({ results: stored() ?? results }));

/** Builds on what is stored now, since another tab may have added to it. */
function change(edit: (results: Results) => [string, Result | undefined][]): void {
  const kept = stored();
  const results = Object.fromEntries(edit(kept ?? useProgress.getState().results).slice(-MOST_KEPT));
  useProgress.setState({ results });
  try {
    if (kept) localStorage.setItem(KEY, JSON.stringify({ version: VERSION, results }));
  } catch {
    // With no room, progress lasts until the page is closed.
  }
}

/** A puzzle keeps its best result. */
export function remember(chapter: Chapter, result: Result): void {
  const name = nameOf(chapter);
  change(({ [name]: old = result, ...others }) => [
    ...Object.entries(others),
    [name, RESULTS.indexOf(old) > RESULTS.indexOf(result) ? old : result],
  ]);
}

export function forget(chapters: readonly Chapter[]): void {
  const gone = new Set(chapters.map(nameOf));
  change((results) => Object.entries(results).filter(([name]) => !gone.has(name)));
}

export const isDone = (result: Result | undefined): boolean => result === "solved" || result === "helped";
