// What the clients of the three protocols have in common.
import type { Chapter } from "../../core/study.ts";
import type { Game } from "../../games/game.ts";
import type { Abilities } from "../abilities.ts";
import type { GameResult, Limits } from "../engine.ts";
import type { History, Spelling } from "../history.ts";
import type { Score } from "../score.ts";

/** Long enough to load a large network from a slow disk. */
export const SECONDS_TO_START = 60;

/** A setting of the user's for an engine. */
export type Option = readonly [name: string, value: string];

/** An `Analysis` as the engine spelled it, which no referee has seen yet. */
export interface Report {
  readonly lines: readonly { readonly score?: Score; readonly words: readonly string[] }[];
  readonly depth?: number;
  readonly nodes?: number;
}

export interface FinalReport extends Report {
  readonly best: string;
  readonly seconds: number;
}

export interface Search {
  readonly chapter: Chapter;
  readonly game: Game;
  readonly history: History;
  readonly limits: Limits;
  readonly isNewGame: boolean;
  /** True for a move in a match, and false for analysis. */
  readonly isPlaying: boolean;
  /** Asks for an early end. The client still waits for the engine's answer, so that the next search starts clean. */
  readonly signal?: AbortSignal;
  readonly onReport: (report: Report) => void;
}

export interface Client {
  readonly abilities: Abilities;
  spellingFor(game: Game): Spelling;
  search(search: Search): Promise<FinalReport>;
  /** Tells the result, where the protocol has a word for it, and waits for a sign of life. */
  endGame(result: GameResult): Promise<void>;
}

/** The longest that the side to move may think. */
export const secondsAllowed = ({ limits, history }: Search): number =>
  "seconds" in limits ? limits.seconds : limits.clock.left[history.standing.position.turn] + limits.clock.byoyomi;

export const secondsSince = (start: number): number => (performance.now() - start) / 1000;

/** A program's name for itself, as it can stand in a message or a record. */
export const tidyName = (name: string): string =>
  name
    .replace(/ \[commit.*|\p{C}/gu, " ")
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, 60);

export const wordsOf = (line: string): string[] => line.split(/\s+/);

/** The number after a keyword, if there is one. */
export function numberAfter(words: readonly string[], keyword: string): number | undefined {
  const number = words.includes(keyword) ? Number(words[words.indexOf(keyword) + 1]) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}
