// A program of its own, which runs the built-in engine on standard input and output, as a native engine runs.
// Its argument is the engine's folder.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import type { Stockfish } from "../../engines/built-in.ts";

const folder = process.argv[2] ?? "";
const load: (settings: object) => Promise<Stockfish> = createRequire(import.meta.url)(join(folder, "stockfish.js"));
// Left to itself, it would try to `fetch` a path.
const engine = await load({ wasmBinary: readFileSync(join(folder, "stockfish.wasm")) });
engine.addMessageListener((line) => process.stdout.write(`${line}\n`));

for await (const command of createInterface({ input: process.stdin })) {
  if (command === "quit") break;
  // The engine cannot see the disk, so a file that an option names is copied into its memory.
  const [, option, path = ""] = /^(setoption name (?:VariantPath|EvalFile) value) (.*)/.exec(command) ?? [];
  const copy = option && existsSync(path) ? `/${basename(path)}` : undefined;
  if (copy) engine.FS.writeFile(copy, readFileSync(path));
  engine.postMessage(copy ? `${option} ${copy}` : command);
}
process.exit();
