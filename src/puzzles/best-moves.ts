import { attempt, TabiyaError } from "../core/error.ts";
import { type Chapter, headerOf } from "../core/study.ts";
import type { Node } from "../core/tree.ts";
import { refereeFor } from "../games/referee.ts";

/**
 * Gives a puzzle that has no moves yet those of its `bm` (best move) header, as right moves. The EPD reader leaves them
 * out of the tree, so that converting an EPD gives its position and not the one after the answer.
 */
export function withBestMoves(chapter: Chapter): Chapter {
  const texts = chapter.puzzle && headerOf(chapter, "bm")?.match(/[^\s,]+/g);
  const standing = texts && chapter.root.children.length === 0 && refereeFor(chapter.start, chapter);
  if (!texts || !standing) return chapter;
  const children = [...new Set(texts)].flatMap((text): Node | [] => {
    const move = attempt(() => standing.read(text));
    return move instanceof TabiyaError ? [] : { move, verdict: "right", children: [] };
  });
  return { ...chapter, root: { ...chapter.root, children } };
}
