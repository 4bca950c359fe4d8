import { type RefObject, useCallback, useRef } from "react";
import type { Node } from "../../../core/tree.ts";
import { currentNode } from "../../../store/draft.ts";
import { useFollower } from "../../useFollower.ts";

/** The place in the score that comes before all moves. */
export const START = -1;

/** Keeps `aria-current` on the step at the cursor, and that step in view. The list shows the places from `first` on. */
export function useCurrentStep(
  list: RefObject<HTMLElement | null>,
  places: ReadonlyMap<Node, number>,
  first: number,
): void {
  const marked = useRef<Element>(undefined);
  useFollower(
    // biome-ignore lint/correctness/useExhaustiveDependencies: the step may have come into the page with `first`
    useCallback(
      (_, draft) => {
        const score = list.current;
        const step = score?.querySelector(`[data-place="${places.get(currentNode(draft)) ?? START}"]`);
        if (!score || !step || step === marked.current) return;
        marked.current?.removeAttribute("aria-current");
        step.setAttribute("aria-current", "true");
        marked.current = step;
        requestAnimationFrame(() => step === marked.current && scrollTo(step, score));
      },
      [list, places, first],
    ),
  );
}

/** Scrolls the score alone: `scrollIntoView` would move a phone's whole page away from the board. */
function scrollTo(step: Element, score: Element): void {
  const [box, view] = [step.getBoundingClientRect(), score.getBoundingClientRect()];
  if (box.top < view.top || box.bottom > view.bottom) score.scrollTop += box.top - view.top - view.height / 2;
}
