// Guesses how much work it will take to prove or disprove the position after a move, in a mate by checks. df-pn starts a
// new leaf's numbers from that. The move is not made: the squares around the king are surveyed once for a position, and
// each move's own attacks are added and taken away. That misses the lines that a move opens or closes, which a guess can
// afford: it changes only the order of the search, never its answer.
import { attackerOf } from "../engine/attacks.ts";
import { BOTH, DROP, fromOf, moveTypeOf, NO_SQUARE, pieceOf, toOf } from "../engine/codes.ts";
import type { Kind } from "../engine/kinds.ts";
import { ONE_PER_FILE } from "../engine/tables.ts";
import { AFTER_CHECK, AFTER_DEFENCE, newFeatures, numberOf } from "./features.ts";
import { countOf, type KingZone } from "./king-zone.ts";
import type { Search } from "./search.ts";
import { Survey } from "./survey.ts";

/** More pawns in hand than this are of little more use. */
const USEFUL_PAWNS = 2;
const MOST_LOGGED = 255;
/** By count: the logarithm of one more. */
const LOGS = Float32Array.from({ length: MOST_LOGGED + 1 }, (_, count) => Math.log2(1 + count));

/** A rough value from the piece's moves on an empty board: 1 for shogi's pawn, 6 for its gold and 8 for its rook. */
function worthOf(kind: Kind | undefined): number {
  if (!kind || kind.rules.royal) return 0;
  const rays = kind.rays[kind.rays.length >> 1]!;
  return Math.round(Math.sqrt(rays.length * rays.flatMap((ray) => ray.squares).length));
}

export class Estimator {
  /** This and the next two fields are set by `estimate`. */
  proof = 0;
  disproof = 0;
  readonly features = newFeatures();
  private readonly search: Search;
  /** By piece code. */
  private readonly worth: Int32Array;
  private readonly survey: Survey;
  /** The attacker's hand: how many pieces other than pawns, and the worth of all. */
  private heldPieces = 0;
  private heldWorth = 0;
  /** The hash and hand of the position that those were counted in. */
  private countedKey = 0;

  constructor(search: Search) {
    this.search = search;
    this.worth = Int32Array.from(search.engine.tables.kinds, worthOf);
    this.survey = new Survey(search.engine, search.attacker);
  }

  static suits({ engine, checksOnly, attacker }: Search): boolean {
    return checksOnly && !engine.tables.isVariant && engine.kingCount[attacker ^ BOTH] === 1;
  }

  estimate(move: number): void {
    const { search, features } = this;
    const key = search.engine.hashLow ^ search.hand;
    if (key !== this.countedKey) {
      this.countedKey = key;
      this.countHand();
    }
    this.describe(move, this.play(move));
    const weights = search.attackerToMove ? AFTER_CHECK : AFTER_DEFENCE;
    this.proof = numberOf(features, weights.proof);
    this.disproof = numberOf(features, weights.disproof);
  }

  private countHand(): void {
    const { engine, attacker } = this.search;
    const droppable = engine.tables.droppable[attacker]!;
    this.heldPieces = this.heldWorth = 0;
    for (let index = 0; index < droppable.length; index++) {
      const piece = droppable[index]!;
      const count = engine.hands[piece]!;
      const isPawn = engine.tables.traits[piece]! & ONE_PER_FILE;
      if (!isPawn) this.heldPieces += count;
      this.heldWorth += this.worth[piece]! * (isPawn ? Math.min(count, USEFUL_PAWNS) : count);
    }
  }

  /** Sets `survey` to what it is after the move, and returns its zone. */
  private play(move: number): KingZone {
    const { search, survey } = this;
    const { attacker, defender } = survey;
    const { engine } = search;
    const { board } = engine;
    const home = engine.king[search.attacker ^ BOTH]!;
    const isDrop = moveTypeOf(move) === DROP;
    const from = fromOf(move);
    const to = toOf(move);
    if (!isDrop && from === home) {
      engine.foresee(move);
      return survey.take(to, engine.nextHashLow, engine.nextHashHigh);
    }
    const zone = survey.take(home, engine.hashLow, engine.hashHigh);
    const mover = search.attackerToMove ? attacker : defender;
    const other = search.attackerToMove ? defender : attacker;
    // Attacks go through the king, which cannot escape along their line.
    const king = board[home]!;
    board[home] = 0;
    if (!isDrop) mover.remove(zone.bitAt[from]!, zone.attacksOf(board, board[from]!, from));
    if (board[to] !== 0) other.remove(zone.bitAt[to]!, zone.attacksOf(board, board[to]!, to));
    mover.add(zone.bitAt[to]!, zone.attacksOf(board, pieceOf(move), to));
    board[home] = king;
    return zone;
  }

  /** Fills `features`. Counts are of the king's zone. */
  private describe(move: number, zone: KingZone): void {
    const { search, features, worth } = this;
    const { attacker, defender } = this.survey;
    const { engine, attackerToMove } = search;
    const { captured, traits } = engine.tables;
    const isDrop = moveTypeOf(move) === DROP;
    const piece = pieceOf(move);
    const taken = engine.board[toOf(move)]!;
    const target = zone.bitAt[toOf(move)]!;
    const open = ~(attacker.once | defender.pieces);
    const flights = zone.near & open;

    let { heldPieces, heldWorth } = this;
    const changed = !attackerToMove ? 0 : isDrop ? piece : captured[taken]!;
    if (changed !== 0) {
      const change = isDrop ? -1 : 1;
      const isPawn = traits[changed]! & ONE_PER_FILE;
      if (!isPawn) heldPieces += change;
      if (!isPawn || engine.hands[changed]! - Number(isDrop) < USEFUL_PAWNS) heldWorth += change * worth[changed]!;
    }

    let canBeTaken: boolean;
    if (!attackerToMove) canBeTaken = worth[piece] !== 0 && (target === 0 || (target & attacker.once) !== 0);
    else if (target !== 0) canBeTaken = (target & (defender.once | flights)) !== 0;
    else canBeTaken = attackerOf(engine, toOf(move), search.attacker ^ BOTH) !== NO_SQUARE;

    features.flights = LOGS[countOf(flights)]!;
    features.flightsBeyond = countOf(zone.beyond(flights) & open);
    features.openFarSquares = countOf(zone.far & open);
    features.emptyNearSquares = countOf(zone.near & ~(attacker.pieces | defender.pieces));
    features.attackedSquares = LOGS[countOf(attacker.once)]!;
    features.nearAttackedTwice = countOf(zone.near & attacker.twice);
    features.defenders = countOf(defender.pieces);
    features.attackedDefenders = countOf(defender.pieces & attacker.once);
    features.guardedNearSquares = countOf(zone.near & defender.once);
    features.heldPieces = LOGS[Math.min(heldPieces, MOST_LOGGED)]!;
    features.heldWorth = LOGS[Math.min(heldWorth, MOST_LOGGED)]!;
    features.attackedByHeld = features.attackedSquares * features.heldWorth;
    features.isDrop = isDrop ? 1 : 0;
    features.worth = worth[piece]!;
    features.takenWorth = worth[taken]!;
    features.isNextToKing = target & zone.near ? 1 : 0;
    features.attacksOnTarget = (target & attacker.once ? 1 : 0) + (target & attacker.twice ? 1 : 0);
    features.guardsOfTarget = (target & defender.once ? 1 : 0) + (target & defender.twice ? 1 : 0);
    features.canBeTaken = canBeTaken ? 1 : 0;
    features.worthAtStake = canBeTaken ? worth[piece]! : 0;
    features.looksLikeMate = flights === 0 && !canBeTaken ? 1 : 0;
  }
}
