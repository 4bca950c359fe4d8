import { quote } from "../../core/error.ts";
import type { Chapter, Study } from "../../core/study.ts";
import { inProse } from "../../core/text.ts";
import { walk } from "../../core/tree.ts";
import type { Game } from "../../games/game.ts";
import { carriedBy } from "../../games/lookup.ts";
import { VARIANTS } from "../../games/variants/list.ts";
import type { Feature, Format } from "../format.ts";

const MOST_NAMED = 8;

/** Notes on what the study has and the format has no room for. It calls `pause` after each chapter. */
export async function lossesOf({ chapters }: Study, format: Format, pause?: () => Promise<void>): Promise<string[]> {
  const written = format.carries?.includes("chapters") ? chapters : chapters.slice(0, 1);
  const tally = lossTally(format);
  const puzzles = format.onlyPuzzles ? written.filter(({ puzzle }) => puzzle) : [];
  for (const chapter of puzzles.length > 0 ? puzzles : written) {
    tally.add(chapter);
    await pause?.();
  }
  const notes = tally.notes();
  if (written.length < chapters.length) {
    notes.push(`${format.label} holds one chapter, so only the first of ${chapters.length} is written.`);
  }
  return notes;
}

/** Takes the chapters that are written, one at a time, and then says what the format has left out of them. */
export function lossTally(format: Format): { add: (chapter: Chapter) => void; notes: () => string[] } {
  const { label, shows, carries = [], extras: keptOwners = [], impliedPuzzle } = format;
  const features = new Set<Feature>();
  /** The names of the lost extras, by their owners. */
  const extras = new Map<string, Set<string>>();
  const games = new Set<Game>();

  function add(chapter: Chapter): void {
    const { start, root, headers, puzzle } = chapter;
    if (root.children.length > 0) features.add("moves");
    walk(root, undefined, (node) => {
      if (node.children.length > 1) features.add("variations");
      if (node.comment) features.add("comments");
      if (node.glyphs?.length) features.add("glyphs");
      if (node.marks?.length) features.add("marks");
      if (node.verdict || node.hint) features.add("puzzles");
      // Nobody looks for other programs' properties in a picture or on paper.
      if (!node.extras || shows || carries.includes("extras")) return;
      for (const [owner, name] of node.extras) {
        if (!keptOwners.includes(owner)) extras.set(owner, (extras.get(owner) ?? new Set<string>()).add(name));
      }
    });
    if (headers.length > 0) features.add("headers");
    const implied = puzzle && impliedPuzzle?.(chapter);
    if (puzzle?.solver !== implied?.solver || puzzle?.task !== implied?.task) features.add("puzzles");
    const game = carriedBy(start.styles);
    if (game) games.add(game);
  }

  function notes(): string[] {
    const lost = [...features].filter((feature) => !carries.includes(feature));
    return [
      ...(lost.length > 0 ? [`${label} leaves out the ${inProse(lost)}.`] : []),
      ...[...extras].map(([owner, names]) => `${label} leaves out these ${owner} properties: ${listed(names)}.`),
      ...lostGames([...games], format),
    ];
  }

  return { add, notes };
}

const listed = (names: ReadonlySet<string>): string =>
  [...names].slice(0, MOST_NAMED).map(quote).join(", ") + (names.size > MOST_NAMED ? " and more" : "");

function lostGames(games: readonly Game[], { name, label, shows, keepsGames }: Format): string[] {
  if (shows || keepsGames === "rules") return [];
  return games.flatMap((game) => {
    // The writer of a game's own one-line form says itself whether a position shows its game.
    if (name === game.positionFormat) return [];
    if (!keepsGames) return `${label} cannot say that its game is ${game.name}. The Tabiya format can.`;
    return VARIANTS.includes(game) ? [] : `${label} names ${game.name}, but leaves out its rules.`;
  });
}
