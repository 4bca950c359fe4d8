// The editor's page, in its three layouts. Messages have room of their own in each, so that they cover no control.
import { type ReactElement, useEffect, useRef } from "react";
import { chapterAt } from "../store/editor/draft.ts";
import { useEditor } from "../store/editor/editor.ts";
import { useTool } from "../store/editor/tool.ts";
import { DraggedPiece } from "./board/DraggedPiece.tsx";
import { Stage } from "./board/Stage.tsx";
import { Dialogs } from "./dialogs/Dialogs.tsx";
import { Header } from "./Header.tsx";
import { onDemand } from "./kit/onDemand.tsx";
import { useLayout } from "./kit/useLayout.ts";
import { Messages } from "./Messages.tsx";
import { LivePosition } from "./panels/LivePosition.tsx";
import { AnalysisPanel, ChaptersPanel, SidePanel } from "./panels/SidePanel.tsx";
import { Tools } from "./panels/Tools.tsx";
import { useClipboard } from "./useClipboard.ts";
import { useShortcuts } from "./useShortcuts.ts";

const CurrentMove = onDemand(() => import("./panels/moves/CurrentMove.tsx"));
const Welcome = onDemand(() => import("./panels/Welcome.tsx"));

const LAYOUTS = { wide: Wide, sideways: Sideways, upright: Upright };

export function Editor(): ReactElement {
  const Layout = LAYOUTS[useLayout()];
  useShortcuts();
  useClipboard();
  return (
    <div className="flex h-dvh flex-col">
      <Header />
      <Layout />
      <Dialogs />
      <DraggedPiece />
    </div>
  );
}

function Wide(): ReactElement {
  return (
    <main className="grid min-h-0 flex-1 grid-cols-[13rem_minmax(0,1fr)_20rem] grid-rows-1 gap-3 p-3 xl:grid-cols-[15rem_minmax(0,1fr)_22rem] 2xl:grid-cols-[17rem_minmax(0,1fr)_25rem]">
      <div className="col-start-2 -mt-2 flex min-h-0 flex-col">
        <Stage />
        <LivePosition />
      </div>
      <div className="col-start-1 row-start-1 flex min-h-0 flex-col">
        <div className="relative flex min-h-0 flex-1 flex-col gap-2 overflow-y-auto">
          <Tools />
          <ChaptersPanel />
          <Welcome />
        </div>
        <Messages />
      </div>
      <SidePanel />
    </main>
  );
}

/** What is under or beside the board on a small screen. */
function Rest(): ReactElement {
  const isSettingUp = useTool(({ mode }) => mode === "setup");
  return (
    <div className="flex flex-col gap-2 px-2 pb-4">
      {!isSettingUp && <CurrentMove />}
      <Tools />
      {/* The tabs stick within this. So they never cover the tools, and at most the last line of the comment. */}
      <div className="flex flex-col gap-2 [section+&]:-mt-10 [section+&]:before:h-8">
        <AnalysisPanel />
        <Welcome />
        <Messages only="quiet" />
        <SidePanel />
      </div>
      <LivePosition />
    </div>
  );
}

function Sideways(): ReactElement {
  return (
    <main className="grid min-h-0 flex-1 grid-cols-[minmax(0,1fr)_20rem] grid-rows-1">
      <div className="flex min-h-0 flex-col pl-2">
        <Stage />
      </div>
      <div className="flex min-h-0 flex-col">
        <div className="relative min-h-0 flex-1 overflow-y-auto pt-1.5">
          <Rest />
        </div>
        <Messages only="urgent" />
      </div>
    </main>
  );
}

function Upright(): ReactElement {
  const isSettingUp = useTool(({ mode }) => mode === "setup");
  const page = useRef<HTMLDivElement>(null);
  // The buttons that make a chapter are far below the board, where the work on it begins.
  useEffect(
    () =>
      useEditor.subscribe(({ draft }, { draft: old }) => {
        const isNew = draft.study.chapters.length > old.study.chapters.length && chapterAt(draft) !== chapterAt(old);
        if (isNew && page.current) page.current.scrollTop = 0;
      }),
    [],
  );
  return (
    <main className="flex min-h-0 flex-1 flex-col">
      <div ref={page} className="relative min-h-0 flex-1 scroll-pb-11 overflow-y-auto [scrollbar-gutter:stable]">
        <Stage roomBelow={!isSettingUp} />
        <Rest />
      </div>
      <Messages only="urgent" />
    </main>
  );
}
