import { expect, test } from "vitest";
import { chapterOf } from "../../core/study.ts";
import { lineOf } from "../../core/tree.ts";
import { gameFrom } from "../../games/defined/build.ts";
import { startOf } from "../../games/lookup.ts";
import { gameCalled } from "../../games/variants/list.ts";
import { draftOf } from "./draft.ts";
import { bringIn } from "./edits/chapters.ts";
import { chooseGame } from "./edits/choose-game.ts";

const [shogi, gardner] = ["Shogi", "Gardner"].map((name) => gameCalled(name));
const mine = gameFrom({ ...gardner.definition, name: "Mine" });
const chapterIn = (game, details) => chapterOf(startOf(game), { game: game.name, ...details });
const gamesAfter = (edit, game) =>
  edit(draftOf({ title: "", chapters: [chapterIn(game)] })).study.chapters.map((chapter) => chapter.game);

test.each([
  ["a paste", bringIn([chapterIn(shogi)])],
  ["another game from the menu", chooseGame(shogi)],
])("%s takes the place of an unplayed variant, and not of an unplayed invention", (_, edit) => {
  expect(gamesAfter(edit, gardner)).toEqual(["Shogi"]);
  expect(gamesAfter(edit, mine)).toEqual(["Mine", "Shogi"]);
});

test("a chapter of the same invention does take its place", () => {
  expect(gamesAfter(bringIn([chapterIn(mine, { root: lineOf([], { comment: "New" }) })]), mine)).toEqual(["Mine"]);
});
