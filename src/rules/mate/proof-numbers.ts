// Depth-first proof-number search (df-pn). It expands the line with the fewest replies left to refute, which suits long
// sequences of checks. With a depth limit it is exact. Without one, a repetition counts as no mate, which may be true
// of that line only. Such a result is UNLIMITED rather than FOREVER, and disproof.ts confirms or withdraws it.
import { DROP, moveTypeOf, toOf } from "../engine/codes.ts";
import { Analogy } from "./analogy.ts";
import type { DepthFirstSearch } from "./depth-first.ts";
import { LeafNumbers } from "./heuristics.ts";
import { isFutile } from "./interposition.ts";
import { MoveCache, NOT_KEPT } from "./move-cache.ts";
import { isPointlessNonPromotion, purePromotionsOf } from "./promotions.ts";
import {
  DISPROOF,
  ESTIMATED_PROOF,
  HAND,
  HASH_HIGH,
  HASH_LOW,
  HELD,
  INFINITE,
  PLIES,
  PROOF,
  SIZE,
  setKey,
  setOpen,
  setSettled,
  settleFromChildren,
  UNSEEN,
} from "./records.ts";
import { MOST_PLIES, type Search } from "./search.ts";
import { UNLIMITED } from "./transposition-table.ts";

/** Where quiet moves count, the last few plies are left to the depth-first search, which is much quicker there. */
const DEPTH_FIRST_PLIES = 3;

export class ProofNumberSearch {
  /** A "no mate" that rests on a repetition is stored with this stamp. Raising the epoch withdraws all such results. */
  epoch = 1;
  /** The highest stamp in the table. */
  lastStamp = 1;
  private readonly search: Search;
  private readonly depthFirst: DepthFirstSearch;
  private readonly analogy: Analogy;
  private readonly leaves: LeafNumbers;
  private readonly skipsFutile: boolean;
  private readonly records: Int32Array;
  private readonly cache: MoveCache;
  /** By ply: the two halves of the hash, and the attacker's hand, of each position on the current line. */
  private readonly path = new Int32Array(3 * (MOST_PLIES + 1));
  private firstPly = 0;
  /** By square: the last `pass` over a list of moves in which a drop on that square was counted. */
  private readonly lastDropPass: Float64Array;
  private pass = 0;
  private readonly purePromotions: Uint8Array;

  constructor(search: Search, depthFirst: DepthFirstSearch, skipsFutile: boolean) {
    this.search = search;
    this.depthFirst = depthFirst;
    this.analogy = new Analogy(search);
    this.leaves = new LeafNumbers(search);
    this.skipsFutile = skipsFutile;
    this.records = new Int32Array(search.moves.length * SIZE);
    this.cache = new MoveCache(search.moves, this.records);
    this.lastDropPass = new Float64Array(search.engine.tables.squares);
    this.purePromotions = purePromotionsOf(search.engine.tables);
  }

  mates(depth: number): boolean {
    this.firstPly = this.search.ply;
    return this.settle(depth);
  }

  private settle(depth: number): boolean {
    const { engine, hand } = this.search;
    const at = this.search.top++ * SIZE;
    setKey(this.records, at, engine.hashLow, engine.hashHigh, hand);
    this.visit(at, depth, INFINITE, INFINITE);
    this.search.top--;
    return this.records[at + PROOF] === 0;
  }

  /** Fills the record at `at` from the transposition table or a repetition. False if nothing is known. */
  private fillFromTable(at: number, ply: number, depth: number): boolean {
    const { search, records } = this;
    const known = search.table;
    known.probe(records[at + HASH_LOW]!, records[at + HASH_HIGH]!, records[at + HELD]!, depth);
    if (known.mateIn <= depth) setSettled(records, at, true, known.mateIn, known.proofHand);
    else if (known.noMateWithin >= depth) setSettled(records, at, false, known.noMateWithin, known.disproofHand);
    else if (depth === UNLIMITED && (known.stamp >= this.epoch || this.repeats(at, ply) || !search.hasRoomAt(ply))) {
      setSettled(records, at, false, UNLIMITED, records[at + HELD]!);
    } else if (known.proof !== 0) setOpen(records, at, known.proof, known.disproof);
    else return false;
    return true;
  }

  /** Whether a record's position, at ply `last`, came earlier in the line with at least as much in the attacker's hand. */
  private repeats(at: number, last: number): boolean {
    const { path, records, search } = this;
    const hashLow = records[at + HASH_LOW];
    for (let ply = last - 4; ply >= this.firstPly; ply -= 2) {
      if (path[3 * ply] !== hashLow || path[3 * ply + 1] !== records[at + HASH_HIGH]) continue;
      if (search.hands.dominates(path[3 * ply + 2]!, records[at + HELD]!)) return true;
    }
    return false;
  }

  /** Searches until the proof or disproof number reaches its threshold, and leaves the result in the record at `at`. */
  private visit(at: number, depth: number, proofThreshold: number, disproofThreshold: number): void {
    const { search, records } = this;
    const isKnown = this.fillFromTable(at, search.ply, depth);
    if (isKnown && (records[at + PROOF]! >= proofThreshold || records[at + DISPROOF]! >= disproofThreshold)) return;
    if (depth <= DEPTH_FIRST_PLIES && !search.checksOnly) {
      setSettled(records, at, this.depthFirst.mates(depth), depth, search.hand);
      return;
    }
    if (depth === 0 && search.kingCanMove()) {
      setSettled(records, at, false, 0, search.hands.full);
      return;
    }
    const { attackerToMove, nodes, top: start } = search;
    const childDepth = depth === UNLIMITED ? depth : depth - 1;
    const end = this.expand(at, depth, isKnown);
    // `phi` and `delta` are offsets in a record. Phi is the number for the mover's success, the least of its moves'.
    // Delta is the number for its failure, the sum of its moves'.
    const phi = attackerToMove ? PROOF : DISPROOF;
    const delta = phi ^ 1;
    const phiThreshold = attackerToMove ? proofThreshold : disproofThreshold;
    const deltaThreshold = attackerToMove ? disproofThreshold : proofThreshold;

    for (;;) {
      let best = -1;
      let least = INFINITE;
      let second = INFINITE;
      let sum = 0;
      this.pass++;
      for (let index = start; index < end && least !== 0; index++) {
        if (!(attackerToMove ? this.admitsAttack(index, childDepth) : this.admitsDefence(index, childDepth))) continue;
        const number = records[index * SIZE + phi]!;
        if (number === INFINITE) continue;
        sum += records[index * SIZE + delta]!;
        second = Math.min(second, Math.max(least, number));
        if (number < least) best = index;
        least = Math.min(least, number);
      }
      if (least === 0 && !attackerToMove && this.discardIfFutile(best, depth)) continue;
      if (least === 0 || least === INFINITE) {
        settleFromChildren(search, records, at, start, best);
        break;
      }
      sum = Math.min(sum, INFINITE - 1);
      if (least >= phiThreshold || sum >= deltaThreshold) {
        records[at + phi] = least;
        records[at + delta] = sum;
        this.cache.keep(at, start, end);
        break;
      }
      // The 1 + ε trick: a threshold well past the second best move's number saves switching between the two.
      const nextPhi = Math.min(phiThreshold, second + 1 + (attackerToMove ? second >> 1 : second));
      const nextDelta = Math.min(INFINITE, deltaThreshold - sum + records[best * SIZE + delta]!);
      if (!attackerToMove) this.analogy.note(records, start, best);
      search.make(search.moves[best]!);
      this.visit(best * SIZE, childDepth, attackerToMove ? nextPhi : nextDelta, attackerToMove ? nextDelta : nextPhi);
      search.unmake();
      this.leaves.learn(search.moves[best]!, records, best * SIZE);
    }
    search.top = start;
    this.store(at, depth, search.nodes - nodes);
  }

  /** Lists the moves of the position whose record is at `at`, each with a record, and returns where they end. */
  private expand(at: number, depth: number, isRevisit: boolean): number {
    const { search, path, records } = this;
    const { engine, moves, table, top: start, ply } = search;
    const end = this.listMoves(at, depth, isRevisit);
    search.top = end;
    path[3 * ply] = records[at + HASH_LOW]!;
    path[3 * ply + 1] = records[at + HASH_HIGH]!;
    path[3 * ply + 2] = search.hand;
    if (depth === 0) {
      for (let index = start; index < end; index++) setSettled(records, index * SIZE, false, -1, search.hands.full);
      return end;
    }
    for (let index = start; index < end; index++) {
      engine.foresee(moves[index]!);
      setKey(records, index * SIZE, engine.nextHashLow, engine.nextHashHigh, search.handAfter(moves[index]!));
      setOpen(records, index * SIZE, UNSEEN, UNSEEN);
    }
    for (let index = start; index < end; index++) table.prefetch(records[index * SIZE + HASH_LOW]!);
    return end;
  }

  /** Takes the moves from the cache, or else generates them. It is one node either way. */
  private listMoves(at: number, depth: number, isRevisit: boolean): number {
    const { search, records } = this;
    const kept = isRevisit && search.hasRoomAt(search.ply) ? this.cache.restore(at, search.top) : NOT_KEPT;
    if (kept !== NOT_KEPT) {
      search.countNode();
      return kept;
    }
    const end = search.generate(depth);
    for (let index = search.top; index < end; index++) records[index * SIZE + ESTIMATED_PROOF] = 0;
    return end;
  }

  /** Gives an unseen move's record its first values: from the transposition table, or else a guess. */
  private look(index: number, childDepth: number): void {
    const { search, records } = this;
    if (records[index * SIZE + PROOF] !== UNSEEN) return;
    const move = search.moves[index]!;
    if (this.fillFromTable(index * SIZE, search.ply + 1, childDepth)) return;
    this.leaves.guess(move, records, index * SIZE);
    if (this.analogy.matesAfter(move)) records[index * SIZE + PROOF] = 1;
  }

  /** Whether a move counts yet, in which case it is looked at. Declining a promotion waits until promoting has failed. */
  private admitsAttack(index: number, childDepth: number): boolean {
    const { moves, top } = this.search;
    if (index + 1 < top && isPointlessNonPromotion(this.purePromotions, moves[index]!, moves[index + 1]!)) {
      this.look(index + 1, childDepth);
      if (this.records[(index + 1) * SIZE + PROOF] !== INFINITE) return false;
    }
    this.look(index, childDepth);
    return true;
  }

  /** The same for the defender. Of the drops on one square, one is tried at a time: its proof usually holds for all. */
  private admitsDefence(index: number, childDepth: number): boolean {
    const move = this.search.moves[index]!;
    const isDrop = moveTypeOf(move) === DROP;
    if (isDrop && this.lastDropPass[toOf(move)] === this.pass) return false;
    this.look(index, childDepth);
    if (isDrop && this.records[index * SIZE + PROOF] !== 0) this.lastDropPass[toOf(move)] = this.pass;
    return true;
  }

  /** If a defence that avoids the mate is only a futile interposition, records it as mated and returns true. */
  private discardIfFutile(index: number, depth: number): boolean {
    const { search, records } = this;
    if (!this.skipsFutile || records[index * SIZE + PLIES]! >= UNLIMITED) return false;
    const hand = search.hand;
    if (isFutile(search, search.moves[index]!, () => this.settle(depth))) {
      setSettled(records, index * SIZE, true, depth - 1, hand);
      return true;
    }
    if (moveTypeOf(search.moves[index]!) === DROP) setSettled(records, index * SIZE, false, depth - 1, hand);
    return false;
  }

  private store(at: number, depth: number, work: number): void {
    const { search, records } = this;
    const { table } = search;
    const proof = records[at + PROOF]!;
    const disproof = records[at + DISPROOF]!;
    const plies = records[at + PLIES]!;
    if (proof !== 0 && disproof !== 0) table.setNumbers(search.entry(work), depth, proof, disproof);
    else if (proof === 0) table.setMate(search.entry(work, records[at + HAND]), plies);
    else if (plies === UNLIMITED) table.setStamp(search.entry(work, records[at + HAND]), this.epoch);
    else table.setNoMate(search.entry(work, records[at + HAND]), plies);
  }
}
