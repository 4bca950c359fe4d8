// Reads the commands that are sent to a chess engine: `position startpos moves e2e4 c7c5`, or the moves alone.

import { type Note, type Place, placed, quote } from "../../../core/error.ts";
import { orProblem } from "../../../core/reporting.ts";
import type { Chapter } from "../../../core/study.ts";
import { checkChapterCount, checkNodeCount } from "../../../core/study-limits.ts";
import { lineOf, type Step } from "../../../core/tree.ts";
import { gameOf } from "../../../games/lookup.ts";
import type { ReadContext, Reader } from "../../format.ts";
import { cuttingAt } from "../../plumbing/cuts.ts";
import { head } from "../../plumbing/detection.ts";
import { internMove } from "../../plumbing/intern.ts";
import { countGames } from "../../plumbing/limits.ts";
import { linesOf, wordsOf } from "../../plumbing/lines.ts";
import { parseFen } from "../fen/fen.ts";
import { readMove } from "../pgn/moves.ts";
import { chapterAtStart, type GameStart, gameStartAt, gameStartFrom, inferGameStart } from "../pgn/start.ts";
import { pointsIn } from "../pgn/stones.ts";
import { isStandard, PGN_GAMES, variantCalled } from "../variants.ts";

interface Command {
  /** `startpos` or a FEN. Undefined for moves alone. */
  readonly start?: string;
  readonly variant: string;
  readonly line: number;
  readonly moves: { text: string; line: number }[];
  /** How far through the text it ends, from 0 to 1. */
  readonly end: number;
}

const OTHER_COMMAND =
  /^(?:uci\w*|isready|readyok|setoption|option|id|go|stop|ponderhit|info|bestmove|debug|quit|d)(?:\s|$)/;
const GAME_OPTION = /^setoption\s+name\s+UCI_(?:Variant\s+value\s+(\S+)|Chess960\s+value\s+(true|false))$/i;
const COUNTING = { ranksFrom: 1 } as const;
/** How many fields of a FEN are kept. It is more than six, so that `parseFen` can refuse one that has too many. */
const MOST_FIELDS = 20;
const MOVES_BETWEEN_PAUSES = 2048;
const UCI_GAMES = PGN_GAMES.filter((game) => game.positionFormat === "fen");

/** Each `position` command is a chapter. */
export const read: Reader = async (text, context) => {
  if (isOfStones(text, context)) return (await import("../pgn/read.ts")).read(text, context);
  await countGames(
    text,
    commandsIn(text, () => {}),
    context.progress,
  );
  const chapters: Chapter[] = [];
  let [count, done] = [0, 0];
  for (const command of commandsIn(text, context.note)) {
    checkChapterCount(++count);
    const progress = (part: number): Promise<void> => context.progress(done + (command.end - done) * part);
    const where = count === 1 && command.end === 1 ? {} : { game: count };
    const chapter = await readCommand(command, where, { ...context, progress });
    if (chapter) chapters.push(chapter);
    done = command.end;
  }
  return { title: "", chapters };
};

/** Two stones with no space between them, as in `f5d6 c3d3`, look like a UCI move. */
function isOfStones(text: string, { base }: ReadContext): boolean {
  const words = head(text).trim().split(/\s+/);
  const game = base ? gameOf(base.start, base.game) : inferGameStart(words, COUNTING, () => {}, UCI_GAMES).game;
  return game?.stones !== undefined && pointsIn(words[0] ?? "").length > 0;
}

function* commandsIn(text: string, note: Note): Generator<Command> {
  let command: Command | undefined;
  let variant = "";
  let chess960 = "";
  let done = 0;
  for (const { text: row, line, end } of linesOf(text)) {
    const [, name, value] = GAME_OPTION.exec(row) ?? [];
    if (name) variant = name;
    else if (value) chess960 = value.toLowerCase() === "true" ? "Chess960" : "Chess";
    else if (OTHER_COMMAND.test(row)) note(`The command ${quote(row.split(/\s/, 1)[0] ?? "")} was skipped.`);
    else {
      const { start, moves } = partsOf(row);
      if (command && start !== undefined) yield { ...command, end: done };
      if (!command || start !== undefined) {
        // Programs send "UCI_Variant value chess" together with UCI_Chess960, so for plain chess that option decides.
        const named = variant === "" || isStandard(variant) ? chess960 || variant : variant;
        command = { start, variant: named, line, moves: [], end: 1 };
      }
      for (const word of wordsOf(moves)) checkNodeCount(command.moves.push({ text: word, line }));
    }
    done = end;
  }
  if (command) yield command;
}

/** A line's position, if it starts with one, and its moves. */
function partsOf(row: string): { start?: string; moves: string } {
  if (!/^(?:(?:position|startpos|fen)(?!\S)|[^\s/]*\/)/.test(row)) return { moves: row.replace(/^moves(?!\S)/, "") };
  const keyword = /\smoves(?!\S)/.exec(row)?.index ?? row.length;
  const start = row.slice(0, keyword).trim().split(/\s+/, MOST_FIELDS).join(" ");
  return { start: start.replace(/^(?:position ?)?(?:fen )?/, ""), moves: row.slice(keyword + " moves".length) };
}

function startOfGame({ start, variant, moves }: Command, context: ReadContext): GameStart {
  const { base, note } = context;
  const game = context.game ?? variantCalled(variant, context);
  const words = moves.map(({ text }) => text);
  if (start === undefined && base) return gameStartFrom(base, words, COUNTING, note);
  const chapter =
    start === undefined || start === "startpos"
      ? game && chapterAtStart(game)
      : parseFen(start, game, note, isStandard(variant));
  return chapter ? gameStartAt(chapter, words, COUNTING, note) : inferGameStart(words, COUNTING, note, UCI_GAMES);
}

async function readCommand(command: Command, where: Place, context: ReadContext): Promise<Chapter | undefined> {
  const { moves } = command;
  const gameStart = orProblem(context.problem, { ...where, line: command.line }, () => startOfGame(command, context));
  if (!gameStart) return undefined;
  const steps: Step[] = [];
  const root: Step = {};
  const cutShort = cuttingAt(context, () => steps.at(-1) ?? root);
  let { standing } = gameStart;
  for (const [index, { text, line }] of moves.entries()) {
    if (index % MOVES_BETWEEN_PAUSES === 0) await context.progress(index / moves.length);
    const place = { game: where.game, line, move: index + 1 };
    const played = orProblem(cutShort, place, () => {
      const move = readMove(standing, text, gameStart, (foul) => context.note(placed(foul, place)));
      standing = standing.after(move);
      return steps.push({ move: internMove(move) });
    });
    if (!played) break;
  }
  return command.start === undefined && steps.length === 0
    ? undefined
    : { ...gameStart.chapter, root: lineOf(steps, root) };
}
