import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { inMemory, linesOf, questionIn } from "../../testing/engines.ts";
import { Driver } from "../driver.ts";

const SECOND = { seconds: 1 };
const OPTIONS = `option name MultiPV type spin default 1 min 1 max 2
option  name Clear Hash\ttype button
option name Style type combo var Very Solid var Normal default Normal
option name Book File type string default <empty>
option name Ponder type check default false`;

/** An engine that answers `go` with `thoughts`, or by calling it. */
function engineOf(thoughts, { protocol = "uci", name = "Fake", options = OPTIONS } = {}) {
  return inMemory((line, say, end) => {
    if (line === protocol) say(`A banner\nid name ${name}\r\n${options}\n${protocol}ok`);
    else if (line === "isready") say("readyok");
    else if (typeof thoughts === "function") thoughts(line, say, end);
    else if (line.startsWith("go")) say(thoughts);
  });
}

const [chess, shogi, xiangqi] = await Promise.all(
  ["1. e4", "position startpos moves 7g7f 3c3d 8h2b+ 3a2b B*4e", "1. 炮二平五"].map((text) => questionIn(text)),
);

/** Lets the time pass that a promise needs. */
async function after(seconds, promise) {
  const [result] = await Promise.allSettled([promise, vi.advanceTimersByTimeAsync(1000 * seconds)]);
  return result.value ?? result.reason;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe("UCI", () => {
  test("a whole conversation", async () => {
    const program = engineOf("info depth 3 score cp -20 nodes 9 pv e7e5 g1f3\nbestmove e7e5 ponder g1f3");
    const options = [
      ["style", "very solid"],
      ["Clear Hash", ""],
    ];
    const engine = await Driver.start(program.launch, "it", options);
    const answer = await engine.search(chess, { seconds: 0.5, lines: 3, depth: 9 });
    await engine.close();
    expect(program.heard).toEqual([
      "uci",
      "setoption name Ponder value false",
      "setoption name Style value very solid",
      "setoption name Clear Hash",
      "isready",
      "setoption name MultiPV value 2",
      "ucinewgame",
      "isready",
      "position startpos moves e2e4",
      "go movetime 500 depth 9",
      "quit",
    ]);
    expect(answer).toMatchObject({ depth: 3, nodes: 9, best: answer.lines[0].moves[0] });
    expect(linesOf(chess, answer)).toEqual([[{ cp: -20 }, "e5 Nf3"]]);
  });

  test.each([
    ["fields after the line", "info pv e7e5 g1f3 score mate -2 depth 4", [[{ mate: -2 }, "e5 Nf3"]]],
    ["free text", "info score cp 1 pv e7e5\ninfo string score cp 9 pv e7e5 d2d4", [[{ cp: 1 }, "e5"]]],
    ["a bound", "info score cp 1 pv e7e5\ninfo score cp 90 lowerbound pv e7e5 d2d4", [[{ cp: 1 }, "e5"]]],
    [
      "a move that is passed, and then has only a bound",
      "info score cp 5 pv c7c5\ninfo multipv 2 score cp 1 pv e7e5\ninfo score cp 9 pv e7e5\ninfo multipv 2 score cp 4 upperbound pv c7c5",
      [
        [{ cp: 9 }, "e5"],
        [{ cp: 5 }, "c5"],
      ],
    ],
    [
      "a bound that is played",
      "info score cp 1 pv c7c5\ninfo score cp 9 lowerbound pv e7e5",
      [
        [{ cp: 9 }, "e5"],
        [{ cp: 1 }, "c5"],
      ],
    ],
    ["a line that goes wrong", "info score cp 1 pv e7e5 a1a8 a7a6", [[{ cp: 1 }, "e5"]]],
    [
      "one move at two ranks",
      "info multipv 2 score cp 0 pv e7e5\ninfo multipv 1 score cp 5 pv e7e5",
      [[{ cp: 5 }, "e5"]],
    ],
    ["a score without a line", "info score cp 7\ninfo score cp 1 currmove a7a6", [[{ cp: 7 }, "e5"]]],
    ["no line at all", "info nps 5", [[undefined, "e5"]]],
  ])("it reads %s", async (_, infos, lines) => {
    const engine = await Driver.start(engineOf(`${infos}\nbestmove e7e5`).launch, "it");
    expect(linesOf(chess, await engine.search(chess, { seconds: 1, lines: 2 }))).toEqual(lines);
  });

  test.each([
    [{ left: { first: 60, second: 30 }, increment: 1, byoyomi: 0 }, "go wtime 60000 btime 30000 winc 1000 binc 1000"],
    [{ left: { first: 60, second: 30 }, increment: 0, byoyomi: 0 }, "go wtime 60000 btime 30000"],
    [{ left: { first: 0, second: 3 }, increment: 0, byoyomi: 2 }, "go wtime 2000 btime 5000 winc 2000 binc 2000"],
    [{ left: { first: 3, second: 0 }, increment: 0, byoyomi: 2 }, "go movetime 1800"],
  ])("it tells the clock %j", async (clock, command) => {
    const program = engineOf("bestmove e7e5");
    await (await Driver.start(program.launch, "it")).search(chess, { clock });
    expect(program.heard.at(-1)).toBe(command);
  });

  test.each([
    [["Threads", "2"], /Fake has no option "Threads"; it has "MultiPV", "Clear Hash"/],
    [["MultiPV", "3"], /takes a whole number from 1 to 2, not "3"/],
    [["Ponder", "yes"], /takes true or false/],
    [["Style", "Wild"], /takes one of "Very Solid", "Normal"/],
  ])("it refuses the option %j, and ends the program", async (option, message) => {
    const program = engineOf("");
    await expect(Driver.start(program.launch, "it", [option])).rejects.toThrow(message);
    expect(program.ends).toBe(1);
  });

  const DEPTH_8 = ["30 pv e7e5", "20 pv c7c5", "10 pv e7e6"].map(
    (rest, rank) => `depth 8 multipv ${rank + 1} score cp ${rest}`,
  );

  test.each([
    ["gives the last whole depth", ["depth 9 multipv 1 score cp 5 pv e7e5"], "e7e5", 8, "30 e5, 20 c5, 10 e6"],
    [
      "gives the last whole depth, though the engine repeats the older lines",
      [
        "depth 9 multipv 1 score cp 5 pv e7e5",
        "depth 9 multipv 2 score cp 4 pv e7e6",
        "depth 8 multipv 3 score cp 20 pv c7c5",
      ],
      "e7e5",
      8,
      "30 e5, 20 c5, 10 e6",
    ],
    ["leads with a new best move", ["depth 9 multipv 1 score cp 25 pv e7e6"], "e7e6", 9, "25 e6, 25 e5, 20 c5"],
    [
      "leads with one that has only a bound",
      ["depth 9 score cp 50 lowerbound pv c7c5"],
      "c7c5",
      9,
      "50 c5, 30 e5, 10 e6",
    ],
    ["keeps the order if a weakened engine plays a lesser move", [], "e7e6", 8, "30 e5, 20 c5, 10 e6"],
  ])("a search that is cut short %s", async (_, later, best, depth, lines) => {
    const thoughts = `${[...DEPTH_8, ...later].map((info) => `info ${info}\n`).join("")}bestmove ${best}`;
    const engine = await Driver.start(engineOf(thoughts).launch, "it");
    const answer = await engine.search(chess, { seconds: 1, lines: 3 });
    const shown = linesOf(chess, answer).map(([{ cp }, moves]) => `${cp} ${moves}`);
    expect([answer.depth, shown.join(", ")]).toEqual([depth, lines]);
  });

  test("it is told whether it analyses or plays, and the user's settings stand", async () => {
    const options = `${OPTIONS}\noption name UCI_AnalyseMode type check default false`;
    async function settingsWith(own) {
      const program = engineOf("bestmove e7e5", { options });
      const engine = await Driver.start(program.launch, "it", own);
      await engine.search(chess, SECOND);
      engine.startGame();
      await engine.search(chess, SECOND);
      await engine.endGame("win");
      return program.heard.flatMap(
        (line) => /^(?:setoption name|gameover) (.*)/.exec(line)?.[1].replace(" value ", "=") ?? [],
      );
    }
    expect(await settingsWith([])).toEqual([
      "Ponder=false",
      "MultiPV=1",
      "UCI_AnalyseMode=true",
      "UCI_AnalyseMode=false",
    ]);
    const own = ["Ponder=true", "UCI_AnalyseMode=false", "MultiPV=2"];
    expect(new Set(await settingsWith(own.map((text) => text.split("="))))).toEqual(new Set(own));
  });

  test("in Chess960 the rights to castle are the rooks' files", async () => {
    const program = engineOf("bestmove e2e4", { options: "option name UCI_Chess960 type check default false" });
    const question = await questionIn("nrbkqbrn/pppppppp/8/8/8/8/PPPPPPPP/NRBKQBRN w KQq - 0 1", { game: "Chess960" });
    await (await Driver.start(program.launch, "it")).search(question, SECOND);
    expect(program.heard.at(-2)).toMatch(/ w GBb - 0 1$/);
  });

  const licensed = (verdict) =>
    inMemory((line, say) => {
      if (line === "uci") say(`id name Fake\nuciok\n${verdict}`);
      else say(line === "isready" ? "readyok" : verdict);
    });

  test("an engine that is not registered is answered once, and named so", async () => {
    const program = licensed("registration checking\nregistration error");
    expect((await Driver.start(program.launch, "it")).name).toBe("Fake (unregistered)");
    expect(program.heard).toEqual(["uci", "register later", "isready"]);
  });

  test("one that fails its copy protection is not used", async () => {
    const program = licensed("copyprotection checking\ncopyprotection error");
    await expect(Driver.start(program.launch, "it")).rejects.toThrow("failed its own check of copy protection");
    expect(program.ends).toBe(1);
  });

  test("an option's value cannot start a command", async () => {
    const program = engineOf("");
    await Driver.start(program.launch, "it", [["Book File", "a\nquit\r"]]);
    expect(program.heard).toContain("setoption name Book File value a quit ");
  });

  test("Pikafish counts ranks from 0", async () => {
    const program = engineOf("bestmove h9g7", { name: "Pikafish 2024" });
    const engine = await Driver.start(program.launch, "it");
    expect(linesOf(xiangqi, await engine.search(xiangqi, SECOND))).toEqual([[undefined, "H8+7"]]);
    expect(program.heard.at(-2)).toMatch(/ moves h2e2$/);
    expect(engine.refusal(chess.chapter)).toBe("Pikafish 2024 does not play Chess.");
  });

  test("a slow engine that speaks both protocols is left in UCI", async () => {
    let delay = 1500;
    const program = inMemory((line, say) => {
      setTimeout(() => say(line === "isready" ? "readyok" : `id name Both\n${line}ok`), delay);
      delay = line === "uci" ? 600 : 200;
    });
    const engine = await after(5, Driver.start(program.launch, "it"));
    expect(engine.abilities.protocol).toBe("uci");
    expect(program.heard).toEqual(["uci", "usi", "isready", "uci", "isready"]);
  });
});

describe("USI", () => {
  const start = (program) => after(1, Driver.start(program.launch, "it"));
  const usi = (thoughts) => engineOf(thoughts, { protocol: "usi", options: "" });

  test("a whole conversation", async () => {
    const program = usi("info score mate 5 pv 6a5b 4e3d B*6e\nbestmove 6a5b");
    const answer = await (await start(program)).search(shogi, SECOND);
    expect(program.heard).toEqual([
      "uci",
      "usi",
      "setoption name USI_Ponder value false",
      "setoption name USI_Hash value 256",
      "isready",
      "isready",
      "usinewgame",
      "position startpos moves 7g7f 3c3d 8h2b+ 3a2b B*4e",
      "go btime 0 wtime 0 byoyomi 1000",
    ]);
    expect(linesOf(shogi, answer)).toEqual([[{ mate: 3 }, "G6a-5b Bx3d B*6e"]]);
  });

  test("each game is ended before the next begins, and the options are those that USI reserves", async () => {
    const options =
      "option name USI_Hash type spin default 64 min 1 max 99\noption name USI_MultiPV type spin min 1 max 9";
    const program = engineOf("bestmove 6a5b", { protocol: "usi", options });
    const engine = await start(program);
    await engine.search(shogi, { seconds: 1, lines: 2 });
    for (const result of ["lose", "win"]) {
      engine.startGame();
      await engine.search(shogi, SECOND);
      await engine.endGame(result);
    }
    expect(program.heard.filter((line) => !/^(position|go) /.test(line)).slice(2)).toEqual([
      ...["setoption name USI_Hash value 64", "setoption name USI_Ponder value false", "isready"],
      ...["setoption name USI_MultiPV value 2", "isready", "usinewgame"],
      ...["setoption name USI_MultiPV value 1", "gameover draw", "isready", "usinewgame", "gameover lose", "isready"],
      ...["isready", "usinewgame", "gameover win", "isready"],
    ]);
  });

  test.each([
    ["info score mate - pv 6a5b 4e3d\nbestmove resign", "resign", { mate: -1 }],
    ["info score mate + pv 6a5b\nbestmove win", "win", { mate: 1 }],
  ])("it reads %j", async (thoughts, best, score) => {
    expect(await (await start(usi(thoughts))).search(shogi, SECOND)).toMatchObject({ best, lines: [{ score }] });
  });

  test.each([
    [{ increment: 0, byoyomi: 2 }, "go btime 60000 wtime 30000 byoyomi 2000"],
    [{ increment: 1, byoyomi: 0 }, "go btime 59000 wtime 29000 binc 1000 winc 1000"],
  ])("sente is b on the clock %j", async (extra, command) => {
    const program = usi("bestmove 6a5b");
    await (await start(program)).search(shogi, { clock: { left: { first: 60, second: 30 }, ...extra } });
    expect(program.heard.at(-1)).toBe(command);
  });
});

describe("an engine that fails", () => {
  test.each([
    ["died", (_say, end) => end("ended with status 3"), "Fake ended with status 3"],
    ["hung", () => {}, 'Fake did not answer "stop" in 5 seconds, and was ended'],
    ["illegal", (say) => say("bestmove a8a1"), expect.stringMatching(/^Fake played "a8a1", but .*not legal/)],
    ["illegal", (say) => say("bestmove (none)"), "Fake gave no move, though the game is not over"],
  ])("is ended when it has %s, and started again for the next search", async (kind, fail, message) => {
    const program = engineOf((line, say, end) => {
      if (line.startsWith("go")) program.starts === 1 ? fail(say, end) : say("bestmove e7e5");
    });
    const engine = await Driver.start(program.launch, "it");
    expect(await after(8, engine.search(chess, SECOND))).toMatchObject({ kind, message });
    expect(program.ends).toBe(1);
    expect(linesOf(chess, await engine.search(chess, SECOND))).toEqual([[undefined, "e5"]]);
  });

  test("one that dies between searches is started again in analysis, but not in the middle of a game", async () => {
    let die: (how: string) => void;
    const program = engineOf((line, say, end) => {
      die = end;
      if (line.startsWith("go")) say("bestmove e7e5");
    });
    const engine = await Driver.start(program.launch, "it");
    await engine.search(chess, SECOND);
    die("ended with status 3");
    await engine.search(chess, SECOND);
    engine.startGame();
    await engine.search(chess, SECOND);
    die("ended with status 4");
    const message = "Fake ended with status 4, while it waited for its turn";
    await expect(engine.search(chess, SECOND)).rejects.toMatchObject({ kind: "died", message });
    expect([await engine.endGame("lose"), program.starts, program.ends]).toEqual([undefined, 2, 2]);
  });

  test("a search that is given up while the dead program is cleared away starts no other", async () => {
    const stopper = new AbortController();
    let die: (how: string) => void;
    const program = engineOf("");
    const launch = async (listener) => {
      die = listener.onEnd;
      return { ...(await program.launch(listener)), end: async () => stopper.abort() };
    };
    const engine = await Driver.start(launch, "it");
    die("crashed");
    expect(await after(1, engine.search(chess, SECOND, stopper))).toMatchObject({ name: "AbortError" });
    expect(program.starts).toBe(1);
  });

  test("a program that never answers is ended", async () => {
    const program = inMemory(() => {});
    expect(await after(61, Driver.start(program.launch, '"cat"'))).toMatchObject({ kind: "hung" });
    expect(program.ends).toBe(1);
  });

  test("one that is too old for a user's game is not asked", async () => {
    const options = "option name UCI_Variant type combo var chess\noption name VariantPath type string";
    const engine = await Driver.start(engineOf("", { options }).launch, "it");
    const { chapter } = await questionIn("1. e4", { game: "Mine", rules: "[Mine:chess]" });
    expect(engine.refusal(chapter)).toBe("Fake does not play Mine.");
  });

  test("one that misreads a user's game is not believed", async () => {
    const options = "option name UCI_Variant type combo var legan\noption name VariantPath type string";
    const engine = await Driver.start(engineOf("Nodes searched: 7", { options }).launch, "it");
    const question = await questionIn("1. e4", { game: "Mine", rules: "[Mine:chess]\ncastling = false" });
    await expect(engine.search(question, SECOND)).rejects.toThrow(/does not play Mine by its rules.* 7 .* 400/);
  });
});

describe("searches", () => {
  test("one that is stopped does not lend its answer to the next, and one stopped while waiting is not sent", async () => {
    const program = engineOf((line, say) => {
      if (line === "go movetime 9000") say("info score cp 1 pv a7a6");
      if (line === "stop") setTimeout(() => say("bestmove a7a6"), 100);
      if (line === "go movetime 1000") say("bestmove e7e5");
    });
    const engine = await Driver.start(program.launch, "it");
    const stopper = new AbortController();
    const seen = [];
    const watch = { signal: stopper.signal, onAnalysis: (analysis) => seen.push(linesOf(chess, analysis)) };
    const stopped = [9, 8].map((seconds) => engine.search(chess, { seconds }, watch).catch(({ name }) => name));
    await vi.advanceTimersByTimeAsync(500);
    stopper.abort();
    expect(await Promise.all(stopped)).toEqual(["AbortError", "AbortError"]);
    expect(linesOf(chess, await after(1, engine.search(chess, SECOND)))).toEqual([[undefined, "e5"]]);
    expect(seen).toEqual([[[{ cp: 1 }, "a6"]]]);
    expect(program.heard).not.toContain("go movetime 8000");
  });

  test.each([
    ["8/8/8/8/8/8/8/K7 w - - 0 1", /impossible.*Black has no king/],
    ["k7/8/8/8/8/8/8/RK6 w - - 0 1", /impossible.*in check/],
    ["(;GM[1]SZ[9])", /Fake does not play Go/],
    ["3/3 / C/c", /no referee/],
  ])("%s is never sent", async (text, message) => {
    const program = engineOf("");
    const engine = await Driver.start(program.launch, "it");
    await expect(engine.search(await questionIn(text), SECOND)).rejects.toThrow(message);
    expect(program.heard).toEqual(["uci", "setoption name Ponder value false", "isready"]);
  });

  test("a game that is over has no lines", async () => {
    const engine = await Driver.start(engineOf("").launch, "it");
    expect(await engine.search(await questionIn("1. f3 e5 2. g4 Qh4#"), SECOND)).toEqual({ lines: [], seconds: 0 });
  });

  test.each([
    ["a null move", "1. e4 -- 2. d4", /^position fen rnbqkbnr\/pppppppp\/8\/8\/4P3\/\S+ w KQkq - \d 2 moves d2d4$/],
    ["a foul", "1. e2e5 a6 2. d4", /^position fen rnbqkbnr\/pppppppp\/8\/4P3\/\S+ b .* moves a7a6 d2d4$/],
    [
      "an impossible position",
      '[FEN "kr6/8/8/8/8/8/1P6/K6p w - - 0 1"]\n1. Ka2 h1h2 2. Ka1',
      /\/KP5q\/8 w .* moves a2a1$/,
    ],
  ])("the line starts after %s", async (_, text, command) => {
    const program = engineOf("bestmove resign");
    await (await Driver.start(program.launch, "it")).search(await questionIn(text), SECOND);
    expect(program.heard.at(-2)).toMatch(command);
  });
});
