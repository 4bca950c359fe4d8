// A chess engine that speaks UCI, always plays e2e4 or e7e5, and misbehaves as its first argument says. It writes its
// process number, and those of any children, to the file that a second argument names.
import { spawn } from "node:child_process";
import { appendFileSync, writeSync } from "node:fs";
import { createInterface } from "node:readline";

const [vice, pids] = process.argv.slice(2);
if (pids) appendFileSync(pids, `${process.pid}\n`);
if (vice === "stubborn") {
  const child = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"], { stdio: "inherit" });
  if (pids) appendFileSync(pids, `${child.pid}\n`);
  process.on("SIGTERM", () => {});
  setInterval(() => {}, 1000);
}
if (vice === "stillborn") {
  console.error("no network file");
  process.exit(2);
}

let move = "e2e4";
for await (const line of createInterface({ input: process.stdin })) {
  const [command] = line.split(" ");
  if (command === "uci") console.log("id name Scripted\noption name Hash type spin default 1 min 1 max 8\nuciok");
  else if (command === "isready") console.log("readyok");
  else if (command === "position") move = line.endsWith("e2e4") || / b /.test(line) ? "e7e5" : "e2e4";
  else if (command === "go" && vice === "dies") process.exit(3);
  else if (command === "go" && vice === "leaves") {
    writeSync(1, `bestmove ${move}\n`);
    process.exit(4);
  } else if (command === "go" && vice !== "hangs") {
    console.log(`info depth 1 score cp 12 pv ${move}\nbestmove ${vice === "illegal" ? "a1a8" : move}`);
  }
}
