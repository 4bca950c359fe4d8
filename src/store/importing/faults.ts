// Tells the user of the faults in what was imported, and leads to the game that one of them cut short.
import { quote, type TabiyaError } from "../../core/error.ts";
import type { Chapter } from "../../core/study.ts";
import { mainLine, type Path, pathTo, type Trail, walk } from "../../core/tree.ts";
import { commentsOf } from "../collection/search.ts";
import { getDraft, goTo } from "../editor/editor.ts";
import { type Message, notify, sentenceOf } from "../messages.ts";
import { CUT, commentOn, withFullStop, withGroupedDigits } from "./cuts.ts";

export const statementOf = (fault: unknown): string => withFullStop(withGroupedDigits(sentenceOf(fault)));

const saying =
  (words: string) =>
  (chapter: Chapter): boolean =>
    commentsOf(chapter).some((comment) => comment.includes(words));

function pathToComment({ root }: Chapter, words: string): Path {
  let found: Trail | undefined;
  walk<Trail | undefined>(root, undefined, ({ comment }, parent, index) => {
    const trail = { parent, index };
    if (comment?.includes(words)) found ??= trail;
    return trail;
  });
  return found ? pathTo(found) : [];
}

/** Whether it is the main line that ends with the comment, and not a variation. */
const endsAt = ({ root }: Chapter, words: string): boolean =>
  !!(mainLine(root).at(-1) ?? root).comment?.includes(words);

/** The chapter may have been moved, edited or deleted since it was read. */
function openCut(read: Chapter, words: string): void {
  const { chapters } = getDraft().study;
  const chapter = chapters.includes(read) ? read : chapters.findLast(saying(words));
  if (chapter) goTo({ chapter: chapters.indexOf(chapter), path: pathToComment(chapter, words) });
  else notify("That game is no longer in this study.");
}

/** The first fault in words, with what it cost, and a button that opens the game if it was cut short. */
export function accountOf(
  [first, second]: readonly TabiyaError[],
  chapters: readonly Chapter[],
): Pick<Message, "text" | "actions"> {
  if (!first) return { text: "" };
  const words = commentOn(first);
  const cut = chapters.find(saying(words));
  const sentences = [
    statementOf(first),
    cut && `The ${endsAt(cut, words) ? "game" : "variation"}'s later moves were left out.`,
    second && chapters.some(saying(CUT)) && `Search for ${quote(CUT)} to find the games that lost moves.`,
  ];
  const actions =
    cut && chapters.length > 1 ? [{ label: "Open that game", run: () => openCut(cut, words) }] : undefined;
  return { text: sentences.filter(Boolean).join(" "), actions };
}
