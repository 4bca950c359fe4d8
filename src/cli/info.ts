import type { Command } from "commander";
import { attempt, TabiyaError } from "../core/error.ts";
import type { Side } from "../core/side.ts";
import type { Chapter } from "../core/study.ts";
import { mainLine, walk } from "../core/tree.ts";
import { stepsTo } from "../formats/write.ts";
import { gamesOf } from "../games/lookup.ts";
import { standingAfter } from "../games/referee.ts";
import type { Outcome } from "../rules/standing.ts";
import { chapterHeading, type InputOptions, readChapters, withInputOptions } from "./input.ts";

interface Summary {
  /** The game's name, both names for a mixed game, or null for a free board. */
  readonly game: string | null;
  readonly title: string;
  readonly plies: number;
  readonly nodes: number;
  readonly state: Outcome["state"] | null;
  readonly winner: Side | null;
  readonly reason?: string;
  readonly illegal: readonly { readonly ply: number; readonly reason: string }[];
}

export function addInfo(program: Command): void {
  const command = program
    .command("info")
    .description("say what the input is, and what the referee makes of it")
    .argument("[input]", "a file or a folder; standard input if absent or -")
    .option("--json", "print JSON");
  withInputOptions(command).action(info);
}

async function info(input: string | undefined, options: InputOptions & { readonly json?: boolean }): Promise<void> {
  const chapters: Summary[] = [];
  // A fault in the input goes before one in summing a chapter up, so that one waits until all has been read.
  let failure: TabiyaError | undefined;
  const { format, encoding } = await readChapters(input, options, (chapter) => {
    const summary = failure ?? attempt(() => summaryOf(chapter, options));
    if (summary instanceof TabiyaError) failure = summary;
    else chapters.push(summary);
  });
  if (failure) throw failure;
  const described = (): string[] => chapters.flatMap((each, index) => describe(each, options.chapter ?? index + 1));
  console.log(
    options.json
      ? JSON.stringify({ format, encoding, chapters }, null, 2)
      : [`Format: ${format}, in ${encoding}`, ...described()].join("\n"),
  );
}

function summaryOf(chapter: Chapter, { at = "end" }: InputOptions): Summary {
  const illegal: { ply: number; reason: string }[] = [];
  const outcome = standingAfter(chapter, stepsTo(chapter, at), (standing, move, ply) => {
    const verdict = standing.judge(move);
    if (!verdict.legal) illegal.push({ ply, reason: verdict.reason });
  })?.outcome();
  let nodes = 0;
  walk(chapter.root, undefined, (node) => {
    if (node.move) nodes++;
  });
  const games = gamesOf(chapter.start, chapter.game);
  return {
    game: games ? [...new Set([games.first.name, games.second.name])].join("/") : null,
    title: chapter.title,
    plies: mainLine(chapter.root).filter((node) => node.move).length,
    nodes,
    state: outcome?.state ?? null,
    winner: outcome?.winner ?? null,
    reason: outcome?.reason,
    illegal,
  };
}

function describe({ game, title, plies, nodes, state, winner, reason, illegal }: Summary, number: number): string[] {
  return [
    `\n${chapterHeading(number, title)}`,
    `  Game: ${game ?? "none (a free board)"}`,
    `  Plies: ${plies}${nodes > plies ? `, and ${nodes - plies} in variations` : ""}`,
    ...(state ? [`  State: ${state}${reason ? ` (${reason})` : ""}`] : []),
    ...(winner ? [`  Winner: the ${winner} player`] : []),
    ...illegal.map((foul) => `  Ply ${foul.ply} is not legal: ${foul.reason}`),
  ];
}
