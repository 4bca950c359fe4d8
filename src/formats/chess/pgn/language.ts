// Works out the language of the piece letters. One move is no proof: `Pf3` is a pawn's or a Dutch knight's, and `Re2` a
// rook's or a French king's. So all the moves vote, and where languages tie, the rules decide.
import type { Note } from "../../../core/error.ts";
import { ENGLISH, LANGUAGES, type Language, lettersIn } from "../../../games/piece-letters.ts";
import type { Standing } from "../../../rules/standing.ts";
import { USUAL_GAME } from "../variants.ts";
import { legalMoveCount, type MoveSyntax } from "./moves.ts";

/** How many moves have each piece letter. */
export type Tally = Map<string, number>;

/** A game's main line, on which a language can be tried. */
export interface Trial {
  readonly standing: Standing;
  readonly syntax: MoveSyntax;
  readonly moves: readonly string[];
}

const TARGET = "[a-hасе]?[1-8]?[-x:×х]?[a-hасе][1-8]";
const FOREIGN_MOVE = new RegExp(`(?:[ACDFGHJLPSTVWŞКФЛСТ]|[KК][pр])${TARGET}|[a-h][18][=(]?[ACDFGHJLPSTVWКФЛСТ]`);
const ENGLISH_MOVE = new RegExp(`[KQN]${TARGET}`);
const MOST_MOVES_TRIED = 300;

/** A tag is passed over, since a server's address for a game often holds something like `Sf3`. */
const TAG_OR_FOREIGN_MOVE = new RegExp(`\\[\\w+ "[^"\\n]*"\\]|(${FOREIGN_MOVE.source})`, "g");

/** A quick test of a whole text, so that an English one is never tallied. */
export function mayBeForeign(text: string): boolean {
  if (!ENGLISH_MOVE.test(text)) return true;
  if (!FOREIGN_MOVE.test(text)) return false;
  for (const [, move] of text.matchAll(TAG_OR_FOREIGN_MOVE)) if (move) return true;
  return false;
}

/** Counts the letters of these moves. A drop is left out: programs write `P@e4` in any language. */
export function tallied(words: readonly string[]): Tally {
  const tally: Tally = new Map();
  for (const word of words) {
    if (word[1] !== "@") for (const letter of lettersIn(word)) tally.set(letter, (tally.get(letter) ?? 0) + 1);
  }
  return tally;
}

export const hasAll = ({ pieces }: Language, tally: Tally): boolean =>
  [...tally.keys()].every((letter) => pieces.has(letter));

/** Whether the letters could be other than English. R alone could: it is the king in French and its kin. */
export const isInDoubt = (tally: Tally): boolean => !hasAll(ENGLISH, tally) || (tally.size === 1 && tally.has("R"));

export const withLanguage = <Syntax extends MoveSyntax>(syntax: Syntax, language: Language): Syntax =>
  language === ENGLISH || syntax.game?.style !== USUAL_GAME.style ? syntax : { ...syntax, language };

const meaningOf = ({ pieces }: Language, tally: Tally): string =>
  [...tally.keys()].map((letter) => pieces.get(letter) ?? "P").join("");

/** The languages that have the letters of the most moves, without those that read them as an earlier one does. */
export function languagesFitting(tally: Tally): Language[] {
  if (!isInDoubt(tally)) return [ENGLISH];
  const votesFor = ({ pieces }: Language, orPawn: boolean): number =>
    [...tally].reduce(
      (sum, [letter, count]) => sum + (pieces.has(letter) || (orPawn && letter === "P") ? count : 0),
      0,
    );
  const most = Math.max(...LANGUAGES.map((language) => votesFor(language, true)));
  // Few texts give a pawn its letter, so P is a Dutch knight if it can be.
  const fitting = LANGUAGES.filter((language) => votesFor(language, true) === most).sort(
    (a, b) => votesFor(b, false) - votesFor(a, false),
  );
  const meanings = fitting.map((language) => meaningOf(language, tally));
  return fitting.filter((_, index) => meanings.indexOf(meanings[index] ?? "") === index);
}

const PIECES: Readonly<Record<string, string>> = { K: "king", Q: "queen", R: "rook", B: "bishop", N: "knight" };

/** The fitting language in which the most moves are legal. Any but English gets a note. */
export function chooseLanguage(tally: Tally, trials: readonly Trial[], note: Note): Language {
  const fitting = languagesFitting(tally);
  const counts = fitting.map((language) =>
    (fitting.length > 1 ? trials : []).reduce(
      (sum, { standing, syntax, moves }) =>
        sum + legalMoveCount(standing, moves.slice(0, MOST_MOVES_TRIED), withLanguage(syntax, language)),
      0,
    ),
  );
  const [language = ENGLISH, rival] = fitting.filter((_, index) => counts[index] === Math.max(...counts));
  if (language === ENGLISH) return language;
  const legend = [...language.pieces].flatMap(([own, english]) => (tally.has(own) ? `${own} ${PIECES[english]}` : []));
  const doubt = rival ? ` They would fit ${rival.name} too; --language chooses.` : "";
  note(`The piece letters were read as ${language.name}: ${legend.join(", ")}.${doubt}`);
  return language;
}
