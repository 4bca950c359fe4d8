// Reads short input at once, and long input in a worker, so that the page stays responsive.
import { TabiyaError } from "../../core/error.ts";
import type { Chapter } from "../../core/study.ts";
import type { MarkingOptions, ReadOptions, ReadResult } from "../../formats/read.ts";
import { markCut } from "./cuts.ts";
import { type Input, lengthOf } from "./input.ts";
import { type Batch, type Part, type Reply, type Request, textsIn } from "./reading-protocol.ts";

interface Options extends Omit<ReadOptions, "setup" | "keepGoing"> {
  readonly setup?: Chapter;
  readonly onPart?: (part: Part) => void;
}

interface Result extends ReadResult {
  /** Whether the input had no position of its own, and so starts from the set-up. */
  readonly fromSetup: boolean;
}

const LONGEST_READ_AT_ONCE = 150_000;
/** About a thousand games. Each part is saved as it comes, and has to fit the journal if the page closes just then. */
const PART_CHARACTERS = 1_000_000;

export async function readAnywhere(input: Input, options: Options): Promise<Result> {
  const { read, checkInputSize } = await import("../../formats/read.ts");
  if (typeof input === "string") checkInputSize(input.length, input);
  if (lengthOf(input) > LONGEST_READ_AT_ONCE) return readInWorker(input, options);
  // A copy, so that a chapter that starts from it can be told from one that only has an equal position.
  const setup = options.setup && { ...options.setup, start: { ...options.setup.start } };
  const marking: MarkingOptions = { ...options, setup, keepGoing: true, markCut };
  const result = await read(input, marking);
  return { ...result, fromSetup: result.study.chapters[0]?.start === setup?.start };
}

async function readInWorker(input: Input, { setup, signal, onProgress, onPart, ...options }: Options): Promise<Result> {
  const [{ encodeChapter }, { PackedChapter }] = await Promise.all([
    import("../../formats/native/chapter.ts"),
    import("../packing/chapter.ts"),
  ]);
  signal?.throwIfAborted();
  const worker = new Worker(new URL("./reading.worker.ts", import.meta.url), { type: "module" });
  const chapters: Chapter[] = [];
  /** The first batch makes a part by itself, so that it is shown soon. */
  let untilNextPart = 0;
  const take = (batch: Batch): void => {
    for (const text of textsIn(batch)) {
      chapters.push(new PackedChapter(text));
      untilNextPart -= text.length;
    }
  };
  const soFar = ({ title, format }: Batch): Part => ({ study: { title, chapters: [...chapters] }, format });
  return new Promise<Result>((resolve, reject) => {
    const receive = (reply: Reply): void => {
      if (reply.kind === "progress") onProgress?.(reply.fraction);
      else if (reply.kind === "refused") throw new TabiyaError(reply.reason, reply.place);
      else if (reply.kind === "batch") {
        take(reply);
        if (untilNextPart > 0) return;
        untilNextPart = PART_CHARACTERS;
        onPart?.(soFar(reply));
      } else {
        take(reply);
        const { encoding, notes, fromSetup } = reply;
        const problems = reply.problems.map(({ reason, place }) => new TabiyaError(reason, place));
        resolve({ ...soFar(reply), encoding, notes, problems, fromSetup });
      }
    };
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => reject(new TabiyaError("the reader stopped: it could not be loaded, or ran out of memory"));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => Promise.resolve(data).then(receive).catch(reject);
    const sent = typeof input === "string" ? new Blob([input]) : input;
    worker.postMessage({ ...options, input: sent, setup: setup && encodeChapter(setup) } satisfies Request);
  }).finally(() => worker.terminate());
}
