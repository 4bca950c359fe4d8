import type { ReactElement } from "react";
import { DEFINITION, VARIANTS_INI } from "../../../formats/definitions/entry.ts";
import type { Format } from "../../../formats/format.ts";
import type { Game } from "../../../games/game.ts";
import { recordFormat } from "../../../store/sharing/likely-format.ts";

interface Props {
  readonly formats: readonly Format[];
  readonly game: Game | undefined;
  readonly chosen: Format;
  readonly onChange: (name: string) => void;
}

const GROUPS = ["This game’s notations", "Picture", "Document", "Any position", "Any game", "Rules"] as const;

function groupOf(format: Format): (typeof GROUPS)[number] {
  const { shows, carries, fits } = format;
  if (format === DEFINITION || format === VARIANTS_INI) return "Rules";
  if (fits) return "This game’s notations";
  if (shows) return shows === "picture" ? "Picture" : "Document";
  return carries?.includes("moves") ? "Any game" : "Any position";
}

/** All in view where there is room. On a phone they would push the preview off the screen, so there they are a menu. */
export function FormatList({ formats, game, chosen, onChange }: Props): ReactElement {
  const rank = ({ name }: Format): number => (name === recordFormat(game) ? 0 : name === game?.positionFormat ? 1 : 2);
  const sorted = formats.toSorted((a, b) => rank(a) - rank(b));
  const groups = GROUPS.map((group) => [group, sorted.filter((format) => groupOf(format) === group)] as const).filter(
    ([, members]) => members.length > 0,
  );
  return (
    <>
      <select
        aria-label="Format"
        className="field font-medium md:hidden"
        value={chosen.name}
        onChange={(event) => onChange(event.target.value)}
      >
        {groups.map(([group, members]) => (
          <optgroup key={group} label={group}>
            {members.map(({ name, label }) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <fieldset aria-label="Format" className="flex min-w-0 flex-col gap-3 overflow-y-auto max-md:hidden">
        {groups.map(([group, members]) => (
          <fieldset key={group} className="flex min-w-0 flex-wrap">
            <legend className="px-2 pb-1 font-semibold text-muted text-xs">{group}</legend>
            {members.map(({ name, label }) => (
              <label
                key={name}
                className="flex min-h-8 min-w-1/2 cursor-pointer items-center gap-1.5 rounded-md px-2 font-medium hover:bg-well has-checked:bg-tint"
              >
                <input type="radio" name="format" checked={name === chosen.name} onChange={() => onChange(name)} />
                {label}
              </label>
            ))}
          </fieldset>
        ))}
      </fieldset>
    </>
  );
}
