import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { inMemory, linesOf, questionIn } from "../../testing/engines.ts";
import { decodeRequest, encodeRequest } from "../bridge.ts";
import { Driver } from "../driver.ts";

const SECOND = { seconds: 1 };

/** `answers` has the response to each command that it knows beyond the required ones. An analysis ends at any command. */
function engineOf(answers) {
  const all = {
    name: "Fake",
    version: "1.0 (a long story)",
    list_commands: Object.keys(answers).join("\n"),
    ...answers,
  };
  let isAnalysing = false;
  const program = inMemory((line, say) => {
    if (isAnalysing) say("");
    const [, id = "", command] = /^(\d+)? ?(\S+)/.exec(line);
    isAnalysing = command.endsWith("-analyze");
    const answer = all[command] ?? (command === "uci" ? "?unknown command" : "");
    say(`${answer.startsWith("?") ? `?${id} ${answer.slice(1)}` : `=${id} ${answer}`}${isAnalysing ? "" : "\n"}`);
  });
  return Object.assign(program, { commands: () => program.heard.splice(0).map((line) => line.replace(/^\d+ /, "")) });
}

const game = await questionIn("(;GM[1]SZ[9]KM[6.5]RU[Chinese]AB[aa]AW[ia]PL[W];W[ee];B[];W[cc])");
const earlier = { ...game, steps: game.steps.slice(0, 1) };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a whole conversation, in which a game that goes on is not sent again", async () => {
  const program = engineOf({ genmove: "PASS", time_settings: "", time_left: "", estimate_score: "W+3.5 (upper…)" });
  const engine = await Driver.start(program.launch, "it");
  expect(engine.name).toBe("Fake 1.0");
  expect(linesOf(earlier, await engine.search(earlier, { seconds: 2.5 }))).toEqual([[{ points: -3.5 }, "pass"]]);
  expect(program.commands()).toEqual([
    ...["uci", "name", "version", "list_commands", "boardsize 9", "clear_board", "komi 6.5"],
    ...["play B A9", "play W J9", "play W E5", "time_settings 0 2 1", "time_left B 2 1", "estimate_score", "genmove B"],
  ]);
  await engine.search(game, { clock: { left: { first: 30.5, second: 9 }, increment: 0, byoyomi: 0 } });
  expect(program.commands()).toEqual([
    "play W C7",
    "time_settings 30 0 0",
    "time_left B 30 0",
    "estimate_score",
    "genmove B",
  ]);
  await engine.search(earlier, SECOND);
  expect(program.commands()).toContain("clear_board");
});

test("an engine that resigns still shows a move", async () => {
  const engine = await Driver.start(engineOf({ genmove: "Resign", reg_genmove: "d4" }).launch, "it");
  const answer = await engine.search(game, SECOND);
  expect([answer.best, linesOf(game, answer)]).toEqual(["resign", [[undefined, "D4"]]]);
});

const handicap = await questionIn("(;GM[1]SZ[9]KM[0.5]RU[Chinese]HA[2]AB[gc][cg]PL[W])");

test.each([
  [{}, ["komi 0.5", "play B G7", "play B C3"]],
  [{ set_free_handicap: "" }, ["clear_board", "komi 0.5", "set_free_handicap G7 C3"]],
  [
    { set_free_handicap: "", "kata-set-rules": "" },
    ["kata-set-rule whiteHandicapBonus 0", "komi 2.5", "set_free_handicap G7 C3"],
  ],
])("a handicap reaches an engine that knows %j, also from the page", async (known, commands) => {
  const program = engineOf({ genmove: "E5", ...known });
  const { question } = decodeRequest(
    JSON.parse(encodeRequest({ question: handicap, limits: SECOND, isNewGame: true })),
  );
  await (await Driver.start(program.launch, "it")).search(question, SECOND);
  expect(program.commands().slice(-4, -1)).toEqual(commands);
});

const KATA =
  "\ninfo move C3 visits 2 winrate 0.25 scoreLead -4 order 1 pv C3 pvVisits 2 info order 0 move D4 visits 9 novelty 1 scoreLead 1.5 winrate 0.6 pv D4 pass F4 rootInfo visits 12";

test("KataGo's analysis gives lines, in its own order", async () => {
  const program = engineOf({ "kata-analyze": KATA, "kata-set-rules": "", "kata-set-param": "" });
  const engine = await Driver.start(program.launch, "it", [["maxVisits", "50"]]);
  const [answer] = await Promise.all([
    engine.search(game, { seconds: 1, lines: 3 }),
    vi.advanceTimersByTimeAsync(1000),
  ]);
  expect(linesOf(game, answer)).toEqual([
    [{ points: 1.5, winRate: 0.6 }, "D4 pass F4"],
    [{ points: -4, winRate: 0.25 }, "C3"],
  ]);
  expect(answer.nodes).toBe(11);
  expect(program.commands()).toEqual(
    expect.arrayContaining(["kata-set-param maxVisits 50", "kata-set-rules chinese", "kata-analyze B 20"]),
  );
});

test("Leela Zero's win rate is in ten-thousandths", async () => {
  const engine = await Driver.start(engineOf({ "lz-analyze": "\ninfo move D4 winrate 4800 pv D4" }).launch, "it");
  const [answer] = await Promise.all([engine.search(game, SECOND), vi.advanceTimersByTimeAsync(1000)]);
  expect(linesOf(game, answer)).toEqual([[{ winRate: 0.48 }, "D4"]]);
});

test("on a clock, KataGo chooses its own time and move", async () => {
  const program = engineOf({ "kata-analyze": "", "kata-genmove_analyze": `${KATA}\nplay C3` });
  const clock = { left: { first: 9, second: 9 }, increment: 0, byoyomi: 0 };
  const answer = await (await Driver.start(program.launch, "it")).search(game, { clock });
  expect(linesOf(game, answer)).toEqual([[{ points: -4, winRate: 0.25 }, "C3"]]);
});

test.each([
  [{ genmove: "E5" }, /Fake 1.0 played "E5", but .*not legal/],
  [{ boardsize: "?unacceptable size" }, /Fake 1.0 refused "boardsize 9": "unacceptable size"/],
])("it says what went wrong with %j", async (answers, message) => {
  const engine = await Driver.start(engineOf(answers).launch, "it");
  await expect(engine.search(game, SECOND)).rejects.toThrow(message);
});

test("it refuses options, and boards that GTP cannot name", async () => {
  await expect(Driver.start(engineOf({}).launch, "it", [["a", "1"]])).rejects.toThrow(/GTP, which has no options/);
  const kata = engineOf({ "kata-set-param": "" });
  await expect(Driver.start(kata.launch, "it", [["a", "1#2"]])).rejects.toThrow("# starts a comment");
  const engine = await Driver.start(engineOf({}).launch, "it");
  for (const size of ["27", "9:7"])
    expect(engine.refusal((await questionIn(`(;GM[1]SZ[${size}])`)).chapter)).toMatch(/does not play Go on /);
});
