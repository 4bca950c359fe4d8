// Runs an engine as a child process, without a shell, and sees to it that none outlives Tabiya.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { quoteWhole, TabiyaError } from "../../core/error.ts";
import { EngineFault } from "../../engines/engine.ts";
import type { Launch } from "../../engines/protocols/conversation.ts";
import { explained } from "../files.ts";

const MILLISECONDS_TO_QUIT = 500;
const LONGEST_LINE = 1_000_000;
const HAS_GROUPS = process.platform !== "win32";

/** A program and its arguments. Quotes keep spaces in a word. A backslash is itself, as in a path on Windows. */
export function wordsOfCommand(command: string): string[] {
  if (existsSync(command)) return [command];
  const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
  if (command.replace(word, "").trim()) throw new TabiyaError(`a quote is not closed in ${quoteWhole(command)}`);
  const words = (command.match(word) ?? []).map((each) => each.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
  if (!words[0]) throw new TabiyaError("the engine's command is empty");
  return words;
}

/** The signals that ask a command to end. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The exit status by which a shell knows that a signal ended the command. */
export const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

const cleanUps = new Set<() => void>();
let isWatching = false;

function cleanUpAtExit(cleanUp: () => void): void {
  cleanUps.add(cleanUp);
  if (isWatching) return;
  isWatching = true;
  process.on("exit", () => {
    for (const each of cleanUps) each();
  });
  // A signal ends Node without that event. A command that listens for one ends in its own time.
  for (const signal of SIGNALS)
    process.prependListener(signal, () => process.listenerCount(signal) > 1 || process.exit(statusAfter(signal)));
}

/** With all that it started, since the command may be a script around the engine. */
function kill(child: ChildProcess): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // It has ended already.
  }
}

function readLines(stream: Readable, onLine: (line: string) => void): void {
  let rest = "";
  stream.setEncoding("utf8").on("data", (chunk: string) => {
    const lines = (rest + chunk).split("\n");
    rest = (lines.pop() ?? "").slice(0, LONGEST_LINE);
    for (const line of lines) onLine(line);
  });
}

export const asProcess =
  ([program = "", ...args]: readonly string[]): Launch =>
  async ({ onLine, onEnd }) => {
    // In a process group of its own, it does not get the terminal's Ctrl+C in the middle of a move.
    const child = spawn(program, args, { detached: HAS_GROUPS, windowsHide: true });
    await once(child, "spawn").catch((error) => {
      const fault = explained(error, `cannot start the engine ${quoteWhole(program)}`);
      throw fault instanceof TabiyaError ? new EngineFault("missing", fault.reason) : fault;
    });
    let folder: string | undefined;
    let files = 0;
    const cleanUp = (): void => {
      if (!cleanUps.delete(cleanUp)) return;
      kill(child);
      if (folder) rmSync(folder, { recursive: true, force: true });
    };
    cleanUpAtExit(cleanUp);

    let complaint = "";
    readLines(child.stdout, onLine);
    readLines(child.stderr, (line) => {
      complaint = line.trim().slice(0, 200) || complaint;
    });
    child.stdin.on("error", () => {});
    const exited = once(child, "exit").then(cleanUp, cleanUp);
    child.on("close", (status, signal) => {
      const how = signal ? `stopped unexpectedly (${signal})` : `ended with status ${status}`;
      onEnd(complaint ? `${how}, after saying ${quoteWhole(complaint)}` : how);
    });

    return {
      send: (line) => child.stdin.write(`${line}\n`),
      async saveFile(text) {
        folder ??= mkdtempSync(join(tmpdir(), "tabiya-"));
        const path = join(folder, `${++files}.ini`);
        await writeFile(path, text);
        return path;
      },
      async end() {
        child.stdin.end();
        const timer = setTimeout(cleanUp, MILLISECONDS_TO_QUIT);
        await exited;
        clearTimeout(timer);
        // A process that has left the group may still hold the pipes, which would keep Tabiya from ending.
        for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
      },
    };
  };
