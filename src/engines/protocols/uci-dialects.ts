// USI is UCI adapted to shogi. This is all in which the two differ.
import { cellOfSquare, type Square } from "../../core/shape.ts";
import { type BySide, letterFor, type Side, sideOfLetter } from "../../core/side.ts";
import { formatFen } from "../../formats/chess/fen/fen.ts";
import { rookNamed } from "../../formats/chess/fen/rights.ts";
import { asIccs, asUci } from "../../formats/chess/pgn/write-move.ts";
import { plyOf, usiOf } from "../../formats/shogi/record/ply.ts";
import { formatSfen } from "../../formats/shogi/sfen/sfen.ts";
import { withRanksFromOne } from "../../formats/xiangqi/iccs.ts";
import { chess } from "../../games/chess.ts";
import { conventionsOf } from "../../games/conventions.ts";
import type { Game } from "../../games/game.ts";
import { othello } from "../../games/othello.ts";
import { shogi } from "../../games/shogi.ts";
import type { Standing } from "../../rules/standing.ts";
import { type Abilities, isChess960 } from "../abilities.ts";
import type { Limits } from "../engine.ts";
import type { Spelling } from "../history.ts";
import { FLIPELLO, flipelloFen } from "./flipello.ts";

export interface Dialect {
  readonly protocol: "uci" | "usi";
  /** What starts a game, in order. */
  readonly newGame: readonly string[];
  /** Whether a game has to be ended with `gameover` before the next. */
  readonly endsGames: boolean;
  /** The options that every engine expects to be sent, with the values for one that does not list them. */
  readonly expected: Readonly<Record<string, string>>;
  /** How many of the units in `score mate` make one move of one side. */
  readonly mateUnits: number;
  position(standing: Standing, game: Game): string;
  spelling(game: Game, abilities: Abilities): Spelling;
  /** The words after `go` that limit the time. */
  time(limits: Limits, turn: Side): string;
}

const milliseconds = (seconds: number): number => Math.max(0, Math.round(1000 * seconds));

/** `letters` are the protocol's for the first and the second player. */
const forBoth = (letters: "wb" | "bw", suffix: string, { first, second }: BySide<number>): string =>
  `${letters[0]}${suffix} ${milliseconds(first)} ${letters[1]}${suffix} ${milliseconds(second)}`;

const equal = (seconds: number): BySide<number> => ({ first: seconds, second: seconds });

const read: Spelling["read"] = (standing, word) => standing.read(word);

// Both protocols promise the word `startpos` for these, and some engines read no other position or open no book in one.
const CHESS_START = "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1";
const SHOGI_START = "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL b - 1";

/** In Chess960, UCI names each right to castle by its rook's file, as in "HAha". */
function withRookFiles(fen: string, { position }: Standing): string {
  const fields = fen.split(" ");
  const fileOf = (letter: string): string =>
    letterFor(sideOfLetter(letter), cellOfSquare(position.shape, rookNamed(position, letter) as Square).charAt(0));
  return fields.with(2, (fields[2] as string).replace(/[kq]/gi, fileOf)).join(" ");
}

export const UCI: Dialect = {
  protocol: "uci",
  newGame: ["ucinewgame", "isready"],
  endsGames: false,
  expected: {},
  mateUnits: 1,
  position(standing, game) {
    if (game === othello) return `fen ${flipelloFen(standing)}`;
    const fen = formatFen(standing, game);
    if (game === chess && fen === CHESS_START) return "startpos";
    return `fen ${isChess960(game) ? withRookFiles(fen, standing) : fen}`;
  },
  spelling(game, { variantOption }) {
    if (game === othello) return FLIPELLO;
    // Fairy-Stockfish counts xiangqi's ranks from 1, and engines for xiangqi alone from 0.
    if (variantOption || !conventionsOf(game).iccs)
      return { write: (standing, move) => asUci(standing, move, game), read };
    return {
      write: (standing, move) => asIccs(standing, move, game).replace("-", "").toLowerCase(),
      read: (standing, word) => read(standing, withRanksFromOne(word)),
    };
  },
  time(limits, turn) {
    // Stockfish takes a time of 0 for no limit.
    const forOneMove = (seconds: number): string => `movetime ${Math.max(1, milliseconds(seconds))}`;
    if ("seconds" in limits) return forOneMove(limits.seconds);
    const { left, increment, byoyomi } = limits.clock;
    if (milliseconds(left[turn]) === 0) return forOneMove(byoyomi * 0.9);
    // UCI has no byoyomi. It is time that can be used now, and that comes back at the next move.
    const usable = { first: left.first + byoyomi, second: left.second + byoyomi };
    const gain = increment + byoyomi;
    return `${forBoth("wb", "time", usable)}${gain > 0 ? ` ${forBoth("wb", "inc", equal(gain))}` : ""}`;
  },
};

export const USI: Dialect = {
  protocol: "usi",
  newGame: ["isready", "usinewgame"],
  endsGames: true,
  expected: { USI_Ponder: "false", USI_Hash: "256" },
  mateUnits: 2,
  position(standing, game) {
    const sfen = formatSfen(standing, game);
    return game === shogi && sfen === SHOGI_START ? "startpos" : `sfen ${sfen}`;
  },
  spelling: () => ({
    write({ position }, move) {
      const ply = plyOf(position, move);
      return ply ? usiOf(position, ply) : "";
    },
    read,
  }),
  time(limits) {
    // Every USI engine knows byoyomi, and many do not know movetime.
    if ("seconds" in limits) return `btime 0 wtime 0 byoyomi ${Math.max(1, milliseconds(limits.seconds))}`;
    const { left, increment, byoyomi } = limits.clock;
    if (increment === 0) return `${forBoth("bw", "time", left)} byoyomi ${milliseconds(byoyomi)}`;
    // A USI engine may spend the increment before it has earned it, so that much is held back.
    const spare = { first: left.first - increment, second: left.second - increment };
    return `${forBoth("bw", "time", spare)} ${forBoth("bw", "inc", equal(increment))}`;
  },
};
