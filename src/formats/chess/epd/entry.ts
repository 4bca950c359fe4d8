import type { Puzzle } from "../../../core/puzzle.ts";
import { type Chapter, headerOf } from "../../../core/study.ts";
import type { Confidence, Format } from "../../format.ts";
import { head } from "../../plumbing/detection.ts";
import { BOARD, confidenceInList } from "../fen/entry.ts";
import { positionsInHead } from "../lists/line.ts";

export const EPD: Format = {
  name: "epd",
  label: "EPD",
  summary: "A position of each chapter, with operations",
  extensions: [".epd"],
  recognizes,
  carries: ["comments", "headers", "chapters"],
  between: "",
  keepsGames: "names",
  fits: (game) => game?.positionFormat === "fen",
  impliedPuzzle: puzzleInOperations,
  load: () => import("./epd.ts"),
};

const STARTS_WITH_BOARD = new RegExp(`^${BOARD}\\s`);
/** A variant's board can be of any size, but its line names the variant. */
const OF_VARIANT = /^[\w~+]+(?:\/[\w~+]+){2,}(?:\[[\w-]*\])? [wb] \S+ \S+ (?:.*; )?variant /;

/** Without an operation in some line, the text is plain FEN. */
function recognizes(text: string): Confidence | undefined {
  if (OF_VARIANT.test(head(text))) return "likely";
  if (!positionsInHead(text).some(({ kind }) => kind === "operations")) return undefined;
  return STARTS_WITH_BOARD.test(head(text)) ? "likely" : confidenceInList(text);
}

/** A line is a puzzle if it has `dm` (mate in so many moves) or `bm` (the best moves). */
function puzzleInOperations(chapter: Chapter): Puzzle | undefined {
  const moves = headerOf(chapter, "dm") ?? "";
  const task = /^[1-9]\d*$/.test(moves) ? `Mate in ${moves}` : headerOf(chapter, "bm") && "Find the best move";
  return task ? { solver: chapter.start.turn, task } : undefined;
}
