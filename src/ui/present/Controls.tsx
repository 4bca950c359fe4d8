import { Eraser, Eye, EyeOff, Pencil, QrCode, Save, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { currentNode } from "../../store/editor/draft.ts";
import { useEditor, useShown } from "../../store/editor/editor.ts";
import { keepTries, returnToLesson, toggleNextMove, usePresenting, wipeMarks } from "../../store/editor/presenting.ts";
import { useTool } from "../../store/editor/tool.ts";
import { Button } from "../kit/Button.tsx";

/** For a whiteboard or a finger, which has no right button to draw with. */
export const toggleDrawing = (): void =>
  useTool.setState(({ mode }) => ({ mode: mode === "mark" ? "record" : "mark", selection: undefined }));

/** The teacher's buttons, each with its key. */
export function Controls({ onQrCode }: { readonly onQrCode: () => void }): ReactElement {
  const { revealsNext, keptFrom } = usePresenting();
  const isDrawing = useTool(({ mode }) => mode === "mark");
  const hasMarks = useShown((draft) => currentNode(draft).marks !== undefined);
  const hasTries = useEditor(({ loan, draft }) => loan !== undefined && loan.draft.study !== draft.study);
  return (
    <div className="flex flex-wrap gap-1.5 whitespace-nowrap [&_button]:grow [&_button]:basis-2/5">
      {(hasTries || keptFrom) && (
        <div className="flex basis-full flex-wrap gap-1.5">
          <Button
            label="Back to the lesson"
            aria-keyshortcuts="R"
            icon={Undo2}
            look="primary"
            onClick={returnToLesson}
          />
          {hasTries && <Button label="Keep in the lesson" aria-keyshortcuts="K" icon={Save} onClick={keepTries} />}
        </div>
      )}
      <Button
        label={revealsNext ? "Hide the next move" : "Show the next move"}
        aria-keyshortcuts="N"
        icon={revealsNext ? EyeOff : Eye}
        onClick={toggleNextMove}
      />
      <Button label="Draw" aria-keyshortcuts="D" icon={Pencil} aria-pressed={isDrawing} onClick={toggleDrawing} />
      <Button label="Clear the marks" aria-keyshortcuts="C" icon={Eraser} disabled={!hasMarks} onClick={wipeMarks} />
      <Button label="QR code" aria-keyshortcuts="Q" icon={QrCode} onClick={onQrCode} />
    </div>
  );
}
