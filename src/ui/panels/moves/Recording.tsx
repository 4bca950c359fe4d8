import { type FormEvent, type ReactElement, useState } from "react";
import { hasDrops, isStones } from "../../../games/lookup.ts";
import type { Standing } from "../../../rules/standing.ts";
import { pass, playTyped } from "../../../store/actions.ts";
import { useMoment } from "../../../store/editor.ts";
import { changeSettings, useSettings } from "../../../store/settings.ts";
import { useTool } from "../../../store/tool.ts";
import { useChapter } from "../../board/view.ts";
import { Button } from "../../kit/Button.tsx";
import { Check } from "../../kit/Check.tsx";

/** The ways of making a move other than on the board, and how moves are made there. */
export function Recording(): ReactElement {
  const { position, standing } = useMoment();
  const { game } = useChapter();
  const { referee, stoneNumbers } = useSettings();
  const captureToHand = useTool((tool) => tool.captureToHand) ?? hasDrops(position, game);
  return (
    <div className="space-y-1 border-t px-3 pt-2 pb-1">
      <div className="flex gap-1.5">
        {standing && <TypedMove standing={standing} />}
        <Button label="Pass" onClick={pass} />
      </div>
      <div className="flex flex-wrap gap-x-4">
        {standing && <Check label="Referee" checked={referee} onChange={(on) => changeSettings({ referee: on })} />}
        {!(standing && referee) && (
          <Check
            label="Captures go to the hand"
            checked={captureToHand}
            onChange={(on) => useTool.setState({ captureToHand: on })}
          />
        )}
        {isStones(position) && (
          <Check
            label="Numbers on stones"
            checked={stoneNumbers}
            onChange={(on) => changeSettings({ stoneNumbers: on })}
          />
        )}
      </div>
    </div>
  );
}

export function TypedMove({ standing }: { readonly standing: Standing }): ReactElement {
  const [text, setText] = useState("");
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (text.trim() !== "" && playTyped(standing, text.trim())) setText("");
  };
  return (
    <form className="flex min-w-0 flex-1" onSubmit={submit}>
      <input
        aria-label="Type a move"
        placeholder="Type a move"
        className="field flex-1"
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </form>
  );
}
