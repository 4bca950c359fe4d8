import { type ReactElement, useEffect } from "react";
import { type Tab, useTool } from "../../store/editor/tool.ts";
import { onDemand } from "../kit/onDemand.tsx";
import { type Option, Segmented } from "../kit/Segmented.tsx";
import { useLayout } from "../kit/useLayout.ts";
import { PositionPanel } from "./position/PositionPanel.tsx";

export const ChaptersPanel = onDemand(() => import("./chapters/ChaptersPanel.tsx"));
export const AnalysisPanel = onDemand(() => import("../analysis/AnalysisPanel.tsx"));
const ChapterHeading = onDemand(() => import("./chapters/ChapterHeading.tsx"));
const MovesPanel = onDemand(() => import("./moves/MovesPanel.tsx"));
const PuzzlePanel = onDemand(() => import("../puzzles/PuzzlePanel.tsx"));

const TABS: readonly Option<Tab>[] = [
  ["position", "Position"],
  ["moves", "Moves"],
  ["chapters", "Chapters"],
  ["puzzle", "Puzzle"],
];

/** The chapter's heading and its panels. Where there is room, the chapters have a column of their own instead of a tab. */
export function SidePanel(): ReactElement {
  const isWide = useLayout() === "wide";
  const tab = useTool(({ tab }) => (isWide && tab === "chapters" ? "moves" : tab));
  const tabs = isWide ? TABS.filter(([name]) => name !== "chapters") : TABS;
  useEffect(() => void MovesPanel.preload(), []);
  return (
    <div className="flex min-h-0 flex-col overflow-hidden rounded-xl border bg-panel lg:contain-strict">
      <div className="min-h-9.5 shrink-0 px-2 pt-1.5">
        <ChapterHeading />
      </div>
      <div className="px-2 pt-0.5 pb-1.5">
        <Segmented label="Panel" options={tabs} value={tab} onChange={(tab) => useTool.setState({ tab })} />
      </div>
      <div className="relative flex min-h-0 flex-1 flex-col overflow-y-auto">
        {tab === "position" && <PositionPanel />}
        {tab === "moves" && <MovesPanel />}
        {tab === "chapters" && <ChaptersPanel />}
        {tab === "puzzle" && <PuzzlePanel />}
      </div>
      {isWide && <AnalysisPanel />}
    </div>
  );
}
