import sgf from "@sabaki/sgf";
import { parseComment, parsePgn } from "chessops/pgn";
import { importCSA, importKIF } from "tsshogi";
import { describe, expect, it } from "vitest";
import { headerOf } from "../../../core/study.ts";
import { read } from "../../../formats/read.ts";
import { write } from "../../../formats/write.ts";
import { CHESS, played, SHOGI } from "../../../testing/match.ts";
import { EngineFault } from "../../engine.ts";
import { recordOf } from "./record.ts";

const FISCHER = { time: { main: 90, increment: 2, byoyomi: 0, grace: 0 } };
const BYOYOMI = { time: { main: 60, increment: 0, byoyomi: 10, grace: 0 } };
const DEATH = new EngineFault("died", "Bob ended");

/** The file, which must have lost nothing of the record. */
async function fileOf(format, ...game) {
  const { output, notes } = await write({ title: "", chapters: [recordOf(await played(...game), 3, format)] }, format);
  expect(notes).toEqual([]);
  return output;
}

const resultIn = async (text) => headerOf((await read(text)).study.chapters[0], "Result");

describe("PGN, as chessops reads it", () => {
  it("has White's scores, the times and the ending", async () => {
    const script = [
      { move: "e5", score: { cp: 45 }, depth: 12, seconds: 61.25 },
      { move: "g4", score: { mate: -1 }, seconds: 0.004 },
      { move: "Qh4", score: { mate: 1 }, seconds: 1 },
    ];
    const [{ headers, moves }] = parsePgn(await fileOf("pgn", "1. f3 *", script, FISCHER));
    expect(Object.fromEntries(headers)).toMatchObject({
      White: "Ann",
      Black: "Bob",
      Round: "3",
      Result: "0-1",
      TimeControl: "90+2",
      Termination: "normal",
    });
    expect([...moves.mainline()].map(({ comments }) => comments && parseComment(comments[0]))).toMatchObject([
      undefined,
      { evaluation: { pawns: -0.45, depth: 12 }, emt: 61.25, clock: 30.75 },
      { evaluation: { mate: -1 }, emt: 0.004, clock: 91.996 },
      { evaluation: undefined, text: "Black wins: checkmate." },
    ]);
  });

  it.each([
    [[DEATH], "0-1", "abandoned"],
    [["e4", { move: "e5", seconds: 9 }], "1-0", "time forfeit"],
    [["e4", "win"], "1-0", "rules infraction"],
    [["e4", "e5"], "1/2-1/2", "adjudication"],
  ])("says how the game ended: %j", async (script, Result, Termination) => {
    const [{ headers }] = parsePgn(await fileOf("pgn", CHESS, script, { maxPlies: 2 }));
    expect(Object.fromEntries(headers)).toMatchObject({ Result, Termination, TimeControl: "1/move" });
  });
});

describe("CSA and KIF, as tsshogi reads them", () => {
  const script = [
    { move: "7g7f", score: { cp: 40 }, depth: 9, seconds: 1.5 },
    { move: "3c3d", score: { mate: 4 }, seconds: 61.75 },
    "2g2f",
    "resign",
  ];
  const movesOf = ({ moves }) => moves.slice(1, 3).map(({ elapsedMs, comment }) => [elapsedMs, comment.trim()]);

  it("has sente's scores and the times in CSA", async () => {
    const record = importCSA(await fileOf("csa", SHOGI, script, BYOYOMI));
    const headers = ["blackName", "whiteName", "timeLimit", "maxMoves"];
    expect(headers.map((name) => record.metadata.getStandardMetadata(name))).toEqual(["Ann", "Bob", "60+10+0", "100"]);
    expect(movesOf(record)).toEqual([
      [1500, "* 40"],
      [61_750, "* -30000"],
    ]);
  });

  it("has them in KIF", async () => {
    const record = importKIF(await fileOf("kif", SHOGI, script, BYOYOMI));
    const headers = ["blackName", "whiteName", "timeLimit", "byoyomi"];
    expect(headers.map((name) => record.metadata.getStandardMetadata(name))).toEqual(["Ann", "Bob", "1分", "10秒"]);
    expect(movesOf(record)).toEqual([
      [1000, "*対局 時間 00:01.5 深さ 9 評価値 40"],
      [61_000, "*対局 時間 01:01.7 評価値 -30000"],
    ]);
  });

  const thrice = (moves) => [...moves, ...moves, ...moves];
  it.each([
    ["resign", "resign", "0-1", SHOGI, ["resign"]],
    ["timeout", "timeout", "1-0", SHOGI, ["7g7f", { move: "3c3d", seconds: 9 }]],
    ["foulLose", "foulLose", "1-0", SHOGI, ["7g7f", DEATH]],
    ["maxMoves", "impass", "1/2-1/2", SHOGI, ["7g7f", "3c3d", ...thrice(["2h3h", "8b7b", "3h2h", "7b8b"])]],
    ["repetitionDraw", "repetitionDraw", "1/2-1/2", SHOGI, thrice(["2h3h", "8b7b", "3h2h", "7b8b"])],
    ["mate", "mate", "1-0", "4k4/9/4P4/9/9/9/9/9/K8 b G 1", ["G*5b"]],
    ["foulLose", "foulLose", "0-1", "8k/9/9/9/7R1/9/9/9/K8 b - 1", thrice(["2e1e", "1a2a", "1e2e", "2a1a"])],
    ["enteringOfKing", "enteringOfKing", "1-0", "K+R+B+R+BGGGG/SS7/9/9/9/9/9/9/8k w 2P 1", ["1i2i"]],
  ])("ends with %s in CSA and %s in KIF", async (inCsa, inKif, result, start, moves) => {
    const [csa, kif] = await Promise.all(
      ["csa", "kif"].map((format) => fileOf(format, start, moves, { maxPlies: 13 })),
    );
    expect([importCSA(csa), importKIF(kif)].map((record) => record.moves.at(-1).move.type)).toEqual([inCsa, inKif]);
    expect([await resultIn(csa), await resultIn(kif)]).toEqual([result, result]);
  });

  // tsshogi 2.2 takes the sign of %+ILLEGAL_ACTION for the winner's. In CSA's specification it is the loser's.
  it("blames perpetual check on the side that gave the last check", async () => {
    const game = ["8k/9/9/9/8R/9/9/9/K8 w - 1", thrice(["1a2a", "1e2e", "2a1a", "2e1e"])];
    expect(await fileOf("csa", ...game)).toMatch(/^%\+ILLEGAL_ACTION$/m);
    expect(importKIF(await fileOf("kif", ...game)).moves.at(-1).move.type).toBe("foulWin");
  });
});

describe("SGF, as Sabaki reads it", () => {
  function nodesOf(text) {
    const nodes = [];
    for (let [node] = sgf.parse(text); node; [node] = node.children) nodes.push(node.data);
    return nodes;
  }

  it("has Black's scores, the time left and the count", async () => {
    const script = [{ move: "pass", score: { points: 2, winRate: 0.75 }, seconds: 1.5 }, "pass"];
    const nodes = nodesOf(await fileOf("sgf", "(;GM[1]SZ[5]AB[ca:ce]AW[da:de]PL[W])", script, BYOYOMI));
    expect(nodes).toMatchObject([
      {
        PB: ["Ann"],
        PW: ["Bob"],
        RO: ["3"],
        RE: ["W+2.5"],
        KM: ["7.5"],
        RU: ["Chinese"],
        TM: ["60"],
        OT: ["1x10 byo-yomi"],
      },
      { W: [""], WL: ["58.5"], V: ["-2.0"], SBKV: ["25.00"] },
      { BL: ["60"], TB: { length: 10 }, TW: { length: 5 }, C: ["White wins: 17.5 points to 15, by area."] },
    ]);
  });

  it("gives the lead in discs in Othello", async () => {
    const wipeOut = "e6 f4 e3 f6 g5 d6 e7 f5 c5".split(" ");
    expect(nodesOf(await fileOf("sgf", "(;GM[2]SZ[8])", wipeOut))[0].RE).toEqual(["B+13"]);
  });

  it.each([
    [["resign"], "W+R"],
    [["E5", DEATH], "B+F"],
    [[{ move: "E5", seconds: 9 }], "W+T"],
    [["E5", "C3"], "0"],
  ])("says how the game ended: %j", async (script, result) => {
    expect(nodesOf(await fileOf("sgf", "(;GM[1]SZ[9])", script, { maxPlies: 2 }))[0].RE).toEqual([result]);
  });
});

it("gives a native file what the game's usual format would have", async () => {
  const native = await fileOf("tabiya", SHOGI, [{ move: "7g7f", score: { cp: 40 }, seconds: 0.5 }, "resign"]);
  expect((await write((await read(native)).study, "csa")).output).toMatch(/\+7776FU\nT0\.5\n'\*\* 40\n.*\n%TORYO\n$/);
});
