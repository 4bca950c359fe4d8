// One game between two engines.
import type { Move } from "../../core/move.ts";
import { type BySide, bySide, opponent, SIDES, type Side } from "../../core/side.ts";
import type { Step } from "../../core/tree.ts";
import type { Standing } from "../../rules/standing.ts";
import { type Answer, type Contestant, EngineFault } from "../engine.ts";
import type { Score } from "../score.ts";
import { allowance, leftAfter, limitsOf, type TimeControl, toMillisecond } from "./clock.ts";
import { adjudicated, type Ending, endingByRules, type ResignRule } from "./ending.ts";
import type { Opening } from "./opening.ts";

export interface Player {
  /** The engine's name, made different from its opponent's. */
  readonly name: string;
  readonly engine: Contestant;
}

/** What holds for every game of a match. */
export interface Terms {
  readonly time: TimeControl;
  /** A game is drawn after this many plies, not counting the opening's. */
  readonly maxPlies: number;
  readonly resign?: ResignRule;
}

/** A move of an engine's. */
export interface Ply {
  readonly side: Side;
  readonly move: Move;
  /** For the side that moved, before the move. */
  readonly score?: Score;
  readonly depth?: number;
  readonly seconds: number;
  /** That side's main time after the move. */
  readonly left: number;
}

export interface PlayedGame {
  readonly names: BySide<string>;
  readonly opening: Opening;
  readonly terms: Terms;
  readonly started: Date;
  readonly plies: readonly Ply[];
  /** The standing at the end. */
  readonly standing: Standing;
  readonly ending: Ending;
}

export interface Spectator {
  /** Gives the game up, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onPly?: (plies: readonly Ply[]) => void;
  /** An engine failed after its last move of a game, too late to change the result. */
  readonly onLateFault?: (reason: string) => void;
}

const LOSSES = { died: "crash", hung: "time", illegal: "foul" } as const;

/** The opponent may be the same program, so the message gets the player's name. */
const faultInWords = ({ name, engine }: Player, { reason }: EngineFault): string =>
  reason.replace(engine.name, () => name);

/** Plays a game to its end. An engine's fault loses it the game, unless its program has gone, which rejects. */
export async function playGame(
  players: BySide<Player>,
  opening: Opening,
  terms: Terms,
  { signal, onPly }: Spectator = {},
): Promise<PlayedGame> {
  const { chapter } = opening;
  const { time, maxPlies, resign } = terms;
  const started = new Date();
  const plies: Ply[] = [];
  let steps: readonly Step[] = opening.steps;
  let left = bySide(() => time.main);
  let { standing } = opening;

  async function takeTurn(side: Side): Promise<Ending | undefined> {
    const { name, engine } = players[side];
    const loss = (by: Ending["by"], reason: string): Ending => ({ winner: opponent(side), by, reason });
    let answer: Answer;
    try {
      answer = await engine.search({ chapter, steps }, limitsOf(time, left), { signal });
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof EngineFault) || error.kind === "missing") throw error;
      return loss(LOSSES[error.kind], faultInWords(players[side], error));
    }
    const { best: move, lines, depth } = answer;
    const [seconds, allowed] = [toMillisecond(answer.seconds), toMillisecond(allowance(time, left[side]))];
    if (seconds > allowed + time.grace)
      return loss("time", `${name} took ${seconds} s for a move, and had ${allowed} s`);
    if (move === "resign") return loss("resignation", `${name} resigns`);
    // If the declaration were valid, the referee would have ended the game before this turn.
    if (move === "win") return loss("foul", `${name} declared a win that the rules do not give it`);
    if (!move) return loss("foul", `${name} gave no move`);
    const verdict = standing.judge(move);
    if (!verdict.legal) return loss("foul", `${name} played an illegal move: ${verdict.reason}`);

    left = { ...left, [side]: toMillisecond(leftAfter(time, left[side], seconds)) };
    standing = standing.after(move);
    steps = [...steps, { move }];
    plies.push({ side, move, score: lines[0]?.score, depth, seconds, left: left[side] });
    onPly?.(plies);
    return (
      endingByRules(chapter, steps, standing) ??
      (resign && adjudicated(plies, standing.position.turn, resign)) ??
      (plies.length < maxPlies ? undefined : { winner: null, by: "length", reason: `the limit of ${maxPlies} plies` })
    );
  }

  for (const side of SIDES) players[side].engine.startGame();
  let ending: Ending | undefined;
  while (!ending) {
    signal?.throwIfAborted();
    ending = await takeTurn(standing.position.turn);
  }
  return { names: bySide((side) => players[side].name), opening, terms, started, plies, standing, ending };
}

/** Tells both engines how their game ended. */
export async function tellResult(
  players: BySide<Player>,
  { winner }: Ending,
  { signal, onLateFault }: Spectator = {},
): Promise<void> {
  for (const side of SIDES) {
    const fault = await players[side].engine.endGame(winner ? (winner === side ? "win" : "lose") : "draw", signal);
    if (fault) onLateFault?.(faultInWords(players[side], fault));
  }
}
