// Check, for a puzzle that is no mate: an engine's opinion of whether each right move is clearly the best.
import { TabiyaError } from "../../core/error.ts";
import type { Move } from "../../core/move.ts";
import { isRight } from "../../core/puzzle.ts";
import type { Chapter } from "../../core/study.ts";
import { nodesAlong, type Path, walk } from "../../core/tree.ts";
import { refereeFor, standingAfterSetup } from "../../games/referee.ts";
import { type Finding, type FindingKind, worstFirst } from "../../puzzles/findings.ts";
import { pliesLeft, solverOf } from "../../puzzles/task.ts";
import { isOver, type Standing } from "../../rules/standing.ts";
import type { Engine, Line } from "../engine.ts";
import { obstacleAt } from "../positions.ts";
import { forFirst, negated, type Score } from "../score.ts";
import { finalChances, INACCURACY, MISTAKE, winningChances } from "./chances.ts";
import { evaluationText } from "./evaluations.ts";
import type { Effort } from "./game.ts";
import { LONGEST_LINE, startsWith } from "./lines.ts";

/** No search of a puzzle needs more, however much time there is. */
const DEPTH = 20;
const LEAST_SECONDS = 0.2;
/** How many moves besides the right ones the engine is asked for. */
const RIVALS = 2;

export interface Opinion {
  readonly findings: readonly Finding[];
  /** False if somewhere the engine named no move but the right ones, so that another may do as well. */
  readonly sawRivals: boolean;
}

/** A position on a right line at which the pupil has to find a move. */
interface Choice {
  readonly path: Path;
  readonly standing: Standing;
  readonly right: readonly Move[];
  /** The length of the author's longest right line from here. */
  readonly plies: number;
}

/** Writes a move that is played at the end of a path. */
type MoveWriter = (path: Path, move: Move) => string;

interface RatedLine extends Line {
  readonly score: Score;
  readonly chances: number;
}

function choicesIn(chapter: Chapter): { readonly choices: Choice[]; readonly illegal: Finding[] } {
  const choices: Choice[] = [];
  const illegal: Finding[] = [];
  const solver = solverOf(chapter);
  const start = refereeFor(chapter.start, chapter);
  walk(chapter.root, start && { standing: start, path: [] as Path }, (node, before, index) => {
    if (!before || (node.move && before.standing.position.turn === solver && !isRight(node, index))) return undefined;
    const path = node === chapter.root ? [] : [...before.path, index];
    const verdict = node.move && before.standing.judge(node.move);
    if (verdict && !verdict.legal) {
      const text = `This move is not legal: ${verdict.reason}.`;
      illegal.push({ kind: "illegal move", isFault: true, text, path, moves: [] });
      return undefined;
    }
    const moved = node.move ? before.standing.after(node.move) : before.standing;
    const standing = node.setup ? standingAfterSetup(moved, node.setup, chapter) : moved;
    if (!standing) return undefined;
    const right = node.children
      .filter(isRight)
      .flatMap(({ move }) => (move && standing.judge(move).legal ? [move] : []));
    if (standing.position.turn === solver && right.length > 0)
      choices.push({ path, standing, right, plies: pliesLeft(node, solver, solver) });
    return { standing, path };
  });
  return { choices, illegal };
}

/** The score of the move that led to a position, from that position's score for the other side. */
function scoreOfMove(after: Score): Score {
  return "mate" in after && after.mate <= 0 ? { mate: 1 - after.mate } : negated(after);
}

const isMate = ({ score }: RatedLine): boolean => "mate" in score && score.mate > 0;

/** Accept makes the pupil play a line, so it is cut to the author's length and ends on the pupil's move. */
function asAnswer({ moves }: Line, plies: number): readonly Move[] {
  const length = Math.min(moves.length, plies);
  return moves.slice(0, length % 2 === 0 ? length - 1 : length);
}

function findingsAt(
  { path, standing, plies }: Choice,
  right: readonly RatedLine[],
  rivals: readonly RatedLine[],
  { isKey, write }: { readonly isKey: boolean; readonly write: MoveWriter },
): Finding[] {
  const { position } = standing;
  const name = ({ moves: [move = []], score }: RatedLine): string =>
    `${write(path, move)} (${evaluationText(forFirst(score, position.turn), position)})`;
  const finding = (kind: FindingKind, isFault: boolean, line: Line, text: string): Finding => ({
    ...{ kind, isFault, path, text },
    moves: kind === "failing move" ? line.moves.slice(0, LONGEST_LINE) : asAnswer(line, plies),
  });
  const [intended] = right.toSorted((a, b) => b.chances - a.chances) as [RatedLine];
  const failing = right
    .filter(({ chances }) => intended.chances - chances >= MISTAKE)
    .map((line) =>
      finding("failing move", true, line, `${name(line)} is marked right, but ${name(intended)} is better.`),
    );
  const others = rivals.flatMap((rival) => {
    const lead = intended.chances - rival.chances;
    if (lead >= MISTAKE || (isMate(intended) && !isMate(rival))) return [];
    if (lead <= -MISTAKE)
      return finding("better move", true, rival, `${name(rival)} is better than ${name(intended)}.`);
    const isAsGood = lead < INACCURACY;
    const text = `${name(rival)} does ${isAsGood ? "" : "nearly "}as well as ${name(intended)}.`;
    return finding(isKey ? "second key" : "second way", isAsGood, rival, text);
  });
  return [...others, ...failing];
}

/** Here `seconds` is for the whole puzzle, and is shared among its positions. */
export async function opinionOfPuzzle(
  engine: Engine,
  chapter: Chapter,
  { seconds, signal, onProgress, write }: Effort & { readonly write: MoveWriter },
): Promise<Opinion> {
  const { choices, illegal: findings } = choicesIn(chapter);
  const limits = { seconds: Math.max(LEAST_SECONDS, seconds / (choices.length + 1)), depth: DEPTH };
  let sawRivals = true;
  engine.newGame();
  for (const [done, choice] of choices.entries()) {
    onProgress?.(done, choices.length);
    const { path, standing, right } = choice;
    const obstacle = obstacleAt(standing);
    if (obstacle) throw new TabiyaError(obstacle);
    const steps = nodesAlong(chapter.root, path);
    const rated = (moves: readonly Move[], score: Score | undefined): RatedLine => {
      if (!score) throw new TabiyaError(`${engine.name} gives no scores, which Check needs.`);
      return { moves, score, chances: winningChances(score, standing.position) };
    };
    const searchAfter = async (move: Move): Promise<RatedLine> => {
      const next = standing.after(move);
      const left = finalChances(next);
      if (isOver(next)) return rated([move], left === 0 ? { mate: 1 } : left === 1 ? { mate: -1 } : { cp: 0 });
      const [reply] = (await engine.search({ chapter, steps: [...steps, { move }] }, limits, { signal })).lines;
      return rated([move, ...(reply?.moves ?? [])], reply?.score && scoreOfMove(reply.score));
    };
    const answer = await engine.search({ chapter, steps }, { ...limits, lines: right.length + RIVALS }, { signal });
    const lines = answer.lines.map(({ moves, score }) => rated(moves, score));
    const rightLines: RatedLine[] = [];
    for (const move of right)
      rightLines.push(lines.find((line) => startsWith(standing, line, move)) ?? (await searchAfter(move)));
    const rivals = lines.filter((line) => !right.some((move) => startsWith(standing, line, move)));
    if (rivals.length === 0 && standing.moves().length > right.length) sawRivals = false;
    findings.push(...findingsAt(choice, rightLines, rivals, { isKey: done === 0, write }));
  }
  return { findings: worstFirst(findings), sawRivals };
}
