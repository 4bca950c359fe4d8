// Moves in writing and in words.

import { pieceOn } from "../../core/board.ts";
import { formatCount } from "../../core/limits.ts";
import type { Mark } from "../../core/mark.ts";
import { arriving, isSquare, mainAction } from "../../core/move.ts";
import type { Position, Styles } from "../../core/position.ts";
import type { Square } from "../../core/shape.ts";
import { SIDES, type Side } from "../../core/side.ts";
import { capitalised } from "../../core/text.ts";
import { numbersPairs } from "../../games/lookup.ts";
import { nameOfPiece, nameOfSide } from "../../games/pieces.ts";
import { plainText } from "../../games/wording.ts";
import type { Outcome, Script } from "../../rules/standing.ts";
import type { Moment } from "./moment.ts";

export type SquareNames = (square: Square) => string;

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Each side with its name, to choose between. */
export const namedSides = (styles: Styles): (readonly [Side, string])[] =>
  SIDES.map((side) => [side, capitalised(nameOfSide(side, styles))]);

const texts: Record<Script, WeakMap<Moment, string>> = { native: new WeakMap(), western: new WeakMap() };

/** The step that led to a moment, as its game's players write it. */
export function textOfStep(moment: Moment, script: Script): string {
  const { before, move, fault } = moment;
  if (!before || !move) return before ? "Set-up" : "Start";
  const standing = fault === undefined ? before.standing : undefined;
  const text = texts[script].get(moment) ?? standing?.write(move, script) ?? plainText(before.position.shape, move);
  texts[script].set(moment, text);
  return text;
}

/** `12.`, or `12…` for the second move of a pair. Empty for a set-up. */
export function numberOfStep({ before, move }: Moment): string {
  if (!before || !move) return "";
  return `${before.number}${numbersPairs(before.position) && before.position.turn === "second" ? "…" : "."}`;
}

const fouls = new WeakMap<Moment, string | null>();

/** Why the referee objects to the move that led here, if it does. */
export function foulOf(moment: Moment): string | undefined {
  if (!fouls.has(moment)) {
    const verdict = moment.move && moment.fault === undefined ? moment.before?.standing?.judge(moment.move) : undefined;
    fouls.set(moment, verdict?.legal === false ? verdict.reason : null);
  }
  return fouls.get(moment) ?? undefined;
}

/** "Checkmate: White wins", or nothing while the game simply goes on. */
export function textOfOutcome({ state, winner, reason }: Outcome, { position }: Moment): string {
  if (state === "ongoing" || state === "check") return state === "check" ? "Check" : "";
  const result = winner ? `${capitalised(nameOfSide(winner, position.styles))} wins` : "draw";
  const cause = reason ?? (state === "won" || state === "drawn" ? "" : state);
  return capitalised(cause ? `${cause}: ${result}` : result);
}

/** For a screen reader: "3. white bishop from f1 to b5, takes black pawn". */
export function spokenStep(moment: Moment, nameOfSquare: SquareNames): string {
  const { before, move, fault } = moment;
  if (!before || !move) return before ? "Set-up" : "Start position";
  if (fault !== undefined) return `${before.number}. This move no longer applies: ${fault}`;
  const { styles, turn } = before.position;
  const main = mainAction(move);
  if (!main) return `${before.number}. ${nameOfSide(turn, styles)} passes`;
  const taken = move.filter((step) => step !== main && isSquare(step.from) && !isSquare(step.to));
  const along = move.find((step) => step !== main && isSquare(step.from) && isSquare(step.to) && step.from !== step.to);
  const [mover, arrival] = [nameOfPiece(main.piece, styles), nameOfPiece(arriving(main), styles)];
  return [
    `${before.number}. ${mover}`,
    isSquare(main.from) && ` from ${nameOfSquare(main.from)}`,
    isSquare(main.to) ? ` to ${nameOfSquare(main.to)}` : " leaves the board",
    taken[0] && `, takes ${taken.length > 1 ? `${taken.length} pieces` : nameOfPiece(taken[0].piece, styles)}`,
    arrival !== mover && `, becomes ${arrival}`,
    isSquare(along?.to) && `, and ${nameOfPiece(along.piece, styles)} to ${nameOfSquare(along.to)}`,
  ]
    .filter(Boolean)
    .join("");
}

/** "e4, white pawn" */
export function spokenSquare({ board, styles }: Position, square: Square, nameOfSquare: SquareNames): string {
  const piece = pieceOn(board, square);
  return `${nameOfSquare(square)}, ${piece === null ? "empty" : nameOfPiece(piece, styles)}`;
}

/** "green arrow from e2 to e4" */
export function spokenMark(mark: Mark, nameOfSquare: SquareNames): string {
  const square = nameOfSquare(mark.square);
  if (mark.kind === "arrow") return `${mark.color} arrow from ${square} to ${nameOfSquare(mark.to)}`;
  return `${mark.color} ${mark.kind === "label" ? `label ${mark.text}` : mark.kind} on ${square}`;
}

/** The language of a move's text, where that is not the page's. */
export const languageOf = (move: string): string | undefined => (/^[▲△]/.test(move) ? "ja" : undefined);
