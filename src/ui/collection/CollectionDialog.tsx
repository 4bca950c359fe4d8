import { type ReactElement, useCallback, useDeferredValue, useEffect, useMemo, useState } from "react";
import { formatCount } from "../../core/limits.ts";
import { continuationsOf, findPosition, type Occurrence } from "../../store/collection/position-search.ts";
import { type Match, prepareSearch, searchChapters } from "../../store/collection/search.ts";
import { columnsOf, orderBy } from "../../store/collection/table.ts";
import { useDialog } from "../../store/dialog.ts";
import { edit, useChapter, useEditor, useMoment } from "../../store/editor/editor.ts";
import { keepChapters } from "../../store/editor/edits/order.ts";
import { counted } from "../../store/editor/wording.ts";
import { useSettings } from "../../store/settings.ts";
import { Button } from "../kit/Button.tsx";
import { Check } from "../kit/Check.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { type Task, useAsync } from "../kit/useAsync.ts";
import { ChapterTable, type Sorting } from "./ChapterTable.tsx";
import { ChosenChapters } from "./ChosenChapters.tsx";
import { Continuations } from "./Continuations.tsx";

const STUDY_ORDER: Sorting = { by: "No.", descending: false };

/** The search outlasts the dialog, so that the user can look at one game after another. */
let lastSearch = { studyId: "", typed: "", sorting: STUDY_ORDER };

/** The matches that the position was found in too, with both reasons. */
function withPosition(matches: readonly Match[], occurrences: readonly Occurrence[]): Occurrence[] {
  const byIndex = new Map(matches.map((match) => [match.index, match]));
  return occurrences.flatMap((occurrence) => {
    const match = byIndex.get(occurrence.index);
    return match ? { ...occurrence, why: () => [occurrence.why(), match.why()].filter(Boolean).join(" · ") } : [];
  });
}

/** A study's chapters as a table: to search, sort and choose from. */
export default function CollectionDialog(): ReactElement {
  const chapters = useEditor(({ draft }) => draft.study.chapters);
  const [open, moment] = [useChapter(), useMoment()];
  const script = useSettings((settings) => settings.script);
  const studyId = useEditor(({ draft }) => draft.id);
  const { findsPosition: startsWithPosition = false } = useDialog();
  const last = lastSearch.studyId === studyId ? lastSearch : undefined;
  const [typed, setTyped] = useState((!startsWithPosition && last?.typed) || "");
  const query = useDeferredValue(typed);
  const [findsPosition, setFindsPosition] = useState(startsWithPosition);
  const [played, setPlayed] = useState<string>();
  const [sorting, setSorting] = useState(last?.sorting ?? STUDY_ORDER);
  useEffect(() => {
    lastSearch = { studyId, typed, sorting };
  }, [studyId, typed, sorting]);
  const [choice, choose] = useState({ chapters, indices: new Set<number>() as ReadonlySet<number> });

  const find = useCallback<Task<Occurrence[]>>(
    (signal, onProgress) => findPosition(chapters, moment.position, { signal, onProgress }),
    [chapters, moment],
  );
  const { value, pending, progress } = useAsync(findsPosition ? find : undefined);
  useAsync(useCallback<Task<void>>((signal) => prepareSearch(chapters, { signal }), [chapters]));
  const matches = useMemo(() => searchChapters(chapters, query), [chapters, query]);
  const occurrences = useMemo(
    () => (findsPosition ? withPosition(matches, (!pending && value) || []) : undefined),
    [findsPosition, matches, pending, value],
  );
  const continuations = useMemo(
    () => occurrences && continuationsOf(occurrences, chapters, { moment, open, script }),
    [occurrences, chapters, moment, open, script],
  );
  const columns = useMemo(() => columnsOf(chapters), [chapters]);
  const order = useMemo(() => {
    const column = columns.find(({ name }) => name === sorting.by);
    return column ? orderBy(chapters, column, sorting.descending) : [...chapters.keys()];
  }, [chapters, columns, sorting]);
  const rows = useMemo(() => {
    const byIndex = Array<Match | undefined>(order.length);
    for (const match of occurrences ?? matches) byIndex[match.index] = match;
    const only = continuations?.find(({ text }) => text === played)?.chapters;
    const wanted = only && new Set(only);
    return order
      .filter((index) => byIndex[index] && wanted?.has(index) !== false)
      .map((index) => byIndex[index] as Match);
  }, [occurrences, matches, continuations, played, order]);

  // A command acts only on the chapters that are listed, and a choice lapses when the chapters change.
  const chosen = choice.chapters === chapters ? choice.indices : new Set<number>();
  const chosenRows = rows.map(({ index }) => index).filter((index) => chosen.has(index));
  const isSearching = findsPosition || query.trim() !== "";
  const total = counted(chapters.length, "chapter");
  const keepOrder = (): void => {
    edit(keepChapters(order));
    setSorting(STUDY_ORDER);
  };
  return (
    <Dialog title="Chapters" size="large">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <input
          data-autofocus
          type="search"
          aria-label="Search the chapters"
          placeholder="Players, events, titles, comments"
          className="field flex-1 basis-64"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Check label="With the position on the board" checked={findsPosition} onChange={setFindsPosition} />
        <p role="status" className="text-muted tabular-nums">
          {pending ? "Searching…" : isSearching ? `${formatCount(rows.length)} of ${total}` : total}
        </p>
        {pending && progress !== undefined && <progress aria-label="Searching" value={progress} />}
      </div>
      {continuations && continuations.length > 0 && (
        <Continuations {...{ continuations, moment }} chosen={played} onChoose={setPlayed} />
      )}
      <ChapterTable
        {...{ chapters, columns, rows, sorting, chosen, isSearching }}
        onSort={setSorting}
        onChoose={(indices) => choose({ chapters, indices })}
      />
      <ChosenChapters indices={chosenRows}>
        {order.some((index, place) => index !== place) && <Button label="Keep this order" onClick={keepOrder} />}
      </ChosenChapters>
    </Dialog>
  );
}
