import { type ReactElement, useCallback } from "react";
import { formatFeen } from "../../core/feen-write.ts";
import { inputOf } from "../../store/importing/input.ts";
import { LONGEST_LIST_OF_MOVES, type ReadingOptions } from "../../store/importing/reading.ts";
import { fittingStarts, lacksStart, type Start } from "../../store/importing/starts.ts";
import { Button } from "../kit/Button.tsx";
import { type Task, useAsync } from "../kit/useAsync.ts";

interface Props extends Pick<ReadingOptions, "from" | "start"> {
  readonly source: string | File;
  readonly onChange: (start: ReadingOptions["start"]) => void;
}

/** Asks where moves start, if the input does not say, and suggests the games whose start fits them. */
export function StartField({ source, from, start, onChange }: Props): ReactElement | null {
  const suggest = useCallback<Task<Start[] | undefined>>(
    async (signal) => {
      // A long file would be loaded a second time, only to find that it is no list of moves.
      if (typeof source !== "string" && source.size > LONGEST_LIST_OF_MOVES) return undefined;
      const input = await inputOf(source);
      return (await lacksStart(input, { from, signal })) ? fittingStarts(input, { from, signal }) : undefined;
    },
    [source, from],
  );
  const { value: starts } = useAsync(suggest);
  if (!starts && !start) return null;
  return (
    <div className="space-y-1.5 rounded-md bg-well p-2">
      <p>PMN has only moves, so it needs the position that they start from.</p>
      <input
        aria-label="Start position"
        placeholder="The start position, in any notation"
        className="field w-full font-mono lg:text-xs"
        spellCheck={false}
        value={typeof start === "object" ? formatFeen(start.start) : (start ?? "")}
        onChange={({ target }) => onChange(target.value.trim() === "" ? undefined : target.value)}
      />
      {starts && starts.length > 0 && (
        <fieldset aria-label="Games whose start fits" className="flex flex-wrap items-center gap-1.5">
          <span className="text-muted">They fit the start of</span>
          {starts.map(({ label, chapter }) => (
            <Button key={label} label={label} aria-pressed={chapter === start} onClick={() => onChange(chapter)} />
          ))}
        </fieldset>
      )}
    </div>
  );
}
