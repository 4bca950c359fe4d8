// The analysis switch, the user's choices and a review's progress. It loads without any of the engines' code.
import { create } from "zustand";
import type { Engine } from "../../engines/engine.ts";
import type { Draft } from "../editor/draft.ts";

export interface Trouble {
  readonly text: string;
  /** What may help. If absent, nothing but another position or another engine. */
  readonly remedy?: "reload" | "retry";
}

export interface Progress {
  readonly doing: "Reviewing" | "Making puzzles";
  readonly done: number;
  /** 0 until it is known. */
  readonly total: number;
  readonly cancel: () => void;
}

interface AnalysisState {
  readonly isOn: boolean;
  /** How many lines are shown. */
  readonly lines: number;
  /** The user's choice. It gives way to another in a game that it cannot play. */
  readonly preferred?: Engine;
  /** How many reviews and checks are under way. The board's analysis waits for them. */
  readonly jobs: number;
  readonly running?: Progress;
  /** Why the last review failed, the draft that it began with, and how to run it again. */
  readonly failed?: Trouble & { readonly draft: Draft; readonly retry: () => void };
}

const RESUME_KEY = "tabiya.analysis";

function wasOnBeforeReload(): boolean {
  try {
    const wasOn = RESUME_KEY in sessionStorage;
    sessionStorage.removeItem(RESUME_KEY);
    return wasOn;
  } catch {
    return false;
  }
}

export const useAnalysis = create<AnalysisState>(() => ({ isOn: wasOnBeforeReload(), lines: 3, jobs: 0 }));

/** Reloads the page, which comes back with analysis on if it is on now. */
export function reloadForEngine(): void {
  try {
    if (useAnalysis.getState().isOn) sessionStorage.setItem(RESUME_KEY, "on");
  } catch {
    // Without storage, the user switches it on again.
  }
  location.reload();
}
