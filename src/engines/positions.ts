// The positions along a line, and which of them an engine can be asked about.
import { attempt, TabiyaError } from "../core/error.ts";
import type { Chapter } from "../core/study.ts";
import type { Step } from "../core/tree.ts";
import { refereeFor, standingAfterSetup } from "../games/referee.ts";
import { isOver, type Standing } from "../rules/standing.ts";

/** What makes a position impossible, in two sentences. Undefined if nothing does. */
export function impossibilityOf(standing: Standing | undefined): string | undefined {
  const problem = standing?.problems()[0];
  return problem && `This position is impossible. ${problem.text}`;
}

/** Why no engine is asked about a position, as a sentence. Undefined if one can be. */
export const obstacleAt = (standing: Standing): string | undefined =>
  impossibilityOf(standing) ?? (isOver(standing) ? "The game is over." : undefined);

/** The standing at the start and after each step. The list ends early at a free board, or a move that no longer fits. */
export function standingsAlong(chapter: Chapter, steps: readonly Step[]): Standing[] {
  const start = refereeFor(chapter.start, chapter);
  const standings = start ? [start] : [];
  for (const { move, setup } of steps) {
    const before = standings.at(-1);
    const next =
      before && attempt(() => (setup ? standingAfterSetup(before, setup, chapter) : before.after(move ?? [])));
    if (!next || next instanceof TabiyaError) break;
    standings.push(next);
  }
  return standings;
}
