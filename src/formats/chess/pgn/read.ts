import { attempt, type Note, type Place, placed, quote, TabiyaError } from "../../../core/error.ts";
import { LIMITS } from "../../../core/limits.ts";
import { orProblem } from "../../../core/reporting.ts";
import { formatResult } from "../../../core/result.ts";
import { type Chapter, headerOf, type Study } from "../../../core/study.ts";
import { checkChapterCount } from "../../../core/study-limits.ts";
import { LANGUAGES, type Language } from "../../../games/piece-letters.ts";
import type { LazyStudy, ReadContext } from "../../format.ts";
import { countGames } from "../../plumbing/limits.ts";
import { resultOf } from "../../plumbing/result.ts";
import { QUOTED } from "../../plumbing/tidy.ts";
import { USUAL_GAME } from "../variants.ts";
import { isMoveWord } from "./glyphs.ts";
import {
  chooseLanguage,
  hasAll,
  isInDoubt,
  mayBeForeign,
  type Tally,
  type Trial,
  tallied,
  withLanguage,
} from "./language.ts";
import { Movetext } from "./movetext.ts";
import { withLessonAsPuzzle, withPuzzleFromRoot } from "./puzzle.ts";
import { looksLikeMove, opensWithMoves } from "./recognize.ts";
import type { Token } from "./scan.ts";
import { type GameText, gamesIn } from "./split.ts";
import { type GameStart, gameStartFrom, inferGameStart } from "./start.ts";
import { withStonesApart } from "./stones.ts";
import { LANGUAGE_TAG, readTags } from "./tags.ts";

const TOKENS_BETWEEN_PAUSES = 2048;

/** So many games tell about how many a text has. */
const SAMPLE_GAMES = 500;

/** The most games on which a language is tried. */
const MOST_TRIALS = 20;

/** Both kinds of comment, and the values of tags. A semicolon before a move number starts no comment. */
export const verbatim = new RegExp(`\\{[^}]*\\}?|;(?![^\\S\\n]*\\d+ ?\\.)[^\\n]*|${QUOTED.source}`);

/** Lichess puts this tag in every game of a study. */
const STUDY_NAME = "StudyName";

const silently: Note = () => {};

export async function read(text: string, context: ReadContext): Promise<Study> {
  await countGames(text, gamesIn(text, silently), context.progress, isGame);
  const chapters: Chapter[] = [];
  for await (const chapter of chaptersIn(text, context)) chapters.push(chapter);
  const title = await sharedStudyName(chapters);
  return { title, chapters: title ? chapters.map(withoutStudyName) : chapters };
}

/** The title depends on every game, so a text that may have one is read twice. */
export async function readLazily(text: string, context: ReadContext): Promise<LazyStudy> {
  await countGames(text, whileTooMany(gamesIn(text, silently)), context.progress, isGame);
  const quiet: ReadContext = { ...context, note: silently, problem: () => {}, progress: () => context.progress(0) };
  const title = text.includes(STUDY_NAME) ? await sharedStudyName(chaptersIn(text, quiet)) : "";
  async function* chapters(): AsyncGenerator<Chapter> {
    for await (const chapter of chaptersIn(text, context)) yield title ? withoutStudyName(chapter) : chapter;
  }
  return { title, chapters: chapters() };
}

/**
 * The first games, and then more only while their pace would take the whole text near the limit. Counting them all would
 * keep the first game waiting, and reading checks the limit anyway.
 */
function* whileTooMany(games: Iterable<GameText>): Generator<GameText> {
  let count = 0;
  for (const game of games) {
    yield game;
    if (++count >= SAMPLE_GAMES && count / game.end < 0.9 * LIMITS.chapters) return;
  }
}

async function* chaptersIn(text: string, context: ReadContext): AsyncGenerator<Chapter> {
  const language = mayBeForeign(text) ? await languageOfGames(gamesIn(text, silently), context) : undefined;
  let games = 0;
  let done = 0;
  for (const source of gamesIn(text, context.note)) {
    const isAlone = done === 0 && source.end === 1;
    if (!isAlone && isProse(source)) {
      context.note(`Text between the games was skipped: ${quote(source.tokens.map((token) => token.text).join(" "))}`);
    } else {
      checkChapterCount(++games);
      const progress = (part: number): Promise<void> => context.progress(done + (source.end - done) * part);
      const chapter = await readGame(source, isAlone ? {} : { game: games }, { ...context, progress }, language);
      if (chapter) yield chapter;
    }
    done = source.end;
  }
}

const isGame = (source: GameText): boolean => !isProse(source);

export const isProse = ({ tags, tokens }: GameText): boolean =>
  tags.length === 0 &&
  !tokens.some(({ kind, text }) => kind === "fault" || kind === "result" || (kind === "word" && looksLikeMove(text))) &&
  !opensWithMoves(
    tokens
      .slice(0, 3)
      .map(({ kind, text }) => (kind === "comment" ? "" : text))
      .join(" ")
      .trim(),
  );

function wordsIn(tokens: readonly Token[]): string[] {
  const words: string[] = [];
  for (const { kind, text } of tokens) if (kind === "word" && text[0] !== "$") words.push(text);
  return words;
}

function trialOf({ tokens }: GameText, gameStart: GameStart): Trial {
  let depth = 0;
  const mainLine = tokens.filter(({ kind }) => {
    depth += Number(kind === "(") - Number(kind === ")");
    return depth === 0;
  });
  return { standing: gameStart.standing, syntax: gameStart, moves: wordsIn(mainLine).filter(isMoveWord) };
}

const languageTagIn = ({ tags }: GameText): Language | undefined => {
  const code = tags.find(({ text }) => text === LANGUAGE_TAG)?.value;
  return code === undefined ? undefined : LANGUAGES.find((language) => language.code === code);
};

/** The language of the piece letters in all these games together. */
export async function languageOfGames(games: Iterable<GameText>, context: ReadContext): Promise<Language> {
  if (context.language) return context.language;
  const tally: Tally = new Map();
  const trials: Trial[] = [];
  for (const source of games) {
    await context.progress(0);
    if (isProse(source) || languageTagIn(source)) continue;
    const own = tallied(wordsIn(source.tokens));
    if (isInDoubt(own)) {
      const gameStart = attempt(() => startOfGame(source, context, silently));
      if (gameStart instanceof TabiyaError || gameStart.game?.style !== USUAL_GAME.style) continue;
      if (trials.length < MOST_TRIALS) trials.push(trialOf(source, gameStart));
    }
    for (const [letter, count] of own) tally.set(letter, (tally.get(letter) ?? 0) + count);
  }
  return chooseLanguage(tally, trials, context.note);
}

/** The text's language, unless this game has letters that it lacks and another language has them all. */
function languageOfGame(source: GameText, gameStart: GameStart, usual: Language, note: Note): Language {
  if (gameStart.game?.style !== USUAL_GAME.style) return usual;
  const tally = tallied(wordsIn(source.tokens));
  if (hasAll(usual, tally)) return usual;
  const remarks: string[] = [];
  const own = chooseLanguage(tally, [trialOf(source, gameStart)], (remark) => remarks.push(remark));
  if (own === usual || !hasAll(own, tally)) return usual;
  note(remarks[0] ?? "The piece letters were read as English.");
  return own;
}

/** Reads one game. `language` is that of the whole text, or undefined if the text is plainly English. */
export async function readGame(
  source: GameText,
  where: Place,
  context: ReadContext,
  language: Language | undefined,
): Promise<Chapter | undefined> {
  const { tags } = source;
  const place = { ...where, line: (tags[0] ?? source.tokens[0])?.line };
  const note: Note = (text) => context.note(placed(text, where));
  const start = orProblem(context.problem, place, () => startOfGame(source, context, note));
  if (!start) return undefined;
  const own = context.language ?? languageTagIn(source) ?? (language && languageOfGame(source, start, language, note));
  const gameStart = own ? withLanguage(start, own) : start;
  const tokens = gameStart.game?.stones ? withStonesApart(source.tokens) : source.tokens;

  // If the Result tag is "0-0" (both players forfeited), a final "0-0" is that result and not castling.
  const tagged = headerOf(gameStart.chapter, "Result");
  if (tagged === "0-0" && tokens.at(-1)?.text === tagged) tokens.pop();
  const movetext = new Movetext(gameStart, where, context);
  for (let index = 0; index < tokens.length; index += TOKENS_BETWEEN_PAUSES) {
    await context.progress(index / tokens.length);
    for (const token of tokens.slice(index, index + TOKENS_BETWEEN_PAUSES)) movetext.add(token);
  }
  const root = movetext.finish(tokens.at(-1));
  const { result, outcome } = movetext;
  if (tags.length === 0 && root.children.length === 0 && result === undefined) return undefined;
  const ending = (result ?? "*") === "*" && outcome ? formatResult({ outcome }) : result;
  return withResult(withLessonAsPuzzle(withPuzzleFromRoot({ ...gameStart.chapter, root }), tags), ending, note);
}

/** A game with tags says where it starts. Bare moves start from the user's position, if there is one. */
function startOfGame({ tags, tokens }: GameText, context: ReadContext, note: Note): GameStart {
  const { base } = context;
  const words = wordsIn(tokens);
  const opening = tokens.find(({ kind }) => kind === "number" || kind === "word");
  const firstNumber = opening?.kind === "number" ? opening.text : undefined;
  if (tags.length > 0) return readTags({ tags, words, firstNumber }, context, note);
  return base ? gameStartFrom(base, words, { ranksFrom: 0 }, note) : inferGameStart(words, { ranksFrom: 0 }, note);
}

function withResult(chapter: Chapter, ending: string | undefined, note: Note): Chapter {
  if (ending === undefined || ending === "*") return chapter;
  const result = /^\d+[-:]\d+$/.test(ending) ? ending.replace(":", "-") : "1/2-1/2";
  const tagged = headerOf(chapter, "Result");
  if (tagged === undefined) return { ...chapter, headers: [...chapter.headers, ["Result", result]] };
  const meant = resultOf(chapter);
  if (tagged !== result && (!meant || formatResult(meant) !== result)) {
    note(`The moves end in ${result}, but the Result tag is ${quote(tagged)}.`);
  }
  return chapter;
}

/** The study's title: the StudyName of its games if they all agree, and otherwise empty. */
async function sharedStudyName(chapters: LazyStudy["chapters"]): Promise<string> {
  let shared = "";
  for await (const chapter of chapters) {
    const name = headerOf(chapter, STUDY_NAME);
    if (!name || (shared && name !== shared)) return "";
    shared = name;
  }
  return shared;
}

const withoutStudyName = (chapter: Chapter): Chapter => ({
  ...chapter,
  headers: chapter.headers.filter(([name]) => name !== STUDY_NAME),
});
