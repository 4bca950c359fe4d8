// Turns an engine's words into moves, with the referee's check of each.
import { attempt, quote, TabiyaError } from "../core/error.ts";
import { type Move, sameMove } from "../core/move.ts";
import { isOver, type Standing } from "../rules/standing.ts";
import { type Analysis, type Answer, EngineFault, type Line } from "./engine.ts";
import type { Spelling } from "./history.ts";
import type { FinalReport, Report } from "./protocols/client.ts";
import { worthOf } from "./score.ts";

/** Where a report is read, and how many of its lines are wanted. */
export interface Reading {
  readonly standing: Standing;
  readonly spelling: Spelling;
  readonly lines: number;
}

const LONGEST_LINE = 60;

/** A line ends before a move that is not legal. Engines fill the ends of lines from their tables, and can be wrong. */
function movesIn(words: readonly string[], { standing: start, spelling }: Reading): Move[] {
  const moves: Move[] = [];
  let standing = start;
  for (const word of words.slice(0, LONGEST_LINE)) {
    const move = attempt(() => spelling.read(standing, word));
    if (move instanceof TabiyaError) break;
    moves.push(move);
    standing = standing.after(move);
  }
  return moves;
}

const opensWith = ({ moves: [first] }: Line, move: Move): boolean => first !== undefined && sameMove(first, move);

/** Go's lines keep their order, since its engines trust the move that they visited most. */
export const bestFirst = (lines: readonly Line[]): readonly Line[] =>
  lines.some(({ score }) => worthOf(score) === undefined)
    ? lines
    : lines.toSorted((a, b) => (worthOf(b.score) ?? 0) - (worthOf(a.score) ?? 0));

export function analysisIn({ lines: reported, depth, nodes }: Report, reading: Reading): Analysis {
  const lines: Line[] = [];
  for (const { score, words } of reported) {
    if (lines.length === reading.lines) break;
    const moves = movesIn(words, reading);
    const [first] = moves;
    // While the engine goes one ply deeper, a move can stand at its old rank and its new one.
    if (first && !lines.some((line) => opensWith(line, first))) lines.push(score ? { score, moves } : { moves });
  }
  return { lines: bestFirst(lines), depth, nodes };
}

export function answerIn(report: FinalReport, reading: Reading, engine: string): Answer {
  const { seconds } = report;
  const word = report.best.toLowerCase();
  if (word === "resign" || word === "win") return { ...analysisIn(report, reading), best: word, seconds };
  const best = attempt(() => reading.spelling.read(reading.standing, report.best));
  if (best instanceof TabiyaError) {
    if (!/^(\(none\)|none|0000|)$/.test(word))
      throw new EngineFault("illegal", `${engine} played ${quote(report.best)}, but ${best.reason}`);
    // The referee lets a drawn game go on, and an engine need not.
    if (isOver(reading.standing)) return { lines: [], seconds };
    throw new EngineFault("illegal", `${engine} gave no move, though the game is not over`);
  }
  const isChosen = ({ words }: Report["lines"][number]): boolean => words[0]?.toLowerCase() === word;
  const lines = [report.lines.find(isChosen) ?? { words: [report.best] }, ...report.lines];
  return { ...analysisIn({ ...report, lines }, reading), best, seconds };
}
