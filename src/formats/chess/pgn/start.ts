// Works out where a list of moves starts when the file does not say: its game, and how it counts ranks.

import { attempt, type Note, quote, TabiyaError } from "../../../core/error.ts";
import { mainAction } from "../../../core/move.ts";
import { ownerOf } from "../../../core/piece.ts";
import { type Chapter, chapterOf } from "../../../core/study.ts";
import { conventionsOf } from "../../../games/conventions.ts";
import type { Game } from "../../../games/game.ts";
import { GAMES } from "../../../games/list.ts";
import { gameNamed, gameOf, startOf } from "../../../games/lookup.ts";
import { nameOfSide } from "../../../games/pieces.ts";
import { refereeFor } from "../../../games/referee.ts";
import { findGame } from "../../../games/variants/list.ts";
import type { Standing } from "../../../rules/standing.ts";
import { type FirstRank, firstRankIn, type RankCounting } from "../../xiangqi/iccs.ts";
import { PGN_GAMES, USUAL_GAME } from "../variants.ts";
import { isDescriptive, isRomance } from "./descriptive.ts";
import { isMoveWord, splitGlyphs } from "./glyphs.ts";
import { languagesFitting, tallied, withLanguage } from "./language.ts";
import { legalMoveCount, type MoveSyntax, readMove } from "./moves.ts";
import { gameWriting } from "./recognize.ts";
import { pointsIn } from "./stones.ts";

export interface GameStart extends MoveSyntax {
  readonly chapter: Chapter;
  readonly standing: Standing;
  /** True if nothing named the game or the position. */
  readonly isInferred?: boolean;
}

const MOVES_TRIED = 6;

/** A first move like this means chess, even if it is illegal: other games would accept such a slip by chance. */
const SHORT_ALGEBRAIC = /^[KQRBN]?[a-h]?x?[a-h][1-8]\W*$/;

export const chapterAtStart = (game: Game): Chapter => chapterOf(startOf(game), { game: game.name });

export function gameStartAt(chapter: Chapter, words: readonly string[], counting: RankCounting, note: Note): GameStart {
  const game = gameOf(chapter.start, chapter.game);
  const standing = refereeFor(chapter.start, chapter);
  if (!standing) throw new TabiyaError("a free board has no rules to read these moves by; PMN needs none");
  if (!conventionsOf(game).iccs) {
    const romance = words.slice(0, 2).some(isDescriptive) && words.some(isRomance);
    return { chapter, standing, game, ranksFrom: 1, romance };
  }

  const isFirstMoveLegal = (ranksFrom: FirstRank): boolean =>
    legalOpening({ chapter, standing, game, ranksFrom }, words) > 0;
  return { chapter, standing, game, ranksFrom: firstRankIn(words, counting, isFirstMoveLegal, note) };
}

/** The start for moves that come without a position. It is refused if the first move is one of the side not to move. */
export function gameStartFrom(base: Chapter, words: readonly string[], counting: RankCounting, note: Note): GameStart {
  const gameStart = gameStartAt(base, words, counting, note);
  const [first = ""] = splitGlyphs(words[0] ?? "");
  const fouls: string[] = [];
  const move = attempt(() => readMove(gameStart.standing, first, gameStart, (foul) => fouls.push(foul)));
  const piece = fouls.length > 0 && !(move instanceof TabiyaError) && mainAction(move)?.piece;
  if (!piece || ownerOf(piece) === base.start.turn) return gameStart;
  throw new TabiyaError(`${quote(first)} is not legal: it is ${nameOfSide(base.start.turn, base.start.styles)}'s turn`);
}

/** Chess's start, cached because a collection has thousands of games from it. */
let usualStart: GameStart | undefined;

/**
 * The start of the game in which the most of the first moves are legal. That is chess, unless they plainly do not fit
 * it.
 */
export function inferGameStart(
  words: readonly string[],
  counting: RankCounting,
  note: Note,
  games = PGN_GAMES,
): GameStart {
  const startIn = (game: Game, heard: Note = () => {}): GameStart => ({
    ...gameStartAt(chapterAtStart(game), words, counting, heard),
    isInferred: true,
  });
  const announced = (game: Game): GameStart => {
    const kin = GAMES.find((other) => game.stones && other !== game && other.style === game.style);
    note(`No game is named, and the moves are those of ${game.name}.${kin ? ` For ${kin.name}, use --game.` : ""}`);
    return startIn(game, note);
  };
  const name = gameWriting(words[0] ?? "");
  const byNotation = name && findGame(name);
  if (byNotation) return announced(byNotation);

  usualStart ??= { ...startIn(USUAL_GAME), romance: false };
  const usual = words[0] !== undefined && isDescriptive(words[0]) ? startIn(USUAL_GAME) : usualStart;
  const stones = stoneGameOf(words);
  const hasDrops = words.some((word) => (word[0] === "@" || word[1] === "@") && word !== "@@@@");
  if (!stones && !hasDrops && isUsual(usual, words)) return usual;

  // No other game has a move that looks like three points.
  const isRun = stones && pointsIn(words[0] ?? "").length > 2;
  const fitting = isRun ? [] : games.filter((game) => !hasDrops || game.drops);
  const counts = fitting.map((game) => legalOpening(startIn(game), words));
  const most = Math.max(...counts);
  const game = stones && most < openingOf(words).length ? stones : fitting[counts.indexOf(most)];
  return !game || game === USUAL_GAME ? usual : announced(game);
}

/** Whether the moves open as chess, and have no letter that only shogi's or makruk's pieces would explain. */
function isUsual(usual: GameStart, words: readonly string[]): boolean {
  const opening = openingOf(words);
  if (opening.some((word) => /^[SGLM+]/.test(word))) return legalOpening(usual, words) === opening.length;
  return words[0] === undefined || SHORT_ALGEBRAIC.test(words[0]) || legalOpening(usual, words) > 1;
}

/** The stone game that the words open: Othello if they are legal in it, and gomoku if they start at its centre. */
function stoneGameOf(words: readonly string[]): Game | undefined {
  const name = /^h8/i.test(words[0] ?? "") ? "Gomoku" : /^(?:f5|e6|d3|c4)/i.test(words[0] ?? "") && "Othello";
  if (!name) return undefined;
  const runs = openingOf(words.filter((word) => !/^\d/.test(word))).map(pointsIn);
  const points = runs.flat().slice(0, MOVES_TRIED);
  if (points.length < 2 || runs.some((run) => run.length === 0)) return undefined;
  const game = gameNamed(name);
  const legal = legalOpening(
    gameStartAt(chapterAtStart(game), [], { ranksFrom: 1 }, () => {}),
    points,
  );
  // After three legal moves, an illegal one is a slip in this game and no sign of another.
  return legal >= Math.min(points.length, 3) ? game : undefined;
}

const openingOf = (words: readonly string[]): string[] => words.slice(0, MOVES_TRIED).filter(isMoveWord);

/** How many of the first few moves are legal, in the language that suits them best. */
export function legalOpening(gameStart: GameStart, words: readonly string[]): number {
  const opening = openingOf(words);
  const syntaxes = new Set(languagesFitting(tallied(opening)).map((language) => withLanguage(gameStart, language)));
  return Math.max(...[...syntaxes].map((syntax) => legalMoveCount(gameStart.standing, opening, syntax)));
}
