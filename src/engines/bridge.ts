// What the page and the local server say to each other about the user's own engines. The page can only choose among
// the engines that the server was started with, and send one a position and limits.
import * as v from "valibot";
import { lineOf, mainLine } from "../core/tree.ts";
import { decodeChapter, encodeChapter } from "../formats/native/chapter.ts";
import { checked } from "../formats/plumbing/json.ts";
import type { Analysis, Answer, EngineFault, Limits, Question } from "./engine.ts";

/** `GET` gives each engine's `Abilities`. `POST` to `engines/0` and so on starts a search. */
export const ENGINES_PATH = "engines";

/** The response to a search has one of these to a line. It ends with an answer or an error. */
export type Reply =
  | { readonly analysis: Analysis }
  | { readonly answer: Answer }
  | { readonly error: string; readonly kind?: EngineFault["kind"] };

export interface SearchRequest {
  readonly question: Question;
  readonly limits: Limits;
  readonly isNewGame: boolean;
}

const count = (most: number): v.GenericSchema<number | undefined> =>
  v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(most)));

const Request = v.strictObject({
  chapter: v.unknown(),
  limits: v.strictObject({
    seconds: v.pipe(v.number(), v.gtValue(0), v.maxValue(3600)),
    depth: count(200),
    lines: count(100),
  }),
  isNewGame: v.boolean(),
});

/** The question goes as a chapter of one line, in the native format, with none of the user's notes. */
export function encodeRequest({ question: { chapter, steps }, limits, isNewGame }: SearchRequest): string {
  const { game, start, counters, superko } = chapter;
  const headers = chapter.headers.filter(([name]) => ["Komi", "Rules", "Handicap"].includes(name));
  const root = lineOf(steps.map(({ move, setup }) => ({ move, setup })));
  return JSON.stringify({
    chapter: encodeChapter({ title: "", game, start, headers, root, counters, superko }),
    limits,
    isNewGame,
  });
}

export function decodeRequest(data: unknown): SearchRequest {
  const { chapter: stored, limits, isNewGame } = checked(Request, data);
  const chapter = decodeChapter(stored);
  return { question: { chapter, steps: mainLine(chapter.root) }, limits, isNewGame };
}
