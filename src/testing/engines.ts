// Engines for the tests: those that Debian packages, the built-in one, and scripted ones.
import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { spellLine } from "../cli/spelling.ts";
import { mainLine } from "../core/tree.ts";
import { ENGINE_PACKAGE } from "../engines/built-in.ts";
import { read } from "../formats/read.ts";
import { standingAfter } from "../games/referee.ts";

const FOLDERS = [...(process.env.PATH ?? "").split(delimiter), "/usr/games"];

/** The path of a program such as stockfish. If it is missing, this says that its tests are skipped. */
export function installed(name) {
  const path = FOLDERS.map((folder) => join(folder, name)).find(existsSync);
  if (!path) process.stderr.write(`Skipping the tests that need ${name}, which is not installed.\n`);
  return path;
}

/** A program in memory. `respond(line, say, end)` answers each command, and `heard` lists them. */
export function inMemory(respond) {
  const program = { heard: [], starts: 0, ends: 0 };
  program.launch = async ({ onLine, onEnd }) => {
    program.starts++;
    const say = (text) => queueMicrotask(() => text.split("\n").forEach(onLine));
    return {
      send(line) {
        program.heard.push(line);
        respond(line, say, onEnd);
      },
      saveFile: async () => "/game.ini",
      end: async () => void program.ends++,
    };
  };
  return program;
}

/** The built-in engine, in this process. */
export async function builtInLaunch({ onLine }) {
  const require = createRequire(import.meta.url);
  const wasmBinary = readFileSync(require.resolve(`${ENGINE_PACKAGE}/stockfish.wasm`));
  const engine = await require(`${ENGINE_PACKAGE}/stockfish.js`)({ wasmBinary });
  engine.addMessageListener(onLine);
  return {
    send: (line) => line === "quit" || engine.postMessage(line),
    async saveFile(text) {
      const path = `/${randomUUID()}.ini`;
      engine.FS.writeFile(path, text);
      return path;
    },
    end: async () => engine.terminate(),
  };
}

/** The position at the end of a text's first chapter. */
export async function questionIn(text, options) {
  const [chapter] = (await read(text, options)).study.chapters;
  return { chapter, steps: mainLine(chapter.root) };
}

/** An analysis's lines, each as its score and its moves in Latin letters. */
export function linesOf({ chapter, steps }, { lines }) {
  const start = standingAfter(chapter, steps);
  const spell = (standing, move) => standing.write(move, "western");
  return lines.map(({ score, moves }) => [score, spellLine(start, moves, spell).join(" ")]);
}
