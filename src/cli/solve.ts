import type { Command } from "commander";
import { at } from "../core/error.ts";
import { capitalised } from "../core/text.ts";
import { stepsTo } from "../formats/write.ts";
import { isStones } from "../games/lookup.ts";
import { standingAfter } from "../games/referee.ts";
import { aimOf } from "../puzzles/task.ts";
import { type Solution, solvable, solve } from "../rules/mate/solve.ts";
import { PieceStanding } from "../rules/pieces/standing.ts";
import { chapterHeading, type InputOptions, parseSeconds, readInput, wholeNumber, withInputOptions } from "./input.ts";
import { stonesReport } from "./solve-stones.ts";
import { asPlayers, inCoordinates, type Spell, spellLine } from "./spelling.ts";

interface Options extends InputOptions {
  readonly maxPlies?: number;
  readonly seconds?: number;
  readonly megabytes?: number;
  readonly target?: string;
  readonly json?: boolean;
}

/** A solution with its moves as text. */
type Report = Omit<Solution, "keys" | "line"> & { readonly keys: string[]; readonly line: string[] };

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("look for a forced mate or win, or in go for life or death, from the start of each chapter")
    .argument("[input]", "a file or a folder; standard input if absent or -")
    .option("--max-plies <n>", "the longest mate to look for", wholeNumber(1))
    .option("--seconds <s>", "the time for each chapter (default: 10, or no limit with --max-plies)", parseSeconds)
    .option("--megabytes <n>", "the most memory for the search (default: 256)", wholeNumber(1, 4096))
    .option("--target <point>", "in go, a stone of the group to kill or save (default: the one with a cross)")
    .option("--json", "print JSON");
  withInputOptions(command, "start").action(solveAll);
}

async function solveAll(input: string | undefined, options: Options): Promise<void> {
  const { chapters } = (await readInput(input, options)).study;
  const { at: point = "start", maxPlies, megabytes, target, json } = options;
  const seconds = options.seconds ?? (maxPlies === undefined ? undefined : Number.POSITIVE_INFINITY);
  const spell = json ? inCoordinates : asPlayers;
  const reports: object[] = [];
  for (const [index, chapter] of chapters.entries()) {
    const number = options.chapter ?? index + 1;
    const found = at({ chapter: number }, () => standingAfter(chapter, stepsTo(chapter, point)));
    if (found && isStones(found.position)) {
      const settings = { steps: stepsTo(chapter, point), target, seconds: options.seconds, megabytes };
      const { report, lines } = stonesReport(chapter, settings, chapters.length === 1);
      if (json) reports.push(report);
      else console.log([chapterHeading(number, chapter.title), ...lines].join("\n  "));
      continue;
    }
    // In a study of several games, the chapters that have no mate to look for do not stop the others.
    const standing = chapters.length === 1 || found instanceof PieceStanding ? solvable(found) : undefined;
    const report = standing && reportOf(standing, solve(standing, { maxPlies, seconds, megabytes }), spell);
    const aim = aimOf({ start: standing?.position ?? chapter.start, game: chapter.game });
    if (json) reports.push(report ?? SKIPPED);
    else console.log([chapterHeading(number, chapter.title), ...describe(report, maxPlies, aim)].join("\n  "));
  }
  if (json) console.log(JSON.stringify({ chapters: reports }, null, 2));
}

const SKIPPED = { mate: null, plies: null, shortest: false, keys: [], line: [], nodes: 0, skipped: true };

function reportOf(start: PieceStanding, solution: Solution, spell: Spell): Report {
  const line = spellLine(start, solution.line, spell);
  return { ...solution, keys: solution.keys.map((key) => spell(start, key)).sort(), line };
}

const inPlies = (plies: number): string => `${plies} ${plies === 1 ? "ply" : "plies"}`;

function describe(report: Report | undefined, maxPlies: number | undefined, aim: string): string[] {
  if (!report) return ["Skipped: its game has no referee."];
  const { mate, plies, shortest, keys, allKeys, line, ruledOut } = report;
  const excluded = ruledOut > 0 ? ` There is none within ${inPlies(ruledOut)}.` : "";
  if (mate === null) return [`Out of time: there may or may not be a ${aim}.${excluded}`];
  if (plies === null)
    return [maxPlies === undefined ? `There is no ${aim}.` : `No ${aim} within ${inPlies(maxPlies)}.`];
  return [
    `${capitalised(aim)} in ${inPlies(plies)}.${shortest ? "" : ` Time ran out looking for a shorter one.${excluded}`}`,
    `${keys.length > 1 ? "Keys" : "Key"}: ${keys.join(", ")}${allKeys ? "" : " (there may be more)"}`,
    `Line: ${line.join(" ")}`,
  ];
}
