// What other programs' files call each game, and which of those files can hold it.
// Only src/formats imports this, so it is not in the page's first load, as the games' own files are.
import type { Game } from "./game.ts";
import { GAMES } from "./list.ts";

export interface Conventions {
  /** Its other names in PGN's Variant tag and in engines' options, in small letters and without spaces. */
  readonly aliases?: readonly string[];
  /** Fairy-Stockfish's name for it, if that is not its own in small letters and without spaces. */
  readonly engineName?: string;
  /** PGN's tags for the first and the second player. White and Black, if absent. */
  readonly playerTags?: readonly [string, string];
  /** The value of the Game tag that its own programs put first in a PGN. */
  readonly gameTag?: string;
  /** True if PGN writes its moves in ICCS, xiangqi's coordinates: `H2-E2`, with ranks from 0. */
  readonly iccs?: boolean;
  /** The option that selects it in a UCI engine, if that is not UCI_Variant. */
  readonly uciOption?: string;
  /** The value of SGF's GM property. */
  readonly sgfNumber?: string;
  /** Every shogi format holds the "standard" game. Those that can give another board also hold a "variant". */
  readonly shogiRecords?: "standard" | "variant";
}

/**
 * By the game's name. A game needs a row only if it has one of these facts.
 * Where a PGN's bare moves fit several games equally well, the earlier row wins.
 */
export const CONVENTIONS: ReadonlyMap<string, Conventions> = new Map<string, Conventions>([
  ["Chess", { aliases: ["standard", "normal", "classical", "fromposition"] }],
  [
    "Chess960",
    {
      aliases: ["960", "fischerandom", "fischerrandom", "frc", "freestyle", "wildfr"],
      engineName: "fischerandom",
      uciOption: "UCI_Chess960 value true",
    },
  ],
  ["Crazyhouse", { aliases: ["zh"] }],
  [
    "Xiangqi",
    {
      aliases: ["chinesechess", "象棋", "中国象棋", "中國象棋"],
      playerTags: ["Red", "Black"],
      gameTag: "Chinese Chess",
      iccs: true,
    },
  ],
  ["Makruk", { aliases: ["thai", "thaichess"] }],
  ["Shogi", { playerTags: ["Sente", "Gote"], shogiRecords: "standard" }],
  ["Minishogi", { playerTags: ["Sente", "Gote"], shogiRecords: "variant" }],
  ["Three-check", { aliases: ["3check"], engineName: "3check" }],
  ["King of the Hill", { aliases: ["koth"] }],
  ["Kyoto shogi", { aliases: ["kyoto"] }],
  ["Dobutsu", { aliases: ["dobutsushogi"] }],
  ["Tori shogi", { aliases: ["tori"] }],
  ["Go", { sgfNumber: "1" }],
  ["Othello", { sgfNumber: "2", engineName: "flipello" }],
  ["Gomoku", { sgfNumber: "4" }],
  ["Renju", { sgfNumber: "4" }],
]);

/** A user's game that has taken the name of one that is told by its position has none of that one's conventions. */
export const conventionsOf = (game: Game | undefined): Conventions =>
  (game?.definition && GAMES.some(({ name }) => name === game.name) ? undefined : CONVENTIONS.get(game?.name ?? "")) ??
  {};

/** One word, whatever a user has called the game, since it goes into an engine's command. */
export const engineNameOf = (game: Game): string =>
  conventionsOf(game).engineName ?? game.name.toLowerCase().replace(/[\s\p{C}]/gu, "");
