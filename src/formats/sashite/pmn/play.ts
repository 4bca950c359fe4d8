import { placed } from "../../../core/error.ts";
import { applyMove } from "../../../core/move.ts";
import { orProblem } from "../../../core/reporting.ts";
import type { Chapter } from "../../../core/study.ts";
import { checkNodeCount } from "../../../core/study-limits.ts";
import { lineOf, type Step } from "../../../core/tree.ts";
import { hasDrops } from "../../../games/lookup.ts";
import { refereeFor } from "../../../games/referee.ts";
import type { Standing } from "../../../rules/standing.ts";
import type { ReadContext } from "../../format.ts";
import { cuttingAt } from "../../plumbing/cuts.ts";
import { internMove } from "../../plumbing/intern.ts";
import { MoveBuilder, type Spelling } from "./move-builder.ts";

export interface WrittenMove {
  readonly spelling: Spelling;
  readonly line?: number;
  readonly comment?: string;
}

/**
 * Plays PMN moves from the start of `base`, and returns the chapter with them. It empties `items` as it goes: a million
 * moves fit in a small heap only if each is parsed when its turn comes, and released once played.
 */
export async function playMoves<Item>(
  base: Chapter,
  items: Item[],
  prepare: (item: Item, index: number) => WrittenMove,
  { note, progress, problem, markCut }: ReadContext,
): Promise<Chapter> {
  const count = items.length;
  checkNodeCount(count);
  const drops = hasDrops(base.start, base.game);
  const steps: Step[] = [];
  const referee = lazyReferee(base, steps);
  const root: Step = { ...base.root };
  const cutShort = cuttingAt({ problem, markCut }, () => steps.at(-1) ?? root);
  let position = base.start;
  items.reverse();
  for (let index = 0; index < count; index++) {
    const { spelling, line, comment } = prepare(items.pop() as Item, index);
    const place = { line, move: index + 1 };
    const builder = new MoveBuilder(position);
    const next = orProblem(cutShort, place, () => {
      spelling(builder, referee);
      return applyMove(builder.position, builder.actions);
    });
    if (!next) break;
    position = next;
    for (const piece of drops ? builder.borrowed : []) {
      note(placed(`the hand has no ${piece}, so it came from off the board.`, place));
    }
    const move = internMove(builder.actions);
    steps.push(comment ? { move, comment } : { move });
    if (index % 256 === 0) await progress(index / count);
  }
  return { ...base, root: lineOf(steps, root) };
}

/**
 * Gives the referee's standing at the end of `steps`, a list that keeps growing. Few moves need it, so it catches up
 * only when called.
 */
export function lazyReferee(base: Chapter, steps: readonly Step[]): () => Standing | undefined {
  let standing: Standing | undefined;
  let seen = 0;
  return () => {
    standing ??= refereeFor(base.start, base);
    for (; seen < steps.length; seen++) standing = standing?.after(steps[seen]?.move ?? []);
    return standing;
  };
}
