import { describe, expect, test } from "vitest";
import { parseFeen } from "../../core/feen-read.ts";
import { mainLine, nodesAlong } from "../../core/tree.ts";
import { read } from "../../formats/read.ts";
import { write } from "../../formats/write.ts";
import { gameNamed, startOf } from "../../games/lookup.ts";
import { standingAfter } from "../../games/referee.ts";
import { OF_SCHOLAR, opinionated, SCHOLAR } from "../../testing/opinions.ts";
import { chessPuzzle } from "../../testing/puzzles.ts";
import { EngineFault } from "../engine.ts";
import { bestFirst } from "../reports.ts";
import { winningChances } from "./chances.ts";
import { evaluationOf, evaluationText, withEvaluation } from "./evaluations.ts";
import { pathOfReview, reviewGame, withReview } from "./game.ts";
import { graphOf, mistakesIn } from "./graph.ts";
import { puzzlesFromMistakes } from "./mistakes.ts";
import { opinionOfPuzzle } from "./opinion.ts";

const effort = { seconds: 1 };
const writtenIn = (chapter) => (path, move) => standingAfter(chapter, nodesAlong(chapter.root, path)).write(move);
const opinionBy = (engine, chapter) => opinionOfPuzzle(engine, chapter, { ...effort, write: writtenIn(chapter) });
const [chess, shogi, go] = ["Chess", "Shogi", "Go"].map((name) => startOf(gameNamed(name)));
const chapterIn = async (text) => (await read(text)).study.chapters[0];

async function movetextOf(chapter) {
  const { output: text } = await write({ title: "", chapters: [chapter] }, "pgn");
  return text.slice(text.indexOf("\n\n")).replace(/\s+/g, " ").trim();
}

async function reviewed(chapter, engine) {
  const review = await reviewGame(engine, chapter, effort);
  return { ...chapter, root: withReview(chapter.root, pathOfReview(chapter.root, review), review) };
}

const withoutEvaluations = (text) => text.replace(/\{\[%eval [^\]]*\]\} |\[%eval [^\]]*\] /g, "");

describe("scores", () => {
  test("a lead is worth less in shogi than in chess, and on a large go board than on a small one", () => {
    expect(winningChances({ cp: 300 }, chess)).toBeCloseTo(0.751, 3);
    expect(winningChances({ cp: 300 }, shogi)).toBeCloseTo(0.622, 3);
    expect(winningChances({ points: 5 }, go)).toBeLessThan(winningChances({ points: 5 }, { ...go, shape: [9, 9] }));
    expect(winningChances({ points: 5, winRate: 0.9 }, go)).toBe(0.9);
    expect([3, -3, 0].map((mate) => winningChances({ mate }, chess))).toEqual([1, 0, 0]);
  });

  test.each([
    [{ cp: 31 }, chess, "+0.31"],
    [{ mate: -2 }, chess, "#-2"],
    [{ cp: -310 }, shogi, "-310"],
    [{ mate: 3 }, shogi, "#5"],
    [{ mate: -3 }, shogi, "#-6"],
    [{ points: -4.5, winRate: 0.2 }, go, "W+4.5"],
    [{ winRate: 0.62 }, go, "B 62%"],
  ])("%j is shown as its game's players write it, and is stored without loss", (score, position, text) => {
    expect(evaluationText(score, position)).toBe(text);
    expect(evaluationOf(withEvaluation(withEvaluation({}, { points: 1 }), score))).toEqual(score);
  });

  test("lines are ranked by score, with the quickest mate first and the quickest loss last", () => {
    const ranked = [{ mate: 1 }, { mate: 4 }, { cp: 900 }, { cp: -5 }, { mate: -6 }, { mate: -2 }].map((score) => ({
      score,
    }));
    expect(bestFirst(ranked.toReversed())).toEqual(ranked);
    const visited = [{ winRate: 0.5 }, { winRate: 0.7 }].map((score) => ({ score }));
    expect(bestFirst(visited)).toEqual(visited);
  });

  test("the graph reads other programs' evaluations, and passes over those that it cannot", async () => {
    const pgn = "1. e4 {[%eval 0.3,24]} e5 {[%eval soon]} 2. f4? {[%eval #-4] [%clk 0:01:00]} d5 *";
    const graph = graphOf(await chapterIn(pgn));
    expect(graph.map(({ score }) => score)).toEqual([undefined, { cp: 30 }, undefined, { mate: -4 }, undefined]);
    expect([graph.at(-1).chances, mistakesIn(graph)]).toEqual([0, [3]]);
    const sgf = await chapterIn("(;GM[1]SZ[9];B[ee]SBKV[61.5];W[cc]V[-2])");
    expect(graphOf(sgf).map(({ score }) => score)).toEqual([undefined, { winRate: 0.615 }, { points: -2 }]);
    expect(graphOf(await chapterIn("1. e4 {[%eval 0.3]} e5 *"))).toEqual([]);
  });
});

describe("a review", () => {
  test("writes evaluations for White, glyphs and better lines, and never asks about the mate", async () => {
    const engine = opinionated(OF_SCHOLAR);
    const text = await movetextOf(await reviewed(await chapterIn(SCHOLAR), engine));
    expect(text).toContain(
      "2. Qh5 $6 {[%eval -0.30] Hopeful} (2. Nf3 Nc6 {Engine's line, instead of the dubious move})",
    );
    expect(text).toContain(
      "3... Nf6 $4 {[%eval #1]} (3... g6 4. Qf3 {Engine's line, instead of the blunder}) 4. Qxf7#",
    );
    expect(engine.asked).toHaveLength(7);
  });

  test("keeps the user's glyphs and variations, and a second one adds nothing", async () => {
    const chapter = await chapterIn("1. e4 e5 2. Qh5!? (2. Nf3 d6) Nc6 3. Bc4 Nf6 $18 {[%clk 0:01:00]} 4. Qxf7#");
    const once = await reviewed(chapter, opinionated(OF_SCHOLAR));
    const text = withoutEvaluations(await movetextOf(once));
    expect(text).toContain("2. Qh5 $5 (2. Nf3 d6) 2... Nc6");
    expect(text).toContain("Nf6 $4 $18 {[%clk 0:01:00]}");
    expect(await reviewed(once, opinionated(OF_SCHOLAR))).toEqual(once);
  });

  test("replaces an earlier review's glyphs, but not those that the user has changed", async () => {
    const glyphsBy = async (chapter, opinions) =>
      mainLine((await reviewed(chapter, opinionated(opinions))).root).map(({ glyphs }) => glyphs);
    const weak = { "": [[{ cp: 0 }, "d4"]], e4: [[{ cp: 300 }, "c5"]], "e4 e5": [[{ cp: 0 }, "d4"]] };
    const strong = { ...weak, e4: [[{ cp: 30 }, "c5"]], "e4 e5": [[{ cp: 40 }, "d4"]] };
    const game = await chapterIn("1. e4 e5 $14 *");
    expect(await glyphsBy(game, weak)).toEqual([[4], [4, 14]]);
    const once = await reviewed(game, opinionated(weak));
    expect(await glyphsBy(once, strong)).toEqual([undefined, [6, 14]]);
    const changed = await chapterIn((await movetextOf(once)).replace("e4 $4", "e4 $2"));
    expect(await glyphsBy(changed, strong)).toEqual([[2], [6, 14]]);
  });

  describe("a second time", () => {
    const hasty = { "": [[{ cp: 0 }, "d4 d5"]], e4: [[{ cp: 300 }, "c5"]] };
    const content = { "": [[{ cp: 0 }, "e4"]] };
    const textBy = async (opinions, pgn) =>
      withoutEvaluations(await movetextOf(await reviewed(await chapterIn(pgn), opinionated(opinions))));
    const ONCE = "1. e4 $4 (1. d4 d5 {Engine's line, instead of the blunder}) *";

    test("replaces the first one's line and glyph, or takes them out", async () => {
      expect(await textBy(hasty, "1. e4 *")).toBe(ONCE);
      expect(await textBy({ "": [[{ cp: 0 }, "c4"]], e4: [[{ cp: 70 }, "c5"]] }, ONCE)).toBe(
        "1. e4 $6 (1. c4 {Engine's line, instead of the dubious move}) *",
      );
      expect(await textBy(content, ONCE)).toBe("1. e4 *");
    });

    test.each([
      ["lengthened", "})", "} 2. c4)"],
      ["cut short", / d5 \{.*\}/, ""],
      ["annotated", "1. d4 d5", "1. d4 $1 d5"],
      ["commented on", "blunder}", "blunder. Solid}"],
      ["branched from", "})", "} (1... Nf6))"],
    ])("keeps a line that the user has %s", async (_, from, to) => {
      const edited = ONCE.replace(from, to);
      expect(await textBy(content, edited)).toBe(await movetextOf(await chapterIn(edited)));
    });

    test("keeps a glyph and a bare variation of the user's, though the first one agreed with the glyph", async () => {
      const once = await movetextOf(await reviewed(await chapterIn("1. e4?? (1. c4) *"), opinionated(hasty)));
      expect(withoutEvaluations(once)).toBe("1. e4 $4 (1. c4) (1. d4 d5 {Engine's line}) *");
      expect(await textBy(content, once)).toBe("1. e4 $4 (1. c4) *");
    });

    test("takes out its glyph where the better line was the user's", async () => {
      const once = await textBy(hasty, "1. e4 (1. d4) *");
      expect(once).toBe("1. e4 $4 {A blunder, says the engine} (1. d4) *");
      expect([await textBy(hasty, once), await textBy(content, once)]).toEqual([once, "1. e4 (1. d4) *"]);
    });

    test("takes out the line of an engine that only estimates, and its glyph", async () => {
      const opinions = { "": [[{ points: 0 }, "E5"]], E5: [[{ points: -12 }, "C3"]], A9: [[{ points: 0 }, "E5"]] };
      const once = await reviewed(await chapterIn("(;GM[1]SZ[9];B[aa])"), opinionated(opinions, { depth: null }));
      const twice = await reviewed(once, opinionated({ "": [[{ points: 0 }, "A9"]] }));
      expect([once, twice].map(({ root }) => root.children.map(({ glyphs }) => glyphs))).toEqual([
        [[4], undefined],
        [undefined],
      ]);
    });
  });

  test("does not fault the engine's own move, nor the loss of a pawn in a won game", async () => {
    const opinions = { "": [[{ cp: 0 }, "e4"]], e4: [[{ cp: 1000 }, "c5"]], "e4 e5": [[{ cp: -900 }, "d4"]] };
    const { root } = await reviewed(await chapterIn("1. e4 e5 *"), opinionated(opinions));
    expect(mainLine(root).map(({ glyphs }) => glyphs)).toEqual([undefined, undefined]);
  });

  test("takes a stalemate for the draw that it is", async () => {
    const chapter = await chapterIn('[FEN "7k/8/6K1/8/8/8/8/5Q2 w - - 0 1"]\n\n1. Qf7 *');
    const { root } = await reviewed(chapter, opinionated({ "": [[{ mate: 1 }, "Qf8#"]] }));
    expect(root.children[0].glyphs).toEqual([4]);
  });

  test("compares an estimate after the move with one after the engine's", async () => {
    const opinions = {
      "": [[{ points: 0 }, "E5"]],
      E5: [[{ points: -12 }, "C3"]],
      A9: [[{ points: -1 }, "E5"]],
      "A9 E5": [[{ points: -11 }, "C3"]],
    };
    const { root } = await reviewed(await chapterIn("(;GM[1]SZ[9];B[aa])"), opinionated(opinions, { depth: null }));
    expect(root.children[0]).toMatchObject({ glyphs: [4], extras: [["SGF", "V", ["1.0"]]] });
  });

  test("goes on from where an engine failed", async () => {
    const [chapter, lines] = [await chapterIn(SCHOLAR), new Map()];
    const failing = opinionated({ ...OF_SCHOLAR, e4: new EngineFault("died", "Oracle crashed") });
    await expect(reviewGame(failing, chapter, effort, lines)).rejects.toThrow("Oracle crashed");
    const engine = opinionated(OF_SCHOLAR);
    await reviewGame(engine, chapter, effort, lines);
    expect(engine.asked).toEqual(["e4", ""]);
  });

  test("says so if the engine has no scores, or the game is impossible", async () => {
    const chapter = await chapterIn("1. e4 *");
    const mute = opinionated({ e4: [[undefined, "e5"]] }, { depth: null });
    await expect(reviewGame(mute, chapter, effort)).rejects.toThrow("Oracle gives no scores");
    const kingless = { ...chapter, start: parseFeen("8/8/8/8/8/8/4P3/4K^3 / C/c") };
    await expect(reviewGame(mute, kingless, effort)).rejects.toThrow("impossible. Black has no king");
  });
});

describe("a puzzle from a mistake", () => {
  const puzzlesBy = async (opinions) =>
    puzzlesFromMistakes(opinionated({ ...OF_SCHOLAR, ...opinions }), await chapterIn(SCHOLAR), [6], effort);
  const before = "e4 e5 Qh5 Nc6 Bc4";

  test("accepts every move that would have done, and refutes the one played", async () => {
    const [{ depth, task, root }] = await puzzlesBy({});
    expect([depth, task]).toEqual([5, "Find the best move"]);
    expect(root.children.map(({ verdict, children }) => [verdict, children.length])).toEqual([
      ["right", 0],
      ["right", 0],
      ["wrong", 1],
    ]);
  });

  test("asks for the punishment where many moves would have done", async () => {
    const many = ["g6", "Qe7", "Qf6", "Nh6"].map((move) => [{ cp: 0 }, move]);
    expect(await puzzlesBy({ [before]: many })).toMatchObject([
      { depth: 6, task: "Mate in 1", root: { children: [{}] } },
    ]);
  });

  test.each([
    ["a move lies between the right and the wrong ones", [{ cp: 30 }, { cp: -10 }, { cp: -40 }]],
    ["a slower win stands beside a long mate", [{ mate: 6 }, { cp: 1500 }, { cp: 0 }]],
  ])("does not ask for the best move where %s", async (_, scores) => {
    const lines = ["g6", "Qe7", "Qf6"].map((move, index) => [scores[index], move]);
    expect(await puzzlesBy({ [before]: lines })).toMatchObject([{ depth: 6 }]);
  });

  test("does not ask for a best move that a second search has doubts about", async () => {
    const searches = ["g6", "Qe7"].map((move) => [
      [{ cp: 30 }, move],
      [{ cp: -150 }, "d5"],
    ]);
    const opinions = Object.defineProperty({ ...OF_SCHOLAR }, before, { get: () => searches.shift() });
    expect(await puzzlesFromMistakes(opinionated(opinions), await chapterIn(SCHOLAR), [6], effort)).toMatchObject([
      { depth: 6 },
    ]);
  });

  test("passes Check, though that finds each move 4 points better or worse", async () => {
    const [{ root }] = await puzzlesBy({});
    const puzzle = {
      ...(await chapterIn('[FEN "r1bqkbnr/pppp1ppp/2n5/4p2Q/2B1P3/8/PPPP1PPP/RNB1K1NR b KQkq - 3 3"]\n\n*')),
      root,
    };
    const lines = [
      [{ cp: 30 }, "g6"],
      [{ cp: -34 }, "Qe7"],
      [{ cp: -106 }, "d5"],
    ];
    expect(await opinionBy(opinionated({ "": lines }), puzzle)).toEqual({ findings: [], sawRivals: true });
  });

  test("answers the game's move with one reply, and says whose each is", async () => {
    const [{ root }] = await puzzlesBy({ [`${before} Nf6`]: [[{ cp: 900 }, "Bxf7+ Ke7 Qh4"]] });
    const played = root.children.at(-1);
    expect([played.comment, mainLine(played).length]).toEqual([
      "Nf6 was played in the game. The engine answers Bxf7+.",
      1,
    ]);
  });

  test("is not made if the engine likes the move", async () => {
    expect(await puzzlesBy({ [before]: [[{ cp: 0 }, "Nf6"]] })).toEqual([]);
  });
});

describe("an opinion of a puzzle", () => {
  const FORK = "q3k3/7p/8/3N4/8/8/7P/4K3 w - - 0 1";
  const line = (cp, moves) => [{ cp }, moves];
  const opinionOf = async (moves, opinions) => opinionBy(opinionated(opinions), await chessPuzzle(FORK, moves));
  const findingsOf = async (...given) =>
    (await opinionOf(...given)).findings.map(({ kind, isFault, path, text }) => [kind, isFault, path, text]);

  test.each([
    [-500, []],
    [350, [["second key", false, [], "Nf6+ (+3.50) does nearly as well as Nc7+ (+5.00)."]]],
    [480, [["second key", true, [], "Nf6+ (+4.80) does as well as Nc7+ (+5.00)."]]],
    [1200, [["better move", true, [], "Nf6+ (+12.00) is better than Nc7+ (+5.00)."]]],
  ])("weighs another move of %i centipawns, though it is marked wrong", async (cp, findings) => {
    expect(await findingsOf("1. Nc7+ (1. Nf6+)", { "": [line(500, "Nc7+"), line(cp, "Nf6+")] })).toEqual(findings);
  });

  test("looks at later moves of right lines only", async () => {
    const opinions = { "": [line(500, "Nc7+"), line(0, "h4")], "Nc7+ Kd7": [line(500, "Nxa8"), line(500, "h4")] };
    expect(await findingsOf("1. Nc7+ (1. h4 Kd7 2. h5) Kd7 2. Nxa8", opinions)).toEqual([
      ["second way", true, [0, 0], "h4 (+5.00) does as well as Nxa8 (+5.00)."],
    ]);
  });

  test.each([
    ["1. Nc7+", "Nf6+ Ke7 Nxh7 Kd7 h4", 1],
    ["1. Nc7+ Kd7 2. Nxa8", "Nf6+ Ke7 Nxh7 Kd7 h4", 3],
    ["1. Nc7+ Kd7 2. Nxa8 Kc8", "Nf6+ Ke7 Nxh7 Kd7 h4", 3],
    ["1. Nc7+ Kd7 2. Nxa8", "Nf6+ Ke7", 1],
  ])("beside %s, cuts the solution %s to %i plies", async (moves, other, plies) => {
    const { findings } = await opinionOf(moves, { "": [line(500, "Nc7+"), line(500, other)] });
    expect(findings.find(({ kind }) => kind === "second key").moves).toHaveLength(plies);
  });

  test("searches a right move that the engine does not list", async () => {
    const opinions = { "": [line(500, "Nc7+"), line(-900, "h3")], h4: [line(900, "Qxd5")] };
    expect(await findingsOf("1. Nc7+ (1. h4 {[%verdict right]})", opinions)).toEqual([
      ["failing move", true, [], "h4 (-9.00) is marked right, but Nc7+ (+5.00) is better."],
    ]);
  });

  test("knows when the engine named no other move", async () => {
    expect(await opinionOf("1. Nc7+", { "": [line(500, "Nc7+")] })).toEqual({ findings: [], sawRivals: false });
  });
});
