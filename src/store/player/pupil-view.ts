// What the pupil may see and is told. Until an attempt is over, the board is given only the moves that were played.

import { pieceOn } from "../../core/board.ts";
import type { Mark } from "../../core/mark.ts";
import { isSquare, mainAction } from "../../core/move.ts";
import { rightMoves } from "../../core/puzzle.ts";
import { coordinatesOf, extentOf, squareAt } from "../../core/shape.ts";
import type { Chapter } from "../../core/study.ts";
import { capitalised } from "../../core/text.ts";
import { lineOf, nodesAlong, type Path, type Step } from "../../core/tree.ts";
import { nameOfPiece, nameOfSide } from "../../games/pieces.ts";
import { aimOf } from "../../puzzles/task.ts";
import { stoneOf } from "../editor/gestures.ts";
import { momentAt } from "../editor/moment.ts";
import { type Attempt, isOpen, nodeOf } from "./attempt.ts";

export interface Hint {
  readonly text: string;
  readonly marks: readonly Mark[];
}

/** The hints for the latest question: the author's, and then one that narrows the search without giving the move. */
export function hintsOf({ question }: Attempt): Hint[] {
  const node = nodeOf(question);
  const own = node.hint ? [{ text: node.hint, marks: [] }] : [];
  const main = mainAction(rightMoves(node)[0]?.move ?? []);
  if (!main) return [...own, { text: "Is any move needed at all?", marks: [] }];
  const { shape, styles } = momentAt(question.chapter, question.path).position;
  const { from, to } = main;
  const piece = nameOfPiece(main.piece, styles);
  if (isSquare(from))
    return [...own, { text: `Move the ${piece}.`, marks: [{ kind: "circle", square: from, color: "blue" }] }];
  if (from !== null || !isSquare(to)) return [...own, { text: `Drop the ${piece}.`, marks: [] }];
  const at = coordinatesOf(shape, to);
  const file = Array.from({ length: extentOf(shape).ranks }, (_, rank) => squareAt(shape, { ...at, rank }) ?? to);
  const marks = file.map((square) => ({ kind: "fill", square, color: "blue" }) as const);
  return [...own, { text: "The move is on the coloured line.", marks }];
}

export const hintsGiven = (attempt: Attempt): Hint[] =>
  attempt.phase === "asking" && attempt.question.hints > 0 ? hintsOf(attempt).slice(0, attempt.question.hints) : [];

const isRefutation = ({ phase }: Attempt): boolean => phase === "refuting" || phase === "failed";

/** True from a wrong move until the pupil presses Try again. A wrong guess is taken back by itself. */
export const mustRetry = (attempt: Attempt): boolean => isRefutation(attempt) && !attempt.guessing;

/** Of the marks at the start, those on stones say which group the task is about, and cannot be the answer. */
function marksOf(attempt: Attempt): readonly Mark[] {
  const { chapter, path } = attempt;
  if (isRefutation(attempt)) return nodeOf(attempt).marks ?? [];
  const { start, root } = chapter;
  const onStones = (path.length === 0 && stoneOf(start) ? (root.marks ?? []) : []).filter(
    ({ kind, square }) => kind !== "arrow" && pieceOn(start.board, square) !== null,
  );
  return [...onStones, ...hintsGiven(attempt).flatMap(({ marks }) => marks)];
}

/** The chapter to put on the board, and the place in it. */
export function visiblePartOf(attempt: Attempt): { chapter: Chapter; path: Path } {
  const { chapter, path, side } = attempt;
  const faces = side === "both" || stoneOf(chapter.start) ? undefined : side;
  const seen = { ...chapter, orientation: chapter.orientation ?? faces };
  if (isOpen(attempt)) return { chapter: seen, path };
  const played: Step[] = [{}, ...nodesAlong(chapter.root, path).map(({ move, setup }) => ({ move, setup }))];
  const [root, ...steps] = played.with(-1, { ...played.at(-1), marks: marksOf(attempt) });
  return { chapter: { ...seen, root: lineOf(steps, root) }, path: path.map(() => 0) };
}

/** The author's words on a wrong move and on its refutation so far. */
export function refutationComments(attempt: Attempt): string[] {
  const nodes = isRefutation(attempt) ? nodesAlong(attempt.chapter.root, attempt.path) : [];
  return nodes.slice(attempt.question.path.length).flatMap(({ comment }) => comment ?? []);
}

export function taskOf({ chapter: { puzzle, start }, guessing }: Attempt): string {
  if (guessing) return "Guess the next move";
  return puzzle ? puzzle.task || `${capitalised(nameOfSide(puzzle.solver, start.styles))} to play` : "";
}

export interface Feedback {
  readonly tone: "plain" | "good" | "bad";
  readonly text: string;
}

export function feedbackOf(attempt: Attempt): Feedback | undefined {
  const { phase, news, guessing, answered, unaided } = attempt;
  if (phase === "reading") return undefined;
  if (phase === "shown")
    return {
      tone: "plain",
      text: `This is the solution.${nodeOf(attempt).children.length > 0 ? " Step through it." : ""}`,
    };
  if (phase === "judging") return { tone: "plain", text: "Let’s see…" };
  if (phase === "solved" && guessing) return { tone: "good", text: "That is the end of the game." };
  if (phase === "solved" && unaided === answered) return { tone: "good", text: "Solved!" };
  if (phase === "solved")
    return { tone: "good", text: attempt.hints > 0 ? "Solved, with some help." : "Solved, after another try." };
  if (phase === "rewinding") return { tone: "good", text: "Right. But there is another defence…" };
  if (news === "wrong")
    return { tone: "bad", text: guessing ? "That was not played. Guess again." : "That is not it." };
  const hasStones = stoneOf(attempt.chapter.start) !== undefined;
  if (news === "unproved" && hasStones)
    return { tone: "plain", text: "That is not the author’s move, and there was no time to tell if it works." };
  if (news === "as fast" && hasStones) return { tone: "good", text: "Not the author’s move, but it works too. Go on." };
  const aim = aimOf(attempt.question.chapter);
  if (news === "unproved")
    return { tone: "plain", text: `That is not the author’s move, and no ${aim} as fast was found in time.` };
  if (news === "defence") return { tone: "plain", text: "Now meet this defence." };
  if (news === "revealed") return { tone: "plain", text: "That is what was played." };
  if (news === "as fast") return { tone: "good", text: `Not the author’s move, but it ${aim}s as fast. Go on.` };
  if (news === "right") return { tone: "good", text: "Right. Go on." };
  return { tone: "plain", text: phase === "asking" ? "Your move." : "Watch the first move." };
}
