// Perft beside the native Fairy-Stockfish, if it is installed or FAIRY_STOCKFISH names it. Both count the last ply's
// moves without playing them, on one thread. The engine's time to start is measured apart and taken off.
import { spawnSync } from "node:child_process";
import { perft, read, refereeFor } from "tabiya";
import { median, report, secondsOf } from "./measure.js";
import { FAIRY_STOCKFISH as engine } from "./peers/fairy-stockfish.js";

const ROUNDS = 3;

/** Node cannot tell a child's processor time, but the shell's `times` can. */
function theirs(variant, depth) {
  const input = `setoption name UCI_Variant value ${variant}\nposition startpos\ngo perft ${depth}\nquit\n`;
  const { stdout } = spawnSync("sh", ["-c", '"$0"; times', engine], { input, encoding: "utf8" });
  const spent = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return {
    count: Number(/Nodes searched: (\d+)/.exec(stdout)?.[1]),
    seconds: spent.reduce((sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds), 0),
  };
}

if (!engine) console.log("Fairy-Stockfish is not installed, so perft is not compared with it.");
for (const [title, variant, start, depth] of engine
  ? [
      ["Chess perft 5, start", "chess", "position startpos", 5],
      ["Shogi perft 5, start", "shogi", "手合割：平手", 5],
    ]
  : []) {
  const standing = refereeFor((await read(start)).study.chapters[0].start);
  const overhead = median([1, 2, 3].map(() => theirs(variant, 1).seconds));
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const mine = await secondsOf(() => perft(standing, depth));
    const other = theirs(variant, depth);
    rounds.push([
      { count: mine.result, rate: mine.result / mine.seconds },
      { count: other.count, rate: other.count / (other.seconds - overhead) },
    ]);
  }
  report(title, "Fairy-SF", rounds);
}
