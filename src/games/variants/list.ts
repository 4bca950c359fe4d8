// The built-in variants. They are definitions like users' own, and are not in the page's first load.
import { quote, TabiyaError } from "../../core/error.ts";
import { conventionsOf } from "../conventions.ts";
import { gameFrom } from "../defined/build.ts";
import type { Game } from "../game.ts";
import { GAMES } from "../list.ts";
import { builtInVariants } from "../lookup.ts";
import { antichess, atomic, horde, kingOfTheHill, racingKings, threeCheck } from "./lichess.ts";
import { breakthrough, capablanca, gardner, grand, losAlamos, orda, shako, shatranj } from "./other-boards.ts";
import { janggi, minixiangqi } from "./palace.ts";
import { dobutsu, kyoto, tori } from "./small-shogi.ts";

/** A position is of one of these only if it carries it, so no bare FEEN or FEN is ever taken for one. */
export const VARIANTS: readonly Game[] = [
  antichess,
  atomic,
  threeCheck,
  kingOfTheHill,
  horde,
  racingKings,
  capablanca,
  grand,
  shako,
  orda,
  shatranj,
  losAlamos,
  gardner,
  breakthrough,
  janggi,
  minixiangqi,
  kyoto,
  dobutsu,
  tori,
].map(gameFrom);

for (const game of VARIANTS) builtInVariants.add(game);

export const ALL_GAMES: readonly Game[] = [...GAMES, ...VARIANTS];

/** The variant of exactly that name. */
export const variantNamed = (name: string): Game | undefined => VARIANTS.find((game) => game.name === name);

const keyOf = (name: string): string => name.toLowerCase().replace(/[\s_/-]/g, "");

/** Whether the names agree, apart from case, spaces and hyphens. */
export const isCalled = (game: Pick<Game, "name">, name: string): boolean => keyOf(game.name) === keyOf(name);

/** The built-in game that a name, or another program's name, stands for. */
export function findGame(name: string): Game | undefined {
  const key = keyOf(name);
  return ALL_GAMES.find((game) => keyOf(game.name) === key || conventionsOf(game).aliases?.includes(key));
}

/** As `findGame`, but an unknown name is refused. The error lists the user's `own` games too. */
export function gameCalled(name: string, own: readonly Game[] = []): Game {
  const game = findGame(name);
  if (game) return game;
  const known = [...own.slice(0, 20), ...ALL_GAMES].map((each) => each.name).join(", ");
  throw new TabiyaError(`unknown game ${quote(name)}; the games are ${known}`);
}
