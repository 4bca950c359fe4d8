// What the page and the command line ask of an engine, whatever its protocol and wherever it runs.
import { TabiyaError } from "../core/error.ts";
import type { Move } from "../core/move.ts";
import type { BySide } from "../core/side.ts";
import type { Chapter } from "../core/study.ts";
import type { Step } from "../core/tree.ts";
import type { Score } from "./score.ts";

/** A position, as the steps that lead to it from a chapter's start, since repetition and ko depend on those. */
export interface Question {
  readonly chapter: Chapter;
  readonly steps: readonly Step[];
}

/** A game's clocks. All times are in seconds. */
export interface Clock {
  /** The main time that each side has left. */
  readonly left: BySide<number>;
  readonly increment: number;
  /** The time for each move once the main time has run out. */
  readonly byoyomi: number;
}

/** When a search ends, and how many lines it keeps. */
export type Limits = ({ readonly seconds: number } | { readonly clock: Clock }) & {
  /** In plies. An engine that has no depth, as in go, takes its time instead. */
  readonly depth?: number;
  /** One, if absent. An engine may give fewer. */
  readonly lines?: number;
};

export interface Line {
  /** For the side to move. Absent if the engine gives none. */
  readonly score?: Score;
  /** At least one, and all of them legal. */
  readonly moves: readonly Move[];
}

/** An engine's view of a position so far. It is plain data. */
export interface Analysis {
  /** In the order of their scores, or in go in the engine's own order. There are none once the game is over. */
  readonly lines: readonly Line[];
  readonly depth?: number;
  /** The positions searched, which go engines call visits. */
  readonly nodes?: number;
}

export interface Answer extends Analysis {
  /** What the engine plays. In shogi, "win" claims the game by the entering-king rule. Absent once the game is over. */
  readonly best?: Move | "resign" | "win";
  /** How long it thought, by the wall clock, without the time to start it and to set the position up. */
  readonly seconds: number;
}

export interface Watch {
  /** Stops the search, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called a few times a second at most. */
  readonly onAnalysis?: (analysis: Analysis) => void;
}

/**
 * Searches take turns, in the order in which they were asked for. After an `EngineFault` the program is ended, and the
 * next search starts it again.
 */
export interface Engine {
  /** What the program calls itself. */
  readonly name: string;
  /** Why it cannot play a chapter's game, as a sentence. Undefined if it can. */
  refusal(chapter: Chapter): string | undefined;
  /** It refuses an impossible position, or a game that it cannot play, with a `TabiyaError` and without sending it. */
  search(question: Question, limits: Limits, watch?: Watch): Promise<Answer>;
  /** Makes the next search forget the earlier ones. */
  newGame(): void;
  /** Ends the program. A later search starts it again. */
  close(): Promise<void>;
}

/** How a game ended for one engine, in USI's words. */
export type GameResult = "win" | "lose" | "draw";

/** An engine that can play the games of a match. */
export interface Contestant extends Engine {
  /** Until `endGame`, searches are for the moves of one game, and one fails if the program has died since the last. */
  startGame(): void;
  /** Tells it the result. If the program has failed since its last move, this ends it and returns the fault. */
  endGame(result: GameResult, signal?: AbortSignal): Promise<EngineFault | undefined>;
}

/** A failure of the program, and not of what it was asked. */
export class EngineFault extends TabiyaError {
  readonly kind: "missing" | "died" | "hung" | "illegal";

  constructor(kind: EngineFault["kind"], reason: string) {
    super(reason);
    this.kind = kind;
  }
}
