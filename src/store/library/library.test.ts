import { readFileSync } from "node:fs";
import fc from "fast-check";
import { openDB } from "idb";
import { beforeEach, describe, expect, test } from "vitest";
import { read } from "../../formats/read.ts";
import { studies } from "../../testing/arbitraries.ts";
import { freshBrowser, openTab } from "../../testing/tab.ts";
import { draftOf, firstChapter } from "../editor/draft.ts";
import { changeChapter, renameStudy } from "../editor/edits/chapters.ts";
import { promoteVariation } from "../editor/edits/moves.ts";
import { drawMark } from "../editor/edits/notes.ts";
import { moveChapters, removeChapters } from "../editor/edits/order.ts";
import { afterChange, changeOf } from "./change.ts";
import { fileOfRecords } from "./files.ts";
import type { SavedStudy } from "./records.ts";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const titled = (title) => ({ ...firstChapter(), title });
const studyOf = (...titles) => ({ title: "Study", chapters: titles.map(titled) });
const titlesIn = async (tab, id) => (await tab.load(id)).draft.study.chapters.map(({ title }) => title);

async function tabWith(study) {
  const tab = await openTab();
  tab.resume(draftOf(study));
  await tab.save();
  return [tab, tab.getDraft().id];
}

async function tabOn(id) {
  const tab = await openTab();
  await tab.openStudy(id);
  return tab;
}

beforeEach(freshBrowser);

describe("a change", () => {
  const study = studyOf(...Array.from({ length: 500 }, String));
  const [, kept] = changeOf("id", undefined, study);

  test.each([
    ["typing", (all) => all.with(7, titled("x")), 1, false],
    ["adding", (all) => all.toSpliced(7, 0, titled("x")), 1, true],
    ["deleting", (all) => all.toSpliced(7, 1), 0, true],
    ["reordering", (all) => all.toReversed(), 0, true],
  ])("writes only what %s touched", (_name, edit, chapters, order) => {
    const [change] = changeOf("id", kept, { ...study, chapters: edit(study.chapters) });
    expect([change.written.length, change.order !== undefined]).toEqual([chapters, order]);
  });

  test("brings the database and a following tab to the study, whatever becomes of the chapters", async () => {
    const tab = await openTab();
    const pool = [..."abcdef"].map(titled);
    const versions = fc.array(fc.array(fc.constantFrom(...pool), { minLength: 1, maxLength: 6 }), { maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(versions, async (lists) => {
        const { id } = draftOf(study);
        let old: SavedStudy | undefined;
        for (const chapters of lists) {
          const [change, next] = changeOf(id, old, { title: "", chapters });
          expect(await tab.commit(change)).toBe("saved");
          expect(await titlesIn(tab, id)).toEqual(chapters.map(({ title }) => title));
          expect((await tab.readRecords(id)).chapters.size).toBe(chapters.length);
          if (old)
            expect(afterChange(old, change).study.chapters.map(({ title }) => title)).toEqual(await titlesIn(tab, id));
          old = next;
        }
      }),
      { numRuns: 30 },
    );
  });
});

describe("saving", () => {
  test("any study comes back identical", async () => {
    const tab = await openTab();
    await fc.assert(
      fc.asyncProperty(studies(), async (study) => {
        tab.resume(draftOf(study));
        await tab.save();
        expect((await tab.load(tab.getDraft().id)).draft.study).toEqual(study);
      }),
      { numRuns: 25 },
    );
  });

  test("a blank study is not stored", async () => {
    const tab = await openTab();
    tab.newStudy();
    expect((await tab.listStudies()).entries).toEqual([]);
  });

  test("stepping is remembered, and is no edit", async () => {
    const [first, id] = await tabWith(studyOf("a", "b"));
    const second = await tabOn(id);
    second.edit(renameStudy("Edited"));
    await second.save();
    first.goTo({ chapter: 1, path: [] });
    expect((await first.listStudies()).entries).toMatchObject([{ title: "Edited" }]);
    expect((await first.load(id)).draft.cursor.chapter).toBe(1);
    await first.catchUp();
    expect(first.getDraft()).toMatchObject({ study: { title: "Edited" }, cursor: { chapter: 1 } });
  });

  test("a stale study that Undo leads back to is saved as a copy", async () => {
    const [first, id] = await tabWith(studyOf("a"));
    first.edit(() => draftOf(studyOf("from a link")));
    const second = await tabOn(id);
    second.edit(changeChapter({ title: "theirs" }));
    await second.save();
    first.undo();
    first.edit(changeChapter({ title: "mine" }));
    await first.save();
    expect([await titlesIn(first, id), await titlesIn(first, first.getDraft().id)]).toEqual([["theirs"], ["mine"]]);
    expect(first.useMessages.getState().pinned.conflict.text).toContain("kept as a copy");
  });

  test.each(["deleteStudy", "eraseStudy"])(
    "an edit brings back the whole study after another tab's %s",
    async (how) => {
      const [first, id] = await tabWith(studyOf("a", "b"));
      await (await openTab())[how](id);
      first.edit(changeChapter({ title: "c" }));
      expect((await first.listStudies()).entries.map(({ deleted }) => deleted)).toEqual([undefined]);
      expect(await titlesIn(first, id)).toEqual(["c", "b"]);
    },
  );

  test("a closed page's journal is saved as a copy if the study has moved on", async () => {
    const [tab, id] = await tabWith(studyOf("a", "b"));
    const kept = tab.savedStudies.get(id);
    const [unsaved] = changeOf(id, kept, { ...kept.study, chapters: kept.study.chapters.with(0, titled("mine")) });
    tab.edit(changeChapter({ title: "theirs" }));
    await tab.save();
    tab.writeJournal([unsaved]);
    const copy = (await (await openTab()).replayJournals()).get(id);
    expect([await titlesIn(tab, id), await titlesIn(tab, copy)]).toEqual([
      ["theirs", "b"],
      ["mine", "b"],
    ]);
  });
});

describe("a tab that follows another", () => {
  async function twoTabs(study, cursor) {
    const [first, id] = await tabWith(study);
    first.goTo(cursor);
    return [first, await tabOn(id)];
  }

  test("stays in its chapter when the chapters are reordered", async () => {
    const [first, second] = await twoTabs(studyOf("a", "b", "c"), { chapter: 0, path: [] });
    second.edit(moveChapters([0], 2));
    await second.save();
    await first.catchUp();
    expect([first.getDraft().cursor.chapter, first.useMessages.getState().latest]).toEqual([2, undefined]);
  });

  test("stays on its move when a variation is promoted", async () => {
    const [first, second] = await twoTabs((await read("1. e4 (1. d4) e5")).study, { chapter: 0, path: [0, 0] });
    second.goTo({ chapter: 0, path: [1] });
    second.edit(promoteVariation);
    await second.save();
    await first.catchUp();
    expect(first.getDraft().cursor.path).toEqual([1, 0]);
  });

  test("is told when its chapter is gone", async () => {
    const [first, second] = await twoTabs(studyOf("a", "b"), { chapter: 0, path: [] });
    second.edit(removeChapters([0]));
    await second.save();
    await first.catchUp();
    expect(first.useMessages.getState().latest.text).toContain("Another tab has deleted");
  });
});

describe("version 1", () => {
  const { journal, place, ...stores } = JSON.parse(fixture("library-1.json"));

  async function tabOnFixture() {
    // Version 1 of the database had no store for results, so the tab has to add it.
    const upgrade = (fresh) => {
      for (const [name, records] of Object.entries(stores)) {
        const store = fresh.createObjectStore(name);
        for (const [key, value] of records) store.put(value, key);
      }
    };
    (await openDB("tabiya", 1, { upgrade })).close();
    const tab = await openTab();
    expect(await tab.readResults("lesson")).toEqual([]);
    return [tab, await openDB("tabiya")];
  }

  test("of the records, the journal and the place is read", async () => {
    const [tab] = await tabOnFixture();
    await tab.openStudy("lesson");
    expect(tab.getDraft()).toMatchObject({
      study: { title: "On a line", chapters: [{ title: "Start" }, { title: "Jump" }] },
      cursor: { chapter: 1, path: [0] },
    });
    for (let time = 0; time < 2; time++) {
      localStorage.setItem("tabiya.journal.closed", JSON.stringify(journal));
      expect((await tab.replayJournals()).size).toBe(0);
    }
    expect([await titlesIn(tab, "lesson"), Object.keys(localStorage)]).toEqual([["Jump"], []]);
    localStorage.setItem("tabiya.place", JSON.stringify(place));
    expect(tab.lastPlace()).toEqual(place);
  });

  test.each([
    ["heads", "lesson", 7, 2],
    ["orders", "lesson", "junk", 2],
    ["orders", "lesson", [1], 2],
    ["chapters", ["lesson", 0], "{half", 1],
    ["chapters", ["lesson", 0], undefined, 1],
  ])("with damage in %s (%j: %j) is refused, and gives a file of the rest", async (name, key, value, left) => {
    const [tab, database] = await tabOnFixture();
    await database.put(name, value, key);
    expect(await tab.load("lesson")).toBeUndefined();
    expect(tab.useMessages.getState().pinned.unreadable.text).toContain("cannot be read");
    const file = await fileOfRecords(await tab.readRecords("lesson"));
    const { study } = await read(await file.text(), { keepGoing: true });
    expect(study.chapters).toHaveLength(left);
  });

  test("of a backup is restored and written again", async () => {
    const tab = await openTab();
    const text = fixture("library-1.tabiya-backup");
    expect((await tab.restoreBackup(new Blob([text]))).text).toBe("Restored 2 of 2 studies.");
    const raised = text.replace(/("version": ?)1/g, "$12");
    expect(JSON.parse(await (await tab.backUp()).text())).toEqual(JSON.parse(raised));
  });
});

test("version 2 of a backup is restored and written again", async () => {
  const tab = await openTab();
  const text = fixture("library-2.tabiya-backup");
  expect((await tab.restoreBackup(new Blob([text]))).text).toBe("Restored 1 of 1 study.");
  expect(JSON.parse(await (await tab.backUp()).text())).toEqual(JSON.parse(text));
});

describe("restoring", () => {
  test("keeps a study that has changed since, beside the old one", async () => {
    const [tab] = await tabWith(studyOf("old"));
    const backup = await tab.backUp();
    tab.edit(changeChapter({ title: "new" }));
    await tab.save();
    await tab.restoreBackup(backup);
    expect((await tab.listStudies()).entries.map(({ opening }) => opening).sort()).toEqual(["new", "old"]);
  });

  test("knows a study whose keys are in another order", async () => {
    const [tab] = await tabWith(studyOf("a"));
    tab.edit(drawMark({ kind: "arrow", square: 1, to: 2, color: "red" }));
    tab.edit(changeChapter({ puzzle: { task: "Win", solver: "first" }, orientation: "second" }));
    expect((await tab.restoreBackup(await tab.backUp())).text).toBe(
      "Restored 0 of 1 study. The library already had 1.",
    );
  });

  test("names a study that cannot be read, and takes the others", async () => {
    const text = fixture("library-1.tabiya-backup").replace('"first"', '"third"');
    expect(await (await openTab()).restoreBackup(new Blob([text]))).toMatchObject({
      text: "Restored 1 of 2 studies. 1 could not be restored.",
      details: [expect.stringContaining('Study 1, "On a line": Chapter 1')],
    });
  });

  test.each([
    ["1. e4 e5", "not a backup"],
    ['{"format":"tabiya-backup","version":1,"stud', "invalid JSON"],
    ['{"format":"tabiya-backup","version":99}', "from a newer Tabiya: it has version 99"],
  ])("refuses %s", async (text, words) => {
    await expect((await openTab()).restoreBackup(new Blob([text]))).rejects.toThrow(words);
  });
});
