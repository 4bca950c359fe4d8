// Packed chapters are stored many to a record, a shelf: a browser takes seconds over 30,000 small records, and a tenth
// of that over the same text in a hundred. A slot's chapter is either on its shelf or in a record of its own.
import { isPackedText } from "../packing/chapter.ts";
import type { Change } from "./change.ts";

/** Shelf n is a list with a place for each slot from n × this on. */
const SLOTS_TO_A_SHELF = 256;

export const shelfOf = (slot: number): number => Math.floor(slot / SLOTS_TO_A_SHELF);

export type Texts = Pick<Change, "written" | "removed">;

/** For each shelf that a change touches, what its places are to hold. Null empties a place. */
export function shelfChanges({ written, removed }: Texts): Map<number, Map<number, string | null>> {
  const shelves = new Map<number, Map<number, string | null>>();
  const put = (slot: number, text: string | null): void => {
    const number = shelfOf(slot);
    shelves.set(number, (shelves.get(number) ?? new Map()).set(slot % SLOTS_TO_A_SHELF, text));
  };
  for (const slot of removed) put(slot, null);
  for (const [slot, text] of written) put(slot, isPackedText(text) ? text : null);
  return shelves;
}

const placesOf = (shelf: unknown): readonly unknown[] => (Array.isArray(shelf) ? shelf : []);

/** A stored shelf with some places changed. Undefined if they hold that already. */
export function changedShelf(shelf: unknown, changes: ReadonlyMap<number, string | null>): unknown[] | undefined {
  const old = placesOf(shelf);
  if ([...changes].every(([place, text]) => (old[place] ?? null) === text)) return undefined;
  return Array.from({ length: SLOTS_TO_A_SHELF }, (_, place) =>
    changes.has(place) ? changes.get(place) : (old[place] ?? null),
  );
}

/** Adds the chapters on a stored shelf to a map of texts by their slots. */
export function takeFromShelf(number: number, shelf: unknown, texts: Map<unknown, unknown>): void {
  placesOf(shelf).forEach((text, place) => {
    if (text !== null) texts.set(number * SLOTS_TO_A_SHELF + place, text);
  });
}
