import { EllipsisVertical } from "lucide-react";
import { memo, type ReactElement, useState } from "react";
import { formatCount } from "../../../core/limits.ts";
import type { Chapter } from "../../../core/study.ts";
import type { Point } from "../../../diagram/shapes.ts";
import { ownTitleOf, subtitleOf, thumbnailOf, titleOf } from "../../../store/editor/chapter-summary.ts";
import { edit, getDraft, goTo } from "../../../store/editor/editor.ts";
import { moveChapters } from "../../../store/editor/edits/order.ts";
import { Diagram } from "../../board/Diagram.tsx";
import { Button } from "../../kit/Button.tsx";
import { menuTriggers, pointUnder } from "../../kit/Menu.tsx";
import { useRowsInView } from "../../kit/useRowsInView.ts";
import { useSettled } from "../../kit/useSettled.ts";
import { ChapterMenu } from "./ChapterMenu.tsx";

interface Props {
  readonly chapters: readonly Chapter[];
  readonly current: number;
}

const ROW_PIXELS = 52;
const THUMBNAIL = { width: 42, height: 42 };
/** A thumbnail waits for a pause in typing or editing, in milliseconds. */
const THUMBNAIL_DELAY = 250;
const DRAGGED = "application/x-tabiya-chapter";

export function ChapterList({ chapters, current }: Props): ReactElement {
  const { from, to, ...scroller } = useRowsInView(ROW_PIXELS, current);
  const [menuAt, openMenu] = useState<Point>();
  return (
    <div {...scroller} className="relative min-h-13 overflow-y-auto border-y max-lg:max-h-72">
      <ul aria-label="Chapters" style={{ height: chapters.length * ROW_PIXELS, paddingTop: from * ROW_PIXELS }}>
        {chapters.slice(from, to).map((chapter, offset) => {
          const index = from + offset;
          return <Row key={index} {...{ index, chapter, openMenu }} isCurrent={index === current} />;
        })}
      </ul>
      {menuAt && <ChapterMenu at={menuAt} onClose={() => openMenu(undefined)} />}
    </div>
  );
}

interface RowProps {
  readonly chapter: Chapter;
  readonly index: number;
  readonly isCurrent: boolean;
  readonly openMenu: (at: Point) => void;
}

const Row = memo(function Row({ chapter, index, isCurrent, openMenu }: RowProps): ReactElement {
  const pictured = useSettled(chapter, THUMBNAIL_DELAY);
  const title = titleOf(chapter, index);
  const open = (): void => {
    if (getDraft().cursor.chapter !== index) goTo({ chapter: index, path: [] });
  };
  const openWithMenu = (at: Point): void => {
    open();
    openMenu(at);
  };
  return (
    <li
      draggable
      className={`flex items-center ${isCurrent ? "bg-tint" : "hover:bg-well"}`}
      onDragStart={(event) => event.dataTransfer.setData(DRAGGED, String(index))}
      onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED) && event.preventDefault()}
      onDrop={({ dataTransfer }) =>
        dataTransfer.types.includes(DRAGGED) && edit(moveChapters([Number(dataTransfer.getData(DRAGGED))], index))
      }
    >
      <button
        type="button"
        title={title}
        aria-current={isCurrent || undefined}
        className="flex min-w-0 flex-1 select-none items-center gap-2 pl-2 text-left -outline-offset-2"
        style={{ height: ROW_PIXELS }}
        onClick={open}
        {...menuTriggers(openWithMenu)}
      >
        <span className="grid shrink-0 place-items-center" style={THUMBNAIL}>
          <Thumbnail chapter={pictured} />
        </span>
        <span className={`min-w-0 flex-1 ${isCurrent ? "" : "pr-2"}`}>
          <span className={`block truncate font-medium ${ownTitleOf(chapter) ? "" : "text-muted"}`}>{title}</span>
          <span className="block truncate text-muted text-xs">
            {formatCount(index + 1)} · {subtitleOf(chapter)}
          </span>
        </span>
      </button>
      {isCurrent && (
        <Button
          label="Chapter menu"
          icon={EllipsisVertical}
          look="icon"
          aria-haspopup="menu"
          onClick={(event) => openMenu(pointUnder(event))}
        />
      )}
    </li>
  );
});

const Thumbnail = memo(function Thumbnail({ chapter }: { readonly chapter: Chapter }): ReactElement {
  return <Diagram chapter={chapter} position={thumbnailOf(chapter)} room={THUMBNAIL} />;
});
