// The two Huffman codes that pack a shogi position into 256 bits: Apery's, which cshogi calls hcp, and YaneuraOu's.
// A code word is written here in the order in which its bits are read, and each byte is read from its lowest bit.
//
// A piece off the board takes one bit fewer than on it, and the square that it leaves empty takes one bit. So every
// position with two kings and the whole set has the same length.
import type { Piece } from "../../../core/piece.ts";
import { SIDES } from "../../../core/side.ts";
import { ownedBy } from "../record/pieces.ts";

export const PACKED_BYTES = 32;

/** The kinds other than the king, in the order in which a hand is written. */
export const HAND_ORDER = ["P", "L", "N", "S", "G", "B", "R"] as const;

type ByKind = Readonly<Record<(typeof HAND_ORDER)[number], string>>;

/** What an empty square is called in a table. */
export const EMPTY = "";

/** What a piece that is out of play, as in a handicap game, is called in a table. */
export const boxed = (kind: string): string => `(${kind})`;

export interface Table {
  readonly wordOf: ReadonlyMap<Piece, string>;
  /** The key is a 1 and then the word, as a binary number. */
  readonly pieceOf: ReadonlyMap<number, Piece>;
}

export interface Code {
  readonly label: string;
  readonly onBoard: Table;
  readonly offBoard: Table;
}

type Entry = readonly [piece: Piece, word: string];

const tableOf = (entries: readonly Entry[]): Table => ({
  wordOf: new Map(entries),
  pieceOf: new Map(entries.map(([piece, word]) => [Number.parseInt(`1${word}`, 2), piece])),
});

/** A kind's word is followed by a bit for the side and, but for a gold, a bit for promotion. */
function onBoard(words: ByKind, flags: (side: number, promoted: number) => string): Table {
  const pieces = HAND_ORDER.flatMap((kind) =>
    SIDES.flatMap((side, bit): Entry[] =>
      kind === "G"
        ? [[ownedBy(side, kind), words[kind] + bit]]
        : [kind, `+${kind}`].map((face, promoted) => [ownedBy(side, face), words[kind] + flags(bit, promoted)]),
    ),
  );
  return tableOf([[EMPTY, "0"], ...pieces]);
}

/** A kind's word is followed by a bit for the side. */
const inHand = (words: ByKind): Entry[] =>
  HAND_ORDER.flatMap((kind) => SIDES.map((side, bit): Entry => [ownedBy(side, kind), words[kind] + bit]));

const inBox = (words: ByKind): Entry[] => HAND_ORDER.map((kind) => [boxed(kind), words[kind]]);

export const APERY: Code = {
  label: "HCP",
  onBoard: onBoard(
    { P: "10", L: "1100", N: "1110", S: "1101", G: "11110", B: "111110", R: "111111" },
    (side, promoted) => `${side}${promoted}`,
  ),
  offBoard: tableOf([
    ...inHand({ P: "00", L: "1000", N: "1100", S: "1010", G: "1110", B: "111110", R: "111111" }),
    // These are cshogi's. Apery itself has no words for pieces that are out of play.
    ...inBox({ P: "010", L: "10010", N: "11010", S: "10110", G: "10111", B: "1111000", R: "1111010" }),
  ]),
};

export const YANEURAOU: Code = {
  label: "PSFEN",
  onBoard: onBoard(
    { P: "10", L: "1100", N: "1101", S: "1110", G: "11110", B: "111110", R: "111111" },
    (side, promoted) => `${promoted}${side}`,
  ),
  offBoard: tableOf([
    ...inHand({ P: "00", L: "1000", N: "1010", S: "1100", G: "1110", B: "111100", R: "111110" }),
    ...inBox({ P: "010", L: "10010", N: "10110", S: "11010", G: "11011", B: "1111010", R: "1111110" }),
  ]),
};
