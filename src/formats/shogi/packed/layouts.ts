// The four kinds of file, and what their bytes show of which one they are. None has a signature, and most positions
// in one code are also positions in the other, so this only ever advises: the user says which it is.
import { attempt, TabiyaError } from "../../../core/error.ts";
import { piecesOf } from "../../../core/position.ts";
import { inProse } from "../../../core/text.ts";
import { APERY, type Code, PACKED_BYTES, YANEURAOU } from "./codes.ts";
import { unpack } from "./pack.ts";

export interface Layout {
  /** The format's name. */
  readonly name: string;
  readonly code: Code;
  /** The bytes in a record. It starts with a position, and a training record goes on with a score, move and result. */
  readonly size: number;
}

export const LAYOUTS: readonly Layout[] = [
  { name: "hcp", code: APERY, size: PACKED_BYTES },
  { name: "psfen", code: YANEURAOU, size: PACKED_BYTES },
  { name: "hcpe", code: APERY, size: 38 },
  { name: "psv", code: YANEURAOU, size: 40 },
];

const SAMPLED_RECORDS = 32;

/**
 * How unlike a real file the first records are in this layout: their promoted pieces on average, or infinity if they
 * are not all positions. The codes have the bits for side and promotion in opposite order, so in the wrong one nearly
 * all the second player's pieces turn into promoted pieces of the first player.
 */
function oddness(bytes: Uint8Array, { code, size }: Layout): number {
  const count = Math.min(SAMPLED_RECORDS, Math.floor(bytes.length / size));
  // With one record, only the length can tell the sizes apart.
  if (count < 2 && bytes.length !== size) return Number.POSITIVE_INFINITY;
  let promoted = 0;
  for (let index = 0; index < count; index++) {
    const position = attempt(() => unpack(bytes.subarray(index * size), code));
    if (position instanceof TabiyaError) return Number.POSITIVE_INFINITY;
    promoted += piecesOf(position).filter(([, piece]) => piece.startsWith("+")).length;
  }
  return promoted / count;
}

/** The layouts in which the first records are all positions, the likeliest first. */
const ranked = (bytes: Uint8Array): (readonly [Layout, number])[] =>
  LAYOUTS.map((layout) => [layout, oddness(bytes, layout)] as const)
    .filter(([, odd]) => Number.isFinite(odd))
    .sort(([, a], [, b]) => a - b);

/** Another layout that suits the bytes clearly better than the one that was named, if there is one. */
export function likelierThan(named: Layout, bytes: Uint8Array): Layout | undefined {
  const [best, least = 0] = ranked(bytes)[0] ?? [];
  return oddness(bytes, named) > 2 * least + 2 ? best : undefined;
}

/** Throws if bytes that came with no format's name are packed positions. */
export function refuseUnnamed(bytes: Uint8Array): void {
  const [best] = ranked(bytes)[0] ?? [];
  if (!best) return;
  const names = LAYOUTS.filter(({ size }) => size === best.size).map(({ name }) => name);
  const choice = (prefix: string): string =>
    inProse(
      names.map((name) => prefix + name),
      "disjunction",
    );
  throw new TabiyaError(
    `the input looks like packed shogi positions, which do not say what format they are in. Name it (${choice("--from ")}), or end the file's name with ${choice(".")}`,
  );
}
