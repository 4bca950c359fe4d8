import { CircleCheck, TriangleAlert } from "lucide-react";
import { type ReactElement, useEffect, useRef } from "react";
import type { Chapter } from "../../core/study.ts";
import { pathAlong } from "../../core/tree.ts";
import { reloadForEngine } from "../../store/analysis/state.ts";
import { titleOf } from "../../store/editor/chapter-summary.ts";
import type { Edit } from "../../store/editor/draft.ts";
import { goTo, useEditor } from "../../store/editor/editor.ts";
import { addChapters } from "../../store/editor/edits/chapters.ts";
import { graft } from "../../store/editor/edits/graft.ts";
import { startNew } from "../../store/editor/whereabouts.ts";
import { indexNow, type Report, useProving } from "../../store/puzzles/proving.ts";
import type { Offer } from "../../store/puzzles/shown.ts";
import { Button } from "../kit/Button.tsx";
import { FindingRow } from "./FindingRow.tsx";

const MOST_SHOWN = 100;

/** What the last Solve or Check found. Over a study, only the chapters that need a look are listed. */
export function Reports({ showsCautions }: Pick<ReportProps, "showsCautions">): ReactElement {
  const id = useEditor(({ draft }) => draft.id);
  const outcome = useProving(({ outcome }) => (outcome?.id === id ? outcome : undefined));
  const { job, total = 0, reports = [] } = outcome ?? {};
  const listed = total === 1 ? reports : reports.filter(({ isFine, findings }) => !isFine || findings.length > 0);
  const fine = reports.filter(({ isFine }) => isFine).length;
  const opinions = reports.filter(({ isFine, isOpinion }) => isFine && isOpinion).length;
  const proofs = fine > opinions ? `: ${fine - opinions} proved, and ${opinions}` : "";
  const sound = opinions > 0 ? `sound${proofs} in the engine's opinion` : fine > 0 ? "proved sound" : "sound";
  const summary = [
    total === 0 && `The study has no ${job === "solve" ? "puzzles or bare positions" : "puzzles"}.`,
    reports.length < total && "Cancelled.",
    total > 1 && `${fine} of ${total} ${job === "solve" ? "solved" : sound}.`,
    listed.length > MOST_SHOWN && `Here are the first ${MOST_SHOWN} to look at.`,
  ];

  // On a wide screen the panel scrolls to a new result. A phone's page stays where the finger is.
  const region = useRef<HTMLElement>(null);
  const seen = useRef(outcome);
  useEffect(() => {
    if (outcome !== seen.current && matchMedia("(min-width: 64rem)").matches)
      region.current?.scrollIntoView({ block: "nearest" });
  }, [outcome]);

  return (
    <section ref={region} aria-label="Findings" aria-live="polite" className="scroll-mb-3 space-y-2">
      {outcome && summary.some(Boolean) && <p className="font-semibold">{summary.filter(Boolean).join(" ")}</p>}
      {listed.slice(0, MOST_SHOWN).map((report) => (
        <ChapterReport key={report.index} {...{ report, showsCautions }} alone={total === 1} />
      ))}
    </section>
  );
}

interface ReportProps {
  readonly report: Report;
  readonly alone: boolean;
  /** False where the panel says the same under the target and the area. */
  readonly showsCautions: boolean;
}

function ChapterReport({ report, alone, showsCautions }: ReportProps): ReactElement | null {
  const { study, cursor } = useEditor(({ draft }) => draft);
  const index = indexNow(study, report);
  const now = study.chapters[index];
  if (!now) return alone ? <p className="text-muted">The position has changed since the solver looked.</p> : null;
  const link = (
    <button
      type="button"
      className="block min-h-7 max-w-full truncate text-accent underline"
      onClick={() => goTo({ chapter: index, path: [] })}
    >
      {titleOf(now, index)}
    </button>
  );
  if (alone && index !== cursor.chapter)
    return <p className="text-muted">The last result is for another chapter: {link}</p>;
  const { root, puzzle, game } = report.chapter;
  const isStale = !report.offer && (now.root !== root || now.puzzle !== puzzle || now.game !== game);
  const Icon = report.isFine ? CircleCheck : TriangleAlert;
  return (
    <div className="space-y-1.5">
      {!alone && link}
      <p className={`flex gap-1.5 ${isStale ? "text-muted" : "font-medium"}`}>
        <Icon
          aria-hidden
          className={`mt-0.5 size-4 shrink-0 ${isStale ? "" : report.isFine ? "text-accent" : "text-danger"}`}
        />
        {report.text}
        {showsCautions && report.cautions && ` ${report.cautions}`}
        {isStale && " The chapter has changed since."}
      </p>
      {report.needsReload && <Button label="Reload the page" onClick={reloadForEngine} />}
      {report.offer && <OfferButtons offer={report.offer} {...{ index, now }} />}
      {report.findings.length > 0 && (
        <ul className="space-y-1.5">
          {report.findings.map((finding) => (
            <FindingRow
              key={finding.text + finding.path}
              {...{ finding, index, now }}
              checked={report.chapter}
              isOpinion={report.isOpinion}
            />
          ))}
        </ul>
      )}
    </div>
  );
}

interface OfferProps {
  readonly offer: Offer;
  /** The chapter that the position is from, and its place. */
  readonly now: Chapter;
  readonly index: number;
}

function OfferButtons({ offer: { puzzle, steps }, now, index }: OfferProps): ReactElement {
  const path = pathAlong(now.root, steps);
  const take = (change: Edit) => (): void => {
    goTo({ chapter: index, path });
    startNew(change);
    useProving.setState({ outcome: undefined });
  };
  return (
    <div className="flex flex-wrap gap-1.5">
      <Button label="Make it a puzzle" look="primary" onClick={take(addChapters([puzzle]))} />
      {path.length === steps.length && (
        <Button label="Add the line here" onClick={take(graft({ root: puzzle.root, headers: [] }, path))} />
      )}
    </div>
  );
}
