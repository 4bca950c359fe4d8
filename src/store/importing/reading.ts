// Reads what the user brings, against the study that is open.
import { TabiyaError } from "../../core/error.ts";
import { type Chapter, chapterOf } from "../../core/study.ts";
import type { Path } from "../../core/tree.ts";
import type { ReadOptions, ReadResult } from "../../formats/read.ts";
import { carriedBy } from "../../games/lookup.ts";
import { chapterAt, type Draft } from "../editor/draft.ts";
import { momentAt } from "../editor/moment.ts";
import { feenInLink, linkIn } from "../sharing/fragment.ts";
import { contentsOf, type Input, lengthOf } from "./input.ts";
import type { Part } from "./reading-protocol.ts";

export interface ReadingOptions extends Omit<ReadOptions, "setup" | "keepGoing"> {
  /** Where moves that come without a position start. By default wherever they fit, and the cursor is tried first. */
  readonly movesFrom?: "cursor" | "start";
  /** Another position for them to start from, in any notation. They then make a chapter of their own. */
  readonly start?: string | Chapter;
  /** While a long collection is being read, receives all its chapters so far. By throwing, it ends the reading. */
  readonly onPart?: (part: Part) => void;
}

export interface Reading extends ReadResult {
  /** The node of the open chapter that the moves play on from, if they came without a position. */
  readonly base?: Path;
}

/** Longer input is a collection of whole games, and is not worth reading again against another position. */
export const LONGEST_LIST_OF_MOVES = 1_000_000;

/** If the input is a link to a Tabiya, gives the position or the study in it. Any other input is returned as it is. */
async function unlinked(input: Input): Promise<Input> {
  const link = typeof input === "string" ? linkIn(input) : undefined;
  if (!link) return input;
  if (link.kind === "feen") return feenInLink(link.value.trim());
  return (await (await import("../sharing/links.ts")).unpackLink(link.value)).file;
}

/** Moves that are numbered from 1 are meant for the start, even if they happen to fit further on. */
function countsFromOne(input: Input): boolean {
  const opening =
    typeof input === "string"
      ? input.slice(0, 2000)
      : new TextDecoder().decode(contentsOf(input)[0]?.subarray(0, 2000));
  return /^\s*(\{[^}]*\}\s*)*1\s?\.(?!\s?\.)/.test(opening);
}

async function readFromStart(input: Input, start: string | Chapter, options: ReadOptions): Promise<Reading> {
  const [{ baseFor }, { gamesIn }, { readAnywhere }] = await Promise.all([
    import("../../formats/read.ts"),
    import("../../formats/named-game.ts"),
    import("./read-anywhere.ts"),
  ]);
  const notes: string[] = [];
  const { game } = await gamesIn(options);
  const setup = await baseFor({ setup: start, rules: options.rules }, game, (note) => notes.push(note));
  const result = await readAnywhere(input, { ...options, setup });
  return { ...result, notes: [...notes, ...result.notes] };
}

/** The definitions of the user's own games in the study, the open chapter's first, so that input can name them. */
async function rulesIn(draft: Draft): Promise<string | undefined> {
  const carried = [chapterAt(draft), ...draft.study.chapters].flatMap(({ start }) => carriedBy(start.styles) ?? []);
  if (carried.length === 0) return undefined;
  const { VARIANTS } = await import("../../games/variants/list.ts");
  const own = [...new Set(carried)].filter((game) => !VARIANTS.includes(game));
  const firsts = own.filter((game) => own.find(({ name }) => name === game.name) === game);
  return firsts.length > 0 ? JSON.stringify(firsts.map(({ definition }) => definition)) : undefined;
}

/** A FEN does not name its game. One that cannot be read by itself is tried as a position of the open variant. */
export async function readFor(draft: Draft, given: Input, options: ReadingOptions = {}): Promise<Reading> {
  const [input, rules] = await Promise.all([unlinked(given), rulesIn(draft)]);
  const open = carriedBy(chapterAt(draft).start.styles);
  return readAgainst(draft, input, { rules, ...options }).catch(async (error: unknown) => {
    if (!open || options.game || !(error instanceof TabiyaError) || options.signal?.aborted) throw error;
    const asVariant = { rules, ...options, game: open.name, onPart: undefined };
    const reading = await readAgainst(draft, input, asVariant).catch(() => undefined);
    if (reading?.format !== open.positionFormat || !reading) throw error;
    return reading;
  });
}

async function readAgainst(draft: Draft, input: Input, options: ReadingOptions): Promise<Reading> {
  const { readAnywhere } = await import("./read-anywhere.ts");
  const { movesFrom, start, onPart, ...rest } = options;
  if (start) return readFromStart(input, start, rest);
  const chapter = chapterAt(draft);
  const { path } = draft.cursor;
  const isLong = lengthOf(input) > LONGEST_LIST_OF_MOVES;

  const readFrom = async (base: Path | undefined): Promise<Reading> => {
    const setup = base && chapterOf(momentAt(chapter, base).position, { game: chapter.game });
    const { fromSetup, ...result } = await readAnywhere(input, { ...rest, setup, onPart: isLong ? onPart : undefined });
    const [first, second] = result.study.chapters;
    // Moves that run from the start to a result are a whole game, so they get their own chapter and not a variation.
    const whole = !movesFrom && base?.length === 0 && chapter.root.children.length > 0 && !!first?.headers.length;
    return fromSetup && !second && !whole ? { ...result, base } : withAnswers(result);
  };

  const chosen = movesFrom && [movesFrom === "cursor" ? path : []];
  const places = path.length === 0 ? [path] : countsFromOne(input) ? [[], path] : [path, []];
  const bases = chosen ?? (rest.game ? [undefined, path] : [...places, undefined]);
  if (isLong) return readFrom(bases[0]);
  const failures: (Reading | TabiyaError)[] = [];
  for (const base of bases) {
    try {
      const reading = await readFrom(base);
      if (reading.problems.length === 0) return reading;
      failures.push(reading);
    } catch (error) {
      if (!(error instanceof TabiyaError)) throw error;
      failures.push(error);
    }
  }
  // Of the starting points tried, the one from which most moves could be played is probably the one that was meant.
  const furthest = failures.reduce((best, failure) => (reachOf(failure) > reachOf(best) ? failure : best));
  if (furthest instanceof TabiyaError) throw furthest;
  return furthest;
}

/** An EPD names its puzzle's answer in a header, where a pupil's moves cannot be checked against it. */
async function withAnswers(result: ReadResult): Promise<ReadResult> {
  const { study } = result;
  if (!study.chapters.some(({ puzzle }) => puzzle)) return result;
  const { withBestMoves } = await import("../../puzzles/best-moves.ts");
  return { ...result, study: { ...study, chapters: study.chapters.map(withBestMoves) } };
}

const reachOf = (failure: Reading | TabiyaError): number =>
  (failure instanceof TabiyaError ? failure : failure.problems[0])?.place.move ?? 0;
