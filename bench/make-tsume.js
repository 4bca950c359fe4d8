// Makes tsume problems from seeded games that Fairy-Stockfish plays against itself: node bench/make-tsume.js FIRST LAST
// A game gives at most one: the earliest position near its end with a long mate by checks. The solver picks them, so
// another version of it may keep a few more or fewer.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { read, refereeFor, solve } from "tabiya";
import { FAIRY_STOCKFISH } from "./peers/fairy-stockfish.js";

/** So few that the players overlook long mates. */
const NODES_A_MOVE = 1500;
const OPENING_PLIES = 20;
const MOST_PLIES = 240;
const LAST_PLIES = 24;
const TOO_SHORT = 11;
const MOST_NODES = 500_000;

const engine = spawn(FAIRY_STOCKFISH, { stdio: ["pipe", "pipe", "inherit"] });
const replies = createInterface(engine.stdout)[Symbol.asyncIterator]();

/** Sends commands, and returns the rest of the first line of the reply that starts with `prefix`. */
async function ask(commands, prefix) {
  engine.stdin.write(`${commands}\n`);
  for (;;) {
    const { value } = await replies.next();
    if (value.startsWith(prefix)) return value.slice(prefix.length);
  }
}

/** A game's positions as SFEN. The seed varies how long each move of the opening is thought about. */
async function play(seed) {
  const [moves, positions] = [[], []];
  await ask("usinewgame\nisready", "readyok");
  for (let random = seed; moves.length < MOST_PLIES; ) {
    random = (random * 48271) % 2147483647;
    positions.push(await ask(`position startpos moves ${moves.join(" ")}\nd`, "Sfen: "));
    const nodes = moves.length < OPENING_PLIES ? 50 + (random % NODES_A_MOVE) : NODES_A_MOVE;
    const [move] = (await ask(`go nodes ${nodes}`, "bestmove ")).split(" ");
    if (move === "resign" || move === "(none)") break;
    moves.push(move);
  }
  return positions;
}

class TooHard extends Error {}

function hasMate(standing, maxPlies) {
  const onProgress = ({ nodes }) => {
    if (nodes > MOST_NODES) throw new TooHard();
  };
  try {
    const { mate, nodes } = solve(standing, { maxPlies, shorten: false, seconds: Infinity, onProgress });
    return mate && nodes <= MOST_NODES;
  } catch (error) {
    if (error instanceof TooHard) return false;
    throw error;
  }
}

await ask("usi\nsetoption name UCI_Variant value shogi", "usiok");
console.log("seed\tsfen");
const [first, last] = process.argv.slice(2).map(Number);
for (let seed = first; seed <= last; seed++) {
  for (const sfen of (await play(seed)).slice(-LAST_PLIES, -1)) {
    const standing = refereeFor((await read(sfen)).study.chapters[0].start);
    if (!hasMate(standing) || hasMate(standing, TOO_SHORT)) continue;
    console.log(`${seed}\t${sfen.replace(/\d+$/, "1")}`);
    break;
  }
}
engine.stdin.end("quit\n");
