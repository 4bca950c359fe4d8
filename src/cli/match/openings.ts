// Where a match's openings come from: a file, a set-up, or the game's start.
import { at, TabiyaError } from "../../core/error.ts";
import { emptyPosition } from "../../core/position.ts";
import type { Chapter } from "../../core/study.ts";
import { type Opening, openingOf } from "../../engines/match/opening.ts";
import { gamesIn } from "../../formats/named-game.ts";
import { baseFor } from "../../formats/read.ts";
import { isGo } from "../../games/stones.ts";
import { printNotes, readInput, textOfFile } from "../input.ts";
import type { MatchOptions } from "./options.ts";

/** The openings that the match will reach. */
export async function openingsOf(options: MatchOptions): Promise<Opening[]> {
  const { openings: path, games, openingPlies: plies, komi, size } = options;
  const all = path === undefined ? [await startOf(options)] : (await readInput(path, options)).study.chapters;
  const chapters = all.slice(0, games && Math.ceil(games / 2));
  if ((komi ?? size) !== undefined && !chapters.every(({ start, game }) => isGo(start, game)))
    throw new TabiyaError("--komi and --size are only for go");
  if (games && games > 2 * all.length && path !== undefined)
    printNotes([`The openings last for ${2 * all.length} games, and are then played again.`]);
  return chapters.map((chapter, index) =>
    at(path === undefined ? {} : { chapter: index + 1 }, () => openingOf(chapter, { plies, komi })),
  );
}

async function startOf({ game: name, rules: path, setup, size }: MatchOptions): Promise<Chapter> {
  const rules = path === undefined ? undefined : await textOfFile(path);
  const { game } = await gamesIn({ game: name, rules });
  const chapter = await baseFor({ setup, rules }, game, (note) => printNotes([note]));
  if (!chapter) throw new TabiyaError("the set-up holds no position");
  return size && isGo(chapter.start, chapter.game)
    ? { ...chapter, start: emptyPosition([size, size], chapter.start.styles) }
    : chapter;
}
