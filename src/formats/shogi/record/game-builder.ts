// Builds a chapter from the moves, times, comments and endings that a reader finds. All of shogi's record formats use
// it.

import { attempt, type Note, type Place, placed, quote, TabiyaError } from "../../../core/error.ts";
import type { Move } from "../../../core/move.ts";
import type { Position } from "../../../core/position.ts";
import { formatResult } from "../../../core/result.ts";
import { type Chapter, headerOf } from "../../../core/study.ts";
import { checkNesting, checkNodeCount } from "../../../core/study-limits.ts";
import type { Extra, Node } from "../../../core/tree.ts";
import { appended } from "../../../core/tree.ts";
import { gameOf } from "../../../games/lookup.ts";
import { refereeFor } from "../../../games/referee.ts";
import type { Standing } from "../../../rules/standing.ts";
import type { ReadContext } from "../../format.ts";
import { internMove } from "../../plumbing/intern.ts";
import type { Ending } from "./endings.ts";
import { type ExtraName, OWNER, valuesOf } from "./extras.ts";
import { moveOf, type Ply, usiOf } from "./ply.ts";
import { impliedOutcome } from "./result.ts";

interface MutableNode {
  readonly move?: Move;
  comment?: string;
  extras?: readonly Extra[];
  children: Node[];
}

interface Tip {
  readonly node: MutableNode;
  /**
   * The referee's state after the move. It is dropped for most moves far back in a long line, and recomputed if needed.
   */
  standing: Standing | undefined;
  /** The seconds that the player who made this move has used. */
  total: number;
  /** How many variations deep the node is. */
  readonly nesting: number;
}

/**
 * Ready-made extras for times under ten minutes. Nearly every move has a time and few differ, so sharing them saves
 * memory.
 */
const TIMES = Array.from({ length: 600 }, (_, seconds): readonly Extra[] => [[OWNER, "time", [String(seconds)]]]);

/**
 * A standing takes a kilobyte, so a million would fill the heap. They are kept for the recent plies, and at intervals
 * before those.
 */
const RECENT_PLIES = 1000;
const PLIES_BETWEEN_STANDINGS = 32;

export class GameBuilder {
  /** The ending of the current line, once it has been read. */
  ending: Ending | undefined;
  /** True after a fault in the current line. The rest of that line is then skipped. */
  broken = false;
  private readonly startChapter: Chapter;
  private readonly context: ReadContext;
  private readonly root: MutableNode = { children: [] };
  private readonly before: Tip[] = [];
  private tip: Tip & { standing: Standing };
  private place: Place = {};
  private nodes = 0;

  constructor(startChapter: Chapter, context: ReadContext) {
    const standing = refereeFor(startChapter.start, startChapter);
    if (!standing) throw new TabiyaError("the position is not one of shogi");
    this.startChapter = startChapter;
    this.context = context;
    this.tip = { node: this.root, standing, total: 0, nesting: 0 };
  }

  get standing(): Standing {
    return this.tip.standing;
  }

  get position(): Position {
    return this.tip.standing.position;
  }

  get plies(): number {
    return this.before.length;
  }

  get lastMove(): Move | undefined {
    return this.tip.node.move;
  }

  readonly note: Note = (text) => this.context.note(placed(text, this.place));

  /**
   * Runs `task`, which reads one statement, unless the line is broken. If it throws, that is reported at `place`, and
   * the line is broken.
   */
  attempt(place: Place, task: () => void): void {
    if (this.broken) return;
    this.place = place;
    const fault = attempt(task);
    if (!(fault instanceof TabiyaError)) return;
    this.broken = true;
    const problem = new TabiyaError(fault.reason, place);
    this.context.problem(problem);
    this.context.markCut?.(this.tip.node, problem);
  }

  /** Plays a move. A foul is kept, with a note. `text` is the move as the file has it, for messages. */
  play(text: string, ply: Ply): void {
    const { standing, position } = this;
    const literal = attempt(() => moveOf(position, ply));
    if (literal instanceof TabiyaError) throw new TabiyaError(`${quote(text)} cannot be played: ${literal.reason}`);
    // The move goes to the referee as USI text, since it judges and plays a move fastest if it has parsed it itself.
    const legal = attempt(() => standing.read(usiOf(position, ply)));
    this.add(legal instanceof TabiyaError ? literal : legal);
    const verdict = legal instanceof TabiyaError && standing.judge(literal);
    if (verdict && !verdict.legal) this.note(`${quote(text)} is kept, though it is not legal: ${verdict.reason}.`);
  }

  add(move: Move): void {
    if (this.ending && this.ending.name !== "interruption") throw new TabiyaError("a move follows the end of the game");
    checkNodeCount(++this.nodes);
    if (!this.ending && this.tip.node.children.length === 0 && valuesOf(this.tip.node, "end").length > 0)
      this.branchAfterEnding();
    const { tip, before } = this;
    const nesting = tip.nesting + Math.sign(tip.node.children.length);
    checkNesting(nesting);
    const node: MutableNode = { move: internMove(move), children: [] };
    this.tip = { node, standing: tip.standing.after(move), total: before.at(-1)?.total ?? 0, nesting };
    tip.node.children = appended(tip.node.children, node);
    const forgotten = before.push(tip) - RECENT_PLIES;
    const old = forgotten > 0 && forgotten % PLIES_BETWEEN_STANDINGS !== 0 && before[forgotten];
    if (old) old.standing = undefined;
    this.ending = undefined;
  }

  /** Goes back along the current line, to start a variation after that many plies. */
  branch(place: Place, plies: number): void {
    const reached = plies >= 0 && plies <= this.plies;
    if (this.broken && !reached) {
      this.context.note(placed("This variation starts after a fault, so it is left out.", place));
      return;
    }
    this.broken = false;
    this.attempt(place, () => {
      if (!reached) throw new TabiyaError("the line before this variation does not reach the move at which it starts");
      const tip = this.before[plies];
      if (tip) this.tip = { ...tip, standing: this.standingAfter(plies) };
      this.before.length = plies;
      this.ending = undefined;
    });
  }

  end(ending: Ending): void {
    const [earlier] = valuesOf(this.tip.node, "end");
    if (earlier === undefined) this.keep("end", ending.name);
    else if (earlier !== ending.name) this.note(`The game has ended by ${earlier}, so "${ending.name}" is left out.`);
    this.ending ??= ending;
  }

  /** Keeps an ending that is not one of `ENDINGS` as a comment. */
  endUnknown(words: string): void {
    this.note(`${quote(words)} is no ending that Tabiya knows, so it is kept as a comment.`);
    this.comment(words);
  }

  /** Records the seconds spent on the last move, or on the ending if there is one. */
  time(spent: number, total?: number): void {
    const { tip, ending } = this;
    const name = ending ? "end time" : "time";
    if ((!ending && !tip.node.move) || valuesOf(tip.node, name).length > 0) {
      if (spent > 0) this.note("A time that belongs to no move is left out.");
      return;
    }
    const sum = (ending ? (this.before.at(-1)?.total ?? 0) : tip.total) + spent;
    if (!ending) tip.total = total ?? sum;
    const addsUp = total === undefined || total === sum;
    const shared = addsUp && !ending && !tip.node.extras && TIMES[spent];
    tip.node.extras = shared || [
      ...(tip.node.extras ?? []),
      [OWNER, name, (addsUp ? [spent] : [spent, total]).map(String)],
    ];
  }

  comment(line: string): void {
    const { node } = this.tip;
    node.comment = node.comment === undefined ? line : `${node.comment}\n${line}`;
  }

  keep(name: Exclude<ExtraName, "time" | "end time">, value: string): void {
    const { node } = this.tip;
    const values = valuesOf(node, name) as string[];
    if (values.push(value) === 1) node.extras = [...(node.extras ?? []), [OWNER, name, values]];
  }

  /** The chapter, with the Result that the main line's ending implies. */
  finish(details: Partial<Chapter> = {}): Chapter {
    const { start, game } = this.startChapter;
    const chapter = { ...this.startChapter, ...details, game: gameOf(start, game)?.name ?? null, root: this.root };
    const outcome = headerOf(chapter, "Result") === undefined && impliedOutcome(chapter);
    return outcome ? { ...chapter, headers: [...chapter.headers, ["Result", formatResult({ outcome })]] } : chapter;
  }

  private standingAfter(plies: number): Standing {
    const kept = this.before[plies]?.standing;
    if (kept) return kept;
    const known = plies - (plies % PLIES_BETWEEN_STANDINGS);
    return this.before
      .slice(known + 1, plies + 1)
      .reduce((standing, { node }) => standing.after(node.move ?? []), this.before[known]?.standing ?? this.standing);
  }

  /**
   * Starts a variation that continues past the game's ending. It hangs from a copy of the last move, so that the main
   * line does not grow.
   */
  private branchAfterEnding(): void {
    const twin: MutableNode = { move: this.lastMove, children: [] };
    const parent = this.before.at(-1);
    if (!parent) {
      this.note("The game ends before its first move, so this variation becomes the main line.");
      return;
    }
    parent.node.children.push(twin);
    this.tip = { ...this.tip, node: twin };
  }
}
