// The numbers that df-pn gives a new leaf. They cannot change its answer, only the number of nodes.
import { attackerOf, isInCheck } from "../engine/attacks.ts";
import { BOTH, NO_SQUARE, toOf } from "../engine/codes.ts";
import { addFlights } from "../engine/generate.ts";
import { ONE_PER_FILE } from "../engine/tables.ts";
import { Estimator } from "./estimate.ts";
import { DISPROOF, ESTIMATED_DISPROOF, ESTIMATED_PROOF, PROOF, setOpen } from "./records.ts";
import type { Search } from "./search.ts";

const PLAIN_DISPROOF_NUMBER = 12;
const REPLIES_TO_A_QUIET_MOVE = 8;
/** Without it, a king hunt in which every check looks strong can hold the search for a hundred plies and never mate. */
const COST_OF_A_PLY = 0.1;
const HISTORY_BITS = 14;
/** What a move's history tends towards after a search of it that ends in mate, in none, or unsettled. */
const MATED = -64;
const ESCAPED = 64;
const UNSETTLED = 16;
/** By `history - MATED`: what the proof number is multiplied by, from an eighth to eight. */
const FACTORS = Float32Array.from({ length: ESCAPED - MATED + 1 }, (_, index) => 8 ** ((index + MATED) / ESCAPED));

export class LeafNumbers {
  private readonly search: Search;
  private readonly estimator: Estimator | undefined;
  /**
   * The history heuristic. By a hash of a move and the square of the defender's king: a moving average of how searches
   * of that move have ended. The check that mated after one defence is likely to mate after the next.
   */
  private readonly history = new Int8Array(2 ** HISTORY_BITS);

  constructor(search: Search) {
    this.search = search;
    this.estimator = Estimator.suits(search) ? new Estimator(search) : undefined;
  }

  /** Fills the record at `at` with a guess for the position after `move`. */
  guess(move: number, records: Int32Array, at: number): void {
    const { search, estimator } = this;
    const factor = FACTORS[this.history[this.slotOf(move)]! - MATED]!;
    if (estimator) {
      if (records[at + ESTIMATED_PROOF] === 0) {
        estimator.estimate(move);
        records[at + ESTIMATED_PROOF] = estimator.proof;
        records[at + ESTIMATED_DISPROOF] = estimator.disproof;
      }
      const proof = Math.ceil(records[at + ESTIMATED_PROOF]! * factor * (1 + search.ply * COST_OF_A_PLY));
      setOpen(records, at, proof, records[at + ESTIMATED_DISPROOF]!);
      return;
    }
    search.make(move);
    setOpen(records, at, Math.ceil(plainProofNumber(search, move) * factor), PLAIN_DISPROOF_NUMBER);
    search.unmake();
  }

  /** Notes how a search of `move` has ended, from its record at `at`. */
  learn(move: number, records: Int32Array, at: number): void {
    const ending = records[at + PROOF] === 0 ? MATED : records[at + DISPROOF] === 0 ? ESCAPED : UNSETTLED;
    const slot = this.slotOf(move);
    this.history[slot]! += (ending - this.history[slot]!) >> 2;
  }

  private slotOf(move: number): number {
    const { engine, attacker } = this.search;
    return Math.imul(move ^ Math.imul(engine.king[attacker ^ BOTH]!, 0x3f491), 0x9e3779b1) >>> (32 - HISTORY_BITS);
  }
}

/** The position's proof number, after `lastMove`. It grows with the king's flight squares, and falls with the attacker's hand. */
function plainProofNumber(search: Search, lastMove: number): number {
  const { engine, moves, top, attacker } = search;
  const { board, tables } = engine;
  const defender = attacker ^ BOTH;
  if (engine.kingCount[defender] !== 1) return REPLIES_TO_A_QUIET_MOVE;
  const kingSquare = engine.king[defender]!;
  const king = board[kingSquare]!;
  const flights = addFlights(engine, moves, top, defender) - top;
  board[kingSquare] = 0;
  const canBeTaken = !search.attackerToMove && attackerOf(engine, toOf(lastMove), defender) !== NO_SQUARE;
  board[kingSquare] = king;

  const droppable = tables.droppable[attacker]!;
  let held = 0;
  for (let index = 0; index < droppable.length; index++) {
    const count = engine.hands[droppable[index]!]!;
    held += tables.traits[droppable[index]!]! & ONE_PER_FILE ? Math.min(count, 0.5) : count;
  }
  const isQuiet = !search.attackerToMove && !search.checksOnly && !isInCheck(engine, defender);
  const replies = search.attackerToMove ? 1 : flights + Number(canBeTaken) + (isQuiet ? REPLIES_TO_A_QUIET_MOVE : 0);
  return Math.max(1, Math.round(replies * (2 + 3 * flights) * (1 + 4 / (1 + held))));
}
