import { quote, TabiyaError } from "../core/error.ts";
import { EPD } from "./chess/epd/entry.ts";
import { FEN } from "./chess/fen/entry.ts";
import { LICHESS, LICHESS_PUZZLES } from "./chess/lichess/entry.ts";
import { PGN } from "./chess/pgn/entry.ts";
import { OLIVE, PIECE_LIST, POPEYE } from "./chess/problems/entry.ts";
import { UCI } from "./chess/uci/entry.ts";
import { DEFINITION, VARIANTS_INI } from "./definitions/entry.ts";
import type { Format } from "./format.ts";
import { NATIVE } from "./native/entry.ts";
import { likeliestFormats } from "./plumbing/detection.ts";
import { PUBLISHED } from "./published.ts";
import { FEEN } from "./sashite/feen/entry.ts";
import { PCN } from "./sashite/pcn/entry.ts";
import { PMN, PMN_INDEX, PMN_OPERATORS } from "./sashite/pmn/entry.ts";
import { PON } from "./sashite/pon/entry.ts";
import { CSA } from "./shogi/csa/entry.ts";
import { JKF } from "./shogi/jkf/entry.ts";
import { BOD, KI2, KIF } from "./shogi/kakinoki/entry.ts";
import { LISHOGI } from "./shogi/lishogi/entry.ts";
import { HCP, HCPE, PSFEN, PSV } from "./shogi/packed/entry.ts";
import { SFEN } from "./shogi/sfen/entry.ts";
import { USEN } from "./shogi/usen/entry.ts";
import { USI } from "./shogi/usi/entry.ts";
import { BOARD_STRING } from "./stones/board-string/entry.ts";
import { GGF } from "./stones/ggf/entry.ts";
import { GIB } from "./stones/gib/entry.ts";
import { NGF } from "./stones/ngf/entry.ts";
import { SENSEIS } from "./stones/senseis/entry.ts";
import { SGF } from "./stones/sgf/entry.ts";
import { UGF } from "./stones/ugf/entry.ts";
import { DHTMLXQ } from "./xiangqi/dhtmlxq/entry.ts";
import { XIANGQI_TEXT } from "./xiangqi/text/entry.ts";
import { WXF } from "./xiangqi/wxf/entry.ts";
import { XQF } from "./xiangqi/xqf/entry.ts";

/** Every format, in the order in which the dialogs and the help list them. Detection does not depend on the order. */
export const FORMATS: readonly Format[] = [
  FEEN,
  PON,
  PMN,
  PMN_INDEX,
  PMN_OPERATORS,
  PCN,
  LICHESS,
  LICHESS_PUZZLES,
  EPD,
  FEN,
  PGN,
  UCI,
  PIECE_LIST,
  POPEYE,
  OLIVE,
  USI,
  SFEN,
  KIF,
  KI2,
  BOD,
  CSA,
  JKF,
  USEN,
  LISHOGI,
  HCP,
  PSFEN,
  HCPE,
  PSV,
  XQF,
  DHTMLXQ,
  WXF,
  XIANGQI_TEXT,
  SGF,
  SENSEIS,
  GIB,
  NGF,
  UGF,
  GGF,
  BOARD_STRING,
  VARIANTS_INI,
  DEFINITION,
  ...PUBLISHED,
  NATIVE,
];

export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name.toLowerCase());
  if (format) return format;
  throw new TabiyaError(`unknown format ${quote(name)}; the formats are ${FORMATS.map((f) => f.name).join(", ")}`);
}

/** Whether a format is read without being named: by its text, its bytes or its file's extension. */
export const isDetectable = (format: Format): boolean =>
  Boolean(format.recognizes ?? format.recognizesBytes ?? format.knownByExtension);

/** The formats that the text most looks like: usually one, several on a tie, and none if it is not recognised. */
export const detect = (text: string): Format[] => likeliestFormats(FORMATS, text);
