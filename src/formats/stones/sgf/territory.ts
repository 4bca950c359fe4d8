// A count as a node keeps it: SGF's TB and TW, which list each side's territory. A stone in the other side's is dead.
// SGF has no other way to say so, and a dead stone is therefore listed even where the region around it is nobody's.
import { attempt, TabiyaError } from "../../../core/error.ts";
import type { Position } from "../../../core/position.ts";
import type { Square } from "../../../core/shape.ts";
import { type BySide, bySide, opponent, SIDES } from "../../../core/side.ts";
import type { Extra } from "../../../core/tree.ts";
import { type Agreement, territoryOf } from "../../../rules/stones/counting/territory.ts";
import { sideOn } from "../../../rules/stones/grid.ts";
import { chainsOf, flood } from "../../../rules/stones/regions.ts";
import { formatPoint, parsePoints } from "./values.ts";
import { OWNER } from "./vocabulary.ts";

const PROPERTIES: BySide<string> = { first: "TB", second: "TW" };

export const isTerritory = ([owner, name]: Extra): boolean =>
  owner === OWNER && Object.values(PROPERTIES).includes(name);

/** Undefined if the extras have no count, or one that does not fit the position, as after the board has been changed. */
export function recordedAgreement(position: Position, extras: readonly Extra[] = []): Agreement | undefined {
  const lists = extras.filter(isTerritory);
  const listed = attempt(() =>
    bySide(
      (side) =>
        new Set(
          lists.flatMap(([, name, values]) => (name === PROPERTIES[side] ? parsePoints(position.shape, values) : [])),
        ),
    ),
  );
  if (lists.length === 0 || listed instanceof TabiyaError) return undefined;
  const dead: Square[] = [];
  for (const side of SIDES) {
    for (const chain of chainsOf(position, side)) {
      const lost = chain.filter((stone) => listed[opponent(side)].has(stone));
      if (lost.length > 0 && lost.length < chain.length) return undefined;
      dead.push(...lost);
    }
  }
  const surrounded = territoryOf(position, { dead, neutral: [] });
  const isEmpty = (square: Square): boolean => sideOn(position, square) === null;
  const neutral = SIDES.flatMap((side) => {
    // The point under a dead stone is territory only if an empty point of its region is.
    const claimed = surrounded[side].filter((square) => isEmpty(square) && listed[side].has(square));
    const counted = new Set(flood(position.shape, claimed, (square) => isEmpty(square) || dead.includes(square)));
    return surrounded[side].filter((square) => !listed[side].has(square) || !counted.has(square));
  });
  return { dead, neutral };
}

/** The extras with this count in place of any other. An empty list is written as SGF does, with one empty value. */
export function withTerritory(extras: readonly Extra[], position: Position, agreement: Agreement): Extra[] {
  const territory = territoryOf(position, agreement);
  const lists = SIDES.map((side): Extra => {
    const captured = agreement.dead.filter((stone) => sideOn(position, stone) === opponent(side));
    const squares = [...new Set([...territory[side], ...captured])].sort((a, b) => a - b);
    const points = squares.map((square) => formatPoint(position.shape, square));
    return [OWNER, PROPERTIES[side], points.length > 0 ? points : [""]];
  });
  return [...extras.filter((extra) => !isTerritory(extra)), ...lists];
}
