import { describe, expect, it } from "vitest";
import { rightMoves } from "../core/puzzle.ts";
import { mainLine } from "../core/tree.ts";
import { read } from "../formats/read.ts";
import { standingAfter } from "../games/referee.ts";
import { LADDER, MORPHY } from "../testing/puzzles.ts";
import { answerTo } from "./answer.ts";
import { checkPuzzle } from "./check.ts";
import { withSolution } from "./merge.ts";
import { solutionOf } from "./solution.ts";
import { pliesAskedFor } from "./task.ts";

const TSUME = "7nl/7k1/6p2/6S1p/9/9/9/9/9 b GS2r2b3g2s3n3l16p 1";
/** The rook checks from afar, and whatever is dropped between is taken. */
const DISTANT = "8k/6Gpp/9/9/9/9/9/9/+R8 b r2b4l 1";
const budget = { seconds: 60, script: "western" };

/** Each line is moves with spaces between. Lines that start alike share their nodes, and `=` marks a move as right. */
async function puzzleOf(position, lines = [], task = "") {
  const [chapter] = (await read(position)).study.chapters;
  const root = { children: [] };
  const known = new Map();
  for (const line of lines) {
    let [node, standing, key] = [root, standingAfter(chapter, []), ""];
    for (const text of line.split(" ")) {
      const move = standing.read(text.replace(/^=/, ""));
      key += ` ${text}`;
      if (!known.has(key)) {
        known.set(key, { move, ...(text.startsWith("=") && { verdict: "right" }), children: [] });
        node.children.push(known.get(key));
      }
      [node, standing] = [known.get(key), standing.after(move)];
    }
  }
  return { ...chapter, root, puzzle: { solver: "first", task } };
}

const spelled = (chapter, steps) =>
  steps.map(({ move }, index) => standingAfter(chapter, steps.slice(0, index)).write(move, "western")).join(" ");

const findingsOf = (chapter) => checkPuzzle(chapter, budget).findings.map(({ kind, text }) => `${kind}: ${text}`);

describe("the task", () => {
  it.each([
    [MORPHY, "White to play and mate in two.", 3],
    [MORPHY, "#3", 5],
    [MORPHY, "Mate in 5 plies", 5],
    [TSUME, "Mate in 5", 5],
    [TSUME, "７手詰", 7],
    [MORPHY, "Win the bishop in two", undefined],
  ])("of %s, %s, asks for %s plies", async (position, task, plies) => {
    expect(pliesAskedFor(await puzzleOf(position, [], task))).toBe(plies);
  });
});

describe("Solve", () => {
  it("writes one variation for each answer, and leaves nothing for Check to find", async () => {
    const chapter = await puzzleOf(MORPHY);
    const { tree, ...facts } = structuredClone(solutionOf(structuredClone(chapter), budget));
    expect(facts).toEqual({ mate: true, plies: 3, shortest: true, complete: true });
    const [key] = tree.children;
    const lines = key.children.map((defence) => spelled(chapter, [key, defence, ...mainLine(defence)]));
    expect(lines.sort()).toEqual([expect.stringMatching(/^Ra6 B\w+ Rxa7#$/), "Ra6 bxa6 b7#"]);
    expect(findingsOf(withSolution(chapter, tree))).toEqual([]);
  });

  it("keeps the author's notes and tries, and changes nothing the second time", async () => {
    const chapter = await puzzleOf(MORPHY, ["Rxa7+ Bxa7", "Ra6 Bh2"]);
    chapter.root.children[1].comment = "Zugzwang.";
    const once = withSolution(chapter, solutionOf(chapter, budget).tree);
    expect(rightMoves(once.root)).toMatchObject([{ comment: "Zugzwang." }]);
    expect(spelled(once, mainLine(once.root))).toBe("Ra6 Bh2 Rxa7#");
    expect(once.root.children[1]).toBe(chapter.root.children[0]);
    expect(withSolution(once, solutionOf(once, budget).tree)).toEqual(once);
  });

  it("prefers the author's key among equals", async () => {
    for (const key of ["Ra7", "Rb7"]) {
      const chapter = await puzzleOf(LADDER, [key]);
      expect(spelled(chapter, solutionOf(chapter, budget).tree.children)).toBe(key);
    }
  });

  it("starts after the opponent's opening move", async () => {
    const chapter = await puzzleOf("k1K5/ppb5/1P6/8/8/8/8/R7 b - - 0 1", ["Bb8"]);
    const solved = withSolution(chapter, solutionOf(chapter, budget).tree);
    expect(spelled(solved, mainLine(solved.root))).toMatch(/^Bb8 Ra6 .*#$/);
    expect(findingsOf(solved)).toEqual([]);
  });

  it("tells no mate from no time", async () => {
    const chapter = await puzzleOf("rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1");
    expect(solutionOf(chapter, { maxPlies: 3 }).mate).toBe(false);
    expect(solutionOf(chapter, { seconds: 0.01 }).mate).toBeNull();
    expect(checkPuzzle(chapter, { seconds: 0.01 }).findings).toMatchObject([{ kind: "out of time" }]);
  });
});

describe("Check", () => {
  it.each([
    [MORPHY, ["Rxa7+"], "Mate in 1", ["no mate: There is no mate in 1: Rxa7+ is met by Bxa7."]],
    [MORPHY, ["Ra5"], "Mate in 2", [expect.stringMatching(/^no mate: This is no mate in 2: Ra5 is met by/)]],
    [MORPHY, [], "Mate in 3", ["shorter mate: The task says mate in 3, but there is a mate in 2."]],
    [MORPHY, ["Ra6 Bh2 Rxa7#"], "", ["missed defence: The answer misses the defence bxa6, which is met by b7#."]],
    [
      MORPHY,
      ["Ra6 Bh2 Rxa7#", "Ra6 bxa6"],
      "",
      ["unfinished line: The line stops before the mate; it goes on with b7#."],
    ],
    [LADDER, ["Ra7 Kg8 Rb8#"], "", ["second key: Rb7 mates as fast as Ra7."]],
    [LADDER, ["Ra7 Kg8 Rb8#", "=Rb7 Kg8 Ra8#"], "", []],
    [
      LADDER,
      ["Kb1 Kg8 Ra7 Kh8 Rb8#"],
      "",
      expect.arrayContaining([expect.stringMatching(/^shorter mate: R.7 is a mate in 2, which is quicker than Kb1/)]),
    ],
    ["8/k1P5/2K5/8/8/8/8/8 w - - 0 1", ["c8=Q"], "", ["no mate: This is no mate in 2: c8=Q stalemates."]],
    ["8k/9/8P/9/9/9/9/9/9 b GN 1", ["G*1b"], "", ["pieces left: The mate leaves a knight in hand."]],
    ["8k/9/8P/9/9/9/9/9/9 b G2P 1", [], "", ["pieces left: The mate leaves 2 pawns in hand."]],
  ])("of %s with %j and the task %j", async (position, lines, task, expected) => {
    expect(findingsOf(await puzzleOf(position, lines, task))).toEqual(expected);
  });

  it("takes no length from a line in which the solver is the one to be mated", async () => {
    const chapter = await puzzleOf("7k/8/R7/1R6/8/8/3r2PP/7K w - - 0 1", ["Rb4 Rd1#"]);
    expect(checkPuzzle(chapter, { ...budget, maxPlies: 3 }).findings.map(({ text }) => text)).toEqual([
      expect.stringMatching(/^There is no mate in 2: Rb4 is met by /),
    ]);
  });

  it("shows a second way where it arises, with its moves", async () => {
    const dual = await puzzleOf("7k/8/8/6K1/8/8/8/RR6 w - - 0 1", ["Kg6 Kg8 Ra8#"]);
    const found = checkPuzzle(dual, budget).findings.find(({ kind }) => kind === "second way");
    expect(found).toMatchObject({ path: [0, 0], isFault: false });
    expect(spelled(dual, [...mainLine(dual.root).slice(0, 2), { move: found.moves[0] }])).toBe("Kg6 Kg8 Rb8#");
  });

  it("names a futile interposition, and does not count it", async () => {
    for (const line of ["=+R-9a", "+R-9a B*5a +Rx5a"]) {
      const { plies, findings } = checkPuzzle(await puzzleOf(DISTANT, [line]), budget);
      expect(plies).toBe(1);
      expect(findings.map(({ kind }) => kind)).toEqual(["futile interposition"]);
    }
  });
});

describe("a pupil's move", () => {
  const answer = async (position, text, plies) => {
    const chapter = await puzzleOf(position);
    const move = standingAfter(chapter, []).read(text);
    const { mates, line } = answerTo(chapter, [], move, plies, budget);
    return [
      mates,
      spelled(
        chapter,
        [move, ...line].map((each) => ({ move: each })),
      ),
    ];
  };

  it("is accepted if it mates as fast, and otherwise refuted", async () => {
    expect(await answer(LADDER, "Rb7", 3)).toEqual([true, "Rb7 Kg8 Ra8#"]);
    expect(await answer(MORPHY, "Rxa7+", 3)).toEqual([false, "Rxa7+ Bxa7"]);
    expect((await answer(LADDER, "Kb1", 3))[0]).toBe(false);
    expect((await answer(LADDER, "Kb1", 5))[0]).toBe(true);
  });

  it("has to be a check in shogi", async () => {
    expect(await answer(TSUME, "G*4b", 5)).toEqual([false, "G*4b"]);
  });
});
