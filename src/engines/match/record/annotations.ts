// A played game as a chapter. Each format's tools look for scores, times and the ending in a place of their own.
import { formatResult } from "../../../core/result.ts";
import type { Chapter, Header } from "../../../core/study.ts";
import { capitalised } from "../../../core/text.ts";
import { lineOf, type Step } from "../../../core/tree.ts";
import { padded } from "../../../formats/plumbing/date.ts";
import { nameOfSide } from "../../../games/pieces.ts";
import type { Ending } from "../ending.ts";
import type { PlayedGame } from "../game.ts";

/** What one format says of a game in a way of its own. */
export interface Annotations {
  /** They follow the players and the date, and replace any header of the same name. */
  readonly headers: readonly Header[];
  /** The comment and extras of each of the engines' moves. */
  readonly plies: readonly Step[];
  /** Extras for the last node. */
  readonly end?: Step["extras"];
}

export type Annotator = (game: PlayedGame, round: number) => Annotations;

export const resultOf = ({ winner }: Ending): string => formatResult({ outcome: winner ?? "draw" });

/** "White wins: checkmate." */
export function endingInWords({ ending: { winner, reason }, standing }: PlayedGame): string {
  const result = winner ? `${capitalised(nameOfSide(winner, standing.position.styles))} wins` : "Draw";
  return `${result}: ${reason.replace(/\.$/, "")}.`;
}

/** The local day, as "2024.05.31". */
export const dayOf = (date: Date): string =>
  [date.getFullYear(), padded(date.getMonth() + 1), padded(date.getDate())].join(".");

export const timeOfDay = (date: Date): string => date.toTimeString().slice(0, 8);

export function annotated(game: PlayedGame, round: number, annotator: Annotator): Chapter {
  const { names, opening, started, plies, ending } = game;
  const annotations = annotator(game, round);
  const headers = new Map<string, string>([
    ["Event", "Engine match"],
    ["Date", dayOf(started)],
    ["First", names.first],
    ["Second", names.second],
    ["Result", resultOf(ending)],
    ...opening.chapter.headers,
    ...annotations.headers,
  ]);
  const nodes: Step[] = [
    {},
    ...opening.steps,
    ...plies.map(({ move }, index) => ({ move, ...annotations.plies[index] })),
  ];
  const { comment, extras = [], ...last } = nodes.pop() ?? {};
  const end = [...extras, ...(annotations.end ?? [])];
  const words = endingInWords(game);
  nodes.push({ ...last, comment: comment ? `${comment}\n${words}` : words, ...(end.length > 0 && { extras: end }) });
  return { ...opening.chapter, headers: [...headers], root: lineOf(nodes.slice(1), nodes[0]) };
}
