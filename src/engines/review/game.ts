// Reviewing a game: an engine looks at each position of the main line, and the moves that lose ground are annotated.
import { TabiyaError } from "../../core/error.ts";
import type { Move } from "../../core/move.ts";
import type { Chapter } from "../../core/study.ts";
import { mainLine, type Node, nodesAlong, type Path, pathAlong, type Step } from "../../core/tree.ts";
import type { Standing } from "../../rules/standing.ts";
import type { Answer, Engine, Line } from "../engine.ts";
import { negated, type Score } from "../score.ts";
import { BLUNDER, finalChances, INACCURACY, isEstimate, MISTAKE, winningChances } from "./chances.ts";
import { evaluationOf, forFirst, withEvaluation } from "./evaluations.ts";
import { isSameMove, LONGEST_LINE, withLine } from "./lines.ts";
import { obstacleAt, standingsAlong } from "../positions.ts";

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
  if (!standing || !move || !best?.score || isSameMove(standing, move, best.moves[0] ?? [])) return undefined;
  return glyphOfLoss(winningChances(best.reached ?? best.score, standing.position), chancesAt(review, index + 1));
}

/** The chances of the side to move, by the evaluation that a node has from an earlier review. */
function storedChances(node: Node, standing: Standing): number | undefined {
  const { position } = standing;
  const score = evaluationOf(node);
  return score ? winningChances(forFirst(score, position.turn), position) : finalChances(standing);
}

/** The node with `glyph` in place of an earlier review's. Any other verdict on the move is the user's, and stays. */
function withGlyph(node: Node, glyph: number | undefined, earlier: number | undefined): Node {
  const { glyphs: old = [], ...bare } = node;
  const kept = old.filter((other) => other !== earlier);
  const glyphs = glyph === undefined || kept.some((other) => other <= 6) ? kept : [glyph, ...kept];
  return glyphs.length > 0 ? { ...bare, glyphs } : bare;
}

/** The path of the reviewed moves in a tree that may have been edited since. Undefined unless they are all there. */
export function pathOfReview(root: Node, { steps }: GameReview): Path | undefined {
  const path = pathAlong(root, steps);
  return path.length === steps.length ? path : undefined;
}

/** The tree with the review's evaluations, glyphs and better lines along `path`. Every path in it stays valid. */
export function withReview(root: Node, path: Path, review: GameReview): Node {
  let next: Node | undefined;
  const nodes = [root, ...nodesAlong(root, path)];
  const stored = nodes.map((node, index) => storedChances(node, review.standings[index] as Standing));
  for (const [index, old] of [...nodes.entries()].reverse()) {
    const [standing, line] = [review.standings[index] as Standing, review.lines.get(index)];
    let node = next ? { ...old, children: old.children.with(path[index] ?? 0, next) } : old;
    if (line?.score) node = withEvaluation(node, forFirst(line.score, standing.position.turn));
    if (line && glyphFor(review, index)) node = withBetterLine(node, standing, line.moves);
    // A glyph is taken for an earlier review's if the stored evaluations imply it.
    const isJudged = review.lines.has(index - 1) && chancesAt(review, index) !== undefined;
    next = isJudged
      ? withGlyph(node, glyphFor(review, index - 1), glyphOfLoss(stored[index - 1], stored[index]))
      : node;
  }
  return next ?? root;
}

/** A variation that begins with the better move is left as it is, so a second review does not add to the first's lines. */
function withBetterLine(node: Node, standing: Standing, moves: readonly Move[]): Node {
  const isKnown = withLine(node, standing, moves.slice(0, 1)) === node;
  return isKnown ? node : withLine(node, standing, moves.slice(0, LONGEST_LINE));
}
