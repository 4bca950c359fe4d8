// Runs one format's reader, and holds its chapters to the limits and to the game that was named.
import { attempt, TabiyaError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { notebook, progressFor } from "../../core/reporting.ts";
import type { Chapter } from "../../core/study.ts";
import { checkChapterCount, checkTreeLimits } from "../../core/study-limits.ts";
import { languageNamed } from "../../games/piece-letters.ts";
import type { Format, LazyStudy, ReadContext } from "../format.ts";
import { gamesIn, withGame } from "../named-game.ts";
import { tidy } from "../plumbing/tidy.ts";
import type { Excerpt } from "../plumbing/unwrap.ts";
import type { Job, Reading, TakeChapter } from "./job.ts";

export async function readAs(format: Format, excerpt: Excerpt, options: Job): Promise<Reading> {
  const { read: reader, readLazily, verbatim } = await format.load();
  if (!reader) throw new TabiyaError(`${format.label} can be written but not read`);
  const text = tidy(excerpt.text, verbatim);
  if (!options.take || !readLazily)
    return runReader(format, excerpt.notes, options, (context) => reader(text, context));
  const run = (take?: TakeChapter): Promise<Reading> =>
    runReader(format, excerpt.notes, options, (context) => readLazily(text, context), take);
  return options.isTrial ? { ...(await run(() => {})), handOver: () => run(options.take) } : run(options.take);
}

/** Runs a reader, and checks its chapters. They go to `take`, or without one into the result. */
export async function runReader(
  format: Format,
  earlierNotes: readonly string[],
  options: Job,
  reader: (context: ReadContext) => LazyStudy | Promise<LazyStudy>,
  take?: TakeChapter,
): Promise<Reading> {
  const { note, notes } = notebook();
  for (const remark of earlierNotes) note(remark);
  const problems: TabiyaError[] = [];
  const problem = (error: TabiyaError): void => {
    if (!options.keepGoing) throw error;
    if (problems.push(error) > LIMITS.chapters) throw problems[0];
  };
  const progress = progressFor(options);
  const { game, ownGame } = await gamesIn(options);
  const base = await options.findBase(game, note);
  const language = options.language === undefined ? undefined : languageNamed(options.language);
  const study = await reader({ note, problem, markCut: options.markCut, progress, game, ownGame, base, language });
  const chapters: Chapter[] = [];
  /** The chapters that are not of the named game, by their numbers. They are reported after the reader's own faults. */
  const misfits = new Map<number, TabiyaError>();
  let count = 0;
  for await (const found of study.chapters) {
    checkChapterCount(++count);
    checkTreeLimits(found.root);
    const puzzle = format.impliedPuzzle?.(found);
    const chapter = attempt(() => withGame(puzzle ? { ...found, puzzle } : found, game));
    if (chapter instanceof TabiyaError) misfits.set(count, chapter);
    else if (take) await take(chapter, { title: study.title, format: format.name });
    else chapters.push(chapter);
  }
  for (const [chapter, error] of misfits) problem(count > 1 ? new TabiyaError(error.reason, { chapter }) : error);
  if (misfits.size === count) throw problems[0] ?? new TabiyaError(`the ${format.label} input holds no game`);
  await progress(1);
  return { study: { ...study, chapters }, format: format.name, notes: notes(), problems };
}
