// CSA's headers and comments, each read and written.
import { type Note, quote } from "../../../core/error.ts";
import type { Chapter, Header } from "../../../core/study.ts";
import { CSA, onOneLine, writeHeaders } from "../record/headers.ts";
import { prefixed } from "../record/items.ts";
import { endOf } from "../record/result.ts";

const KEYWORDS = ["EVENT", "SITE", "START_TIME", "END_TIME", "TIME_LIMIT", "OPENING"];
export const VERSION_3_KEYWORDS = ["TIME", "TIME+", "TIME-", "MAX_MOVES", "JISHOGI", "NOTE"];

/**
 * Matches a player's name or a header. Tabiya writes a header that has no CSA keyword as a comment, `'$NAME:…`, which
 * other programs skip.
 */
const HEADER = /^(N[+-])(.*)|^'?\$([^:]+):(.*)/s;

export function headerIn(statement: string): Header | undefined {
  const [, player, person = "", name, value = ""] = HEADER.exec(statement) ?? [];
  if (player) return [player, person.trim()];
  if (name !== "NOTE") return name === undefined ? undefined : [name, value.trim()];
  return [name, value.trim().replace(/\\([n\\])/g, (_, escaped: string) => (escaped === "n" ? "\n" : escaped))];
}

export function headerLines(chapter: Chapter, note: Note): string[] {
  const lines = writeHeaders(chapter, CSA, "CSA", note).flatMap((header) => {
    const [name, text] = header;
    if (name === "NOTE") return `$NOTE:${text.replaceAll("\\", "\\\\").replace(/\r\n?|\n/g, "\\n")}`;
    // %ILLEGAL_MOVE does not tell Tabiya who won, so beside that ending the result is kept as a comment.
    if (name === "Result" && endOf(chapter).ending?.name !== "illegal move") {
      note(`CSA leaves out the result ${quote(text)}, as none of its endings can say that here.`);
      return [];
    }
    const value = onOneLine(header, "CSA", note);
    if (name === "N+" || name === "N-") return name + value;
    if (KEYWORDS.includes(name) || VERSION_3_KEYWORDS.includes(name)) return `$${name}:${value}`;
    if (/^[^:\r\n]+$/.test(name)) return `'$${name}:${value}`;
    note(`CSA leaves out the header ${quote(name)}, whose name it cannot spell.`);
    return [];
  });
  return ["N+", "N-", "$", "'"].flatMap((prefix) => lines.filter((line) => line.startsWith(prefix)));
}

/**
 * Matches what follows `'*` in an engine's comment: a second star, the score, and the moves that the engine expects.
 */
const SCORE = /^\* [-+]?\d+(?: +(?:[-+]\d{4}[A-Z]{2}|[-+]PASS|%[-+A-Z_]+|#\d+)){0,999} *$/;

/**
 * A comment as `'*` lines. A line that starts with a star and is no score gets a space first, so that programs do not
 * take it for one.
 */
export const commentLines = (comment: string): string[] =>
  prefixed("", [comment]).map((line) => (/^ *\*/.test(line) && !SCORE.test(line) ? `'* ${line}` : `'*${line}`));

export const commentIn = (statement: string): string => statement.replace(/^'\*(?: (?= *\*))?/, "");

/** Remarks as `'` lines. One that would be read as a comment, a header or the encoding line gets a space first. */
export const remarkLines = (remarks: readonly string[]): string[] =>
  prefixed("'", remarks).map((line) => line.replace(/^'(?=\*|\$[^:]+:|CSA )/, "' "));
