// Depth-limited AND/OR search, for games in which the attacker may play quiet moves. Nearly all the work is in refuting
// the attacker's moves, so move ordering matters most: checks, captures, the killer move and the history
// heuristic.
import { givesCheck } from "../engine/checks.ts";
import { pieceOf, toOf } from "../engine/codes.ts";
import { MOST_PLIES, type Search } from "./search.ts";

const NO_MOVE = -1;
const FIRST_KILLER = 2 ** 29;
const CHECK = 2 ** 28;
const CAPTURE = 2 ** 27;
const LATE_KILLER = 2 ** 26;
const MOST_HISTORY = 2 ** 26;

export class DepthFirstSearch {
  private readonly search: Search;
  private readonly scores: Int32Array;
  /** The killer heuristic. By ply: the move that last caused a cutoff. */
  private readonly killers = new Int32Array(MOST_PLIES + 1);
  /** The history heuristic. By `piece * squares + to`: a moving average of how often such a move caused a cutoff. */
  private readonly history: Int32Array;

  constructor(search: Search) {
    const { kinds, squares } = search.engine.tables;
    this.search = search;
    this.scores = new Int32Array(search.moves.length);
    this.history = new Int32Array(kinds.length * squares);
  }

  /** Whether there is a mate within `depth` plies, which is odd if the attacker is to move, and otherwise even. */
  mates(depth: number): boolean {
    const { search } = this;
    if (depth === 0) return this.isMated();
    if (depth === 1) return this.matesInOne();
    const { mateIn, noMateWithin } = search.probe();
    if (mateIn <= depth) return true;
    if (noMateWithin >= depth) return false;
    const { attackerToMove, nodes } = search;
    // Iterative deepening: a shorter mate is cheap to look for first, and dear to find at the full depth.
    if (attackerToMove && noMateWithin < depth - 2 && this.mates(depth - 2)) return true;
    const mates = this.tryMoves(depth, attackerToMove);
    const entry = search.entry(search.nodes - nodes);
    if (mates) search.table.setMate(entry, depth);
    else search.table.setNoMate(entry, depth);
    return mates;
  }

  private isMated(): boolean {
    const { search } = this;
    return !search.kingCanMove() && search.generate(0) === search.top && search.isLost();
  }

  private matesInOne(): boolean {
    const { search } = this;
    const start = search.top;
    const end = search.generate(1);
    let mates = false;
    search.top = end;
    for (let index = start; index < end && !mates; index++) {
      search.make(search.moves[index]!);
      mates = this.isMated();
      search.unmake();
    }
    search.top = start;
    return mates;
  }

  private tryMoves(depth: number, attackerToMove: boolean): boolean {
    const { search, killers } = this;
    // The killer usually decides, and then no other move need be generated. But with more plies left, a defender's check
    // or capture refutes at less cost than a quiet killer would.
    const isKillerFirst = attackerToMove || depth === 2;
    const killer = isKillerFirst && search.allows(killers[search.ply]!) ? killers[search.ply]! : NO_MOVE;
    if (killer !== NO_MOVE && this.decides(killer, depth, attackerToMove)) {
      search.countNode();
      return attackerToMove;
    }
    const start = search.top;
    const end = search.generate(depth);
    if (end === start) return !attackerToMove && search.isLost();
    search.top = end;
    this.score(start, end, isKillerFirst ? FIRST_KILLER : LATE_KILLER);
    let decided = false;
    for (let index = start; index < end && !decided; index++) {
      const move = this.pickBest(index, end);
      decided = move !== killer && this.decides(move, depth, attackerToMove);
    }
    search.top = start;
    return decided === attackerToMove;
  }

  /** Whether the move gets its side what it wants: the mate, or an escape. */
  private decides(move: number, depth: number, attackerToMove: boolean): boolean {
    const { search, history } = this;
    search.make(move);
    const decides = this.mates(depth - 1) === attackerToMove;
    search.unmake();
    const slot = pieceOf(move) * search.engine.tables.squares + toOf(move);
    history[slot]! += ((decides ? MOST_HISTORY : 0) - history[slot]!) >> 5;
    if (decides) this.killers[search.ply] = move;
    return decides;
  }

  private score(start: number, end: number, killerBonus: number): void {
    const { engine, moves, ply } = this.search;
    const killer = this.killers[ply];
    for (let index = start; index < end; index++) {
      const move = moves[index]!;
      const checks = givesCheck(engine, move);
      this.scores[index] =
        (move === killer ? killerBonus : 0) +
        (checks ? CHECK : 0) +
        (engine.board[toOf(move)] !== 0 ? CAPTURE : 0) +
        this.history[pieceOf(move) * engine.tables.squares + toOf(move)]!;
    }
  }

  private pickBest(start: number, end: number): number {
    const { scores, search } = this;
    let best = start;
    for (let index = start + 1; index < end; index++) if (scores[index]! > scores[best]!) best = index;
    const move = search.moves[best]!;
    search.moves[best] = search.moves[start]!;
    scores[best] = scores[start]!;
    return move;
  }
}
