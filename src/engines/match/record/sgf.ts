// A game's scores, times and ending as SGF's properties.
import { ownerOf } from "../../../core/piece.ts";
import { type Position, piecesOf } from "../../../core/position.ts";
import type { Header } from "../../../core/study.ts";
import type { Extra } from "../../../core/tree.ts";
import { withTerritory } from "../../../formats/stones/sgf/territory.ts";
import { COLORS, OWNER } from "../../../formats/stones/sgf/vocabulary.ts";
import { gameOf } from "../../../games/lookup.ts";
import { extrasOf } from "../../review/evaluations.ts";
import { forFirst } from "../../score.ts";
import { isPerMove, type TimeControl } from "../clock.ts";
import type { Ending } from "../ending.ts";
import type { Ply } from "../game.ts";
import type { Annotator } from "./annotations.ts";

const MANNERS: Partial<Record<Ending["by"], string>> = {
  resignation: "R",
  adjudication: "R",
  time: "T",
  foul: "F",
  crash: "F",
};

export const asSgf: Annotator = ({ plies, terms: { time }, ending, standing }, round) => {
  const { winner, by, count } = ending;
  return {
    headers: [
      ["Round", String(round)],
      ["Result", winner ? `${COLORS[winner]}+${MANNERS[by] ?? count?.lead ?? leadInDiscs(standing.position)}` : "0"],
      ["Time", String(time.main)],
      ...overtimeOf(time),
    ],
    plies: plies.map((ply) => ({ extras: propertiesOf(ply, time) })),
    end: count && withTerritory([], standing.position, count.agreement),
  };
};

/** An Othello game is won by a number of discs. Five in a row has no margin. */
function leadInDiscs(position: Position): number | "" {
  if (gameOf(position)?.stones?.kind !== "flip") return "";
  return Math.abs(piecesOf(position).reduce((lead, [, disc]) => lead + (ownerOf(disc) === "first" ? 1 : -1), 0));
}

/** OT is free text. These are the words of the go servers. */
function overtimeOf({ increment, byoyomi }: TimeControl): Header[] {
  if (increment > 0) return [["Overtime", `${increment} fischer`]];
  return byoyomi > 0 ? [["Overtime", `1x${byoyomi} byo-yomi`]] : [];
}

/** BL and WL are the time left, and V is Black's lead. SBKV is Black's chance of winning, which Sabaki draws as a graph. */
function propertiesOf({ side, score, left }: Ply, time: TimeControl): Extra[] {
  const clock: Extra[] = isPerMove(time) ? [] : [[OWNER, `${COLORS[side]}L`, [String(left)]]];
  const evaluation = score ? extrasOf(forFirst(score, side)) : [];
  return [...clock, ...evaluation.filter(([owner]) => owner === OWNER)];
}
