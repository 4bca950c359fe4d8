import type { ReactElement } from "react";
import type { Format } from "../../../formats/format.ts";

interface Props {
  readonly formats: readonly Format[];
  readonly chosen: Format;
  readonly onChange: (name: string) => void;
}

const GROUPS = ["Picture", "Document", "Position", "Game"] as const;

function groupOf({ shows, carries }: Format): (typeof GROUPS)[number] {
  if (shows) return shows === "picture" ? "Picture" : "Document";
  return carries?.includes("moves") ? "Game" : "Position";
}

/** All in view where there is room. On a phone they would push the preview off the screen, so there they are a menu. */
export function FormatList({ formats, chosen, onChange }: Props): ReactElement {
  const groups = GROUPS.map((group) => [group, formats.filter((format) => groupOf(format) === group)] as const);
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
