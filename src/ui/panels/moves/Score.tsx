import { type ReactElement, useCallback, useEffect, useMemo, useState } from "react";
import { isRight } from "../../../core/puzzle.ts";
import { type Chapter, headerOf } from "../../../core/study.ts";
import type { Path } from "../../../core/tree.ts";
import type { Point } from "../../../diagram/shapes.ts";
import { isStones, numbersPairs } from "../../../games/lookup.ts";
import { currentNode } from "../../../store/editor/draft.ts";
import { getShown, goTo, useChapter, useEditor, useShown } from "../../../store/editor/editor.ts";
import { useFolding } from "../../../store/editor/folding.ts";
import { endingOf } from "../../../store/editor/game-info.ts";
import { type Moment, useReferee } from "../../../store/editor/moment.ts";
import { momentFinder, pathOf, type ScoreEntry, scoreOf } from "../../../store/editor/score.ts";
import { useSettings } from "../../../store/settings.ts";
import { onDemand } from "../../kit/onDemand.tsx";
import { useSize } from "../../kit/useSize.ts";
import { FoldButton, ScoreStart, ScoreStep, type Setting } from "./ScoreStep.tsx";
import { TreeGraph } from "./TreeGraph.tsx";

const MoveMenu = onDemand(() => import("./MoveMenu.tsx"));

/** A very long score is shown three pages at a time, around the cursor. */
const PAGE = 300;
const DEEPEST_INDENT = 5;

const SETTINGS: Readonly<Record<Setting, string>> = { pairs: "grid grid-cols-[9fr_7fr]", rows: "grid", text: "" };

/** Chess's main line is set in two columns, and shogi a move to a row. Stone games and other variations run on as text. */
function settingOf({ start }: Chapter, depth: number): Setting {
  if (isStones(start)) return "text";
  if (numbersPairs(start)) return depth === 0 ? "pairs" : "text";
  return "rows";
}

/** A paragraph is a stretch of one line, up to where a variation interrupts it. */
function paragraphsOf(entries: readonly ScoreEntry[]): [ScoreEntry, ...ScoreEntry[]][] {
  const paragraphs: [ScoreEntry, ...ScoreEntry[]][] = [];
  for (const entry of entries) {
    if (entry.opens || paragraphs.length === 0) paragraphs.push([entry]);
    else paragraphs.at(-1)?.push(entry);
  }
  return paragraphs;
}

export function Score({ className = "" }: { readonly className?: string }): ReactElement {
  const chapter = useChapter();
  const { script, referee } = useSettings();
  const { referees } = useReferee();
  const { folded } = useFolding();
  const hasMenu = useEditor(({ loan }) => !loan);
  const entries = useMemo(() => scoreOf(chapter.root, folded), [chapter.root, folded]);
  const places = useMemo(() => new Map(entries.map(({ node }, place) => [node, place])), [entries]);
  const current = useShown(currentNode);
  const first = Math.max(0, Math.floor((places.get(current) ?? 0) / PAGE) - 1) * PAGE;

  const [menuAt, setMenuAt] = useState<Point>();
  const open = useCallback(
    (path: Path, at?: Point): void => {
      goTo({ ...getShown().cursor, path });
      if (at && hasMenu) setMenuAt(at);
    },
    [hasMenu],
  );
  useEffect(() => void (hasMenu && MoveMenu.preload()), [hasMenu]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the moments change when the referee arrives
  const paragraphs = useMemo(() => {
    const momentOf = momentFinder(chapter);
    return paragraphsOf(entries.slice(first, first + 3 * PAGE)).map((steps) => {
      const [{ depth, index, node }] = steps;
      const setting = settingOf(chapter, depth);
      return (
        <div
          key={places.get(node)}
          className={`${SETTINGS[setting]} ${depth > 0 ? "my-0.5 border-l-2 pl-4.5 text-[0.8125rem]" : "font-medium"}`}
          style={{ marginLeft: depth > 0 ? Math.min(depth, DEEPEST_INDENT) * 12 - 6 : 0 }}
        >
          <FoldButton {...{ node, index }} isFolded={folded.has(node)} />
          {steps.map((entry) => (
            <ScoreStep
              key={places.get(entry.node)}
              {...{ entry, setting, script, referee, open, hasMenu }}
              moment={momentOf(entry)}
              isFolded={entry.index > 0 && folded.has(entry.node)}
              right={verdictOn(entry, momentOf(entry), chapter)}
            />
          ))}
        </div>
      );
    });
  }, [entries, places, folded, first, script, referee, referees, chapter, open, hasMenu]);

  const [list, { height }] = useSize();
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is to run whenever another move becomes the current one, or the list's height changes
  useEffect(() => {
    const frame = requestAnimationFrame(() => list.current && showCurrentStep(list.current));
    return () => cancelAnimationFrame(frame);
  }, [current, folded, height]);

  const more = (entry: ScoreEntry | undefined, label: string): ReactElement | undefined =>
    entry && (
      <button type="button" className="block px-1 text-accent underline" onClick={() => open(pathOf(entry))}>
        {label}
      </button>
    );
  const isGraphed = isStones(chapter.start) && entries.length > 0;
  return (
    <section aria-label="Score" className={`flex flex-col ${className}`}>
      {isGraphed && <TreeGraph {...{ chapter, open }} />}
      <div ref={list} className="min-h-0 flex-1 overflow-y-auto">
        <div className={`relative pb-2 pl-2 leading-7 ${hasMenu ? "pr-8" : "pr-2"}`}>
          <ScoreStart root={chapter.root} {...{ open, hasMenu }} />
          {entries.length === 0 && (
            <p className="px-1 text-muted leading-normal">In Record mode, the moves that you make are listed here.</p>
          )}
          {more(entries[first - 1], "Earlier moves")}
          {paragraphs}
          {more(entries[first + 3 * PAGE], "Later moves") ?? <Ending chapter={chapter} />}
        </div>
      </div>
      {menuAt && <MoveMenu at={menuAt} onClose={() => setMenuAt(undefined)} />}
    </section>
  );
}

function Ending({ chapter }: { readonly chapter: Chapter }): ReactElement | false {
  const words = useMemo(() => endingOf(chapter), [chapter]);
  const result = headerOf(chapter, "Result");
  return (
    !!(result || words) && (
      <p className="wrap-anywhere mt-1 border-t pt-1.5 text-center text-muted leading-5">
        <strong className="font-semibold text-ink">{result}</strong> {words}
      </p>
    )
  );
}

/** Whether a move of a puzzle's solver is right, where the author has said so or there is a choice. */
function verdictOn({ node, parent, index }: ScoreEntry, { before }: Moment, chapter: Chapter): boolean | undefined {
  const { root, puzzle } = chapter;
  const judged = node.verdict !== undefined || (parent?.node ?? root).children.length > 1;
  return judged && node.move && puzzle && before?.position.turn === puzzle.solver ? isRight(node, index) : undefined;
}

/**
 * Keeps the current step and what follows it in view, and gives it the focus if another step had that. It scrolls the
 * list alone: `scrollIntoView` would move a phone's whole page away from the board.
 */
function showCurrentStep(list: HTMLElement): void {
  const step = list.querySelector<HTMLElement>("[aria-current]");
  if (!step) return;
  if (document.activeElement?.matches("[data-step]")) step.focus({ preventScroll: true });
  const [box, view] = [step.getBoundingClientRect(), list.getBoundingClientRect()];
  const isHidden = box.top < view.top || box.bottom > view.bottom - view.height / 5;
  if (isHidden) list.scrollTop += box.top - view.top - view.height / 3;
}
