import { expect, it } from "vitest";
import { formatFeen } from "../../../core/feen-write.ts";
import { finalPosition } from "../../../core/study.ts";
import { read } from "../../read.ts";

const JANGGI = "r1ea1aehr/4g^4/1ch4c1/p1p1p1p1p/9/9/P1P1P1P1P/1CH4C1/4G^4/R1EA1AEHR / X/x";

it.each([
  ["1. 02馬83 12馬33", "Janggi", JANGGI],
  ["02마83 12마33", "Janggi", JANGGI],
  ["1. 02馬83 2. 12馬33", "Janggi", JANGGI],
  ["1. Nb-d Ng-e", "LineChess", "K^1RNnr1k^ / L/l"],
  ["Rcxf", "LineChess", "K^N3Rnk^ / l/L"],
])("%s is known by its notation as %s", async (text, game, feen) => {
  const { study, notes } = await read(text);
  const [chapter] = study.chapters;
  expect([chapter.game, formatFeen(finalPosition(chapter))]).toEqual([game, feen]);
  expect(notes).toContain(`No game is named, and the moves are those of ${game}.`);
});

it.each([
  ["1. 02馬84", {}, /move 1.*02馬84/],
  ["1. Nb-c", {}, /move 1.*Nb-c/],
  ["1. 02馬83", { game: "xiangqi" }, /move 1.*02馬83/],
  ["1. e4 Ng-f", {}, /Ng-f/],
  ["0283 1233", {}, /not recognised/],
  ["1. Nd Ne", {}, /not recognised/],
  ["Re-entry is at noon", {}, /not recognised/],
])("%s is refused", async (text, options, error) => {
  await expect(read(text, options)).rejects.toThrow(error);
});
