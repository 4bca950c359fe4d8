// Tells the user where their work is when something new has taken its place on the board.
import { quote } from "../../core/error.ts";
import { formatCount } from "../../core/limits.ts";
import { notify } from "../messages.ts";
import { chapterAt, type Draft, type Edit } from "./draft.ts";
import { edit, getDraft } from "./editor.ts";
import { isBlankStudy } from "./work.ts";

/** Empty if the same chapter is still on the board, or if there was nothing to keep. */
export function whereaboutsOf(before: Draft, after: Draft): string {
  if (before.id !== after.id) {
    if (isBlankStudy(before.study)) return "";
    const { title } = before.study;
    return `This is a new study. ${title ? quote(title) : "The one that was open"} is in the Library.`;
  }
  if (before.cursor.chapter === after.cursor.chapter) return "";
  const { title } = chapterAt(before);
  const place = `chapter ${formatCount(before.cursor.chapter + 1)}${title && `, ${quote(title)}`}`;
  const areSeveral = after.study.chapters.length > before.study.chapters.length + 1;
  return `${areSeveral ? "These are new chapters" : "This is a new chapter"}. What was on the board is kept under Chapters, as ${place}.`;
}

/** Makes an edit that may open a new chapter or study, and says so if it does. */
export function startNew(change: Edit): void {
  const before = getDraft();
  const whereabouts = edit(change) && whereaboutsOf(before, getDraft());
  if (whereabouts) notify(whereabouts);
}
