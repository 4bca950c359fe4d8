// Who stands on and who attacks the squares around the defender's king, as sets of a `KingZone`.
import { BOTH } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import type { Tables } from "../engine/tables.ts";
import { KingZone } from "./king-zone.ts";

/** One side's share of a zone: where its pieces stand, and the squares that they attack at least so many times. */
export class Presence {
  pieces = 0;
  once = 0;
  twice = 0;
  thrice = 0;

  copy({ pieces, once, twice, thrice }: Presence): void {
    this.pieces = pieces;
    this.once = once;
    this.twice = twice;
    this.thrice = thrice;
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

const NOBODY = new Presence();
/** For each game, by `the king's code * squares + square`. */
const zonesOfGames = new WeakMap<Tables, Map<number, KingZone>>();

export class Survey {
  readonly attacker = new Presence();
  /** The king itself is left out. */
  readonly defender = new Presence();
  zone: KingZone;
  private readonly engine: Engine;
  private readonly defendingSide: number;
  private readonly zones: Map<number, KingZone>;

  constructor(engine: Engine, attacker: number) {
    this.engine = engine;
    this.defendingSide = attacker ^ BOTH;
    this.zones = zonesOfGames.get(engine.tables) ?? new Map();
    zonesOfGames.set(engine.tables, this.zones);
    this.zone = this.zoneAround(engine.king[this.defendingSide]!);
  }

  /** Surveys the position as it would be with the king on `square`. */
  take(square: number): void {
    const { engine, attacker, defender, defendingSide } = this;
    const { board } = engine;
    const { kindBits } = engine.tables;
    const zone = this.zoneAround(square);
    const { bitAt, mattersAt } = zone;
    const home = engine.king[defendingSide]!;
    const king = board[home]!;
    const taken = board[square]!;
    this.zone = zone;
    attacker.copy(NOBODY);
    defender.copy(NOBODY);
    board[home] = board[square] = 0;
    for (let from = 0; from < board.length; from++) {
      const piece = board[from]!;
      if (!(mattersAt[(piece & BOTH) * board.length + from]! & kindBits[piece]!)) continue;
      (piece & defendingSide ? defender : attacker).add(bitAt[from]!, zone.attacksOf(board, piece, from));
    }
    board[square] = taken;
    board[home] = king;
  }

  private zoneAround(square: number): KingZone {
    const { board, king, tables } = this.engine;
    const piece = board[king[this.defendingSide]!]!;
    const key = piece * tables.squares + square;
    let zone = this.zones.get(key);
    if (!zone) {
      zone = new KingZone(tables, tables.kinds[piece]!, square);
      this.zones.set(key, zone);
    }
    return zone;
  }
}
