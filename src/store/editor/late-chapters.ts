// Adds chapters to a change that has been made already, as when a long file is read while its first games are in use.
// They go into every draft since that change, so Undo never drops some of them alone, and one Undo takes back them all.
import type { Chapter, Study } from "../../core/study.ts";
import { checkChapterCount } from "../../core/study-limits.ts";
import type { Draft } from "./draft.ts";
import { type Changes, type History, listOf } from "./history.ts";

/** Whether the change of that group is in force: it has not been undone, and its study is the open one. */
export const isInForce = ({ draft, past }: History, group: unknown): boolean =>
  listOf(past).find((change) => change.group === group)?.after.id === draft.id;

/** The history with more chapters in the change of that group, which is in force. `placeIn` says where they go. */
export function withLateChapters(
  { draft, past, future }: History,
  group: unknown,
  late: readonly Chapter[],
  placeIn: (chapters: readonly Chapter[]) => number,
): History {
  // Drafts that shared a study, or were the same, must be so still: that is how an edit is told from a step.
  const studies = new Map<Study, Study>();
  const drafts = new Map<Draft, Draft>();
  const extended = (old: Draft): Draft => {
    if (old.id !== draft.id) return old;
    const { chapters } = old.study;
    checkChapterCount(chapters.length + late.length);
    const place = placeIn(chapters);
    const study = studies.get(old.study) ?? {
      ...old.study,
      chapters: chapters.slice(0, place).concat(late, chapters.slice(place)),
    };
    const { chapter, path } = old.cursor;
    const cursor = chapter < place ? old.cursor : { chapter: chapter + late.length, path };
    const result = drafts.get(old) ?? { ...old, study, cursor };
    studies.set(old.study, study);
    drafts.set(old, result);
    return result;
  };
  const onto = (rest: Changes | undefined, change: Changes): Changes => ({
    ...change,
    before: extended(change.before),
    after: extended(change.after),
    rest,
  });

  const earlier = listOf(past);
  const age = earlier.findIndex((change) => change.group === group);
  const first = earlier[age] as Changes;
  return {
    draft: extended(draft),
    past: earlier.slice(0, age).reduceRight(onto, { ...first, after: extended(first.after) }),
    future: listOf(future).reduceRight(onto, undefined),
  };
}
