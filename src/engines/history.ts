// A position as engines are told it: a start, and legal moves from there.
import { attempt, TabiyaError } from "../core/error.ts";
import { type Move, sameMove } from "../core/move.ts";
import { standingAfter, standingAfterSetup } from "../games/referee.ts";
import type { Standing } from "../rules/standing.ts";
import type { Question } from "./engine.ts";
import { impossibilityOf } from "./positions.ts";

/** How a protocol writes the moves of one game. */
export interface Spelling {
  write(standing: Standing, move: Move): string;
  /** It refuses a move that is not legal. */
  read(standing: Standing, word: string): Move;
}

export interface History {
  readonly start: Standing;
  readonly words: readonly string[];
  /** The position asked about. */
  readonly standing: Standing;
}

/** More than any game that is played, and than any rule of repetition looks back. */
const MOST_STEPS = 1000;

/** The position asked about. One that is impossible is refused, since it can crash an engine. */
export function possibleStanding({ chapter, steps }: Question): Standing {
  const standing = standingAfter(chapter, steps);
  if (!standing) throw new TabiyaError("no engine plays a game that has no referee");
  const impossibility = impossibilityOf(standing);
  if (impossibility) throw new TabiyaError(impossibility);
  return standing;
}

/** It starts after the last set-up, foul or impossible position. The question must have a `possibleStanding`. */
export function historyOf({ chapter, steps }: Question, spelling: Spelling): History {
  let standing = standingAfter(chapter, steps.slice(0, -MOST_STEPS));
  let start = standing;
  let words: string[] = [];
  for (const { move, setup } of steps.slice(-MOST_STEPS)) {
    const canFollow = words.length > 0 || standing?.problems().length === 0;
    const word = move && standing && canFollow ? wordFor(standing, move, spelling) : undefined;
    const before = standing;
    if (setup) standing = standingAfterSetup(standing, setup, chapter);
    else if (move) standing = standing?.after(move);
    if (word !== undefined) words.push(word);
    else if (standing !== before) [start, words] = [standing, []];
  }
  return { start: start as Standing, words, standing: standing as Standing };
}

/** Undefined unless the word reads back as the same legal move. */
function wordFor(standing: Standing, move: Move, spelling: Spelling): string | undefined {
  const word = attempt(() => spelling.write(standing, move));
  if (word instanceof TabiyaError) return undefined;
  const reread = attempt(() => spelling.read(standing, word));
  return reread instanceof TabiyaError || !sameMove(reread, move) ? undefined : word;
}
