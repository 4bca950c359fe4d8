import { Hash } from "lucide-react";
import { type FormEvent, type ReactElement, useState } from "react";
import { hasDrops, isStones } from "../../../games/lookup.ts";
import { isGo } from "../../../games/stones.ts";
import { pass, playTyped } from "../../../store/editor/actions.ts";
import { getMoment, useEquipment, useFromMoment, useGameName } from "../../../store/editor/editor.ts";
import { unlettered } from "../../../store/editor/lettering.ts";
import { useTool } from "../../../store/editor/tool.ts";
import { changeSettings, useSettings } from "../../../store/settings.ts";
import { Button } from "../../kit/Button.tsx";
import { Check } from "../../kit/Check.tsx";

/** The ways of making a move other than on the board, and how moves are made there. */
export function Recording({ onCount }: { readonly onCount: () => void }): ReactElement {
  const [equipment, game] = [useEquipment(), useGameName()];
  const hasRules = useFromMoment(({ standing }) => standing !== undefined);
  const { referee, stoneNumbers } = useSettings();
  const captureToHand = useTool((tool) => tool.captureToHand) ?? hasDrops(equipment, game);
  return (
    <div className="flex flex-wrap items-center gap-x-1">
      {hasRules && <TypedMove />}
      <Button label="Pass" onClick={pass} />
      {isGo(equipment, game) && <Button label="Count" onClick={onCount} />}
      {hasRules && <Check label="Referee" checked={referee} onChange={(on) => changeSettings({ referee: on })} />}
      {isStones(equipment) && (
        <Button
          label="Numbers on the stones"
          icon={Hash}
          look="icon"
          aria-pressed={stoneNumbers}
          onClick={() => changeSettings({ stoneNumbers: !stoneNumbers })}
        />
      )}
      {!(hasRules && referee) && (
        <Check
          label="Captures go to the hand"
          checked={captureToHand}
          onChange={(on) => useTool.setState({ captureToHand: on })}
        />
      )}
    </div>
  );
}

export function TypedMove(): ReactElement {
  const [text, setText] = useState("");
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const { standing } = getMoment();
    if (standing && text.trim() !== "" && playTyped(standing, unlettered(text.trim(), standing.position))) setText("");
  };
  return (
    <form className="flex min-w-16 flex-1 basis-0 max-lg:min-w-32" onSubmit={submit}>
      <input
        aria-label="Type a move"
        placeholder="Type a move"
        className="field w-0 flex-1"
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </form>
  );
}
