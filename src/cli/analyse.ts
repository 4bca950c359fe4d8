import type { Command } from "commander";
import { TabiyaError } from "../core/error.ts";
import type { Chapter } from "../core/study.ts";
import { capitalised } from "../core/text.ts";
import { type Answer, type Engine, EngineFault } from "../engines/engine.ts";
import { possibleStanding } from "../engines/history.ts";
import type { Option } from "../engines/protocols/client.ts";
import { formatScore } from "../engines/score.ts";
import { stepsTo } from "../formats/write.ts";
import { styleOf } from "../games/lookup.ts";
import type { Standing } from "../rules/standing.ts";
import { parseEngineOption } from "./engines/options.ts";
import { startEngine } from "./engines/start.ts";
import { chapterHeading, type InputOptions, parseSeconds, readInput, wholeNumber, withInputOptions } from "./input.ts";
import { asPlayers, inCoordinates, spellLine } from "./spelling.ts";

interface Options extends InputOptions {
  readonly engine?: string;
  readonly option?: readonly Option[];
  readonly seconds: number;
  readonly depth?: number;
  readonly lines: number;
  readonly json?: boolean;
}

export function addAnalyse(program: Command): void {
  const command = program
    .command("analyse")
    .alias("analyze")
    .description("ask an engine about each chapter's position")
    .argument("[input]", "a file or a folder; standard input if absent or -")
    .option("--engine <command>", "a UCI, USI or GTP engine and its arguments (default: the built-in one)")
    .option("--option <name=value>", "an option of the engine's; may be repeated", parseEngineOption)
    .option("--seconds <s>", "the time for each chapter", parseSeconds, 1)
    .option("--depth <n>", "with UCI, stop sooner at this many plies", wholeNumber(1, 200))
    .option("--lines <n>", "how many moves to give, best first", wholeNumber(1, 500), 1)
    .option("--json", "print JSON");
  withInputOptions(command).action(analyseAll);
}

async function analyseAll(input: string | undefined, options: Options): Promise<void> {
  const { chapters } = (await readInput(input, options)).study;
  const engine = await startEngine(options.engine, options.option);
  const reports: object[] = [];
  try {
    for (const [index, chapter] of chapters.entries()) {
      const number = options.chapter ?? index + 1;
      const view = await viewOf(chapter, engine, options).catch((error: unknown) => {
        if (!(error instanceof TabiyaError) || chapters.length === 1) throw error;
        // One chapter does not stop the others, but an engine's failure shows in the exit status.
        if (error instanceof EngineFault) process.exitCode = 1;
        console.error(`problem: ${new TabiyaError(error.reason, { ...error.place, chapter: number }).message}`);
        return error;
      });
      if (options.json) reports.push({ engine: engine.name, ...reportOf(view) });
      else console.log([chapterHeading(number, chapter.title), ...describe(view, engine)].join("\n  "));
    }
  } finally {
    await engine.close();
  }
  if (options.json) console.log(JSON.stringify({ chapters: reports }, null, 2));
}

interface View extends Answer {
  readonly standing: Standing;
}

async function viewOf(chapter: Chapter, engine: Engine, options: Options): Promise<View> {
  const { at: point = "end", seconds, depth, lines } = options;
  const question = { chapter, steps: stepsTo(chapter, point) };
  engine.newGame();
  return { standing: possibleStanding(question), ...(await engine.search(question, { seconds, depth, lines })) };
}

function reportOf(view: View | TabiyaError): object {
  if (view instanceof TabiyaError) return { best: null, lines: [], skipped: view.reason };
  const { standing, best = null, lines, depth, nodes } = view;
  return {
    best: best === null || typeof best === "string" ? best : inCoordinates(standing, best),
    lines: lines.map(({ score = null, moves }) => ({ score, moves: spellLine(standing, moves, inCoordinates) })),
    depth,
    nodes,
  };
}

function describe(view: View | TabiyaError, engine: Engine): string[] {
  if (view instanceof TabiyaError) return ["Skipped."];
  const { standing, best, lines, depth } = view;
  if (best === undefined) return ["The game is over."];
  const { styles, turn } = standing.position;
  const side = capitalised(styleOf(styles, turn)?.sides[turn] ?? `the ${turn} player`);
  const claim = best === "resign" ? ["It resigns."] : best === "win" ? ["It declares a win by entering king."] : [];
  return [
    `${engine.name}${depth ? `, depth ${depth}` : ""}. ${side} is to move, and the scores are ${side}'s.`,
    ...lines.map(({ score, moves }) =>
      [(score ? formatScore(score) : "").padStart(6), "", ...spellLine(standing, moves, asPlayers)].join(" "),
    ),
    ...claim,
  ];
}
