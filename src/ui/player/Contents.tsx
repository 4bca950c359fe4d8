import { BookOpen, Check, Eye } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { isDone, nameOf, type Result, useProgress } from "../../store/player/progress.ts";
import { openChapter, type Session } from "../../store/player/session.ts";
import { forgetTries, numbersOf } from "../../store/player/tries.ts";
import { Button } from "../kit/Button.tsx";
import { Dialog } from "../kit/Dialog.tsx";

const PAGE = 60;

const RESULTS: Readonly<Record<Result, readonly [words: string, look: string]>> = {
  solved: ["solved", "border-accent bg-accent text-on-accent"],
  helped: ["solved with help", "border-accent bg-tint"],
  shown: ["solution shown", "bg-well"],
};

interface Props {
  readonly session: Session;
  /** For a pupil who has to stop before the end. */
  readonly onHandIn: () => void;
}

/** The set's chapters around the current one, and how the pupil did on each. */
export function Contents({ session: { study, index }, onHandIn }: Props): ReactElement {
  const { chapters } = study;
  const { results } = useProgress();
  const puzzles = useMemo(() => chapters.filter(({ puzzle }) => puzzle), [chapters]);
  const tried = useMemo(() => puzzles.flatMap((chapter) => results[nameOf(chapter)] ?? []), [puzzles, results]);
  const numbers = useMemo(() => numbersOf(chapters), [chapters]);
  const [isForgetting, setForgetting] = useState(false);
  const forget = (): void => {
    setForgetting(false);
    forgetTries(puzzles);
    openChapter(0);
  };
  const first = Math.floor(index / PAGE) * PAGE;
  const shown = chapters.slice(first, first + PAGE).map((chapter, offset) => ({ chapter, place: first + offset }));
  const page = (to: number, label: string): ReactElement | undefined =>
    chapters[to] && (
      <button type="button" className="min-h-9 px-1 text-accent underline" onClick={() => openChapter(to)}>
        {label}
      </button>
    );
  return (
    <nav aria-label="Chapters" className="shrink-0 space-y-2 rounded-xl border bg-panel p-3">
      {puzzles.length > 0 && (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-2 whitespace-nowrap">
          <p className="flex-1">
            {tried.filter(isDone).length} of {puzzles.length} solved
          </p>
          {tried.length > 0 && tried.length < puzzles.length && (
            <button type="button" className="-my-1 min-h-7 text-accent underline" onClick={onHandIn}>
              Hand in early
            </button>
          )}
          {tried.length > 0 && (
            <button type="button" className="-my-1 min-h-7 text-muted underline" onClick={() => setForgetting(true)}>
              Forget my progress
            </button>
          )}
        </div>
      )}
      {isForgetting && (
        <Dialog title="Forget your progress?" onClose={() => setForgetting(false)}>
          <p>This clears your results and your name, for the next pupil. If you have not handed in, do that first.</p>
          <div className="flex flex-wrap justify-end gap-2">
            <Button label="Forget it all" onClick={forget} />
            <Button data-autofocus label="Keep it" look="primary" onClick={() => setForgetting(false)} />
          </div>
        </Dialog>
      )}
      <div className="flex flex-wrap gap-1.5">
        {page(first - 1, "Earlier")}
        {shown.map(({ chapter, place }) => {
          const result = chapter.puzzle && results[nameOf(chapter)];
          const [words, look = "hover:bg-well"] = result ? RESULTS[result] : [];
          const Icon = result && (isDone(result) ? Check : Eye);
          const label = `${chapter.puzzle ? "Puzzle" : "Lesson"} ${numbers[place]}${words ? `, ${words}` : ""}`;
          return (
            <button
              key={place}
              type="button"
              title={label}
              aria-label={label}
              aria-current={place === index || undefined}
              className={`flex h-9 min-w-10 items-center justify-center gap-0.5 rounded-md border px-1 font-medium tabular-nums ring-ink ring-offset-1 ring-offset-panel aria-[current]:ring-2 ${look}`}
              onClick={() => openChapter(place)}
            >
              {!chapter.puzzle && <BookOpen aria-hidden className="size-3.5" />}
              {/* Lessons are numbered apart from puzzles, so among puzzles a bare number would come twice. */}
              {chapter.puzzle || puzzles.length === 0 ? numbers[place] : label}
              {Icon && <Icon aria-hidden className="size-3" />}
            </button>
          );
        })}
        {page(first + PAGE, "Later")}
      </div>
    </nav>
  );
}
