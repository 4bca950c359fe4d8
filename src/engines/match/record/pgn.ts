// A game's scores and times as PGN's commands [%eval], [%emt] and [%clk], and its ending as the Termination tag.
import type { Header } from "../../../core/study.ts";
import type { Extra } from "../../../core/tree.ts";
import { OWNER } from "../../../formats/chess/pgn/puzzle.ts";
import { padded } from "../../../formats/plumbing/date.ts";
import { isPerMove, type TimeControl, toMillisecond } from "../clock.ts";
import type { Ending } from "../ending.ts";
import type { Ply } from "../game.ts";
import { type Annotator, timeOfDay } from "./annotations.ts";

/** Any other ending is "normal". */
const TERMINATIONS: Partial<Record<Ending["by"], string>> = {
  adjudication: "adjudication",
  length: "adjudication",
  time: "time forfeit",
  foul: "rules infraction",
  crash: "abandoned",
};

export const asPgn: Annotator = ({ plies, terms: { time }, ending, started }, round) => ({
  headers: [
    ["Round", String(round)],
    ["Time", timeOfDay(started)],
    ...timeTags(time),
    ["Termination", TERMINATIONS[ending.by] ?? "normal"],
  ],
  plies: plies.map((ply) => {
    const commands = { eval: evalOf(ply), emt: onClock(ply.seconds), clk: !isPerMove(time) && onClock(ply.left) };
    return {
      extras: Object.entries(commands).flatMap(([name, text]): Extra[] => (text ? [[OWNER, name, [text]]] : [])),
    };
  }),
});

/** The standard has no time for each move, so that is spelled as Cute Chess does. Byoyomi gets a tag of its own. */
function timeTags(time: TimeControl): Header[] {
  const { main, increment, byoyomi } = time;
  if (isPerMove(time)) return [["TimeControl", `${byoyomi}/move`]];
  const control: Header = ["TimeControl", increment > 0 ? `${main}+${increment}` : `${main}`];
  return byoyomi > 0 ? [control, ["Byoyomi", `${byoyomi}`]] : [control];
}

/** [%eval] is for the first player, and for the position after the move. The depth follows a comma. */
function evalOf({ side, score, depth }: Ply): string | undefined {
  const sign = side === "first" ? 1 : -1;
  const reach = depth === undefined ? "" : `,${depth}`;
  if (score && "cp" in score) return `${((sign * score.cp) / 100).toFixed(2)}${reach}`;
  if (!score || !("mate" in score)) return undefined;
  const movesLeft = score.mate > 0 ? score.mate - 1 : score.mate;
  return movesLeft === 0 ? undefined : `#${sign * movesLeft}${reach}`;
}

/** "0:01:05.25". */
function onClock(seconds: number): string {
  const [hours, minutes, rest] = [
    Math.floor(seconds / 3600),
    Math.floor(seconds / 60) % 60,
    toMillisecond(seconds % 60),
  ];
  return `${hours}:${padded(minutes)}:${rest < 10 ? "0" : ""}${rest}`;
}
