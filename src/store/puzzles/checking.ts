// Check in the games of moving pieces: a mate is for the solver to prove, and any other puzzle for an engine to judge.
import type { Chapter } from "../../core/study.ts";
import { refereeFor } from "../../games/referee.ts";
import type { CheckOptions } from "../../puzzles/check.ts";
import { isNoMate } from "../../puzzles/task.ts";
import { askSolver, type SolverSupervision } from "./solver.ts";
import { impossibilityIn, type SolverSummary, summaryOfCheck } from "./summaries.ts";

/** A puzzle that claims no mate may be an unfinished one, so the solver gets this long to find a mate in it. */
const GLANCE_SECONDS = 1;

export async function checkChapter(
  chapter: Chapter,
  options: CheckOptions & { readonly seconds: number },
  supervision: SolverSupervision,
): Promise<SolverSummary> {
  const prove = async (seconds: number): Promise<SolverSummary> =>
    summaryOfCheck(chapter, await askSolver("check", chapter, { ...options, seconds }, supervision));
  const start = refereeFor(chapter.start, chapter);
  if (!start || !isNoMate(chapter, start)) return prove(options.seconds);
  const glance = await askSolver("check", chapter, { ...options, seconds: GLANCE_SECONDS }, supervision);
  if (glance.plies !== null) return prove(options.seconds);
  if (impossibilityIn(chapter)) return summaryOfCheck(chapter, glance);

  const { askOpinion } = await import("../analysis/opinion.ts");
  const { signal, onProgress } = supervision;
  const opinion = await askOpinion(chapter, { seconds: options.seconds, signal, onProgress: () => onProgress?.() });
  if (opinion.isOpinion || opinion.needsReload) return opinion;
  // With no engine, a longer mate is all that is left to look for.
  const checked = await askSolver("check", chapter, options, supervision);
  return checked.plies === null ? { ...opinion, findings: checked.findings } : summaryOfCheck(chapter, checked);
}
