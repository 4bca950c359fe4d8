// The built-in engine on the page, in a worker.
import { TabiyaError } from "../../../core/error.ts";
import type { Chapter } from "../../../core/study.ts";
import { capitalised } from "../../../core/text.ts";
import { BUILT_IN, ENGINE_FOLDER, LEFT_OUT } from "../../../engines/built-in.ts";
import { Driver } from "../../../engines/driver.ts";
import type { Engine } from "../../../engines/engine.ts";
import type { Launch } from "../../../engines/protocols/conversation.ts";
import { gameOf } from "../../../games/lookup.ts";
import { notify } from "../../messages.ts";
import type { FromHost, ToHost } from "./host.worker.ts";

const OWN_ENGINE = 'To use an engine of your own, start Tabiya with: tabiya serve --engine "its command"';

/** The page can run the engine once it has come through the service worker. */
export class NeedsReload extends TabiyaError {}

/** At a first visit the service worker fetches all the page's files, one at a time, before it can do anything. */
function isInstalled({ installing, active }: ServiceWorkerRegistration): Promise<boolean> {
  if (installing && !active) notify("Preparing this site for the engine. The first time, that can take a minute.");
  return new Promise((resolve) => {
    void navigator.serviceWorker.ready.then(() => resolve(true));
    installing?.addEventListener("statechange", () => installing.state === "redundant" && resolve(false));
  });
}

/** Without shared memory the engine would hang in silence, so this says why there is none. */
async function checkIsolation(): Promise<void> {
  if (crossOriginIsolated) return;
  const cannot = (why: string): TabiyaError => new TabiyaError(`the engine cannot run here, because ${why}`);
  if (!isSecureContext) throw cannot("browsers allow that only at an https address, or on this computer");
  if (window !== window.top) throw cannot("the editor is inside another page. Open it in a tab of its own");
  const registration = await navigator.serviceWorker?.register("./sw.js").catch(() => undefined);
  if (!registration || !(await isInstalled(registration)))
    throw cannot("this site does not isolate the page, and the browser gives it no service worker to do so");
  if (registration.waiting || registration.installing)
    throw cannot("an older Tabiya is still installed. Close its tabs, and open it again");
  const [{ workerStart = 0 } = {}] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (workerStart > 0) throw cannot("this browser does not let a service worker isolate the page");
  throw new NeedsReload("on this site, the page has to be loaded once more before the engine can run");
}

const inWorker: Launch = async ({ onLine, onEnd }) => {
  await checkIsolation();
  // The engine's scripts need `importScripts`, which a module cannot call.
  const worker = new Worker(new URL("./host.worker.ts", import.meta.url));
  const tell = (message: ToHost): void => worker.postMessage(message);
  const unloaded = "could not be loaded. The first time, that needs a connection";
  worker.onmessage = ({ data }: MessageEvent<FromHost>) =>
    "line" in data ? onLine(data.line) : onEnd(data.isLoaded ? "crashed" : unloaded);
  worker.onerror = () => onEnd("crashed");
  tell({ folder: new URL(ENGINE_FOLDER, location.href).href });
  let files = 0;
  return {
    send: (line) => tell({ line }),
    async saveFile(text) {
      const path = `/${++files}.ini`;
      tell({ path, text });
      return path;
    },
    end: async () => worker.terminate(),
  };
};

class BuiltInEngine extends Driver {
  override refusal(chapter: Chapter): string | undefined {
    const refusal = import.meta.env.HAS_ENGINE ? super.refusal(chapter) : `${capitalised(LEFT_OUT)}.`;
    const game = gameOf(chapter.start, chapter.game);
    const othersMight = game?.stones ? game.stones.kind === "surround" : !import.meta.env.HAS_ENGINE;
    return refusal && othersMight ? `${refusal} ${OWN_ENGINE}` : refusal;
  }
}

export const builtInEngine: Engine = new BuiltInEngine(inWorker, BUILT_IN, [["Hash", "32"]]);
