// Finds the engine's move for a list of actions. Moves are matched by what they change, however the actions spell it.
// So castling may be two actions in either order, and en passant a step onto the captured pawn and then another.
import { changedSquares, pieceOn } from "../../core/board.ts";
import { arriving, isSquare, type Move, mainAction } from "../../core/move.ts";
import type { Position } from "../../core/position.ts";
import type { Square } from "../../core/shape.ts";
import { SIDES } from "../../core/side.ts";
import { BOTH, CASTLING, codeOfSide, moveTypeOf, toOf } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import { armyOf } from "../engine/tables.ts";
import { boardMove, castlingBetween, castlingMove, dropMove, legalMoves } from "./intents.ts";
import { codeOn } from "./lookup.ts";

/** The squares whose pieces differ in more than their signs, each with its new code. */
type Changes = ReadonlyMap<Square, number>;

export function changesBetween(engine: Engine, before: Position, after: Position): Changes {
  const changes = new Map<Square, number>();
  for (const square of changedSquares(before.board, after.board)) {
    const piece = pieceOn(after.board, square);
    const code = piece === null ? 0 : engine.tables.codeOf(piece);
    if (code !== codeOn(engine, square)) changes.set(square, code);
  }
  return changes;
}

/** The intent of a capture that explodes. Its captor is gone afterwards, so only the actions say which piece went where. */
export function explosionIn(engine: Engine, move: Move): number | undefined {
  const main = armyOf(engine.tables, engine.turn).rules.explosions && mainAction(move);
  if (!main || !isSquare(main.from) || !isSquare(main.to)) return undefined;
  const isGone = move.slice(move.indexOf(main)).some(({ from, to }) => from === main.to && to === null);
  return isGone ? boardMove(engine, main.from, main.to, engine.tables.codeOf(arriving(main))) : undefined;
}

/**
 * The legal move that makes these changes, which has to be `intent` if that is given. Hands count only in games with
 * drops, as PMN fills them in any game.
 */
export function legalMoveMatching(
  engine: Engine,
  changes: Changes,
  after: Position,
  intent?: number,
): number | undefined {
  const { board, tables } = engine;
  const wanted = board.slice();
  for (const [square, code] of changes) wanted[square] = code;
  // A promoted crazyhouse piece may be written without its mark.
  const isAlike = (a = 0, b = 0): boolean =>
    a === b || (tables.kinds[a] !== undefined && tables.kinds[a].piece === `${tables.kinds[b]?.piece}'`);
  const handsAgree = (): boolean =>
    SIDES.every((side) =>
      tables.droppable[codeOfSide(side)]?.every(
        (code) => engine.hands[code] === (after.hands[side].get(tables.kinds[code]?.piece ?? "") ?? 0),
      ),
    );
  return legalMoves(engine).find((move) => {
    if (intent !== undefined && move !== intent) return false;
    if (moveTypeOf(move) !== CASTLING && !changes.has(toOf(move)) && !tables.isVariant) return false;
    engine.make(move);
    let square = 0;
    while (square < board.length && isAlike(board[square], wanted[square])) square++;
    const agrees = square === board.length && handsAgree();
    engine.unmake(move);
    return agrees;
  });
}

/** The move that was probably meant by changes that match no legal move. Undefined if no piece arrives anywhere. */
export function guessIntent(engine: Engine, changes: Changes): number | undefined {
  const arrivals = [...changes].filter(([, code]) => code !== 0);
  const [to, piece] = arrivals.find(([, code]) => engine.tables.kinds[code]?.rules.royal) ?? arrivals[0] ?? [];
  if (to === undefined || piece === undefined) return undefined;
  const left = [...changes.keys()].filter(
    (square) => square !== to && (codeOn(engine, square) & BOTH) === (piece & BOTH),
  );
  const from = left.find((square) => codeOn(engine, square) === piece) ?? left[0];
  if (from === undefined) return dropMove(piece, to);
  const rook = left.find((square) => square !== from && castlingBetween(engine, from, square) !== undefined);
  return rook === undefined ? boardMove(engine, from, to, piece) : castlingMove(engine, from, rook);
}
