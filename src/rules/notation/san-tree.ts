// A fast path for writing a whole game in SAN. It plays the moves on the engine alone, with no standing for each, which
// is twice as fast. It gives up unless every move is legal and changes the board exactly as the engine's move does.
import { arriving, isSquare, type Move, mainAction } from "../../core/move.ts";
import type { Node } from "../../core/tree.ts";
import { isInCheck, mightCheck } from "../engine/attacks.ts";
import { BOTH } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import { readSanFast } from "../engine/fast-san.ts";
import { armyOf } from "../engine/tables.ts";
import { boardMove, castlingBetween, isLegal } from "../pieces/intents.ts";
import { checkStatusOf } from "../pieces/outcome.ts";
import { checkSignOf, plainSan, sanWithoutCheck } from "./algebraic.ts";

/** The SAN of a node's move. `children` has one for each of the node's children. */
export interface SanTree {
  readonly text: string;
  readonly children: readonly SanTree[];
}

interface Growing extends SanTree {
  readonly children: Growing[];
}

/** A game with more moves could overflow the engine's undo stack, and needs pauses for the page to draw. */
const MOST_NODES = 4000;

/** Spells the moves below `root`, from the engine's position. The engine is left in no particular position. */
export function sanTreeOf(engine: Engine, root: Node): SanTree | undefined {
  const { rules, drops } = armyOf(engine.tables, engine.turn);
  if (rules.notation !== "algebraic" || drops || engine.tables.isVariant) return undefined;
  if (isInCheck(engine, engine.turn ^ BOTH)) return undefined;
  const board = engine.board.slice();
  const top: Growing = { text: "", children: [] };
  /** The moves made on the engine, and the variations that are still to be spelt, each with the moves before it. */
  const made: number[] = [];
  const forks: { node: Node; siblings: Growing[]; depth: number }[] = [];
  let count = 0;
  let siblings = top.children;
  let parent = root;
  let inCheck = true;
  for (;;) {
    for (let index = parent.children.length - 1; index > 0; index--) {
      forks.push({ node: parent.children[index] as Node, siblings, depth: made.length });
    }
    let node = parent.children[0];
    if (!node) {
      const fork = forks.pop();
      if (!fork) return top;
      ({ node, siblings } = fork);
      while (made.length > fork.depth) engine.unmake(made.pop() as number);
      board.set(engine.board);
      inCheck = true;
    }
    const { move } = node;
    const main = move && mainAction(move);
    if (!main || !isSquare(main.from) || !isSquare(main.to) || ++count > MOST_NODES) return undefined;

    let text = plainSan(engine, main.from, main.to);
    let code = readSanFast(engine, text, inCheck);
    if (code === 0) {
      code =
        castlingBetween(engine, main.from, main.to) ??
        boardMove(engine, main.from, main.to, engine.tables.codeOf(arriving(main)));
      if (!isLegal(engine, code)) return undefined;
      text = sanWithoutCheck(engine, code);
    }
    const mayCheck = mightCheck(engine, code, engine.turn ^ BOTH);
    engine.make(code);
    made.push(code);
    if (!carryOut(move, board, engine)) return undefined;
    const status = mayCheck ? checkStatusOf(engine) : undefined;
    inCheck = status !== undefined;

    const spelt: Growing = { text: text + checkSignOf(status), children: [] };
    siblings.push(spelt);
    siblings = spelt.children;
    parent = node;
  }
}

/** Carries out a move's actions on a board of codes. True if they fit it, and leave it the same as the engine's. */
function carryOut(move: Move, board: Uint8Array, { tables, board: wanted }: Engine): boolean {
  for (const { from, to, piece, becomes } of move) {
    if (typeof from === "string" || typeof to === "string") return false;
    const code = tables.codeOf(piece);
    if (from !== null) {
      if (board[from] !== code) return false;
      board[from] = 0;
    }
    if (to !== null) {
      if (board[to] !== 0) return false;
      board[to] = becomes === undefined ? code : tables.codeOf(becomes);
    }
  }
  for (let square = 0; square < board.length; square++) if (board[square] !== wanted[square]) return false;
  return true;
}
