// The commands with real processes: Debian's engines, the built-in one, and scripted ones that misbehave.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { encodeRequest } from "../../engines/bridge.ts";
import { Driver } from "../../engines/driver.ts";
import { builtCommand, folderWith } from "../../testing/cli.ts";
import { installed, linesOf, questionIn } from "../../testing/engines.ts";
import { scripted } from "../../testing/scripted.ts";
import { asProcess, wordsOfCommand } from "./process.ts";

const { start, run } = builtCommand();
const [stockfish, fairy, gnugo] = ["stockfish", "fairy-stockfish", "gnugo"].map(installed);

const FORK = "r3k3/8/8/3N4/8/8/4P3/4K3 w - - 0 1";
const TSUME = "sfen 4k4/9/4P4/9/9/9/9/9/4K4 b G2r2b3g4s4n4l17p 1";
const HOPPERS = "[Hoppers:chess]\ncustomPiece1 = n:DF\n";

/** The depth ends the search, and not the time, so a slow machine gives the same answer. */
async function analysed(input, ...flags) {
  const limits = ["--depth", "8", "--seconds", "20"];
  const { status, stdout, stderr } = await run(["analyse", "--json", ...limits, ...flags], { input });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout).chapters[0];
}

/** A process that has ended may wait a moment to be reaped, and in a container for ever. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

const pidsIn = (file) => readFileSync(file, "utf8").trim().split("\n").map(Number);
const noneRuns = (file) => vi.waitFor(() => expect(pidsIn(file).filter(isRunning)).toEqual([]), 30_000);

test.each([
  ['a "b c" --d="e f"', ["a", "b c", "--d=e f"]],
  ["'C:\\My Engines\\x.exe'  $(y) ;z", ["C:\\My Engines\\x.exe", "$(y)", ";z"]],
])("the command %s is split without a shell", (command, words) => {
  expect(wordsOfCommand(command)).toEqual(words);
});

describe("tabiya analyse", () => {
  test("the built-in engine finds a fork", async () => {
    const { engine, best, lines } = await analysed(FORK, "--lines", "2");
    expect([engine, best, lines.length, lines[0].moves[2]]).toEqual(["Fairy-Stockfish", "d5c7", 2, "c7a8"]);
    expect(lines[0].score.cp).toBeGreaterThan(lines[1].score.cp + 200);
  });

  test("the built-in engine plays a user's game", async () => {
    const rules = join(folderWith({ "v.ini": HOPPERS }), "v.ini");
    const fen = "7k/8/8/8/3q4/8/3N1PPP/7K w - - 0 1";
    expect((await analysed(fen, "--rules", rules, "--game", "Hoppers")).best).toBe("d2d4");
  });

  test.skipIf(!stockfish)("Stockfish, in UCI", async () => {
    expect(await analysed(FORK, "--engine", stockfish, "--option", "Hash=1")).toMatchObject({ best: "d5c7" });
    const { status, stderr } = await run(["analyse", "--engine", stockfish], { input: TSUME });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^tabiya: Stockfish.* does not play Shogi/)]);
  });

  test.skipIf(!fairy)("Fairy-Stockfish, in UCI", async () => {
    const view = await analysed(TSUME, "--engine", fairy);
    expect(view).toMatchObject({ best: "G*5b", lines: [{ score: { mate: 1 }, moves: ["G*5b"] }] });
  });

  test.skipIf(!fairy)("Fairy-Stockfish, in USI", async () => {
    const deafToUci = async (listener) => {
      const program = await asProcess([fairy])(listener);
      return { ...program, send: (line) => line === "uci" || program.send(line) };
    };
    const engine = await Driver.start(deafToUci, "it");
    const question = await questionIn(TSUME);
    const answer = await engine.search(question, { seconds: 0.3 }).finally(() => engine.close());
    expect([engine.abilities.protocol, linesOf(question, answer)]).toEqual(["usi", [[{ mate: 1 }, "G*5b"]]]);
  });

  test.skipIf(!gnugo)("GNU Go, in GTP", async () => {
    const sgf = "(;GM[1]SZ[7]AB[bb][cb][db][ac][bd][cd][dd]AW[bc][cc][dc][fb][fc][fd][ea][ee]PL[B])";
    const view = await analysed(sgf, "--engine", `${gnugo} --mode gtp`);
    expect(view).toMatchObject({ best: "E5", lines: [{ score: { points: expect.any(Number) }, moves: ["E5"] }] });
  });

  test("it prints lines as players write them, and goes on past an impossible chapter", async () => {
    const input =
      '[FEN "8/8/8/8/8/8/8/K7 w - - 0 1"]\n*\n\n[Event "?"]\n1. e4 *\n\n[Event "?"]\n1. f3 e5 2. g4 Qh4# 0-1';
    const { status, stdout, stderr } = await run(["analyse", "--engine", scripted("honest")], { input });
    expect(stdout).toMatch(
      /Skipped\.\nChapter 2\n {2}Scripted, depth 1\. Black is to move.*\n {3}\+0\.12 {2}e5\n.*\n.*over/,
    );
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/problem: Chapter 1: This position is impossible\. Black/),
    ]);
  });

  test.each([
    ["no-such-engine --x", /cannot start the engine "no-such-engine": no such file/],
    ['"open', /a quote is not closed/],
    [scripted("stillborn"), /ended with status 2, after saying "no network file"/],
    [scripted("dies"), /Scripted ended with status 3/],
    [scripted("illegal"), /Scripted played "a1a8", but "a1a8" is not legal/],
    [scripted("hangs"), /Scripted did not answer "stop"/],
  ])("a failure is one plain message (%#)", async (engine, message) => {
    const result = await run(["analyse", "--engine", engine, "--seconds", "0.1"], { input: "1. e4" });
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^tabiya: .*\n$/) });
    expect(result.stderr).toMatch(message);
  });

  test("an engine that will not quit is killed, with its children", async () => {
    const pids = join(folderWith(), "pids");
    expect((await analysed("1. e4", "--engine", scripted("stubborn", pids))).best).toBe("e7e5");
    expect(pidsIn(pids)).toHaveLength(2);
    await noneRuns(pids);
  });
});

describe("tabiya serve", () => {
  async function serve(...flags) {
    const { child, closed } = start(["serve", "--no-open", "--port", "0", ...flags]);
    const url = new URL(/http:\S+/.exec(String(await once(child.stdout, "data")))[0]);
    async function ask(path, { body, ...headers } = {}) {
      const sent = request(new URL(path, url), { method: body ? "POST" : "GET", headers }).end(body);
      const [response] = await once(sent, "response");
      return { status: response.statusCode, headers: response.headers, text: await text(response) };
    }
    return { child, closed, url, ask };
  }

  const searchFor = async (moves) =>
    encodeRequest({ question: await questionIn(moves), limits: { seconds: 1 }, isNewGame: false });

  test("only its own page, with the token, reaches the engines, and none outlives it", async () => {
    const pids = join(folderWith(), "pids");
    const { child, closed, url, ask } = await serve(
      "--engine",
      scripted("stubborn", pids),
      "--engine",
      scripted("dies"),
    );
    const entrance = await ask(url);
    expect(entrance.headers).toMatchObject({
      location: "/",
      "set-cookie": [expect.stringMatching(/HttpOnly; SameSite=Strict/)],
    });
    const own = { cookie: entrance.headers["set-cookie"][0].split(";")[0], origin: url.origin };
    const body = await searchFor("1. e4 {private}");
    expect(body).not.toContain("private");

    const list = await ask("/engines", { cookie: own.cookie });
    expect(JSON.parse(list.text)).toMatchObject([{ name: "Scripted", games: ["chess"] }, { name: "Scripted" }]);
    expect(list.text).not.toContain("scripted-engine");
    const last = async (path) => JSON.parse((await ask(path, { ...own, body })).text.trim().split("\n").at(-1));
    expect(await last("/engines/0")).toMatchObject({ answer: { lines: [{ score: { cp: 12 } }] } });
    expect(await last("/engines/1")).toEqual({ error: "Scripted ended with status 3", kind: "died" });

    expect((await ask(`/engines/open?token=${"0".repeat(32)}`)).headers["set-cookie"]).toBeUndefined();
    const changed = (fields) => JSON.stringify({ ...JSON.parse(body), ...fields });
    for (const [status, path, headers] of [
      [401, "/engines", {}],
      [401, "/engines/0", { origin: own.origin, body }],
      [401, "/engines/0", { ...own, cookie: own.cookie.replace(/=.*/, `=${"0".repeat(32)}`), body }],
      [403, "/engines/0", { cookie: own.cookie, body }],
      [403, "/engines/0", { ...own, origin: "http://127.0.0.1:1", body }],
      [403, "/engines", { ...own, origin: "null" }],
      [403, "/engines/0", { ...own, host: "rebound.example", origin: "http://rebound.example", body }],
      [404, "/engines/2", { ...own, body }],
      [400, "/engines/0", { ...own, body: "go infinite" }],
      [400, "/engines/0", { ...own, body: changed({ command: "quit" }) }],
      [400, "/engines/0", { ...own, body: changed({ limits: { seconds: "1\nquit" } }) }],
      [400, "/engines/0", { ...own, body: await searchFor("8/8/8/8/8/8/8/K7 w - - 0 1") }],
    ])
      expect([path, headers, (await ask(path, headers)).status]).toEqual([path, headers, status]);

    child.kill("SIGTERM");
    await closed;
    await noneRuns(pids);
  });

  test("it isolates the page, and without --engine needs no token", async () => {
    const { url, ask } = await serve();
    expect(url.pathname + url.search).toBe("/");
    expect((await ask("/")).headers).toMatchObject({
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    expect((await ask("/engines")).text).toBe("[]");
  });

  test("under --host no engine is started or offered", async () => {
    const folder = folderWith({ "a.pgn": "1. e4", pids: "" });
    const flags = ["--host", "127.0.0.1", "--engine", scripted("honest", join(folder, "pids"))];
    const { ask } = await serve(join(folder, "a.pgn"), ...flags);
    expect((await ask("/engines")).status).toBe(404);
    expect((await ask("/engines/0", { body: await searchFor("1. e4") })).status).toBe(405);
    expect(readFileSync(join(folder, "pids"), "utf8")).toBe("");
  });

  test("a missing engine stops it from starting, and the others with it", async () => {
    const pids = join(folderWith(), "pids");
    const { status, stderr } = await run([
      "serve",
      "--no-open",
      "--engine",
      scripted("stubborn", pids),
      "--engine",
      "nope",
    ]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot start the engine "nope"/)]);
    await noneRuns(pids);
  });
});
