import { type ReactElement, useMemo } from "react";
import type { Mark } from "../../core/mark.ts";
import { isSquare, type Move, mainAction } from "../../core/move.ts";
import { isRightPath } from "../../core/puzzle.ts";
import type { Chapter } from "../../core/study.ts";
import { capitalised } from "../../core/text.ts";
import { lineOf, nodesAlong, pathAlong, type Step } from "../../core/tree.ts";
import type { Finding, FindingKind } from "../../puzzles/findings.ts";
import { solverOf } from "../../puzzles/task.ts";
import { edit, goTo, useEditor } from "../../store/editor/editor.ts";
import { refuse } from "../../store/messages.ts";
import { startPlayer } from "../../store/player/session.ts";
import { addLine } from "../../store/puzzles/edits.ts";
import { usePointing } from "../board/drag.ts";
import { Button } from "../kit/Button.tsx";

/** What it is called to put a finding's moves into the tree, where that mends it. */
const REMEDIES: Partial<Record<FindingKind, string>> = {
  "second key": "Accept",
  "second way": "Accept",
  "shorter mate": "Accept",
  "better move": "Accept",
  "missed defence": "Add to the answer",
  "unfinished line": "Add to the answer",
};

/** A problemist's terms would be out of place in an engine's opinion of a fork. */
const PLAIN_NAMES: Partial<Record<FindingKind, string>> = {
  "second key": "another solution",
  "second way": "another solution",
};

/** Draws a move on the board until the study or the cursor changes. */
function sketch(move: Move | undefined): void {
  const { from, to } = mainAction(move ?? []) ?? {};
  const color = "red";
  const mark: Mark | undefined = !isSquare(to)
    ? undefined
    : isSquare(from)
      ? { kind: "arrow", square: from, to, color }
      : { kind: "circle", square: to, color };
  usePointing.setState({ sketch: mark });
  const stop = useEditor.subscribe(() => {
    stop();
    usePointing.setState({ sketch: undefined });
  });
}

interface Props {
  readonly finding: Finding;
  readonly isOpinion?: boolean;
  /** The chapter when it was checked, and what and where it is now. */
  readonly checked: Chapter;
  readonly now: Chapter;
  readonly index: number;
}

export function FindingRow({ finding, isOpinion, checked, now, index }: Props): ReactElement {
  const { kind, isFault, text, moves } = finding;
  const title = capitalised((isOpinion && PLAIN_NAMES[kind]) || kind);
  const before = useMemo(() => nodesAlong(checked.root, finding.path), [checked, finding]);
  const line: Step[] = [...before.map(({ move, setup }) => ({ move, setup })), ...moves.map((move) => ({ move }))];
  const [path, end] = [before, line].map((steps) => {
    const found = pathAlong(now.root, steps);
    return found.length === steps.length ? found : undefined;
  });
  const isMended = end && isRightPath(now.root, now.start.turn, solverOf(now), end);
  const remedy = moves.length > 0 && REMEDIES[kind];

  const show = (): void => {
    if (path) goTo({ chapter: index, path });
    sketch(moves[0]);
    document.querySelector('[role="grid"]')?.scrollIntoView({ block: "nearest" });
  };
  const playThrough = (): void => {
    const root = lineOf(line.with(before.length, { move: moves[0], comment: text }));
    const study = { title, chapters: [{ ...checked, root, puzzle: undefined }] };
    startPlayer(study, "read", { chapter: 0, path: [...before.map(() => 0), 0] }).catch(refuse);
  };
  const mend = (): void =>
    void edit((draft) => (path ? addLine(moves)({ ...draft, cursor: { chapter: index, path } }) : draft));

  return (
    <li
      className={`space-y-1.5 rounded-r-md border-l-3 bg-page py-1.5 pr-2 pl-2.5 ${isFault && !(remedy && isMended) ? "border-danger" : ""}`}
    >
      <p className="wrap-anywhere">
        <strong className="font-semibold">
          {title}
          {isFault || kind === "out of time" ? "" : " (no fault)"}.
        </strong>{" "}
        {text}
      </p>
      {path && kind !== "out of time" && (
        <div className="flex flex-wrap gap-1.5">
          <Button label="Show" onClick={show} />
          {moves.length > 1 && <Button label="Play through" onClick={playThrough} />}
          {remedy && <Button label={isMended ? "Added" : remedy} disabled={isMended} onClick={mend} />}
        </div>
      )}
    </li>
  );
}
