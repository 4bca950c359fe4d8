// Puzzles from a game's mistakes. The pupil has no engine, so every move that would do has to be in the puzzle's tree.
import type { Move } from "../../core/move.ts";
import type { Chapter } from "../../core/study.ts";
import { capitalised } from "../../core/text.ts";
import { lineOf, mainLine, type Node } from "../../core/tree.ts";
import { mateIn } from "../../puzzles/task.ts";
import type { Script, Standing } from "../../rules/standing.ts";
import type { Engine, Line } from "../engine.ts";
import { obstacleAt, standingsAlong } from "../positions.ts";
import { INACCURACY, MISTAKE, winningChances } from "./chances.ts";
import type { Effort } from "./game.ts";
import { startsWith, stepsOf } from "./lines.ts";

/** A position with more good moves than this is no puzzle. */
const MOST_ANSWERS = 3;
/** In moves. A longer mate is set as a puzzle of one move. */
const LONGEST_MATE = 3;

export interface MistakePuzzle {
  /** How many steps of the main line lead to the puzzle's position. */
  readonly depth: number;
  readonly task: string;
  /** The length of the mate, if the task is one. The tree has only the engine's defence. */
  readonly plies?: number;
  readonly root: Node;
}

/** In how many moves a line mates, or 0. */
const mateOf = ({ score }: Line): number => (score && "mate" in score ? Math.max(0, score.mate) : 0);

/** The plies of a short mate that a line plays out to the end. */
function pliesOfMate(line: Line): number | undefined {
  const [mate, { moves }] = [mateOf(line), line];
  return mate > 0 && mate <= LONGEST_MATE && moves.length === 2 * mate - 1 ? moves.length : undefined;
}

/**
 * The lines that a puzzle accepts, or none if they do not stand out. Check faults a right move that loses a `MISTAKE`, and
 * any other that loses less than an `INACCURACY`. No line may lie between the two, so Check's search has room to differ.
 */
function answersAmong(lines: readonly Line[], { position }: Standing): Line[] {
  const [best] = lines;
  if (!best?.score) return lines.slice(0, 1);
  const plies = pliesOfMate(best);
  if (plies) return lines.filter((line) => pliesOfMate(line) === plies);
  const most = winningChances(best.score, position);
  const within = (loss: number): Line[] =>
    lines.filter(({ score }) => score && most - winningChances(score, position) < loss);
  const good = within(INACCURACY);
  // Beside a long mate, a slower win is too good to refuse, and Check's solver would fault it as an answer.
  const isMixed = good.some((line) => mateOf(line) !== mateOf(best));
  return isMixed || within(MISTAKE).length > good.length ? [] : good;
}

const lineWith = (move: Move, lines: readonly Line[], standing: Standing): Line | undefined =>
  lines.find((line) => startsWith(standing, line, move));

/** Whether the engine, on a second look, counts a move among the good ones. Beside a mate, only one as quick is. */
function isSound(move: Move, lines: readonly Line[], standing: Standing): boolean {
  const [best, own] = [lines[0], lineWith(move, lines, standing)];
  if (!best?.score || !own?.score) return own !== undefined && own === best;
  if (pliesOfMate(best)) return pliesOfMate(own) === pliesOfMate(best);
  return winningChances(best.score, standing.position) - winningChances(own.score, standing.position) < INACCURACY;
}

const rightLine = (line: Line): Node =>
  lineOf(stepsOf(line.moves.slice(1, pliesOfMate(line) ?? 1)), { move: line.moves[0], verdict: "right" });

/** The game's move, and the one reply that shows what is wrong with it. */
function wrongLine(before: Standing, move: Move, reply: Move | undefined, script?: Script): Node {
  const answer = reply ? ` The engine answers ${before.after(move).write(reply, script)}.` : "";
  const comment = `${before.write(move, script)} was played in the game.${answer}`;
  return lineOf(stepsOf(reply ? [reply] : []), { move, verdict: "wrong", comment });
}

/**
 * A puzzle for each mistake, given by its depth in the main line: to find the best move, or where none stands out, to
 * punish the mistake. A mistake that gives neither, or that the engine does not think one, is left out.
 */
export async function puzzlesFromMistakes(
  engine: Engine,
  chapter: Chapter,
  mistakes: readonly number[],
  { seconds, signal, onProgress, script }: Effort & { readonly script?: Script },
): Promise<MistakePuzzle[]> {
  const game = mainLine(chapter.root);
  const standings = standingsAlong(chapter, game);
  const linesAt = async (depth: number, limits = { seconds, lines: MOST_ANSWERS + 1 }): Promise<readonly Line[]> => {
    const standing = standings[depth];
    if (!standing || obstacleAt(standing)) return [];
    return (await engine.search({ chapter, steps: game.slice(0, depth) }, limits, { signal })).lines;
  };
  const puzzles: MistakePuzzle[] = [];
  const add = async (depth: number, lines: readonly Line[], task: string, ...wrong: Node[]): Promise<boolean> => {
    const standing = standings[depth] as Standing;
    const good = answersAmong(lines, standing);
    const [best] = good;
    if (!best || good.length > MOST_ANSWERS) return false;
    const plies = pliesOfMate(best);
    // A second search builds on the first, and shows whether the answers hold at a greater depth.
    const again = plies ? good : answersAmong(await linesAt(depth), standing);
    if (again.length !== good.length || !again.every(({ moves: [move = []] }) => lineWith(move, good, standing)))
      return false;
    const root = { children: [...good.map(rightLine), ...wrong] };
    // The punishment of one mistake may be what the next one missed, and then the later puzzle says more.
    if (puzzles.at(-1)?.depth === depth) puzzles.pop();
    puzzles.push({ depth, root, plies, task: plies ? capitalised(mateIn(chapter, plies)) : task });
    return true;
  };
  for (const [done, depth] of mistakes.entries()) {
    onProgress?.(done, mistakes.length);
    const [before, move] = [standings[depth - 1], game[depth - 1]?.move];
    if (!before || !move || !standings[depth]) continue;
    const [refutation] = await linesAt(depth, { seconds: seconds / 4, lines: 1 });
    const choices = await linesAt(depth - 1);
    if (isSound(move, choices, before)) continue;
    const played = wrongLine(before, move, refutation?.moves[0], script);
    if (await add(depth - 1, choices, "Find the best move", played)) continue;
    await add(depth, await linesAt(depth), `${before.write(move, script)} was a mistake. Find the best reply`);
  }
  return puzzles;
}
