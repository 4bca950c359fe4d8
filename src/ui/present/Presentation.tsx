import { type ReactElement, useEffect, useLayoutEffect } from "react";
import { create } from "zustand";
import { titleOf } from "../../store/editor/chapter-summary.ts";
import { chapterAt } from "../../store/editor/draft.ts";
import { go, useEditor, useShown } from "../../store/editor/editor.ts";
import { backward, sideways, toEnd, toStart } from "../../store/editor/navigation.ts";
import {
  keepTries,
  next,
  returnToLesson,
  startPresenting,
  toggleNextMove,
  wipeMarks,
} from "../../store/editor/presenting.ts";
import { flipView } from "../../store/editor/tool.ts";
import { DraggedPiece } from "../board/DraggedPiece.tsx";
import { Stage } from "../board/Stage.tsx";
import { QrDialog } from "../dialogs/share/QrDialog.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { useLayout } from "../kit/useLayout.ts";
import { Messages } from "../Messages.tsx";
import { Commentary } from "./Commentary.tsx";
import { Controls, toggleDrawing } from "./Controls.tsx";

const useQrCode = create(() => ({ isShown: false }));

const showQrCode = (isShown: boolean) => (): void => useQrCode.setState({ isShown });

/** A clicker sends Page Down and Page Up, or the arrows. */
const KEYS = new Map<string, () => void>([
  ["ArrowRight", () => go(next)],
  ["PageDown", () => go(next)],
  [" ", () => go(next)],
  ["ArrowLeft", () => go(backward)],
  ["PageUp", () => go(backward)],
  ["ArrowUp", () => go(sideways(-1))],
  ["ArrowDown", () => go(sideways(1))],
  ["Home", () => go(toStart)],
  ["End", () => go(toEnd)],
  ["f", flipView],
  ["n", toggleNextMove],
  ["d", toggleDrawing],
  ["c", wipeMarks],
  ["r", returnToLesson],
  ["k", keepTries],
  ["q", showQrCode(true)],
]);

function listen(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  const isForControl = target instanceof HTMLSelectElement || (key === " " && target instanceof HTMLButtonElement);
  const run = KEYS.get(key.length === 1 ? key.toLowerCase() : key);
  if (!run || ctrlKey || metaKey || altKey || defaultPrevented || isForControl || useQrCode.getState().isShown) return;
  event.preventDefault();
  run();
}

/** The lesson on a board that fills the screen, for a class. */
export default function Presentation(): ReactElement {
  const title = useShown((draft) => titleOf(chapterAt(draft), draft.cursor.chapter));
  const isLent = useEditor(({ loan }) => loan !== undefined);
  const isWide = useLayout() === "wide";
  const { isShown } = useQrCode();
  useLayoutEffect(startPresenting, []);
  useEffect(() => {
    // Where the browser says no, the dialog still fills the window.
    document.documentElement.requestFullscreen?.().catch(() => undefined);
    addEventListener("keydown", listen);
    return () => {
      removeEventListener("keydown", listen);
      useQrCode.setState({ isShown: false });
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
  return (
    <Dialog title={title} size="full">
      <div className="-mt-2 grid min-h-0 flex-1 grid-cols-[3fr_2fr] grid-rows-1 gap-x-6 upright:-mx-4 upright:flex upright:flex-col">
        <div className="flex min-h-0 min-w-0 flex-col upright:shrink-0">
          {isLent && <Stage roomBelow hidesTurn={isWide} />}
        </div>
        <div className="flex min-h-0 min-w-0 flex-col gap-3 upright:min-h-52 upright:flex-1 upright:px-4">
          <Commentary />
          <Messages only="urgent" />
          <Controls onQrCode={showQrCode(true)} />
        </div>
      </div>
      <DraggedPiece />
      {isShown && <QrDialog kind="solve" whole onClose={showQrCode(false)} />}
    </Dialog>
  );
}
