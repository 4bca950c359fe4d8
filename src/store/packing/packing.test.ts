import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { action } from "../../core/move.ts";
import { emptyPosition } from "../../core/position.ts";
import { chapterOf, positionAfter } from "../../core/study.ts";
import { lineOf, mainLine, walk } from "../../core/tree.ts";
import { anyPieces, anyShapes, chapters, positions } from "../../testing/arbitraries.ts";
import { studyFrom } from "../../testing/print.ts";
import { findPosition } from "../collection/position-search.ts";
import { searchChapters } from "../collection/search.ts";
import { columnsOf } from "../collection/table.ts";
import { bytesOf, textsIn } from "../importing/reading-protocol.ts";
import { hasSteps, PackedChapter, packed, packedText } from "./chapter.ts";

const anyChapters = fc.oneof(chapters(), chapters({ start: positions({ shape: anyShapes, piece: anyPieces }) }));

/** As it comes from the reading worker. */
const sent = (chapter) => new PackedChapter(textsIn({ bytes: bytesOf([packedText(chapter)]) })[0]);

describe("a packed chapter", () => {
  test("is the chapter, and so is a copy of it", () => {
    fc.assert(fc.property(anyChapters, (chapter) => void expect({ ...sent(chapter) }).toEqual(chapter)));
  });

  test("keeps moves whose squares or length have no code", () => {
    const moves = [[action(65_000, 55_296, "P")], [action(-1, 0, "P")], Array(1001).fill(action(0, 0, "P")), []];
    const start = emptyPosition([255, 255], { first: "C", second: "c" });
    const chapter = chapterOf(start, { root: lineOf(moves.map((move) => ({ move }))) });
    expect({ ...sent(chapter) }).toEqual(chapter);
  });

  test("keeps a variant's rules", async () => {
    const [chapter] = (await studyFrom('[Variant "Three-check"]\n\n1. e4 *')).chapters;
    expect(sent(chapter).start.styles.game.name).toBe(chapter.game);
  });

  test("may be deeper than the stack", () => {
    const chapter = chapterOf(emptyPosition([1], { first: "A", second: "a" }), {
      root: lineOf(Array(50_000).fill({ move: [] })),
    });
    expect(mainLine(packed(chapter).root)).toHaveLength(50_000);
  });

  test("gives the same tree each time", async () => {
    const chapter = packed((await studyFrom("1. e4 e5")).chapters[0]);
    expect(chapter.root).toBe(chapter.root);
  });

  test("is refused if any character has changed, or its end is lost", async () => {
    const text = packedText((await studyFrom("1. e4 {Best} e5")).chapters[0]);
    for (let at = "packed1 ".length; at < text.length; at++) {
      expect(() => new PackedChapter(`${text.slice(0, at)}§${text.slice(at + 1)}`)).toThrow("damaged");
      expect(() => new PackedChapter(text.slice(0, at))).toThrow("damaged");
    }
  });
});

describe("a packed chapter answers as the chapter does", () => {
  test("a search for each of its positions", async () => {
    const found = async (chapter, position) =>
      (await findPosition([chapter], position)).map(({ why, ...rest }) => ({ ...rest, why: why() }));
    const agrees = fc.asyncProperty(chapters(), async (chapter) => {
      const sought = [];
      walk(chapter.root, chapter.start, (node, before) => sought[sought.push(positionAfter(before, [node])) - 1]);
      for (const position of sought) {
        const expected = await found(chapter, position);
        expect(expected).toHaveLength(1);
        expect(await found(packed(chapter), position)).toEqual(expected);
      }
    });
    await fc.assert(agrees, { numRuns: 60 });
  });

  test("a search for a comment, and the table's columns", () => {
    const cells = (chapter) => columnsOf([chapter]).map(({ text }) => text(chapter, 0));
    const reasons = (chapter, query) => searchChapters([chapter], query).map(({ why }) => why());
    const agrees = fc.property(chapters(), (chapter) => {
      const query = mainLine(chapter.root).at(-1)?.comment ?? "a";
      expect(reasons(packed(chapter), query)).toEqual(reasons(chapter, query));
      expect(hasSteps(packed(chapter))).toBe(chapter.root.children.length > 0);
      expect(cells(packed(chapter))).toEqual(cells(chapter));
    });
    fc.assert(agrees, { numRuns: 60 });
  });
});
