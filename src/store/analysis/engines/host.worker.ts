// Runs the built-in engine, so that neither its scripts nor its memory are the page's, and it can be ended at any time.
// This is a classic script: it can import types only.

export type ToHost = { folder: string } | { line: string } | { path: string; text: string };
export type FromHost = { line: string } | { isLoaded: boolean };

type Stockfish = import("../../../engines/built-in.ts").Stockfish;

declare function importScripts(address: string): void;
declare const Stockfish: (settings: object) => Promise<Stockfish>;

const say = (message: FromHost): void => postMessage(message);

async function load(folder: string): Promise<Stockfish> {
  const script = `${folder}stockfish.js`;
  const locateFile = (file: string): string => folder + file;
  // The threads' script is fetched too, since a thread that fails to load says nothing.
  const [wasm, thread] = await Promise.all([
    fetch(locateFile("stockfish.wasm")),
    fetch(locateFile("stockfish.worker.js")),
  ]);
  if (!wasm.ok || !thread.ok) throw new Error("The engine's files are missing.");
  importScripts(script);
  const engine = await Stockfish({
    wasmBinary: await wasm.arrayBuffer(),
    mainScriptUrlOrBlob: script,
    locateFile,
    onAbort: () => say({ isLoaded: true }),
  });
  engine.addMessageListener((line) => say({ line }));
  return engine;
}

let loaded: Promise<Stockfish | undefined>;

self.onmessage = async ({ data }: MessageEvent<ToHost>) => {
  if ("folder" in data) loaded = load(data.folder).catch(() => void say({ isLoaded: false }));
  else if ("line" in data) (await loaded)?.postMessage(data.line);
  else (await loaded)?.FS.writeFile(data.path, data.text);
};
