// The command line, built into a temporary folder and run as a user runs it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { ENGINE_FOLDER, ENGINE_PACKAGE } from "../engines/built-in.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A folder with these files, which lasts for one test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tabiya-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Builds the command once for a test file, beside a page that says only "the app". */
export function builtCommand() {
  let home = "";
  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), "tabiya-"));
    writeFileSync(join(home, "package.json"), '{"type":"module"}');
    symlinkSync(join(ROOT, "node_modules"), join(home, "node_modules"), "junction");
    mkdirSync(join(home, "app"));
    writeFileSync(join(home, "app/index.html"), "the app");
    for (const file of ["player.js", "player.css"]) writeFileSync(join(home, "app", file), "/* the player */");
    mkdirSync(join(home, "app/engine"));
    symlinkSync(join(ROOT, "node_modules", ENGINE_PACKAGE), join(home, "app", ENGINE_FOLDER.slice(0, -1)), "junction");
    const configFile = join(ROOT, "vite.node.config.ts");
    await build({ root: ROOT, configFile, logLevel: "error", build: { outDir: join(home, "node") } });
  }, 120_000);
  afterAll(() => rmSync(home, { recursive: true }));

  function start(args, cwd = home, nodeFlags = []) {
    const child = spawn(process.execPath, [...nodeFlags, join(home, "node/cli.js"), ...args], { cwd });
    const closed = once(child, "close");
    onTestFinished(async () => {
      child.kill();
      await closed;
    });
    return { child, closed };
  }

  async function run(args, { input = "", cwd, nodeFlags } = {}) {
    const { child, closed } = start(args, cwd, nodeFlags);
    // After a usage error the command exits without reading its input, which breaks the pipe.
    child.stdin.on("error", () => {}).end(input);
    const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), closed]);
    return { status, stdout, stderr };
  }

  return { start, run };
}
