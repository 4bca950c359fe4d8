// The library with studies whose chapters are packed.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { openDB } from "idb";
import { beforeEach, expect, test } from "vitest";
import { read } from "../../formats/read.ts";
import { freshBrowser, openTab } from "../../testing/tab.ts";
import { draftOf, firstChapter } from "../editor/draft.ts";
import { packed } from "../packing/chapter.ts";
import { changeOf } from "./change.ts";
import { fileOfRecords } from "./files.ts";
import { jsonOfChapter, type SavedStudy, summaryOf } from "./records.ts";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const titled = (title) => ({ ...firstChapter(), title: String(title) });
const titlesOf = ({ chapters }) => chapters.map(({ title }) => title);
const LARGE = { title: "Large", chapters: Array.from({ length: 300 }, (_, index) => titled(index)) };

async function recordCounts() {
  const database = await openDB("tabiya");
  return [await database.count("chapters"), await database.count("bundles")];
}

/** A database as a release left it. */
async function storeAs(version, stores) {
  const upgrade = (fresh) => {
    for (const [name, records] of Object.entries(stores)) {
      const store = fresh.createObjectStore(name);
      for (const [key, value] of records) store.put(value, key);
    }
  };
  (await openDB("tabiya", version, { upgrade })).close();
}

beforeEach(freshBrowser);

test("version 3 of the database is read", async () => {
  const { expected, ...stores } = JSON.parse(fixture("library-3.json"));
  await storeAs(3, stores);
  const tab = await openTab();
  const { study } = await read(JSON.stringify(expected));
  expect((await tab.load("games")).draft.study).toEqual(study);
  expect(await tab.coverOf("games")).toEqual(study.chapters[0]);
});

test("a large study in version 2 of the database opens whole, and is stored packed at the same revision", async () => {
  await storeAs(2, {
    heads: [["old", { version: 2, ...summaryOf(LARGE), revisions: ["r1"] }]],
    orders: [["old", [...LARGE.chapters.keys()].reverse()]],
    chapters: LARGE.chapters.toReversed().map((chapter, slot) => [["old", slot], jsonOfChapter(chapter)]),
    cursors: [],
    results: [],
  });
  const tab = await openTab();
  expect((await tab.load("old")).draft.study).toEqual(LARGE);
  await expect.poll(recordCounts).toEqual([0, 2]);
  expect((await tab.load("old")).kept).toMatchObject({ study: LARGE, revision: "r1" });
  await tab.eraseStudy("old");
  expect(await recordCounts()).toEqual([0, 0]);
});

test("each slot has one text, as packed and other chapters replace each other", async () => {
  const tab = await openTab();
  const pool = [..."abc"].map(titled).concat([..."def"].map(titled).map(packed));
  const versions = fc.array(fc.array(fc.constantFrom(...pool), { minLength: 1, maxLength: 6 }), { maxLength: 6 });
  const holds = fc.asyncProperty(versions, async (lists) => {
    const { id } = draftOf(LARGE);
    let old: SavedStudy | undefined;
    for (const chapters of lists) {
      const [change, next] = changeOf(id, old, { title: "", chapters });
      await tab.commit(change);
      expect(titlesOf((await tab.load(id)).draft.study)).toEqual(titlesOf({ chapters }));
      expect((await tab.readRecords(id)).chapters.size).toBe(chapters.length);
      old = next;
    }
  });
  await fc.assert(holds, { numRuns: 30 });
});

test("a backup has packed chapters in the native form, and restores them once", async () => {
  const tab = await openTab();
  await tab.commit(changeOf("large", undefined, { ...LARGE, chapters: LARGE.chapters.map(packed) })[0]);
  const backup = await tab.backUp();
  expect((await read(JSON.stringify(JSON.parse(await backup.text()).studies[0].study))).study).toEqual(LARGE);
  expect((await tab.restoreBackup(backup)).text).toContain("already had 1");
  await tab.eraseStudy("large");
  expect((await tab.restoreBackup(backup)).text).toBe("Restored 1 of 1 study.");
  expect(await recordCounts()).toEqual([0, 2]);
  expect((await tab.load((await tab.listStudies()).entries[0].id)).draft.study).toEqual(LARGE);

  const damaged = (await backup.text()).replace('"title":"7"', '"title":"7');
  expect((await tab.restoreBackup(new Blob([damaged]))).details).toEqual([expect.stringContaining("Chapter 8")]);
});

test("a damaged packed chapter is named, and the others can be rescued", async () => {
  const tab = await openTab();
  const [change] = changeOf("id", undefined, { title: "", chapters: [..."abc"].map(titled).map(packed) });
  await tab.commit({ ...change, written: change.written.map(([slot, text]) => [slot, text.replace('"b"', '"x"')]) });
  expect(await tab.load("id")).toBeUndefined();
  expect(tab.useMessages.getState().pinned.unreadable.text).toContain("chapter 2: its record is damaged");
  const file = await fileOfRecords(await tab.readRecords("id"));
  expect(titlesOf((await read(await file.text(), { keepGoing: true })).study)).toEqual(["a", "c"]);
});

test("a file that was saved in parts still replaces its earlier opening", async () => {
  const tab = await openTab();
  for (const draft of [draftOf(LARGE), draftOf(LARGE)]) {
    for (const count of [2, 4]) {
      tab.track({ ...draft, study: { title: "", chapters: LARGE.chapters.slice(0, count) } }, true);
      await tab.save();
    }
  }
  await expect.poll(async () => (await tab.listStudies()).entries).toMatchObject([{ chapters: 4 }]);
});
