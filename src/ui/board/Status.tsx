import type { ReactElement } from "react";
import { capitalised } from "../../core/text.ts";
import { nameOfSide } from "../../games/pieces.ts";
import { isLocked, pass } from "../../store/editor/actions.ts";
import { useEquipment, useFromMoment } from "../../store/editor/editor.ts";
import { mustPass } from "../../store/editor/stones.ts";
import { useTool } from "../../store/editor/tool.ts";
import { textOfOutcome } from "../../store/editor/wording.ts";
import { useSettings } from "../../store/settings.ts";
import { Button } from "../kit/Button.tsx";

/** Whose turn it is or how the game ended. */
export function Status({ hidesTurn }: { readonly hidesTurn: boolean }): ReactElement {
  const { styles } = useEquipment();
  const referee = useSettings((settings) => settings.referee);
  const settingUp = useTool(({ mode }) => mode === "setup");
  const { verdict, over, stuck } = useFromMoment((moment) => {
    const standing = referee && (!settingUp || moment.move) ? moment.standing : undefined;
    const outcome = standing?.outcome();
    const verdict = outcome ? textOfOutcome(outcome, moment) : "";
    return { verdict, over: verdict !== "" && outcome?.state !== "check", stuck: standing && mustPass(standing) };
  });
  const turn = useFromMoment(({ position }) => position.turn);
  const toMove = `${capitalised(nameOfSide(turn, styles))} ${stuck ? "must pass" : "to move"}`;
  const saysTurn = !over && !hidesTurn;
  return (
    <div className="ml-auto flex min-w-0 max-w-[70%] shrink-0 items-center gap-2 text-muted">
      <p className="line-clamp-2 text-right leading-none">
        {saysTurn && toMove}
        {verdict && <strong className="font-semibold text-ink">{saysTurn ? ` · ${verdict}` : verdict}</strong>}
      </p>
      {stuck && !isLocked() && <Button label="Pass the turn" onClick={pass} />}
    </div>
  );
}
