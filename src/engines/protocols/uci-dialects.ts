// USI is UCI adapted to shogi. This is all in which the two differ.
import type { BySide, Side } from "../../core/side.ts";
import { formatFen } from "../../formats/chess/fen/fen.ts";
import { asIccs, asUci } from "../../formats/chess/pgn/write-move.ts";
import { plyOf, usiOf } from "../../formats/shogi/record/ply.ts";
import { formatSfen } from "../../formats/shogi/sfen/sfen.ts";
import { withRanksFromOne } from "../../formats/xiangqi/iccs.ts";
import { conventionsOf } from "../../games/conventions.ts";
import type { Game } from "../../games/game.ts";
import { othello } from "../../games/othello.ts";
import type { Standing } from "../../rules/standing.ts";
import type { Abilities } from "../abilities.ts";
import type { Limits } from "../engine.ts";
import type { Spelling } from "../history.ts";
import { FLIPELLO, flipelloFen } from "./flipello.ts";

export interface Dialect {
  readonly protocol: "uci" | "usi";
  /** What starts a game, in order. */
  readonly newGame: readonly string[];
  /** The options that every engine takes, whether or not it lists them, with Tabiya's values. */
  readonly unlisted: Readonly<Record<string, string>>;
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

export const UCI: Dialect = {
  protocol: "uci",
  newGame: ["ucinewgame", "isready"],
  unlisted: {},
  mateUnits: 1,
  position: (standing, game) => `fen ${game === othello ? flipelloFen(standing) : formatFen(standing, game)}`,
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
    return `${forBoth("wb", "time", usable)} ${forBoth("wb", "inc", equal(increment + byoyomi))}`;
  },
};

export const USI: Dialect = {
  protocol: "usi",
  newGame: ["isready", "usinewgame"],
  unlisted: { USI_Ponder: "false", USI_Hash: "256" },
  mateUnits: 2,
  position: (standing, game) => `sfen ${formatSfen(standing, game)}`,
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
