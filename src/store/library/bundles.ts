// Packed chapters are stored many to a record, a bundle, since each record costs the browser time however small it is.
// A slot's chapter is either in its bundle or in a record of its own.
import { isPackedText } from "../packing/chapter.ts";
import type { Change } from "./change.ts";

/** Bundle n is a list with a place for each slot from n × this on. */
const SLOTS_TO_A_BUNDLE = 256;

export const bundleOf = (slot: number): number => Math.floor(slot / SLOTS_TO_A_BUNDLE);

export type Texts = Pick<Change, "written" | "removed">;

/** For each bundle that a change touches, what its places are to hold. Null empties a place. */
export function bundleChanges({ written, removed }: Texts): Map<number, Map<number, string | null>> {
  const bundles = new Map<number, Map<number, string | null>>();
  const put = (slot: number, text: string | null): void => {
    const number = bundleOf(slot);
    bundles.set(number, (bundles.get(number) ?? new Map()).set(slot % SLOTS_TO_A_BUNDLE, text));
  };
  for (const slot of removed) put(slot, null);
  for (const [slot, text] of written) put(slot, isPackedText(text) ? text : null);
  return bundles;
}

const placesOf = (bundle: unknown): readonly unknown[] => (Array.isArray(bundle) ? bundle : []);

/** A stored bundle with some places changed. Undefined if they hold that already. */
export function changedBundle(bundle: unknown, changes: ReadonlyMap<number, string | null>): unknown[] | undefined {
  const old = placesOf(bundle);
  if ([...changes].every(([place, text]) => (old[place] ?? null) === text)) return undefined;
  return Array.from({ length: SLOTS_TO_A_BUNDLE }, (_, place) =>
    changes.has(place) ? changes.get(place) : (old[place] ?? null),
  );
}

/** Adds the chapters in a stored bundle to a map of texts by their slots. */
export function takeFromBundle(number: number, bundle: unknown, texts: Map<unknown, unknown>): void {
  placesOf(bundle).forEach((text, place) => {
    if (text !== null) texts.set(number * SLOTS_TO_A_BUNDLE + place, text);
  });
}
