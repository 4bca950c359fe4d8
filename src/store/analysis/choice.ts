// Which engine gets a question, and what the user is told when none answers.
import { TabiyaError } from "../../core/error.ts";
import type { Chapter } from "../../core/study.ts";
import type { Engine } from "../../engines/engine.ts";
import { sentenceOf } from "../messages.ts";
import { enginesOnOffer, NeedsReload } from "./engines.ts";
import { type Trouble, useAnalysis } from "./state.ts";

/** No engine on offer plays the game. */
class NoEngine extends TabiyaError {}

export function troubleOf(error: unknown): Trouble {
  const text = sentenceOf(error).replace(/[^.?!]$/, "$&.");
  if (error instanceof NoEngine) return { text };
  return { text, remedy: error instanceof NeedsReload ? "reload" : "retry" };
}

export const enginesFor = async (chapter: Chapter): Promise<Engine[]> =>
  (await enginesOnOffer()).filter((engine) => engine.refusal(chapter) === undefined);

export async function engineFor(chapter: Chapter): Promise<Engine> {
  const able = await enginesFor(chapter);
  const engine = able.find((each) => each === useAnalysis.getState().preferred) ?? able[0];
  if (engine) return engine;
  throw new NoEngine((await enginesOnOffer()).at(-1)?.refusal(chapter) ?? "This copy of Tabiya has no engine.");
}

/** Runs a job of many searches. The board's analysis stops meanwhile, or each of them would wait for it. */
export async function withEngine<T>(chapter: Chapter, job: (engine: Engine) => Promise<T>): Promise<T> {
  const engine = await engineFor(chapter);
  useAnalysis.setState(({ jobs }) => ({ jobs: jobs + 1 }));
  try {
    return await job(engine);
  } finally {
    useAnalysis.setState(({ jobs }) => ({ jobs: jobs - 1 }));
  }
}
