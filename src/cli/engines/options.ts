// The flags that the commands with engines share.
import { InvalidArgumentError } from "commander";
import type { Option } from "../../engines/protocols/client.ts";

/** Collects a flag that may be repeated. */
export const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

/** Collects each `NAME=VALUE`. */
export function parseEngineOption(text: string, earlier: readonly Option[] = []): Option[] {
  const [, name, value = ""] = /^([^=\p{Cc}]+)=(\P{Cc}*)$/u.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Give NAME=VALUE, on one line.");
  return [...earlier, [name.trim(), value.trim()]];
}
