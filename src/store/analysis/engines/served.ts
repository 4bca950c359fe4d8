// The user's own engines, which the local server runs.
import { TabiyaError } from "../../../core/error.ts";
import { type Abilities, refusalBy } from "../../../engines/abilities.ts";
import { ENGINES_PATH, encodeRequest, type Reply } from "../../../engines/bridge.ts";
import { type Answer, type Engine, EngineFault, type Watch } from "../../../engines/engine.ts";
import { possibleStanding } from "../../../engines/history.ts";
import { post } from "../../messages.ts";

export async function servedEngines(): Promise<Engine[]> {
  if (!/^(127\.0\.0\.1|localhost)$/.test(location.hostname)) return [];
  try {
    const response = await fetch(ENGINES_PATH);
    if (response.status === 401) post("engines", { kind: "notice", text: await response.text() });
    return response.ok ? ((await response.json()) as Abilities[]).map(servedEngine) : [];
  } catch {
    // The page is offline, or its server is not Tabiya's.
    return [];
  }
}

function servedEngine(abilities: Abilities, index: number): Engine {
  const { name } = abilities;
  let isNewGame = false;
  return {
    name,
    refusal: (chapter) => refusalBy(abilities, chapter),
    async search(question, limits, watch = {}) {
      possibleStanding(question);
      const body = encodeRequest({ question, limits, isNewGame });
      isNewGame = false;
      const answer = await fetch(`${ENGINES_PATH}/${index}`, { method: "POST", body, signal: watch.signal })
        .then((response) => answerIn(response, watch))
        .catch((error: unknown) => {
          // A failure of the network is a TypeError.
          if (!(error instanceof TypeError)) throw error;
        });
      watch.signal?.throwIfAborted();
      if (answer) return answer;
      throw new EngineFault("died", `${name} cannot be reached. Is tabiya serve still running?`);
    },
    newGame() {
      isNewGame = true;
    },
    // The program is the server's, and other tabs may be using it.
    close: async () => {},
  };
}

async function answerIn(response: Response, { onAnalysis }: Watch): Promise<Answer | undefined> {
  if (response.status > 400) throw new TabiyaError(await response.text());
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    for (const reply of lines.map((line): Reply => JSON.parse(line))) {
      if ("answer" in reply) return reply.answer;
      if ("error" in reply) throw reply.kind ? new EngineFault(reply.kind, reply.error) : new TabiyaError(reply.error);
      onAnalysis?.(reply.analysis);
    }
  }
  return undefined;
}
