// Walks the right lines of an author's tree, and compares each move with what the prover finds. It follows a line only
// while that is a proved mate, so it recurses no deeper than the search.

import { isRight } from "../core/puzzle.ts";
import type { Chapter } from "../core/study.ts";
import { inProse } from "../core/text.ts";
import type { Node, Path } from "../core/tree.ts";
import { bestLine, refutation } from "../rules/mate/lines.ts";
import type { Script } from "../rules/standing.ts";
import { type Analysis, after, codeOf, mates, moveOf } from "./analysis.ts";
import type { Finding, FindingKind } from "./findings.ts";
import { defencesToShow } from "./solution.ts";
import { aimOf, endsInWin, mateIn, pliesLeft, solverOf } from "./task.ts";
import { heldAfter, slowerMates, tsumeMainLine } from "./tsume.ts";

/** The analysis at a node of the author's tree. */
export interface NodeAnalysis extends Analysis {
  readonly node: Node;
  readonly path: Path;
  /** Whether this is the main line: the first right move and the first defence at every step. */
  readonly isMain: boolean;
}

/** A move in the author's tree: its packed form, its node, and its index among its siblings. */
interface ListedMove {
  readonly code: number;
  readonly node: Node;
  readonly index: number;
}

/** How the attacker's last move has ended the game without winning it. */
function endingAt({ standing }: Analysis): string {
  const { state, winner, reason } = standing.outcome();
  if (state === "stalemate" || state === "checkmate") return `${state}s${winner ? ", which loses" : ""}`;
  if (state === "won" || state === "drawn") return `${winner ? "loses" : "draws"} (${reason})`;
  return "leaves the opponent no move, which does not win";
}

export class Review {
  readonly findings: Finding[] = [];
  private readonly chapter: Chapter;
  private readonly script: Script | undefined;
  private readonly aim: string;

  constructor(chapter: Chapter, script: Script | undefined) {
    this.chapter = chapter;
    this.script = script;
    this.aim = aimOf(chapter);
  }

  report(kind: FindingKind, isFault: boolean, here: NodeAnalysis, codes: readonly number[], text: string): void {
    this.findings.push({ kind, isFault, text: `${text}.`, path: here.path, moves: here.standing.movesOf(codes) });
  }

  /** Reviews a position that is mate in exactly `plies`, where the puzzle's stated length leaves `allowed` plies. */
  visit(here: NodeAnalysis, plies: number, allowed: number): void {
    if (here.prover.search.attackerToMove) this.reviewAttack(here, plies, allowed);
    else this.reviewDefence(here, plies, allowed);
  }

  reportNoMate(here: NodeAnalysis, plies: number): void {
    const { checksOnly, attackerToMove } = here.prover.search;
    const mate = Number.isFinite(plies) ? mateIn(this.chapter, plies) : this.aim;
    const [key] = attackerToMove ? this.listedMoves(here, isRight) : [];
    const [codes, why] = key
      ? this.whyItFails(here, key.code, Math.min(plies, this.claimedPlies(here, key)))
      : [[], ""];
    this.report(
      "no mate",
      true,
      here,
      codes,
      `There is no ${mate}${checksOnly ? " by checks" : ""}${why && `: ${why}`}`,
    );
  }

  private reviewAttack(here: NodeAnalysis, plies: number, allowed: number): void {
    const { prover } = here;
    const isFirstMove = prover.search.ply === 0;
    const right = this.listedMoves(here, isRight);
    const lineFrom = (code: number): number[] => [code, ...prover.after(code, () => bestLine(prover, plies - 1))];
    const slow = right.filter(({ code }) => !mates(here, code, plies));
    for (const child of slow) {
      const claim = Math.max(allowed, this.claimedPlies(here, child));
      const best = bestLine(prover, plies);
      if (mates(here, child.code, claim)) {
        const text = `${this.textOf(here, best[0])} is a ${mateIn(this.chapter, plies)}, which is quicker than ${this.textOf(here, child.code)}`;
        this.report("shorter mate", here.isMain, here, best, text);
      } else {
        const [codes, why] = this.whyItFails(here, child.code, claim);
        this.report("no mate", true, here, codes, `This is no ${mateIn(this.chapter, claim)}: ${why}`);
      }
    }
    // A dual (a second way to mate) matters only against the defences that hold out longest.
    const keys = isFirstMove || plies >= allowed - 1 ? prover.moves().filter((code) => prover.isKey(code, plies)) : [];
    const unlisted = keys.filter((code) => !right.some((child) => child.code === code));
    const intended = right.find((child) => !slow.includes(child))?.code ?? unlisted.shift();
    for (const code of unlisted) {
      const text = `${this.textOf(here, code)} ${this.aim}s as fast as ${this.textOf(here, intended)}`;
      this.report(isFirstMove ? "second key" : "second way", isFirstMove || plies > 1, here, lineFrom(code), text);
    }
    for (const line of here.isMain ? slowerMates(prover, plies) : []) {
      if (right.some(({ code }) => code === line[0])) continue;
      const text = `${this.textOf(here, line[0])} ${this.aim}s as well as ${this.textOf(here, intended)}, though more slowly`;
      this.report(isFirstMove ? "second key" : "second way", false, here, line, text);
    }
    if (right.length === 0 && here.isMain) this.reportPiecesLeft(here, tsumeMainLine(prover, plies));
    if (right.length === 0 && !isFirstMove) {
      const best = bestLine(prover, plies);
      this.report(
        "unfinished line",
        false,
        here,
        best,
        `The line stops before the ${this.aim}; it goes on with ${this.textOf(here, best[0])}`,
      );
    }
    for (const child of right.filter((each) => !slow.includes(each))) {
      this.enter(here, child, child === right[0], (next) => this.reviewDefence(next, plies - 1, allowed - 1));
    }
  }

  private reviewDefence(here: NodeAnalysis, plies: number, allowed: number): void {
    const { prover } = here;
    const listed = this.listedMoves(here, () => true);
    const all = prover.defences(plies);
    const codes = listed.map(({ code }) => code);
    const futile = prover.moves().filter((code) => !all.some(({ move }) => move === code));
    const [shown = futile[0]] = futile.filter((code) => codes.includes(code));
    if (shown !== undefined && (here.isMain || codes.includes(shown))) {
      const text = `${this.textOf(here, shown)} is a futile interposition: it is taken and changes nothing, so it does not count`;
      this.report(
        "futile interposition",
        false,
        here,
        [shown, ...prover.after(shown, () => bestLine(prover, prover.distanceToMate(plies + 1)))],
        text,
      );
    }
    if (plies === 0 && here.isMain) this.reportPiecesLeft(here, []);

    const answers = listed.flatMap(({ code, node }) =>
      after(here, code, (next) => node.children.filter(isRight).flatMap((child) => codeOf(next, child) ?? [])),
    );
    for (const { move, plies: left } of defencesToShow(prover, all, codes, answers)) {
      const line = prover.after(move, () => bestLine(prover, left));
      const answer = after(here, move, (next) => this.textOf(next, line[0]));
      const text = `The answer misses the defence ${this.textOf(here, move)}, which is met by ${answer}`;
      const outlasts = all.every((other) => !codes.includes(other.move) || other.plies < left);
      this.report("missed defence", outlasts && listed.length > 0, here, [move, ...line], text);
    }
    for (const child of listed) {
      const left = all.find(({ move }) => move === child.code)?.plies;
      if (left !== undefined)
        this.enter(here, child, child === listed[0], (next) => this.reviewAttack(next, left, allowed - 1));
    }
  }

  private reportPiecesLeft(here: NodeAnalysis, line: readonly number[]): void {
    const held = heldAfter(here.prover, line).map(({ name, count }) =>
      count === 1 ? `a ${name}` : `${count} ${name}s`,
    );
    if (held.length === 0) return;
    this.report("pieces left", true, here, line, `The ${this.aim} leaves ${inProse(held)} in hand`);
  }

  /** The moves that show why an attacking move does not mate, and the same in words. */
  private whyItFails(here: NodeAnalysis, code: number, plies: number): [number[], string] {
    const { prover } = here;
    const name = this.textOf(here, code);
    if (!prover.moves().includes(code)) return [[code], `${name} is not a check`];
    return after(here, code, (next) => {
      const defence = refutation(prover, plies - 1);
      return defence === undefined
        ? [[code], `${name} ${endingAt(next)}`]
        : [[code, defence], `${name} is met by ${this.textOf(next, defence)}`];
    });
  }

  /** The plies that the author's tree takes to mate with this move. */
  private claimedPlies({ standing }: NodeAnalysis, { code, node }: ListedMove): number {
    const [move = []] = standing.movesOf([code]);
    const left = pliesLeft(node, standing.after(move).position.turn, solverOf(this.chapter));
    // A win may come with the defender's move, as in antichess. A mate always takes one more by the attacker.
    return this.aim === "win" && endsInWin(standing.after(move), node, solverOf(this.chapter))
      ? left | 1
      : (1 + left) | 1;
  }

  /** The legal moves among the children that pass `isWanted`. Illegal ones are reported as findings. */
  private listedMoves(here: NodeAnalysis, isWanted: (node: Node, index: number) => boolean): ListedMove[] {
    return here.node.children.flatMap((node, index) => {
      if (!node.move || !isWanted(node, index)) return [];
      const code = codeOf(here, node);
      if (code !== undefined) return { code, node, index };
      const verdict = here.standing.judge(node.move);
      const path = [...here.path, index];
      if (!verdict.legal)
        this.report("illegal move", true, { ...here, path }, [], `This move is not legal: ${verdict.reason}`);
      return [];
    });
  }

  private enter(
    here: NodeAnalysis,
    { code, node, index }: ListedMove,
    isFirst: boolean,
    visit: (next: NodeAnalysis) => void,
  ): void {
    after(here, code, (next) => visit({ ...next, node, path: [...here.path, index], isMain: here.isMain && isFirst }));
  }

  private textOf(analysis: Analysis, code: number | undefined): string {
    return code === undefined ? "" : analysis.standing.write(moveOf(analysis, code), this.script);
  }
}
