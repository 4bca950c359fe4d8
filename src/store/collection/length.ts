import type { Chapter } from "../../core/study.ts";
import { mainLine } from "../../core/tree.ts";
import { numbersPairs } from "../../games/lookup.ts";
import { PackedChapter } from "../packing/chapter.ts";
import { packedMainLineLength } from "../packing/tree.ts";

const lengths = new WeakMap<Chapter, number>();

/** The main line's length, as the game counts moves. */
export function moveCountOf(chapter: Chapter): number {
  const plies =
    lengths.get(chapter) ??
    (chapter instanceof PackedChapter ? packedMainLineLength(chapter.moves) : undefined) ??
    mainLine(chapter.root).filter(({ move }) => move).length;
  lengths.set(chapter, plies);
  return numbersPairs(chapter.start) ? Math.ceil(plies / 2) : plies;
}
