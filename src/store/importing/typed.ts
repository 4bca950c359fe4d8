import { bare } from "../../core/piece.ts";
import { type Position, pieceAt, piecesOf, sameStyles } from "../../core/position.ts";
import type { Supervision } from "../../core/reporting.ts";
import { sameShape } from "../../core/shape.ts";
import { carriedBy, gameOf } from "../../games/lookup.ts";
import { chapterAt, type Edit } from "../editor/draft.ts";
import { edit, getDraft, getMoment } from "../editor/editor.ts";
import { changeChapter } from "../editor/edits/chapters.ts";
import { setUp } from "../editor/edits/setup.ts";
import { hasWork, isUntouched } from "../editor/work.ts";
import { notify } from "../messages.ts";
import { hasCodes } from "../results/code-text.ts";
import { acceptIfWhole, describeReading } from "./accept.ts";
import { importCodes } from "./importing.ts";
import { type Reading, readFor } from "./reading.ts";
import { supervised } from "./supervised.ts";

/** A typed position that displaces more pieces than this is another position, and no correction of the old one. */
const MOST_CORRECTED = 2;

function isCorrection(old: Position, typed: Position): boolean {
  const displaced = piecesOf(old).filter(([square, piece]) => bare(pieceAt(typed, square) ?? "") !== bare(piece));
  return displaced.length <= MOST_CORRECTED;
}

/** The live position does not name a variant, so a position that is typed there is first taken as one of the same game. */
async function readTyped(text: string, supervision: Supervision): Promise<Reading> {
  const game = carriedBy(getMoment().position.styles)?.name;
  const same = game && (await readFor(getDraft(), text, { ...supervision, game }).catch(() => undefined));
  return same && ["fen", "feen"].includes(same.format) ? same : readFor(getDraft(), text, supervision);
}

/** A correction typed into the live position is a set-up edit. Another position, or anything more, is as if pasted. */
export const loadTyped = (text: string): Promise<boolean> =>
  supervised(async (supervision) => {
    if (hasCodes(text)) return importCodes(text);
    const reading = await readTyped(text, supervision);
    const [typed, ...others] = reading.study.chapters;
    const { position } = getMoment();
    const alike =
      typed && sameShape(typed.start.shape, position.shape) && sameStyles(typed.start.styles, position.styles);
    if (!alike || others.length > 0 || hasWork(typed) || reading.problems.length > 0)
      return acceptIfWhole(reading, "here");
    const replaces = !isCorrection(position, typed.start) && !isUntouched(chapterAt(getDraft()), typed);
    if (replaces) return acceptIfWhole(reading, "here");
    // A notation that cannot name its game leaves the chapter's own alone.
    const named = typed.game !== (gameOf(typed.start)?.name ?? null);
    const change: Edit = (draft) => {
      const atStart = draft.cursor.path.length === 0;
      const { game, counters } = chapterAt(draft);
      const details = {
        game: named ? typed.game : game,
        counters: reading.format === "feen" ? counters : typed.counters,
      };
      return setUp(() => typed.start)(atStart ? changeChapter(details)(draft) : draft);
    };
    const done = edit(change);
    if (done && reading.notes.length > 0) notify(`Read ${describeReading(reading)}.`, reading.notes);
    return done;
  });
