// A cancelled import with the real saving code: after each Undo and Redo, the library has what is on the screen.
import { beforeEach, expect, it } from "vitest";
import { freshBrowser, openTab } from "../../testing/tab.ts";
import { draftOf, firstChapter } from "../editor/draft.ts";
import { changeChapter } from "../editor/edits/chapters.ts";

const titled = (title) => ({ ...firstChapter(), title, surface: "plain" });
const titlesOf = ({ study }) => study.chapters.map(({ title }) => title).join("");

/** A tab whose last edit named its chapter "X", and in which an import was cancelled after "a" and "b". */
async function cancelled(destination) {
  const tab = await openTab();
  const { arriving } = await import("./arrival.ts");
  tab.restoreOnUndo();
  tab.resume(draftOf({ title: "Mine", chapters: [titled("old")] }));
  tab.edit(changeChapter({ title: "X" }));
  const running = new AbortController();
  await arriving(destination, async ({ onPart }) => {
    onPart({ study: { title: "", chapters: [..."ab"].map(titled) }, format: "pgn" });
    running.abort();
    throw running.signal.reason;
  })({ signal: running.signal }, () => {});

  const word = () => tab.useMessages.getState().pinned.arrival;
  async function expectShownAndSaved(titles) {
    const { id } = tab.getDraft();
    await tab.save();
    expect([titlesOf(tab.getDraft()), titlesOf((await tab.load(id)).draft)]).toEqual([titles, titles]);
    expect((await tab.readHead(id)).deleted).toBeUndefined();
  }
  return { ...tab, word, expectShownAndSaved };
}

const DESTINATIONS = [
  ["here", "Xab"],
  ["pasted", "ab"],
];

beforeEach(freshBrowser);

it.each(DESTINATIONS)("Undo takes back Remove them, and no earlier edit (%s)", async (destination, imported) => {
  const tab = await cancelled(destination);
  await tab.word().actions[0].run();
  await tab.expectShownAndSaved("X");
  const kept = (await tab.listStudies()).entries.filter(({ deleted }) => !deleted);
  expect(kept.map(({ title }) => title)).toEqual(["Mine"]);
  for (const [step, titles] of [
    [tab.undo, imported],
    [tab.undo, "X"],
    [tab.undo, "old"],
    [tab.redo, "X"],
    [tab.redo, imported],
    [tab.redo, "X"],
  ]) {
    step();
    await tab.expectShownAndSaved(titles);
  }
});

it.each(DESTINATIONS)("an Undo that comes before Remove them is saved counts (%s)", async (destination, imported) => {
  const tab = await cancelled(destination);
  const removing = tab.word().actions[0].run();
  tab.undo();
  await removing;
  await tab.expectShownAndSaved(imported);
});

it.each(DESTINATIONS)("Redo says again that the import is not whole (%s)", async (destination, imported) => {
  const tab = await cancelled(destination);
  tab.undo();
  await tab.expectShownAndSaved("X");
  expect(tab.word()).toBeUndefined();
  tab.redo();
  await tab.expectShownAndSaved(imported);
  expect(tab.word()?.text).toBe("This import was stopped early. Only the first 2 chapters were added.");
  await tab.word().actions[0].run();
  await tab.expectShownAndSaved("X");
});

it("a study that was deleted in the Library leaves the bin when Undo leads back to it", async () => {
  const tab = await cancelled("pasted");
  await tab.deleteStudy(tab.useEditor.getState().past.before.id);
  tab.undo();
  await tab.expectShownAndSaved("X");
});
