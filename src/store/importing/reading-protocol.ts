// What the page and the reading worker say to each other. Chapters cross as packed texts, since a deep tree cannot be
// cloned, and errors as plain data, since a clone forgets its class.
import type { Place } from "../../core/error.ts";
import type { Input, ReadOptions, ReadResult } from "../../formats/read.ts";

export interface Request extends Pick<ReadOptions, "from" | "encoding" | "game" | "rules"> {
  /** Text crosses as a blob. From the clipboard it has two bytes to a letter, and a clone of it would too. */
  readonly input: Exclude<Input, string> | Blob;
  /** A stored chapter, for moves that come without a position. */
  readonly setup?: object;
}

export interface Fault {
  readonly reason: string;
  readonly place: Place;
}

/** The next chapters, and what is known of the whole input. */
export interface Batch {
  readonly bytes: ArrayBuffer;
  readonly title: string;
  readonly format: string;
}

/**
 * Packed texts cross as bytes, since a browser keeps a decoded string outside the script's heap. Cloned strings are
 * inside it, and 30,000 of them made it grow by three times their size.
 */
export const bytesOf = (texts: readonly string[]): ArrayBuffer => new TextEncoder().encode(texts.join("\0")).buffer;

export function textsIn({ bytes }: Batch): string[] {
  const texts = new TextDecoder().decode(bytes).split("\0");
  // Frees the bytes now, in a browser that can. They would otherwise stay until the whole input is read.
  (bytes as { transfer?: (length: number) => unknown }).transfer?.(0);
  return texts;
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
