// Drops that block a check, and tsume's rule that a futile one (mudaai) does not count as a defence.
import { checkerOf, EVASION, markChecksAndPins } from "../engine/attacks.ts";
import { BOTH, DROP, fromOf, moveTypeOf, pieceOf, toOf } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import { handPieceOf } from "../engine/variant/moves.ts";
import type { Search } from "./search.ts";

/** Whether the side in check might block it with a drop. In doubt it answers true. */
export function canInterpose(engine: Engine): boolean {
  const { board, marks, turn } = engine;
  if (engine.kingCount[turn] !== 1 || engine.tables.isVariant) return true;
  if (markChecksAndPins(engine, engine.king[turn]!, turn ^ BOTH) > 1) return false;
  for (let square = 0; square < board.length; square++)
    if (marks[square]! & EVASION && board[square] === 0) return true;
  return false;
}

/**
 * Whether a defence is a futile interposition: the checking piece takes the dropped piece with check, and mate follows
 * as soon as it would have, even if the defender gets the piece back. `stillMates` judges the position after the
 * capture.
 */
export function isFutile(search: Search, defence: number, stillMates: () => boolean): boolean {
  if (moveTypeOf(defence) !== DROP) return false;
  const { engine, top } = search;
  const checker = checkerOf(engine, engine.turn);
  const piece = handPieceOf(engine.tables, pieceOf(defence));
  const handOver = (count: number): void => {
    engine.addToHand(engine.tables.captured[piece]!, -count);
    engine.addToHand(piece, count);
    search.hand = search.hands.current();
  };
  search.make(defence);
  const checks = search.moves.slice(top, search.generate(1));
  const futile = checks.some((capture) => {
    if (moveTypeOf(capture) === DROP || fromOf(capture) !== checker || toOf(capture) !== toOf(defence)) return false;
    search.make(capture);
    handOver(1);
    let mates: boolean;
    try {
      mates = stillMates();
    } finally {
      handOver(-1);
    }
    search.unmake();
    return mates;
  });
  search.unmake();
  return futile;
}
