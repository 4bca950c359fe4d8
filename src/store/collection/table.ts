// The table of a study's chapters: which columns it has, what they show, and how they sort.
import { SIDES } from "../../core/side.ts";
import { type Chapter, headerOf } from "../../core/study.ts";
import { capitalised } from "../../core/text.ts";
import { parseDate } from "../../formats/plumbing/date.ts";
import { nameOfSide } from "../../games/pieces.ts";
import { titleOf } from "../editor/chapter-summary.ts";
import { NAME_HEADERS } from "../editor/game-info.ts";
import { moveCountOf } from "./length.ts";

export interface Column {
  readonly name: "No." | "Title" | "First" | "Second" | "Event" | "Date" | "Result" | "Moves";
  readonly label: string;
  readonly text: (chapter: Chapter, index: number) => string;
  /** What it sorts by, if not its text. Undefined for a chapter that has no such value. */
  readonly rank?: (chapter: Chapter, index: number) => number | undefined;
}

/** A header's name, but for the players what the game calls them: White, or Sente. */
export function labelOfHeader(name: string, { start }: Chapter): string {
  const side = SIDES.find((each) => NAME_HEADERS[each] === name);
  return side ? capitalised(nameOfSide(side, start.styles)) : name;
}

function dayOf(chapter: Chapter): number | undefined {
  const { year, month = 0, day = 0 } = parseDate(headerOf(chapter, "Date") ?? "") ?? {};
  return year && year * 10_000 + month * 100 + day;
}

/** With titles for a smaller share of the chapters than this, a column of them is not worth its room. */
const LEAST_TITLED = 0.1;

/** The columns that some chapter has something for. */
export function columnsOf(chapters: readonly Chapter[]): Column[] {
  const first = chapters[0] as Chapter;
  const isOneGame = chapters.every(({ start }) => start.styles.first === first.start.styles.first);
  const headers = (["First", "Second", "Event", "Date", "Result"] as const)
    .filter((name) => chapters.some((chapter) => headerOf(chapter, name)))
    .map(
      (name): Column => ({
        name,
        label: isOneGame ? labelOfHeader(name, first) : name,
        text: (chapter) => headerOf(chapter, name) ?? "",
        ...(name === "Date" && { rank: dayOf }),
      }),
    );
  const hasPlayers = (chapter: Chapter): boolean => SIDES.some((side) => headerOf(chapter, NAME_HEADERS[side]));
  const title: Column = {
    name: "Title",
    label: "Title",
    text: (chapter, index) => (hasPlayers(chapter) ? chapter.title : titleOf(chapter, index)),
  };
  const hasTitles = chapters.filter(title.text).length >= LEAST_TITLED * chapters.length;
  // Without that column, a chapter that has no players is named in the first player's.
  const orTitle = (column: Column, place: number): Column =>
    place > 0
      ? column
      : { ...column, text: (chapter, index) => (hasPlayers(chapter) ? column : title).text(chapter, index) };
  return [
    { name: "No.", label: "No.", text: (_, index) => String(index + 1), rank: (_, index) => index },
    ...(hasTitles ? [title, ...headers] : headers.map(orTitle)),
    { name: "Moves", label: "Moves", text: (chapter) => String(moveCountOf(chapter)), rank: moveCountOf },
  ];
}

const COLLATOR = new Intl.Collator(undefined, { numeric: true });

/** The chapters' indices in a column's order. Those with nothing in the column come last either way. */
export function orderBy(chapters: readonly Chapter[], { text, rank }: Column, descending: boolean): number[] {
  const keys = chapters.map((chapter, index) => (rank ? rank(chapter, index) : text(chapter, index) || undefined));
  return [...chapters.keys()].sort((first, second) => {
    const [a, b] = [keys[first], keys[second]];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return (descending ? -1 : 1) * (rank ? Number(a) - Number(b) : COLLATOR.compare(String(a), String(b)));
  });
}
