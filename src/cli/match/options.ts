// The flags of `tabiya match`.
import { extname, resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { inProse } from "../../core/text.ts";
import type { Terms } from "../../engines/match/game.ts";
import { MATCH_FORMATS } from "../../engines/match/record/record.ts";
import type { Option as EngineOption } from "../../engines/protocols/client.ts";
import type { Format } from "../../formats/format.ts";
import { FORMATS, formatNamed } from "../../formats/list.ts";
import { collect, parseEngineOption } from "../engines/options.ts";
import { type InputOptions, nameIn, parseSeconds, refuseUnknownGame, wholeNumber } from "../input.ts";

export interface MatchOptions extends Pick<InputOptions, "game" | "rules" | "setup" | "from" | "encoding"> {
  readonly engine: readonly string[];
  readonly option?: readonly EngineOption[];
  readonly optionA?: readonly EngineOption[];
  readonly optionB?: readonly EngineOption[];
  readonly games?: number;
  /** The path of a file. */
  readonly openings?: string;
  readonly openingPlies?: number;
  readonly size?: number;
  readonly komi?: number;
  readonly seconds?: number;
  readonly time?: number;
  readonly increment?: number;
  readonly byoyomi?: number;
  readonly grace?: number;
  readonly maxPlies: number;
  readonly resign?: number;
  readonly resignMoves?: number;
  readonly output?: string;
  readonly to?: string;
  readonly outputEncoding?: string;
  readonly json?: boolean;
}

const SECONDS_A_MOVE = 1;
/** Only a side's last move on a clock uses its time to the end, but every move with a time of its own does. */
const GRACE = { onClock: 0.1, eachMove: 1 };
const RESIGN_MOVES = 3;

export function withMatchOptions(command: Command): Command {
  const timeFlag = (flags: string, help: string, ...conflicts: string[]): Option =>
    new Option(flags, help).argParser(parseSeconds).conflicts(conflicts);
  return command
    .optionsGroup("Engines:")
    .requiredOption(
      "--engine <command>",
      "given twice, for A and B: a program with its arguments, or built-in",
      collect,
    )
    .option("--option <name=value>", "an option for both engines; may be repeated", parseEngineOption)
    .option("--option-a <name=value>", "an option for A only", parseEngineOption)
    .option("--option-b <name=value>", "an option for B only", parseEngineOption)
    .optionsGroup("Games:")
    .option("--game <name>", "the game, unless the openings or the set-up show it")
    .option("--rules <file>", "games defined in a variants.ini or in Tabiya's own form")
    .option("--games <n>", "how many to play (default: two for each opening)", wholeNumber(1))
    .option("--openings <file>", "positions or games to start from, each played with both colours")
    .option("--opening-plies <n>", "the most moves to take from each opening", wholeNumber(0))
    .option("--from <format>", "the openings' format, instead of detecting it", nameIn(formatNamed))
    .option("--encoding <name>", "the openings' encoding, instead of detecting it")
    .option("--setup <text>", "the start position, in any notation")
    .addOption(
      new Option("--size <n>", "in go, the lines of the board")
        .argParser(wholeNumber(2, 25))
        .conflicts(["setup", "openings"]),
    )
    .option("--komi <points>", "in go (default: the opening's, or 7.5)", signedNumber)
    .optionsGroup("Time, in seconds:")
    .addOption(timeFlag("--seconds <s>", `for each move (default: ${SECONDS_A_MOVE})`, "time", "increment", "byoyomi"))
    .addOption(timeFlag("--time <s>", "on each side's clock"))
    .addOption(timeFlag("--increment <s>", "added to the clock after each move", "byoyomi"))
    .addOption(timeFlag("--byoyomi <s>", "for each move once the clock has run out"))
    .option(
      "--grace <s>",
      `how late a move may be (default: ${GRACE.eachMove}, or ${GRACE.onClock} on a clock without byoyomi)`,
      secondsFromZero,
    )
    .optionsGroup("Ending a game:")
    .option("--max-plies <n>", "a draw after this many plies of the engines'", wholeNumber(1), 1000)
    .option("--resign <score>", "a loss when both engines see this lead, in centipawns or go's points", wholeNumber(1))
    .option("--resign-moves <n>", `on how many moves in a row (default: ${RESIGN_MOVES})`, wholeNumber(1))
    .optionsGroup("Output:")
    .option("-o, --output <file>", "write the games to a file, whose extension can stand for --to")
    .option("--to <format>", inProse(MATCH_FORMATS, "disjunction"), nameIn(formatNamed))
    .option("--output-encoding <name>", "the file's encoding, such as shift_jis (default: utf-8)")
    .option("--json", "print the result as JSON")
    .hook("preAction", refuseUnknownGame);
}

function signedNumber(text: string): number {
  if (/^-?\d*\.?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number.");
}

function secondsFromZero(text: string): number {
  if (signedNumber(text) >= 0) return Number(text);
  throw new InvalidArgumentError("Give a number from 0.");
}

/** Each of these flags means nothing without the one beside it. */
const NEEDS: readonly (readonly [keyof MatchOptions, keyof MatchOptions])[] = [
  ["increment", "time"],
  ["resignMoves", "resign"],
  ["openingPlies", "openings"],
  ["from", "openings"],
  ["encoding", "openings"],
  ["to", "output"],
  ["outputEncoding", "output"],
];

export function checkCall(options: MatchOptions, command: Command): void {
  const { engine, game, openings, setup, output } = options;
  const flagOf = (name: string): string | undefined =>
    command.options.find((flag) => flag.attributeName() === name)?.long;
  if (engine.length !== 2) command.error("error: a match needs --engine twice. The built-in one is --engine built-in");
  if ((game ?? openings ?? setup) === undefined) command.error("error: name a game with --game");
  for (const [name, needed] of NEEDS) {
    if (options[name] !== undefined && options[needed] === undefined)
      command.error(`error: ${flagOf(name)} needs ${flagOf(needed)}`);
  }
  if (output === "-") command.error("error: the result goes to standard output, so name a file for the games");
  if (output && openings && resolve(output) === resolve(openings))
    command.error("error: the games would replace the openings, so name another file with -o");
}

/** The format of the output, if there is one. */
export function formatOf({ output, to }: MatchOptions, command: Command): Format | undefined {
  if (output === undefined) return undefined;
  const extension = extname(output).toLowerCase();
  const format = to ? formatNamed(to) : FORMATS.find(({ extensions }) => extensions.includes(extension));
  if (format && MATCH_FORMATS.includes(format.name)) return format;
  const names = inProse(MATCH_FORMATS, "disjunction");
  return command.error(`error: a match is written as ${names}. Name one with --to, or by the file's extension`);
}

export function termsOf(options: MatchOptions): Terms {
  const { time: main = 0, increment = 0, maxPlies, resign, resignMoves = RESIGN_MOVES } = options;
  const byoyomi = options.byoyomi ?? options.seconds ?? (main > 0 ? 0 : SECONDS_A_MOVE);
  const grace = options.grace ?? (byoyomi > 0 ? GRACE.eachMove : GRACE.onClock);
  return {
    time: { main, increment, byoyomi, grace },
    maxPlies,
    resign: resign === undefined ? undefined : { score: resign, moves: resignMoves },
  };
}
