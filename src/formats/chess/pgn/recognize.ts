import type { Confidence } from "../../format.ts";
import { head } from "../../plumbing/detection.ts";
import { spaced } from "../../plumbing/tidy.ts";
import { XIANGQI_MOVE } from "../../xiangqi/pgn.ts";

const FILE = "[a-iасе]";
const CHESS_MOVE = `(?:[KК][pр]|Kt|[\\p{Lu}kqrn♔-♟])?\\uFE0F?${FILE}?\\d{0,2}[-x:×х@]?${FILE}\\d\\d?(?:=?[\\p{Lu}a-z♔-♟])?|[O0]-[O0](?:-[O0])?`;
const SHOGI_MOVE = "[☗☖▲△]?\\+?[A-Z](?:\\d[a-i\\d])?[-x*']\\d[a-i\\d]";
const JANGGI_MOVE = "\\d[1-9][將楚漢士象馬車包卒兵장궁사상마차포졸병]\\d[1-9]";
const LINE_CHESS_MOVE = "[KRN][a-h][-x][a-h]";
const ENDS = "[-+#=/!?±∓⩲⩱∞:]*(?![^\\s(){[\\];$,.*，；。、！？])";
const MOVE = `(?:${CHESS_MOVE}|${XIANGQI_MOVE}|${SHOGI_MOVE}|${JANGGI_MOVE}|${LINE_CHESS_MOVE})${ENDS}`;

const PLACE = "(?:[KQ]?(?:Kt|[KQRBN]))?[1-8]";
const man = (gap: string): string => `(?:[KQ]${gap})?(?:(?:Kt|[RBN])${gap}P|Kt|[KQRBNP])(?:\\(${PLACE}\\)|/${PLACE})?`;
/** A captured man's name may have spaces only where the next move cannot follow: `QxB P-K4` is two moves. */
const VICTIM = `(?:${man(" ?")}(?=\\.? *(?:[\\n,;\\d]|$|ch))|${man("")})`;
const SQUARE = "(?:[KQ](?:'s)?\\.? ?)?(?:Kt|[KQRBN])(?:'s)?\\.? ?(?:[1-8](?:st|nd|rd|th|d)?|sq)";
const ROMANCE_FILE = "(?:[TACF]?[RD]|[TACF])";
const ROMANCE_MAN = `[RDTACFP]${ROMANCE_FILE}?`;

/**
 * The source of a pattern for a move in descriptive notation, English (`P-K4`, `R(1) x Kt`, `P to K 4`) or Spanish and
 * French (`P4R`, `CxPA`).
 */
export const DESCRIPTIVE_MOVE = [
  `${man(" ?")}\\.?(?: ?(?:--?|to) ?${SQUARE}| ?(?:[x×]|takes) ?${VICTIM})(?:[=/]?(?:Kt|[QRBN])|\\((?:Kt|[QRBN])\\))?(?![A-Z\\d])`,
  `${ROMANCE_MAN}(?:-?[1-8]${ROMANCE_FILE}| ?[x×] ?${ROMANCE_MAN})(?:=[DTACF]|\\([DTACF]\\))?(?![A-Z\\d])`,
].join("|");

/** Hosking's shogi moves (`P76`) and the points of stone games (`F5`, `f5d6c3`), which look like codes in prose. */
const CODE_LIKE = "[☗☖▲△]?\\+?[PLNSGBRK](?:[1-9][1-9a-i]){1,2}\\+?|(?:[A-Oa-o]\\d\\d?-?){1,6}";
const ANY_MOVE = `(?:${MOVE}|(?:${CODE_LIKE})${ENDS}|${DESCRIPTIVE_MOVE}|\\p{sc=Han}\\S[進进退平]\\S)`;

const ONE_MOVE = new RegExp(`^${MOVE}`, "u");
/**
 * Matches the start of movetext. One numbered move is enough; an unnumbered one needs movetext after it, since "a4
 * paper" is prose.
 */
const MOVES = spaced(
  [
    `^\\(?[\\d０-９]+[\\t .．、):]+(?:- )?\\s*(?:${ANY_MOVE}|--|Z0|Castles)`,
    `^(?:\\.+ ?)?${MOVE}[\\s,]*(?:$|[-+=({;$*\\d])`,
    `^(?:\\.+ ?)?${ANY_MOVE}[\\s,;，；、]*${ANY_MOVE}`,
    "^(?:[A-Oa-o]\\d\\d?-?){3}|^[A-O]\\d\\d?[A-O]\\d\\d?$",
  ].join("|"),
  "u",
);
const TAG = /^\[\s*\w+\s*"/;
const TWO_TAG_LINES = /^\[\w+ ".*"\]\s*\n\[\w+ "/m;

export const looksLikeMove = (word: string): boolean => ONE_MOVE.test(word);

const OWN_NOTATIONS = [
  ["Janggi", new RegExp(`^${JANGGI_MOVE}${ENDS}`)],
  ["LineChess", new RegExp(`^${LINE_CHESS_MOVE}${ENDS}`)],
] as const;

/** The name of the game, if only one game writes its moves as this one is written. */
export const gameWriting = (word: string): string | undefined => OWN_NOTATIONS.find(([, move]) => move.test(word))?.[0];

export const opensWithMoves = (text: string): boolean => MOVES.test(head(text));

export function recognizes(text: string): Confidence | undefined {
  const comments = /\s*(?:\{[^}]*\}|[;%].*|\$\d+|[-=_]{4,})\s*/y;
  let start = 0;
  while (comments.test(text)) start = comments.lastIndex;
  const rest = head(text.slice(start));
  if (TAG.test(rest)) return "likely";
  // PGN's reader takes moves in so many spellings that other formats' moves often pass for them.
  if (opensWithMoves(rest)) return "possible";
  // Tags may also follow the headers of a mail, or a file's own banner.
  return /^[^({]/.test(rest) && TWO_TAG_LINES.test(rest) ? "faint" : undefined;
}
