// What the mate searches share: the engine, the current line, the move stack, the transposition table and the limits.
import { checkerAfter, isInCheck } from "../engine/attacks.ts";
import { addLegalChecks } from "../engine/checks.ts";
import { BOTH, fromOf, moveTypeOf, NO_SQUARE, NORMAL } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import { addEvasions } from "../engine/evasions.ts";
import { addPieceMoves, hasFlight } from "../engine/generate.ts";
import { armyOf } from "../engine/tables.ts";
import { isInsufficientMaterial } from "../pieces/outcome.ts";
import { PackedHands } from "./hands.ts";
import { TranspositionTable } from "./transposition-table.ts";
import { winnerOf, withoutLosingMoves } from "./variants.ts";

/** No line is searched further than this. The longest known tsume has 1,525 plies. */
export const MOST_PLIES = 2000;
const NODES_BETWEEN_TICKS = 1024;

/** Unwinds a search when its time or its budget of nodes is used up. The transposition table keeps what was learnt. */
export class Interruption extends Error {}

export class Search {
  readonly engine: Engine;
  readonly attacker: number;
  readonly checksOnly: boolean;
  readonly stalemateWins: boolean;
  readonly hands: PackedHands;
  readonly table: TranspositionTable;
  /** The move stack: the move lists of the positions on the current line, one after another, up to `top`. */
  readonly moves: Int32Array;
  top = 0;
  /** The moves that led here from the root, up to `ply`. */
  readonly line = new Int32Array(2 * MOST_PLIES);
  ply = 0;
  /** The attacker's packed hand, and by ply what it was earlier in the line. */
  hand: number;
  private readonly earlierHands = new Int32Array(2 * MOST_PLIES);
  /** How often the moves of a position have been listed, or one move has been found that makes the rest needless. */
  nodes = 0;
  /** Called every millisecond or so. It may throw an Interruption. */
  onTick: () => void = () => {};
  /** The most numbers that a list may hold in the memory that the transposition table leaves. */
  readonly longestList: number;
  private nodeLimit = Number.POSITIVE_INFINITY;
  private untilTick = NODES_BETWEEN_TICKS;

  constructor(engine: Engine, attacker: number, bytes: number) {
    this.engine = engine;
    this.attacker = attacker;
    this.checksOnly = armyOf(engine.tables, attacker).rules.matesByChecks === true;
    this.stalemateWins = armyOf(engine.tables, attacker ^ BOTH).rules.stalemate === "loss";
    this.hands = new PackedHands(engine, attacker, this.checksOnly);
    this.hand = this.hands.current();
    this.table = new TranspositionTable(bytes * 0.9, this.hands.guards);
    this.longestList = bytes / 32;
    this.moves = new Int32Array(2 ** 16 + engine.tables.moveListSize);
  }

  get attackerToMove(): boolean {
    return this.engine.turn === this.attacker;
  }

  handAfter(move: number): number {
    return this.attackerToMove ? this.hands.after(move, this.hand) : this.hand;
  }

  make(move: number): void {
    this.earlierHands[this.ply] = this.hand;
    this.hand = this.handAfter(move);
    this.line[this.ply++] = move;
    this.engine.make(move);
  }

  unmake(): void {
    this.engine.unmake(this.line[--this.ply]!);
    this.hand = this.earlierHands[this.ply]!;
  }

  /** Whether `generate` can be called at that ply. */
  hasRoomAt(ply: number): boolean {
    return ply < MOST_PLIES && this.top < 2 ** 16;
  }

  /** Lists from `top` the moves that matter with `depth` plies left, and returns where they end. */
  generate(depth: number): number {
    this.countNode();
    if (!this.hasRoomAt(this.ply)) throw new Interruption();
    const { engine, moves, top, attackerToMove } = this;
    const onlyMateWins = !this.stalemateWins && !engine.tables.isVariant;
    const mustCheck = attackerToMove && (this.checksOnly || (depth === 1 && onlyMateWins));
    const end = mustCheck ? addLegalChecks(engine, moves, top) : addEvasions(engine, moves, top);
    return engine.tables.isVariant && !attackerToMove ? withoutLosingMoves(engine, moves, top, end) : end;
  }

  /** Whether the defender, given that `generate` gives it no move, has lost. */
  isLost(): boolean {
    if (this.engine.tables.isVariant) return (winnerOf(this.engine) ?? this.attacker) === this.attacker;
    return this.stalemateWins || isInCheck(this.engine, this.engine.turn);
  }

  /** Whether no line at all can end in mate, which a search would take long to see. */
  isMateImpossible(): boolean {
    const { engine, attacker, stalemateWins } = this;
    if (engine.tables.isVariant) return false;
    return !stalemateWins && (engine.kingCount[attacker ^ BOTH] === 0 || isInsufficientMaterial(engine));
  }

  /** Whether the king has a flight, which shows that this is no mate. Finding one counts as a node. */
  kingCanMove(): boolean {
    const canMove = hasFlight(this.engine, this.moves, this.top);
    if (canMove) this.countNode();
    return canMove;
  }

  /** Whether an ordinary move from another position is legal in this one. In doubt it answers false. */
  allows(move: number): boolean {
    const { engine, moves, top } = this;
    if (moveTypeOf(move) !== NORMAL || (engine.board[fromOf(move)]! & BOTH) !== engine.turn) return false;
    if (engine.tables.isVariant || !this.hasRoomAt(this.ply)) return false;
    const end = addPieceMoves(engine, fromOf(move), moves, top);
    let index = top;
    while (index < end && moves[index] !== move) index++;
    return index < end && checkerAfter(engine, move, engine.turn) === NO_SQUARE;
  }

  /** Looks up the current position. The results are in the fields of the table that is returned. */
  probe(depth = 0): TranspositionTable {
    this.table.probe(this.engine.hashLow, this.engine.hashHigh, this.hand, depth);
    return this.table;
  }

  entry(work: number, hand = this.hand): number {
    return this.table.entry(this.engine.hashLow, this.engine.hashHigh, hand, work);
  }

  /** The result of `task`, or undefined if it was interrupted or took more than `nodes`. The position is restored. */
  attempt<T>(task: () => T, nodes = Number.POSITIVE_INFINITY): T | undefined {
    const { ply, top, nodeLimit } = this;
    this.nodeLimit = Math.min(nodeLimit, this.nodes + nodes);
    try {
      return task();
    } catch (error) {
      if (error instanceof Interruption) return undefined;
      throw error;
    } finally {
      while (this.ply > ply) this.unmake();
      this.top = top;
      this.nodeLimit = nodeLimit;
    }
  }

  /** For a search that has the moves already, or settles a position by one move without generating the others. */
  countNode(): void {
    if (++this.nodes > this.nodeLimit) throw new Interruption();
    if (--this.untilTick > 0) return;
    // If this throws, `untilTick` is not reset, so the next node is interrupted too.
    this.onTick();
    this.untilTick = NODES_BETWEEN_TICKS;
  }
}
