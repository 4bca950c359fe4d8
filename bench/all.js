// Runs every benchmark in turn, each in a process of its own, and goes on after one that fails.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

for (const name of [
  "referee",
  "stockfish",
  "pgn",
  "sgf",
  "kif",
  "solver",
  "stones",
  "memory",
  "scaling",
  "collection",
  "limits",
  "page",
  "large-study",
]) {
  console.log(`\n# ${name}`);
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  if (spawnSync(process.execPath, ["--expose-gc", script], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
