// A position to and from its 256 bits: the turn, each king's square in 7 bits, the other squares, and then the hands.
import { pieceOn } from "../../../core/board.ts";
import { type Note, quote, TabiyaError } from "../../../core/error.ts";
import { attributesOf, type Piece, withAttributes } from "../../../core/piece.ts";
import { changePosition, emptyPosition, type Position } from "../../../core/position.ts";
import type { Square } from "../../../core/shape.ts";
import { bySide, SIDES } from "../../../core/side.ts";
import { inProse } from "../../../core/text.ts";
import { startOf } from "../../../games/lookup.ts";
import { kindOf } from "../../../games/pieces.ts";
import { shogi } from "../../../games/shogi.ts";
import { ownedBy, usiSquare } from "../record/pieces.ts";
import { boxed, type Code, EMPTY, HAND_ORDER, PACKED_BYTES, type Table } from "./codes.ts";

const BITS = PACKED_BYTES * 8;
const KING_BITS = 7;
const KINGS = bySide((side) => ownedBy(side, "K^"));
const BLANK = emptyPosition(startOf(shogi).shape, startOf(shogi).styles);

/** The squares in the order in which they are numbered and written: 1a, 1b and so on to 9i. */
const SQUARES: readonly Square[] = Array.from(
  { length: 81 },
  (_, index) => (index % 9) * 9 + 8 - Math.floor(index / 9),
);

/** How many more of each kind the set has than these pieces do. */
function missingFrom(pieces: readonly Piece[]): Map<string, number> {
  const missing = new Map(Object.entries(shogi.set ?? {}));
  for (const piece of pieces) {
    const kind = piece.replace(/\W/g, "").toUpperCase();
    missing.set(kind, (missing.get(kind) ?? 0) - 1);
  }
  return missing;
}

/** Such as "1 rook and 2 pawns". */
const listed = (counts: readonly (readonly [kind: string, count: number])[]): string =>
  inProse(counts.map(([kind, count]) => `${count} ${shogi.style.pieces[kind]}${count > 1 ? "s" : ""}`));

function excessIn(missing: ReadonlyMap<string, number>): string {
  return listed([...missing].flatMap(([kind, count]) => (count < 0 ? [[kind, -count] as const] : [])));
}

/** Throws the reason if the bytes are not a position in this code. */
export function unpack(bytes: Uint8Array, code: Code): Position {
  let cursor = 0;
  const bit = (): number => {
    if (cursor === BITS) throw new TabiyaError(`its pieces do not end with its ${BITS} bits`);
    return ((bytes[cursor >> 3] ?? 0) >> (cursor++ & 7)) & 1;
  };
  const next = ({ pieceOf }: Table): Piece => {
    for (let word = 2 + bit(); word < 512; word = word * 2 + bit()) {
      const piece = pieceOf.get(word);
      if (piece !== undefined) return piece;
    }
    throw new TabiyaError("its hands have a code that stands for no piece");
  };

  const turn = bit() ? "second" : "first";
  const board = new Map<Square, Piece>();
  for (const side of SIDES) {
    let number = 0;
    for (let place = 0; place < KING_BITS; place++) number |= bit() << place;
    const square = SQUARES[number];
    if (square === undefined) throw new TabiyaError(`the ${side} player's king is off the board`);
    if (board.has(square)) throw new TabiyaError("both kings are on one square");
    board.set(square, KINGS[side]);
  }
  const pieces: Piece[] = [];
  for (const square of SQUARES) {
    const piece = board.has(square) ? EMPTY : next(code.onBoard);
    if (piece === EMPTY) continue;
    board.set(square, piece);
    pieces.push(piece);
  }
  const offBoard: Piece[] = [];
  while (cursor < BITS) offBoard.push(next(code.offBoard));

  const excess = excessIn(missingFrom([...pieces, ...offBoard]));
  if (excess) throw new TabiyaError(`it has ${excess} too many`);
  const hands = bySide((side) =>
    offBoard.filter((piece) => attributesOf(piece)?.side === side).map((piece) => [piece, 1] as const),
  );
  return changePosition(BLANK, { board, hands, turn });
}

/** Packs a position on shogi's board. One that the code cannot hold is refused. */
export function pack(position: Position, code: Code, note: Note): Uint8Array {
  const refusal = (what: string, able = "SFEN"): TabiyaError =>
    new TabiyaError(`${code.label} cannot hold ${what}. ${able} can`);

  const squares = SQUARES.map((square) => {
    const piece = pieceOn(position.board, square);
    if (piece === null) return EMPTY;
    const where = (): string => `on ${usiSquare(position.shape, square)}`;
    const kind = kindOf(piece, shogi.style);
    if (!kind) throw refusal(`${quote(piece)} ${where()}, which is not a piece of Shogi`, "FEEN");
    const plain = withAttributes(kind, { side: attributesOf(piece)?.side });
    if (plain !== piece && plain !== `${piece}^`) note(`${code.label} leaves out the marks of ${piece} ${where()}.`);
    return plain;
  });
  const kings = SIDES.map((side) => {
    const count = squares.filter((piece) => piece === KINGS[side]).length;
    if (count !== 1)
      throw refusal(`a position in which the ${side} player has ${count ? `${count} kings` : "no king"}`);
    return [...squares.indexOf(KINGS[side]).toString(2).padStart(KING_BITS, "0")].reverse().join("");
  });
  const held = SIDES.flatMap((side) => {
    const hand = position.hands[side];
    const order = HAND_ORDER.map((kind) => ownedBy(side, kind));
    const stranger = [...hand.keys()].find((piece) => !order.includes(piece));
    if (stranger !== undefined) throw refusal(`${quote(stranger)} in the ${side} player's hand`, "FEEN");
    return order.flatMap((piece) => Array<Piece>(hand.get(piece) ?? 0).fill(piece));
  });

  const others = squares.filter((piece) => piece !== KINGS.first && piece !== KINGS.second);
  const missing = missingFrom([...others.filter((piece) => piece !== EMPTY), ...held]);
  const excess = excessIn(missing);
  if (excess) throw refusal(`a position with ${excess} more than the set has`);
  const box = HAND_ORDER.flatMap((kind) => Array<Piece>(missing.get(kind) ?? 0).fill(boxed(kind)));

  const bits = [
    SIDES.indexOf(position.turn),
    ...kings,
    ...others.map((piece) => code.onBoard.wordOf.get(piece)),
    ...[...held, ...box].map((piece) => code.offBoard.wordOf.get(piece)),
  ].join("");
  return Uint8Array.from({ length: PACKED_BYTES }, (_, index) => {
    let byte = 0;
    for (let place = 0; place < 8; place++) byte |= Number(bits[index * 8 + place]) << place;
    return byte;
  });
}
