// Wrapping and unwrapping PGN's lines. Programs wrap comments to keep lines short, and PGN cannot tell such a break
// from one that the author typed. So the reader guesses from the look of the lines, and the writer adds trailing spaces
// wherever that guess would be wrong.
import { wordsOf } from "../../plumbing/lines.ts";
import { StringBuilder } from "../../plumbing/long-strings.ts";

/** The longest line that the standard's import format allows. */
export const LONGEST_LINE = 255;
/** The longest line of the standard's export format. A single long word may go past it. */
const LINE_WIDTH = 79;
/** The widths at which other programs wrap. */
const [NARROWEST, WIDEST] = [60, 120];
/** A word that is too long for any line is cut into pieces of a length in this range. */
const [SHORTEST_CUT, LONGEST_CUT] = [240, 250];
/** Two spaces at the end of a line mark a typed break, as in Markdown. One space marks a wrapped line. */
const [KEPT, WRAPPED] = ["  ", " "];

/**
 * Matches a Chinese or Japanese character. Those scripts have no spaces, and are wrapped between any two characters.
 */
const UNSPACED = /^[\u3001\u3041-\u30ff\u3400-\u9fff\uff0c]/;
/**
 * Matches the spaces at which a line may be wrapped. Three kinds are left out: after a command's name; before `%`,
 * since programs skip a line that starts with it; and before a `[` that opens no command, which could be read as a tag.
 */
const SPACES = /(?<=\S)(?<!\[%\w{1,20})(?= (?:\[%|[^\s%[]))/g;
const LINE_END = /\r\n?|\n/g;
const CUTS = new RegExp(` ?(?:.{${SHORTEST_CUT},${LONGEST_CUT}}(?![%[\\udc00-\\udfff])|.{1,${LONGEST_CUT}})`, "gs");

/** What a line break stands for: nothing, a space, or itself. */
type Meaning = "" | " " | "\n";

const isBlank = (line: string): boolean => line.trim() === "";

/**
 * Guesses what a line break in a comment stands for. `line` is the comment's text before the break, `width` the length
 * of that whole line of the file, and `next` the text after the break.
 *
 * Blank lines and trailing spaces decide first. Failing those, a break only wraps if it cuts an overlong word, ends a
 * line that looks full, or falls in mid-sentence. Any other was typed.
 */
function meaningOfBreak(line: string, width: number, next: string): Meaning {
  if (isBlank(line) || isBlank(next) || line.endsWith(KEPT)) return "\n";
  if (line.endsWith(WRAPPED)) return " ";
  if (width >= SHORTEST_CUT && width <= LONGEST_CUT && !line.includes(" ")) return "";
  const ending = line.slice(-1);
  const opening = next.slice(0, WIDEST).trimStart();
  // Chinese and Japanese characters are two columns wide, so the line's length counts twice.
  if (UNSPACED.test(ending) && UNSPACED.test(opening)) return width + line.length > NARROWEST ? "" : "\n";
  const isFull = width <= WIDEST && width + 1 + (opening.split(" ", 1)[0] ?? "").length > NARROWEST;
  const isMidSentence = /^(?:\p{Ll}{2}|a \S)/u.test(opening) && /[\p{L}\d,]/u.test(ending);
  return isFull || isMidSentence ? " " : "\n";
}

/** A comment without the line breaks that only wrapped it. `column` is how many characters precede it on its line. */
export function unwrapped(comment: string, column: number): string {
  const result = new StringBuilder();
  let end = comment.indexOf("\n");
  let line = comment.slice(0, end < 0 ? undefined : end);
  let [width, text] = [column + line.length, line];
  while (end >= 0) {
    const start = end + 1;
    end = comment.indexOf("\n", start);
    const next = comment.slice(start, end < 0 ? undefined : end);
    const meaning = meaningOfBreak(line, width, next);
    const isMarked = text.endsWith(KEPT) && !isBlank(text);
    result.add(meaning !== "\n" ? text.trimEnd() : isMarked ? text.slice(0, -KEPT.length) : text);
    result.add(meaning);
    line = next;
    width = next.length;
    text = meaning === "\n" ? next.replace(/^ (?= *%)/, "") : next.trimStart();
  }
  result.add(text);
  return result.toString();
}

/**
 * Lays out movetext in lines. Each of `words` is a move with its number, a glyph, a parenthesis, or a whole comment.
 */
export function wrapped(words: readonly string[]): string {
  const full = new StringBuilder();
  let line = "";
  let opened = "";
  for (const word of words) {
    if (word === "(") opened += word;
    else if (word[0] === "{" && (word.length > LINE_WIDTH || /[\n\r]/.test(word))) line = withComment(full, line, word);
    else {
      const gap = line === "" || word === ")" ? "" : " ";
      const fits = line.length + gap.length + opened.length + word.length <= LINE_WIDTH;
      if (!fits && line !== "") full.add(`${line}\n`);
      line = (fits ? line + gap : "") + opened + word;
      opened = "";
    }
  }
  return full.toString() + line;
}

/** Appends a comment to the current `line`. Finished lines are added to `full`, and the unfinished one is returned. */
function withComment(full: StringBuilder, line: string, comment: string): string {
  const [opening = ""] = unitsOf(/^[^\n\r]*/.exec(comment)?.[0] ?? "");
  const shares = line !== "" && line.length + 1 + opening.length <= LINE_WIDTH;
  if (line !== "" && !shares) full.add(`${line}\n`);
  const lead = shares ? `${line} ` : "";
  // Where the comment's own text starts on a line.
  let column = lead.length + 1;
  let last: Row | undefined;
  for (const row of rowsOf(comment, lead)) {
    if (last) {
      const { text, meaning } = last;
      const own = text.slice(column);
      const next = row.text.endsWith("}") ? row.text.slice(0, -1) : row.text;
      const isClear = isBlank(own) || (meaningOfBreak(own, text.length, next) === meaning && !own.endsWith(KEPT));
      full.add(`${text}${isClear ? "" : meaning === "\n" ? KEPT : WRAPPED}\n`);
      column = 0;
    }
    last = row;
  }
  return last?.text ?? "";
}

/** A line of a wrapped comment, and the meaning of the break after it. */
interface Row {
  readonly text: string;
  readonly meaning: Meaning;
}

/** Wraps a comment into rows. The first row starts with `lead`, the text that is already on its line. */
function* rowsOf(comment: string, lead: string): Generator<Row> {
  let text = lead;
  for (const typed of stretchesOf(comment, LINE_END)) {
    // Programs skip a line that starts with "%", so it is indented. `unwrapped` removes the indent.
    const line = typed.replace(/^ *%/, " $&");
    let isFirst = true;
    for (const unit of text.length + line.length <= LINE_WIDTH ? [line] : unitsOf(line)) {
      if (isFirst || text.length + unit.length <= LINE_WIDTH) text += unit;
      else {
        yield { text, meaning: unit[0] === " " ? " " : "" };
        text = unit.trimStart();
      }
      isFirst = false;
    }
    yield { text, meaning: "\n" };
    text = "";
  }
}

/** Cuts a typed line into the pieces that wrapping must not split. Each starts with the space before it, if any. */
function* unitsOf(typed: string): Generator<string> {
  let gap = "";
  for (const unit of stretchesOf(typed, SPACES)) {
    if (unit.length <= LONGEST_CUT) yield unit;
    else {
      for (const word of wordsOf(unit)) {
        for (const [cut] of (gap + word).matchAll(CUTS)) yield cut;
        gap = " ";
      }
    }
    gap = " ";
  }
}

/** A lazy `split`: a comment can have more lines or words than fit in a small heap at once. */
function* stretchesOf(text: string, separator: RegExp): Generator<string> {
  let start = 0;
  for (const { 0: found, index } of text.matchAll(separator)) {
    yield text.slice(start, index);
    start = index + found.length;
  }
  yield text.slice(start);
}
