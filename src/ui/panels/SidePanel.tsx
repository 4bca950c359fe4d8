import { type ReactElement, useEffect, useRef } from "react";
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
  const layout = useLayout();
  const isWide = layout === "wide";
  /** The part of the panel that a tap on its tab scrolls into view. */
  const panelTop = useRef<HTMLDivElement>(null);
  const tab = useTool(({ tab }) => (isWide && tab === "chapters" ? "moves" : tab));
  const tabs = isWide ? TABS.filter(([name]) => name !== "chapters") : TABS;
  useEffect(() => void MovesPanel.preload(), []);
  const choose = (tab: Tab): void => {
    useTool.setState({ tab });
    if (layout === "upright") panelTop.current?.scrollIntoView({ block: "nearest" });
  };
  // On an upright phone the card has no box of its own, so that its tabs can stick to the foot of the screen while the
  // rest is still below it. Its three parts then draw the border.
  return (
    <div className="flex min-h-0 flex-col overflow-hidden rounded-xl border bg-panel upright:contents upright:*:border-x upright:*:bg-panel lg:contain-strict">
      <div className="min-h-9.5 shrink-0 px-2 pt-1.5 upright:rounded-t-xl upright:border-t upright:pb-1">
        <ChapterHeading />
      </div>
      <div className="bottom-0 px-2 pt-0.5 pb-1.5 upright:sticky upright:z-1 upright:-my-2 upright:border-t upright:pt-1">
        <Segmented label="Panel" options={tabs} value={tab} onChange={choose} />
      </div>
      <div className="relative flex min-h-0 flex-1 flex-col overflow-y-auto upright:min-h-48 upright:flex-none upright:rounded-b-xl upright:border-b">
        <div ref={panelTop} className="invisible absolute h-47 w-px" hidden={layout !== "upright"} />
        {tab === "position" && <PositionPanel />}
        {tab === "moves" && <MovesPanel />}
        {tab === "chapters" && <ChaptersPanel />}
        {tab === "puzzle" && <PuzzlePanel />}
      </div>
      {isWide && <AnalysisPanel />}
    </div>
  );
}
