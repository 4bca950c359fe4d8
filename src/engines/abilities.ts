// Which games an engine can play.
import { attempt, TabiyaError } from "../core/error.ts";
import { describeShape, extentOf, type Shape, sameShape } from "../core/shape.ts";
import type { Chapter } from "../core/study.ts";
import { formatIni } from "../formats/definitions/ini/write.ts";
import { chess960 } from "../games/chess960.ts";
import { conventionsOf, engineNameOf } from "../games/conventions.ts";
import { gameFrom } from "../games/defined/build.ts";
import type { Game } from "../games/game.ts";
import { gameOf, startOf } from "../games/lookup.ts";
import { ALL_GAMES } from "../games/variants/list.ts";

/** What an engine said of itself when it started. It is plain data, which the local server passes on to the page. */
export interface Abilities {
  readonly name: string;
  readonly protocol: "uci" | "usi" | "gtp";
  /** By Fairy-Stockfish's names for them. */
  readonly games: readonly string[];
  /** The option that chooses among its games. */
  readonly variantOption?: string;
  readonly chess960?: boolean;
  /** True if it reads further games from a variants.ini. */
  readonly learnsGames?: boolean;
  /** True if it plays go on boards that are not square. */
  readonly rectangular?: boolean;
}

/** GTP has a letter for this many files. */
const LARGEST_GO_BOARD = 25;

export const isChess960 = (game: Game): boolean => game === chess960;

/** A user's game is never known by its name, which may be that of some other game of the engine's. */
export function knowsByName({ protocol, games, chess960 }: Abilities, game: Game): boolean {
  if (!ALL_GAMES.includes(game) || (protocol === "usi" && !conventionsOf(game).shogiRecords)) return false;
  return isChess960(game) ? chess960 === true && games.includes("chess") : games.includes(engineNameOf(game));
}

/** Why an engine cannot play a chapter's game, as a sentence. */
export function refusalBy(abilities: Abilities, { start, game: named }: Chapter): string | undefined {
  const game = gameOf(start, named);
  if (!game) return "No engine plays a mixed game or a free board.";
  const cannot = `${abilities.name} does not play ${game.name}`;
  if (knowsByName(abilities, game))
    return fitsBoard(abilities, game, start.shape) ? undefined : `${cannot} on ${describeShape(start.shape)}.`;
  if (!abilities.learnsGames || abilities.protocol !== "uci" || game.stones) return `${cannot}.`;
  const fault = whyNoIni(game);
  return fault && `${cannot}, since ${fault}.`;
}

function fitsBoard({ rectangular }: Abilities, game: Game, shape: Shape): boolean {
  if (game.stones?.kind !== "surround") return sameShape(shape, startOf(game).shape);
  const { files, ranks } = extentOf(shape);
  return Math.max(files, ranks) <= LARGEST_GO_BOARD && (files === ranks || rectangular === true);
}

/** A game as a section of variants.ini. That has no word for shogi's declaration of a win, which changes no move. */
export function iniFor(game: Game, name: string): string {
  const { definition } = game;
  if (!definition?.rules.declaration) return formatIni(game, name);
  return formatIni(gameFrom({ ...definition, rules: { ...definition.rules, declaration: undefined } }), name);
}

/** The page asks at every step, and writing a game takes some milliseconds. */
const iniFaults = new WeakMap<Game, string | undefined>();

function whyNoIni(game: Game): string | undefined {
  if (!iniFaults.has(game)) {
    const written = attempt(() => iniFor(game, "tabiya"));
    iniFaults.set(game, written instanceof TabiyaError ? written.reason : undefined);
  }
  return iniFaults.get(game);
}
