// The referee of a moving-piece game. All standings of a game share one engine, which holds the last one asked.
import { attempt, quote, TabiyaError } from "../../core/error.ts";
import { action, applyMove, arriving, isSquare, type Move, mainAction, sameMove } from "../../core/move.ts";
import { type Position, pieceAt } from "../../core/position.ts";
import { checkSquare, type Shape } from "../../core/shape.ts";
import type { BySide } from "../../core/side.ts";
import type { Counters } from "../../core/study.ts";
import { PASS } from "../engine/codes.ts";
import type { Engine } from "../engine/engine.ts";
import { readSanFast } from "../engine/fast-san.ts";
import { perft } from "../engine/generate.ts";
import { armyOf, tablesOf } from "../engine/tables.ts";
import { engineFor, VariantEngine } from "../engine/variant/engine.ts";
import { facesOf } from "../engine/variant/moves.ts";
import { intentIn, readMove, writeMove } from "../notation/notations.ts";
import type { Army } from "../rules.ts";
import type { Candidate, Gesture, Outcome, Problem, Right, Script, Standing, Verdict } from "../standing.ts";
import { actionsOf, candidateOf, moveOf, promotionOf } from "./actions.ts";
import { boardMove, dropMove, gestureOf, intentOf, isLegal, legalMoves, movesBetween } from "./intents.ts";
import { nameOfSquare } from "./lookup.ts";
import { changesBetween, explosionIn, guessIntent, legalMoveMatching } from "./match.ts";
import { checkStatusAfter, checkStatusOf, outcomeOf } from "./outcome.ts";
import { afterAnyMove, afterRefereeMove } from "./play.ts";
import { problemsOf } from "./problems.ts";
import { rightsOf, withCorrectSigns } from "./rights.ts";
import { signChanges } from "./signs.ts";
import { type GameState, initialState, lastTargetOf, loadState } from "./state.ts";
import { whyIllegal, whyNoPass } from "./why-illegal.ts";

/** The engine that a game's standings share, and the state that it holds at present. */
export interface SharedEngine {
  readonly engine: Engine;
  state?: GameState;
}

export const sharedEngineFor = (shape: Shape, armies: BySide<Army>): SharedEngine => ({
  engine: engineFor(tablesOf(shape, armies)),
});

export function pieceStanding(shared: SharedEngine, position: Position, counters: Counters | undefined): PieceStanding {
  shared.state = initialState(shared.engine, position, counters ?? { quietPlies: 0, moveNumber: 1 });
  return new PieceStanding(shared, shared.state);
}

/** A legal move with exactly the actions that the referee writes for it, and its packed form. */
interface RefereeMove {
  readonly code: number;
  readonly move: Move;
  /** The state after the move, if it has been played already. */
  readonly state?: GameState;
}

export class PieceStanding implements Standing {
  readonly counters: Counters;
  private readonly shared: SharedEngine;
  private readonly state: GameState;
  private knownOutcome: Outcome | undefined;
  private candidates: readonly Candidate[] | undefined;
  /** The last move that was recognised as the referee's. It is cached, as it is usually asked about again or played. */
  private recognised: RefereeMove | undefined;

  constructor(shared: SharedEngine, state: GameState) {
    this.counters = state.counters;
    this.shared = shared;
    this.state = state;
  }

  get position(): Position {
    return this.state.position.get();
  }

  /** A new engine at this position, which the caller is free to search with. */
  newEngine(): Engine {
    const engine = engineFor(this.shared.engine.tables);
    loadState(engine, this.state);
    return engine;
  }

  /** Lends the shared engine, at this position, for a task that may leave it in any other. */
  withEngine<T>(task: (engine: Engine) => T): T {
    const engine = this.engine();
    this.shared.state = undefined;
    return task(engine);
  }

  /** Turns a line of packed legal moves from this position into the core's moves. */
  movesOf(codes: readonly number[]): Move[] {
    let standing: PieceStanding = this;
    return codes.map((code) => {
      const { move } = standing.candidate(code);
      standing = standing.after(move);
      return move;
    });
  }

  /** The engine's packed form of a move, if it is legal. */
  codeOf(move: Move): number | undefined {
    const after = attempt(() => applyMove(this.position, move));
    if (after instanceof TabiyaError) return undefined;
    return this.matchMove(move, after, (_, intent, legal) => (legal ? intent : undefined));
  }

  perft(depth: number): number {
    return perft(this.newEngine(), depth);
  }

  moves(): readonly Candidate[] {
    this.candidates ??= legalMoves(this.engine()).map((code) => this.candidate(code));
    return this.candidates;
  }

  movesFor(gesture: Gesture): readonly Candidate[] {
    const engine = this.engine();
    const { from, to, promotion } = gesture;
    const piece = this.pieceOf(gesture);
    if (!piece) return [];
    const faces = engine instanceof VariantEngine ? facesOf(engine, engine.tables.codeOf(piece)) : [];
    const choices = promotion
      ? []
      : from === null
        ? faces.map((face) => dropMove(face, to))
        : movesBetween(engine, from, to);
    const intents = choices.length > 0 ? choices : [intentOf(engine, gesture, piece)];
    return intents.filter((intent) => isLegal(engine, intent)).map((code) => this.candidate(code));
  }

  judge(move: Move): Verdict {
    const recognised = this.asRefereeMove(move);
    if (recognised) return { legal: true, candidate: this.candidate(recognised.code) };
    const after = attempt(() => applyMove(this.position, move));
    if (after instanceof TabiyaError) return { legal: false, reason: after.reason };
    return this.matchMove(move, after, (engine, intent, legal): Verdict => {
      if (intent === undefined) {
        const lands = move.some(({ from, to }) => isSquare(to) && from !== to);
        return { legal: false, reason: lands ? "a piece cannot take one of its own side" : whyNoPass(engine) };
      }
      if (legal) return { legal, candidate: this.candidate(intent) };
      return {
        legal,
        reason: whyIllegal(engine, intent) ?? "it leaves the other pieces or the hands otherwise than the rules do",
      };
    });
  }

  force(gesture: Gesture): Move {
    const piece = this.pieceOf(gesture);
    if (!piece) {
      const from = gesture.from === null ? undefined : nameOfSquare(this.engine(), gesture.from);
      throw new TabiyaError(from ? `${from} is empty` : "a drop has to name its piece");
    }
    if (gesture.from === gesture.to)
      return gesture.promotion ? [action(gesture.to, gesture.to, piece, gesture.promotion)] : [];
    const engine = this.engine();
    const intent = intentOf(engine, gesture, piece);
    if (isLegal(engine, intent)) return this.candidate(intent).move;
    const landing = gesture.promotion ?? promotionOf(engine, intent) ?? piece;
    const actions = actionsOf(engine, this.state, intent, piece, landing);
    return [...actions, ...signChanges(this.after(actions).engine())];
  }

  after(move: Move): PieceStanding {
    const { shared, state } = this;
    const recognised = this.asRefereeMove(move);
    if (recognised?.state) return new PieceStanding(shared, recognised.state);
    shared.state = recognised
      ? afterRefereeMove(this.engine(), state, recognised.code, move)
      : afterAnyMove(shared.engine, state, move, applyMove(this.position, move));
    return new PieceStanding(shared, shared.state);
  }

  write(move: Move, script: Script = "native"): string {
    const recognised = this.asRefereeMove(move);
    const [intent, legal] = recognised
      ? [recognised.code, true]
      : this.matchMove(move, applyMove(this.position, move), (_, ...found) => found);
    if (intent === undefined || intent === PASS) return "--";
    const checkStatus = legal ? checkStatusAfter(this.engine(), intent) : checkStatusOf(this.after(move).engine());
    return writeMove(this.engine(), intent, { script, checkStatus, lastTarget: lastTargetOf(this.state) });
  }

  /** A move that is read is nearly always played next, so this plays it too, which saves a tenth of the time. */
  read(text: string): Move {
    const { shared, state } = this;
    const engine = this.engine();
    const { notation, passing } = armyOf(engine.tables, engine.turn).rules;
    if (passing && /^(?:--|pass|0000)$/.test(text.trim())) {
      if (isLegal(engine, PASS)) return this.candidate(PASS).move;
      throw new TabiyaError(`${quote(text.trim())} is not legal: ${whyNoPass(engine)}`);
    }
    const isAlgebraic = notation === "algebraic";
    const code =
      (isAlgebraic && readSanFast(engine, text, state.history.inCheck)) || readMove(engine, text, lastTargetOf(state));
    if (code !== this.recognised?.code) {
      shared.state = afterRefereeMove(engine, state, code);
      this.recognised = { code, move: shared.state.move, state: shared.state };
    }
    return this.recognised.move;
  }

  gestureIn(text: string): Gesture | undefined {
    const intent = intentIn(this.engine(), text, lastTargetOf(this.state));
    return intent === undefined ? undefined : gestureOf(this.engine(), intent);
  }

  outcome(): Outcome {
    this.knownOutcome ??= outcomeOf(this.engine(), this.state.history, this.counters.quietPlies);
    return this.knownOutcome;
  }

  problems(): readonly Problem[] {
    return problemsOf(this.engine(), this.position);
  }

  rights(): readonly Right[] {
    return rightsOf(this.engine(), this.position);
  }

  withSigns(): Position {
    return this.state.fromReferee ? this.position : withCorrectSigns(this.engine(), this.position);
  }

  private engine(): Engine {
    const { shared, state } = this;
    if (shared.state !== state) loadState(shared.engine, state);
    shared.state = state;
    return shared.engine;
  }

  /** A fast path for most moves of a record: builds the referee's move from the main action, and compares the two. */
  private asRefereeMove(move: Move): RefereeMove | undefined {
    if (move === this.recognised?.move) return this.recognised;
    const main = mainAction(move);
    if (!main || !isSquare(main.from) || !isSquare(main.to) || this.state.presumedRights !== 0) return undefined;
    const engine = this.engine();
    if (engine.pieceTexts[main.from] !== main.piece || engine.pieceTexts[main.to] === undefined) return undefined;
    const code = boardMove(engine, main.from, main.to, engine.tables.codeOf(arriving(main)));
    if (!isLegal(engine, code) || !sameMove(moveOf(engine, this.state, code), move)) return undefined;
    this.recognised = { code, move };
    return this.recognised;
  }

  private candidate(code: number): Candidate {
    const engine = this.engine();
    return candidateOf(
      engine,
      code,
      code === this.recognised?.code ? this.recognised.move : moveOf(engine, this.state, code),
    );
  }

  private pieceOf({ from, to, piece }: Gesture): string | null | undefined {
    checkSquare(this.position.shape, to);
    return from === null ? piece : pieceAt(this.position, from);
  }

  /** Finds the intent that leads to `after`, and calls `use` with it while the presumed castling rights apply. */
  private matchMove<T>(
    move: Move,
    after: Position,
    use: (engine: Engine, intent: number | undefined, legal: boolean) => T,
  ): T {
    const engine = this.engine();
    const changes = changesBetween(engine, this.position, after);
    engine.castlingRights |= this.state.presumedRights;
    const explosion = explosionIn(engine, move);
    const legal = legalMoveMatching(engine, changes, after, explosion);
    const result = use(engine, legal ?? explosion ?? guessIntent(engine, changes), legal !== undefined);
    engine.castlingRights = this.state.castlingRights;
    return result;
  }
}
