// Puzzles from a game's mistakes. The pupil has no engine, so every move that would do has to be in the puzzle's tree.
import type { Move } from "../../core/move.ts";
import type { Chapter } from "../../core/study.ts";
import { capitalised } from "../../core/text.ts";
import { lineOf, mainLine, type Node } from "../../core/tree.ts";
import { mateIn } from "../../puzzles/task.ts";
import type { Script, Standing } from "../../rules/standing.ts";
import type { Engine, Line } from "../engine.ts";
import { INACCURACY, winningChances } from "./chances.ts";
import type { Effort } from "./game.ts";
import { bestFirst, isSameMove, stepsOf } from "./lines.ts";
import { obstacleAt, standingsAlong } from "./positions.ts";

/** A position with more good moves than this is no puzzle. */
const MOST_ANSWERS = 3;
/** In moves. A longer mate is set as a puzzle of one move. */
const LONGEST_MATE = 3;
const REFUTATION_PLIES = 3;

export interface MistakePuzzle {
  /** How many steps of the main line lead to the puzzle's position. */
  readonly depth: number;
  readonly task: string;
  readonly root: Node;
}

/** The plies of a short mate that a line plays out to the end. */
function pliesOfMate({ score, moves }: Line): number | undefined {
  const mate = score && "mate" in score ? score.mate : 0;
  return mate > 0 && mate <= LONGEST_MATE && moves.length === 2 * mate - 1 ? moves.length : undefined;
}

/** The lines that are about as good as the first. Beside a short mate, only a mate that is as quick is. */
function goodLines(lines: readonly Line[], { position }: Standing): Line[] {
  const [best] = lines;
  if (!best?.score) return lines.slice(0, 1);
  const least = winningChances(best.score, position) - INACCURACY;
  return lines.filter((line) =>
    pliesOfMate(best)
      ? pliesOfMate(line) === pliesOfMate(best)
      : line.score && winningChances(line.score, position) > least,
  );
}

const rightLine = (line: Line): Node =>
  lineOf(stepsOf(line.moves.slice(1, pliesOfMate(line) ?? 1)), { move: line.moves[0], verdict: "right" });

const wrongLine = (move: Move, refutation: readonly Move[] = []): Node =>
  lineOf(stepsOf(refutation.slice(0, REFUTATION_PLIES)), {
    move,
    verdict: "wrong",
    comment: "This was played in the game.",
  });

/**
 * A puzzle for each mistake, given by its depth in the main line: to find a better move, or where many were better, to
 * punish it. A mistake that gives neither, or that the engine does not think one, is left out.
 */
export async function puzzlesFromMistakes(
  engine: Engine,
  chapter: Chapter,
  mistakes: readonly number[],
  { seconds, signal, onProgress, script }: Effort & { readonly script?: Script },
): Promise<MistakePuzzle[]> {
  const game = mainLine(chapter.root);
  const standings = standingsAlong(chapter, game);
  const goodAt = async (depth: number): Promise<Line[]> => {
    const standing = standings[depth];
    if (!standing || obstacleAt(standing)) return [];
    const question = { chapter, steps: game.slice(0, depth) };
    const { lines } = await engine.search(question, { seconds, lines: MOST_ANSWERS + 1 }, { signal });
    return goodLines(bestFirst(lines), standing);
  };
  const puzzles: MistakePuzzle[] = [];
  const add = (depth: number, good: readonly Line[], task: string, ...wrong: Node[]): boolean => {
    const [best] = good;
    if (!best || good.length > MOST_ANSWERS) return false;
    const plies = pliesOfMate(best);
    const root = { children: [...good.map(rightLine), ...wrong] };
    // The punishment of one mistake may be what the next one missed, and then the later puzzle says more.
    if (puzzles.at(-1)?.depth === depth) puzzles.pop();
    puzzles.push({ depth, root, task: plies ? capitalised(mateIn(chapter, plies)) : task });
    return true;
  };
  for (const [done, depth] of mistakes.entries()) {
    onProgress?.(done, mistakes.length);
    const [before, move] = [standings[depth - 1], game[depth - 1]?.move];
    if (!before || !move || !standings[depth]) continue;
    const [replies, better] = [await goodAt(depth), await goodAt(depth - 1)];
    if (better.some(({ moves: [first = []] }) => isSameMove(before, move, first))) continue;
    const played = before.write(move, script);
    if (!add(depth - 1, better, `Find a better move than ${played}`, wrongLine(move, replies[0]?.moves)))
      add(depth, replies, `${played} was a mistake. Find the best reply`);
  }
  return puzzles;
}
