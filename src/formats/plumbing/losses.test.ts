import { describe, expect, it } from "vitest";
import { parseFeen } from "../../core/feen-read.ts";
import { chapterOf } from "../../core/study.ts";
import { studyWith } from "../../testing/notation.ts";
import { formatNamed } from "../list.ts";
import { lossesOf } from "./losses.ts";

const BARE = chapterOf(parseFeen("2 / C/c"));
const PASS = { move: [], children: [] };
const NOTES = {
  comment: "Why not?",
  glyphs: [5],
  marks: [{ kind: "circle", square: 0, color: "red" }],
  extras: [["SGF", "BL", ["9"]]],
};
const RICH = { ...BARE, headers: [["Event", "Club night"]], root: { children: [PASS, { ...PASS, ...NOTES }] } };

const losses = (name, ...chapters) => lossesOf(studyWith(...chapters), formatNamed(name));

describe("losses", () => {
  it("are none where the format has room for everything", async () => {
    expect([await losses("feen", BARE), await losses("tabiya", RICH, RICH)]).toEqual([[], []]);
  });

  it("name all that is left out, even inside a variation", async () => {
    expect(await losses("pmn", RICH)).toEqual([
      "PMN leaves out the variations, comments, glyphs, marks and headers.",
      'PMN leaves out these SGF properties: "BL".',
    ]);
    expect((await losses("pon", RICH))[0]).toMatch(/^PON leaves out the moves, variations/);
  });

  it("of a worksheet name neither other programs' properties nor what is in chapters that it skips", async () => {
    expect(await losses("worksheet", RICH)).toEqual(["Worksheet leaves out the headers."]);
    expect(await losses("worksheet", RICH, { ...BARE, puzzle: { solver: "first", task: "" } })).toEqual([]);
  });

  it("count the chapters that are not written, without listing what is in them", async () => {
    expect(await losses("feen", BARE, RICH)).toEqual(["FEEN holds one chapter, so only the first of 2 is written."]);
  });
});
