// Once a mate is proved against one piece dropped to block a check, much the same moves mate against any other piece on
// that square. This tells df-pn which those moves are, as Kawano's simulation does. It still has to prove them again.
import { DROP, moveTypeOf, pieceOf, toOf } from "../engine/codes.ts";
import { PROOF, SIZE } from "./records.ts";
import type { Search } from "./search.ts";
import { NO_MATE } from "./transposition-table.ts";

export class Analogy {
  private readonly search: Search;
  /** The drop that is being searched, at which ply, and the piece whose drop on that square is already proved to lose. */
  private drop = 0;
  private ply = -1;
  private provedPiece = 0;

  constructor(search: Search) {
    this.search = search;
  }

  /** Called before the defence at `index` is searched. The position's moves begin at `start`. */
  note(records: Int32Array, start: number, index: number): void {
    const { engine, moves, ply } = this.search;
    const move = moves[index]!;
    if (moveTypeOf(move) !== DROP || engine.tables.isVariant || this.isActive()) return;
    for (let other = index - 1; other >= start; other--) {
      if (moveTypeOf(moves[other]!) !== DROP || toOf(moves[other]!) !== toOf(move)) continue;
      if (records[other * SIZE + PROOF] !== 0) continue;
      this.drop = move;
      this.ply = ply;
      this.provedPiece = pieceOf(moves[other]!);
      return;
    }
  }

  /** Whether the position after a move is known to be mate with the proved piece in the place of the dropped one. */
  matesAfter(move: number): boolean {
    if (!this.isActive() && toOf(move) !== toOf(this.drop)) return false;
    this.search.make(move);
    const mates = this.isActive() && this.matesWithOtherPiece();
    this.search.unmake();
    return mates;
  }

  private matesWithOtherPiece(): boolean {
    const { search, drop } = this;
    search.engine.replace(toOf(drop), this.provedPiece);
    const { mateIn } = search.probe();
    search.engine.replace(toOf(drop), pieceOf(drop));
    return mateIn !== NO_MATE;
  }

  /** Whether the drop is in the current line, and its piece is still there. */
  private isActive(): boolean {
    const { search, drop, ply } = this;
    return (
      ply >= 0 && ply < search.ply && search.line[ply] === drop && search.engine.board[toOf(drop)] === pieceOf(drop)
    );
  }
}
