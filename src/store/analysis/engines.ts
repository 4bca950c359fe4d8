// The engines that the page can use.
import type { Engine } from "../../engines/engine.ts";
import { builtInEngine } from "./engines/built-in.ts";
import { servedEngines } from "./engines/served.ts";

export { NeedsReload } from "./engines/built-in.ts";

let offer: Promise<readonly Engine[]> | undefined;

/** The user's own, and then the built-in one. None is started or downloaded before its first search. */
export function enginesOnOffer(): Promise<readonly Engine[]> {
  offer ??= servedEngines().then((own) => [...own, builtInEngine]);
  return offer;
}
