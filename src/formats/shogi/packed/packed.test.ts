import { gzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { parseFeen } from "../../../core/feen-read.ts";
import { formatFeen } from "../../../core/feen-write.ts";
import { chapterOf } from "../../../core/study.ts";
import { HANDICAPS, startWithout } from "../../../games/shogi.ts";
import { studyWith } from "../../../testing/notation.ts";
import { randomLine, standingOf } from "../../../testing/referee.ts";
import { sampleNamed } from "../../../testing/samples.ts";
import { converted, finalSfen } from "../../../testing/shogi.ts";
import { read } from "../../read.ts";
import { write } from "../../write.ts";

/** Each SFEN, and the bytes that cshogi packs it into as HCP and as PSFEN. */
const KNOWN = [
  [
    "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL b - 1",
    "58a449210cd757217e8e4d212caf427814c2ab109e4d212cd75f213e8e49210c",
    "58a451220ceb67227e9653221caf447824c22b119e53221ceb6f223e9651220c",
  ],
  [
    "ln4g1l/1+R1g2s+R1/ppp2p1p1/5kp1p/3P5/B1P2P3/PP1G2PPP/1S2G2S1/LN2K2NL b SN2Pbp 1",
    "589e89220c7e0bb11cefa6082801c0e3253c5004aedf422cc7a4f80803300abf",
    "589e91240cfe12712cef29094801c0e3253c9004d6bf441ccb28f9080350069f",
  ],
  [
    "lnsg4l/5k1s1/p1pp2npp/2bPp4/6p2/2PBP4/P1G2KPPP/1+r3S3/L1+nrG2NL w Gs4p 1",
    "439c49210cb64238b894002c5082e755e183bf4d7d89c77d01ff2685301c92ac",
    "439c51220cce445858a5001c9082e795e183df537e8ac7be02ff4689301c929c",
  ],
  [
    "1n5kl/3p+Rsn2/4+B1npp/1pp3p2/4Bp+r2/8P/PP4GL1/2S3SK1/1NG3G1L b SL2Pg6p 1",
    "208949110c0a03d755ff9ee5b151e0f7d30728000acb735184030880504892bc",
    "208951120c1203eb9aff9ee37192e0efcb07480012c7b39284050880304892bc",
  ],
];

const SFENS = KNOWN.map(([sfen]) => sfen);
const [HCP, PSFEN] = [1, 2].map((column) => Buffer.from(KNOWN.map((row) => row[column]).join(""), "hex"));

const sfensIn = ({ study }) => study.chapters.map(finalSfen);
const studyAt = (positions) => studyWith(...positions.map((position) => chapterOf(position)));

async function repacked(positions, format) {
  const { study } = await read((await write(studyAt(positions), format)).output, { from: format });
  return study.chapters.map(({ start }) => formatFeen(start));
}

describe.each([
  ["hcp", HCP, "psfen"],
  ["psfen", PSFEN, "hcp"],
])("%s", (format, bytes, other) => {
  const label = format.toUpperCase();

  it("is written as cshogi writes it, a chapter after another", async () => {
    const { output, notes } = await converted(SFENS.join("\n"), format);
    expect([Buffer.from(output), notes]).toEqual([bytes, []]);
  });

  it("is read when it is named, or by its extension, also in an archive", async () => {
    for (const result of [
      await read(bytes, { from: format }),
      await read([{ name: `Games.${label}`, bytes }]),
      await read([{ name: `games.${format}.gz`, bytes: gzipSync(bytes) }]),
    ]) {
      expect([sfensIn(result), result.format, result.notes]).toEqual([SFENS, format, []]);
    }
  });

  it("is never guessed", async () => {
    const advice = "Name it (--from hcp or --from psfen), or end the file's name with .hcp or .psfen";
    await expect(read([{ name: "games.bin", bytes }])).rejects.toThrow(advice);
    await expect(read(bytes.subarray(0, 32), { keepGoing: true })).rejects.toThrow(advice);
  });

  it("is not taken for the other in silence", async () => {
    for (let start = 0; start < bytes.length; start += 32) {
      const said = await read(bytes.subarray(start, start + 32), { from: other }).then(
        ({ notes }) => notes.join(),
        String,
      );
      expect(said).toContain(`looks more like ${label} (--from ${format})`);
    }
  });

  it("keeps every position of a random game", async () => {
    const positions = [...randomLine(await standingOf("Shogi"), 3, 300)].map(({ standing }) => standing.position);
    expect(await repacked(positions, format)).toEqual(positions.map((position) => formatFeen(position)));
  });

  it("is not taken for gzip, whose signature it can start with", async () => {
    const { output } = await converted("8p/9/7k1/9/9/9/7K1/9/9 w 2R2B4G4S4N4L17P 1", format);
    expect([...output.subarray(0, 2)]).toEqual([0x1f, 0x8b]);
    expect((await read(output, { from: format })).study.chapters).toHaveLength(1);
  });

  it("holds the position at the point asked for, and says what it leaves out", async () => {
    const { output, notes } = await converted(`position sfen ${SFENS[0].replace(/1$/, "9")} moves 7g7f 3c3d`, format, {
      at: 1,
    });
    expect(sfensIn(await read(output, { from: format }))[0]).toContain("/2P6/PP1PPPPPP/1B5R1/LNSGKGSNL w - 1");
    expect(notes).toEqual([`${label} leaves out the move number.`, `${label} leaves out the moves.`]);
  });

  it("places a record that is cut short or damaged, and can keep the others", async () => {
    await expect(read(bytes.subarray(0, 70), { from: format })).rejects.toThrow(
      `Chapter 3: the record at byte 64 is not ${label}: the file ends after 6 of its 32 bytes`,
    );
    const result = await read(Buffer.from(bytes).fill(255, 32, 64), { from: format, keepGoing: true });
    expect(sfensIn(result)).toEqual(SFENS.toSpliced(1, 1));
    expect(result.problems.map(({ message }) => message)).toEqual([
      `Chapter 2: the record at byte 32 is not ${label}: the first player's king is off the board`,
    ]);
    await expect(read(Buffer.from(bytes.subarray(0, 32)).fill(0, 2), { from: format })).rejects.toThrow("is not");
    await expect(read(new Uint8Array(), { from: format })).rejects.toThrow("the input is empty");
  });

  it.each([
    ["4k^4/9/9/9/9/9/9/9/9 G/ S/s", "a position in which the first player has no king"],
    ["3k^k^4/9/9/9/9/9/9/9/4K^4 / S/s", "a position in which the second player has 2 kings"],
    ["4k^4/9/9/9/9/9/9/9/4K^3+R 2R20P/ S/s", "a position with 1 rook and 2 pawns more than the set has"],
    ["4k^4/9/9/9/9/9/9/9/4K^3Q / S/s", '"Q" on 1i, which is not a piece of Shogi'],
    ["4k^4/9/9/9/9/9/9/9/4K^4 +P/ S/s", `"+P" in the first player's hand`],
  ])("refuses %s", async (feen, what) => {
    const study = studyAt([startWithout([]), parseFeen(feen)]);
    await expect(write(study, format)).rejects.toThrow(`Chapter 2: ${label} cannot hold ${what}`);
  });

  it("refuses other boards", async () => {
    await expect(converted("rbsgk/4p/5/P4/KGSBR b - 1", format)).rejects.toThrow(`${label} cannot hold Minishogi`);
  });
});

describe("a handicap", () => {
  it.each(["hcp", "psfen"])("is held by %s, with the missing pieces in the box", async (format) => {
    const starts = [...Object.values(HANDICAPS).map(startWithout), parseFeen("4k^4/9/9/9/9/9/9/9/4K^4 P/g S/s")];
    expect(await repacked(starts, format)).toEqual(starts.map((start) => formatFeen(start)));
  });

  const TWO_PIECES = "lnsgkgsnl/9/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL w - 1";
  /** From the pull request that gave cshogi its piece box. */
  const BY_CSHOGI = Buffer.from("59a449210c9742fc1c9b42585e85f0288457213c9b42582e85f8382685303c5e", "hex");

  it("is written and read as cshogi does", async () => {
    expect(Buffer.from((await converted(TWO_PIECES, "hcp")).output)).toEqual(BY_CSHOGI);
    expect(sfensIn(await read(BY_CSHOGI, { from: "hcp" }))).toEqual([TWO_PIECES]);
  });

  it("is refused if zeros stand for the missing pieces, as they did before there was a box", async () => {
    await expect(read(Buffer.from(BY_CSHOGI).fill(0, 30), { from: "hcp" })).rejects.toThrow("is not HCP");
  });
});

describe.each([
  ["hcpe", 38, "hcp"],
  ["psv", 40, "psfen"],
])("training records in %s", (format, size, plain) => {
  const bytes = sampleNamed(`two.${format}`);

  it("give their positions, with a note", async () => {
    const result = await read([{ name: `two.${format}`, bytes }]);
    expect(sfensIn(result)).toEqual(SFENS.slice(0, 2));
    expect(result.notes).toEqual(["Only the positions are read, without their scores, moves and results."]);
  });

  it("are told from bare positions, even in a file whose length suits both", async () => {
    const many = Buffer.concat(Array(8).fill(bytes));
    await expect(read(many, { from: plain, keepGoing: true })).rejects.toThrow(`but these have ${size}`);
    await expect(read(many)).rejects.toThrow(`Name it (--from ${format})`);
  });
});
