// The score of a game of go, by area or by territory.

import { quote, TabiyaError } from "../../../core/error.ts";
import { type Position, piecesOf } from "../../../core/position.ts";
import type { Square } from "../../../core/shape.ts";
import { type BySide, bySide, opponent } from "../../../core/side.ts";
import { type Chapter, headerOf } from "../../../core/study.ts";
import { sideOn } from "../grid.ts";
import { type Agreement, eyesInSeki, territoryOf } from "./territory.ts";

export type Method = "area" | "territory";

export interface Conditions {
  readonly method: Method;
  /** White's, for moving second and for Black's handicap stones. */
  readonly komi: number;
  readonly compensation: number;
  /** The stones that each side took during the game. */
  readonly prisoners: BySide<number>;
}

export interface Tally {
  readonly territory: number;
  /** By area, the side's living stones. By territory, its prisoners and the other side's dead stones. */
  readonly stones: number;
  readonly total: number;
}

export function countOf(position: Position, agreement: Agreement, conditions: Conditions): BySide<Tally> {
  const { method, komi, compensation, prisoners } = conditions;
  const territories = territoryOf(position, agreement);
  const dead = bySide((side) => agreement.dead.filter((square) => sideOn(position, square) === side).length);
  return bySide((side) => {
    const onBoard = piecesOf(position).filter(([square]) => sideOn(position, square) === side).length;
    const stones = method === "area" ? onBoard - dead[side] : prisoners[side] + dead[opponent(side)];
    const territory = territories[side].length;
    return { territory, stones, total: territory + stones + (side === "second" ? komi + compensation : 0) };
  });
}

/** As SGF writes it: "B+3.5", "W+12", or "0" for a draw. */
export function resultOf({ first, second }: BySide<Tally>): string {
  const lead = Number((first.total - second.total).toFixed(2));
  return lead === 0 ? "0" : `${lead > 0 ? "B" : "W"}+${Math.abs(lead)}`;
}

/** How the rules of this name count. Unknown rules, or none, count territory. */
export const methodOf = (rules: string): Method =>
  /chinese|\bcn\b|中国|中國|aga|bga|french|\bnz\b|new zealand|\bing\b|goe|tromp|area/i.test(rules)
    ? "area"
    : "territory";

/** What White gets for Black's handicap stones, which are points of Black's when the area is counted. */
function compensationFor(handicap: number, method: Method, rules: string): number {
  if (method === "territory" || handicap < 2 || /\bnz\b|new zealand|tromp/i.test(rules)) return 0;
  return /aga|bga|french/i.test(rules) ? handicap - 1 : handicap;
}

/** Only the count by territory leaves out the eyes of a seki. */
export const agreementOn = (position: Position, dead: readonly Square[], method: Method): Agreement => ({
  dead,
  neutral: method === "territory" ? eyesInSeki(position, dead) : [],
});

export const rulesOf = (chapter: Chapter): string => headerOf(chapter, "Rules") ?? "";

function numberIn(chapter: Chapter, header: "Komi" | "Handicap"): number {
  const text = headerOf(chapter, header) ?? "";
  const number = Number(text.normalize("NFKC").replace(",", "."));
  if (Number.isFinite(number)) return number;
  throw new TabiyaError(`the ${header.toLowerCase()} ${quote(text)} is not a number`);
}

/** The komi and the compensation that a chapter's headers give. */
export function conditionsOf(
  chapter: Chapter,
  method: Method,
  prisoners: BySide<number> = { first: 0, second: 0 },
): Conditions {
  const handicap = method === "area" ? numberIn(chapter, "Handicap") : 0;
  const compensation = compensationFor(handicap, method, rulesOf(chapter));
  return { method, komi: numberIn(chapter, "Komi"), compensation, prisoners };
}
