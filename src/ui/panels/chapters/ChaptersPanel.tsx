import { Plus, Table2 } from "lucide-react";
import type { ReactElement } from "react";
import { openDialog } from "../../../store/dialog.ts";
import { edit, useEditor } from "../../../store/editor/editor.ts";
import { newChapter, newPuzzle, renameStudy } from "../../../store/editor/edits/chapters.ts";
import { setMode } from "../../../store/editor/tool.ts";
import { notify } from "../../../store/messages.ts";
import { Button } from "../../kit/Button.tsx";
import { TextField } from "../../kit/TextField.tsx";
import { useLayout } from "../../kit/useLayout.ts";
import { ChapterList } from "./ChapterList.tsx";

function addPuzzle(): void {
  if (!edit(newPuzzle)) return;
  setMode("setup");
  notify("Set up the position. Then, under Puzzle, write the task and press Record the answer.");
}

/** The study's chapters: a column of its own on a wide screen, and otherwise a tab. */
export default function ChaptersPanel(): ReactElement {
  const { chapters, title } = useEditor(({ draft }) => draft.study);
  const current = useEditor(({ draft }) => draft.cursor.chapter);
  const isWide = useLayout() === "wide";
  return (
    <nav
      aria-label="Study"
      className={`flex flex-col ${isWide ? "min-h-32 overflow-hidden rounded-xl border bg-panel" : ""}`}
    >
      {!isWide && (
        <div className="px-3 py-1">
          <TextField label="Study title" placeholder="Untitled" value={title} change={renameStudy} />
        </div>
      )}
      <div className="flex items-center justify-between py-0.5 pr-1 pl-3">
        <h2 className="font-semibold">Chapters</h2>
        <Button
          label="Search"
          title="A table of the chapters, to search, sort and choose from"
          icon={Table2}
          look="quiet"
          onClick={() => openDialog("collection")}
        />
      </div>
      <ChapterList {...{ chapters, current }} />
      <div className="flex flex-wrap p-0.5 *:flex-auto *:gap-0.5 *:px-0.5">
        <Button label="New chapter" icon={Plus} look="quiet" onClick={() => edit(newChapter)} />
        <Button label="New puzzle" icon={Plus} look="quiet" onClick={addPuzzle} />
      </div>
    </nav>
  );
}
