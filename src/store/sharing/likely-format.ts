// Which format the Export dialog opens on.
import type { Chapter } from "../../core/study.ts";
import type { Game } from "../../games/game.ts";
import { gameOf } from "../../games/lookup.ts";

const KEY = "tabiya.export";

/** The format in which a game's players record its moves. */
export function recordFormat({ stones, positionFormat }: Partial<Game> = {}): string {
  if (stones) return "sgf";
  return positionFormat === "sfen" ? "kif" : positionFormat ? "pgn" : "tabiya";
}

/** A worksheet for puzzles, the game's own record for a game, and its players' notation for a position. */
function usualFormat(chapters: readonly Chapter[]): string {
  const first = chapters[0] as Chapter;
  const game = gameOf(first.start, first.game);
  if (chapters.every(({ puzzle }) => puzzle)) return "worksheet";
  const isPosition = chapters.length === 1 && first.root.children.length === 0;
  return isPosition && !game?.stones ? (game?.positionFormat ?? "feen") : recordFormat(game);
}

/** For each usual format, the one that the user last took instead. */
function lastChoices(): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return {};
  }
}

/** The names of the formats to try, the likeliest first. Choosing GIF for chess games says nothing about tsume. */
export function likelyFormats(chapters: readonly Chapter[]): string[] {
  const usual = usualFormat(chapters);
  const last = lastChoices()[usual];
  return typeof last === "string" ? [last, usual] : [usual];
}

export function rememberFormat(chapters: readonly Chapter[], name: string): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...lastChoices(), [usualFormat(chapters)]: name }));
  } catch {
    // Without storage, the dialog opens on the usual format.
  }
}
