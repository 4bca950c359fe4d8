// The last step of an import: puts what was read into the study, and tells the user.
import { quote } from "../../core/error.ts";
import { sameShape } from "../../core/shape.ts";
import { type Chapter, headerOf, type Study } from "../../core/study.ts";
import { endOfLine, type Path } from "../../core/tree.ts";
import { formatNamed } from "../../formats/list.ts";
import { moveCountOf } from "../collection/length.ts";
import { chapterAt, draftOf, type Edit } from "../editor/draft.ts";
import { edit, getDraft, getMoment } from "../editor/editor.ts";
import { bringIn, renameStudy } from "../editor/edits/chapters.ts";
import { graft } from "../editor/edits/graft.ts";
import { setMode, useTool } from "../editor/tool.ts";
import { whereaboutsOf } from "../editor/whereabouts.ts";
import { counted } from "../editor/wording.ts";
import { hasUsualStart, isBlankStudy, isUntouched } from "../editor/work.ts";
import { tell } from "../messages.ts";
import { hasSteps } from "../packing/chapter.ts";
import { accountOf, statementOf } from "./faults.ts";
import { postLastWord } from "./last-word.ts";
import type { Reading } from "./reading.ts";

/** Into the open study, or as a study of its own with this title. What is "pasted" goes where its size suits. */
export type Destination = "here" | "pasted" | { readonly title: string };

/** More pasted chapters than this would bury a study's own. */
const MOST_PASTED_HERE = 100;

/** A large pasted collection opens as a study of its own, as a file does, if the open one has work in it. */
export function settled(destination: Destination, isLarge: boolean): Exclude<Destination, "pasted"> {
  if (destination !== "pasted") return destination;
  const buries = isLarge && !getDraft().study.chapters.every((chapter) => isUntouched(chapter));
  return buries ? { title: "Pasted collection" } : "here";
}

/** A single game opens at its end, and a puzzle at its start. */
export const openingPath = ({ chapters: [first, second] }: Study): Path =>
  first && !second && !first.puzzle ? endOfLine(first.root) : [];

export function describeReading({
  study: { chapters },
  format,
  base,
}: Pick<Reading, "study" | "format" | "base">): string {
  const { label, keepsGames, carries } = formatNamed(format);
  if (keepsGames === "rules" && !carries?.includes("moves")) {
    return `${label}: the rules of ${chapters.length > 1 ? counted(chapters.length, "game") : chapters[0]?.game}`;
  }
  const moves = chapters[0] ? moveCountOf(chapters[0]) : 0;
  if (chapters.length > 1) return `${label}: ${counted(chapters.length, "chapter")}`;
  if (!base) return `${label}: ${moves > 0 ? counted(moves, "move") : "a position"}`;
  return `${label}: ${counted(moves, "move")}, played from ${base.length > 0 ? "the current position" : "the chapter's start"}`;
}

function editFor({ study, base }: Pick<Reading, "study" | "base">, wanted: Destination): Edit {
  const destination = settled(wanted, study.chapters.length > MOST_PASTED_HERE);
  const path = openingPath(study);
  const [first] = study.chapters;
  if (destination !== "here") {
    return () => draftOf({ ...study, title: study.title || destination.title }, { chapter: 0, path });
  }
  if (base && first) return graft(first, base);
  return (draft) => bringIn(study.chapters, path)(isBlankStudy(draft.study) ? renameStudy(study.title)(draft) : draft);
}

/** Moves from a set position, with no players, may be about to become a puzzle. */
const isWholeGame = (chapter: Chapter): boolean =>
  !chapter.puzzle && (hasUsualStart(chapter) || headerOf(chapter, "First") !== undefined);

/** Opens what was read, and says where the user's earlier work now is. Undefined if the edit was refused. */
export function putIn(
  reading: Pick<Reading, "study" | "base">,
  destination: Destination,
  group?: unknown,
): string | undefined {
  const { chapters } = reading.study;
  const [before, { shape }] = [getDraft(), getMoment().position];
  if (!edit(editFor(reading, destination), group)) return undefined;
  postLastWord(undefined);
  if (chapters.some(hasSteps)) {
    setMode("record");
    if (isWholeGame(chapterAt(getDraft()))) useTool.setState({ tab: "moves" });
  }
  if (chapters.length > 1) useTool.setState({ tab: "chapters" });
  useTool.setState({ brush: undefined });
  if (!sameShape(shape, getMoment().position.shape)) useTool.setState({ flipped: false, enlarged: undefined });
  return whereaboutsOf(before, getDraft());
}

export function accept(reading: Reading, destination: Destination): void {
  const whereabouts = putIn(reading, destination);
  if (whereabouts === undefined) return;
  const { text, actions } = accountOf(reading.problems, reading.study.chapters);
  const details = [
    ...(text ? [text] : []),
    ...reading.problems.slice(1).map(statementOf),
    ...reading.notes,
    ...leftOut(reading),
  ];
  tell({ kind: "notice", text: `Read ${describeReading(reading)}. ${whereabouts}`.trim(), details, actions });
}

/** Notes on the headers, such as a result, that were dropped because the moves joined an existing chapter. */
function leftOut({ study, base }: Reading): string[] {
  const headers = base ? (study.chapters[0]?.headers ?? []) : [];
  return headers
    .filter(([name, value]) => headerOf(chapterAt(getDraft()), name) !== value)
    .map(([name, value]) => `${name} ${quote(value)} is left out, since the chapter has a line or a value of its own.`);
}

export const PARTLY = "Open what could be read";

/** Accepts a reading that has no problems. Otherwise it names them, and offers the part that could be read. */
export function acceptIfWhole(reading: Reading, destination: Destination): boolean {
  const [first, ...more] = reading.problems;
  if (!first) accept(reading, destination);
  else {
    const actions = [{ label: PARTLY, run: () => accept(reading, destination) }];
    tell({ kind: "alert", text: statementOf(first), details: more.map(statementOf), actions });
  }
  return !first;
}
