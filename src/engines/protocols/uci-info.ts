// Gathers the `info` lines of one UCI or USI search.
import { isBetter, type Score } from "../score.ts";
import { numberAfter, type Report } from "./client.ts";

type Line = Report["lines"][number];

interface SearchedLine extends Line {
  readonly depth?: number;
}

/** The fields that may follow `pv`, whose moves otherwise run to the end of the line. */
const FIELDS =
  /^(depth|seldepth|time|nodes|multipv|score|currmove|currmovenumber|hashfull|nps|[ts]bhits|cpuload|refutation|currline|wdl)$/;

const MOST_LINES = 1000;

export class Infos {
  readonly #mateUnits: number;
  /** The latest line at each rank, from 0. While the engine goes a ply deeper, they are of two depths. */
  readonly #lines: SearchedLine[] = [];
  /** The lines as they last were when all were of one depth. */
  #level: readonly SearchedLine[] = [];
  /** A first line whose score is only a bound. A search that is stopped may end by playing its move. */
  #unsettled?: SearchedLine;
  /** The latest score that came without a line. */
  #bareScore?: Score;
  /** The latest depth that was named. */
  #depth?: number;
  #nodes?: number;

  constructor(mateUnits: number) {
    this.#mateUnits = mateUnits;
  }

  /** Returns whether the lines changed. */
  add(all: readonly string[]): boolean {
    const words = all.includes("string") ? all.slice(0, all.indexOf("string")) : all;
    this.#nodes = numberAfter(words, "nodes") ?? this.#nodes;
    this.#depth = numberAfter(words, "depth") ?? this.#depth;
    const rest = words.includes("pv") ? words.slice(words.indexOf("pv") + 1) : [];
    const end = rest.findIndex((word) => FIELDS.test(word));
    const moves = end < 0 ? rest : rest.slice(0, end);
    const rank = Math.max(numberAfter(words, "multipv") ?? 1, 1) - 1;
    const score = this.#scoreIn(words, moves.length);
    const isBound = words.includes("lowerbound") || words.includes("upperbound");
    if (moves.length === 0 && rank === 0 && !isBound && !words.includes("currmove"))
      this.#bareScore = score ?? this.#bareScore;
    if (moves.length === 0 || rank >= MOST_LINES) return false;
    const line = { score, words: moves, depth: this.#depth };
    const isPassedOver = isBound && this.#lines[rank] !== undefined;
    if (rank === 0) this.#unsettled = isPassedOver ? line : undefined;
    if (!isPassedOver) this.#put(line, rank);
    return !isPassedOver;
  }

  /** A move that changes rank swaps with the line there, which would otherwise be lost if its next score is only a bound. */
  #put(line: SearchedLine, rank: number): void {
    const lines = this.#lines;
    const old = lines.findIndex((other) => other?.words[0] === line.words[0]);
    const passed = lines[rank];
    if (passed && old >= 0) lines[old] = passed;
    lines[rank] = line;
    if (lines.every(({ depth }) => depth === line.depth)) this.#level = lines.filter(Boolean);
  }

  /** `best` is the move that the engine has ended on. */
  report(best?: string): Report {
    const lines = this.#ranked(best);
    const nodes = this.#nodes;
    if (lines.length > 0 || !best) return { lines, depth: lines[0]?.depth, nodes };
    return { lines: [{ score: this.#bareScore, words: [best] }], depth: this.#depth, nodes };
  }

  /**
   * Scores of two depths cannot be compared, so an unfinished depth counts only if it has found a new best move. The
   * engine then knows that the other moves are no better, whatever it gave them a ply earlier.
   */
  #ranked(best: string | undefined): readonly SearchedLine[] {
    const latest = this.#lines.filter(Boolean);
    const late = this.#unsettled;
    const isLate = late !== undefined && late.words[0] === best && latest[0]?.words[0] !== best;
    const lines = isLate ? [late, ...latest.filter(({ words }) => words[0] !== best)] : latest;
    const [first, former] = [lines[0], this.#level[0]];
    const base = former?.depth ?? 0;
    // An engine that does not deepen all its lines together, as one of Monte Carlo search, has no unfinished depth.
    const isUnfinished =
      this.#level.length === latest.length && lines.every(({ depth = 0 }) => depth === base || depth === base + 1);
    if (!first || !isUnfinished) return lines;
    if (first.words[0] === former?.words[0]) return this.#level;
    return lines.map((line) =>
      line.depth !== first.depth && isBetter(line.score, first.score) ? { ...line, score: first.score } : line,
    );
  }

  #scoreIn(words: readonly string[], plies: number): Score | undefined {
    const cp = numberAfter(words, "cp");
    if (cp !== undefined) return { cp };
    const written = words.includes("mate") ? (words[words.indexOf("mate") + 1] ?? "") : "";
    if (!/^([+-]\d*|\d+)$/.test(written)) return undefined;
    // USI allows a bare sign, for a mate of unknown length. The line is then the best guess.
    const moves = Math.ceil(/\d/.test(written) ? Math.abs(Number(written)) / this.#mateUnits : plies / 2);
    return { mate: (/^(-|0$)/.test(written) ? -1 : 1) * Math.max(moves, 1) };
  }
}
