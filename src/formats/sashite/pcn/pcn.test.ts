import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatFeen } from "../../../core/feen-write.ts";
import { chapterOf, finalPosition } from "../../../core/study.ts";
import { lineOf, mainLine } from "../../../core/tree.ts";
import { startOf } from "../../../games/lookup.ts";
import { refereeFor } from "../../../games/referee.ts";
import { gameCalled, VARIANTS } from "../../../games/variants/list.ts";
import { texts } from "../../../testing/arbitraries.ts";
import { opened, roundTrip, studyWith } from "../../../testing/notation.ts";
import { read } from "../../read.ts";
import { write } from "../../write.ts";

const START = "k^2/3/P1K^ / C/c";
const END = "1k^1/P2/2K^ / C/c";

const JSON_GAME = JSON.stringify({
  meta: { name: "A small game", event: "Club night", round: 2 },
  sides: { first: { name: "White", elo: 1500 }, second: { name: "Black" } },
  setup: { feen: START },
  plies: [{ pmn: "a1-a2", comment: "Space — it’s “free”." }, { pmn: "a3-b3" }],
});

const TOML_PLIES = `[[plies]]
pmn = "a1-a2"
comment = 'Space — it’s “free”.'
[[plies]]
pmn = "a3-b3"
`;
const TOML_REST = `[meta]
name = "A small game"
event = "Club night"
round = 2
[sides]
first = { name = "White", elo = 1500 }
second = { name = "Black" }
[setup]
feen = "${START}"
`;

describe("PCN", () => {
  it.each([
    ["JSON", JSON_GAME],
    ["TOML", TOML_REST + TOML_PLIES],
    ["TOML that begins with its plies", TOML_PLIES + TOML_REST],
  ])("is read whole from %s", async (_, text) => {
    const { chapter, ...result } = await opened(text);
    expect(result).toEqual({ feen: END, format: "pcn", notes: [] });
    expect(chapter.title).toBe("A small game");
    expect(Object.fromEntries(chapter.headers)).toEqual({
      First: "White",
      FirstElo: "1500",
      Second: "Black",
      Event: "Club night",
      Round: "2",
    });
    expect(mainLine(chapter.root).map(({ comment }) => comment)).toEqual(["Space — it’s “free”.", undefined]);
  });

  it.each([
    [["a1-a2", "a3-b3"], []],
    [
      [
        ["a1", "a2", "C:P"],
        ["a3", "b3"],
      ],
      [],
    ],
    [[[[6, 3, "P", null]], [0, 1, "k", null]], []],
    [
      [
        ["a1-a2", 2.5],
        ["a3-b3", 1],
      ],
      ["The times of the moves were not read."],
    ],
  ])("is read in an older edition, with the moves %j", async (moves, notes) => {
    expect(await opened(JSON.stringify({ setup: START, moves }))).toMatchObject({ feen: END, notes });
  });

  it("takes an older edition's start time and winner for the date and the result", async () => {
    const text = JSON.stringify({ setup: START, meta: { started_at: "2025-01-27T14:00:00Z" }, winner: "second" });
    expect(Object.fromEntries((await opened(text)).chapter.headers)).toEqual({
      Date: "2025-01-27T14:00:00Z",
      Result: "0-1",
    });
  });

  it("notes all that it does not read", async () => {
    const { chapter, notes } = await opened(
      JSON.stringify({
        setup: { feen: START, clock: 5 },
        plies: [{ pmn: "...", elapsed: 3 }],
        meta: { name: { en: "A game" } },
        sides: { third: {} },
      }),
    );
    expect(notes.map((note) => /"(.*)" was not read/.exec(note)[1]).sort()).toEqual([
      "clock",
      "elapsed",
      "name",
      "third",
    ]);
    expect(chapter.title).toBe("");
  });

  it.each([
    [
      JSON.stringify({ setup: START, plies: [{ pmn: "a1-a2" }, { pmn: "b2-b1" }] }),
      "Move 2: the source square b2 is empty",
    ],
    [JSON.stringify({ setup: START, plies: [{}] }), "plies[0].pmn is missing"],
    [JSON.stringify({ setup: START, plies: [], moves: ["..."] }), "both plies and moves"],
    [JSON.stringify({ setup: START, plies: 5 }), "plies: expected Array, got 5"],
    [TOML_PLIES, "setup is missing"],
    ["[setup]\nfeen = 8/8", "Line 2, column"],
  ])("refuses %s", async (text, reason) => {
    await expect(read(text)).rejects.toThrow(reason);
  });
});

describe("writing PCN", () => {
  it("gives the current edition", async () => {
    const tags = '[Variant "Crazyhouse"][White "Otter"][FirstElo "1500"][Round "2"][Date "2024.05.14"][ECO "A04"]';
    const { output, notes } = await write((await read(`${tags} {Go.} 1. Nf3 {Quiet} Nf6 1-0`)).study, "pcn");
    expect(notes).toEqual([]);
    expect(JSON.parse(output)).toEqual({
      meta: { comment: "Go.", game: "Crazyhouse", round: 2, date: "2024-05-14", ECO: "A04", result: "1-0" },
      sides: { first: { name: "Otter", elo: 1500 } },
      setup: { feen: "-rnbqk^bn-r/+p+p+p+p+p+p+p+p/8/8/8/8/+P+P+P+P+P+P+P+P/-RNBQK^BN-R / C/c" },
      plies: [{ pmn: "g1-f3", comment: "Quiet" }, { pmn: "g8-f6" }],
    });
  });

  it("gives back any title, headers and comments", async () => {
    const { chapter } = await opened(JSON_GAME);
    const names = ["First", "SecondRank", "Firstborn", "Event", "Round", "WhiteElo", "END_TIME", "Board", "持ち時間"];
    const headers = fc.uniqueArray(fc.tuple(fc.constantFrom(...names), texts), { selector: ([name]) => name });
    const survives = async (title, headers, comment) => {
      const root = lineOf(
        mainLine(chapter.root).map(({ move }) => ({ move, comment })),
        { comment },
      );
      const [back] = (await roundTrip(studyWith({ ...chapter, title, headers, root }), "pcn")).chapters;
      expect(back).toMatchObject({ title, root });
      expect(Object.fromEntries(back.headers)).toEqual(Object.fromEntries(headers));
    };
    await fc.assert(fc.asyncProperty(texts, headers, texts, survives));
  });

  it("keeps the words of a node with no move, and the time of a date", async () => {
    const { chapter } = await opened("(;SZ[3]DT[2024/05/14 10:30];B[aa]C[One];C[Two];W[bb])");
    expect(JSON.parse((await write(studyWith(chapter), "pcn")).output)).toMatchObject({
      meta: { started_at: "2024-05-14T10:30:00" },
      plies: [{ comment: "One\nTwo" }, { pmn: "s*b2" }],
    });
  });

  it("says what it leaves out", async () => {
    const tags = '[Name "x"][bm "e4"][FirstName "y"][FEN "4k3/8/8/8/8/8/8/4K3 w - - 0 9"]';
    const { notes } = await write((await read(`${tags} 9. Kd1! (9. Kf1)`)).study, "pcn");
    for (const loss of ['"Name"', '"bm"', '"FirstName"', "counters", "variations and glyphs"]) {
      expect(notes.join()).toContain(loss);
    }
  });

  it("refuses a set-up by name", async () => {
    await expect(write((await read("(;SZ[3];B[aa];AW[bb])")).study, "pcn")).rejects.toThrow("a set-up edit");
  });
});

describe("a variant", () => {
  it.each(VARIANTS.map(({ name }) => name))("%s is still itself when it is read back", async (name) => {
    const start = startOf(gameCalled(name));
    const [{ move }] = refereeFor(start).moves();
    const study = { title: "", chapters: [chapterOf(start, { game: name, root: lineOf([{ move }]) })] };
    const { study: back, notes } = await read((await write(study, "pcn")).output);
    expect([back.chapters[0].game, back.chapters[0].headers, notes]).toEqual([name, [], []]);
    expect(formatFeen(finalPosition(back.chapters[0]))).toBe(formatFeen(finalPosition(study.chapters[0])));
  });

  it("a user's game needs its rules, and says so without them", async () => {
    const rules = "[Mine:chess]\ncastling = false";
    const { output, notes } = await write((await read("1. e4", { game: "Mine", rules })).study, "pcn");
    expect(notes).toContain("PCN names Mine, but leaves out its rules.");
    expect((await read(output, { rules })).study.chapters[0].game).toBe("Mine");
    expect((await read(output)).notes).toContainEqual(expect.stringMatching(/"Mine" is not one that Tabiya knows/));
  });
});
