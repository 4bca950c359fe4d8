import type { Command } from "commander";
import { TabiyaError } from "../core/error.ts";
import type { Contestant } from "../engines/engine.ts";
import type { Spectator } from "../engines/match/game.ts";
import { type Match, NO_GAMES, playersOf, playMatch } from "../engines/match/match.ts";
import { SIGNALS, statusAfter } from "./engines/process.ts";
import { startEngine } from "./engines/start.ts";
import { printNotes } from "./input.ts";
import { openingsOf } from "./match/openings.ts";
import { checkCall, formatOf, type MatchOptions, termsOf, withMatchOptions } from "./match/options.ts";
import { GameFiles } from "./match/output.ts";
import { ADVICE_ON_TIME, clearStatus, printResult, printRound, showStatus } from "./match/report.ts";

export function addMatch(program: Command): void {
  const command = program.command("match").description("play two engines against each other, and compare them");
  withMatchOptions(command).action(run);
}

async function run(options: MatchOptions, command: Command): Promise<void> {
  checkCall(options, command);
  const format = formatOf(options, command);
  const openings = await openingsOf(options);
  const games = options.games ?? 2 * openings.length;
  const { output: path, outputEncoding: encoding, option: shared = [], optionA = [], optionB = [] } = options;
  const files = format && path !== undefined ? new GameFiles({ path, format, encoding, games }) : undefined;
  await files?.check(openings);

  const engines: Contestant[] = [];
  try {
    for (const [index, own] of [optionA, optionB].entries()) {
      const engine = await startEngine(options.engine[index], [...shared, ...own]);
      engines.push(engine);
      for (const { chapter } of openings) {
        const refusal = engine.refusal(chapter);
        if (refusal) throw new TabiyaError(refusal);
      }
    }
    const players = playersOf(...(engines as [Contestant, Contestant]));
    await play({ players, openings, games, terms: termsOf(options) }, files, options.json);
  } finally {
    await Promise.all(engines.map((engine) => engine.close()));
  }
}

/** However the match ends, the games that were finished are saved and reported. */
async function play(match: Match, files: GameFiles | undefined, json = false): Promise<void> {
  const control = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => {
    process.exitCode = statusAfter(signal);
    control.abort();
  };
  // A second signal of the same kind ends the command at once.
  for (const signal of SIGNALS) process.once(signal, interrupt);
  let [finished, lossesOnTime, tally] = [0, 0, NO_GAMES];
  try {
    const spectator: Spectator = {
      signal: control.signal,
      onPly: (plies) => showStatus(match, finished + 1, plies),
      onLateFault: (reason) => printNotes([`After its last move of game ${finished}, ${reason}. The result stands.`]),
    };
    for await (const round of playMatch(match, spectator)) {
      [finished, tally] = [round.number, round.tally];
      clearStatus();
      await files?.add(round);
      printRound(match, round);
      if (round.game.ending.by === "time" && lossesOnTime++ === 0) printNotes([ADVICE_ON_TIME]);
    }
  } catch (error) {
    clearStatus();
    if (!control.signal.aborted || error !== control.signal.reason) throw error;
    console.error(`Interrupted after ${finished} of ${match.games} games.`);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    if (finished > 0 || control.signal.aborted) printResult(match, tally, json);
  }
}
