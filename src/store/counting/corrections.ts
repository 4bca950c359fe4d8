// The counts that the user has corrected and not written. They are kept until another study is counted.
import { samePosition } from "../../core/position.ts";
import { isTerritory } from "../../formats/stones/sgf/territory.ts";
import { currentNode, type Draft } from "../editor/draft.ts";
import type { Count } from "./state.ts";

interface Correction {
  readonly study: string;
  /** The count that the node had, as text. Once it has another, the correction no longer applies. */
  readonly written: string;
  /** The chapter's rules when the correction was made. */
  readonly rules: string;
  readonly count: Count;
}

let corrections: readonly Correction[] = [];

const writtenAt = (draft: Draft): string => JSON.stringify(currentNode(draft).extras?.filter(isTerritory) ?? []);

/** A correction goes by its position, so it stays with its node when variations or chapters are reordered. */
export const correctionAt = (draft: Draft, position: Count["position"]): Correction | undefined =>
  corrections.find(
    ({ study, written, count }) =>
      study === draft.id && written === writtenAt(draft) && samePosition(count.position, position),
  );

export function forgetCorrection({ id }: Draft, position: Count["position"]): void {
  corrections = corrections.filter(({ study, count }) => study === id && !samePosition(count.position, position));
}

export function keepCorrection(draft: Draft, count: Count, rules: string): void {
  forgetCorrection(draft, count.position);
  corrections = [...corrections, { study: draft.id, written: writtenAt(draft), rules, count }];
}
