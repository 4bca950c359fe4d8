// What a review writes at a mistake: a glyph, and the better line. A comment records what was the review's, so that the
// next one can replace that and leave all that is the user's.
import type { Move } from "../../core/move.ts";
import { lineOf, mainLine, type Node } from "../../core/tree.ts";
import { listedIndex } from "../../puzzles/listed.ts";
import type { Standing } from "../../rules/standing.ts";
import { LONGEST_LINE, stepsOf } from "./lines.ts";

/** By the glyph that the review gave. Users' files have these comments, so they must not be reworded. */
type Comments = ReadonlyMap<number | undefined, string>;

/** At the end of the better line. */
const ON_LINE: Comments = new Map([
  [undefined, "Engine's line"],
  [6, "Engine's line, instead of the dubious move"],
  [2, "Engine's line, instead of the mistake"],
  [4, "Engine's line, instead of the blunder"],
]);

/** On the game's move, where the user has a variation with the better move already. */
const ON_MOVE: Comments = new Map([
  [6, "Dubious, says the engine"],
  [2, "A mistake, says the engine"],
  [4, "A blunder, says the engine"],
]);

export interface Verdict {
  /** Absent if the move is good enough. */
  readonly glyph?: number;
  readonly better: readonly Move[];
}

type Earlier = { readonly glyph?: number } | undefined;

/** A format may have broken the comment into lines. */
function earlierIn({ comment }: Node, comments: Comments): Earlier {
  const entry = [...comments].find(([, text]) => text === comment?.replace(/\s+/g, " "));
  return entry && { glyph: entry[0] };
}

/** Whether a node has no variation, and no field besides these. */
const hasOnly = (node: Node, ...fields: string[]): boolean =>
  node.children.length <= 1 &&
  Object.entries(node).every(([field, value]) => value === undefined || ["children", ...fields].includes(field));

/** Undefined unless the variation is just as a review left it. */
function earlierLine(variation: Node): Earlier {
  const nodes = [variation, ...mainLine(variation)];
  const last = nodes.pop() as Node;
  const isUntouched = hasOnly(last, "move", "comment") && nodes.every((node) => hasOnly(node, "move"));
  return isUntouched ? earlierIn(last, ON_LINE) : undefined;
}

function betterLine(moves: readonly Move[], comment: string | undefined): Node {
  const steps = stepsOf(moves.slice(0, LONGEST_LINE));
  const [first, ...rest] = steps.with(-1, { ...steps.at(-1), comment });
  return lineOf(rest, first);
}

/** The node with a verdict on the child that was `played`, in place of an earlier review's. */
export function withVerdict(node: Node, played: Node, standing: Standing, { glyph, better }: Verdict): Node {
  const lines = node.children.map((child) => (child === played ? undefined : earlierLine(child)));
  const children = node.children.filter((_, index) => !lines[index]);
  const onMove = earlierIn(played, ON_MOVE);
  const { glyphs: oldGlyphs = [], comment: oldComment, ...bare } = played;
  const own = oldGlyphs.filter((other) => ![onMove, ...lines].some((earlier) => earlier?.glyph === other));
  // Glyphs 1 to 6 judge a move, and the user's judgement stands.
  const given = own.some((other) => other <= 6) ? undefined : glyph;
  const glyphs = given ? [given, ...own] : own;
  const needsLine = glyph !== undefined && listedIndex({ children }, better[0] ?? [], standing) < 0;
  const comment = (onMove ? undefined : oldComment) ?? (needsLine ? undefined : ON_MOVE.get(given));
  const judged = { ...bare, ...(glyphs.length > 0 && { glyphs }), ...(comment !== undefined && { comment }) };
  const added = needsLine ? [betterLine(better, ON_LINE.get(given))] : [];
  return { ...node, children: [...children.with(children.indexOf(played), judged), ...added] };
}
