// First looks at a text. Each is loose enough that a faulty file reaches its reader, which can say what is wrong.

const head = (text: string): string => text.slice(0, 2000);

const isObjectWith = (text: string, key: string): boolean =>
  text.startsWith("{") && new RegExp(`"${key}"\\s*:`).test(text);

export function looksLikeFeen(text: string): boolean {
  const end = text.search(/[\r\n]/);
  const [placement = "", ...rest] = text
    .slice(0, end < 0 ? undefined : end)
    .trim()
    .split(/\s+/, 5);
  if (rest.length > 2 || /^[[{(]/.test(placement)) return false;
  const [hands = "", styles = ""] = rest;
  // Three PMN moves can have slashes too.
  if (OPERATOR_MOVE.test(styles)) return false;
  if (rest.length === 2) return hands.includes("/") && (styles.includes("/") || /[/\d]/.test(placement));
  return /[/\d]/.test(placement) && /^(\/|[A-Za-z]\/[A-Za-z])$/.test(hands);
}

/** A first line of five ranks or more, then short fields. EPD's operations and USI's moves make it something else. */
const FEN_OR_SFEN = /^(sfen +)?([^\s/":^]+(?:\/[^\s/:^]*){4,})((?:[ \t]+[\w+-]+){0,6})[ \t]*(?:[\r\n]|$)/;

export function looksLikeSfen(text: string): boolean {
  const [, prefix, board = "", rest = ""] = FEN_OR_SFEN.exec(head(text)) ?? [];
  const hasItsRanks = [5, 9].includes(board.split("/").length) || board.includes("+");
  const hasItsFields = /^(\s+\w(\s+\S+(\s+\d+)?)?)?$/.test(rest);
  return hasItsFields && (prefix !== undefined || hasItsRanks || /^\s+[bw]\s+\S+\s+\d+$/.test(rest));
}

export function looksLikeFen(text: string): boolean {
  const [, prefix, board = "", rest = ""] = FEN_OR_SFEN.exec(head(text)) ?? [];
  return !prefix && /\d/.test(board) && !/ moves\b/.test(rest) && !looksLikeSfen(text);
}

export const looksLikeNative = (text: string): boolean =>
  text.startsWith("{") && /"format"\s*:\s*"tabiya"/.test(head(text) + text.slice(-2000));

export const looksLikePon = (text: string): boolean =>
  isObjectWith(text, "board") && !looksLikeNative(text) && !isObjectWith(text, "(setup|moves)");

export const looksLikePcn = (text: string): boolean =>
  (isObjectWith(text, "setup") && !looksLikeNative(text)) ||
  /^[ \t]*(\[setup\]|\[\[plies\]\]|setup(\.feen)? *=)/m.test(text);

/** Either may follow the headers of a mail or a paragraph of a post, but not the opening of another notation. */
const opensWith = (text: string, first: RegExp, later: RegExp): boolean =>
  first.test(head(text)) || (/^[^[{\d#]/.test(text) && later.test(head(text)));

export const looksLikeSgf = (text: string): boolean =>
  opensWith(text, /^\(\s*(?:;|[A-Za-z]+\s*\[)/, /^[ \t]*\(;\s*[A-Za-z]+\[/m);

export const looksLikeSenseis = (text: string): boolean => opensWith(text, /^(?:\[go\]\s*)?\$\$/, /\$\$.*\n[ \t]*\$\$/);

const CELL = "(?:[a-h][a-z]|i[a-v]|[a-z])(?:\\d+[A-Z]{0,2})?";
const PIECE = "[+-]?[A-Za-z]\\^?'?";
const OPERATOR_MOVE = new RegExp(
  `^(?:\\.\\.\\.|${CELL}[-+~]${CELL}|\\+${CELL}|(?:${PIECE})?[*.]${CELL}|${CELL}(?==))(?:=${PIECE})?(?:/${PIECE})?(?:\\s|$)`,
);
/** Move numbers, `x` and piece letters make it chess's long algebraic instead. */
const LONG_ALGEBRAIC = /(?:^|\s)(?:\d+\.|[KQRBN][a-h]\d[-x]|[a-h]\dx[a-h]\d|[O0]-[O0])/;

const looksLikeOperators = (text: string): boolean => OPERATOR_MOVE.test(text) && !LONG_ALGEBRAIC.test(text);

const looksLikeCompact = (text: string): boolean =>
  new RegExp(`^(?:\\*|\\d+|${CELL}) ?, ?(?:\\d+|${CELL}) ?, ?[^\\s,]`).test(text);

export const looksLikePmn = (text: string): boolean =>
  /^\[\s*(?:\[(?!plies)|[\]{"\d]|null)/.test(head(text)) ||
  /^\{\s*"(?:src_square|dst_square|piece_name|piece_hand)"/.test(head(text)) ||
  looksLikeCompact(head(text)) ||
  looksLikeOperators(head(text));
