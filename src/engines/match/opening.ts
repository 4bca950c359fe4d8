// The positions from which a match's games start.
import { TabiyaError } from "../../core/error.ts";
import { type Chapter, chapterOf, type Header, headerOf } from "../../core/study.ts";
import { mainLine, type Step } from "../../core/tree.ts";
import { standingAfter } from "../../games/referee.ts";
import { isGo } from "../../games/stones.ts";
import type { Standing } from "../../rules/standing.ts";
import { conditionsOf } from "../../rules/stones/counting/count.ts";
import { impossibilityOf } from "../positions.ts";
import { endingByRules } from "./ending.ts";

export interface Opening {
  /** The start, and the headers that hold for any game from it. It has no moves. */
  readonly chapter: Chapter;
  /** The moves that are played for the engines. */
  readonly steps: readonly Step[];
  /** The standing after those moves. */
  readonly standing: Standing;
}

export interface OpeningOptions {
  /** The most moves to take from the main line. */
  readonly plies?: number;
  /** In go, in place of the chapter's own. */
  readonly komi?: number;
}

const KEPT_HEADERS = ["ECO", "Opening", "Variation", "Rules", "Komi", "Handicap"];

/** A chapter's main line as an opening. It refuses one from which no game can be played. */
export function openingOf(source: Chapter, { plies, komi }: OpeningOptions = {}): Opening {
  let played = 0;
  const line = mainLine(source.root).filter(({ move }) => (move ? ++played : played) <= (plies ?? played));
  // Engines and most formats have no word for a set-up in mid-game, so the game starts at the last one.
  const skipped = line.slice(0, line.findLastIndex(({ setup }) => setup) + 1);
  const steps = line.slice(skipped.length).flatMap(({ move }) => (move ? { move } : []));
  const { game, counters, superko } = source;
  const headers = headersOf(source, komi);
  const chapter = chapterOf(skipped.at(-1)?.setup ?? source.start, { game, counters, superko, headers });

  const standing = standingAfter(chapter, steps, (before, move, ply) => {
    const verdict = before.judge(move);
    if (!verdict.legal) throw new TabiyaError(`the opening has an illegal move: ${verdict.reason}`, { move: ply });
  });
  if (!standing) throw new TabiyaError("a match needs a game that has a referee");
  const impossibility = impossibilityOf(standing);
  if (impossibility) throw new TabiyaError(impossibility);
  // A komi that is no number is refused now, and not at the count.
  if (isGo(chapter.start, game)) conditionsOf(chapter, "area");
  const ending = endingByRules(chapter, steps, standing);
  if (ending) {
    const advice = steps.length > 0 ? ". To use only its first moves, add --opening-plies" : "";
    throw new TabiyaError(`the game is over before the engines can move (${ending.reason})${advice}`);
  }
  return { chapter, steps, standing };
}

function headersOf(source: Chapter, komi: number | undefined): Header[] {
  // By area, an engine loses nothing for capturing dead stones before it passes.
  const usual = { Rules: "Chinese", Komi: Number(headerOf(source, "Handicap")) > 1 ? "0.5" : "7.5" };
  const headers = new Map(isGo(source.start, source.game) ? Object.entries(usual) : []);
  if (source.title) headers.set("Opening", source.title);
  for (const [name, value] of source.headers) if (KEPT_HEADERS.includes(name) && value) headers.set(name, value);
  if (komi !== undefined) headers.set("Komi", String(komi));
  return [...headers];
}
