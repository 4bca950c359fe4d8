// Reads one file or text: checks its size, tells a binary format from text, and decodes the text.
import { type Note, TabiyaError } from "../../core/error.ts";
import { formatMegabytes, LIMITS } from "../../core/limits.ts";
import { notebook } from "../../core/reporting.ts";
import type { Format, ReadResult } from "../format.ts";
import { detect, FORMATS, formatNamed } from "../list.ts";
import { isNative } from "../native/entry.ts";
import { decode } from "../plumbing/encodings/decode.ts";
import { plain } from "../plumbing/tidy.ts";
import { type Excerpt, excerptsOf } from "../plumbing/unwrap.ts";
import { bestReading } from "./best.ts";
import type { Job, ReadOptions, Result } from "./job.ts";
import { runReader } from "./run.ts";

/** Reads one file. Only if that goes wrong does it ask whether the file is of some other kind, such as a picture. */
export async function readFile(input: string | Uint8Array, name: string, options: Job): Promise<Result> {
  const refuseIfForeign = async (): Promise<void> => {
    if (typeof input !== "string") (await import("../shogi/packed/layouts.ts")).refuseUnnamed(input);
    (await import("../plumbing/foreign.ts")).refuseForeign(input, name);
  };
  const binary = binaryFormatOf(input, name, options);
  if (binary) return readBinary(binary, input, options);
  const result = await readText(input, options).catch(async (error) => {
    if (error instanceof TabiyaError) await refuseIfForeign();
    throw error;
  });
  if (result.problems.length > 0) await refuseIfForeign();
  return result;
}

function binaryFormatOf(input: string | Uint8Array, name: string, { from }: ReadOptions): Format | undefined {
  if (from !== undefined) return [formatNamed(from)].find((named) => named.recognizesBytes ?? named.knownByExtension);
  if (typeof input === "string") return undefined;
  const isNamedAs = ({ knownByExtension, extensions }: Format): boolean =>
    knownByExtension === true && extensions.some((ending) => name.toLowerCase().endsWith(ending));
  return FORMATS.find(isNamedAs) ?? FORMATS.find(({ recognizesBytes }) => recognizesBytes?.(input));
}

async function readBinary(format: Format, input: string | Uint8Array, options: Job): Promise<ReadResult> {
  const { readBytes } = await format.load();
  if (typeof input === "string" || !readBytes) throw new TabiyaError(`${format.label} is not text, so open its file`);
  checkInputSize(input.length, "");
  let encoding = "utf-8";
  const reading = await runReader(format, [], options, async (context) => {
    const { encoding: found, ...study } = await readBytes(input, context, options.encoding);
    encoding = found;
    return study;
  });
  return { ...reading, encoding };
}

async function readText(input: string | Uint8Array, options: Job): Promise<Result> {
  checkInputSize(input.length, typeof input === "string" ? input : new TextDecoder().decode(input.subarray(0, 2000)));
  // Only a native file can be this large. Its limits are checked on the bytes, since even its text may not fit in the
  // heap.
  if (typeof input !== "string" && input.length > LIMITS.inputBytes) {
    const { checkJsonLimits, NATIVE_LISTS } = await import("../plumbing/json-limits.ts");
    checkJsonLimits(input, NATIVE_LISTS);
  }
  const named = options.from === undefined ? undefined : formatNamed(options.from);
  const formatsOf = (text: string): Format[] => (named ? [named] : detect(plain(text)));

  const { note, notes } = notebook();
  const { excerpts, encoding } = await excerptsIn(input, options, formatsOf, note);
  const reading = await bestReading(excerpts, formatsOf, options);
  return { ...reading, encoding, notes: [...notes(), ...reading.notes] };
}

/** Decodes the input. This is a function of its own so that the text as it was decoded can be freed while it is read. */
async function excerptsIn(
  input: string | Uint8Array,
  options: ReadOptions,
  formatsOf: (text: string) => Format[],
  note: Note,
): Promise<{ excerpts: [Excerpt, ...Excerpt[]]; encoding: string }> {
  const { text, encoding } =
    typeof input === "string"
      ? { text: input, encoding: "utf-8" }
      : await decode(input, {
          encoding: options.encoding,
          formatsOf: (sample) =>
            excerptsOf(sample)
              .map((excerpt) => formatsOf(excerpt.text))
              .findLast((formats) => formats.length > 0) ?? [],
          note,
        });
  return { excerpts: excerptsOf(text), encoding };
}

/** Refuses input by its size and its first few characters, so that a caller need not load all of it. */
export function checkInputSize(size: number, start: string): void {
  if (size <= LIMITS.inputBytes) return;
  const limit = isNative(start.slice(0, 2000).trim()) ? LIMITS.nativeBytes : LIMITS.inputBytes;
  if (size > limit) {
    throw new TabiyaError(`the input is ${formatMegabytes(size)}, over the limit of ${formatMegabytes(limit)}`);
  }
}
