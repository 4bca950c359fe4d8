import { type Note, TabiyaError } from "../../core/error.ts";
import { checkNodeCount } from "../../core/study-limits.ts";
import type { Reader } from "../format.ts";
import { parseJson, tryJson } from "../json.ts";
import { checkLists } from "../json-census.ts";
import { linesOf, listOfLines, wordsOf } from "../lines.ts";
import { spelledCompactly, splitCompact } from "./compact.ts";
import type { Spelling } from "./draft.ts";
import { isGame, mightBeShortTuples, spelledAsJson } from "./json-spellings.ts";
import { spelledWithOperators } from "./operators.ts";
import { playMoves, type WrittenMove } from "./play.ts";

export const read: Reader = async (text, context) => {
  const written = /^\s*[[{]/.test(text) ? await movesInJson(text, context.note) : movesInText(text);
  if (!context.base)
    throw new TabiyaError("PMN has only moves, so it needs a start position (--setup) or a game (--game)");
  return { title: "", chapters: [await playMoves(context.base, written, context)] };
};

async function movesInJson(text: string, note: Note): Promise<WrittenMove[]> {
  checkLists(text, { "": checkNodeCount });
  const [first, second] = linesOf(text);
  if (first && second && tryJson(first.text) !== undefined) {
    const moves: WrittenMove[] = [];
    for (const { text: move, line } of listOfLines(text, checkNodeCount))
      moves.push({ spelling: spelledAsJson(await parseJson(move, line)), line });
    return moves;
  }
  const value = await parseJson(text);
  const moves = Array.isArray(value) && isGame(value) ? value : [value];
  if (mightBeShortTuples(moves)) {
    note("Each list of three fields was read as a move. To join them as tuples, give each a fourth field, null.");
  }
  // An array with one move to a line, as Tabiya writes it, can be given line numbers.
  const lines = first?.text === "[" && moves === value ? Array.from(linesOf(text), ({ line }) => line) : [];
  const numbered = lines.length === moves.length + 2;
  return moves.map((move, index) => ({
    spelling: spelledAsJson(move),
    line: numbered ? lines[index + 1] : undefined,
  }));
}

function movesInText(text: string): WrittenMove[] {
  const [split, spelled] = /^\s*[\w*]+\s*,/.test(text)
    ? [splitCompact, spelledCompactly]
    : [wordsOf, spelledWithOperators];
  // An error in input of one line need not name it.
  const [, secondLine] = linesOf(text);
  const moves: WrittenMove[] = [];
  for (const { text: row, line } of linesOf(text)) {
    for (const word of split(row)) {
      // A move is taken apart only when its turn comes, as a million of them in parts would fill a small heap.
      const spelling: Spelling = (draft, referee) => spelled(word)(draft, referee);
      checkNodeCount(moves.push({ spelling, line: secondLine && line }));
    }
  }
  return moves;
}
