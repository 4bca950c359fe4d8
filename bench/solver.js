// The solver on files of problems: node bench/solver.js [FILE…]
// An .epd file has chess mates with their length as `dm`. Each is timed to its first key and to all of its keys, beside
// Fairy-Stockfish's `go mate` if that is installed. A .tsv file has a column `sfen` of tsume problems, each to be proved,
// and may have a column `nodes` with another solver's counts. If it has a column `seed`, the odd ones are left out,
// since the solver was tuned on them.
// If BEFORE is the path of another build's index.js, that build takes turns with this one.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as tabiya from "tabiya";
import { FAIRY_STOCKFISH } from "./peers/fairy-stockfish.js";

const SECONDS = 120;
const PEER_SECONDS = 10;
const builds = [["Tabiya", tabiya]];
if (process.env.BEFORE) builds.push(["Before", await import(pathToFileURL(process.env.BEFORE))]);

const row = (...cells) => console.log(cells.map((cell) => String(cell).padStart(14)).join(""));
const counted = (count) => Math.round(count).toLocaleString("en-US");
const sum = (values) => values.reduce((total, value) => total + value, 0);
const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

async function timed({ read, refereeFor, solve }, text, options) {
  const [chapter] = (await read(text)).study.chapters;
  const standing = refereeFor(chapter.start, chapter);
  const before = process.cpuUsage();
  const solution = solve(standing, { seconds: SECONDS, ...options });
  const { user, system } = process.cpuUsage(before);
  return { ...solution, seconds: (user + system) / 1e6 };
}

/** Processor time where Linux tells it, as for our own figure, and otherwise the clock's. */
function secondsOf({ pid }) {
  if (!existsSync(`/proc/${pid}/stat`)) return performance.now() / 1000;
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13);
  return (Number(user) + Number(system)) / 100;
}

async function peerOn(fen, moves) {
  const peer = spawn(FAIRY_STOCKFISH, { stdio: ["pipe", "pipe", "ignore"] });
  peer.stdin.write("setoption name Hash value 256\nisready\n");
  let [began, found] = [0, false];
  for await (const line of createInterface(peer.stdout)) {
    if (line === "readyok") {
      began = secondsOf(peer);
      peer.stdin.write(`position fen ${fen}\ngo mate ${moves} movetime ${PEER_SECONDS * 1000}\n`);
    }
    found ||= line.includes(` score mate ${moves} `);
    if (line.startsWith("bestmove")) break;
  }
  const seconds = secondsOf(peer) - began;
  peer.stdin.end("quit\n");
  return `${found ? "" : "not in "}${seconds.toFixed(2)}`;
}

async function mates(lines) {
  row("Mate in", "Solver", "Keys", "Nodes", "To first key", "To all keys");
  for (const line of lines) {
    const moves = Number(/\bdm (\d+)/.exec(line)?.[1]);
    const maxPlies = 2 * moves - 1;
    for (const [name, build] of builds) {
      const first = await timed(build, line, { maxPlies, shorten: false });
      const { plies, keys, allKeys, nodes, seconds } = await timed(build, line, { maxPlies });
      const isSolved = plies === maxPlies && allKeys && first.keys.length > 0;
      if (!isSolved) process.exitCode = 1;
      row(
        moves,
        name,
        isSolved ? keys.length : "NOT SOLVED",
        counted(nodes),
        first.seconds.toFixed(2),
        seconds.toFixed(2),
      );
    }
    if (FAIRY_STOCKFISH) row(moves, "Fairy-SF", "", "", await peerOn(line.split(" ", 4).join(" "), moves));
  }
}

async function tsume([heading, ...lines]) {
  const names = heading.split("\t");
  const problems = lines
    .map((line) => Object.fromEntries(line.split("\t").map((cell, index) => [names[index], cell])))
    .filter(({ seed = 0 }) => seed % 2 === 0);
  const results = builds.map(() => []);
  const theirs = names.includes("nodes") ? [problems.map(({ nodes }) => Number(nodes))] : [];
  row("Proved in", ...builds.map(([name]) => name), ...theirs.map(() => "The file's"));
  for (const [index, { sfen }] of problems.entries()) {
    for (const [which, [, build]] of builds.entries())
      results[which].push(await timed(build, sfen, { shorten: false }));
    const { plies } = results[0][index];
    if (plies === null) process.exitCode = 1;
    const ours = results.map((all) => `${all[index].mate ? "" : "over "}${counted(all[index].nodes)}`);
    row(plies === null ? "NOT PROVED" : `${plies} plies`, ...ours, ...theirs.map((all) => counted(all[index])));
  }
  const counts = [...results.map((all) => all.map(({ nodes }) => nodes)), ...theirs];
  const seconds = results.map((all) => sum(all.map((result) => result.seconds)));
  row("Total nodes", ...counts.map(sum).map(counted));
  row("Geometric mean", ...counts.map(geometricMean).map(counted));
  row("Seconds", ...seconds.map((total) => total.toFixed(1)));
  row("Nodes a second", ...seconds.map((total, which) => counted(sum(counts[which]) / total)));
}

const own = ["mates.epd", "tsume.tsv", "tsume-from-play.tsv", "tsume-self-play.tsv"].map((name) =>
  fileURLToPath(new URL(name, import.meta.url)),
);
for (const file of process.argv.length > 2 ? process.argv.slice(2) : own) {
  console.log(`\n${file}`);
  await (file.endsWith(".tsv") ? tsume : mates)(readFileSync(file, "utf8").trim().split(/\r?\n/));
}
