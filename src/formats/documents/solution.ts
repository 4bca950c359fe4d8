import type { Chapter } from "../../core/study.ts";
import type { Node } from "../../core/tree.ts";
import type { Paragraph, Span } from "../../diagram/type/paragraph.ts";
import { play, type State, startOfLine, textOfMove } from "../figures/line.ts";
import type { Settings } from "../options/settings.ts";

/** The tree on one line, as books give a solution: the main line in bold, and the others in brackets. */
export function solutionText(chapter: Chapter, { notation, comments, variations }: Settings): Paragraph {
  type Job =
    | string
    | { readonly choices: readonly Node[]; readonly state: State; readonly main: boolean; readonly opens: boolean };
  const spans: Span[] = [];
  const jobs: Job[] = [{ choices: chapter.root.children, state: startOfLine(chapter), main: true, opens: true }];
  let gap = "";
  const say = (span: Span): void => {
    spans.push({ text: gap }, span);
    gap = " ";
  };
  if (comments && chapter.root.comment) say({ text: chapter.root.comment, own: true });
  for (let job = jobs.pop(); job !== undefined; job = jobs.pop()) {
    if (typeof job === "string") {
      spans.push({ text: job });
      gap = job === ")" ? " " : "";
      continue;
    }
    const { choices, state, main, opens } = job;
    const [node] = choices;
    if (!node) continue;
    const played = play(chapter, state, node);
    say({ text: node.move ? textOfMove(played, notation, opens) : "(set-up)", bold: main, whole: true });
    const comment = comments ? node.comment?.trim() : undefined;
    if (comment) say({ text: comment, own: true });
    const others = variations ? choices.slice(1) : [];
    jobs.push({ choices: node.children, state: played.after, main, opens: others.length > 0 || Boolean(comment) });
    if (others.length > 0) jobs.push(")");
    for (const [index, other] of [...others.entries()].reverse())
      jobs.push({ choices: [other], state, main: false, opens: true }, index > 0 ? "; " : " (");
  }
  return spans;
}
