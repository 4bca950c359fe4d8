// Copies the built-in engine beside the page, unchanged, with its licence and the address of its source. The command
// line runs the same files. TABIYA_ENGINE=none leaves it out.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "vite";
import { ENGINE_FOLDER, ENGINE_PACKAGE, ENGINE_VERSION } from "../src/engines/built-in.ts";

/** Without its package.json, Node would take the scripts for modules, as Tabiya's are. */
const FILES = ["stockfish.js", "stockfish.wasm", "stockfish.worker.js", "Copying.txt", "AUTHORS", "package.json"];

const SOURCE = `This folder is Fairy-Stockfish, by Fabian Fichter and those named in AUTHORS: the npm package
${ENGINE_PACKAGE} ${ENGINE_VERSION}, unchanged. It is a separate program, which Tabiya talks to in UCI.

Its licence is the GNU General Public License, version 3, in Copying.txt. Its source is at
https://github.com/fairy-stockfish/fairy-stockfish.wasm, and the build names its commit when it starts.
`;

const TYPES: Readonly<Record<string, string>> = { js: "text/javascript", wasm: "application/wasm" };

function engineFiles(): Map<string, Buffer | string> {
  const read = (file: string): Buffer =>
    readFileSync(createRequire(import.meta.url).resolve(`${ENGINE_PACKAGE}/${file}`));
  const { version } = JSON.parse(read("package.json").toString());
  if (version !== ENGINE_VERSION) throw new Error(`src/engines/built-in.ts is for ${ENGINE_VERSION}, not ${version}`);
  return new Map<string, Buffer | string>([
    ...FILES.map((file) => [file, read(file)] as const),
    ["SOURCE.txt", SOURCE],
  ]);
}

export function engine(): Plugin {
  const isWanted = process.env.TABIYA_ENGINE !== "none";
  return {
    name: "engine",
    config: () => ({ define: { "import.meta.env.HAS_ENGINE": JSON.stringify(isWanted) } }),
    configureServer({ middlewares }) {
      middlewares.use(`/${ENGINE_FOLDER}`, ({ url = "" }, response, next) => {
        const file = engineFiles().get(url.slice(1));
        if (!file) return next();
        response.setHeader("Content-Type", TYPES[url.split(".").pop() ?? ""] ?? "text/plain");
        response.setHeader("Cross-Origin-Embedder-Policy", "require-corp").end(file);
      });
    },
    generateBundle() {
      for (const [file, source] of isWanted ? engineFiles() : [])
        this.emitFile({ type: "asset", fileName: ENGINE_FOLDER + file, source });
    },
  };
}
