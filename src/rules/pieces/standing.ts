// The referee of a moving-piece game. All standings of a game share one engine, which follows whichever is asked.
import { attempt, TabiyaError } from "../../core/error.ts";
import { action, applyMove, arriving, isSquare, type Move, mainAction, sameMove } from "../../core/move.ts";
import { type Position, pieceAt } from "../../core/position.ts";
import { checkSquare, type Shape } from "../../core/shape.ts";
import type { BySide } from "../../core/side.ts";
import type { Counters } from "../../core/study.ts";
import { Engine } from "../engine/engine.ts";
import { perft } from "../engine/perft.ts";
import { readQuickly } from "../engine/quick-read.ts";
import { armyOf, tablesOf } from "../engine/tables.ts";
import { intentIn, readMove, writeMove } from "../notation/notations.ts";
import type { Army } from "../rules.ts";
import type { Candidate, Gesture, Outcome, Problem, Right, Script, Standing, Verdict } from "../standing.ts";
import { actionsOf, candidateOf, moveOf, promotionOf } from "./actions.ts";
import { faultOf } from "./faults.ts";
import { gestureOf, intentOf, isLegal, legalMoves, movesBetween, travel } from "./intents.ts";
import { afterAnyMove, afterOwnMove, type Line, lastTargetOf, load, startLine } from "./line.ts";
import { changesBetween, intentBehind, legalMoveMaking } from "./match.ts";
import { effectIn, effectOf, outcomeOf } from "./outcome.ts";
import { problemsOf } from "./problems.ts";
import { rightsOf, withDueSigns } from "./rights.ts";
import { signChanges } from "./signs.ts";
import { nameOfSquare } from "./words.ts";

/** An engine, and the line whose last position it holds. */
export interface Court {
  readonly engine: Engine;
  line?: Line;
}

export const courtFor = (shape: Shape, armies: BySide<Army>): Court => ({
  engine: new Engine(tablesOf(shape, armies)),
});

export function pieceStanding(court: Court, position: Position, counters: Counters | undefined): PieceStanding {
  court.line = startLine(court.engine, position, counters ?? { quietPlies: 0, moveNumber: 1 });
  return new PieceStanding(court, court.line);
}

interface OwnMove {
  readonly code: number;
  readonly move: Move;
  /** Where it leads, if it has been played already. */
  readonly line?: Line;
}

export class PieceStanding implements Standing {
  readonly counters: Counters;
  private readonly court: Court;
  private readonly line: Line;
  private candidates: readonly Candidate[] | undefined;
  /** The last move that was found to be the referee's own: it is usually asked about again, or played. */
  private own: OwnMove | undefined;

  constructor(court: Court, line: Line) {
    this.counters = line.counters;
    this.court = court;
    this.line = line;
  }

  get position(): Position {
    return this.line.position.get();
  }

  /** An engine of the caller's own at this position, to search with. */
  newEngine(): Engine {
    const engine = new Engine(this.court.engine.tables);
    load(engine, this.line);
    return engine;
  }

  /** A line of an engine's legal moves from here, as the core's moves. */
  movesOf(codes: readonly number[]): Move[] {
    let standing: PieceStanding = this;
    return codes.map((code) => {
      const { move } = standing.candidate(code);
      standing = standing.after(move);
      return move;
    });
  }

  /** The engine's number for a move, if it is legal. */
  codeOf(move: Move): number | undefined {
    const after = attempt(() => applyMove(this.position, move));
    if (after instanceof TabiyaError) return undefined;
    return this.understand(after, (_, intent, legal) => (legal ? intent : undefined));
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
    const choices = from === null || promotion ? [] : movesBetween(engine, from, to);
    const intents = choices.length > 0 ? choices : [intentOf(engine, gesture, piece)];
    return intents.filter((intent) => isLegal(engine, intent)).map((code) => this.candidate(code));
  }

  judge(move: Move): Verdict {
    const own = this.asOwn(move);
    if (own) return { legal: true, candidate: this.candidate(own.code) };
    const after = attempt(() => applyMove(this.position, move));
    if (after instanceof TabiyaError) return { legal: false, reason: after.reason };
    return this.understand(after, (engine, intent, legal): Verdict => {
      if (intent === undefined) {
        const lands = move.some(({ from, to }) => isSquare(to) && from !== to);
        return {
          legal: false,
          reason: lands ? "a piece cannot take one of its own side" : "a player has to move a piece",
        };
      }
      if (legal) return { legal, candidate: this.candidate(intent) };
      return {
        legal,
        reason: faultOf(engine, intent) ?? "it leaves the other pieces or the hands otherwise than the rules do",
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
    const actions = actionsOf(engine, this.line, intent, piece, landing);
    return [...actions, ...signChanges(this.after(actions).engine())];
  }

  after(move: Move): PieceStanding {
    const { court, line } = this;
    const own = this.asOwn(move);
    if (own?.line) return new PieceStanding(court, own.line);
    court.line = own
      ? afterOwnMove(this.engine(), line, own.code, move)
      : afterAnyMove(court.engine, line, move, applyMove(this.position, move));
    return new PieceStanding(court, court.line);
  }

  write(move: Move, script: Script = "native"): string {
    const own = this.asOwn(move);
    const [intent, legal] = own
      ? [own.code, true]
      : this.understand(applyMove(this.position, move), (_, ...found) => found);
    if (intent === undefined) return "--";
    const effect = legal ? effectOf(this.engine(), intent) : effectIn(this.after(move).engine());
    return writeMove(this.engine(), intent, { script, effect, lastTarget: lastTargetOf(this.line) });
  }

  /** A move that is read is nearly always played next, and doing both at once saves a tenth of the time. */
  read(text: string): Move {
    const { court, line } = this;
    const engine = this.engine();
    const isAlgebraic = armyOf(engine.tables, engine.turn).rules.notation === "algebraic";
    const code =
      (isAlgebraic && readQuickly(engine, text, line.trail.inCheck)) || readMove(engine, text, lastTargetOf(line));
    if (code !== this.own?.code) {
      court.line = afterOwnMove(engine, line, code);
      this.own = { code, move: court.line.move, line: court.line };
    }
    return this.own.move;
  }

  gestureIn(text: string): Gesture | undefined {
    const intent = intentIn(this.engine(), text, lastTargetOf(this.line));
    return intent === undefined ? undefined : gestureOf(this.engine(), intent);
  }

  outcome(): Outcome {
    return outcomeOf(this.engine(), this.line.trail, this.counters.quietPlies);
  }

  problems(): readonly Problem[] {
    return problemsOf(this.engine(), this.position);
  }

  rights(): readonly Right[] {
    return rightsOf(this.engine(), this.position);
  }

  withSigns(): Position {
    return this.line.inOrder ? this.position : withDueSigns(this.engine(), this.position);
  }

  private engine(): Engine {
    const { court, line } = this;
    if (court.line !== line) load(court.engine, line);
    court.line = line;
    return court.engine;
  }

  /** A quick way to know most moves of a record: whether the referee would make just these actions of its main one. */
  private asOwn(move: Move): OwnMove | undefined {
    if (move === this.own?.move) return this.own;
    const main = mainAction(move);
    if (!main || !isSquare(main.from) || !isSquare(main.to) || this.line.presumedRights !== 0) return undefined;
    const engine = this.engine();
    if (engine.written[main.from] !== main.piece || engine.written[main.to] === undefined) return undefined;
    const code = travel(engine, main.from, main.to, engine.tables.codeOf(arriving(main)));
    if (!isLegal(engine, code) || !sameMove(moveOf(engine, this.line, code), move)) return undefined;
    this.own = { code, move };
    return this.own;
  }

  private candidate(code: number): Candidate {
    const engine = this.engine();
    return candidateOf(engine, code, code === this.own?.code ? this.own.move : moveOf(engine, this.line, code));
  }

  private pieceOf({ from, to, piece }: Gesture): string | null | undefined {
    checkSquare(this.position.shape, to);
    return from === null ? piece : pieceAt(this.position, from);
  }

  /** Hands `use` the intent that leads to `after`, and whether it is legal. */
  private understand<T>(after: Position, use: (engine: Engine, intent: number | undefined, legal: boolean) => T): T {
    const engine = this.engine();
    const changes = changesBetween(engine, this.position, after);
    engine.rights |= this.line.presumedRights;
    const legal = legalMoveMaking(engine, changes, after);
    const result = use(engine, legal ?? intentBehind(engine, changes), legal !== undefined);
    engine.rights = this.line.rights;
    return result;
  }
}
