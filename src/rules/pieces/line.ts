// What a referee remembers along a line, and how a move changes that.
import { applyMove, arriving, isSquare, type Move, mainAction } from "../../core/move.ts";
import type { Position } from "../../core/position.ts";
import type { Square } from "../../core/shape.ts";
import { opponent } from "../../core/side.ts";
import type { Counters } from "../../core/study.ts";
import { mightCheck } from "../engine/attacks.ts";
import { BOTH, CASTLING, DROP, fromOf, pieceOf, sortOf, toOf } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import { armyOf, PAWN, rightsOf } from "../engine/tables.ts";
import { makeMove } from "./actions.ts";
import { rightOf, rightsWhere } from "./castling.ts";
import { codeOn } from "./intents.ts";
import { type Trail, trailAt } from "./outcome.ts";
import { PendingPosition } from "./pending.ts";
import { hasSigns, isUnsigned, passedBy, signedPassing, signedRights } from "./signs.ts";

export interface Line extends Pick<Position, "turn" | "hands"> {
  /** The move that led here. It is empty at the start. */
  readonly move: Move;
  readonly position: PendingPosition;
  readonly counters: Counters;
  /** As in the engine. */
  readonly rights: number;
  readonly passed: number;
  /** Where the position has no signs to say otherwise, a recorded castling gets the benefit of the doubt. */
  readonly presumedRights: number;
  /** It follows a move of the referee's own, so its signs are as due, and the side that waits is not in check. */
  readonly inOrder: boolean;
  readonly trail: Trail;
}

/** Where the last move ended, which Japanese notation refers to. */
export function lastTargetOf({ move }: Line): Square | undefined {
  const to = mainAction(move)?.to;
  return isSquare(to) ? to : undefined;
}

export function load(engine: Engine, { position, rights, passed }: Line): void {
  engine.load(position.get());
  engine.rights = rights;
  engine.passed = passed;
}

// Each of the following leaves the engine at the line that it returns.

export function startLine(engine: Engine, position: Position, counters: Counters): Line {
  engine.load(position);
  const rights = signedRights(engine, position);
  const passed = signedPassing(engine, position);
  engine.rights = rights;
  engine.passed = passed;
  const presumedRights = rights === 0 && isUnsigned(engine, position) ? rightsWhere(engine, () => true) : 0;
  const trail = trailAt(engine, undefined);
  return {
    move: [],
    position: new PendingPosition(position),
    turn: position.turn,
    hands: position.hands,
    counters,
    rights,
    passed,
    presumedRights,
    inOrder: false,
    trail,
  };
}

/** What a move has done, as far as a line cares. */
interface Change extends Pick<Line, "move" | "position" | "hands" | "presumedRights" | "inOrder"> {
  /** It was a capture or a pawn's move. */
  readonly isProgress: boolean;
  readonly mightBeInCheck: boolean;
}

/** After a legal move, with the engine at `line`. `known` is what `moveOf` made of it, if that has been asked. */
export function afterOwnMove(engine: Engine, line: Line, code: number, known?: Move): Line {
  const { drops } = armyOf(engine.tables, engine.turn);
  const mover = sortOf(code) === DROP ? pieceOf(code) : codeOn(engine, fromOf(code));
  const isProgress = isPawn(engine, mover) || (sortOf(code) !== CASTLING && codeOn(engine, toOf(code)) !== 0);
  const mightBeInCheck = !line.inOrder || mightCheck(engine, code, engine.turn ^ BOTH);
  if (known) engine.make(code);
  const move = known ?? makeMove(engine, line, code, mightBeInCheck);
  engine.keep();
  for (const step of move) {
    if (isSquare(step.from)) engine.written[step.from] = null;
    if (isSquare(step.to)) engine.written[step.to] = arriving(step);
  }
  const built = drops ? applyMove(line.position.get(), move) : undefined;
  return extended(engine, line, {
    move,
    position: built ? new PendingPosition(built) : line.position.after(move),
    hands: built ? built.hands : line.hands,
    presumedRights: 0,
    inOrder: true,
    isProgress,
    mightBeInCheck,
  });
}

/** After any move. Its signs may be stale, so rights come from what it did. */
export function afterAnyMove(engine: Engine, line: Line, move: Move, position: Position): Line {
  engine.load(position);
  const kept = ~rightsGivenUp(engine, move);
  engine.rights = line.rights === 0 ? 0 : line.rights & kept & signedRights(engine, position);
  const { from, to, piece } = mainAction(move) ?? {};
  if (isSquare(from) && isSquare(to) && passedBy(engine, to) === (from + to) / 2) engine.passed = (from + to) / 2;
  const presumes = line.presumedRights !== 0 && !hasSigns(engine, position);
  const lost = move.reduce((sum, step) => sum + Number(isSquare(step.from)) - Number(isSquare(step.to)), 0);
  return extended(engine, line, {
    move,
    position: new PendingPosition(position),
    hands: position.hands,
    presumedRights: presumes ? line.presumedRights & kept & rightsWhere(engine, () => true) : 0,
    inOrder: false,
    isProgress: lost > 0 || (piece !== undefined && isPawn(engine, engine.tables.codeOf(piece))),
    mightBeInCheck: true,
  });
}

const isPawn = ({ tables }: Engine, code: number): boolean => ((tables.traits[code] ?? 0) & PAWN) !== 0;

function rightsGivenUp(engine: Engine, move: Move): number {
  const { codeOf, kinds } = engine.tables;
  let rights = 0;
  for (const { from, to, piece } of move) {
    if (from === to) continue;
    if (isSquare(from)) rights |= rightOf(engine, from);
    if (kinds[codeOf(piece)]?.rules.royal) rights |= rightsOf(codeOf(piece) & BOTH);
  }
  return rights;
}

function extended(engine: Engine, { turn, counters, trail }: Line, change: Change): Line {
  const { numbersPairs, drops } = armyOf(engine.tables, engine.turn ^ BOTH);
  return {
    move: change.move,
    position: change.position,
    turn: opponent(turn),
    hands: change.hands,
    counters: {
      quietPlies: change.isProgress ? 0 : counters.quietPlies + 1,
      moveNumber: counters.moveNumber + (numbersPairs && turn === "first" ? 0 : 1),
    },
    rights: engine.rights,
    passed: engine.passed,
    presumedRights: change.presumedRights,
    inOrder: change.inOrder,
    trail: trailAt(engine, change.isProgress && !drops ? undefined : trail, change.mightBeInCheck),
  };
}
