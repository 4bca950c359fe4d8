import type { ReactElement } from "react";
import { useAnalysis } from "../../store/analysis/state.ts";
import { useEditor } from "../../store/editor/editor.ts";
import { Button } from "../kit/Button.tsx";
import { TroubleNote } from "./TroubleNote.tsx";

/** How far a review has come, or why it failed. */
export default function ReviewStatus(): ReactElement | undefined {
  const { running, failed } = useAnalysis();
  const isWhereItFailed = useEditor(
    ({ draft }) => draft.id === failed?.draft.id && draft.cursor.chapter === failed.draft.cursor.chapter,
  );
  if (!running) {
    return (
      failed && (
        <TroubleNote trouble={failed} retry={isWhereItFailed ? failed.retry : undefined}>
          <Button label="Dismiss" onClick={() => useAnalysis.setState({ failed: undefined })} />
        </TroubleNote>
      )
    );
  }
  const { doing, done, total, cancel } = running;
  return (
    <div className="flex items-center gap-3 px-1 pb-2">
      <div className="min-w-0 flex-1">
        <progress aria-label={doing} className="w-full" value={total > 0 ? done / total : undefined} />
        <p className="text-muted text-xs tabular-nums">
          {doing}
          {total > 0 && `: ${done + 1} of ${total}`}
        </p>
      </div>
      <Button label="Cancel" onClick={cancel} />
    </div>
  );
}
