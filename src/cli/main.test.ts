import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import jsQR from "jsqr";
import { describe, expect, it } from "vitest";
import { builtCommand, folderWith } from "../testing/cli.ts";
import { MORPHY } from "../testing/puzzles.ts";

const { start, run } = builtCommand();

const FEEN = "K^1/1k^ / C/c\n";

describe("--rules", () => {
  const INI = "[leapers:chess]\nknight = -\ncustomPiece1 = n:C\n\n[Atomic:chess]\nduckGating = true\n";
  const perft = (...args) =>
    run(["perft", "--depth", "1", "--rules", "own.ini", ...args], {
      input: "4k3/8/8/8/8/8/8/N3K3 w - - 0 1",
      cwd: folderWith({ "own.ini": INI }),
    });

  it("adds the file's games to those that --game takes", async () => {
    expect((await perft("--game", "leapers")).stdout).toBe("7\n");
    expect((await perft("--game", "3check")).stdout).toBe("7\n");
    expect((await perft("--game", "nothing")).stderr).toContain('unknown game "nothing"; the games are leapers, Chess');
  });

  it("never plays a built-in game in place of one that it refused", async () => {
    expect(await perft("--game", "atomic")).toMatchObject({ status: 1, stderr: expect.stringContaining("duckGating") });
  });
});

describe("solve", () => {
  it("goes through every chapter, in words or as JSON", async () => {
    const input = `${MORPHY}\nk7/8/8/8/8/8/8/KR6 w - - 0 1\n8/k1P5/2K5/8/8/8/8/8 w - - 0 1`;
    const { stdout } = await run(["solve", "--max-plies", "3"], { input });
    expect(stdout).toMatch(
      /^Chapter 1\n {2}Mate in 3 plies\.\n {2}Key: Ra6\n.*#\nChapter 2\n {2}No mate within 3 plies\./,
    );
    expect(JSON.parse((await run(["solve", "--json", "--max-plies", "3"], { input })).stdout).chapters).toMatchObject([
      { mate: true, plies: 3, shortest: true, keys: ["a1a6"] },
      { mate: false, plies: null, keys: [], line: [] },
      { line: ["c7c8r", "a7a6", "c8a8"] },
    ]);
  });

  it("solves life and death, for the group with a cross or the one named", async () => {
    const corner = "(;SZ[9]AB[ag:eg][eh][ei]AW[ah:dh][di]MA[ah])";
    const input = `${corner}${corner.replace("MA[ah]", "PL[W]")}(;SZ[9])`;
    expect(JSON.parse((await run(["solve", "--json"], { input })).stdout).chapters).toMatchObject([
      { goal: "kill", result: "wins", keys: ["B1"], line: ["B1"], target: ["A2"], area: ["A1", "B1", "C1"] },
      { goal: "live", result: "wins", keys: ["B1"] },
      { result: null, skipped: true, reason: "there is no group to kill or to save" },
    ]);
    expect((await run(["solve", "--target", "d1"], { input: corner })).stdout).toContain(
      "To kill: the group at D1, in an area of 3 empty points.\n  White dies.\n  Key: B1\n",
    );
    expect(await run(["solve", "--target", "B1"], { input: corner })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the target "B1" is an empty point'),
    });
  });

  it("solves for a win where that is not by mate", async () => {
    const input = "1r6/8/8/8/8/8/7R/8 w - - 0 1\n1r6/8/8/8/8/8/8/7K w - - 0 1";
    const { stdout } = await run(["solve", "--game", "Antichess", "--max-plies", "2"], { input });
    expect(stdout).toMatch(/Win in 2 plies\.\n {2}Keys: Rb2, Rh8\n.*\nChapter 2\n {2}No win within 2 plies\./);
  });

  it("names the chapter that has no such ply", async () => {
    const { stderr } = await run(["solve", "--at", "2", "--max-plies", "1"], { input: "1. e4 e5 *\n\n1. d4 *" });
    expect(stderr).toContain("tabiya: Chapter 2: there is no ply 2: the main line has 1");
  });

  it("says when time ran out, and refuses a game that has no mate", async () => {
    const input = "1. e4 e5";
    expect((await run(["solve", "--seconds", "0.05"], { input })).stdout).toContain("Out of time");
    expect(await run(["solve"], { input: "(;SZ[9])" })).toMatchObject({ status: 1, stdout: "" });
  });
});

it.each(["info", "solve"])("%s keeps a title's control characters from the terminal", async (command) => {
  const { stdout } = await run([command], { input: `[ChapterName "a\u009b2J"]\n[FEN "${MORPHY}"]\n\n*` });
  expect(stdout).toContain(String.raw`Chapter 1: "a\u009b2J"`);
});

describe("a collection that does not fit the heap", () => {
  const input = `${"Nf3 Nf6 Ng1 Ng8 ".repeat(50)}*\n\n`.repeat(8000);
  const inSmallHeap = (args) => run([...args, "--from", "pgn"], { input, nodeFlags: ["--max-old-space-size=96"] });

  it("is converted game by game", async () => {
    const { status, stdout, stderr } = await inSmallHeap(["convert", "--to", "pgn"]);
    expect([status, stderr, stdout.match(/100\. Ng1 Ng8/g).length]).toEqual([0, "", 8000]);
  });

  it("is refused before memory runs out, if the output needs every game at once", async () => {
    expect(await inSmallHeap(["convert", "--to", "html"])).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(
        /^tabiya: reading this needs more memory than the 96 MB .*since HTML is made from all the games at once.*size=384\n$/,
      ),
    });
  });
});

it("writes nothing of a collection whose last game has a fault", async () => {
  const cwd = folderWith({ "out.pgn": "old" });
  const input = '[Event "A"]\n1. e4 *\n\n[Event "B"]\n1. e4 Ke3 *';
  for (const args of [
    ["convert", "-o", "out.pgn"],
    ["convert", "--to", "epd", "--at", "2"],
    ["info", "--at", "2"],
  ]) {
    expect(await run(args, { input, cwd })).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^tabiya: Game 2, /),
    });
  }
  expect(readFileSync(join(cwd, "out.pgn"), "utf8")).toBe("old");
});

describe("perft and info", () => {
  it("counts lines from the point that is asked for, and refuses a free board", async () => {
    const moves = ["perft", "--depth", "2", "--game", "chess"];
    expect((await run(moves, { input: "e2-e4" })).stdout).toBe("600\n");
    expect((await run([...moves, "--at", "start"], { input: "e2-e4" })).stdout).toBe("400\n");
    expect(await run(["perft", "--depth", "1"], { input: FEEN })).toMatchObject({ status: 1, stdout: "" });
  });

  it("gives the referee's view, or nulls where there is none", async () => {
    const input = "f2-f3 e7-e5 g2-g5 d8-h4";
    const { stdout } = await run(["info", "--game", "chess"], { input });
    expect(stdout).toMatch(
      /Game: Chess\n {2}Plies: 4\n {2}State: checkmate\n.*second player\n {2}Ply 3 is not legal: a pawn steps/,
    );
    expect(JSON.parse((await run(["info", "--json"], { input: FEEN })).stdout)).toEqual({
      format: "feen",
      encoding: "utf-8",
      chapters: [{ game: null, title: "", plies: 0, nodes: 0, state: null, winner: null, illegal: [] }],
    });
  });
});

describe("convert", () => {
  it("writes the result to standard output, and notes to standard error", async () => {
    expect(await run(["convert", "--to", "feen", "--game", "linechess", "--at", "1"], { input: "b-d ..." })).toEqual({
      status: 0,
      stdout: "K^1RN1rnk^ / l/L\n",
      stderr: "note: FEEN leaves out the moves.\n",
    });
  });

  it("hands a picture its flags", async () => {
    const { stdout } = await run("convert --to svg --width 300 --no-turn --colours MONO".split(" "), { input: FEEN });
    expect(stdout).toMatch(/^<svg [^>]*width="300".*-printed/s);
  });

  it("takes the format from the output file, and the chapter that is asked for", async () => {
    const cwd = folderWith({ in: `${FEEN}K1 / S/s`, "out.PON": "old" });
    expect(await run(["convert", "in", "--chapter", "2", "-o", "out.PON"], { cwd })).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
    expect(JSON.parse(readFileSync(join(cwd, "out.PON"), "utf8")).board).toEqual(["K", null]);
  });

  it.each([
    ["bad.feen", "Rank 2: non-rectangular board: expected 8 elements, got 7"],
    ["missing", "cannot read missing: no such file or directory"],
    ["fairy.pon", 'FEEN cannot hold the piece "♙" on a: it is no EPIN. PON can hold it'],
  ])("ends with 1 and one message for %s, and leaves the output file as it was", async (input, message) => {
    const fairy = '{"board":["♙"],"hands":{"first":[],"second":[]},"styles":{"first":"C","second":"c"},"turn":"first"}';
    const files = { "bad.feen": "8/7 / C/c", "fairy.pon": fairy, "out.feen": "precious" };
    const cwd = folderWith(files);
    expect(await run(["convert", input, "-o", "out.feen"], { cwd })).toEqual({
      status: 1,
      stdout: "",
      stderr: `tabiya: ${message}\n`,
    });
    expect(Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]))).toEqual(
      files,
    );
  });
});

describe("a call", () => {
  it.each([
    ["convert", "name a format"],
    ["convert --to doc", "unknown format"],
    ["convert --to svg --paper a4", "--paper is for pdf, tex, worksheet, not svg"],
    ["convert --to png --width wide", "a whole number from 16"],
    ["convert --to lichess", "can be read but not written"],
    ["convert --to feen --game ludo", "unknown game"],
    ["convert --to feen --chapter 0", "whole number from 1"],
    ["convert --to feen --at middle", "start, end or"],
    ["convert --to feen --colour", "unknown option"],
    ["serve --no-open --port 70000", "from 0 to 65535"],
    ["serve --no-open --host 127.0.0.1", "--host needs a file"],
    ["serve - --no-open --host 127.0.0.1:80", "Give an IP address of this computer"],
  ])("of `%s` is wrong, and ends with 2", async (line, reason) => {
    expect(await run(line.split(" "), { input: FEEN })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
  });

  it("for help lists the formats, and ends with 0", async () => {
    expect(await run(["convert", "--help"])).toEqual({
      status: 0,
      stdout: expect.stringContaining("pmn-index"),
      stderr: "",
    });
  });
});

describe("serve", () => {
  async function serving(args, cwd) {
    const { child } = start([...args, "--port", "0", "--no-open"], cwd);
    const printed = String(await once(child.stdout, "data"));
    const address = new URL(/http\S+/.exec(printed)[0]);
    // Unlike fetch, this sends the path as it is written.
    const ask = async (path, options) => {
      const [response] = await once(request(address, { path, agent: false, ...options }).end(), "response");
      return { status: response.statusCode, body: await text(response) };
    };
    return { address, ask, child, printed };
  }

  it("is the default command, and gives the app on loopback", async () => {
    const { address, ask } = await serving([]);
    // The address that it prints is the one that the system says its socket is bound to.
    expect([address.hostname, address.hash]).toEqual(["127.0.0.1", ""]);
    expect(await ask("/")).toEqual({ status: 200, body: "the app" });
    expect((await ask("/served.tabiya")).status).toBe(404);
  });

  it("gives the file it was started with as a study, and nothing else", async () => {
    const cwd = folderWith({ "lesson.feen": FEEN, "other.feen": FEEN });
    const { address, ask } = await serving(["serve", "lesson.feen"], cwd);
    expect(address.hash).toBe("#served");
    expect(JSON.parse((await ask("/served.tabiya")).body)).toMatchObject({ format: "tabiya", title: "lesson" });
    const beside = ["/lesson.feen", "/other.feen", join(cwd, "other.feen")];
    const above = [
      "/../package.json",
      "/%2e%2e/node/cli.js",
      "/..%2fpackage.json",
      "/..%5cpackage.json",
      "/package.json",
    ];
    for (const path of [...beside, ...above, "/%"]) {
      expect([path, (await ask(path)).status]).toEqual([path, 404]);
    }
    expect((await ask("/served.tabiya", { method: "PUT" })).status).toBe(405);
    expect((await ask("/served.tabiya", { headers: { host: "tabiya.invalid" } })).status).toBe(403);
    expect((await ask("/index.html")).body).toBe("the app");
  });

  it("with --host gives the file's pupil view at a short address, and nothing else", async () => {
    const cwd = folderWith({ "lesson.feen": FEEN });
    const { address, ask, printed } = await serving(["serve", "lesson.feen", "--host", "127.0.0.1"], cwd);
    expect(address.href).toBe(`http://127.0.0.1:${address.port}/`);
    expect(printed).toContain("Only this computer can reach it");
    expect((await ask("/")).body).toMatch(/<title>lesson<.*"format":"tabiya".*the player/s);
    for (const path of [
      "/index.html",
      "/served.tabiya",
      "/lesson.feen",
      "/player.js",
      "/../package.json",
      "//",
      "/%",
    ]) {
      expect([path, (await ask(path)).status]).toEqual([path, 404]);
    }
    expect((await ask("/", { method: "POST" })).status).toBe(405);
    expect((await ask("/", { headers: { host: "tabiya.invalid" } })).status).toBe(403);

    // Each character is a module wide and two high.
    const lines = printed.match(/^[ ▄▀█]{20,}$/gm);
    const [scale, size] = [4, 4 * lines[0].length];
    const pixels = Uint8ClampedArray.from({ length: 4 * size * size }, (_, byte) => {
      const [x, y] = [(byte >> 2) % size, (byte >> 2) / size].map((pixel) => Math.floor(pixel / scale));
      return (y % 2 === 0 ? "▀█" : "▄█").includes(lines[y >> 1][x]) ? 0 : 255;
    });
    expect(jsQR(pixels, size, size, { inversionAttempts: "dontInvert" }).data).toBe(address.href);
  });

  it.each([
    [["--game", "shogi"], "note: --game has no effect without a file.\n"],
    [["lesson.feen", "--from", "feen", "--at", "0"], "note: --at has no effect on the editor.\n"],
  ])("says which of %j it cannot use", async (args, note) => {
    const { child } = await serving(args, folderWith({ "lesson.feen": FEEN }));
    expect(String(await once(child.stderr, "data"))).toBe(note);
  });

  it("ends with 1 if its port is taken", async () => {
    const { port } = (await serving([])).address;
    expect(await run(["--no-open", "--port", port])).toEqual({
      status: 1,
      stdout: "",
      stderr: `tabiya: cannot listen on port ${port}: address already in use\n`,
    });
  });

  it("ends with 1 if its file is bad, without listening", async () => {
    const result = await run(["serve", "-", "--no-open", "--port", "0"], { input: "8/7 / C/c" });
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining("Rank 2") });
  });
});

describe("a folder", () => {
  const FILES = { "10.pgn": "1. d4", "9.pgn": "1. e4", ".hidden.pgn": "1. c4" };

  it("is one study", async () => {
    const { stdout } = await run(["info", "--json", folderWith(FILES)]);
    expect(JSON.parse(stdout).chapters.map(({ title }) => title)).toEqual(["9", "10"]);
  });

  it("names the file that has a fault, and the way out", async () => {
    const { status, stderr } = await run(["info", folderWith({ ...FILES, "2.pgn": "1. e5" })]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/In "2.pgn", line 1, move 1: .* add --keep-going\n$/)]);
  });
});
