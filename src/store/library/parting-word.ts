// A warning that a closing page leaves for the next one to open.
import { postLastWord } from "../importing/last-word.ts";

const KEY = "tabiya.parting";

/** If the page closes before the returned function is called, the next one shows the text that `warning` then gives. */
export function sayAfterReload(warning: () => string | false): () => void {
  const leave = (): void => {
    try {
      const text = warning();
      if (text) localStorage.setItem(KEY, text);
    } catch {
      // Without storage, the next page has nothing to resume either.
    }
  };
  globalThis.addEventListener?.("pagehide", leave);
  return () => globalThis.removeEventListener?.("pagehide", leave);
}

export function showPartingWord(): void {
  try {
    const text = localStorage.getItem(KEY);
    localStorage.removeItem(KEY);
    if (text) postLastWord({ kind: "alert", text });
  } catch {
    // There is no storage, and so no word.
  }
}
