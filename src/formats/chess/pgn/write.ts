import { at, type Note } from "../../../core/error.ts";
import type { Shape } from "../../../core/shape.ts";
import { applyStep, type Chapter, headerOf } from "../../../core/study.ts";
import type { Node } from "../../../core/tree.ts";
import { conventionsOf } from "../../../games/conventions.ts";
import type { Game } from "../../../games/game.ts";
import { gameOf } from "../../../games/lookup.ts";
import { ENGLISH, hasChessLetters, inLanguage, languageNamed } from "../../../games/piece-letters.ts";
import type { SanTree } from "../../../rules/notation/san-tree.ts";
import type { WriteContext, Writer } from "../../format.ts";
import { toPairNumber } from "../fen/move-numbers.ts";
import { writeComment } from "./comments.ts";
import { rootWithPuzzle } from "./puzzle.ts";
import { LANGUAGE_TAG } from "./tags.ts";
import { wrapped } from "./wrap.ts";
import { asIccs, asReferee, asUci, positionIn, quickSan, type WriterState, writeMove } from "./write-move.ts";
import { writeStart } from "./write-start.ts";
import { withStandardHeaders, writeTags } from "./write-tags.ts";

const WORDS_BETWEEN_PAUSES = 2048;

export const write: Writer = async (context) => {
  const { chapters } = context.study;
  const games: string[] = [];
  for (const [index, chapter] of chapters.entries()) {
    const place = chapters.length > 1 ? { chapter: index + 1 } : {};
    // Each set-up starts another PGN game, which is appended to this list during the loop.
    const parts = [withStandardHeaders(chapter, context.note)];
    for (const part of parts) {
      const game = gameOf(part.start, part.game);
      if (!game?.positionFormat) {
        context.note("PGN leaves out a set-up of a game that it cannot hold, and the moves after it.");
        continue;
      }
      const { tags, words, advance } = at(place, () => beginGame(part, game, context, (rest) => parts.push(rest)));
      do await context.progress(index / chapters.length);
      while (at(place, advance));
      games.push(`${tags}\n${wrapped(words)}\n`);
    }
  }
  return games.join("\n");
};

/** A move that is ready to be written. */
interface Visit {
  readonly node: Node;
  readonly text: string;
  /** What the next moves are written from: their texts if those are known already, and otherwise the position. */
  readonly after: SanTree | WriterState;
  /** Counts each player's moves, from 0 for the first player's move 1. */
  readonly ply: number;
  variations: Visit[] | undefined;
}

/** PGN numbers pairs of moves in every game. */
const numberOf = (ply: number): number => Math.floor(ply / 2) + 1;

/** A game that is written a stretch at a time, so that a very long one can pause. */
interface GameInProgress {
  readonly tags: string;
  /** The movetext so far. */
  readonly words: readonly string[];
  /** Adds some more words, and says whether there are more to come. */
  readonly advance: () => boolean;
}

/** A part of the tree that PGN cannot reach by moves is handed to `split`, to become another game. */
function beginGame(
  chapter: Chapter,
  game: Game,
  { study, note, choices }: WriteContext,
  split: (rest: Chapter) => void,
): GameInProgress {
  const start = writeStart(chapter, game, note);
  const { iccs } = conventionsOf(game);
  const writers = iccs ? [asIccs] : [asReferee, asUci];
  const syntax = { game, ranksFrom: iccs ? 0 : 1 } as const;
  const { outputLanguage } = choices;
  const language = outputLanguage && hasChessLetters(chapter.start) ? languageNamed(outputLanguage) : ENGLISH;
  if (language !== ENGLISH) note(`The piece letters are ${language.name}. Most programs read only English ones.`);
  const pending: (Visit | "(" | ")")[] = [];

  /** Undefined if the step has no notation, and so starts another game. */
  const spell = (node: Node, state: WriterState, ply: number): ReturnType<typeof writeMove> => {
    const { move } = node;
    const written = move && at({ move: numberOf(ply) }, () => writeMove(state, move, writers, syntax));
    if (!written) split(restFrom(chapter, node, state, note));
    return written;
  };

  const schedule = ({ children }: Node, before: Visit["after"], ply: number, variations?: readonly Visit[]): void => {
    let main: Visit | undefined;
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as Node;
      const spelt = "children" in before ? before.children[index] : spell(node, before, ply);
      if (!spelt) continue;
      const visit = {
        node,
        text: spelt.text,
        after: "after" in spelt ? spelt.after : spelt,
        ply,
        variations: undefined,
      };
      if (main) {
        main.variations ??= [];
        main.variations.push(visit);
      } else main = visit;
    }
    if (main) pending.push(main);
    if (variations) for (const variation of variations.toReversed()) pending.push(")", variation, "(");
  };

  const languageTag = language === ENGLISH ? "" : `[${LANGUAGE_TAG} "${language.code}"]\n`;
  const tags = writeTags(chapter, game, start, study.title, note) + languageTag;
  const { shape } = chapter.start;
  const words: string[] = [];
  annotate(words, rootWithPuzzle(chapter), shape, note);
  const pairsBefore = toPairNumber(start.state.reader.counters.moveNumber, game) - 1;
  const firstPly = 2 * pairsBefore + (chapter.start.turn === "first" ? 0 : 1);
  schedule(chapter.root, quickSan(start.state, chapter.root) ?? start.state, firstPly);
  let isInterrupted = true;

  const advance = (): boolean => {
    const pause = words.length + WORDS_BETWEEN_PAUSES;
    for (let visit = pending.pop(); visit; visit = pending.pop()) {
      if (typeof visit === "string") {
        isInterrupted = true;
        words.push(visit);
        continue;
      }
      const { node, after, ply, variations } = visit;
      const text = inLanguage(visit.text, language.code, chapter.start);
      if (ply % 2 === 0) words.push(`${numberOf(ply)}. ${text}`);
      else words.push(isInterrupted ? `${numberOf(ply)}... ${text}` : text);
      isInterrupted = annotate(words, node, shape, note);
      schedule(node, after, ply + 1, variations);
      if (words.length >= pause) return true;
    }
    words.push(headerOf(chapter, "Result") || "*");
    return false;
  };
  return { tags, words, advance };
}

/** Adds a node's glyphs and comment to the words, and says whether it has a comment. */
function annotate(words: string[], node: Node, shape: Shape, note: Note): boolean {
  if (node.glyphs) for (const glyph of node.glyphs) words.push(`$${glyph}`);
  const comment = writeComment(node, shape, note);
  if (comment) words.push(comment);
  return comment !== "";
}

/** A new game that starts after a step that PGN cannot write: a set-up, or a move that has no notation. */
function restFrom(chapter: Chapter, node: Node, state: WriterState, note: Note): Chapter {
  note(`PGN cannot say ${node.move ? "every move" : "a set-up"}, so another game starts from the position after it.`);
  const counters = { ...state.reader.counters, quietPlies: 0 };
  return { ...chapter, start: applyStep(positionIn(state), node), root: node, counters };
}
