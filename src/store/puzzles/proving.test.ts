import { beforeAll, expect, test, vi } from "vitest";
import { rightMoves } from "../../core/puzzle.ts";
import { read } from "../../formats/read.ts";
import { sideSwap } from "../../games/sides.ts";
import { chessPuzzle, LADDER, MORPHY } from "../../testing/puzzles.ts";
import { chapterAt, draftOf } from "../editor/draft.ts";
import { edit, getDraft, goTo, resume, undo } from "../editor/editor.ts";
import { changeChapter } from "../editor/edits/chapters.ts";
import { transform } from "../editor/edits/setup.ts";
import { loadReferee } from "../editor/moment.ts";
import { openingPath } from "../importing/accept.ts";
import { addLine } from "./edits.ts";
import { JOBS } from "./jobs.ts";
import { prove, scopeOf, useProving } from "./proving.ts";
import { NO_SOLVER } from "./solver.ts";

vi.mock("./solver.ts", async (original) => ({
  ...(await original()),
  askSolver: async (job, chapter, options) => JOBS[job](chapter, { ...options, megabytes: 4 }),
}));

beforeAll(loadReferee);

const ladder = await chessPuzzle(LADDER, "1. Ra7 Kg8 2. Rb8#");

function open(...chapters) {
  resume(draftOf({ title: "", chapters }));
  useProving.setState({ scope: "study", seconds: 60 });
}

const reports = () => useProving.getState().outcome.reports;
const chapterIn = async (text) => (await read(text)).study.chapters[0];

test("Solve over a study is one edit, which keeps the author's words and leaves games alone", async () => {
  const game = await chapterIn("1. e4 e5 *");
  open(
    await chessPuzzle(MORPHY, "1. Ra6 {Zugzwang}", "Find it"),
    game,
    await chapterIn(LADDER),
    await chapterIn("3/1A1/3 / A/a"),
  );
  const { study } = getDraft();
  await prove("solve");
  const { chapters } = getDraft().study;
  expect(chapters.map(({ puzzle }) => puzzle?.task)).toEqual(["Find it", undefined, "Mate in 2", undefined]);
  expect(chapters[0].root.children).toMatchObject([{ comment: "Zugzwang", children: { length: 2 } }]);
  expect(chapters[1]).toBe(game);
  expect(reports().at(-1).text).toBe(NO_SOLVER);
  undo();
  expect(getDraft().study).toBe(study);
});

test("a solution is not written into a chapter that changed meanwhile", async () => {
  open(await chessPuzzle(MORPHY, ""));
  const solving = prove("solve");
  edit(changeChapter({ start: ladder.start }));
  await solving;
  expect(chapterAt(getDraft()).root.children).toEqual([]);
  expect(reports()).toMatchObject([{ isFine: false }]);
});

test("accepting a second key makes the puzzle sound", async () => {
  open(ladder);
  await prove("check");
  expect(reports()).toMatchObject([{ isFine: false, findings: [{ kind: "second key" }] }]);
  edit(addLine(reports()[0].findings[0].moves));
  expect(rightMoves(chapterAt(getDraft()).root)).toHaveLength(2);
  await prove("check");
  expect(reports()).toMatchObject([{ isFine: true, text: "Sound: mate in 2." }]);
});

test("a go problem's open area is reported apart from its result, which names every key", async () => {
  open(
    await chapterIn("(;GM[1]SZ[9]AB[ag:fg][fh]AW[ah:eh])"),
    await chapterIn("(;GM[1]SZ[9]AB[ag:fg][fh][fi]AW[ah:eh])"),
  );
  await prove("solve");
  expect(reports()[0].cautions).toContain("The area is open");
  expect(reports()[0].text).not.toContain("The area is open");
  expect(reports()[1].text).toMatch(/^There are \d equally good first moves\. After .* or .*, White dies/);
});

test("swapping the sides swaps the solver", () => {
  open(ladder);
  edit(transform((position) => sideSwap(position, undefined)));
  expect(chapterAt(getDraft())).toMatchObject({ start: { turn: "second" }, puzzle: { solver: "second" } });
});

test("a single puzzle opens at its start", () => {
  expect(openingPath({ title: "", chapters: [ladder] })).toEqual([]);
});

test("Solve in the middle of a game solves what is shown, and leaves the game alone", async () => {
  const game = await chapterIn('[White "Otter"]\n\n1. f3 e5 2. g4 {Oh dear} Nc6 1-0');
  open(game);
  goTo({ chapter: 0, path: [0, 0, 0] });
  await prove("solve");
  expect(chapterAt(getDraft())).toBe(game);
  const [{ text, offer }] = reports();
  expect(text).toBe("After 2. g4, black has a mate in 1: Qh4#.");
  expect(offer.puzzle).toMatchObject({ puzzle: { solver: "second", task: "Mate in 1" }, orientation: "second" });
  expect([offer.puzzle.headers, offer.puzzle.root.comment]).toEqual([[["First", "Otter"]], undefined]);
});

test("Solve where a game has ended says so at once", async () => {
  open(await chapterIn("1. f3 e5 2. g4 Qh4#"));
  goTo({ chapter: 0, path: [0, 0, 0, 0] });
  await prove("solve");
  expect(reports()[0].text).toContain("The game is over here");
});

test("within a puzzle's solution, Solve takes the puzzle and says so, unless the position is chosen", async () => {
  open(ladder);
  goTo({ chapter: 0, path: [0, 0] });
  expect([scopeOf(getDraft(), undefined), scopeOf(getDraft(), "position")]).toEqual(["chapter", "position"]);
  await prove("solve");
  expect(reports()[0].text).toMatch(/^From the chapter's start: Found a mate in 2/);
});
