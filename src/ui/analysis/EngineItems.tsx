import { Cpu } from "lucide-react";
import { type ReactElement, useCallback } from "react";
import { enginesFor } from "../../store/analysis/choice.ts";
import { useAnalysis } from "../../store/analysis/state.ts";
import { useChapter } from "../../store/editor/editor.ts";
import { MenuItem, MenuRule } from "../kit/Menu.tsx";
import { useAsync } from "../kit/useAsync.ts";

/** The end of a menu: the engines that play the game. */
export function EngineItems({ staysOpen }: { readonly staysOpen?: boolean }): ReactElement | false {
  const chapter = useChapter();
  const { value: engines = [] } = useAsync(useCallback(() => enginesFor(chapter), [chapter]));
  const preferred = useAnalysis((analysis) => analysis.preferred);
  const chosen = engines.find((engine) => engine === preferred) ?? engines[0];
  return (
    engines.length > 0 && (
      <>
        <MenuRule />
        {engines.map((engine, index) => (
          <MenuItem
            // biome-ignore lint/suspicious/noArrayIndexKey: two engines may have one name
            key={index}
            role="menuitemradio"
            aria-checked={engine === chosen}
            label={engine.name}
            icon={Cpu}
            staysOpen={staysOpen}
            run={() => useAnalysis.setState({ preferred: engine })}
          />
        ))}
        {engines.length === 1 && (
          <p aria-hidden className="px-2 py-1 text-muted text-xs">
            To add an engine, start Tabiya with: tabiya serve --engine
          </p>
        )}
      </>
    )
  );
}
