import { TabiyaError } from "../../core/error.ts";
import { decodeChapter } from "../../formats/native/chapter.ts";
import { readEach } from "../../formats/read.ts";
import { withBestMoves } from "../../puzzles/best-moves.ts";
import { packedText } from "../packing/chapter.ts";
import { markCut } from "./cuts.ts";
import { bytesOf, type Fault, type Reply, type Request } from "./reading-protocol.ts";

/** Chapters are sent soon after they are read. Kept for longer, they make the worker's heap grow by some 50 MB. */
const BATCH_CHAPTERS = 30;

const reply = (message: Reply): void => postMessage(message, { transfer: "bytes" in message ? [message.bytes] : [] });

const faultOf = (error: unknown): Fault =>
  error instanceof TabiyaError ? { reason: error.reason, place: error.place } : { reason: String(error), place: {} };

async function answer({ input, setup: stored, ...options }: Request): Promise<void> {
  const setup = stored && decodeChapter(stored);
  const onProgress = (fraction: number): void => reply({ kind: "progress", fraction });
  let texts: string[] = [];
  let fromSetup: boolean | undefined;
  const { problems, ...summary } = await readEach(
    input instanceof Blob ? await input.text() : input,
    { ...options, setup, onProgress, keepGoing: true, markCut },
    (chapter, source) => {
      fromSetup ??= chapter.start === setup?.start;
      if (texts.length === BATCH_CHAPTERS) {
        reply({ kind: "batch", ...source, bytes: bytesOf(texts) });
        texts = [];
      }
      texts.push(packedText(withBestMoves(chapter)));
    },
  );
  reply({
    kind: "done",
    ...summary,
    bytes: bytesOf(texts),
    problems: problems.map(faultOf),
    fromSetup: fromSetup === true,
  });
}

addEventListener("message", ({ data }: MessageEvent<Request>) =>
  answer(data).catch((error: unknown) => reply({ kind: "refused", ...faultOf(error) })),
);
