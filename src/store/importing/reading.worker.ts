import { TabiyaError } from "../../core/error.ts";
import { decodeChapter } from "../../formats/native/chapter.ts";
import { readEach } from "../../formats/read.ts";
import { withBestMoves } from "../../puzzles/best-moves.ts";
import { packedText } from "../packing/chapter.ts";
import type { Fault, Reply, Request } from "./reading-protocol.ts";

/** The first batch is small, so that it is shown soon, but fills the list of chapters. */
const FIRST_BATCH_CHAPTERS = 30;
/** About a thousand games. Each batch is saved as it comes, and has to fit the journal if the page closes just then. */
const BATCH_CHARACTERS = 1_000_000;

const reply = (message: Reply): void => postMessage(message);

const faultOf = (error: unknown): Fault =>
  error instanceof TabiyaError ? { reason: error.reason, place: error.place } : { reason: String(error), place: {} };

async function answer({ input, setup: stored, ...options }: Request): Promise<void> {
  const setup = stored && decodeChapter(stored);
  const onProgress = (fraction: number): void => reply({ kind: "progress", fraction });
  let texts: string[] = [];
  let [count, characters, fromSetup] = [0, 0, false];
  const { problems, ...summary } = await readEach(
    input,
    { ...options, setup, onProgress, keepGoing: true },
    (chapter, source) => {
      if (count === 0) fromSetup = chapter.start === setup?.start;
      if (count === FIRST_BATCH_CHAPTERS || (count > FIRST_BATCH_CHAPTERS && characters > BATCH_CHARACTERS)) {
        reply({ kind: "batch", ...source, texts });
        [texts, characters] = [[], 0];
      }
      const text = packedText(withBestMoves(chapter));
      texts.push(text);
      characters += text.length;
      count++;
    },
  );
  reply({ kind: "done", ...summary, texts, problems: problems.map(faultOf), fromSetup });
}

addEventListener("message", ({ data }: MessageEvent<Request>) =>
  answer(data).catch((error: unknown) => reply({ kind: "refused", ...faultOf(error) })),
);
