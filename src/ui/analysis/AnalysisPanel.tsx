// The analysis switch and the Review button. What they lead to is fetched only when it is wanted.
import { ChartSpline, Ellipsis } from "lucide-react";
import { type MouseEvent, type ReactElement, useMemo, useState } from "react";
import { mainLine } from "../../core/tree.ts";
import type { Point } from "../../diagram/shapes.ts";
import { graphOf } from "../../engines/review/graph.ts";
import { useAnalysis } from "../../store/analysis/state.ts";
import { useFromChapter } from "../../store/editor/editor.ts";
import { Button } from "../kit/Button.tsx";
import { pointUnder } from "../kit/Menu.tsx";
import { onDemand } from "../kit/onDemand.tsx";
import "./analysis.css";

const Graph = onDemand(() => import("./Graph.tsx"));
const Lines = onDemand(() => import("./Lines.tsx"));
const OptionsMenu = onDemand(() => import("./OptionsMenu.tsx"));
const ReviewMenu = onDemand(() => import("./ReviewMenu.tsx"));
const ReviewStatus = onDemand(() => import("./ReviewStatus.tsx"));

export default function AnalysisPanel(): ReactElement {
  const isOn = useAnalysis((analysis) => analysis.isOn);
  const hasJob = useAnalysis(({ running, failed }) => running !== undefined || failed !== undefined);
  const isRunning = useAnalysis(({ running }) => running !== undefined);
  const { root, start, puzzle } = useFromChapter(({ root, start, puzzle }) => ({ root, start, puzzle }));
  const graph = useMemo(() => graphOf({ root, start }), [root, start]);
  const [menu, setMenu] = useState<{ readonly name: "options" | "review"; readonly at: Point }>();
  const onClose = (): void => setMenu(undefined);
  const openOptions = (event: MouseEvent): void => setMenu({ name: "options", at: pointUnder(event) });
  return (
    <section aria-label="Analysis" className="analysis shrink-0 bg-panel px-2">
      <div className="flex items-center gap-1">
        <button
          type="button"
          role="switch"
          aria-checked={isOn}
          className="flex min-h-9 items-center gap-2 rounded-md px-1 font-medium -outline-offset-2 lg:min-h-8"
          onClick={() => useAnalysis.setState({ isOn: !isOn })}
        >
          <span className="analysis-switch" />
          Analysis
        </button>
        <span className="flex-1" />
        {root.children.length > 0 && !puzzle && (
          <Button
            label="Review"
            icon={ChartSpline}
            look="quiet"
            aria-haspopup="menu"
            disabled={isRunning}
            onClick={(event) => setMenu({ name: "review", at: pointUnder(event) })}
          />
        )}
        {isOn && (
          <Button label="Analysis options" icon={Ellipsis} look="icon" aria-haspopup="menu" onClick={openOptions} />
        )}
      </div>
      {isOn && <Lines onChoose={openOptions} />}
      {hasJob && <ReviewStatus />}
      {graph.length > 0 && !isRunning && <Graph graph={graph} />}
      {menu?.name === "options" && <OptionsMenu at={menu.at} onClose={onClose} />}
      {menu?.name === "review" && <ReviewMenu at={menu.at} onClose={onClose} positions={mainLine(root).length + 1} />}
    </section>
  );
}
