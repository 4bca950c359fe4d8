import { parseFeen } from "../../../core/feen-read.ts";
import { formatFeen } from "../../../core/feen-write.ts";
import { mainLine, type Node } from "../../../core/tree.ts";
import { carriedBy } from "../../../games/lookup.ts";
import type { Writer } from "../../format.ts";
import { withGame } from "../../named-game.ts";
import { spellMoves } from "../pmn/main-line.ts";
import { inOperators } from "../pmn/write-operators.ts";
import { inTuples } from "../pmn/write-tuples.ts";
import { writeDetails } from "./headers.ts";

/** Writes PCN's current edition, as JSON with one ply to a line. */
export const write: Writer = async ({ chapter: given, note, progress }) => {
  const feen = formatFeen(given.start, note);
  // The start is read back from its FEEN, which drops any dimension of size 1, so that squares get the names a reader
  // will use.
  const chapter = withGame({ ...given, start: parseFeen(feen) }, carriedBy(given.start.styles));
  const moves = await spellMoves(chapter, progress, (ply) => {
    const text = inOperators(ply);
    if (!text) note("PMN's operators cannot say every move, so some are tuples, which other programs may not read.");
    return JSON.stringify(text ?? inTuples(ply));
  });
  if (chapter.superko) note("PCN leaves out the choice of superko.");
  if (chapter.counters) note("PCN leaves out the move counters.");

  const [opening = "", ...comments] = commentsByPly(chapter.root);
  const plies = moves.map((pmn, index) => {
    const comment = comments[index];
    return `    { "pmn": ${pmn}${comment ? `, "comment": ${JSON.stringify(comment)}` : ""} }`;
  });
  const fields = Object.entries({ ...writeDetails(chapter, opening, note), setup: { feen } })
    .filter(([, value]) => Object.keys(value).length > 0)
    .map(([name, value]) => `  "${name}": ${JSON.stringify(value, null, 2).replaceAll("\n", "\n  ")},\n`);
  return `{\n${fields.join("")}  "plies": [${plies.length > 0 ? `\n${plies.join(",\n")}\n  ` : ""}]\n}\n`;
};

/** The main line's comments, indexed by ply, where 0 is the start. A set-up's comment is added to the ply before it. */
function commentsByPly(root: Node): string[] {
  const comments = [root.comment ?? ""];
  for (const { move, comment = "" } of mainLine(root)) {
    comments.push(move ? comment : [comments.pop(), comment].filter(Boolean).join("\n"));
  }
  return comments;
}
