// Check by engine, and what the author is told of it.

import type { Move } from "../../core/move.ts";
import type { Chapter } from "../../core/study.ts";
import type { Path } from "../../core/tree.ts";
import type { Effort } from "../../engines/review/game.ts";
import { opinionOfPuzzle } from "../../engines/review/opinion.ts";
import { momentAt } from "../editor/moment.ts";
import { counted } from "../editor/wording.ts";
import { failure, type SolverSummary } from "../puzzles/summaries.ts";
import { useSettings } from "../settings.ts";
import { troubleOf, withEngine } from "./choice.ts";
import { writtenLine } from "./wording.ts";

export async function askOpinion(chapter: Chapter, effort: Effort): Promise<SolverSummary> {
  try {
    return await withEngine(chapter, async (engine) => {
      const { script, language } = useSettings.getState();
      const write = (path: Path, move: Move): string =>
        writtenLine(momentAt(chapter, path), [move], script, language).join("");
      const { findings, sawRivals } = await opinionOfPuzzle(engine, chapter, { ...effort, write });
      const faults = findings.filter(({ isFault }) => isFault).length;
      const verdict =
        faults > 0
          ? `The puzzle has ${counted(faults, "fault")}`
          : `Each right move is ${findings.length > 0 ? "best, but not always clearly" : sawRivals ? "clearly best" : "best"}`;
      const caveat = sawRivals ? "" : " It named no other moves, so one may do as well.";
      const text = `${verdict}. That is the opinion of ${engine.name}, not a proof.${caveat}`;
      return { isFine: faults === 0 && sawRivals, isOpinion: true, text, findings };
    });
  } catch (error) {
    effort.signal?.throwIfAborted();
    const { text, remedy } = troubleOf(error);
    return {
      ...failure(`No mate was found, and no engine gave an opinion. ${text}`),
      needsReload: remedy === "reload",
    };
  }
}
