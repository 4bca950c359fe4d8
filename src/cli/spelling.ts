// Moves as the commands print them.
import type { Move } from "../core/move.ts";
import { writeCoordinates } from "../rules/notation/notations.ts";
import { PieceStanding } from "../rules/pieces/standing.ts";
import type { Standing } from "../rules/standing.ts";

export type Spell = (standing: Standing, move: Move) => string;

export const asPlayers: Spell = (standing, move) => standing.write(move);

/** For JSON: UCI for chess, USI for shogi, a point's name for stones, and otherwise two CELLs. */
export const inCoordinates: Spell = (standing, move) =>
  standing instanceof PieceStanding
    ? writeCoordinates(standing.newEngine(), standing.codeOf(move) ?? 0)
    : standing.write(move);

export function spellLine(start: Standing, moves: readonly Move[], spell: Spell): string[] {
  let standing = start;
  return moves.map((move) => {
    const text = spell(standing, move);
    standing = standing.after(move);
    return text;
  });
}
