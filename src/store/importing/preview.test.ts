import { beforeEach, expect, it, vi } from "vitest";
import { begin, message } from "../../testing/play.ts";
import { firstChapter } from "../editor/draft.ts";
import { getDraft } from "../editor/editor.ts";
import { useMessages } from "../messages.ts";
import { readForPreview } from "./preview.ts";

vi.mock("../library/saver.ts", () => ({ save: () => {} }));

const FILE = [..."abcdef"].map((title) => ({ ...firstChapter(), title }));
const part = (count) => ({ study: { title: "", chapters: FILE.slice(0, count) }, format: "pgn" });
const titles = () => getDraft().study.chapters.reduce((all, { title }) => all + title, "");

/** A preview that has shown two chapters. The test plays the reader from there on. */
function preview() {
  const dialog = new AbortController();
  const [reader, shown] = [{}, []];
  const read = (options) =>
    new Promise((resolve, reject) => {
      Object.assign(reader, options, { finish: () => resolve({ ...part(6), notes: [], problems: [] }) });
      options.signal.addEventListener("abort", () => reject(options.signal.reason));
    });
  readForPreview(read, { signal: dialog.signal }, (early) => shown.push(early)).catch(() => {});
  reader.onPart(part(2));
  return { reader, shown, close: () => dialog.abort() };
}

beforeEach(() => begin());

it("a long collection is imported from its preview, and the same reading brings the rest", async () => {
  const { reader, shown, close } = preview();
  reader.onPart(part(3));
  expect([titles(), shown.map(({ study }) => study.chapters.length)]).toEqual(["", [2, 3]]);
  await shown[0].importInto({ title: "File" });
  close();
  expect([titles(), reader.signal.aborted]).toEqual(["ab", false]);
  reader.onPart(part(4));
  expect([titles(), shown.length]).toEqual(["abcd", 2]);
  reader.finish();
  await expect.poll(titles).toBe("abcdef");
  expect([getDraft().study.title, message().text]).toEqual(["File", expect.stringContaining("Read PGN: 6 chapters.")]);
});

it("closing the preview stops the reading, and imports nothing", () => {
  const { reader, close } = preview();
  close();
  expect([titles(), reader.signal.aborted]).toEqual(["", true]);
});

it("the import's own Cancel stops the reading that it took over", async () => {
  const { reader, shown } = preview();
  await shown[0].importInto("here");
  const pinned = () => Object.values(useMessages.getState().pinned).filter(Boolean);
  await vi.waitUntil(() => reader.onProgress(0.5) ?? pinned().length > 0, { timeout: 20_000 });
  pinned()[0].actions[0].run();
  expect(reader.signal.aborted).toBe(true);
  await expect
    .poll(() => pinned().map(({ text }) => text))
    .toEqual(["Cancelled. Only the first 2 chapters were added."]);
});
