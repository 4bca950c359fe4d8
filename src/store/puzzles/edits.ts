// The author's edits of a puzzle.

import type { Move } from "../../core/move.ts";
import { isRight, type Puzzle, turnAfter } from "../../core/puzzle.ts";
import { type Chapter, chapterOf } from "../../core/study.ts";
import { capitalised } from "../../core/text.ts";
import { lineOf, type Node, nodesAlong } from "../../core/tree.ts";
import { isStones } from "../../games/lookup.ts";
import { listedIndex } from "../../puzzles/listed.ts";
import { withSolution } from "../../puzzles/merge.ts";
import type { SolutionTree } from "../../puzzles/solution.ts";
import { aimOf, mateIn, solverOf } from "../../puzzles/task.ts";
import { ownTitleOf } from "../editor/chapter-summary.ts";
import {
  chapterAt,
  currentNode,
  type Draft,
  type Edit,
  withChapter,
  withNode,
  withoutBlanks,
  withPath,
} from "../editor/draft.ts";
import { addChapters, restOfChapter } from "../editor/edits/chapters.ts";
import { withChild } from "../editor/edits/moves.ts";
import { currentMoment } from "../editor/moment.ts";

const puzzleOf = (chapter: Chapter): Puzzle => chapter.puzzle ?? { solver: solverOf(chapter), task: "" };

/** Makes the chapter a puzzle if it is none. */
export const changePuzzle =
  (change: Partial<Puzzle> = {}): Edit =>
  (draft) =>
    withChapter(draft, { puzzle: { ...puzzleOf(chapterAt(draft)), ...change } });

/** The position at the cursor alone. The game's notes could give the answer away, and its result does not apply. */
export function positionAsChapter(draft: Draft): Chapter {
  const { start, game, counters, headers, crop } = restOfChapter(draft);
  const orientation = start.turn === "second" && !isStones(start) ? start.turn : undefined;
  const source = headers.filter(([name]) => name !== "Result");
  // Without a title, it would go by the same players' names as its game.
  const from = source.length > 0 ? ownTitleOf(chapterAt(draft)) : "";
  const title = from && `Puzzle from ${from}`;
  return withoutBlanks(chapterOf(start, { title, game, counters, crop, orientation, headers: source }));
}

/** A puzzle that starts at the cursor. Its answer is the next move, and the author can lengthen it from there. */
export const puzzleFromHere: Edit = (draft) => {
  const chapter = positionAsChapter(draft);
  const { move } = currentNode(draft).children[0] ?? {};
  const puzzle = { solver: chapter.start.turn, task: "" };
  return addChapters([{ ...chapter, puzzle, root: lineOf(move ? [{ move }] : []) }])(draft);
};

export const setVerdict =
  (verdict: NonNullable<Node["verdict"]>): Edit =>
  (draft) =>
    withNode(draft, (node) => (node.verdict === verdict ? node : { ...node, verdict }));

/** The chapter as a puzzle with that solution. A task in the author's own words is kept. */
export function solvedChapter(chapter: Chapter, { tree, plies, shortest }: SolutionTree): Chapter {
  const { solver, task } = puzzleOf(chapter);
  const found = plies !== null && shortest ? capitalised(mateIn(chapter, plies)) : "";
  const isFromSolver = new RegExp(`^(?:Mate|${capitalised(aimOf(chapter))}) in \\d+$`).test(task);
  return { ...withSolution(chapter, tree), puzzle: { solver, task: (isFromSolver ? found : task) || found || task } };
}

/** Puts moves into the tree at the cursor as a right line, and goes to the first. Those already there are followed. */
export const addLine =
  (moves: readonly Move[]): Edit =>
  (start) => {
    const chapter = chapterAt(start);
    let turn = nodesAlong(chapter.root, start.cursor.path).reduce(turnAfter, chapter.start.turn);
    let draft: Draft = start;
    for (const move of moves) {
      const known = listedIndex(currentNode(draft), move, currentMoment(draft).standing);
      draft = known < 0 ? withChild(draft, { move, children: [] }) : withPath(draft, [...draft.cursor.path, known]);
      const isWrong = turn === solverOf(chapter) && !isRight(currentNode(draft), draft.cursor.path.at(-1) ?? 0);
      if (isWrong) draft = setVerdict("right")(draft);
      turn = turnAfter(turn, currentNode(draft));
    }
    return withPath(draft, draft.cursor.path.slice(0, start.cursor.path.length + 1));
  };
