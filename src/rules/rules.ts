// The rules of a moving-piece game, as plain data. docs/rules.md explains them with examples.
import type { Piece } from "../core/piece.ts";
import type { Position } from "../core/position.ts";
import type { BySide, Side } from "../core/side.ts";

export interface Rules {
  /** Each kind of piece, by its letter, with `+` for a promoted face. */
  readonly pieces: Readonly<Record<Piece, KindRules>>;
  readonly notation: "algebraic" | "shogi" | "western shogi" | "xiangqi" | "janggi";
  readonly castling?: Castling;
  /** Rights and check are written on the pieces as state signs, as in chess. Castling and en passant need that. */
  readonly signs?: boolean;
  /** The squares, as the pawn's owner sees them, on which a pawn that passes can be taken. If absent, any. */
  readonly enPassantZone?: Zone;
  /** A player who can capture has to. */
  readonly mustCapture?: boolean;
  /** A capture destroys the captor too, and its neighbours (2 on a line, 26 in a cube) that are not `blastProof`. */
  readonly explosions?: boolean;
  /** Which moves may not give check. */
  readonly noChecks?: "moves" | "drops";
  /** When a player may pass. Two passes in a row are a draw. */
  readonly passing?: "always" | "when stuck";
  /** Janggi's bikjang: a player whose king faces the other has to end that, or pass, which is a draw. */
  readonly bikjang?: boolean;
  /** A piece may not move or be dropped where it could never move again, unless it promotes there. */
  readonly noDeadPieces?: boolean;
  /** No piece may promote to one of these if its side has that many of them on the board. */
  readonly limits?: readonly Limit[];
  readonly dropping?: Dropping;
  /** What a derived piece turns back into when it is captured, in a game with drops. */
  readonly derivedFrom?: Piece;
  /** Ways to end the game besides mate. */
  readonly goals?: readonly Goal[];
  /** The result for a player who is mated. If absent, a loss. */
  readonly checkmate?: Result;
  /** The result for a player who has no move and is not in check. If absent, a draw. */
  readonly stalemate?: Result;
  /** In this game's mate problems, the attacker has to check at every move, as in tsume shogi. */
  readonly matesByChecks?: boolean;
  readonly repetition?: Repetition;
  /** The fifty-move rule: this many moves by each side with no capture, pawn move, drop or promotion are a draw. */
  readonly quietMoves?: number;
  readonly declaration?: Declaration;
  /** As in janggi, the pieces' `points` decide what would be a draw. The second player gets this many more. */
  readonly bonusPoints?: number;
}

export type Result = "win" | "loss" | "draw";

/** The rules of one kind of piece. */
export interface KindRules {
  /** How the piece moves. If several ways reach the same square, that counts as one move. */
  readonly ways: readonly Way[];
  /** Ends the sentence "A knight …", for a player who moved it wrongly. */
  readonly how: string;
  /** The piece is a king: it may not be left in check. */
  readonly royal?: boolean;
  /** A pawn's moves are written without its letter, and restart the count for `quietMoves`. */
  readonly pawn?: boolean;
  /** The piece captures en passant, and can be so captured after a double step. */
  readonly enPassant?: boolean;
  /** The zone that the piece may not leave, such as xiangqi's palace. */
  readonly within?: Zone;
  readonly promotion?: Promotion;
  /** Where the piece may be dropped. If absent, anywhere but where it has to promote. */
  readonly dropZone?: Zone;
  /** The piece may not be dropped on a file where its side has this many. For shogi's pawn, that is 1 (nifu). */
  readonly mostOnFile?: number;
  /** The piece may not be dropped to give mate (shogi's uchifuzume). */
  readonly noDropMate?: boolean;
  /** The piece survives an explosion next to it. */
  readonly blastProof?: boolean;
  /** The piece can neither hop over nor capture another that has this rule, as with janggi's cannons. */
  readonly shunsItsKind?: boolean;
  /**
   * Insufficient material. "alone": the piece cannot mate if it is the only one besides the kings. "colourbound": nor
   * can any number of them that all stand on squares of one colour.
   */
  readonly cannotMate?: "alone" | "colourbound";
  /** The piece's value in a declaration or a count of points. 1 if absent. */
  readonly points?: number;
}

/** An offset: files to the owner's right, ranks forward and layers toward the opponent. A part that is left out is 0. */
export type Vector = readonly [number, number?, number?];

/**
 * One way of moving: a step or a leap. `any` applies the vector in every order and direction, as a knight does. `ahead`
 * applies it as given and mirrored from left to right, as a pawn does. `exactly` applies it only as given.
 */
export type Way = ({ readonly any: Vector } | { readonly ahead: Vector } | { readonly exactly: Vector }) & {
  /** The step repeats until something is in the way, as a rook's does. */
  readonly slides?: boolean;
  /** The piece slides over exactly one piece, and only then can stop, as a cannon does to capture. */
  readonly hops?: boolean;
  /** The most steps of a slide. For a hop, the most beyond the piece that it hops over: a grasshopper's is 1. */
  readonly range?: number;
  /** The leap goes in legs, straight and then diagonally, and a piece on the way blocks it, as in xiangqi. */
  readonly lame?: boolean;
  /** Limits what the way is for. A "checks" way is never played, but gives check, as facing generals do in xiangqi. */
  readonly only?: "moves" | "captures" | "checks";
  /** The way applies only to a piece that starts in this zone. */
  readonly from?: Zone;
  /** The way ends only in this zone. With `from`, that makes the lines of janggi's palace. */
  readonly to?: Zone;
};

/** An inclusive range, counted from 1 at the owner's home edge or left. Negative numbers count from the far edge. */
export type Span = readonly [number, number];

/** A part of the board, as a player sees it from their own side. A square has to meet all that is given. */
export interface Zone {
  readonly files?: Span;
  readonly ranks?: Span;
  readonly layers?: Span;
  /** Each side's squares as CELLs, for a zone that spans cannot describe. */
  readonly squares?: BySide<readonly string[]>;
  /** For messages: "the palace". */
  readonly name?: string;
}

/** A piece promotes on a move that starts or ends in the zone. Two faces that promote to each other make a flip. */
export interface Promotion {
  readonly zone: Zone;
  readonly to: readonly Piece[];
  /** The second player's choices, if they differ. */
  readonly secondTo?: readonly Piece[];
  /** If it is not optional and `limits` leave no choice, a piece that promotes `onArrival` may not enter the zone. */
  readonly optional?: boolean;
  /** Only a move that ends in the zone promotes. */
  readonly onArrival?: boolean;
  /** Only a capture promotes. */
  readonly onCapture?: boolean;
}

export interface Limit {
  readonly pieces: readonly Piece[];
  readonly most: number;
}

/** How a game with drops differs from shogi. */
export interface Dropping {
  /** Captured pieces leave the game, so there is only what the hands start with. */
  readonly onlyStartingHands?: boolean;
  /** A piece may be dropped with either face up. */
  readonly eitherFace?: boolean;
  /** A player who can drop has to. */
  readonly compulsory?: boolean;
  /** A piece is dropped only on the lowest empty square of a file, or in three dimensions of a column of layers. */
  readonly falls?: boolean;
}

export type Goal = Reach | Extinction | Checks | Alignment;

interface AnyGoal {
  /** The only side that it applies to. If absent, it applies to both. */
  readonly side?: Side;
}

/** A side wins by having a piece in the zone. */
export interface Reach extends AnyGoal {
  readonly kind: "reach";
  readonly zone: Zone;
  /** The pieces that count. If absent, all do. */
  readonly pieces?: readonly Piece[];
  /** How many it takes. 1 if absent. */
  readonly count?: number;
  /** A piece counts only while it cannot be captured. */
  readonly safe?: boolean;
  /** If the first player arrives, the second has one move in which to draw by arriving too. */
  readonly reply?: boolean;
}

/** The game ends for a side that runs out of some pieces, on the board and in hand. */
export interface Extinction extends AnyGoal {
  readonly kind: "extinction";
  /** The result for the side that has run out. */
  readonly result: Result;
  /** The pieces that count. If absent, all do. */
  readonly pieces?: readonly Piece[];
  /** A side has run out when only this many are left: 1 for a bare king. 0 if absent. */
  readonly left?: number;
  /** The game goes on unless the opponent has at least this many. */
  readonly opponentHas?: number;
  /** A side that has run out has one more move, if a capture would leave the opponent too few. */
  readonly reply?: boolean;
  /** The pieces that a side cannot afford to lose are kings: they may not be left in check, and can be mated. */
  readonly guarded?: boolean;
}

/** A side wins by giving this many checks. */
export interface Checks extends AnyGoal {
  readonly kind: "checks";
  readonly count: number;
}

/** A side wins by having this many pieces next to each other in a straight or diagonal line. */
export interface Alignment extends AnyGoal {
  readonly kind: "line";
  readonly count: number;
  readonly noDiagonals?: boolean;
}

/** Castling happens along one rank, on at most 15 files. The rook lands beside the king, toward the centre. */
export interface Castling {
  readonly rook: Piece;
  /** The piece that castles in a game with no royal piece. It needs `from`, and may castle through an attack. */
  readonly king?: Piece;
  /** The king's file, from 1. If absent, the king and the rooks may start on any files. */
  readonly from?: number;
  /** The rooks' files. If absent, they start in the corners. */
  readonly rooksFrom?: readonly [number, number];
  /** The files where the king lands, on the left and on the right. Files count from the first player's left for both. */
  readonly to: readonly [number, number];
  /** Counted from each player's home edge. 1 if absent. */
  readonly rank?: number;
}

export interface Repetition {
  /** The game ends when a position has occurred this many times. */
  readonly times: number;
  readonly perpetualCheckLoses?: boolean;
  /** Who loses by any other repetition: a side, the player who repeats, or the other. If absent, it is a draw. */
  readonly loser?: Side | "repeater" | "opponent";
}

/** Shogi's entering-king rule: a player with the king and enough pieces in the zone, and enough points, wins. */
export interface Declaration {
  readonly zone: Zone;
  readonly pieces: number;
  readonly points: BySide<number>;
}

/** The game that one side plays, as far as the referee needs it. In a mixed game, the two sides' armies differ. */
export interface Army {
  readonly rules: Rules;
  readonly drops: boolean;
  /** One move number covers a move by each side. */
  readonly numbersPairs: boolean;
  readonly sideName: string;
  /** The names for messages, by the keys of `rules.pieces`. */
  readonly pieceNames: Readonly<Record<Piece, string>>;
  /** The letter in notation of each piece for which that differs from its key. */
  readonly letters: Readonly<Record<Piece, string>>;
  readonly start: Position;
  readonly squareNames: readonly string[];
}
