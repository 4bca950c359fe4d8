// Everything about a game that can be worked out before a position is seen.
import { type Piece, withAttributes } from "../../core/piece.ts";
import { piecesOf } from "../../core/position.ts";
import { extentOf, isOnBoard, type Shape, type Square, squareCount } from "../../core/shape.ts";
import { type BySide, opponent } from "../../core/side.ts";
import type { Army } from "../rules.ts";
import { type AttackTables, attackTablesOf, checkMasksOf, type OriginTables, originTablesOf } from "./attack-tables.ts";
import { BOTH, FIRST, MOST_SQUARES, PIECE_CODES, SECOND, sideOfCode } from "./codes.ts";
import { isInZone } from "./geometry.ts";
import { asCaptured, capturesToHand, findCode, type Kind, type Kinds, kindsOf } from "./kinds.ts";
import { type MoveTables, moveTablesOf } from "./move-tables.ts";
import { needsVariantEngine } from "./variant/needs.ts";

// The flags of `Tables.traits`.
export const ROYAL = 1;
export const EN_PASSANT_PAWN = 2;
export const ONE_PER_FILE = 4;
export const NO_DROP_MATE = 8;
export const PAWN = 16;
export const TAKES_SIGNS = 32;
export const OVERLAPS = 64;
/** The piece can move to squares that it does not attack, as a chess pawn can. */
export const MOVES_UNLIKE_ATTACKS = 128;

export interface Tables extends MoveTables, AttackTables {
  readonly shape: Shape;
  readonly squares: number;
  readonly files: number;
  readonly armies: BySide<Army>;
  readonly kinds: Kinds;
  /** True if the rules need `VariantEngine`. That walks the kinds' rays itself, so the move and attack tables are empty. */
  readonly isVariant: boolean;
  /** Enough for the moves of any one position, and for the replies that the test for a drop mate generates. */
  readonly moveListSize: number;
  readonly codeOf: (piece: Piece) => number;
  /** Built on first use of each letter. The empty letter means the pawns. */
  readonly originsByLetter: (letter: string) => OriginTables;
  /** See `checkMasksOf`. */
  readonly checkMasks: Int32Array;
  /** By `attacking side * squares + king`, each made on first use. See `checkOriginsOf`. */
  readonly checkOrigins: (Int32Array | undefined)[];
  /** By piece code: the flags above. */
  readonly traits: Uint8Array;
  /** By piece code: the codes that it can promote to. */
  readonly promotions: readonly (readonly number[])[];
  /** By piece code: the code that its captor's hand gains, or 0 in a game without drops. */
  readonly captured: Uint8Array;
  /** By side: the pieces that it can drop. */
  readonly droppable: readonly (readonly number[])[];
  /** By `code * squares + square`: `Kind.canDrop`, as 0 or 1. */
  readonly canDrop: Uint8Array;
  /** By `code * squares + square`: 1 if a pawn's double step from there can be answered en passant. */
  readonly opensEnPassant: Uint8Array;
  /** By side: the leftmost square of the rank on which it castles. */
  readonly castlingRow: Int32Array;
  /** By square: the castling right of a rook that stands there, as a bit. */
  readonly castlingBitAt: Int32Array;
  /** By square: the castling rights that are lost by a move from or to it. */
  readonly rightsLostAt: Int32Array;
  /** By side: whether it has a royal piece in its game's start. */
  readonly startsWithKing: readonly boolean[];
  /** Whether any piece hops, as a cannon does. A move can then give or expose a check by becoming a screen. */
  readonly hasHoppers: boolean;
  /** Two random numbers for each `code * (squares + 1) + square`. The extra, last square stands for the hand. */
  readonly zobristKeys: Int32Array;
}

/** The bits of one side's castling rights: 15, one for each file. */
export const castlingMaskOf = (side: number): number => (side === FIRST ? 0x7fff : 0x7fff << 15);

export function tablesOf(
  shape: Shape,
  armies: BySide<Army>,
  isVariant = needsVariantEngine(armies.first.rules),
): Tables {
  const squares = squareCount(shape);
  if (squares > MOST_SQUARES) throw new RangeError(`the engine takes at most ${MOST_SQUARES} squares`);
  const { files } = extentOf(shape);
  const kinds = kindsOf(shape, armies);
  const codeOf = memoized((piece) => findCode(kinds, piece));
  const byCode = <T>(value: (kind: Kind) => T, otherwise: T): T[] =>
    Array.from({ length: PIECE_CODES }, (_, code) => (kinds[code] ? value(kinds[code]) : otherwise));

  const promotionsOf = ({ rules: { promotion }, side, derived }: Kind): number[] =>
    ((side === "second" && promotion?.secondTo) || promotion?.to || []).map((to) =>
      codeOf(withAttributes(to, derived ? { side, derived } : { side })),
    );
  const capturedAs = ({ piece, side }: Kind): number => {
    const captor = opponent(side);
    return capturesToHand(armies[captor]) ? codeOf(asCaptured(piece, captor, armies[captor])) : 0;
  };
  const droppableBy = (side: number): number[] =>
    kinds.flatMap((kind) =>
      kind?.side === sideOfCode(side) && kind.army.drops && kind.piece.length === 1 && !kind.rules.royal
        ? kind.code
        : [],
    );
  const bySquare = (holds: (kind: Kind, square: Square) => boolean | undefined): Uint8Array =>
    new Uint8Array(kinds.length * squares).map((_, index) => {
      const kind = kinds[Math.floor(index / squares)];
      return Number(!!kind && !!holds(kind, index % squares));
    });
  const opensEnPassant = ({ rules, army, side, isHome }: Kind, from: Square): boolean | undefined =>
    rules.enPassant &&
    isHome[from] &&
    isOnBoard(shape, from + (side === "first" ? -files : files)) &&
    isInZone(shape, side, army.rules.enPassantZone ?? {}, from + (side === "first" ? -files : files));
  const startsWithKing = (side: number): boolean =>
    piecesOf(armies[sideOfCode(side)].start).some(
      ([, piece]) => codeOf(piece) & side && kinds[codeOf(piece)]?.rules.royal,
    );
  const tabled = isVariant ? [] : kinds;
  const attackTables = attackTablesOf(squares, tabled);

  return {
    shape,
    squares,
    files,
    armies,
    kinds,
    isVariant,
    moveListSize: moveListSizeOf(squares, kinds),
    codeOf,
    originsByLetter: memoized((letter) => originTablesOf(squares, kinds, letter)),
    ...moveTablesOf(squares, tabled),
    ...attackTables,
    checkMasks: isVariant ? new Int32Array(0) : checkMasksOf(squares, attackTables),
    checkOrigins: Array.from({ length: BOTH * squares }),
    traits: Uint8Array.from(byCode(traitsOf, 0)),
    promotions: byCode(promotionsOf, []),
    captured: Uint8Array.from(byCode(capturedAs, 0)),
    droppable: [[], droppableBy(FIRST), droppableBy(SECOND)],
    canDrop: bySquare((kind, square) => kind.canDrop[square]),
    opensEnPassant: bySquare(opensEnPassant),
    ...castlingTablesOf(squares, files, armies),
    startsWithKing: [false, startsWithKing(FIRST), startsWithKing(SECOND)],
    hasHoppers: kinds.some((kind) => kind?.rules.ways.some((way) => way.hops)),
    zobristKeys: randomNumbers(2 * kinds.length * (squares + 1)),
  };
}

function castlingTablesOf(
  squares: number,
  files: number,
  armies: BySide<Army>,
): Pick<Tables, "castlingRow" | "castlingBitAt" | "rightsLostAt"> {
  const [castlingRow, castlingBitAt, rightsLostAt] = [
    new Int32Array(BOTH),
    new Int32Array(squares),
    new Int32Array(squares),
  ];
  for (const side of [SECOND, FIRST]) {
    const { rank = 1, king, from = 1 } = armies[sideOfCode(side)].rules.castling ?? {};
    const left = side === FIRST ? squares - rank * files : (rank - 1) * files;
    castlingRow[side] = left;
    for (let file = 0; file < Math.min(files, 15); file++)
      rightsLostAt[left + file] = castlingBitAt[left + file] = 1 << (side === FIRST ? file : 15 + file);
    if (king) rightsLostAt[left + from - 1] = castlingMaskOf(side);
  }
  return { castlingRow, castlingBitAt, rightsLostAt };
}

/** Twice the most moves and drops that a position could have. */
function moveListSizeOf(squares: number, kinds: Kinds): number {
  let [targets, choices] = [0, 1];
  for (const kind of kinds) {
    for (const open of kind?.rays ?? [])
      targets = Math.max(
        targets,
        open.reduce((sum, ray) => sum + ray.squares.length, 0),
      );
    const { to = [], secondTo = [] } = kind?.rules.promotion ?? {};
    choices = Math.max(choices, 1 + to.length, 1 + secondTo.length);
  }
  return (
    2 * (Math.min(squares * targets, Math.ceil(squares ** 2 / 2)) * choices + squares * Math.ceil(kinds.length / 8))
  );
}

export const armyOf = ({ armies }: Tables, side: number): Army =>
  (side & BOTH) === FIRST ? armies.first : armies.second;

const traitsOf = ({ key, rules, army, overlaps }: Kind): number =>
  (rules.royal ? ROYAL : 0) |
  (rules.enPassant ? EN_PASSANT_PAWN : 0) |
  (rules.mostOnFile ? ONE_PER_FILE : 0) |
  (rules.noDropMate ? NO_DROP_MATE : 0) |
  (rules.pawn ? PAWN : 0) |
  (army.rules.signs && !key.startsWith("+") ? TAKES_SIGNS : 0) |
  (overlaps ? OVERLAPS : 0) |
  (rules.ways.some(({ only }) => only === "moves") ? MOVES_UNLIKE_ATTACKS : 0);

/** The cache stays small: letters and EPINs are few, and any other piece gets the code BOTH, which is not cached. */
function memoized<T>(find: (key: string) => T): (key: string) => T {
  const found = new Map<string, T>();
  return (key) => {
    const known = found.get(key);
    if (known !== undefined) return known;
    const value = find(key);
    if (value !== BOTH) found.set(key, value);
    return value;
  };
}

/** MurmurHash3's finaliser, applied to a counter. The numbers are the same on every run, so searches are repeatable. */
function randomNumbers(count: number): Int32Array {
  return new Int32Array(count).map((_, index) => {
    let bits = Math.imul(index + 1, 0x9e3779b9);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  });
}
