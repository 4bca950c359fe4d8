import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { samePosition } from "../../core/position.ts";
import { chapterOf, finalPosition, positionAfter } from "../../core/study.ts";
import { lineOf, mainLine, nodesAlong } from "../../core/tree.ts";
import { studyFrom } from "../../testing/print.ts";
import { randomLine, standingOf } from "../../testing/referee.ts";
import { loadReferee, momentAt } from "../editor/moment.ts";
import { continuationsOf, findPosition } from "./position-search.ts";
import { searchChapters } from "./search.ts";
import { columnsOf, orderBy } from "./table.ts";

await loadReferee();

const { chapters } = await studyFrom(`
[White "Heron"] [Black "Otter"] [Event "Round 10"] [Date "2024.05.14"] [Result "1-0"]

1. d4 Nf6 2. c4 e6 3. Nc3 {A study in pins} Bb4 1-0

[White "Otter"] [Black "Émeu"] [Event "Round 9"] [Date "14/03/2023"] [Result "1/2-1/2"]

1. c4 e6 2. d4 Nf6 3. Nc3 1/2-1/2

[White "Wren"] [Black "Heron"] [Result "0-1"]

1. d4 d5 (1... Nf6 2. c4 e6 3. g3) 0-1

[ChapterName "Réti's study"]

1. Nf3 *`);

describe("searching by words", () => {
  it.each([
    ["", [0, 1, 2, 3]],
    ["RETI", [3]],
    ["emeu otter", [1]],
    ["study", [0, 3]],
    ["chapter 3", [2]],
    ["(", []],
  ])("finds %j", (query, found) => {
    expect(searchChapters(chapters, query).map(({ index }) => index)).toEqual(found);
  });

  it("says why", () => {
    expect(searchChapters(chapters, "otter pins")[0].why()).toBe("Black: Otter · Comment: A study in pins");
  });
});

describe("the table", () => {
  const columns = columnsOf(chapters);

  it("has the columns that the chapters can fill, under the game's names for the players", () => {
    expect(columns.map(({ label }) => label).join()).toBe("No.,Title,White,Black,Event,Date,Result,Moves");
    expect(
      columnsOf(chapters.slice(2, 3))
        .map(({ label }) => label)
        .join(),
    ).toBe("No.,White,Black,Result,Moves");
  });

  it.each([
    ["Date", false, [1, 0, 2, 3]],
    ["Date", true, [0, 1, 2, 3]],
    ["Event", false, [1, 0, 2, 3]],
    ["Second", false, [1, 2, 0, 3]],
    ["Moves", false, [2, 3, 0, 1]],
  ])("sorts by %s, descending: %s, with blanks last", (by, descending, order) => {
    expect(
      orderBy(
        chapters,
        columns.find(({ name }) => name === by),
        descending,
      ),
    ).toEqual(order);
  });
});

describe("searching for a position", () => {
  const moment = momentAt(chapters[0], [0, 0, 0, 0]);

  it("finds it by any order of moves, and in variations", async () => {
    const found = await findPosition(chapters, moment.position);
    expect(found.map(({ index, path, why }) => [index, path.join(""), why()])).toEqual([
      [0, "0000", "After move 2"],
      [1, "0000", "After move 2"],
      [2, "0100", "After move 2, in a variation"],
    ]);
  });

  it("scores the moves that were played, but not by the result of a game that went another way", async () => {
    const found = await findPosition(chapters, moment.position);
    expect(continuationsOf(found, chapters, { moment, open: chapters[0], script: "native" })).toEqual([
      { text: "Nc3", chapters: [0, 1], results: { first: 1, draw: 1, second: 0 } },
      { text: "g3", chapters: [2], results: { first: 0, draw: 0, second: 0 } },
    ]);
  });

  it.each([
    ["the other side to move", "1. e4 e5", "1. e3 e5 2. e4"],
    ["an unpromoted piece", "position startpos moves 7g7f 3c3d 8h3c+", "position startpos moves 7g7f 3c3d 8h3c"],
  ])("does not take %s for it", async (_, sought, other) => {
    const [[mine], others] = [(await studyFrom(sought)).chapters, (await studyFrom(other)).chapters];
    expect(await findPosition(others, finalPosition(mine))).toEqual([]);
  });

  it.each(["Crazyhouse", "Shogi", "Othello", "Raumschach"])("finds any position of a game of %s", async (game) => {
    const start = await standingOf(game);
    const steps = [...randomLine(start, 3, 50)].flatMap(({ candidate }) => (candidate ? { move: candidate.move } : []));
    const chapter = chapterOf(start.position, { game, root: lineOf(steps) });
    const isFound = fc.asyncProperty(fc.nat(steps.length), async (plies) => {
      const position = positionAfter(chapter.start, mainLine(chapter.root).slice(0, plies));
      const [{ path }] = await findPosition([chapter], position);
      return samePosition(positionAfter(chapter.start, nodesAlong(chapter.root, path)), position);
    });
    await fc.assert(isFound, { seed: 15, numRuns: 12 });
  });
});

it("a few chapters without players get no column of their own, and are named in the first player's", () => {
  const many = [...Array(20).fill(chapters[0]), chapters[3]];
  const [, column] = columnsOf(many);
  expect([column.name, column.text(many[0], 0), column.text(many[20], 20)]).toEqual(["First", "Heron", "Réti's study"]);
});
