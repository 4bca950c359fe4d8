// Games between engines that follow a script.
import { playGame } from "../engines/match/game.ts";
import { openingOf } from "../engines/match/opening.ts";
import { read } from "../formats/read.ts";
import { standingAfter } from "../games/referee.ts";

export const CHESS = "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1";
export const SHOGI = "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL b - 1";
export const FOOLS_MATE = ["f3", "e5", "g4", "Qh4"];

export const TERMS = { time: { main: 0, increment: 0, byoyomi: 1, grace: 0 }, maxPlies: 100 };

export const openingIn = async (text, options) => openingOf((await read(text)).study.chapters[0], options);

/**
 * An engine that takes its answers from the front of `script`, which two engines may share. Each is an error to throw, a
 * move's text, or that as `move` beside a `score`, a `depth` and `seconds`. `asked` lists the limits that it was given.
 */
export function following(script, name = "Script") {
  const engine = {
    name,
    asked: [],
    games: 0,
    results: [],
    startGame: () => engine.games++,
    endGame: async (result) => void engine.results.push(result),
    async search({ chapter, steps }, limits) {
      engine.asked.push(limits);
      const next = script.shift();
      if (next instanceof Error) throw next;
      const { move, score, depth, seconds = 0 } = typeof next === "string" ? { move: next } : next;
      const isAnswer = typeof move !== "string" || move === "resign" || move === "win";
      const best = isAnswer ? move : standingAfter(chapter, steps).read(move);
      return { best, lines: isAnswer ? [] : [{ score, moves: [best] }], depth, seconds };
    },
  };
  return engine;
}

/** The game that Ann, the first player, and Bob play from a start in any notation. */
export async function played(start, script, terms = {}) {
  const rest = [...script];
  const [first, second] = ["Ann", "Bob"].map((name) => ({ name, engine: following(rest, name) }));
  const game = await playGame({ first, second }, await openingIn(start), { ...TERMS, ...terms });
  return { ...game, asked: { first: first.engine.asked, second: second.engine.asked } };
}
