import { describe, expect, it } from "vitest";
import { studyWith } from "../testing/notation.ts";
import { STUDIES } from "../testing/samples.ts";
import { FORMATS, formatNamed } from "./list.ts";
import { read } from "./read.ts";
import { write } from "./write.ts";
import { chapterWriter } from "./write-each.ts";

const pgn = async (...games) => (await read(games.map((game) => `[Event "?"]\n${game} *\n`).join("\n"))).study;

const EVERY_GAME = { title: "Łódź", chapters: STUDIES.flatMap(({ chapters }) => [...chapters, ...chapters]) };
const [CHESS] = STUDIES[0].chapters;
const BROKEN = { ...CHESS, root: { children: [{ move: [{ from: 30, to: 31, piece: "Q" }], children: [] }] } };
const GO = STUDIES.find(({ chapters }) => chapters[0].game === "Go").chapters[0];

const CASES = [
  ["every game", EVERY_GAME, {}],
  ["the start", EVERY_GAME, { at: "start" }],
  ["UTF-16", EVERY_GAME, { encoding: "utf-16le" }],
  ["an encoding that lacks a letter", EVERY_GAME, { encoding: "shift_jis" }],
  ["an unknown encoding", EVERY_GAME, { encoding: "none" }],
  ["a variant after chess", await pgn("1. e4 {[%clk 0:01:00]} (1. d4)", '[Variant "Atomic"]\n1. e4'), {}],
  ["a ply that the first game lacks", await pgn("1. e4", "1. e4 e5"), { at: 2 }],
  ["a ply that a later game lacks", await pgn("1. e4 e5", "1. e4", "1. d4 d5"), { at: 2 }],
  ["a move that does not fit, in the only game", studyWith(BROKEN), {}],
  ["a move that does not fit, in the first game", studyWith(BROKEN, CHESS), {}],
  ["a move that does not fit, after another game", studyWith(GO, CHESS, BROKEN), {}],
  [
    "more notes than are listed",
    studyWith(GO, ...Array.from({ length: 210 }, (_, index) => ({ ...CHESS, headers: [[`No ${index % 105}`, "?"]] }))),
    {},
  ],
];

async function writtenOneByOne({ title, chapters }, format, options) {
  const writer = chapterWriter(format, options);
  for (const chapter of chapters) await writer.add(chapter, title, {});
  const { parts, notes } = await writer.finish({});
  return { bytes: Buffer.concat(parts.map((part) => Buffer.from(part))).toString("latin1"), notes };
}

async function writtenWhole(study, format, options) {
  const { output, notes } = await write(study, format.name, options);
  return { bytes: Buffer.from(output).toString("latin1"), notes };
}

const SEQUENCES = FORMATS.filter(({ between }) => between !== undefined);

describe.each([...SEQUENCES, formatNamed("fen"), formatNamed("csa")])("$name, written chapter by chapter", (format) => {
  it.each(CASES)("agrees with write on %s", async (_, study, options) => {
    const [each, whole] = [writtenOneByOne, writtenWhole].map((writer) => writer(study, format, options).catch(String));
    expect(await each).toEqual(await whole);
  });
});

it("joins an output of several megabytes", async () => {
  const chapter = { ...CHESS, root: { ...CHESS.root, comment: "é".repeat(300_000) } };
  const [study, format] = [studyWith(...Array(5).fill(chapter)), formatNamed("tabiya")];
  expect((await writtenOneByOne(study, format, {})).bytes === (await writtenWhole(study, format, {})).bytes).toBe(true);
});
