// Othello as Fairy-Stockfish plays it, under the name of flipello: the discs are pawns, dropped from a hand.
import { isSquare } from "../../core/move.ts";
import { cellOfSquare, squareOfCell } from "../../core/shape.ts";
import { formatPlacement } from "../../formats/chess/fen/placement.ts";
import { nameOfSquare } from "../../games/labels.ts";
import { othello } from "../../games/othello.ts";
import type { Standing } from "../../rules/standing.ts";
import type { Spelling } from "../history.ts";

const HANDS = `[${"P".repeat(60)}${"p".repeat(60)}]`;

export function flipelloFen({ position }: Standing): string {
  const board = formatPlacement(position, othello, () => {}).replace(/s/gi, (disc) => (disc === "S" ? "P" : "p"));
  return `${board}${HANDS} ${position.turn === "first" ? "w" : "b"} - - 0 1`;
}

/** A pass is a move from a square to itself. It is never written, since the position after it says all. */
export const FLIPELLO: Spelling = {
  write({ position }, move) {
    const to = move.find(({ from }) => !isSquare(from))?.to;
    return to !== undefined && isSquare(to) ? `P@${cellOfSquare(position.shape, to)}` : "";
  },
  read(standing, word) {
    const { shape } = standing.position;
    if (/^([a-h][1-8])\1$/.test(word)) return standing.read("pass");
    const cell = /^P@([a-h][1-8])$/.exec(word)?.[1];
    return standing.read(cell ? nameOfSquare(othello.labels, shape, squareOfCell(shape, cell)) : word);
  },
};
