import { describe, expect, it } from "vitest";
import { chapterOf } from "../../core/study.ts";
import { mainLine } from "../../core/tree.ts";
import { read } from "../../formats/read.ts";
import { refereeFor, standingAfter } from "../../games/referee.ts";
import { goDiagram } from "../../testing/life.ts";
import { withSolution } from "../merge.ts";
import { answerInStones } from "./answer.ts";
import { checkStones } from "./check.ts";
import { stoneSolutionOf } from "./solution.ts";
import { solveStones } from "./solve.ts";

const budget = { seconds: Number.POSITIVE_INFINITY };
const STRAIGHT_THREE = "XXXXX/@OOOX/...OX";
const SIX = "XXXXX/@OOOX/...OX/...OX";
const SIX_WITH_A_LIBERTY = "XXXXXX/@OOOXX/...OXX/...O.X";

/** A puzzle whose tree has these lines, each as moves between spaces. They must not share a first move. */
function puzzleOf(diagram, lines = [], { task = "", turn = "first" } = {}) {
  const { position, targets } = goDiagram(diagram, turn);
  const nodesOf = (standing, [text, ...rest]) => {
    const move = text && standing.read(text);
    return move ? [{ move, children: nodesOf(standing.after(move), rest) }] : [];
  };
  const marks = targets.map((square) => ({ kind: "cross", square, color: "green" }));
  const children = lines.flatMap((line) => nodesOf(refereeFor(position), line.split(" ")));
  return chapterOf(position, { puzzle: { solver: turn, task }, root: { marks, children } });
}

const CORNER = "SZ[19]PL[B]AW[da][db][cb][cc][bc][ac]AB[ea][eb][ec][dc][dd][cd][bd][ad]";
const CARPENTERS_SQUARE = "SZ[19]PL[B]AW[db][dc][dd][cd][bd]AB[eb][ec][ed][de][ce][be][ee]";

const chapterIn = async (text, options) => (await read(text, options)).study.chapters[0];
const faultsOf = (chapter) =>
  checkStones(chapter, budget)
    .findings.filter(({ isFault }) => isFault)
    .map(({ kind, text }) => `${kind}: ${text}`);

function answerTo(chapter, text) {
  const standing = refereeFor(chapter.start, chapter);
  const question = { steps: [], move: standing.read(text), intended: chapter.root.children[0].move, ...budget };
  const { line, ...answer } = answerInStones(chapter, question);
  return { ...answer, line: line.map((move) => standing.write(move)) };
}

describe("the target and the area", () => {
  it("are suggested: the group that is shut in, with the stones in it", () => {
    expect(solveStones(puzzleOf("XXXXXX/OOOOOX/.X..OX"))).toMatchObject({
      goal: "kill",
      target: ["A2"],
      area: ["A1", "C1", "D1"],
      keys: ["C1"],
    });
  });

  it.each(["..XXXXX/.XOOOOOX/.X.....X/.........", ".X/.XXX/.OOX/..OX.X/..O..", "XXXXXX/OOOOOX.X/........"])(
    "are of the group nearer the edge in %s, where none is shut in",
    (diagram) => expect(solveStones(puzzleOf(diagram), { seconds: 0 }).goal).toBe("kill"),
  );

  it("are said to be open, and can be drawn with fills", () => {
    const open = puzzleOf("XXXXX/@OOOX/.....");
    expect(solveStones(open).assumptions.at(-1)).toMatch(
      /^The area is open at .*G1.*\. The result holds only if White cannot escape/,
    );
    const fills = [72, 73, 74, 75].map((square) => ({ kind: "fill", square, color: "green" }));
    const drawn = { ...open, root: { marks: [...open.root.marks, ...fills], children: [] } };
    expect(solveStones(drawn)).toMatchObject({
      area: ["A1", "B1", "C1", "D1"],
      assumptions: [expect.any(String), expect.stringContaining("open at E1")],
    });
  });

  it.each([`${CORNER}MA[bd]`, `${CARPENTERS_SQUARE}MA[ee]`, "SZ[19]AW[jj]AB[aa]MA[jj]"])(
    "are refused where the target faces the open board, as in %s",
    async (properties) => {
      const chapter = await chapterIn(`(;GM[1]${properties})`);
      for (const job of [checkStones, stoneSolutionOf, solveStones])
        expect(() => job(chapter)).toThrow("is not shut in");
    },
  );

  it.each([
    CARPENTERS_SQUARE,
    "SZ[19]AW[db][dc][cc][bc]AB[eb][ec][dd][cd][bd]",
    "SZ[19]AW[db][dc][cc][bc]AB[fb][fc][ed][de][be]",
  ])("are taken where the wall is loose or stops short of the edge, as in %s", async (properties) => {
    expect(solveStones(await chapterIn(`(;GM[1]${properties})`), { seconds: 0 }).goal).toBe("kill");
  });

  it("let a group live by joining stones that are left outside", () => {
    const joining = puzzleOf("XXX/@OXOO/.O.O", [], { turn: "second" });
    const fills = [72, 74].map((square) => ({ kind: "fill", square, color: "green" }));
    expect(solveStones({ ...joining, root: { marks: [...joining.root.marks, ...fills], children: [] } })).toMatchObject(
      {
        result: "wins",
        keys: ["C1"],
        assumptions: [expect.any(String), "The white stones at D1 count as alive."],
      },
    );
  });

  it.each([
    ["XXXXXXXXX/@OOOOOOOO/........./........./........./.........", "too large: it has 36 empty points"],
    ["#XXXX/@OOOX/...OX", "stones of both colours have a cross"],
    ["XX/@X", "the position is impossible"],
  ])("are refused in %s", (diagram, reason) => expect(() => solveStones(puzzleOf(diagram))).toThrow(reason));
});

it("says null, and not that the move fails, when time runs out", () => {
  const large = puzzleOf("XXXXXXXX/@OOO...X/.......X/.......X/.......X");
  expect(solveStones(large, { seconds: 0 })).toMatchObject({ result: null, keys: [], allKeys: false });
  expect(checkStones(large, { seconds: 0 }).findings).toMatchObject([{ kind: "out of time", isFault: false }]);
  expect(stoneSolutionOf(large, { seconds: 0 })).not.toHaveProperty("answer");
});

it("does not retake a ko at once in the middle of a line", () => {
  const chapter = puzzleOf("XXX/@OXXX/.OOOX/...OX", ["B1 A1 A2"]);
  const { line } = solveStones(chapter, { steps: mainLine(chapter.root) });
  expect(standingAfter(chapter, mainLine(chapter.root)).prisoners.first).toBe(1);
  expect(line).not.toContain("A1");
});

describe("Solve", () => {
  it("writes the answer, the defences and the refutations, and Check finds nothing in them", () => {
    const chapter = puzzleOf(SIX);
    const { outcome, answer } = stoneSolutionOf(chapter, budget);
    expect([outcome, answer.key, answer.task, answer.complete]).toEqual([
      "White dies",
      "B2",
      "Black to play and kill",
      true,
    ]);
    const [key, ...tries] = answer.tree.children;
    expect(key.children.length).toBeGreaterThan(1);
    for (const defence of key.children) expect(defence.children).toHaveLength(1);
    expect(tries.map(({ verdict, children }) => [verdict, children[0].comment])).toEqual([
      ["wrong", "It is ko."],
      ["wrong", "It is ko."],
      ["wrong", "White lives."],
    ]);
    expect(faultsOf(withSolution(chapter, answer.tree))).toEqual([]);
    const kinds = checkStones(withSolution(chapter, answer.tree), budget).findings.map(({ kind }) => kind);
    expect(kinds.filter((kind) => kind !== "second way")).toEqual([]);
  });

  it("marks every key right, so that Check finds no second one", () => {
    const chapter = puzzleOf("XXXXXX/@OOOOX/.....X");
    const { answer } = stoneSolutionOf(chapter, budget);
    expect(answer.otherKeys).not.toEqual([]);
    expect([answer.key, ...answer.otherKeys].sort()).toEqual(solveStones(chapter, budget).keys);
    expect(faultsOf(withSolution(chapter, answer.tree))).toEqual([]);
  });

  it("writes nothing where nothing works", () => {
    expect(stoneSolutionOf(puzzleOf("XXXXXX/@OOOOX/.O.OOX"), budget)).toEqual({
      outcome: "White lives",
      isSettled: false,
      assumptions: [expect.any(String)],
    });
  });
});

describe("Check", () => {
  it.each([
    [STRAIGHT_THREE, "B1", "", []],
    [
      STRAIGHT_THREE,
      "A1",
      "",
      ["failing move: Black A1 is met by White B1, and White lives. After Black B1, White dies."],
    ],
    [STRAIGHT_THREE, "J9", "", [expect.stringContaining("J9 is outside the area")]],
    [SIX, "B1", "", [expect.stringMatching(/^only ko: Black B1 is met by White B2, and it is ko/)]],
    [SIX_WITH_A_LIBERTY, "B1", "Black to kill", [expect.stringMatching(/^only ko: With best play it is ko/)]],
    [SIX_WITH_A_LIBERTY, "B1", "Black to get a ko", []],
    [
      SIX,
      "B2 B1 C1",
      "",
      expect.arrayContaining([expect.stringMatching(/^failing move: In the line Black B2, White B1: Black C1 /)]),
    ],
    ["XXXX/@OOX/..OX/..OX", "A1", "", ["no move needed: Even after a move elsewhere, White dies."]],
    ["XXXXXX/@OOOOX/.O.OOX", "pass", "", [expect.stringMatching(/^no solution: With best play White lives/)]],
    [
      "XXXXXX/@OOOOX/.....X",
      "E1",
      "",
      expect.arrayContaining([expect.stringMatching(/^second key: Black B1 works as well as Black E1/)]),
    ],
  ])("judges %s with %s", (diagram, line, task, faults) => {
    expect(faultsOf(puzzleOf(diagram, [line], { task }))).toEqual(faults);
  });

  it("reports a missed defence, as a fault if the tree has only idle ones", () => {
    const missed = (line) =>
      checkStones(puzzleOf(SIX, [line]), budget).findings.filter(
        ({ kind, path }) => kind === "missed defence" && path.length === 1,
      );
    expect(missed("B2")).toContainEqual(
      expect.objectContaining({
        isFault: false,
        text: expect.stringContaining("In the line Black B2: the answer misses the defence White B1"),
      }),
    );
    expect(missed("B2 J9")[0].isFault).toBe(true);
  });

  it("leaves alone a puzzle that is not about life and death", () => {
    const capture = puzzleOf(".X/XO", ["C1"], { task: "Capture a stone" });
    expect(() => checkStones(capture)).toThrow("the task is not to kill or to live");
    expect(answerTo(capture, "G7")).toEqual({ mates: false, line: [] });
  });
});

describe("a pupil's move", () => {
  it("is refuted on the board, or accepted if it works", () => {
    expect(answerTo(puzzleOf(STRAIGHT_THREE, ["B1"]), "C1")).toEqual({
      mates: false,
      line: ["B1"],
      comment: "White lives.",
    });
    expect(answerTo(puzzleOf(STRAIGHT_THREE, ["B1"]), "G7")).toMatchObject({ mates: false, line: ["B1"] });
    expect(answerTo(puzzleOf(SIX, ["B2"]), "B1")).toMatchObject({ mates: false, comment: "It is ko." });
    expect(answerTo(puzzleOf("XXXXXX/@OOOOX/.....X", ["E1"]), "B1").mates).toBe(true);
  });

  it("is not accepted for failing as the author's does", () => {
    expect(answerTo(puzzleOf(STRAIGHT_THREE, ["A1"]), "C1")).toEqual({ mates: false, line: [] });
  });
});

describe("the other games", () => {
  it("win by continuous fours, up to the five", async () => {
    const chapter = await chapterIn("(;GM[4]SZ[15]AB[dh][eh][fh][gf][gg]AW[ch][aa][ac][ae][oo]PL[B])");
    expect(solveStones(chapter)).toMatchObject({
      goal: "fours",
      result: "wins",
      outcome: "Black makes five in 3 moves",
      keys: ["G8"],
    });
    const solved = withSolution(chapter, stoneSolutionOf(chapter, budget).answer.tree);
    expect(standingAfter(solved, mainLine(solved.root)).outcome().winner).toBe("first");
    expect(faultsOf(solved)).toEqual([]);
    expect(answerTo(solved, "h8")).toEqual({
      mates: false,
      line: ["G8"],
      comment: "Black has no win by continuous fours.",
    });
  });

  it("win in renju by a four that Black may not block", async () => {
    const stones = "AB[fh][gh][hf][hg][cc]AW[dd][ee][ff]PL[W]";
    expect(solveStones(await chapterIn(`(;GM[4]RU[Renju]${stones})`))).toMatchObject({
      result: "wins",
      keys: ["G9"],
      line: ["G9"],
    });
    expect(solveStones(await chapterIn(`(;GM[4]${stones})`)).result).toBe("fails");
  });

  it("play an Othello ending to the last disc", async () => {
    // The first of the French Othello Federation's test endings, whose values are published.
    const chapter = await chapterIn("--XXXXX--OOOXX-O-OOOXXOX-OXOXOXXOXXXOXXX--XOXOXX-XXXOOO--OOOOO-- X");
    expect(solveStones(chapter, budget)).toMatchObject({ goal: "discs", result: "wins", score: 18, keys: ["g8"] });
    const solved = withSolution(chapter, stoneSolutionOf(chapter, budget).answer.tree);
    expect(standingAfter(solved, mainLine(solved.root)).outcome()).toMatchObject({
      winner: "first",
      reason: "41 discs to 23",
    });
    expect(faultsOf(solved)).toEqual([]);
    expect(answerTo(solved, "h1")).toMatchObject({ mates: false, comment: "Black wins by 12." });
  });
});
