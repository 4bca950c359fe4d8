// A position as the input of a neural network. Users train on these, so a game's planes must never change their order
// or meaning: docs/library.md defines them.
import { quote, TabiyaError } from "../core/error.ts";
import { attributesOf, inHandOf, type Piece, withAttributes } from "../core/piece.ts";
import { type Equipment, type Position, piecesOf, type Styles } from "../core/position.ts";
import { cellOfSquare, squareCount } from "../core/shape.ts";
import { letterFor, opponent, SIDES, type Side } from "../core/side.ts";
import { styleOf } from "./lookup.ts";
import { paletteOf, withoutRights } from "./pieces.ts";

export interface FeaturePlanes {
  /** The planes one after another, each with a number for every square, in index order. */
  readonly data: Float32Array;
  /** The number of planes, and then the board's shape. */
  readonly shape: readonly number[];
  /** What each plane holds: a piece such as "+p", a hand such as "first hand P", or "turn". */
  readonly names: readonly string[];
}

export interface PlaneOptions {
  /** The pieces that get a plane, in this order, in place of the game's. */
  readonly pieces?: readonly Piece[];
}

const ALPHABET = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** The planes depend only on the board's shape and the styles. A piece that has no plane is refused. */
export function featurePlanes(position: Position, options: PlaneOptions = {}): FeaturePlanes {
  const { shape, styles, hands, turn } = position;
  const pieces = options.pieces ?? piecesOfGame(position);
  const repeated = pieces.find((piece, index) => pieces.indexOf(piece) !== index);
  if (repeated !== undefined) throw new TabiyaError(`the option "pieces" lists ${quote(repeated)} twice`);
  const held = SIDES.flatMap((side) => [...new Set(pieces.map((piece) => handName(side, piece)))].sort());
  const names = [...pieces, ...held, "turn"];
  const squares = squareCount(shape);
  const data = new Float32Array(names.length * squares);
  const fill = (plane: number, value: number): unknown => data.fill(value, plane * squares, (plane + 1) * squares);

  const planes = new Map(pieces.map((piece, plane) => [piece, plane]));
  for (const [square, piece] of piecesOf(position)) {
    const plane = planes.get(piece) ?? pieces.findIndex((each) => isAlike(each, piece, styles));
    if (plane < 0) throw withoutPlane(piece, `on ${cellOfSquare(shape, square)}`);
    planes.set(piece, plane);
    data[plane * squares + square] = 1;
  }
  for (const side of SIDES) {
    for (const [piece, count] of hands[side]) {
      const plane = names.indexOf(handName(side, piece), pieces.length);
      if (plane < 0) throw withoutPlane(piece, `in the ${side} player's hand`);
      fill(plane, (data[plane * squares] ?? 0) + count);
    }
  }
  fill(names.length - 1, SIDES.indexOf(turn));
  return { data, shape: [names.length, ...shape], names };
}

const handName = (side: Side, piece: Piece): string => `${side} hand ${inHandOf(side, piece)}`;

const isMixed = (styles: Styles): boolean => styleOf(styles, "first") !== styleOf(styles, "second");

/** Each side's pieces, sorted so that the order of a palette can change and the planes stay. */
function piecesOfGame(equipment: Equipment): Piece[] {
  const ofStyle = (side: Side): Piece[] =>
    styleOf(equipment.styles, side) ? paletteOf(equipment, side) : ALPHABET.map((letter) => letterFor(side, letter));
  return SIDES.flatMap((side) => {
    const captured = isMixed(equipment.styles) ? ofStyle(opponent(side)) : [];
    return [...ofStyle(side), ...captured.map((piece) => withAttributes(piece, { side, derived: true }))].sort();
  });
}

/** Whether two pieces differ only in marks that do not make them different kinds. */
function isAlike(a: Piece, b: Piece, styles: Styles): boolean {
  const plain = (piece: Piece): Piece =>
    withAttributes(withoutRights(piece, styles), {
      terminal: false,
      derived: isMixed(styles) && attributesOf(piece)?.derived === true,
    });
  return plain(a) === plain(b);
}

const withoutPlane = (piece: Piece, where: string): TabiyaError =>
  new TabiyaError(`there is no plane for ${quote(piece)} ${where}. List every piece in the option "pieces"`);
