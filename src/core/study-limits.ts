import { TabiyaError } from "./error.ts";
import { formatCount, LIMITS } from "./limits.ts";
import type { Study } from "./study.ts";
import { type Node, walk } from "./tree.ts";

export function checkChapterCount(count: number): void {
  if (count > LIMITS.chapters) throw new TabiyaError(`a study holds at most ${formatCount(LIMITS.chapters)} chapters`);
}

export function checkNodeCount(count: number): void {
  if (count > LIMITS.nodes) throw new TabiyaError(`a chapter holds at most ${formatCount(LIMITS.nodes)} nodes`);
}

export function checkNesting(depth: number): void {
  if (depth > LIMITS.nestedVariations) {
    throw new TabiyaError(`variations nest at most ${formatCount(LIMITS.nestedVariations)} deep`);
  }
}

export function checkTreeLimits(root: Node): void {
  let belowRoot = 0;
  walk(root, 0, (_node, nesting, index) => {
    checkNodeCount(belowRoot++);
    checkNesting(nesting + Math.sign(index));
    return nesting + Math.sign(index);
  });
}

export function checkStudyLimits({ chapters }: Study): void {
  checkChapterCount(chapters.length);
  for (const { root } of chapters) checkTreeLimits(root);
}
