// Answers questions about mate in the search's current position. Any of them may throw an Interruption.
import type { Move } from "../../core/move.ts";
import type { Engine } from "../engine/engine.ts";
import { capturesToHand } from "../engine/kinds.ts";
import { armyOf } from "../engine/tables.ts";
import { legalMoves } from "../pieces/intents.ts";
import { DepthFirstSearch } from "./depth-first.ts";
import { hasAnyMate } from "./disproof.ts";
import { isFutile } from "./interposition.ts";
import { ProofNumberSearch } from "./proof-numbers.ts";
import { Interruption, Search } from "./search.ts";
import { FOREVER, NO_MATE, UNLIMITED } from "./transposition-table.ts";

export interface SolveProgress {
  readonly nodes: number;
  readonly seconds: number;
  /** There is no mate within this many plies. */
  readonly ruledOut: number;
  /** The length of the shortest mate so far. */
  readonly plies: number | null;
  /** A first move of that mate. It is known long before the other keys are ruled out. */
  readonly key?: Move;
}

export interface Budget {
  /** The time limit, 10 if absent. It may be Infinity. */
  readonly seconds?: number;
  /** The memory limit, 256 if absent. */
  readonly megabytes?: number;
  /** Called ten times a second, and when a mate is found. What it throws ends the search, and reaches the caller. */
  readonly onProgress?: (progress: SolveProgress) => void;
}

/** A move, and the plies to mate after it. */
export interface Defence {
  readonly move: number;
  readonly plies: number;
}

const LONGEST = UNLIMITED - 2;
const FIRST_SHARE = 500;
/** Up to this many plies, a full search is so quick that looking for a mate of any length first would not pay. */
const SHALLOW = 9;
/** How far past the plies that are ruled out df-pn looks for a mate with quiet moves. */
const LOOK_AHEAD = 4;

export class Prover {
  readonly search: Search;
  /** `ruledOut` and `plies` are what `shortest` has found so far, as in SolveProgress. */
  ruledOut = 0;
  plies: number | null = null;
  deadline: number;
  /** Turns a packed move from the root into the core's. Without it, reports of progress have no key. */
  moveOf: ((code: number) => Move | undefined) | undefined = undefined;
  private key: Move | undefined = undefined;
  private readonly report: () => void;
  private readonly dfpn: ProofNumberSearch;
  private readonly depthFirst: DepthFirstSearch;
  private readonly skipsFutile: boolean;

  /** With `skipsFutile`, lengths are as tsume problems count them. Without it, every defence counts. */
  constructor(engine: Engine, attacker: number, budget: Budget, skipsFutile = false) {
    const { seconds = 10, megabytes = 256, onProgress } = budget;
    const began = performance.now();
    let reported = began;
    this.deadline = began + seconds * 1000;
    this.search = new Search(engine, attacker, megabytes * 2 ** 20);
    this.skipsFutile = skipsFutile && this.search.checksOnly && capturesToHand(armyOf(engine.tables, attacker));
    this.depthFirst = new DepthFirstSearch(this.search);
    this.dfpn = new ProofNumberSearch(this.search, this.depthFirst, this.skipsFutile);
    this.report = () => {
      const { search, ruledOut, plies, key } = this;
      reported = performance.now();
      onProgress?.({ nodes: search.nodes, seconds: (reported - began) / 1000, ruledOut, plies, ...(key && { key }) });
    };
    this.search.onTick = () => {
      const now = performance.now();
      if (now >= this.deadline) throw new Interruption();
      if (now - reported >= 100) this.report();
    };
  }

  after<T>(move: number, ask: () => T): T {
    this.search.make(move);
    const answer = ask();
    this.search.unmake();
    return answer;
  }

  /** The legal moves. For an attacker who has to check at every move, only the checks. */
  moves(): number[] {
    const { search } = this;
    return [...search.moves.subarray(search.top, search.generate(UNLIMITED))];
  }

  /** Whether the attacker mates within so many plies from here, whoever is to move. */
  matesWithin(plies: number): boolean {
    const { search } = this;
    const depth = this.withParity(Math.min(plies, LONGEST));
    return depth >= 0 && (search.checksOnly ? this.dfpn.mates(depth) : this.depthFirst.mates(depth));
  }

  /** Whether the attacker has a mate of any length. */
  hasMate(): boolean {
    return hasAnyMate(this.search, this.dfpn);
  }

  /** The length of the shortest mate. The caller must know that there is one within `bound`. */
  distanceToMate(bound: number): number {
    let plies = Math.min(this.withParity(bound), this.search.probe().mateIn);
    while (this.matesWithin(plies - 2)) plies = Math.min(plies - 2, this.search.probe().mateIn);
    return plies;
  }

  /** Whether the attacker's move is the first of a mate within so many plies. */
  isKey(move: number, plies: number): boolean {
    return this.after(move, () => this.matesWithin(plies - 1));
  }

  /** Whether a defence puts off a mate in exactly `plies` only by being a futile interposition. */
  isFutile(move: number, plies: number): boolean {
    if (!this.skipsFutile || this.after(move, () => this.matesWithin(plies - 1))) return false;
    return isFutile(this.search, move, () => this.matesWithin(plies));
  }

  /** The defences that count against a mate in exactly `plies`, longest first. */
  defences(plies: number): Defence[] {
    return this.moves()
      .filter((move) => !this.isFutile(move, plies))
      .map((move) => ({ move, plies: this.after(move, () => this.distanceToMate(plies - 1)) }))
      .sort((a, b) => b.plies - a.plies);
  }

  /**
   * The length of the shortest mate, or null if there is none within `limit`. Searches take turns, with a budget of
   * nodes that doubles each round: iterative deepening from below; where quiet moves count, df-pn for a mate a little
   * longer than that has reached; and df-pn for a mate of any length, or a shorter one than the best so far.
   */
  shortest(limit: number, settlesForAny = false): number | null {
    const { search } = this;
    const most = this.withParity(Math.min(limit, LONGEST));
    const favoured = search.checksOnly ? 16 : 1 / 4;
    let noMateWithin = this.withParity(0) - (search.attackerToMove ? 0 : 2);
    let best = NO_MATE;
    this.plies = null;
    if (search.isMateImpossible()) return null;
    const learn = (depth: number, mates: boolean): void => {
      const known = search.probe();
      best = Math.min(best, known.mateIn, mates ? depth : NO_MATE);
      noMateWithin = Math.max(noMateWithin, known.noMateWithin, mates ? noMateWithin : depth);
      this.ruledOut = Math.max(0, Math.min(noMateWithin, most));
      if (best <= most && best !== this.plies) this.announce(best);
    };
    const isOpen = (): boolean => noMateWithin < Math.min(most, best - 2) && !(settlesForAny && best <= most);
    const deepen = (): void => {
      while (isOpen()) learn(noMateWithin + 2, this.matesWithin(noMateWithin + 2));
    };
    const lookAhead = (): void => {
      const depth = Math.min(most, best - 2, noMateWithin + LOOK_AHEAD);
      learn(depth, this.dfpn.mates(depth));
    };
    const findOrShorten = (): void => {
      if (best === NO_MATE) learn(FOREVER, this.hasMate());
      while (isOpen()) {
        const depth = Math.min(most, best - 2);
        learn(depth, this.dfpn.mates(depth));
      }
    };
    for (let share = FIRST_SHARE; isOpen(); share *= 2) {
      search.onTick();
      search.attempt(deepen, share);
      // df-pn is the quicker to find a mate, but not to rule one out, which is likely all that is left so near the best.
      if (isOpen() && !search.checksOnly && best > noMateWithin + LOOK_AHEAD) search.attempt(lookAhead, share * 3);
      if (isOpen() && most > SHALLOW) search.attempt(findOrShorten, share * favoured);
    }
    return this.plies;
  }

  /** Notes the shortest mate so far, and reports it with a key, if the transposition table has one. */
  private announce(plies: number): void {
    const { search } = this;
    const moves = search.attackerToMove ? legalMoves(search.engine) : [];
    const key = moves.find((move) => this.after(move, () => search.probe().mateIn < plies));
    this.plies = plies;
    this.key = key === undefined ? undefined : this.moveOf?.(key);
    this.report();
  }

  /** Rounds down to a possible length of mate: odd if the attacker is to move, and otherwise even. */
  private withParity(plies: number): number {
    return plies - ((plies & 1) ^ Number(this.search.attackerToMove));
  }
}
