import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { parsePgn } from "chessops/pgn";
import { importCSA, importKIF } from "tsshogi";
import { describe, expect, it } from "vitest";
import { headerOf } from "../core/study.ts";
import { mainLine } from "../core/tree.ts";
import { read } from "../formats/read.ts";
import { builtCommand, folderWith } from "../testing/cli.ts";
import { installed } from "../testing/engines.ts";
import { scripted } from "../testing/scripted.ts";

const { run, start } = builtCommand();
const [stockfish, fairy, gnugo] = ["stockfish", "fairy-stockfish", "gnugo"].map(installed);

/** The grace keeps a busy machine from deciding a game. */
const call = (a, b, flags) => ["match", "--engine", a, "--engine", b, "--grace", "60", ...flags.split(" ")];

async function match(a, b, flags, files) {
  const cwd = folderWith(files);
  const file = (name) => readFileSync(join(cwd, name), "utf8");
  return { ...(await run(call(a, b, flags), { cwd })), file, files: readdirSync(cwd) };
}

const chaptersIn = async (text) => (await read(text)).study.chapters;

describe("real engines", () => {
  it.skipIf(!stockfish || !fairy)("play chess from openings, on a clock", async () => {
    const openings = "k7/8/1K6/8/8/8/8/7R w - - id mate;\nk7/8/8/8/8/8/P7/K7 w - - id pawn;\n";
    const flags = "--openings o.epd --time 0.5 --increment 0.01 --max-plies 4 --option Hash=1 -o g.pgn --json";
    const { status, stdout, stderr, file } = await match(stockfish, fairy, flags, { "o.epd": openings });
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { wins: 1, losses: 1, draws: 2, elo: 0, los: 50 }]);
    expect(stderr).toMatch(
      /^Game 2 of 4: Fairy-Stockfish.* 1-0 Stockfish.*White wins: checkmate\. A has \+1 -1 =0\.$/m,
    );
    const games = parsePgn(file("g.pgn")).map(({ headers }) => `${headers.get("White")[0]} ${headers.get("Opening")}`);
    expect(games).toEqual(["S mate", "F mate", "S pawn", "F pawn"]);
    expect(file("g.pgn")).toMatch(/\[%eval -?\d+\.\d\d,\d+\] \[%emt [\d:.]+\] \[%clk [\d:.]+\]/);
  });

  it.skipIf(!fairy)("play shogi, into one CSA file or a KIF file for each game", async () => {
    const flags = "--game shogi --byoyomi 0.02 --max-plies 4";
    const csa = (await match(fairy, fairy, `${flags} -o g.csa`)).file("g.csa");
    expect(csa.match(/^V.*|^\/$/gm)).toEqual(["V3.0", "/"]);
    expect(importCSA(csa.split("/\n")[1]).moves.at(-1).move.type).toBe("maxMoves");
    expect((await chaptersIn(csa)).map((game) => headerOf(game, "First").slice(-3))).toEqual(["(A)", "(B)"]);
    const { files, file } = await match(fairy, fairy, `${flags} -o g.kif`);
    expect(files.map((name) => [name, importKIF(file(name)).length])).toEqual([
      ["g-1.kif", 5],
      ["g-2.kif", 5],
    ]);
  });

  it.skipIf(!gnugo)("play go to the count", async () => {
    const command = `${gnugo} --mode gtp --level 1 --seed 1 --never-resign`;
    const games = await chaptersIn(
      (await match(command, command, "--game go --size 7 --komi 0.5 -o g.sgf")).file("g.sgf"),
    );
    const counted = expect.stringMatching(/^[BW]\+\d+\.5$/);
    expect(games.map((game) => headerOf(game, "Result"))).toEqual([counted, counted]);
  });

  it("play a user's own game", async () => {
    const files = {
      "v.ini": "[leapers:chess]\ncustomPiece1 = z:Z\nstartFen = 1z2k3/pppppppp/8/8/8/8/PPPPPPPP/1Z2K3 w - - 0 1\n",
    };
    const flags = "--rules v.ini --game leapers --seconds 0.01 --max-plies 6 -o g.tabiya";
    const games = await chaptersIn((await match("built-in", "built-in", flags, files)).file("g.tabiya"));
    expect(games.map(({ game, root }) => `${game} ${mainLine(root).length}`)).toEqual(["leapers 6", "leapers 6"]);
  });
});

describe("a match that goes wrong", () => {
  it.each([
    ["dies", /Scripted \(B\) ended with status 3/],
    ["illegal", /a1a8/],
  ])("is lost by an engine that %s, which is started again for the next game", async (vice, message) => {
    const { status, stdout, stderr, file } = await match(
      scripted("honest"),
      scripted(vice),
      "--game chess -o g.pgn --json",
    );
    expect([status, JSON.parse(stdout)]).toEqual([
      0,
      { wins: 2, losses: 0, draws: 0, elo: null, margin: null, los: 92.14 },
    ]);
    expect(stderr).toMatch(message);
    expect(parsePgn(file("g.pgn")).map(({ headers }) => headers.get("Result"))).toEqual(["1-0", "0-1"]);
  });

  it("is lost by an engine that dies between its moves, unless the game ends before its next turn", async () => {
    const flags = "--game chess --games 3 --max-plies 3 -o g.pgn";
    const { status, stderr, file } = await match(scripted("leaves"), scripted("honest"), flags);
    expect([status, stderr.trim().split("\n")]).toEqual([
      0,
      [
        expect.stringMatching(/^Game 1 .* Black wins: Scripted \(A\) ended with status 4/),
        expect.stringMatching(/^Game 2 .* Black wins: Scripted \(B\) played "e2e4"/),
        "note: After its last move of game 2, Scripted (A) ended with status 4. The result stands.",
        expect.stringMatching(/^Game 3 .* Black wins: Scripted \(A\) ended with status 4/),
      ],
    ]);
    expect(parsePgn(file("g.pgn")).map(({ headers }) => headers.get("Result"))).toEqual(["0-1", "0-1", "0-1"]);
  });

  it("keeps every game in UTF-16 too", async () => {
    const cwd = folderWith();
    await run(call(scripted("dies"), scripted("dies"), "--game chess -o g.pgn --output-encoding utf-16le"), { cwd });
    expect(parsePgn(readFileSync(join(cwd, "g.pgn"), "utf16le"))).toHaveLength(2);
  });

  /** Starts a match of many short games, and sends it a signal once one of them is over. */
  async function stoppedBy(signal) {
    const cwd = folderWith();
    const engine = scripted("honest", "pids");
    const { child, closed } = start(
      call(engine, engine, "--game chess --games 99999 --max-plies 2 -o g.pgn --json"),
      cwd,
    );
    const stdout = text(child.stdout);
    await once(child.stderr, "data");
    child.kill(signal);
    const [status] = await closed;
    const [pgn, pids] = ["g.pgn", "pids"].map((name) => readFileSync(join(cwd, name), "utf8"));
    return { status, stdout: await stdout, games: await chaptersIn(pgn), pids: pids.trim().split("\n") };
  }

  it.skipIf(process.platform === "win32").each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("keeps and reports the finished games at %s, and leaves no process", async (signal, expected) => {
    const { status, stdout, games, pids } = await stoppedBy(signal);
    expect([status, JSON.parse(stdout).draws, pids.length]).toEqual([expected, games.length, 2]);
    for (const pid of pids) expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH");
  });

  it("keeps the finished games when it is killed", async () => {
    expect(headerOf((await stoppedBy("SIGKILL")).games[0], "Result")).toBe("1/2-1/2");
  });

  it.each([
    ["--game chess -o g.sgf", 1, /SGF cannot hold Chess/],
    ["--game chess -o absent/g.pgn", 1, /cannot write absent.g\.pgn: no such file/],
    ["--game chess -o . --to pgn", 1, /it is a folder/],
    ["--game chess -o old.pgn --option-b Hash=99", 1, /takes a whole number from 1 to 8/],
    ["--game shogi -o g.csa", 1, /Scripted .* Shogi/],
    ["--openings old.pgn", 1, /Chapter 2: the game is over/],
    ["--game chess --size 9", 1, /only for go/],
    ["--game chess -o g.fen", 2, /a match is written as/],
    ["--openings old.pgn -o old.pgn", 2, /would replace the openings/],
    ["--game chess --increment 1", 2, /--increment needs --time/],
    ["--game chess --engine third", 2, /--engine twice/],
  ])("is refused before the first move: %s", async (flags, expected, message) => {
    const old = "1. e4 *\n\n1. f3 e5 2. g4 Qh4# 0-1\n";
    const { status, stdout, stderr, files, file } = await match(scripted("honest"), scripted("honest"), flags, {
      "old.pgn": old,
    });
    expect([status, stdout, files, file("old.pgn")]).toEqual([expected, "", ["old.pgn"], old]);
    expect(stderr).toMatch(message);
  });
});
