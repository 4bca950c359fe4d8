import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import type { Chapter } from "../core/study.ts";
import { type Input, type ReadOptions, type ReadResult, read, readEach } from "./read.ts";

const game = (moves: string, tags = ""): string => `[Event "A"]\n${tags}\n${moves} *\n\n`;
const named = (name: string): string => game("1. e4", `[StudyName "${name}"]\n`);
const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

const GOOD = game("1. e4 e5 {Open} (1... c5)") + game("1. d4 d5");
const FAULTY = GOOD + game("1. e4 Ke3") + GOOD;
const XIANGQI = game("1. h2e2", '[Variant "xiangqi"]\n');

async function collected(input: Input, options: ReadOptions): Promise<ReadResult> {
  const chapters: Chapter[] = [];
  const sources = new Set<string>();
  const { title, ...summary } = await readEach(input, options, (chapter, source) => {
    chapters.push(chapter);
    sources.add(`${source.format} ${source.title}`);
  });
  expect([...sources]).toEqual([`${summary.format} ${title}`]);
  return { ...summary, study: { title, chapters } };
}

test.each<[string, Input, ReadOptions?]>([
  ["games", GOOD],
  ["a fault", FAULTY],
  ["one study's name", named("Mine") + named("Mine")],
  ["two studies' names", named("Mine") + named("Mine") + named("Yours")],
  ["German letters", game("1. e4 e5") + game("1. Sf3 Sf6 2. Tg1")],
  ["prose around the games", `Here are the games that you asked for:\n\n${FAULTY}Have fun with them!`],
  ["a game that is not the named one", GOOD + XIANGQI + FAULTY, { game: "chess" }],
  ["another format", "(;GM[1]SZ[9];B[cc])(;GM[1]SZ[9];B[dd])"],
  ["an archive", gzipSync(FAULTY)],
  ["several files", [GOOD, FAULTY].map((text, index) => ({ name: `${index}.pgn`, bytes: bytesOf(text) }))],
  ["too many games", "1. e4 e5 2. Nf3 *\n".repeat(100_001)],
  ["nothing", " "],
])("reading game by game agrees with read on %s", async (_, input, options) => {
  for (const keepGoing of [false, true]) {
    const both = [collected, read].map((reader) => reader(input, { ...options, keepGoing }));
    const [each, whole] = await Promise.allSettled(both);
    expect(each).toEqual(whole);
  }
});

test.each([FAULTY, gzipSync(FAULTY)])("a game is handed over before the later ones are read", async (input) => {
  let taken = 0;
  await expect(readEach(input, {}, () => taken++)).rejects.toThrow(/^Game 3, line 11/);
  expect(taken).toBe(2);
});
