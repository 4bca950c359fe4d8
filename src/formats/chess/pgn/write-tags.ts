import { type Note, quote } from "../../../core/error.ts";
import { formatResult } from "../../../core/result.ts";
import { type Chapter, type Header, headerOf } from "../../../core/study.ts";
import { conventionsOf } from "../../../games/conventions.ts";
import type { Game } from "../../../games/game.ts";
import { type DateSpelling, type GameDate, padded, respellDate } from "../../plumbing/date.ts";
import { type ResultSpelling, respellResult, resultOf } from "../../plumbing/result.ts";
import { ICCS_TAG } from "../../xiangqi/pgn.ts";
import { castlesFromAnyFile } from "../fen/rights.ts";
import { USUAL_GAME } from "../variants.ts";
import { isReserved, playerTagsOf, ROSTER } from "./tags.ts";
import { LONGEST_LINE } from "./wrap.ts";
import type { WrittenStart } from "./write-start.ts";

const NAME = /^[A-Za-z\d]\w{0,99}$/;

/** A string as PGN and EPD have it: in quotes, and with no line break, tab or other control character. */
export function quoted(text: string, note: Note): string {
  const line = text.replace(/\p{Cc}+/gu, " ");
  if (line !== text) note("A line break or a tab cannot stand between quotes, so it became a space.");
  return `"${line.replace(/["\\]/g, "\\$&")}"`;
}

const dayOf = ({ year, month, day }: GameDate): string =>
  [year ? padded(year, 4) : "????", month ? padded(month) : "??", day ? padded(day) : "??"].join(".");

/** PGN's date. Any digit may be a question mark, as in `19??.??.??`. A day that every month has needs no checking. */
const DAY: DateSpelling = {
  own: /^(?:(?=.*\?)[\d?]{4}\.[\d?]{2}\.[\d?]{2}|[12]\d{3}\.(?:0[1-9]|1[0-2])\.(?:0[1-9]|1\d|2[0-8]))$/,
  format: dayOf,
};

/** A date with its time of day after a space. The caller moves the time into a Time tag. */
const DAY_AND_TIME: DateSpelling = { ...DAY, format: (date) => `${dayOf(date)} ${date.time ?? ""}`.trim() };

/** The chapter with its dates and its result as PGN spells them. */
export function withStandardHeaders(chapter: Chapter, note: Note): Chapter {
  const lacks = (name: string): boolean => headerOf(chapter, name) === undefined;
  const isOnTime = resultOf(chapter)?.how === "time" && lacks("Termination");
  const asScore: ResultSpelling = (result) => ({
    text: formatResult(result),
    isWhole: result.outcome !== "void" && (!result.how || isOnTime),
  });
  const headers = chapter.headers.flatMap(([name, value]): Header[] => {
    if (name === "Result") return [[name, respellResult(chapter, asScore, "PGN", note)]];
    if (!/^(?:Event|UTC)?Date$/.test(name)) return [[name, value]];
    const spelling = name === "Date" && lacks("Time") ? DAY_AND_TIME : DAY;
    const [day, time] = respellDate(value, spelling, "PGN", note).split(" ");
    return [[name, day || dayOf({})], ...(time ? [["Time", time] as const] : [])];
  });
  return { ...chapter, headers: isOnTime ? [...headers, ["Termination", "time forfeit"]] : headers };
}

export function writeTags(chapter: Chapter, game: Game, start: WrittenStart, studyTitle: string, note: Note): string {
  const { gameTag, iccs } = conventionsOf(game);
  const [first, second] = playerTagsOf(game);
  const roster = [...ROSTER].map(([name, unknown]): Header => {
    const tag = name === "First" ? first : name === "Second" ? second : name;
    return [tag, headerOf(chapter, name) || unknown];
  });
  const unmet = new Set(ROSTER.keys());
  const others = chapter.headers.filter((header) => {
    if (unmet.delete(header[0])) return false;
    const fits = NAME.test(header[0]) && !isReserved(header);
    if (!fits) note(`PGN leaves out the header ${quote(header[0])}, as no tag of its own can have that name.`);
    return fits;
  });
  if (chapter.crop) note("PGN leaves out the crop.");

  const tags: (Header | false | undefined)[] = [
    gameTag !== undefined && ["Game", gameTag],
    ...roster,
    ...others,
    studyTitle !== "" && headerOf(chapter, "StudyName") === undefined && ["StudyName", studyTitle],
    chapter.title !== "" && ["ChapterName", chapter.title],
    chapter.orientation === "second" && ["Orientation", "black"],
    game !== USUAL_GAME && ["Variant", game.name],
    iccs && ICCS_TAG,
    ...(needsFen(game, start)
      ? ([
          ["SetUp", "1"],
          ["FEN", start.fen],
        ] as const)
      : []),
  ];
  const lines = new Map<string, string>();
  for (const tag of tags) {
    if (!tag) continue;
    if (lines.has(tag[0])) note(`PGN holds one tag named ${quote(tag[0])}, so only the first is written.`);
    else lines.set(tag[0], `${lineOfTag(tag, note)}\n`);
  }
  return [...lines.values()].join("");
}

function lineOfTag([name, value]: Header, note: Note): string {
  const line = `[${name} ${quoted(value, note)}]`;
  if (line.length <= LONGEST_LINE) return line;
  note(`A line of PGN holds ${LONGEST_LINE} characters, so the tag ${quote(name)} was cut short.`);
  // The cut must not split a backslash escape or a surrogate pair.
  const kept = line.slice(0, LONGEST_LINE - '..."]'.length).replace(/(\\\\)|[\\\ud800-\udbff]$/g, "$1");
  return `${kept}..."]`;
}

/** Whether the FEN tag is needed. Chess960 always needs it, since it has no usual start. */
const needsFen = (game: Game, { isUsual }: WrittenStart): boolean => !isUsual || castlesFromAnyFile(game);
