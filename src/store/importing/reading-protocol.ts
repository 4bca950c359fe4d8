// What the page and the reading worker say to each other. Chapters cross as packed texts, since a deep tree cannot be
// cloned, and errors as plain data, since a clone forgets its class.
import type { Place } from "../../core/error.ts";
import type { Input, ReadOptions, ReadResult } from "../../formats/read.ts";

export interface Request extends Pick<ReadOptions, "from" | "encoding" | "game" | "rules"> {
  readonly input: Input;
  /** A stored chapter, for moves that come without a position. */
  readonly setup?: object;
}

export interface Fault {
  readonly reason: string;
  readonly place: Place;
}

/** The next chapters, and what is known of the whole input. */
export interface Batch {
  readonly texts: readonly string[];
  readonly title: string;
  readonly format: string;
}

/** All the chapters that the page has received so far. */
export type Part = Pick<ReadResult, "study" | "format">;

export type Reply =
  | { readonly kind: "progress"; readonly fraction: number }
  /** More chapters follow these. */
  | ({ readonly kind: "batch" } & Batch)
  | ({
      readonly kind: "done";
      readonly encoding: string;
      readonly notes: readonly string[];
      readonly problems: readonly Fault[];
      readonly fromSetup: boolean;
    } & Batch)
  | ({ readonly kind: "refused" } & Fault);
