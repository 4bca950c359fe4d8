// The options that a UCI or USI engine lists when it starts.
import { quote, TabiyaError } from "../../core/error.ts";
import { numberAfter, type Option, wordsOf } from "./client.ts";

export interface Listed {
  readonly name: string;
  readonly type: string;
  readonly initial?: string;
  readonly min?: number;
  readonly max?: number;
  readonly choices: readonly string[];
}

/** By name in small letters, since case does not count. A name or a choice may have spaces in it. */
export function optionsIn(lines: readonly string[]): Map<string, Listed> {
  const options = new Map<string, Listed>();
  for (const line of lines) {
    const [, name, type = "", rest = ""] = /^option name (.+?) type (\S+)(.*)/.exec(wordsOf(line).join(" ")) ?? [];
    if (name === undefined) continue;
    const [min, max] = [numberAfter(wordsOf(rest), "min"), numberAfter(wordsOf(rest), "max")];
    const fields = rest.split(/ (?=(?:default|min|max|var) )/);
    const valuesOf = (field: string): string[] =>
      fields.flatMap((text) => (text.startsWith(`${field} `) ? text.slice(field.length + 1) : []));
    options.set(name.toLowerCase(), {
      name,
      type,
      initial: valuesOf("default")[0],
      min,
      max,
      choices: valuesOf("var"),
    });
  }
  return options;
}

/** The command that sets a user's option. Engines pass over a wrong name or value in silence, so those are refused. */
export function commandFor([name, value]: Option, options: ReadonlyMap<string, Listed>, engine: string): string {
  const listed = options.get(name.toLowerCase());
  if (!listed) {
    const names = [...options.values()].map((option) => quote(option.name)).join(", ");
    throw new TabiyaError(`${engine} has no option ${quote(name)}${names && `; it has ${names}`}`);
  }
  const wanted = wantedBy(listed, value);
  if (wanted) throw new TabiyaError(`${engine}'s option ${quote(listed.name)} takes ${wanted}, not ${quote(value)}`);
  return `setoption name ${listed.name}${listed.type === "button" ? "" : ` value ${value || "<empty>"}`}`;
}

/** What an option takes, if the value is not that. */
function wantedBy({ type, min = -Infinity, max = Infinity, choices }: Listed, value: string): string | undefined {
  if (type === "check" && !/^(true|false)$/.test(value)) return "true or false";
  if (type === "spin" && !(/^-?\d+$/.test(value) && Number(value) >= min && Number(value) <= max))
    return `a whole number from ${min} to ${max}`;
  if (type === "combo" && !choices.some((choice) => choice.toLowerCase() === value.toLowerCase()))
    return `one of ${choices.map(quote).join(", ")}`;
  return undefined;
}
