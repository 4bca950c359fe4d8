// Reads what go engines say of a position. None of it is in GTP itself.
import type { Side } from "../../core/side.ts";
import type { Score } from "../score.ts";
import { numberAfter, type Report, wordsOf } from "./client.ts";

/** One line of `kata-analyze` or `lz-analyze`, which has every candidate move. Fields may come in any order. */
export function reportIn(line: string, family: "kata" | "lz"): Report | undefined {
  if (!line.startsWith("info ")) return undefined;
  const candidates = ` ${line}`
    .split(/\s+info\s+/)
    .slice(1)
    .map(wordsOf)
    .toSorted((a, b) => (numberAfter(a, "order") ?? 0) - (numberAfter(b, "order") ?? 0));
  const lines = candidates.map((words) => {
    const rest = words.includes("pv") ? words.slice(words.indexOf("pv") + 1) : [];
    const end = rest.findIndex((word) => !/^([a-z]\d+|pass)$/i.test(word));
    const moves = end < 0 ? rest : rest.slice(0, end);
    const [rate, points] = [numberAfter(words, "winrate"), numberAfter(words, "scoreLead")];
    const winRate = rate !== undefined && family === "lz" ? rate / 10_000 : rate;
    const score = winRate === undefined ? undefined : { ...(points !== undefined && { points }), winRate };
    return { score, words: moves.length > 0 ? moves : [words[words.indexOf("move") + 1] ?? ""] };
  });
  return { lines, nodes: candidates.reduce((sum, words) => sum + (numberAfter(words, "visits") ?? 0), 0) };
}

/** GNU Go's `estimate_score`, such as "W+3.5 (upper bound: 3.5, lower: 3.5)", for the side to move. */
export function estimateIn(text: string, turn: Side): Score | undefined {
  const [, leader, lead] = /^([BW])\+(\d+(?:\.\d+)?)/.exec(text) ?? [];
  if (!leader) return undefined;
  return { points: (leader === "B") === (turn === "first") ? Number(lead) : 0 - Number(lead) };
}
