// A game's scores, times and ending as CSA and KIF have them. Scores are for sente in both.
import type { Header } from "../../../core/study.ts";
import type { Extra } from "../../../core/tree.ts";
import { padded } from "../../../formats/plumbing/date.ts";
import { OWNER } from "../../../formats/shogi/record/extras.ts";
import type { TimeControl } from "../clock.ts";
import type { PlayedGame, Ply } from "../game.ts";
import { type Annotator, dayOf, timeOfDay } from "./annotations.ts";

/** The score that stands for a mate, as ShogiHome writes it. */
const MATE = 30_000;

/** `'** 120` is CSA's comment for an engine's score. */
export const asCsa: Annotator = (game, round) => {
  const { main, byoyomi, increment } = game.terms.time;
  return {
    headers: [...headersOf(game, round), ["TIME", `${main}+${byoyomi}+${increment}`], ["MAX_MOVES", lastMoveOf(game)]],
    plies: game.plies.map((ply) => {
      const score = scoreOf(ply);
      return { extras: [[OWNER, "time", [`${ply.seconds}`]]], ...(score && { comment: `* ${score}` }) };
    }),
    end: endOf(endingNameOf(game)),
  };
};

/** The comments are ShogiGUI's. Their time has the tenths of a second that KIF's own times lack. */
export const asKif: Annotator = (game, round) => {
  const totals = { first: 0, second: 0 };
  const ending = endingNameOf(game);
  return {
    headers: [...headersOf(game, round), ...kifTimes(game.terms.time), ["最大手数", lastMoveOf(game)]],
    plies: game.plies.map((ply) => {
      const { side, seconds, depth } = ply;
      totals[side] += seconds;
      const score = scoreOf(ply);
      const spent = `${padded(Math.floor(seconds / 60))}:${(Math.floor((seconds % 60) * 10) / 10).toFixed(1).padStart(4, "0")}`;
      return {
        extras: [[OWNER, "time", [seconds, totals[side]].map((time) => `${Math.floor(time)}`)]],
        ...(score && { comment: `*対局 時間 ${spent}${depth ? ` 深さ ${depth}` : ""} 評価値 ${score}` }),
      };
    }),
    // KIF has no word for the limit of moves, and shogi calls such a draw an impasse.
    end: endOf(ending === "move limit" ? "impasse" : ending),
  };
};

/** Neither format has a header for the round. */
const headersOf = ({ started }: PlayedGame, round: number): Header[] => [
  ["Event", `Engine match, game ${round}`],
  ["Date", `${dayOf(started)} ${timeOfDay(started)}`],
];

const lastMoveOf = ({ opening, terms }: PlayedGame): string => `${opening.steps.length + terms.maxPlies}`;

function kifTimes({ main, increment, byoyomi }: TimeControl): Header[] {
  const each = main % 60 === 0 ? `${main / 60}分` : `${main}秒`;
  const limit: Header = ["持ち時間", increment > 0 ? `${each}（1手ごとに${increment}秒加算）` : each];
  return byoyomi > 0 ? [limit, ["秒読み", `${byoyomi}秒`]] : [limit];
}

function scoreOf({ side, score }: Ply): string | undefined {
  const sign = side === "first" ? 1 : -1;
  if (score && "cp" in score) return `${sign * score.cp}`;
  return score && "mate" in score ? `${sign * (score.mate > 0 ? MATE : -MATE)}` : undefined;
}

/** Undefined for an ending of a variant's own, for which the writer finds the closest word. */
function endingNameOf({ ending: { by, winner, reason }, standing }: PlayedGame): string | undefined {
  const foul = winner === standing.position.turn ? "win by a foul" : "illegal move";
  return {
    mate: "mate",
    repetition: reason === "perpetual check" ? foul : "repetition",
    declaration: "declaration",
    resignation: "resignation",
    adjudication: "resignation",
    length: "move limit",
    time: "out of time",
    foul,
    crash: foul,
    count: undefined,
    rules: undefined,
  }[by];
}

const endOf = (name: string | undefined): Extra[] => (name ? [[OWNER, "end", [name]]] : []);
