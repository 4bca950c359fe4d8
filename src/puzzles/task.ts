// What a puzzle's author has claimed: in the words of its task, and by the moves in its tree.
import { isRight, rightMoves, turnAfter } from "../core/puzzle.ts";
import type { Side } from "../core/side.ts";
import type { Chapter } from "../core/study.ts";
import { type Node, walk } from "../core/tree.ts";
import { gamesOf } from "../games/lookup.ts";
import type { Standing } from "../rules/standing.ts";

const NUMBERS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const lengthAfter = (words: string): RegExp =>
  new RegExp(`(?:\\b(?:${words})s? in |^#)(\\d{1,4}|${NUMBERS.join("|")})\\b( pl[iy])?|(\\d{1,4})手詰`, "i");
const LENGTHS = { mate: lengthAfter("checkmate|mate"), win: lengthAfter("checkmate|mate|win") };

export const solverOf = ({ puzzle, start }: Chapter): Side => puzzle?.solver ?? start.turn;

/** The path to the solving side's first turn: past the opponent's opening move, if there is one. */
export const openingPathOf = (chapter: Chapter): number[] =>
  chapter.start.turn !== solverOf(chapter) && chapter.root.children.length > 0 ? [0] : [];

/** Chess players count only the solver's moves, and shogi players both sides'. */
const countsPairs = (chapter: Chapter): boolean =>
  gamesOf(chapter.start, chapter.game)?.[solverOf(chapter)].style.numbersPairs === true;

/** What the solver looks for: a "win" in a game that has some other goal than mate. The word is a noun and a verb. */
export function aimOf({ start, game }: Pick<Chapter, "start" | "game">): "mate" | "win" {
  const rules = gamesOf(start, game)?.first.rules;
  if (!rules) return "mate";
  const { goals, explosions, bonusPoints, checkmate = "loss", stalemate, pieces } = rules;
  const hasOtherGoal = goals?.length || explosions || bonusPoints !== undefined || stalemate === "win";
  return hasOtherGoal || checkmate !== "loss" || !Object.values(pieces).some(({ royal }) => royal) ? "win" : "mate";
}

/** "mate in 2" or "win in 2", as the chapter's game counts so many plies. */
export const mateIn = (chapter: Chapter, plies: number): string =>
  `${aimOf(chapter)} in ${countsPairs(chapter) ? Math.ceil(plies / 2) : plies}`;

/**
 * The length of the mate that the task asks for, if it says "Mate in two", "mate in 5 plies", "#3" or "７手詰", or in a
 * game with other goals "Win in 2".
 */
export function pliesAskedFor(chapter: Chapter): number | undefined {
  const [, number, inPlies, japanese] =
    LENGTHS[aimOf(chapter)].exec(chapter.puzzle?.task.normalize("NFKC") ?? "") ?? [];
  const count = Number(japanese ?? number) || NUMBERS.indexOf(number?.toLowerCase() ?? "") + 1;
  if (count === 0) return undefined;
  return japanese || inPlies || !countsPairs(chapter) ? count : 2 * count - 1;
}

/** The plies in the longest line of right moves from a node at which `turn` is to move. */
export function pliesLeft(node: Node, turn: Side, solver: Side): number {
  let longest = 0;
  walk<{ turn: Side; plies: number } | undefined>(node, { turn, plies: 0 }, (step, line, index) => {
    if (!line || step === node) return line;
    if (step.setup || (line.turn === solver && !isRight(step, index))) return undefined;
    longest = Math.max(longest, line.plies + 1);
    return { turn: turnAfter(line.turn, step), plies: line.plies + 1 };
  });
  return longest;
}

/** Whether the first right line from a node, which `start` is the standing at, ends in a win for the solving side. */
export function endsInWin(start: Standing, node: Node, solver: Side): boolean {
  let standing = start;
  const nextOf = (from: Node): Node | undefined =>
    (standing.position.turn === solver ? rightMoves(from) : from.children)[0];
  for (let next = nextOf(node); next; next = nextOf(next)) {
    if (!next.move || !standing.judge(next.move).legal) return false;
    standing = standing.after(next.move);
  }
  return standing !== start && standing.outcome().winner === solver;
}

/** Whether a puzzle's right moves stop short of the game's end, and its task does not ask for that either. */
export function isNoMate(chapter: Chapter, start: Standing): boolean {
  const solver = solverOf(chapter);
  const asksForMate = pliesAskedFor(chapter) !== undefined || /\b(?:check)?mate|詰/i.test(chapter.puzzle?.task ?? "");
  const hasAnswer = pliesLeft(chapter.root, chapter.start.turn, solver) > Number(chapter.start.turn !== solver);
  return hasAnswer && !asksForMate && !endsInWin(start, chapter.root, solver);
}
