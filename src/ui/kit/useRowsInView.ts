import { type RefObject, type UIEvent, useEffect, useRef, useState } from "react";
import { useSize } from "./useSize.ts";

interface RowsInView {
  /** These two go on the element that scrolls. */
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly onScroll: (event: UIEvent) => void;
  /** The first row to render, and the one after the last. */
  readonly from: number;
  readonly to: number;
}

/** Rows beyond the edge, so that Tab can reach the next and scroll to it. */
const SPARE_ROWS = 2;

/**
 * For a long list of rows of one height, of which only those in view are rendered. It scrolls to the row `shown`, and
 * keeps that in view when the list shrinks, unless the user has scrolled away from it.
 */
export function useRowsInView(rowPixels: number, shown: number): RowsInView {
  const [ref, { height }] = useSize();
  const [scrolled, setScrolled] = useState(0);
  const last = useRef({ shown: Number.NaN, height });
  useEffect(() => {
    const [list, top] = [ref.current, Math.max(0, shown) * rowPixels];
    if (!list) return;
    const wasInView = top + rowPixels > list.scrollTop && top < list.scrollTop + last.current.height;
    if (shown !== last.current.shown || wasInView)
      list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + rowPixels - list.clientHeight));
    last.current = { shown, height };
  }, [ref, shown, rowPixels, height]);
  const from = Math.max(0, Math.floor(scrolled / rowPixels) - SPARE_ROWS);
  const to = from + Math.ceil(height / rowPixels) + 2 * SPARE_ROWS + 1;
  return { ref, from, to, onScroll: ({ currentTarget }) => setScrolled(currentTarget.scrollTop) };
}
