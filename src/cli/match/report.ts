// What a match shows: its progress on standard error, and its result on standard output.
import { ratingOf, type Tally } from "../../engines/match/elo.ts";
import type { Ply } from "../../engines/match/game.ts";
import type { Match, Round } from "../../engines/match/match.ts";
import { endingInWords, resultOf } from "../../engines/match/record/annotations.ts";
import { forFirst, formatScore } from "../../engines/score.ts";

/** On a terminal, one line follows the game that is being played. Its score is for the first player. */
export function showStatus({ games }: Match, number: number, plies: readonly Ply[]): void {
  if (!process.stderr.isTTY) return;
  const { side, score } = plies.at(-1) ?? {};
  const opinion = side && score ? `, ${formatScore(forFirst(score, side))}` : "";
  clearStatus();
  process.stderr.write(`Game ${number} of ${games}: ply ${plies.length}${opinion}`);
}

export function clearStatus(): void {
  if (!process.stderr.isTTY) return;
  process.stderr.cursorTo(0);
  process.stderr.clearLine(1);
}

export function printRound({ games }: Match, { number, game, tally }: Round): void {
  const { names, ending } = game;
  const played = `${names.first} ${resultOf(ending)} ${names.second}. ${endingInWords(game)}`;
  console.error(`Game ${number} of ${games}: ${played} A has +${tally.wins} -${tally.losses} =${tally.draws}.`);
}

export const ADVICE_ON_TIME =
  "Some engines cannot keep to a short time. Give them more, or allow late moves with --grace.";

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

export function printResult(match: Match, tally: Tally, json: boolean): void {
  if (json) console.log(JSON.stringify({ ...tally, ...ratingOf(tally) }, null, 2));
  else printInWords(match, tally);
}

function printInWords({ players: [a, b] }: Match, tally: Tally): void {
  const { elo, margin, los } = ratingOf(tally);
  const { wins, losses, draws } = tally;
  const results = [counted(wins, "win", "wins"), counted(losses, "loss", "losses"), counted(draws, "draw", "draws")];
  const interval = margin === null ? ", with too few games for a margin" : ` ± ${margin.toFixed(1)} (95%)`;
  const unknown = wins + losses > 0 ? "unknown, since one engine won every game" : "unknown";
  console.log(`${a.name} against ${b.name}: ${results.join(", ")}`);
  console.log(`Elo difference: ${elo === null ? unknown : `${elo > 0 ? "+" : ""}${elo.toFixed(1)}${interval}`}`);
  console.log(`Likelihood of superiority: ${los.toFixed(2)}%`);
}
