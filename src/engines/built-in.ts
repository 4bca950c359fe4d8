// The built-in engine is Fairy-Stockfish's WebAssembly build. It is under the GPL, and stays a program of its own: its
// files are copied unchanged into a folder beside the page, and Tabiya talks to it in UCI.
import type { Abilities } from "./abilities.ts";

export const ENGINE_PACKAGE = "fairy-stockfish-nnue.wasm";

export const ENGINE_VERSION = "1.1.12";

/** The version is in the name, so that a browser can keep the files for good. */
export const ENGINE_FOLDER = `engine/fairy-stockfish-${ENGINE_VERSION}/`;

export const LEFT_OUT = "this copy of Tabiya was built without its engine";

/** The page has to know this before it loads the engine. Only the games that Tabiya has are listed. */
export const BUILT_IN: Abilities = {
  name: "Fairy-Stockfish",
  protocol: "uci",
  games: [
    ...["chess", "crazyhouse", "makruk", "shogi", "minishogi", "xiangqi", "antichess", "atomic", "3check"],
    ...["kingofthehill", "horde", "racingkings", "capablanca", "grand", "shako", "shatranj", "losalamos", "gardner"],
    ...["breakthrough", "janggi", "minixiangqi", "kyotoshogi", "dobutsu", "torishogi", "flipello"],
  ],
  variantOption: "UCI_Variant",
  chess960: true,
  learnsGames: true,
};

/** What the engine's script gives once it has loaded. */
export interface Stockfish {
  postMessage(command: string): void;
  addMessageListener(listener: (line: string) => void): void;
  /** Its files, which are in memory. */
  readonly FS: { writeFile(path: string, content: string | Uint8Array): void };
}
