// Reviewing a game: an engine looks at each position of the main line, and the moves that lose ground are annotated.
import { TabiyaError } from "../../core/error.ts";
import type { Chapter } from "../../core/study.ts";
import { mainLine, type Node, nodesAlong, type Path, pathAlong, type Step } from "../../core/tree.ts";
import type { Standing } from "../../rules/standing.ts";
import type { Answer, Engine, Line } from "../engine.ts";
import { obstacleAt, standingsAlong } from "../positions.ts";
import { forFirst, negated, type Score } from "../score.ts";
import { BLUNDER, finalChances, INACCURACY, isEstimate, MISTAKE, winningChances } from "./chances.ts";
import { withEvaluation } from "./evaluations.ts";
import { startsWith } from "./lines.ts";
import { withVerdict } from "./verdicts.ts";

/** How a job of many searches is run. */
export interface Effort {
  /** For each search. */
  readonly seconds: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface BestLine extends Line {
  /** From an engine that only estimates: its score for the same side once its move has been played. */
  readonly reached?: Score;
}

export interface GameReview {
  /** The steps that were reviewed. */
  readonly steps: readonly Step[];
  /** The standing before each step, and after the last. */
  readonly standings: readonly Standing[];
  /** The engine's best line in each position that it gave one for, by the position's index in `standings`. */
  readonly lines: ReadonlyMap<number, BestLine>;
}

/**
 * It goes from the end to the start, so that the engine already knows what a move led to. Each line is put into `lines`
 * as it comes, and a call with the same map goes on where a failed one stopped.
 */
export async function reviewGame(
  engine: Engine,
  chapter: Chapter,
  { seconds, signal, onProgress }: Effort,
  lines = new Map<number, BestLine>(),
): Promise<GameReview> {
  const game = mainLine(chapter.root);
  const standings = standingsAlong(chapter, game);
  const asked = standings.flatMap((standing, index) => (obstacleAt(standing) ? [] : index)).reverse();
  if (asked.length === 0) {
    const obstacle = standings[0] ? obstacleAt(standings[0]) : "The board has no rules.";
    throw new TabiyaError(`There is nothing to review. ${obstacle}`);
  }
  const search = (steps: readonly Step[]): Promise<Answer> =>
    engine.search({ chapter, steps }, { seconds }, { signal });
  engine.newGame();
  for (const [done, index] of asked.entries()) {
    if (lines.has(index)) continue;
    onProgress?.(done, asked.length);
    const steps = game.slice(0, index);
    const answer = await search(steps);
    const [line] = answer.lines;
    if (!line?.score) {
      const isHopeless = lines.size === 0 && ((line && isEstimate(answer)) || index === asked.at(-1));
      if (isHopeless) throw new TabiyaError(`${engine.name} gives no scores, which a review needs.`);
      continue;
    }
    const next = isEstimate(answer) ? await search([...steps, { move: line.moves[0] }]) : undefined;
    const left = next?.lines[0]?.score;
    lines.set(index, { ...line, reached: left && negated(left) });
  }
  return { steps: game.slice(0, standings.length - 1), standings, lines };
}

/** For the side to move. A draw by repetition or the like counts only if the players stopped there. */
function chancesAt({ standings, lines }: GameReview, index: number): number | undefined {
  const [standing, score] = [standings[index] as Standing, lines.get(index)?.score];
  if (score) return winningChances(score, standing.position);
  return index === standings.length - 1 ? finalChances(standing) : undefined;
}

/** "??", "?" or "?!" for a move from a position with these chances to one in which the opponent has those. */
function glyphOfLoss(before: number | undefined, opponents: number | undefined): number | undefined {
  const loss = before === undefined || opponents === undefined ? 0 : before - (1 - opponents);
  return loss >= BLUNDER ? 4 : loss >= MISTAKE ? 2 : loss >= INACCURACY ? 6 : undefined;
}

/** The glyph that the step at `index` deserves, if any. The engine's own choice never does. */
function glyphFor(review: GameReview, index: number): number | undefined {
  const [standing, move, best] = [review.standings[index], review.steps[index]?.move, review.lines.get(index)];
  if (!standing || !move || !best?.score || startsWith(standing, best, move)) return undefined;
  return glyphOfLoss(winningChances(best.reached ?? best.score, standing.position), chancesAt(review, index + 1));
}

/** The path of the reviewed moves in a tree that may have been edited since. Undefined unless they are all there. */
export function pathOfReview(root: Node, { steps }: GameReview): Path | undefined {
  const path = pathAlong(root, steps);
  return path.length === steps.length ? path : undefined;
}

/** The tree with the review's evaluations, glyphs and better lines along `path`, in place of an earlier review's. */
export function withReview(root: Node, path: Path, review: GameReview): Node {
  let next: Node | undefined;
  for (const [index, old] of [...[root, ...nodesAlong(root, path)].entries()].reverse()) {
    const [standing, line] = [review.standings[index] as Standing, review.lines.get(index)];
    let node = next ? { ...old, children: old.children.with(path[index] ?? 0, next) } : old;
    if (line?.score) node = withEvaluation(node, forFirst(line.score, standing.position.turn));
    if (next && line && chancesAt(review, index + 1) !== undefined)
      node = withVerdict(node, next, standing, { glyph: glyphFor(review, index), better: line.moves });
    next = node;
  }
  return next ?? root;
}
