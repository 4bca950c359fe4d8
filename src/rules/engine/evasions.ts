// Generates the legal moves of a side that is probably in check, for a mate search. Most checks are by a piece next to
// the king, and then only the king and the pieces that attack the checker need be looked at.
import { subtreeSizeOf } from "./attack-tables.ts";
import { checkerAfter } from "./attacks.ts";
import { BOTH, NO_SQUARE, SQUARE_MASK, toOf } from "./codes.ts";
import type { Engine } from "./engine.ts";
import { addFlights, addLegalMoves, addPieceMoves, withoutDuplicates } from "./generate.ts";

/** The same moves as `addLegalMoves`, in another order. */
export function addEvasions(engine: Engine, out: Int32Array, start: number): number {
  const { board, tables, turn } = engine;
  const isPlain = !tables.isVariant && !tables.hasHoppers && engine.epSquare === NO_SQUARE;
  const checker = isPlain && engine.kingCount[turn] === 1 ? unblockableChecker(engine) : NO_SQUARE;
  if (checker === NO_SQUARE) return addLegalMoves(engine, out, start);

  const { nodes, attackers, kindBits } = tables;
  let end = addFlights(engine, out, start, turn);
  const firstCapture = end;
  let index = tables.firstNode[turn * tables.squares + checker]!;
  for (let node = nodes[index]!; node !== 0; node = nodes[index]!) {
    const from = node & SQUARE_MASK;
    const piece = board[from]!;
    if (piece & turn && attackers[index]! & kindBits[piece]! && from !== engine.king[turn]) {
      const last = addPieceMoves(engine, from, out, end);
      for (let at = end; at < last; at++)
        if (toOf(out[at]!) === checker && checkerAfter(engine, out[at]!, turn) === NO_SQUARE) out[end++] = out[at]!;
    }
    index += piece === 0 ? 1 : subtreeSizeOf(node);
  }
  // A piece may attack the checker along two rays.
  return end - firstCapture > 1 ? withoutDuplicates(out, firstCapture, end) : end;
}

/** The square of a piece that checks the side to move with no square between it and the king, or NO_SQUARE. */
function unblockableChecker({ board, tables, turn, king }: Engine): number {
  const { nodes, attackers, kindBits } = tables;
  const enemy = turn ^ BOTH;
  let index = tables.firstNode[enemy * tables.squares + king[turn]!]!;
  for (let node = nodes[index]!; node !== 0; node = nodes[index]!) {
    const piece = board[node & SQUARE_MASK]!;
    if (piece & enemy && attackers[index]! & kindBits[piece]!) return node & SQUARE_MASK;
    index += subtreeSizeOf(node);
  }
  return NO_SQUARE;
}
