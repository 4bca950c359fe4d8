import * as v from "valibot";
import { attempt, type Note, quote, TabiyaError } from "../../../core/error.ts";
import { parseFeen } from "../../../core/feen-read.ts";
import { formatCount, LIMITS } from "../../../core/limits.ts";
import type { Position } from "../../../core/position.ts";
import { SIDES } from "../../../core/side.ts";
import { chapterOf } from "../../../core/study.ts";
import { checkNodeCount } from "../../../core/study-limits.ts";
import { variantNamed } from "../../../games/variants/list.ts";
import type { ReadContext, Reader } from "../../format.ts";
import { withGame } from "../../named-game.ts";
import { checked, parseJson, unknownFields } from "../../plumbing/json.ts";
import { checkJsonLimits } from "../../plumbing/json-limits.ts";
import { countMatches } from "../../plumbing/limits.ts";
import { QUOTED } from "../../plumbing/tidy.ts";
import { spelledAsJson } from "../pmn/json-spellings.ts";
import { playMoves, type WrittenMove } from "../pmn/play.ts";
import { readDetails } from "./headers.ts";

/** Matches TOML's multi-line and literal strings and its comments, and the quoted strings of TOML and JSON. */
export const verbatim = new RegExp(`("""|''')[^]*?(?:\\1|$)|'[^'\\n]*'?|#.*|${QUOTED.source}`);

const Details = v.optional(v.record(v.string(), v.unknown()), {});

/**
 * A list that is not copied. `v.array` would copy it, and the original would keep every move in memory until the last
 * is played.
 */
const List = v.optional(v.instance(Array<unknown>));

const Ply = v.looseObject({ pmn: v.unknown(), comment: v.optional(v.string()) });

const Pcn = v.looseObject({
  setup: v.union([v.string(), v.looseObject({ feen: v.string() })]),
  plies: List,
  /** The older editions' name for the plies. */
  moves: List,
  meta: Details,
  sides: v.optional(v.looseObject({ first: Details, second: Details }), {}),
});

export const read: Reader = async (text, context) => {
  const { note, game } = context;
  const isJson = text.trimStart().startsWith("{");
  if (isJson) checkJsonLimits(text, { plies: checkNodeCount, moves: checkNodeCount });
  else countMatches(text, /^[ \t]*\[\[plies\]\]|[{,][ \t]*pmn[ \t]*=/gm, checkNodeCount);
  const pcn = checked(Pcn, isJson ? await parseJson(text) : await parseToml(text));
  const { setup, plies, moves = [], meta, sides, ...others } = pcn;
  if (plies && moves.length > 0) throw new TabiyaError("the file has both plies and moves; a game has only one list");

  const unread = [...(typeof setup === "string" ? [] : unknownFields(setup, ["feen"])), ...unknownFields(sides, SIDES)];
  for (const field of unread) note(`The field ${quote(field)} was not read.`);

  const fields = { ...meta, ...others };
  const plain = parseFeen(typeof setup === "string" ? setup : setup.feen, note);
  const details = readDetails(game ? plain : inVariant(plain, fields.game, context), fields, sides, note);
  const prepare = (item: unknown, index: number): WrittenMove => {
    if (!plies) return { spelling: spelledAsJson(withoutTime(item, note)) };
    const ply = checked(Ply, item, ["plies", index]);
    for (const field of unknownFields(ply, ["pmn", "comment"])) note(`The plies' field ${quote(field)} was not read.`);
    return { spelling: spelledAsJson(ply.pmn), comment: ply.comment };
  };
  const base = { ...details, game: game?.name ?? details.game };
  return { title: "", chapters: [await playMoves(base, plies ?? moves, prepare, context)] };
};

/** The position as one of the variant or the user's game that the file names, if it fits that. */
function inVariant(position: Position, name: unknown, { ownGame }: ReadContext): Position {
  const variant = typeof name === "string" ? (ownGame?.(name) ?? variantNamed(name)) : undefined;
  const adopted = attempt(() => withGame(chapterOf(position), variant).start);
  return adopted instanceof TabiyaError ? position : adopted;
}

/**
 * Refuses TOML with too many items before parsing it. The parser takes up to a kilobyte for each, and cannot be stopped
 * part way.
 */
function checkTomlSize(text: string): void {
  const parts = new RegExp(`${verbatim.source}|(?<mark>\\[+|[={,.])`, "g");
  let items = 0;
  for (const { groups } of text.matchAll(parts)) {
    if (groups?.mark && ++items > LIMITS.tomlItems) {
      const limit = `${formatCount(LIMITS.tomlItems)} tables, keys and list items`;
      throw new TabiyaError(`a PCN in TOML holds at most ${limit}, of which a ply takes two or more. JSON holds more`);
    }
  }
}

async function parseToml(text: string): Promise<unknown> {
  checkTomlSize(text);
  const { parse, TomlError } = await import("smol-toml");
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new TabiyaError(error.message.split("\n")[0] ?? "invalid TOML", { line: error.line, column: error.column });
  }
}

/** The move without its time. One edition of PCN pairs each move with the seconds that it took: `["e2-e4", 2.5]`. */
function withoutTime(move: unknown, note: Note): unknown {
  const [pmn, seconds] = Array.isArray(move) && move.length === 2 ? move : [];
  if (typeof pmn !== "string" || typeof seconds !== "number" || !/[-+*.~=]/.test(pmn)) return move;
  note("The times of the moves were not read.");
  return pmn;
}
