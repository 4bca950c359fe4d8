// Counting a game of go. The count is tried out beside the study, and enters it when the result is written.
import type { Square } from "../../core/shape.ts";
import { recordedAgreement, withTerritory } from "../../formats/stones/sgf/territory.ts";
import {
  agreementOn,
  type Conditions,
  conditionsOf,
  countOf,
  type Method,
  methodOf,
  resultOf,
  rulesOf,
} from "../../rules/stones/counting/count.ts";
import { guessDeadStones } from "../../rules/stones/counting/dead-stones.ts";
import { toggled } from "../../rules/stones/counting/territory.ts";
import { chapterAt, currentNode, type Draft, type Edit, withNode } from "../editor/draft.ts";
import { edit, getDraft } from "../editor/editor.ts";
import { setHeader } from "../editor/edits/headers.ts";
import { currentMoment } from "../editor/moment.ts";
import { correctionAt, forgetCorrection, keepCorrection } from "./corrections.ts";
import { type Count, useCounting } from "./state.ts";

/** Starts from the user's corrections, or from the count that the node has, or else from a guess. */
export function startCounting(): void {
  const draft = getDraft();
  const { position } = currentMoment(draft);
  const rules = rulesOf(chapterAt(draft));
  const kept = correctionAt(draft, position);
  const method = kept?.rules === rules ? kept.count.method : methodOf(rules);
  const known = kept
    ? kept.count.method === method && kept.count.agreement
    : recordedAgreement(position, currentNode(draft).extras);
  const agreement = known || agreementOn(position, kept?.count.agreement.dead ?? guessDeadStones(position), method);
  useCounting.setState({ count: { position, method, agreement } });
}

function correct(count: Count): void {
  const draft = getDraft();
  keepCorrection(draft, count, rulesOf(chapterAt(draft)));
  useCounting.setState({ count });
}

export const stopCounting = (): void => useCounting.setState({ count: undefined });

export function togglePoint(square: Square): void {
  const { count } = useCounting.getState();
  if (!count) return;
  const { position, method } = count;
  const changed = toggled(position, count.agreement, square);
  const agreement = changed.dead === count.agreement.dead ? changed : agreementOn(position, changed.dead, method);
  correct({ ...count, agreement });
}

export function setMethod(method: Method): void {
  const { count } = useCounting.getState();
  if (count) correct({ ...count, method, agreement: agreementOn(count.position, count.agreement.dead, method) });
}

export const conditionsAt = (draft: Draft, method: Method): Conditions =>
  conditionsOf(chapterAt(draft), method, currentMoment(draft).standing?.prisoners);

/** Writes the territory at the cursor and the result in the headers, with the rules if they would say otherwise. */
export function writeResult(): boolean {
  const { count } = useCounting.getState();
  if (!count) return false;
  const { position, method, agreement } = count;
  const change: Edit = (draft) => {
    const result = resultOf(countOf(position, agreement, conditionsAt(draft, method)));
    const marked = withNode(draft, (node) => ({
      ...node,
      extras: withTerritory(node.extras ?? [], position, agreement),
    }));
    const scored = setHeader("Result", result)(marked);
    return methodOf(rulesOf(chapterAt(draft))) === method
      ? scored
      : setHeader("Rules", method === "area" ? "Chinese" : "Japanese")(scored);
  };
  const isWritten = edit(change);
  if (isWritten) forgetCorrection(getDraft(), position);
  return isWritten;
}
