import { ArrowDown, ArrowUp } from "lucide-react";
import { type MouseEvent, type ReactElement, useRef } from "react";
import type { Chapter } from "../../core/study.ts";
import type { Match } from "../../store/collection/search.ts";
import type { Column } from "../../store/collection/table.ts";
import { closeDialog } from "../../store/dialog.ts";
import { titleOf } from "../../store/editor/chapter-summary.ts";
import { goTo, useEditor } from "../../store/editor/editor.ts";
import { useRowsInView } from "../kit/useRowsInView.ts";

export interface Sorting {
  readonly by: Column["name"];
  readonly descending: boolean;
}

interface Props {
  readonly chapters: readonly Chapter[];
  readonly columns: readonly Column[];
  readonly rows: readonly Match[];
  readonly isSearching: boolean;
  readonly sorting: Sorting;
  readonly onSort: (sorting: Sorting) => void;
  readonly chosen: ReadonlySet<number>;
  readonly onChoose: (chosen: ReadonlySet<number>) => void;
}

const ROW_PIXELS = 36;
const WIDTHS: Readonly<Partial<Record<Column["name"], string>>> = {
  "No.": "w-16",
  Date: "w-26",
  Result: "w-20",
  Moves: "w-20",
};

function openChapter({ index, path = [] }: Match): void {
  closeDialog();
  goTo({ chapter: index, path });
}

export function ChapterTable(props: Props): ReactElement {
  const { chapters, columns, rows, isSearching, chosen, onChoose } = props;
  const current = useEditor(({ draft }) => draft.cursor.chapter);
  // The head takes a row's room, so the open chapter is in view when the row after it would be.
  const shown =
    isSearching || props.sorting.by !== "No." || props.sorting.descending || current === 0 ? 0 : current + 1;
  const { from, to, ...scroller } = useRowsInView(ROW_PIXELS, shown);
  const lastTicked = useRef(0);
  const tick = (some: readonly Match[], on: boolean): void => {
    const next = new Set(chosen);
    for (const { index } of some) next[on ? "add" : "delete"](index);
    onChoose(next);
  };
  /** With Shift, a tick reaches back to the one before. */
  const tickRow = (place: number, { shiftKey, currentTarget }: MouseEvent<HTMLInputElement>): void => {
    const other = shiftKey ? lastTicked.current : place;
    tick(rows.slice(Math.min(place, other), Math.max(place, other) + 1), currentTarget.checked);
    lastTicked.current = place;
  };
  const allChosen = rows.length > 0 && rows.every(({ index }) => chosen.has(index));
  return (
    <div
      {...scroller}
      className="relative min-h-32 flex-1 scroll-pt-9 overflow-auto rounded-lg border [overflow-anchor:none]"
    >
      <table
        aria-label="Chapters"
        aria-rowcount={rows.length + 1}
        className="w-full table-fixed whitespace-nowrap text-left"
        style={{ minWidth: `${(columns.length + 2 * Number(isSearching)) * 6.5}rem` }}
      >
        <thead className="sticky top-0 z-10 bg-well">
          <tr aria-rowindex={1} style={{ height: ROW_PIXELS }}>
            <th className="w-10">
              <label className="grid h-9 place-items-center">
                <span className="sr-only">Choose all that are listed</span>
                <input type="checkbox" className="size-4" checked={allChosen} onChange={() => tick(rows, !allChosen)} />
              </label>
            </th>
            {columns.map((column) => (
              <ColumnHead key={column.name} column={column} sorting={props.sorting} onSort={props.onSort} />
            ))}
            {isSearching && <th className="w-1/4 px-2 font-semibold">Where found</th>}
          </tr>
        </thead>
        <tbody>
          <Gap rows={Math.min(from, rows.length)} />
          {rows.slice(from, to).map((row, offset) => {
            const chapter = chapters[row.index] as Chapter;
            const title = titleOf(chapter, row.index);
            return (
              <tr
                key={row.index}
                aria-rowindex={from + offset + 2}
                aria-current={row.index === current || undefined}
                className="cursor-pointer hover:bg-well has-checked:bg-tint aria-[current]:font-semibold"
                style={{ height: ROW_PIXELS }}
                onClick={({ target }) => (target as Element).closest("label") || openChapter(row)}
              >
                <td>
                  <label className="grid h-8 cursor-pointer place-items-center">
                    <input
                      readOnly
                      type="checkbox"
                      aria-label={`Choose ${title}`}
                      className="size-4"
                      checked={chosen.has(row.index)}
                      onClick={(event) => tickRow(from + offset, event)}
                    />
                  </label>
                </td>
                {columns.map(({ name, text }) => (
                  <td key={name} title={text(chapter, row.index)} className="truncate px-2 tabular-nums">
                    {name === "No." ? (
                      // The keyboard's way to the row's click.
                      <button
                        type="button"
                        aria-label={`Open ${row.index + 1}, ${title}`}
                        className="h-7 w-full text-left text-muted -outline-offset-2"
                      >
                        {text(chapter, row.index)}
                      </button>
                    ) : (
                      text(chapter, row.index)
                    )}
                  </td>
                ))}
                {isSearching && <Reason text={row.why()} />}
              </tr>
            );
          })}
          <Gap rows={rows.length - to} />
        </tbody>
      </table>
    </div>
  );
}

const Reason = ({ text }: { readonly text: string }): ReactElement => (
  <td title={text} className="truncate px-2 font-normal text-muted">
    {text}
  </td>
);

/** Stands in for the rows that are out of view. */
const Gap = ({ rows }: { readonly rows: number }): ReactElement | false =>
  rows > 0 && <tr inert style={{ height: rows * ROW_PIXELS }} />;

function ColumnHead({
  column,
  sorting,
  onSort,
}: Pick<Props, "sorting" | "onSort"> & { readonly column: Column }): ReactElement {
  const isSorted = sorting.by === column.name;
  const Arrow = sorting.descending ? ArrowDown : ArrowUp;
  return (
    <th
      aria-sort={isSorted ? (sorting.descending ? "descending" : "ascending") : undefined}
      className={WIDTHS[column.name]}
    >
      <button
        type="button"
        className="flex h-9 w-full items-center gap-1 px-2 font-semibold -outline-offset-2"
        onClick={() => onSort({ by: column.name, descending: isSorted && !sorting.descending })}
      >
        {column.label}
        {isSorted && <Arrow aria-hidden className="size-3.5 shrink-0" />}
      </button>
    </th>
  );
}
