// FEN, with X-FEN's and Shredder's castling, crazyhouse pockets in brackets or as a ninth rank, xiangqi and makruk.

import { attempt, type Note, quote, TabiyaError } from "../../../core/error.ts";
import { partsOf } from "../../../core/feen-read.ts";
import type { Position } from "../../../core/position.ts";
import { describeShape, extentOf } from "../../../core/shape.ts";
import { letterFor, type Side, sideOfLetter } from "../../../core/side.ts";
import type { Chapter } from "../../../core/study.ts";
import { inProse } from "../../../core/text.ts";
import type { Game } from "../../../games/game.ts";
import { GAMES } from "../../../games/list.ts";
import { fitsShape, startOf } from "../../../games/lookup.ts";
import { refereeFor } from "../../../games/referee.ts";
import { shogi } from "../../../games/shogi.ts";
import { gameCalled, VARIANTS } from "../../../games/variants/list.ts";
import type { Standing } from "../../../rules/standing.ts";
import type { Writer } from "../../format.ts";
import { parseSfen } from "../../shogi/sfen/sfen.ts";
import { SHOGI_BOARD } from "../lists/line.ts";
import { USUAL_GAME } from "../variants.ts";
import { CHECKS_FIELD, formatChecks, parseChecks } from "./checks.ts";
import { chapterAt, type Held, heldIn, parseCounter, positionOf } from "./fields.ts";
import { fromPairNumber, toPairNumber } from "./move-numbers.ts";
import { positionWriter } from "./one-per-line.ts";
import { formatPlacement, gamesFitting, type Placement, parsePlacement, pieceWritten } from "./placement.ts";
import {
  castlesFromAnyFile,
  claiming,
  formatCastling,
  formatEnPassant,
  hasSign,
  parseCastling,
  pawnPast,
  rookNamed,
} from "./rights.ts";

/** The values of the side-to-move field. Xiangqi programs also write "r" for red. */
const TURNS: ReadonlyMap<string, Side> = new Map([
  ["w", "first"],
  ["r", "first"],
  ["b", "second"],
]);

const NO_TURN = "The FEN does not say whose turn it is, so it is the first player's.";

export const write: Writer = positionWriter("fen", (standing, game, note) => {
  const fen = formatFen(standing, game, note);
  if (!passesFor(fen, game)) note(`A FEN cannot say that its game is ${game.name}. PGN and EPD can.`);
  return fen;
});

/**
 * Parses a FEN into a chapter with no moves. Fields may be left off the end. Without `named`, the game is inferred from
 * the FEN. `isStandard` is true if a tag or an option says standard chess; odd castling rights are then not taken for
 * Chess960.
 */
export function parseFen(text: string, named?: Game, note: Note = () => {}, isStandard = false): Chapter {
  if (SHOGI_BOARD.test(text) && named?.positionFormat !== "fen") return parseSfen(asSfen(text.trim()), named, note);
  const words = text.trim().split(/\s+/, 8);
  const counted = words.find((word) => CHECKS_FIELD.test(word));
  if (counted && !named) {
    note("No variant is named, and the FEN is one of Three-check, since it counts checks.");
    return parseFen(text, gameCalled("Three-check"), note);
  }
  // Engines leave out the fields of rights that a variant does not have.
  const hasNoRights = named?.definition && !named.rules?.castling && words.length === 4 && /^\d+$/.test(words[2] ?? "");
  const fields = withMiddleFields(
    words.filter((word) => word !== counted),
    hasNoRights ? () => {} : note,
  );
  const [board = "", side, castling = "-", passed = "-", quiet = "0", number = "1", extra] = fields;
  const turn = TURNS.get(side?.toLowerCase() ?? "w");
  if (!turn) throw new TabiyaError(`the side to move must be "w" or "b", not ${quote(side ?? "")}`);
  if (side === undefined) note(NO_TURN);

  const { placement: written, pocket } = parseBoard(board, named);
  const placement = withKnightsForS(written, named ?? (isStandard ? USUAL_GAME : undefined), note);
  const games = gamesFor(placement, pocket, named);
  const plain = positionOf(games[0], placement, pocket ?? [], turn);
  const { game, start } = withRights(plain, isStandard ? [games[0]] : games, castling, passed, note);
  const quietPlies = parseCounter(quiet, "halfmove clock");
  const counters = {
    quietPlies,
    moveNumber: fromPairNumber(parseCounter(number, "move number"), turn, game),
    checks: counted ? parseChecks(counted, game) : undefined,
  };
  if (extra !== undefined) throw new TabiyaError(`unexpected ${quote(extra)} after the FEN's six fields`);
  return chapterAt(start, game, counters);
}

const MIDDLE_FIELDS = /^(?:([wbr]) )?(?:(-|[KQkq]+) )?(?:(-|[a-z]\d\d?) )?(\d+ (?:\d+ )?)?$/i;

/** Fills in a side, a castling field or an en passant field that is missing from between the others. */
function withMiddleFields(fields: readonly string[], note: Note): readonly string[] {
  const [board = "", ...rest] = fields;
  const [whole, side, castling, passed, counters] = MIDDLE_FIELDS.exec(`${rest.join(" ")} `) ?? [];
  const hasGap = !side || (!castling && passed) || (!passed && counters);
  if (whole === undefined || !hasGap) return fields;
  if (!side) note(NO_TURN);
  else note(`The FEN lacks its castling or its en passant field, which was taken to be "-".`);
  return [board, side ?? "w", castling ?? "-", passed ?? "-", ...(counters?.trim().split(" ") ?? [])];
}

/**
 * Problemists write S for the knight, where makruk has it for the khon. It is a knight unless the board has an N or
 * makruk's M.
 */
function withKnightsForS(placement: Placement, named: Game | undefined, note: Note): Placement {
  const { shape, pieces } = placement;
  const has = (pattern: RegExp): boolean => pieces.some(([, piece]) => pattern.test(piece));
  const mayBeChess = (named ?? USUAL_GAME).style === USUAL_GAME.style && fitsShape(USUAL_GAME, shape);
  if (!mayBeChess || !has(/s/i) || has(/[mn]/i)) return placement;
  const doubt = named || has(/[qb]/i) ? "" : " For makruk's khon, use --game makruk.";
  note(`S was read as a knight, as problemists write it.${doubt}`);
  return { shape, pieces: pieces.map(([square, piece]) => [square, piece.replace("S", "N").replace("s", "n")]) };
}

/** A chess program's FEN of shogi has the hands in brackets, calls the first player "w", and numbers pairs of moves. */
export function asSfen(fen: string): string {
  const [, board, hands, turn = "w", number = "1"] =
    /^([^\s[]+)\[([-A-Za-z]*)\](?: +([wb])(?: .*?(\d{1,6})| [- ]*)?)?$/.exec(fen) ?? [];
  if (board === undefined) return fen;
  const ply = fromPairNumber(Number(number), turn === "w" ? "first" : "second", shogi);
  return `${board} ${turn === "w" ? "b" : "w"} ${hands || "-"} ${ply}`;
}

function parseBoard(field: string, named: Game | undefined): { placement: Placement; pocket?: Held } {
  const bracket = field.endsWith("]") ? field.indexOf("[") : -1;
  const rows = partsOf(bracket < 0 ? field : field.slice(0, bracket), "/");
  const isNinthSpare = !named?.definition || extentOf(startOf(named).shape).ranks === 8;
  const hasNinth = rows.length === 9 && isNinthSpare && /^[A-Za-z]*$/.test(rows[8] ?? "");
  const pocket = bracket >= 0 ? field.slice(bracket + 1, -1) : hasNinth ? rows.pop() : undefined;
  if (pocket !== undefined && !/^(-|[A-Za-z]{0,99})$/.test(pocket)) {
    throw new TabiyaError(`the pockets must hold only piece letters, not ${quote(pocket)}`);
  }
  const held = pocket?.replace("-", "").split("");
  return { placement: parsePlacement(rows), pocket: held?.map((letter) => [letter, 1]) };
}

const FEN_GAMES = GAMES.filter((game) => game.positionFormat === "fen");

/** Many games share a board and letters, so a FEN on a variant's board is not guessed at. The error says what fits. */
function refuseUnnamedVariant({ shape, pieces }: Placement): void {
  if (FEN_GAMES.some((game) => fitsShape(game, shape))) return;
  const fits = (game: Game): boolean => fitsShape(game, shape) && pieces.every(([, each]) => pieceWritten(game, each));
  const names = inProse(
    VARIANTS.filter(fits).map((v) => v.name),
    "disjunction",
  );
  if (!names) return;
  throw new TabiyaError(
    `the FEN's board is ${describeShape(shape)}, which could be ${names}, so choose its game first (--game)`,
  );
}

function gamesFor(placement: Placement, pocket: Held | undefined, named: Game | undefined): [Game, ...Game[]] {
  if (named && named.positionFormat !== "fen") throw new TabiyaError(`${named.name} has no FEN`);
  if (!named) refuseUnnamedVariant(placement);
  const games = gamesFitting(named ? [named] : FEN_GAMES, placement, "FEN");
  const needsDrops = (named ? pocket?.length : pocket) || placement.pieces.some(([, piece]) => piece.endsWith("~"));
  if (!needsDrops) return games;
  const [first, ...others] = games.filter((game) => game.drops);
  if (!first) throw new TabiyaError(`the FEN has pockets or promoted pieces, which ${games[0].name} does not`);
  return [first, ...others];
}

function withRights(
  plain: Position,
  games: readonly [Game, ...Game[]],
  castling: string,
  passed: string,
  note: Note,
): { game: Game; start: Position } {
  const [usual] = games;
  if (!usual.rules?.signs) {
    const fields = [castling, passed].filter((field) => field !== "-").join(" ");
    if (fields) note(`${usual.name} has no castling or en passant, so ${quote(fields)} is ignored.`);
    return { game: usual, start: plain };
  }
  const letters = parseCastling(castling);
  const pawn = passed === "-" ? undefined : pawnPast(plain, passed);
  if (passed !== "-" && pawn === undefined) note(`No pawn has just passed ${passed}, so en passant is dropped.`);
  const claimed = claiming(plain, [...letters.map((letter) => rookNamed(plain, letter)), pawn]);
  const under = (game: Game): { game: Game; start: Position; lost: string[] } => {
    const start = refereeFor(claimed, { game: game.name })?.withSigns?.() ?? claimed;
    return { game, start, lost: letters.filter((letter) => !hasSign(start, rookNamed(plain, letter))) };
  };

  let reading = under(usual);
  const shuffled = games.find((game) => game !== usual && castlesFromAnyFile(game));
  const namesFiles = /[^KQkq-]/.test(castling);
  if (shuffled && (namesFiles || reading.lost.length > 0)) {
    const other = under(shuffled);
    if (namesFiles || other.lost.length === 0) {
      note(`No variant is named, and the FEN is one of ${shuffled.name}, going by its castling rights.`);
      reading = other;
    }
  }
  const lost = reading.lost.join("");
  if (lost) note(`The kings and rooks do not stand where castling ${quote(lost)} needs them, so that is dropped.`);
  return reading;
}

export function formatFen(standing: Standing, game: Game, note: Note = () => {}): string {
  const position = standing.withSigns?.() ?? standing.position;
  const { hands, turn } = position;
  const letterOf = (piece: string): string =>
    letterFor(sideOfLetter(piece), game.fenLetters?.[piece.toUpperCase()] ?? piece);
  const held = game.drops ? heldIn(position, game).map(([piece, count]) => letterOf(piece).repeat(count)) : undefined;
  if (!held && hands.first.size + hands.second.size > 0) note("FEN leaves out the pieces in hand.");
  const board = formatPlacement(position, game, note) + (held ? `[${held.join("")}]` : "");
  const rights = game.rules?.signs ? `${formatCastling(position)} ${formatEnPassant(position)}` : "- -";
  const { quietPlies, moveNumber, checks } = standing.counters;
  const counters = [formatChecks(checks, game) ?? [], quietPlies, toPairNumber(moveNumber, game)].flat().join(" ");
  return `${board} ${turn === "first" ? "w" : "b"} ${rights} ${counters}`;
}

/** Whether this FEN, read with no other information, would be taken for that game. */
export function passesFor(fen: string, game: Game): boolean {
  const reread = attempt(() => parseFen(fen));
  return !(reread instanceof TabiyaError) && reread.game === game.name;
}

/** Whether a format should name the game beside this FEN. A FEN only hints at Chess960 or a variant, so they always are. */
export const needsVariant = (fen: string, game: Game): boolean =>
  game.definition !== undefined || castlesFromAnyFile(game) || !passesFor(fen, game);
