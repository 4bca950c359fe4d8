import { spawnSync } from "node:child_process";

/** The command that runs Fairy-Stockfish, if it is installed or the variable of the same name gives it. */
export const FAIRY_STOCKFISH = [process.env.FAIRY_STOCKFISH, "fairy-stockfish", "/usr/games/fairy-stockfish"].find(
  (name) => name && !spawnSync(name, ["quit"]).error,
);
