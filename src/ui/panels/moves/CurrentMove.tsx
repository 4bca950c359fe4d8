import type { ReactElement } from "react";
import { flushSync } from "react-dom";
import { chapterAt, currentNode } from "../../../store/editor/draft.ts";
import { useMoment, useShown } from "../../../store/editor/editor.ts";
import { useTool } from "../../../store/editor/tool.ts";
import { numberOfStep } from "../../../store/editor/wording.ts";
import { useSettings } from "../../../store/settings.ts";
import { MoveText } from "./MoveText.tsx";
import { NextMoves } from "./NextMoves.tsx";

/** A phone opens its keyboard only for a field that gets the focus during the tap. */
function startComment(): void {
  flushSync(() => useTool.setState({ tab: "moves" }));
  document.querySelector<HTMLElement>('textarea[aria-label="Comment"]')?.focus();
}

/** Under a phone's board, where the score is out of view. Its height is fixed, so that nothing jumps while stepping. */
export default function CurrentMove(): ReactElement {
  const [moment, node] = [useMoment(), useShown(currentNode)];
  const task = useShown((draft) => (draft.cursor.path.length === 0 ? chapterAt(draft).puzzle?.task : undefined));
  const script = useSettings((settings) => settings.script);
  return (
    <section
      // A new element starts with its comment scrolled to the top.
      key={node.comment}
      aria-label="Current move"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a long comment scrolls, which needs the focus
      tabIndex={0}
      className="wrap-anywhere relative h-21 overflow-y-auto whitespace-pre-line rounded-xl border bg-panel px-3 py-1.5"
    >
      <strong className="mr-1 font-semibold">
        <span className="font-normal text-muted">{numberOfStep(moment)}</span>{" "}
        {task || <MoveText {...{ moment, script }} glyphs={node.glyphs} />}
      </strong>{" "}
      {node.children.length > 1 && <NextMoves className="float-right ml-2 gap-1" />}
      {node.comment || (
        <button type="button" className="block py-1 text-muted" onClick={startComment}>
          Add a comment
        </button>
      )}
    </section>
  );
}
