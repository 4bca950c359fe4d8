import { expect, it } from "vitest";
import { draftOf, firstChapter } from "../editor/draft.ts";
import { positionAsChapter } from "./edits.ts";

it.each([
  ["First", "Puzzle from Heron – ?"],
  ["Event", ""],
])("a puzzle is named after its game's players, and never after a number that can change (%s)", (header, title) => {
  const chapter = { ...firstChapter(), headers: [[header, "Heron"]] };
  expect(positionAsChapter(draftOf({ title: "", chapters: [chapter] })).title).toBe(title);
});
