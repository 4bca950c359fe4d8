// Reads the files of a folder or an archive into one study.
import { placed, quoteWhole, TabiyaError } from "../../../core/error.ts";
import { formatCount, formatMegabytes, LIMITS } from "../../../core/limits.ts";
import { notebook, progressFor, type Supervision } from "../../../core/reporting.ts";
import type { Chapter } from "../../../core/study.ts";
import { checkChapterCount } from "../../../core/study-limits.ts";
import type { NamedFile, ReadResult } from "../../format.ts";
import { FORMATS, isDetectable } from "../../list.ts";
import { unpacked } from "./unpack.ts";

/** `isAlone` says that the file is the only one, so that its result is passed on as it is. */
type FileReader = (file: NamedFile, onProgress: Supervision["onProgress"], isAlone?: boolean) => Promise<ReadResult>;

/** A file that describes a collection may quote notation, but is no part of it. */
const ABOUT = /(?:^|\/)(?:read_?me|licen[cs]e|copying)(?:\.(?:md|txt|html?))?$/i;

const EXTENSIONS = FORMATS.filter(isDetectable).flatMap(({ extensions }) => extensions);

const isNamedAsNotation = (name: string): boolean => EXTENSIONS.some((ending) => name.toLowerCase().endsWith(ending));

const withoutExtension = (name: string): string => name.replace(/\.[A-Za-z]\w*$/, "");

const NATURAL = new Intl.Collator("en", { numeric: true });

/** Orders paths as a file manager does: folder by folder, with 2 before 10. */
function byName(a: NamedFile, b: NamedFile): number {
  const [ours, theirs] = [withoutExtension(a.name).split("/"), withoutExtension(b.name).split("/")];
  const orders = ours.map((part, index) => NATURAL.compare(part, theirs[index] ?? ""));
  return orders.find(Boolean) ?? (ours.length - theirs.length || NATURAL.compare(a.name, b.name));
}

/** The folder that all the files are in, with its last slash. */
function sharedFolder(files: readonly NamedFile[]): string {
  let folder = files[0]?.name.replace(/[^/]+$/, "") ?? "";
  for (const { name } of files) while (!name.startsWith(folder)) folder = folder.replace(/[^/]*\/$/, "");
  return folder;
}

export async function readFolder(
  given: readonly NamedFile[],
  options: Supervision & { readonly keepGoing?: boolean },
  readFile: FileReader,
): Promise<ReadResult> {
  const size = given.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (size > LIMITS.inputBytes) {
    throw new TabiyaError(
      `the input is ${formatMegabytes(size)}, over the limit of ${formatMegabytes(LIMITS.inputBytes)}`,
    );
  }
  const progress = progressFor(options);
  const files = (await unpacked(given, progress)).sort(byName);
  if (files[0] && !files[1]) return readFile(files[0], options.onProgress, true);

  const folder = sharedFolder(files);
  /** The files that were chosen one by one. Only what merely lies in a folder may be passed over. */
  const chosen = new Set(given.flatMap(({ name }) => (name.includes("/") ? [] : name)));
  const chapters: Chapter[] = [];
  const problems: TabiyaError[] = [];
  /** Each note, and the files that gave it. A collection's files tend to give the same ones. */
  const remarks = new Map<string, string[]>();
  const remark = (text: string, file: string): unknown => remarks.get(text)?.push(file) ?? remarks.set(text, [file]);
  let first: ReadResult | undefined;
  let stranger: TabiyaError | undefined;
  for (const [index, { name, bytes }] of files.entries()) {
    await progress(index / files.length);
    const file = name.slice(folder.length);
    const inFile = ({ reason, place }: TabiyaError): TabiyaError => new TabiyaError(reason, { ...place, file });
    const onProgress = (part: number): unknown => part < 1 && options.onProgress?.((index + part) / files.length);
    const result =
      ABOUT.test(name) && !chosen.has(name) ? undefined : await readFile({ name, bytes }, onProgress).catch(refusal);
    options.signal?.throwIfAborted();
    if (
      result instanceof TabiyaError &&
      (chosen.has(name) || isNamedAsNotation(name) || Object.keys(result.place).length > 0)
    ) {
      if (!options.keepGoing) throw inFile(result);
      problems.push(inFile(result));
    } else if (!result || result instanceof TabiyaError) {
      stranger ??= result && inFile(result);
      remark("nothing was found that Tabiya reads.", file);
    } else {
      first ??= result;
      const isAlone = result.study.chapters.length === 1;
      for (const chapter of result.study.chapters) {
        checkChapterCount(
          chapters.push(isAlone && !chapter.title ? { ...chapter, title: withoutExtension(file) } : chapter),
        );
      }
      for (const problem of result.problems) problems.push(inFile(problem));
      for (const text of result.notes) remark(text, file);
    }
  }
  if (!first) throw problems[0] ?? stranger ?? new TabiyaError("the folder or archive holds no file to read");
  await progress(1);
  const title = folder.split("/").at(-2) ?? "";
  return { ...first, study: { title, chapters }, notes: notesOf(remarks), problems };
}

function refusal(error: unknown): TabiyaError {
  if (error instanceof TabiyaError) return error;
  throw error;
}

function notesOf(remarks: ReadonlyMap<string, readonly string[]>): string[] {
  const { note, notes } = notebook();
  for (const [text, [file = "", ...others]] of remarks) {
    const more = others.length === 1 ? quoteWhole(others[0] ?? "") : `${formatCount(others.length)} more files`;
    note(others.length === 0 ? placed(text, { file }) : `In ${quoteWhole(file)} and ${more}: ${text}`);
  }
  return notes();
}
