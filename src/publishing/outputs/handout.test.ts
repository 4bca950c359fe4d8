// A handout as its readers get it, from the PDF and through LaTeX alike.
import { describe, expect, it } from "vitest";
import { readLink } from "../../store/sharing/links.ts";
import { compiled, HOSTILE, installed, opened, studyFrom, written } from "../../testing/print.ts";

const hasPoppler = installed("poppler", "pdftoppm", "-v");
const hasTex = hasPoppler && installed("LaTeX with TikZ", "kpsewhich", "tikz.sty");

const ADDRESS = "https://example.org/tabiya/";
const PUZZLE = `[FEN "kbK5/pp6/1P6/8/8/8/8/R7 w - - 0 1"]
[Annotator "Spoiler"]

{[%solver first] [%task Mate in two.]} 1. Ra6! (1. Rxa7+ Bxa7) bxa6 2. b7# *

`;

async function handout(words = 1) {
  const lesson = `1. e4 {${"Lesson ".repeat(words)}} e5 (1... c5) *\n\n`;
  const { chapters } = await studyFrom(lesson + PUZZLE + PUZZLE + lesson);
  const titles = ["Openings & 100%", "First", "", "Réti's ending"];
  return { title: "The course", chapters: chapters.map((chapter, index) => ({ ...chapter, title: titles[index] })) };
}

async function printed(format, study, options) {
  const { output, notes } = await written(study, format, options);
  const runs = notes.some((note) => note.startsWith("Compile it twice")) ? 2 : 1;
  return { notes, ...(format === "tex" ? await compiled("pdflatex", { "main.tex": output }, runs) : opened(output)) };
}

describe.each([
  ["pdf", hasPoppler],
  ["tex", hasTex],
])("a handout as %s", (format, canRead) => {
  it.skipIf(!canRead)("mixes lessons and exercises, and has the answers only at the back", async () => {
    const document = await printed(format, await handout(), { qr: ADDRESS, paper: "a3", textSize: 10 });
    const [front, back] = await document.pages();
    expect(front).toMatch(/^The course Openings & 100% 1. e4 Lesson.*1. First White to move. Mate in two. 2. White/);
    expect(front).not.toMatch(/Ra6|Rxa7|Spoiler|Contents/);
    expect(back).toContain("Solutions Exercise 1: First Annotator: Spoiler 1. Ra6! bxa6 2. b7# Wrong: 1. Rxa7+ Bxa7");
    expect(document.notes).toEqual([]);
  });

  it.skipIf(!canRead)("has a QR code that opens its puzzle", async () => {
    const study = await studyFrom(PUZZLE);
    const document = await printed(format, study, { qr: ADDRESS, paper: "a6", solutions: false });
    const [address, value] = (await document.scanned()).split("#solve=");
    const [{ puzzle, start, root }] = study.chapters;
    expect([address, await document.pages()]).toMatchObject([ADDRESS, { length: 1 }]);
    expect((await readLink(value)).study.chapters).toMatchObject([{ puzzle, start, root }]);
  });

  it.skipIf(!canRead)("has contents, running heads and bookmarks if it is long", async () => {
    const document = await printed(format, await handout(1500));
    const pages = await document.pages();
    const pageOf = (text) => pages.findLastIndex((page) => page.includes(text)) + 1;
    const [exercises, solutions] = [pageOf("1. First"), pageOf("Exercise 1: First")];
    const contents = pages[0].replace(/( ?\.){2,}/g, "");
    expect(contents).toContain(`The course Contents Openings & 100% 1 Exercises 1–2 ${exercises} `);
    expect(contents).toContain(`Solutions ${solutions} `);
    expect(pages.filter((page) => !page.includes("The course"))).toEqual([]);
    expect(pages.at(-2)).toMatch(/The course R.ti.s ending/);
    expect(await document.bookmarks()).toEqual([
      [1, "Openings & 100%"],
      [exercises, "Exercises 1–2"],
      [expect.any(Number), "Réti's ending"],
      [solutions, "Solutions"],
    ]);
  });

  it.skipIf(!canRead)("keeps hostile titles as text in the contents and the running heads", async () => {
    const { chapters } = await studyFrom('[White "Ann"]\n\n1. e4 *\n\n'.repeat(2));
    const study = { title: HOSTILE, chapters: chapters.map((chapter) => ({ ...chapter, title: HOSTILE.slice(25) })) };
    const document = await printed(format, study, { contents: "on", paper: "a3", textSize: 9 });
    const pages = await document.pages();
    expect(pages.map((page) => page.match(/\\input\{secret\}/g).length)).toEqual([3, 3, 3]);
    expect(await document.bookmarks()).toEqual([2, 3].map((page) => [page, HOSTILE.slice(25)]));
  });
});

describe.skipIf(!hasPoppler)("the title of a study", () => {
  it.each([
    ["one game", '[White "Ann"]\n[Event "Cup"]\n\n1. e4 *', /^Club .*Cup/],
    ["several games", '[White "Ann"]\n\n1. e4 *\n\n'.repeat(2), /^Club White: Ann/],
    ["only puzzles", PUZZLE.repeat(2), /^Club 1. White to move/],
  ])("of %s is printed first", async (_, text, opening) => {
    const document = await printed("pdf", { ...(await studyFrom(text)), title: "Club" });
    expect((await document.pages())[0]).toMatch(opening);
  });
});

describe("QR codes", () => {
  /** Text that does not compress. */
  const noise = Array.from({ length: 400 }, (_, index) => ((index + 1) ** 3 % 1009).toString(36)).join("");
  const notesOf = async (text, options) =>
    (await written(text, "worksheet", { qr: ADDRESS, ...options })).notes.filter((note) => note.includes("QR"));

  it.skipIf(!hasPoppler)("are on a worksheet too", async () => {
    const link = await (await printed("worksheet", PUZZLE, { qr: ADDRESS })).scanned();
    expect((await readLink(link.split("#solve=")[1])).study.chapters[0].puzzle.task).toBe("Mate in two.");
  });

  it("leave out the comments that make a link too long, or else are left out, and say so", async () => {
    expect(
      await notesOf(PUZZLE + PUZZLE.replace("b7#", `b7# {${noise}}`) + PUZZLE.replace("Mate in two.", noise)),
    ).toEqual([
      expect.stringMatching(/^The QR code opens puzzle 2 without comments/),
      expect.stringMatching(/^There is no QR code for puzzle 3: the link is too long for a code that a phone can read/),
    ]);
  });

  it("warn of an address that a phone cannot reach, and refuse what is no address", async () => {
    expect(await notesOf(PUZZLE, { qr: "http://localhost:5173/" })).toEqual([expect.stringContaining("cannot reach")]);
    await expect(notesOf(PUZZLE, { qr: "example.org" })).rejects.toThrow("qr must be a web address");
  });
});
