// The Check command in a stone game: walks the right lines of the author's tree, and compares each move with the solver's.
import type { Move } from "../../core/move.ts";
import { samePosition } from "../../core/position.ts";
import { isRight } from "../../core/puzzle.ts";
import type { Chapter } from "../../core/study.ts";
import { capitalised } from "../../core/text.ts";
import type { Node, Path } from "../../core/tree.ts";
import { nameOfSide } from "../../games/pieces.ts";
import type { Budget } from "../../rules/mate/prover.ts";
import { movesReaching, type Point } from "../../rules/stones/solving/reading.ts";
import { type Finding, type FindingKind, worstFirst } from "../findings.ts";
import { type Analysis, after, analysisAtStart, isSettled, moveAt, nameAt, pointOf } from "./analysis.ts";
import { bestMove, defencesToShow, mainLine, refutation } from "./lines.ts";
import { openingOf } from "./problem.ts";

export interface StonesChecked {
  /** What best play leads to, such as "White dies". Null if time ran out before that was known. */
  readonly outcome: string | null;
  readonly assumptions: readonly string[];
  /** Faults first. The puzzle is proved sound if none is a fault or "out of time". */
  readonly findings: readonly Finding[];
}

/** The analysis at a node of the author's tree. `depth` counts the solving side's moves before its latest or next one. */
interface Visit extends Analysis {
  readonly node: Node;
  readonly path: Path;
  readonly depth: number;
  /** The moves that lead here from the solving side's first, in words. */
  readonly line: readonly string[];
}

interface Listed {
  readonly point: Point;
  readonly next: Visit;
}

const MOST_SECOND_WAYS = 2;

/** A move of the side to move, such as "Black A18". */
function withColour(analysis: Analysis, point: Point): string {
  const { turn, styles } = analysis.standing.position;
  return `${capitalised(nameOfSide(turn, styles))}${point === null ? "'s" : ""} ${nameAt(analysis, point)}`;
}

export function checkStones(chapter: Chapter, budget: Budget = {}): StonesChecked {
  const analysis = analysisAtStart(chapter, budget);
  const { reading, terms, clock, assumptions } = analysis;
  const opening = openingOf(chapter);
  const start = { ...analysis, node: opening[0] ?? chapter.root, path: opening.map(() => 0), depth: 0, line: [] };
  const review = new Review(start);
  const value = clock.attempt(() => reading.value());
  const isDone = value !== undefined && clock.attempt(() => review.run(value, terms.asked(chapter.puzzle?.task ?? "")));
  const outcome = value === undefined ? null : terms.outcome(value);
  if (!isDone) {
    const text = outcome
      ? `With best play ${outcome}, but time ran out before all else was checked`
      : "Time ran out before the result was known";
    review.report("out of time", false, start, [], text);
  }
  return { outcome, assumptions, findings: worstFirst(review.findings) };
}

class Review {
  readonly findings: Finding[] = [];
  /** It grows as the review goes, so every fault of an early move is found before time can run out on a later one. */
  private readonly pending: Visit[];

  constructor(start: Visit) {
    this.pending = [start];
  }

  report(kind: FindingKind, isFault: boolean, { path, line }: Visit, moves: readonly Move[], text: string): void {
    const where = line.length > 0 ? `in the line ${line.join(", ")}: ` : "";
    this.findings.push({ kind, isFault, text: `${capitalised(where + text)}.`, path, moves });
  }

  run(value: number, asked: number | undefined): true {
    const start = this.pending[0] as Visit;
    const { terms } = start;
    if (value === terms.failure || value < (asked ?? value)) {
      const [key] = this.listedAt(start, isRight);
      const [moves, why] = key ? this.whyItFails(start, key, undefined) : [[], ""];
      const kind = terms.result(value) === "ko" ? "only ko" : "no solution";
      this.report(kind, true, start, moves, `With best play ${terms.outcome(value)}${why && `. ${capitalised(why)}`}`);
      return true;
    }
    for (const here of this.pending) {
      if (here.standing.position.turn === here.solver) this.reviewAttack(here);
      else this.reviewDefence(here);
    }
    return true;
  }

  private reviewAttack(here: Visit): void {
    const { reading, terms, depth } = here;
    const value = reading.value();
    const right = this.listedAt(here, isRight);
    const best = bestMove(
      here,
      value,
      right.map(({ point }) => point),
    );
    const lineFrom = (point: Point): Move[] => [moveAt(here, point), ...mainLine(after(here, point), value, depth)];
    for (const listed of right) {
      if (listed.next.reading.reaches(value)) this.pending.push(listed.next);
      else if (best !== undefined) this.reportWorse(here, listed, value, best, lineFrom);
    }
    if (best === undefined || right.some(({ point }) => point === null && point === best)) return;

    const settled = isSettled(here, value);
    if (settled && depth > 0) return;
    const others = movesReaching(reading, value).filter(
      (point) => point !== null && point !== best && !right.some((listed) => listed.point === point),
    );
    if (settled) {
      this.report(
        "no move needed",
        others.length > 0,
        here,
        [],
        `even after a move elsewhere, ${terms.outcome(value)}`,
      );
      return;
    }
    const isLastMove = after(here, best).standing.outcome().state !== "ongoing";
    for (const point of depth === 0 ? others : others.slice(0, isLastMove ? 0 : MOST_SECOND_WAYS)) {
      const text = `${withColour(here, point)} works as well as ${withColour(here, best)}`;
      this.report(depth === 0 ? "second key" : "second way", depth === 0, here, lineFrom(point), text);
    }
    if (right.length === 0 && depth > 0) {
      this.report(
        "unfinished line",
        false,
        here,
        lineFrom(best),
        `the answer stops too soon; play goes on with ${withColour(here, best)}`,
      );
    }
  }

  /** Reports a move that is marked right, and is worth less than the best. */
  private reportWorse(
    here: Visit,
    listed: Listed,
    value: number,
    best: Point,
    lineFrom: (point: Point) => Move[],
  ): void {
    const { terms } = here;
    const own = listed.next.reading.value();
    const [name, better] = [withColour(here, listed.point), withColour(here, best)];
    if (terms.result(own) === terms.result(value)) {
      const isKo = terms.result(value) === "ko";
      const text = isKo
        ? `${better} makes a better ko than ${name}, which needs a ko threat`
        : `after ${better}, ${terms.outcome(value)}, but after ${name}, ${terms.outcome(own)}`;
      this.report("better move", !isKo, here, lineFrom(best), text);
      return;
    }
    const [moves, why] = this.whyItFails(here, listed, best);
    const kind = terms.result(own) === "ko" ? "only ko" : "failing move";
    this.report(kind, true, here, moves, `${why}. After ${better}, ${terms.outcome(value)}`);
  }

  /** The moves that show what a move comes to, and the same in words. */
  private whyItFails(here: Visit, { point, next }: Listed, best: Point | undefined): [Move[], string] {
    const [move, name, value] = [moveAt(here, point), withColour(here, point), next.reading.value()];
    const outcome = here.terms.outcome(value);
    if (point !== null && here.problem && ![...here.problem.points, ...here.problem.chain].includes(point)) {
      return [[move], `${name} is outside the area, so it counts as a pass, and ${outcome}`];
    }
    const reply = refutation(next, value, best);
    if (reply === undefined || reply === null) return [[move], `after ${name}, ${outcome}`];
    return [[move, moveAt(next, reply)], `${name} is met by ${withColour(next, reply)}, and ${outcome}`];
  }

  private reviewDefence(here: Visit): void {
    const { reading, depth } = here;
    const value = reading.value();
    const listed = this.listedAt(here, () => true);
    const answers = listed.flatMap(({ next }) =>
      next.node.children.filter(isRight).map((child) => pointOf(next, child)),
    );
    // It is a fault if the tree has defences, and none of them puts the solving side to the test.
    const hardest = here.terms.goal === "discs" ? reading.defences(value) : undefined;
    const isFault =
      listed.length > 0 &&
      listed.every(({ point, next }) => (hardest ? !hardest.includes(point) : isSettled(next, value)));
    for (const defence of defencesToShow(here, value, depth)) {
      const { point } = defence;
      if (listed.some((each) => each.point === point)) continue;
      if (!isFault && defence.answers.some((answer) => answers.includes(answer))) continue;
      const [next, [answer]] = [after(here, point), defence.answers];
      const rest =
        answer === undefined ? [] : [moveAt(next, answer), ...mainLine(after(next, answer), value, depth + 1)];
      const met = answer === undefined ? "" : `, which is met by ${withColour(next, answer)}`;
      this.report(
        "missed defence",
        isFault,
        here,
        [moveAt(here, point), ...rest],
        `the answer misses the defence ${withColour(here, point)}${met}`,
      );
    }
    this.pending.push(...listed.map(({ next }) => ({ ...next, depth: depth + 1 })));
  }

  /** The legal moves among the children that pass `isWanted`. Illegal ones are reported as findings. */
  private listedAt(here: Visit, isWanted: (node: Node, index: number) => boolean): Listed[] {
    return here.node.children.flatMap((node, index): Listed | Listed[] => {
      if (!isWanted(node, index)) return [];
      const path = [...here.path, index];
      // SGF files often have a node that only holds a comment.
      if (node.setup && samePosition(node.setup, here.standing.position))
        return this.listedAt({ ...here, node, path }, isWanted);
      const verdict = node.move && here.standing.judge(node.move);
      if (verdict?.legal) {
        const point = verdict.candidate.to;
        const line = [...here.line, withColour(here, point)];
        return { point, next: { ...after(here, point), node, path, depth: here.depth, line } };
      }
      if (verdict)
        this.report("illegal move", true, { ...here, path }, [], `the next move is not legal: ${verdict.reason}`);
      return [];
    });
  }
}
