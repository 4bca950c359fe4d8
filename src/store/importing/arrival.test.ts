import { beforeEach, describe, expect, it, vi } from "vitest";
import { TabiyaError } from "../../core/error.ts";
import { begin, message } from "../../testing/play.ts";
import { blankDraft, draftOf, firstChapter } from "../editor/draft.ts";
import { edit, getDraft, goTo, redo, resume, undo } from "../editor/editor.ts";
import { changeChapter, renameStudy } from "../editor/edits/chapters.ts";
import { removeChapters } from "../editor/edits/order.ts";
import { useMessages } from "../messages.ts";
import { putIn } from "./accept.ts";
import { arriving } from "./arrival.ts";

vi.mock("../library/saver.ts", () => ({ save: () => {} }));

const titled = (title) => ({ ...firstChapter(), title });
const titles = () => getDraft().study.chapters.reduce((all, { title }) => all + title, "");
const word = () => useMessages.getState().pinned.arrival;

const FILE = [..."abcdef"].map(titled);
const part = (count) => ({ study: { title: "", chapters: FILE.slice(0, count) }, format: "pgn" });

/** Reads the file two chapters at a time. `meanwhile` runs once the first two are shown. */
function arrive(meanwhile, { problems = [], destination = "here", signal = undefined } = {}) {
  const read = async ({ onPart }) => {
    onPart(part(2));
    meanwhile();
    signal?.throwIfAborted();
    onPart(part(4));
    return { ...part(6), notes: [], problems };
  };
  return arriving(destination, read)({ signal }, () => {});
}

beforeEach(() => {
  begin();
  resume(draftOf({ title: "Mine", chapters: [..."XY"].map((title) => ({ ...titled(title), surface: "plain" })) }));
});

describe("a long collection", () => {
  it("is shown before it is all read, and is one change", async () => {
    await arrive(() => expect([titles(), getDraft().cursor.chapter]).toEqual(["XabY", 1]));
    expect([titles(), message().text]).toEqual(["XabcdefY", "Read PGN: 6 chapters."]);
    undo();
    expect(titles()).toBe("XY");
    redo();
    expect(titles()).toBe("XabcdefY");
  });

  it("keeps the edits that are made meanwhile, and undoing them loses no chapter", async () => {
    await arrive(() => {
      goTo({ chapter: 2, path: [] });
      edit(changeChapter({ title: "B" }));
      edit(removeChapters([0]));
      undo();
      goTo({ chapter: 3, path: [] });
    });
    expect([titles(), getDraft().cursor.chapter]).toEqual(["XaBcdefY", 7]);
    redo();
    expect(titles()).toBe("aBcdefY");
    undo();
    undo();
    expect(titles()).toBe("XabcdefY");
  });

  it("that opens as a study of its own leaves the earlier study alone", async () => {
    await arrive(() => {}, { destination: { title: "File" } });
    expect(titles()).toBe("abcdef");
    undo();
    expect(titles()).toBe("XY");
  });

  it("reports a late fault in a message that outlasts a step", async () => {
    await arrive(() => {}, { problems: [new TabiyaError("no such move", { game: 5 })] });
    goTo({ chapter: 0, path: [] });
    expect(word()).toMatchObject({ kind: "alert", text: expect.stringContaining("Game 5: no such move") });
  });

  it.each([
    ["it is undone", undo, "XY", "since you undid the import"],
    [
      "another study is opened",
      () => edit(() => draftOf({ title: "", chapters: [titled("Z")] })),
      "Z",
      /opened another study.*added to "Mine"/,
    ],
  ])("stops when %s, and says how far it came", async (_, meanwhile, left, why) => {
    await arrive(meanwhile);
    expect([titles(), word().text]).toEqual([left, expect.stringContaining("Only the first 2 chapters")]);
    expect(word().text).toMatch(why);
  });

  it.each([
    ["another study", () => resume(blankDraft())],
    ["the next import", () => putIn(part(1), "here")],
  ])("has a last word that goes with %s", async (_, next) => {
    await arrive(() => resume(blankDraft()));
    expect(word().kind).toBe("alert");
    next();
    expect(word()).toBeUndefined();
  });

  it("that is pasted opens as a study of its own, unless the open one has no work", async () => {
    await arrive(() => {}, { destination: "pasted" });
    expect([titles(), message().text]).toEqual(["abcdef", expect.stringContaining('"Mine" is in the Library')]);
    resume(draftOf({ title: "Empty", chapters: [firstChapter()] }));
    await arrive(() => {}, { destination: "pasted" });
    expect([titles(), getDraft().study.title]).toEqual(["abcdef", "Empty"]);
  });

  it("keeps what has arrived when it is cancelled", async () => {
    const running = new AbortController();
    await arrive(() => running.abort(), { signal: running.signal });
    expect([titles(), word().text]).toEqual(["XabY", "Cancelled. Only the first 2 chapters were added."]);
    await word().actions[0].run();
    expect([titles(), word()]).toEqual(["XY", undefined]);
  });

  it("that was cancelled is removed without the chapters that were edited", async () => {
    const running = new AbortController();
    await arrive(() => running.abort(), { signal: running.signal });
    edit(changeChapter({ title: "A" }));
    await word().actions[0].run();
    expect(titles()).toBe("XAY");
  });

  it("that was cancelled is removed without the chapter that took over the user's title", async () => {
    resume(draftOf({ title: "", chapters: [titled("Lesson")] }));
    const running = new AbortController();
    await arriving("here", async ({ onPart }) => {
      onPart({ study: { title: "", chapters: [titled(""), titled("b")] }, format: "pgn" });
      running.abort();
      throw running.signal.reason;
    })({ signal: running.signal }, () => {});
    edit(renameStudy("Mine"));
    await word().actions[0].run();
    expect(titles()).toBe("Lesson");
  });

  it("that was stopped by Undo says after Redo that it is not whole", async () => {
    await arrive(undo, { destination: "pasted" });
    redo();
    expect([titles(), word().text]).toEqual(["ab", expect.stringContaining("Only the first 2 chapters were added")]);
  });
});
