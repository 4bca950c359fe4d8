// A series of games between two engines, A and B.
import { TabiyaError } from "../../core/error.ts";
import type { Contestant } from "../engine.ts";
import type { Tally } from "./elo.ts";
import { type PlayedGame, type Player, playGame, type Spectator, type Terms, tellResult } from "./game.ts";
import type { Opening } from "./opening.ts";

export interface Match {
  readonly players: readonly [a: Player, b: Player];
  /** Each is played twice in a row, and then they start over. */
  readonly openings: readonly Opening[];
  readonly games: number;
  readonly terms: Terms;
}

export interface Round {
  /** From 1. */
  readonly number: number;
  readonly game: PlayedGame;
  /** All the games so far. */
  readonly tally: Tally;
}

export const NO_GAMES: Tally = { wins: 0, losses: 0, draws: 0 };

export function playersOf(a: Contestant, b: Contestant): Match["players"] {
  const player = (engine: Contestant, letter: string): Player => ({
    engine,
    name: a.name === b.name ? `${engine.name} (${letter})` : engine.name,
  });
  return [player(a, "A"), player(b, "B")];
}

/** Yields each game as it ends. A has the first player's pieces in the odd games, and B in the even ones. */
export async function* playMatch(match: Match, spectator?: Spectator): AsyncGenerator<Round> {
  const { players, openings, games, terms } = match;
  const [a, b] = players;
  let { wins, losses, draws } = NO_GAMES;
  for (let index = 0; index < games; index++) {
    const opening = openings[Math.floor(index / 2) % openings.length];
    if (!opening) throw new TabiyaError("a match needs an opening");
    const seats = index % 2 === 0 ? { first: a, second: b } : { first: b, second: a };
    const game = await playGame(seats, opening, terms, spectator);
    const { winner } = game.ending;
    if (!winner) draws++;
    else if (seats[winner] === a) wins++;
    else losses++;
    yield { number: index + 1, game, tally: { wins, losses, draws } };
    // This comes after the game has been saved, since an engine may take long to answer.
    await tellResult(seats, game.ending, spectator);
  }
}
