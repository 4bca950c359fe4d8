// An engine whose opinions a test dictates.
import { TabiyaError } from "../core/error.ts";
import { standingAfter } from "../games/referee.ts";

/**
 * `opinions` maps the moves played, such as "e4 e5", to lines such as `[{ cp: 30 }, "Nf3 Nc6"]`, or to an error to throw.
 * Any other position is level, and the engine plays its first legal move there. `asked` lists the positions searched.
 */
export function opinionated(opinions, { name = "Oracle", depth = 9 } = {}) {
  const engine = { name, asked: [], limits: [], refusal: () => undefined, newGame() {}, close: async () => {} };
  engine.search = async ({ chapter, steps }, limits, { signal } = {}) => {
    const played = [];
    const start = standingAfter(chapter, steps, (standing, move) => played.push(standing.write(move, "western")));
    if (start.problems().length > 0) throw new TabiyaError("an impossible position was sent");
    engine.asked.push(played.join(" "));
    engine.limits.push(limits);
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    const opinion = opinions[played.join(" ")];
    if (opinion instanceof Error) throw opinion;
    const lineOf = ([score, text]) => {
      let standing = start;
      const moves = text.split(" ").map((word) => {
        const move = standing.read(word);
        standing = standing.after(move);
        return move;
      });
      return { score, moves };
    };
    const lines = opinion?.map(lineOf) ?? [{ score: { cp: 0 }, moves: [start.moves()[0].move] }];
    return {
      lines: lines.slice(0, limits.lines ?? 1),
      best: lines[0]?.moves[0],
      depth: depth ?? undefined,
      seconds: 0,
    };
  };
  return engine;
}

export const SCHOLAR = "1. e4 e5 2. Qh5 {Hopeful} Nc6 3. Bc4 Nf6 4. Qxf7#";

/** Of `SCHOLAR`: the second move is dubious, and the reply to the third a blunder. */
export const OF_SCHOLAR = {
  "e4 e5": [[{ cp: 40 }, "Nf3 Nc6"]],
  "e4 e5 Qh5": [[{ cp: 30 }, "Nc6"]],
  "e4 e5 Qh5 Nc6": [[{ cp: -30 }, "Bc4"]],
  "e4 e5 Qh5 Nc6 Bc4": [
    [{ cp: 30 }, "g6 Qf3"],
    [{ cp: 10 }, "Qe7"],
    [{ cp: -150 }, "d5"],
  ],
  "e4 e5 Qh5 Nc6 Bc4 Nf6": [
    [{ mate: 1 }, "Qxf7#"],
    [{ cp: 2000 }, "Bxf7+"],
  ],
};
