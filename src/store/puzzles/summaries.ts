// What the author is told of the solver's results.
import type { Chapter } from "../../core/study.ts";
import { impossibilityOf } from "../../engines/positions.ts";
import { refereeFor } from "../../games/referee.ts";
import type { Checked, Finding } from "../../puzzles/findings.ts";
import type { SolutionTree } from "../../puzzles/solution.ts";
import { aimOf, mateIn, pliesAskedFor } from "../../puzzles/task.ts";
import { counted } from "../editor/wording.ts";

export interface SolverSummary {
  /** True if there is nothing for the author to mend. */
  readonly isFine: boolean;
  readonly text: string;
  /** In go, what the result takes for granted that calls for a look. */
  readonly cautions?: string;
  /** Set if it is an engine's opinion, and not the solver's proof. */
  readonly isOpinion?: boolean;
  /** Set if the engine would run once the page has been reloaded. */
  readonly needsReload?: boolean;
  readonly findings: readonly Finding[];
}

export const failure = (text: string): SolverSummary => ({ isFine: false, text, findings: [] });

/** A composer may want an impossible position, so this is said only where no mate was found in it. */
export const impossibilityIn = (chapter: Chapter): string | undefined =>
  impossibilityOf(refereeFor(chapter.start, chapter));

export function summaryOfCheck(chapter: Chapter, { plies, findings }: Checked): SolverSummary {
  const impossibility = plies === null && impossibilityIn(chapter);
  if (impossibility) return { ...failure(impossibility), findings: findings.filter(({ kind }) => kind !== "no mate") };
  const faults = findings.filter(({ isFault }) => isFault).length;
  if (faults > 0) return { isFine: false, text: `Not sound: ${counted(faults, "fault")}.`, findings };
  if (plies === null || findings.some(({ kind }) => kind === "out of time"))
    return { isFine: false, text: "Not proved. Allow more time.", findings };
  return { isFine: true, text: `Sound: ${mateIn(chapter, plies)}.`, findings };
}

export function summaryOfSolve(
  chapter: Chapter,
  { mate, plies, shortest, complete }: SolutionTree,
  limit?: number,
): SolverSummary {
  if (plies === null) {
    const none = `There is no ${limit ? `${mateIn(chapter, limit - 1 + (limit % 2))} or fewer` : `forced ${aimOf(chapter)}`}.`;
    const result = mate === null ? `Time ran out before a ${aimOf(chapter)} was found or ruled out.` : none;
    const advice = pliesAskedFor(chapter)
      ? ""
      : " For any other aim, switch on Analysis, or record the answer and press Check.";
    return failure(impossibilityIn(chapter) ?? result + advice);
  }
  const caveat = !shortest
    ? " Time ran out, so there may be a shorter one."
    : complete
      ? " Press Check to look for a second solution."
      : " Not every variation is written.";
  return {
    isFine: shortest,
    text: `Found a ${mateIn(chapter, plies)}, and recorded the answer.${caveat}`,
    findings: [],
  };
}
