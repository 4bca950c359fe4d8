// Files of packed shogi positions: records of one size, one after another, each of which is a chapter.
import { at, attempt, TabiyaError } from "../../../core/error.ts";
import { formatCount } from "../../../core/limits.ts";
import { type Chapter, chapterOf, positionAfter } from "../../../core/study.ts";
import { checkChapterCount } from "../../../core/study-limits.ts";
import { gameOf } from "../../../games/lookup.ts";
import { shogi } from "../../../games/shogi.ts";
import type { BinaryReader, FormatModule, Writer } from "../../format.ts";
import { isStandardShogi } from "../entry-fields.ts";
import { PACKED_BYTES } from "./codes.ts";
import { LAYOUTS, type Layout, likelierThan } from "./layouts.ts";
import { pack, unpack } from "./pack.ts";

export function moduleOf(name: string): FormatModule {
  const layout = LAYOUTS.find((each) => each.name === name) as Layout;
  return { readBytes: readerOf(layout), ...(layout.size === PACKED_BYTES && { write: writerOf(layout) }) };
}

function readerOf(layout: Layout): BinaryReader {
  const { code, size } = layout;
  const label = layout.name.toUpperCase();
  return async (bytes, { note, problem, progress }) => {
    if (bytes.length === 0) throw new TabiyaError("the input is empty");
    const likelier = likelierThan(layout, bytes);
    const advice = likelier && `looks more like ${likelier.name.toUpperCase()} (--from ${likelier.name})`;
    if (likelier && likelier.size !== size) {
      throw new TabiyaError(
        `${label} has records of ${size} bytes, but these have ${likelier.size}: the input ${advice}`,
      );
    }
    if (advice) note(`The input was read as ${label}, but ${advice}.`);
    if (size > PACKED_BYTES) note("Only the positions are read, without their scores, moves and results.");

    const count = Math.ceil(bytes.length / size);
    checkChapterCount(count);
    const chapters: Chapter[] = [];
    for (let index = 0; index < count; index++) {
      const record = bytes.subarray(index * size, (index + 1) * size);
      const start =
        record.length < size
          ? new TabiyaError(`the file ends after ${record.length} of its ${size} bytes`)
          : attempt(() => unpack(record, code));
      if (start instanceof TabiyaError) {
        const reason = `the record at byte ${formatCount(index * size)} is not ${label}: ${start.reason}`;
        problem(
          new TabiyaError(advice ? `${reason}. The input ${advice}` : reason, count > 1 ? { chapter: index + 1 } : {}),
        );
      } else chapters.push(chapterOf(start, { game: shogi.name }));
      if (index % 256 === 0) await progress(index / count);
    }
    return { title: "", chapters, encoding: "binary" };
  };
}

function writerOf({ code }: Layout): Writer {
  return async ({ study: { chapters }, stepsIn, note, progress }) => {
    const bytes = new Uint8Array(chapters.length * PACKED_BYTES);
    for (const [index, chapter] of chapters.entries()) {
      const packed = at(chapters.length > 1 ? { chapter: index + 1 } : {}, () => {
        const position = positionAfter(chapter.start, stepsIn(chapter));
        // `write` has checked the chapter's own game, but a set-up along the line may have changed the game.
        if (isStandardShogi(gameOf(position, chapter.game))) return pack(position, code, note);
        throw new TabiyaError(`${code.label} cannot hold that position. FEEN can`);
      });
      bytes.set(packed, index * PACKED_BYTES);
      if ((chapter.counters?.moveNumber ?? 1) > 1) note(`${code.label} leaves out the move number.`);
      await progress(index / chapters.length);
    }
    return bytes;
  };
}
