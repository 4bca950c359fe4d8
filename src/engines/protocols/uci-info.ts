// Gathers the `info` lines of one UCI or USI search.
import type { Score } from "../score.ts";
import { numberAfter, type Report } from "./client.ts";

type Line = Report["lines"][number];

/** The fields that may follow `pv`, whose moves otherwise run to the end of the line. */
const FIELDS = /^(depth|seldepth|time|nodes|multipv|score|currmove|currmovenumber|hashfull|nps|tbhits|cpuload|wdl)$/;

const MOST_LINES = 1000;

export class Infos {
  readonly #mateUnits: number;
  /** By rank, from 0. */
  readonly #lines: Line[] = [];
  /** The latest line whose score is only a bound. A search that is stopped may end by playing its move. */
  #unsettled?: Line;
  #depth?: number;
  #nodes?: number;

  constructor(mateUnits: number) {
    this.#mateUnits = mateUnits;
  }

  /** Returns whether the lines changed. */
  add(all: readonly string[]): boolean {
    const words = all.includes("string") ? all.slice(0, all.indexOf("string")) : all;
    this.#nodes = numberAfter(words, "nodes") ?? this.#nodes;
    const rest = words.includes("pv") ? words.slice(words.indexOf("pv") + 1) : [];
    const end = rest.findIndex((word) => FIELDS.test(word));
    const moves = end < 0 ? rest : rest.slice(0, end);
    const rank = Math.max(numberAfter(words, "multipv") ?? 1, 1) - 1;
    if (moves.length === 0 || rank >= MOST_LINES) return false;
    const line = { score: this.#scoreIn(words, moves.length), words: moves };
    if (this.#lines[rank] && (words.includes("lowerbound") || words.includes("upperbound"))) {
      if (rank === 0) this.#unsettled = line;
      return false;
    }
    this.#put(line, rank);
    if (rank === 0) this.#depth = numberAfter(words, "depth") ?? this.#depth;
    return true;
  }

  /** A move that changes rank swaps with the line there, which would otherwise be lost if its next score is only a bound. */
  #put(line: Line, rank: number): void {
    const lines = this.#lines;
    const old = lines.findIndex((other) => other?.words[0] === line.words[0]);
    const passed = lines[rank];
    if (passed && old >= 0) lines[old] = passed;
    lines[rank] = line;
  }

  report(best?: string): Report {
    const lines = this.#lines.filter(Boolean);
    const isLate =
      this.#unsettled && this.#unsettled.words[0] === best && !lines.some(({ words }) => words[0] === best);
    return { lines: isLate ? [this.#unsettled as Line, ...lines] : lines, depth: this.#depth, nodes: this.#nodes };
  }

  #scoreIn(words: readonly string[], plies: number): Score | undefined {
    const cp = numberAfter(words, "cp");
    if (cp !== undefined) return { cp };
    const written = words.includes("mate") ? (words[words.indexOf("mate") + 1] ?? "") : "";
    if (!/^([+-]\d*|\d+)$/.test(written)) return undefined;
    // USI allows a bare sign, for a mate of unknown length. The line is then the best guess.
    const moves = Math.ceil(/\d/.test(written) ? Math.abs(Number(written)) / this.#mateUnits : plies / 2);
    return { mate: (written.startsWith("-") ? -1 : 1) * Math.max(moves, 1) };
  }
}
