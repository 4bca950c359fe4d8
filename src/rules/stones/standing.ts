// The referee of the games in which a move places one stone. Each game's rulebook says what follows from that.
// As actions, a new stone comes from off the board, captured stones leave it, and flipped discs change in place. A move
// that is spelled otherwise is legal if it leaves the same board.
import { changedSquares, pieceOn } from "../../core/board.ts";
import { attempt, quote, TabiyaError } from "../../core/error.ts";
import { action, applyMove, isSquare, type Move, sameMove } from "../../core/move.ts";
import { ownerOf } from "../../core/piece.ts";
import { type Position, pieceAt, piecesOf } from "../../core/position.ts";
import { type Square, squareCount } from "../../core/shape.ts";
import type { Counters } from "../../core/study.ts";
import type { Candidate, Gesture, Problem, Standing, Verdict } from "../standing.ts";
import { goRules } from "./go.ts";
import { gomokuRules } from "./gomoku.ts";
import { STONES } from "./grid.ts";
import { othelloRules } from "./othello.ts";
import type { Rulebook, StoneRules } from "./rulebook.ts";

export interface StoneConditions {
  readonly rules: StoneRules;
  /** A square as the game's players name it. */
  readonly nameOf: (square: Square) => string;
  readonly counters?: Counters;
  readonly superko?: boolean;
  readonly prisoners?: Standing["prisoners"];
}

/** The standing at the start of a line, on a board of two dimensions. */
export function stoneStanding(position: Position, conditions: StoneConditions): Standing {
  const { nameOf, counters = { quietPlies: 0, moveNumber: 1 } } = conditions;
  return standing({ position, nameOf, counters, rulebook: rulebookFor(position, conditions) });
}

function rulebookFor(position: Position, { rules, superko = false, prisoners }: StoneConditions): Rulebook {
  if (rules.kind === "surround") return goRules(position, superko, prisoners);
  return rules.kind === "five" ? gomokuRules(position, rules.restricted ?? false) : othelloRules(position);
}

interface StoneState {
  readonly position: Position;
  readonly counters: Counters;
  readonly rulebook: Rulebook;
  readonly nameOf: (square: Square) => string;
}

function standing(state: StoneState): Standing {
  const { position, counters, rulebook, nameOf } = state;
  return {
    position,
    counters,
    prisoners: rulebook.prisoners,
    moves: () => [...squaresOf(position), null].flatMap((square) => ifLegal(play(state, square))),
    movesFor: ({ from, to, piece = STONES[position.turn] }) =>
      from === null && piece === STONES[position.turn] ? ifLegal(play(state, to)) : [],
    judge: (move) => judge(state, move),
    force: (gesture) => force(state, gesture),
    after(move) {
      const next = applyMove(position, move);
      return standing({
        position: next,
        counters: { quietPlies: 0, moveNumber: counters.moveNumber + 1 },
        rulebook: rulebook.after(move, next),
        nameOf,
      });
    },
    write: (move) => write(state, move),
    read: (text) => read(state, text),
    gestureIn(text) {
      const to = squareNamed(state, text);
      return isSquare(to) ? { from: null, to } : undefined;
    },
    outcome: rulebook.outcome,
    problems: () => [...unknownPieces(position), ...rulebook.problems()],
    rights: () => [],
  };
}

const squaresOf = ({ shape }: Position): Square[] => [...Array(squareCount(shape)).keys()];

const ifLegal = (verdict: Verdict): Candidate[] => (verdict.legal ? [verdict.candidate] : []);

const illegal = (reason: string): Verdict => ({ legal: false, reason });

/** Judges placing the mover's stone on a square, or passing if that is null. */
function play({ position, rulebook, nameOf }: StoneState, square: Square | null): Verdict {
  if (square !== null && pieceAt(position, square) !== null) return illegal(`${nameOf(square)} is not empty`);
  const piece = STONES[position.turn];
  const effects = square === null ? [] : rulebook.effects(square, position.turn);
  const foul = square === null ? rulebook.foulOfPassing() : rulebook.foul(square, effects);
  if (foul) return illegal(foul);
  const move = square === null ? [] : [action(null, square, piece), ...effects];
  return { legal: true, candidate: { move, from: null, to: square, piece } };
}

/** Where a move's new stone ends up. In PMN, it may be placed on a stone that it captures, and move on from there. */
function placedOn(move: Move): Square | undefined {
  const placing = move.findIndex(({ from, to }) => !isSquare(from) && isSquare(to));
  const square = move
    .slice(placing + 1)
    .reduce((at, { from, to }) => (from === at && isSquare(to) ? to : at), move[placing]?.to);
  return isSquare(square) ? square : undefined;
}

function judge(state: StoneState, move: Move): Verdict {
  const { position } = state;
  const square = placedOn(move);
  const expected = attempt(() => play(state, square ?? null));
  if (!(expected instanceof TabiyaError) && expected.legal && sameMove(expected.candidate.move, move)) return expected;
  const result = attempt(() => applyMove(position, move));
  if (result instanceof TabiyaError) return illegal(result.reason);
  if (expected instanceof TabiyaError) return illegal(expected.reason);
  if (square === undefined) {
    return changedSquares(position.board, result.board).length === 0
      ? expected
      : illegal("a move places one new stone");
  }
  const placed = pieceOn(result.board, square);
  if (placed !== null && ownerOf(placed) !== position.turn) return illegal("it is the other player's turn");
  if (!expected.legal) return expected;
  const [wrong] = changedSquares(applyMove(position, expected.candidate.move).board, result.board);
  if (wrong === undefined) return expected;
  const untouched = pieceOn(result.board, wrong) === pieceOn(position.board, wrong);
  return illegal(`it must ${untouched ? "take the stone on" : "not change"} ${state.nameOf(wrong)}`);
}

function force({ position, rulebook }: StoneState, { from, to, piece = STONES[position.turn] }: Gesture): Move {
  if (from === to) return [];
  const occupant = pieceAt(position, to);
  const clearing = occupant === null ? [] : [action(to, null, occupant)];
  if (from === null) {
    return [...clearing, action(null, to, piece), ...rulebook.effects(to, ownerOf(piece) ?? position.turn)];
  }
  const moving = pieceAt(position, from);
  return moving === null ? [] : [...clearing, action(from, to, moving)];
}

function write({ nameOf }: StoneState, move: Move): string {
  const square = placedOn(move);
  if (square !== undefined) return nameOf(square);
  const travel = move.find(({ from, to }) => isSquare(from) && isSquare(to) && from !== to);
  const touched = (travel ? [travel] : move).flatMap(({ from, to }) => [from, to]).filter(isSquare);
  if (touched.length === 0) return "pass";
  return travel ? touched.map(nameOf).join("-") : `×${[...new Set(touched)].map(nameOf).join(",")}`;
}

/** The square that a text names: null for a pass, and undefined if it names none. */
function squareNamed({ position, nameOf }: StoneState, text: string): Square | null | undefined {
  const name = text.normalize("NFKC").trim().toLowerCase();
  return /^(pass|--|\.\.\.)$/.test(name)
    ? null
    : squaresOf(position).find((square) => nameOf(square).toLowerCase() === name);
}

function read(state: StoneState, text: string): Move {
  const square = squareNamed(state, text);
  if (square === undefined) {
    throw new TabiyaError(`${quote(text)} is no move: name a point of the board, such as ${state.nameOf(0)}, or pass`);
  }
  const verdict = play(state, square);
  if (!verdict.legal) throw new TabiyaError(`${quote(text)} is not legal: ${verdict.reason}`);
  return verdict.candidate.move;
}

function unknownPieces(position: Position): Problem[] {
  const squares = piecesOf(position).flatMap(([square, piece]) =>
    piece === STONES.first || piece === STONES.second ? [] : square,
  );
  return squares.length > 0 ? [{ text: "This game has only plain black and white stones.", squares }] : [];
}
