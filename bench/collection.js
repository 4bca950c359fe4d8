// Runs `tabiya info` and `tabiya convert` on 64 MB of PGN in a 512 MB heap: `node bench/collection.js [PATTERN] [HEAP]`.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { read, refereeFor } from "tabiya";
import { pgnOf, randomGames } from "./games.js";

const MB = 2 ** 20;
const CLI = fileURLToPath(new URL("../dist/node/cli.js", import.meta.url));
/** Makes the command print what it has used as it exits. */
const METER = "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";
const [wanted, heap] = [new RegExp(process.argv[2] ?? ""), process.argv[3] ?? 512];
const folder = mkdtempSync(join(tmpdir(), "tabiya-"));
const [input, output] = [join(folder, "games.pgn"), join(folder, "output")];

const [{ start }] = (await read("position startpos")).study.chapters;
const played = randomGames(refereeFor(start), 500, 120);
const games = [];
for (let bytes = 0; bytes < 64 * MB - 2000; bytes += Buffer.byteLength(games.at(-1)) + 1) {
  // One letter outside Latin-1 makes JavaScript keep the whole text in two bytes a character.
  games.push(pgnOf(played[games.length % played.length], games.length).replace('"A"', '"Łukasz"'));
}

function run(title, args, { mayRefuse = false } = {}) {
  if (!wanted.test(title)) return;
  rmSync(output, { force: true });
  const { status, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heap}`, "--import", METER, CLI, ...args, input],
    { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" },
  );
  const lines = stderr.trim().split("\n");
  if (status !== 0 && !(mayRefuse && status === 1)) {
    console.log(`${title.padEnd(20)}FAILED: ${lines.find((line) => /memory|^tabiya/.test(line))}`);
    process.exitCode = 1;
    return;
  }
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(lines.pop());
  const seconds = ((userCPUTime + systemCPUTime) / 1e6).toFixed(0);
  const size = statSync(output, { throwIfNoEntry: false })?.size;
  const result = status === 0 ? (size ? `${(size / MB).toFixed(0)} MB written` : "") : lines.pop();
  console.log(
    `${title.padEnd(20)}${seconds.padStart(4)} s${(maxRSS / 1024).toFixed(0).padStart(6)} MB at the peak  ${result}`,
  );
}

try {
  writeFileSync(input, games.join("\n"));
  console.log(`${games.length} games`);
  run("info", ["info", "--json"]);
  for (const to of ["pgn", "epd", "fen", "tabiya"]) run(`convert to ${to}`, ["convert", "--to", to, "-o", output]);
  run("convert to html", ["convert", "--to", "html", "-o", output], { mayRefuse: true });
} finally {
  rmSync(folder, { recursive: true });
}
