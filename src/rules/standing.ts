// The interface of every referee. A referee advises and never forbids: it accepts any position, and any move after it.
import type { Move } from "../core/move.ts";
import type { Piece } from "../core/piece.ts";
import type { Position } from "../core/position.ts";
import type { Square } from "../core/shape.ts";
import type { BySide, Side } from "../core/side.ts";
import type { Counters } from "../core/study.ts";

/** What a player does with the pointer. For a drop or a stone, `from` is null, and a drop names its `piece`. */
export interface Gesture {
  readonly from: Square | null;
  readonly to: Square;
  readonly piece?: Piece;
  /** The piece to promote to. Without it, `force` promotes only where that is compulsory, to the first choice. */
  readonly promotion?: Piece;
}

/** A legal move with all its side effects, and the gesture that makes it. For a pass, `from` and `to` are null. */
export interface Candidate {
  readonly move: Move;
  readonly from: Square | null;
  readonly to: Square | null;
  readonly piece: Piece;
  /** What the piece becomes, if it promotes. */
  readonly promotion?: Piece;
}

export type Verdict =
  | { readonly legal: true; readonly candidate: Candidate }
  /** The reason ends a sentence such as "That is not legal: the king would cross an attacked square". */
  | { readonly legal: false; readonly reason: string };

export interface Outcome {
  readonly state: "ongoing" | "check" | "checkmate" | "stalemate" | "repetition" | "won" | "drawn";
  readonly winner: Side | null;
  /** Why the game is over, if `state` does not say: "insufficient material", "five in a row", "38 discs to 26". */
  readonly reason?: string;
  /** The squares of the kings in check. */
  readonly checked: readonly Square[];
}

/** Something that makes a position impossible: a sentence, and the squares concerned. */
export interface Problem {
  readonly text: string;
  readonly squares: readonly Square[];
}

/** A right that the position could hold, such as castling or an en passant capture. */
export interface Right {
  readonly label: string;
  readonly on: boolean;
  /** The position with this right given or taken away. */
  readonly toggled: Position;
}

/** How moves are written: as the game's own players do, or in Latin letters where that differs. */
export type Script = "native" | "western";

/** A position as a referee sees it, with as much of the game's history as the rules need. It is immutable. */
export interface Standing {
  readonly position: Position;
  readonly counters: Counters;
  /** How many stones each side has captured along the line. */
  readonly prisoners?: BySide<number>;
  /** Every legal move. */
  moves(): readonly Candidate[];
  /** The legal moves that a gesture can mean: none, one, or one for each choice of promotion. */
  movesFor(gesture: Gesture): readonly Candidate[];
  /** Whether a move is legal here. It may come from the referee, or from a record that leaves the signs stale. */
  judge(move: Move): Verdict;
  /** The move that a gesture makes, legal or not, with the captures that it would bring. */
  force(gesture: Gesture): Move;
  /** The standing after a move, legal or not. It refuses only a move that `applyMove` refuses. */
  after(move: Move): Standing;
  /** Writes any move that fits the position, legal or not, without a move number. */
  write(move: Move, script?: Script): string;
  /** Reads a move in any of the game's notations. It refuses one that is ambiguous or illegal, and says why. */
  read(text: string): Move;
  /** The gesture that a move's text describes, legal or not. Undefined unless it is clear which piece goes where. */
  gestureIn(text: string): Gesture | undefined;
  outcome(): Outcome;
  problems(): readonly Problem[];
  rights(): readonly Right[];
  /** The position with the state signs that the referee would write, in a game that has them. */
  withSigns?(): Position;
  /** Perft, in a referee that can count faster than through `moves` and `after`. */
  perft?(depth: number): number;
}

export const isOver = (standing: Standing): boolean => !["ongoing", "check"].includes(standing.outcome().state);
