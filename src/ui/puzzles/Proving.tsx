import { ShieldCheck, WandSparkles } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { formatCount } from "../../core/limits.ts";
import { isStones } from "../../games/lookup.ts";
import { isGo } from "../../games/stones.ts";
import { aimOf, mateIn } from "../../puzzles/task.ts";
import { chapterAt } from "../../store/editor/draft.ts";
import { useEditor, useMoment } from "../../store/editor/editor.ts";
import { startingMoment, useReferee } from "../../store/editor/moment.ts";
import { prove, type Scope, scopeOf, useProving } from "../../store/puzzles/proving.ts";
import { hasSolver, NO_SOLVER } from "../../store/puzzles/solver.ts";
import { Button } from "../kit/Button.tsx";
import { NumberField } from "../kit/NumberField.tsx";
import { onDemand } from "../kit/onDemand.tsx";
import { Explanation } from "../kit/Section.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Select } from "../kit/Select.tsx";
import { Reports } from "./Reports.tsx";

const LifeSetting = onDemand(() => import("./LifeSetting.tsx"));

/** In plies, chosen to be round numbers where moves are counted in pairs. */
const LONGEST_MATES = [1, 3, 5, 7, 9, 11, 13, 15, 19, 29, 39, 59];

/** Solve and Check, with their limits. */
export function Proving(): ReactElement {
  const { scope: chosen, plies, seconds, running } = useProving();
  const draft = useEditor((editor) => editor.draft);
  const { referees } = useReferee();
  const [chapter, moment, scope] = [chapterAt(draft), useMoment(), scopeOf(draft, chosen)];
  const scopes = [
    ...(draft.cursor.path.length > 0 ? [["position", "This position"] as const] : []),
    ["chapter", "This chapter"] as const,
    ...(draft.study.chapters.length > 1 ? [["study", "The whole study"] as const] : []),
  ];
  const { standing, position } = scope === "position" ? moment : startingMoment(chapter);
  const lengths = LONGEST_MATES.map((most) => [most, `Up to ${mateIn(chapter, most)}`] as const);
  const aim = aimOf(chapter);
  const able = scope === "study" || !referees || hasSolver(standing);
  // A choice within one chapter says nothing of the next.
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is to run when the chapter changes
  useEffect(
    () => () => useProving.setState(({ scope }) => ({ scope: scope === "study" ? scope : undefined })),
    [draft.id, draft.cursor.chapter],
  );
  return (
    <>
      {scopes.length > 1 && (
        <Segmented<Scope>
          label="What to solve or check"
          options={scopes}
          value={scope}
          onChange={(scope) => useProving.setState({ scope })}
        />
      )}
      {scope !== "study" && isGo(position, chapter.game) && <LifeSetting atCursor={scope === "position"} />}
      {able && (
        <div className="flex items-center gap-1.5">
          {isStones(position) ? (
            <span className="text-muted">Time limit</span>
          ) : (
            <Select
              label={`Longest ${aim}`}
              options={[[0, `Any ${aim}`], ...lengths]}
              value={plies}
              onChange={(plies) => useProving.setState({ plies })}
            />
          )}
          <span className="flex-1" />
          <NumberField
            label="Seconds for each chapter"
            value={seconds}
            min={1}
            max={9999}
            onChange={(seconds) => useProving.setState({ seconds })}
          />
          <span className="text-muted">seconds{scope === "study" && " each"}</span>
        </div>
      )}
      {able || running ? (
        <div className="flex gap-1.5 *:flex-1">
          <Button label="Solve" icon={WandSparkles} disabled={!!running} onClick={() => prove("solve")} />
          <Button
            label="Check"
            icon={ShieldCheck}
            disabled={!!running || scope === "position"}
            onClick={() => prove("check")}
          />
        </div>
      ) : (
        <p className="text-muted">{NO_SOLVER} Here, record the right and wrong moves yourself.</p>
      )}
      {able && !isStones(position) && (
        <Explanation>Solve looks for a forced {aim}. Check tests any puzzle, such as a fork.</Explanation>
      )}
      <Progress aim={aim} />
      <Reports showsCautions={scope === "study"} />
    </>
  );
}

function Progress({ aim }: { readonly aim: string }): ReactElement | null {
  const running = useProving((proving) => proving.running);
  if (!running) return null;
  const { job, done, total, fraction, progress, key, cancel } = running;
  const doing = job === "solve" ? "Solving" : "Checking";
  const known = [
    total > 1 ? `${doing} ${done + 1} of ${total}` : doing,
    progress && `${formatCount(progress.nodes)} positions`,
    progress?.plies
      ? `a ${aim} in ${progress.plies} plies${key ? ` with ${key}` : ""}`
      : progress?.ruledOut && `none in ${progress.ruledOut} plies`,
  ];
  return (
    <div className="flex items-center gap-3">
      <div className="min-w-0 flex-1">
        <progress aria-label={doing} className="w-full" value={fraction} />
        <p className="text-muted text-xs tabular-nums">{known.filter(Boolean).join(" · ")}</p>
      </div>
      <Button label="Cancel" onClick={cancel} />
    </div>
  );
}
