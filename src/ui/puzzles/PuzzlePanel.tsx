import { ClipboardList, GraduationCap, Play } from "lucide-react";
import type { ReactElement } from "react";
import { isRight, type Puzzle } from "../../core/puzzle.ts";
import { capitalised } from "../../core/text.ts";
import { isStones } from "../../games/lookup.ts";
import { aimOf } from "../../puzzles/task.ts";
import { openDialog } from "../../store/dialog.ts";
import { currentNode } from "../../store/editor/draft.ts";
import { edit, getDraft, useChapter, useEditor, useMoment } from "../../store/editor/editor.ts";
import { changeChapter } from "../../store/editor/edits/chapters.ts";
import { setComment, setHint } from "../../store/editor/edits/notes.ts";
import { letteredStep } from "../../store/editor/lettering.ts";
import { setMode, useTool } from "../../store/editor/tool.ts";
import { namedSides } from "../../store/editor/wording.ts";
import { refuse } from "../../store/messages.ts";
import { type Purpose, startPlayer } from "../../store/player/session.ts";
import { changePuzzle, setVerdict } from "../../store/puzzles/edits.ts";
import { useSettings } from "../../store/settings.ts";
import { Button } from "../kit/Button.tsx";
import { Check } from "../kit/Check.tsx";
import { Row, Section } from "../kit/Section.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { TextField } from "../kit/TextField.tsx";
import { useTyping } from "../kit/useTyping.ts";
import { Score } from "../panels/moves/Score.tsx";
import { Proving } from "./Proving.tsx";

const VERDICTS = [
  ["right", "Right"],
  ["wrong", "Wrong"],
] as const;

const play = (purpose: Purpose) => (): Promise<void> =>
  startPlayer(getDraft().study, purpose, getDraft().cursor).catch(refuse);

export default function PuzzlePanel(): ReactElement {
  const { puzzle, start, game, root } = useChapter();
  const isSettingUp = useTool(({ mode }) => mode === "setup");
  const hasMoves = root.children.length > 0;
  const hasGraph = hasMoves && isStones(start);
  const sides = namedSides(start.styles);
  return (
    <>
      <div className="space-y-2 px-3 pb-3">
        <Check
          label="This chapter is a puzzle"
          checked={!!puzzle}
          onChange={(on) => edit(on ? changePuzzle() : changeChapter({ puzzle: undefined }))}
        />
        {puzzle && (
          <>
            <TextField
              label="Task"
              placeholder={`Such as “${isStones(start) ? "Black to play and win" : `${capitalised(aimOf({ start, game }))} in 2`}”`}
              value={puzzle.task}
              change={(task) => changePuzzle({ task })}
            />
            <Row caption="Who solves">
              <Segmented
                label="Who solves"
                options={sides}
                value={puzzle.solver}
                onChange={(solver) => edit(changePuzzle({ solver }))}
              />
            </Row>
          </>
        )}
        <div className="flex flex-wrap gap-1.5">
          {puzzle && isSettingUp && (
            <Button label="Record the answer" look="primary" onClick={() => setMode("record")} />
          )}
          {puzzle && (hasMoves || !isSettingUp) && (
            <Button label="Try as a pupil" icon={GraduationCap} disabled={!hasMoves} onClick={play("solve")} />
          )}
          {puzzle && <Button label="Results" icon={ClipboardList} onClick={() => openDialog("results")} />}
          {!puzzle && <Button label="Guess the next move" icon={Play} disabled={!hasMoves} onClick={play("guess")} />}
        </div>
      </div>
      <Score
        className={`max-h-56 border-t pt-1 lg:max-h-none lg:flex-1 lg:basis-0 ${hasGraph ? "min-h-52" : "min-h-28"}`}
      />
      {puzzle && <MoveNotes puzzle={puzzle} />}
      <Section title="Solve and check">
        <Proving />
      </Section>
    </>
  );
}

/** What the pupil is told at the cursor: of the move that led here, or about the one to find. */
function MoveNotes({ puzzle: { solver } }: { readonly puzzle: Puzzle }): ReactElement {
  const draft = useEditor((editor) => editor.draft);
  const script = useSettings((settings) => settings.script);
  const moment = useMoment();
  const node = currentNode(draft);
  const verdict = isRight(node, draft.cursor.path.at(-1) ?? 0) ? "right" : "wrong";
  return (
    <div className="space-y-2 border-t px-3 py-2">
      {node.move && moment.before?.position.turn === solver && (
        <Row caption={`${letteredStep(moment, script)} is`}>
          <Segmented<typeof verdict>
            label="This move is"
            options={VERDICTS}
            value={verdict}
            onChange={(to) => edit(setVerdict(to))}
          />
        </Row>
      )}
      {moment.position.turn === solver && (
        <TextField label="Hint" placeholder="For the next move" value={node.hint ?? ""} change={setHint} />
      )}
      <label className="flex items-start gap-3">
        <span className="w-22 shrink-0 pt-1.5 text-muted">Comment</span>
        <textarea
          rows={1}
          className="field field-sizing-content max-h-24 flex-1 py-1.25"
          value={node.comment ?? ""}
          {...useTyping(setComment)}
        />
      </label>
    </div>
  );
}
