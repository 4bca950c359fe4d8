import { useSyncExternalStore } from "react";

/** Past this, a canvas as wide as a screen would be larger than a phone allows. */
const MOST_PIXELS = 4;

function measured(): number {
  const pinched = Math.ceil((window.visualViewport?.scale ?? 1) - 0.05);
  return Math.min(devicePixelRatio * Math.max(1, pinched), Math.max(devicePixelRatio, MOST_PIXELS));
}

let ratio = measured();

function subscribe(notify: () => void): () => void {
  let resolution: MediaQueryList | undefined;
  const update = (): void => {
    // The window may go to another screen without changing its size.
    if (resolution) resolution.onchange = null;
    resolution = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    resolution.onchange = update;
    ratio = measured();
    notify();
  };
  update();
  window.visualViewport?.addEventListener("resize", update);
  return () => {
    if (resolution) resolution.onchange = null;
    window.visualViewport?.removeEventListener("resize", update);
  };
}

/** The screen's pixels to one of the page's, with the browser's zoom and a pinch. */
export const usePixelRatio = (): number => useSyncExternalStore(subscribe, () => ratio);
