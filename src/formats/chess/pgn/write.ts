import { at, type Note } from "../../../core/error.ts";
import type { Shape } from "../../../core/shape.ts";
import { applyStep, type Chapter, headerOf } from "../../../core/study.ts";
import type { Node } from "../../../core/tree.ts";
import { conventionsOf } from "../../../games/conventions.ts";
import type { Game } from "../../../games/game.ts";
import { gameOf } from "../../../games/lookup.ts";
import { ENGLISH, hasChessLetters, inLanguage, languageNamed } from "../../../games/piece-letters.ts";
import type { WriteContext, Writer } from "../../format.ts";
import { toPairNumber } from "../fen/move-numbers.ts";
import { writeComment } from "./comments.ts";
import { rootWithPuzzle } from "./puzzle.ts";
import { LANGUAGE_TAG } from "./tags.ts";
import { wrapped } from "./wrap.ts";
import { asIccs, asReferee, asUci, positionIn, type WriterState, writeMove } from "./write-move.ts";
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
      const words = wordsOf(part, game, context, (rest) => parts.push(rest));
      const text: string[] = [];
      for (let next = at(place, () => words.next()); !next.done; next = at(place, () => words.next())) {
        if (text.push(next.value) % WORDS_BETWEEN_PAUSES === 1) await context.progress(index / chapters.length);
      }
      games.push(`${text[0]}\n${wrapped(text.slice(1))}\n`);
    }
  }
  return games.join("\n");
};

/** A move that is ready to be written. */
interface Visit {
  readonly node: Node;
  readonly text: string;
  readonly after: WriterState;
  /** The next move's number. PGN numbers pairs in every game. */
  readonly number: number;
  readonly variations: Visit[];
}

/**
 * Yields the tag section, and then the movetext word by word. A part of the tree that PGN cannot reach by moves is
 * handed to `split`, to become another game.
 */
function* wordsOf(
  chapter: Chapter,
  game: Game,
  { study, note, choices }: WriteContext,
  split: (rest: Chapter) => void,
): Generator<string> {
  const start = writeStart(chapter, game, note);
  const { iccs } = conventionsOf(game);
  const writers = iccs ? [asIccs] : [asReferee, asUci];
  const syntax = { game, ranksFrom: iccs ? 0 : 1 } as const;
  const { outputLanguage } = choices;
  const language = outputLanguage && hasChessLetters(chapter.start) ? languageNamed(outputLanguage) : ENGLISH;
  if (language !== ENGLISH) note(`The piece letters are ${language.name}. Most programs read only English ones.`);
  const pending: (Visit | "(" | ")")[] = [];

  const schedule = (
    { node: parent, after: state, number }: Pick<Visit, "node" | "after" | "number">,
    variations: readonly Visit[],
  ): void => {
    const next = number + (state.turn === "first" ? 0 : 1);
    let main: Visit | undefined;
    for (const node of parent.children) {
      const { move } = node;
      const written = move && at({ move: number }, () => writeMove(state, move, writers, syntax));
      const text = inLanguage(written?.text ?? "", language.code, chapter.start);
      const visit = written && { node, text, after: written.after, number: next, variations: [] };
      if (!visit) split(restFrom(chapter, node, state, note));
      else if (main) main.variations.push(visit);
      else main = visit;
    }
    if (main) pending.push(main);
    for (const variation of variations.toReversed()) pending.push(")", variation, "(");
  };

  const languageTag = language === ENGLISH ? "" : `[${LANGUAGE_TAG} "${language.code}"]\n`;
  yield writeTags(chapter, game, start, study.title, note) + languageTag;
  const { shape } = chapter.start;
  yield* annotationsOf(rootWithPuzzle(chapter), shape, note);
  const number = toPairNumber(start.state.reader.counters.moveNumber, game);
  schedule({ node: chapter.root, after: start.state, number }, []);
  let isInterrupted = true;
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    if (typeof visit === "string") {
      isInterrupted = true;
      yield visit;
      continue;
    }
    if (visit.after.turn === "second") yield `${visit.number}. ${visit.text}`;
    else yield isInterrupted ? `${visit.number - 1}... ${visit.text}` : visit.text;
    const annotations = annotationsOf(visit.node, shape, note);
    isInterrupted = annotations.at(-1)?.[0] === "{";
    if (annotations.length > 0) yield* annotations;
    schedule(visit, visit.variations);
  }
  yield headerOf(chapter, "Result") || "*";
}

function annotationsOf(node: Node, shape: Shape, note: Note): string[] {
  const words = node.glyphs?.map((glyph) => `$${glyph}`) ?? [];
  const comment = writeComment(node, shape, note);
  return comment ? [...words, comment] : words;
}

/** A new game that starts after a step that PGN cannot write: a set-up, or a move that has no notation. */
function restFrom(chapter: Chapter, node: Node, state: WriterState, note: Note): Chapter {
  note(`PGN cannot say ${node.move ? "every move" : "a set-up"}, so another game starts from the position after it.`);
  const counters = { ...state.reader.counters, quietPlies: 0 };
  return { ...chapter, start: applyStep(positionIn(state), node), root: node, counters };
}
