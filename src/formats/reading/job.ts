// What a reading is asked for, and what its steps hand back.
import type { Note } from "../../core/error.ts";
import type { Position } from "../../core/position.ts";
import type { Supervision } from "../../core/reporting.ts";
import type { Chapter } from "../../core/study.ts";
import type { Game } from "../../games/game.ts";
import type { MarkCut, ReadResult } from "../format.ts";
import type { GameOptions } from "../named-game.ts";

export interface ReadOptions extends Supervision, GameOptions {
  /** A format's name, to overrule detection. */
  readonly from?: string;
  /** The encoding of input given as bytes. */
  readonly encoding?: string;
  /** The language of the chess pieces' letters, such as "de" or "German", to overrule detection. */
  readonly language?: string;
  /** The start for input that has only moves: a position, a text in any notation, or a chapter whose start is used. */
  readonly setup?: Position | Chapter | string;
  /** Lists the faults that spoil only one game, and reads the rest. It still rejects if nothing can be read. */
  readonly keepGoing?: boolean;
}

/** Receives a chapter, with what is known of the whole input. Reading waits until it has finished. */
export type TakeChapter = (chapter: Chapter, source: { readonly title: string; readonly format: string }) => unknown;

/** The page keeps what it reads, so it marks the lines that a fault has cut short. The library does not offer this. */
export interface MarkingOptions extends ReadOptions {
  readonly markCut?: MarkCut;
}

export interface Job extends MarkingOptions {
  /** The start for input that has only moves. It is passed in, since finding it may take a whole reading of its own. */
  readonly findBase: (game: Game | undefined, note: Note) => Promise<Chapter | undefined>;
  /** If present, a format that can be read lazily hands its chapters to this, and its result has none. */
  readonly take?: TakeChapter;
  /** Set while readings of the input are compared. Only the best one may hand its chapters over. */
  readonly isTrial?: boolean;
}

export interface Result extends ReadResult {
  /** Of a trial that dropped its chapters: reads the input again, and hands them over. */
  readonly handOver?: () => Promise<unknown>;
}

export type Reading = Omit<Result, "encoding">;
