// Who stands on and who attacks the squares around the defender's king, as sets of a `KingZone`.
import { BOTH, MOST_SQUARES } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import type { Tables } from "../engine/tables.ts";
import { KingZone } from "./king-zone.ts";

/** One side's share of a zone: where its pieces stand, and the squares that they attack at least so many times. */
export class Presence {
  pieces = 0;
  once = 0;
  twice = 0;
  thrice = 0;

  load(sets: Int32Array, at: number): void {
    this.pieces = sets[at]!;
    this.once = sets[at + 1]!;
    this.twice = sets[at + 2]!;
    this.thrice = sets[at + 3]!;
  }

  save(sets: Int32Array, at: number): void {
    sets[at] = this.pieces;
    sets[at + 1] = this.once;
    sets[at + 2] = this.twice;
    sets[at + 3] = this.thrice;
  }

  /** Adds a piece that stands on `bit` and attacks `attacks`. */
  add(bit: number, attacks: number): void {
    this.pieces |= bit;
    this.thrice |= this.twice & attacks;
    this.twice |= this.once & attacks;
    this.once |= attacks;
  }

  remove(bit: number, attacks: number): void {
    this.pieces &= ~bit;
    this.once &= ~attacks | this.twice;
    this.twice &= ~attacks | this.thrice;
    this.thrice &= ~attacks;
  }
}

const NOBODY = new Int32Array(4);
/** For each game, by `the king's code * squares + square`. */
const zonesOfGames = new WeakMap<Tables, (KingZone | undefined)[]>();
/** Working space: the squares of one side's pieces. */
const pieceSquares = new Int32Array(MOST_SQUARES);

// The cache of surveys. A slot has the high half of a position's hash, and then each side's four sets.
const CACHE_SLOTS = 2 ** 14;
const ATTACKER = 1;
const DEFENDER = 5;
const SLOT_SIZE = 9;

export class Survey {
  readonly attacker = new Presence();
  /** The king itself is left out. */
  readonly defender = new Presence();
  private readonly engine: Engine;
  private readonly defendingSide: number;
  private readonly zones: (KingZone | undefined)[];
  /** A position is surveyed for each of its moves, and the search comes back to half of all positions. */
  private readonly cache = new Int32Array(CACHE_SLOTS * SLOT_SIZE);

  constructor(engine: Engine, attacker: number) {
    const { tables } = engine;
    this.engine = engine;
    this.defendingSide = attacker ^ BOTH;
    this.zones = zonesOfGames.get(tables) ?? Array.from({ length: tables.kinds.length * tables.squares });
    zonesOfGames.set(tables, this.zones);
  }

  /** Surveys the position as it would be with the king on `square`, given its hash then. Returns the king's zone. */
  take(square: number, hashLow: number, hashHigh: number): KingZone {
    const { cache } = this;
    const zone = this.zoneAround(square);
    const at = (hashLow & (CACHE_SLOTS - 1)) * SLOT_SIZE;
    if (cache[at] !== hashHigh) {
      cache[at] = hashHigh;
      this.fillSlot(at, zone, square);
    }
    this.attacker.load(cache, at + ATTACKER);
    this.defender.load(cache, at + DEFENDER);
    return zone;
  }

  private fillSlot(at: number, zone: KingZone, square: number): void {
    const { engine, attacker, defender, defendingSide, cache } = this;
    const { board } = engine;
    const home = engine.king[defendingSide]!;
    const king = board[home]!;
    const taken = board[square]!;
    board[home] = board[square] = 0;
    this.gather(attacker, defendingSide ^ BOTH, zone);
    this.gather(defender, defendingSide, zone);
    board[square] = taken;
    board[home] = king;
    attacker.save(cache, at + ATTACKER);
    defender.save(cache, at + DEFENDER);
  }

  private gather(presence: Presence, side: number, zone: KingZone): void {
    const { board, occupancy, tables } = this.engine;
    const { kindBits } = tables;
    const { bitAt, mattersAt } = zone;
    const count = occupancy.list(side, pieceSquares);
    presence.load(NOBODY, 0);
    for (let index = 0; index < count; index++) {
      const from = pieceSquares[index]!;
      const piece = board[from]!;
      if (mattersAt[side * board.length + from]! & kindBits[piece]!)
        presence.add(bitAt[from]!, zone.attacksOf(board, piece, from));
    }
  }

  private zoneAround(square: number): KingZone {
    const { board, king, tables } = this.engine;
    const piece = board[king[this.defendingSide]!]!;
    const at = piece * tables.squares + square;
    this.zones[at] ??= new KingZone(tables, tables.kinds[piece]!, square);
    return this.zones[at];
  }
}
