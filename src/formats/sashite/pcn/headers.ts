// Converts a chapter's title, game and headers to and from the fields of PCN's `meta` and `sides`.
import { type Note, quote } from "../../../core/error.ts";
import type { Position } from "../../../core/position.ts";
import { formatResult } from "../../../core/result.ts";
import { type BySide, SIDES } from "../../../core/side.ts";
import { type Chapter, chapterOf, type Header } from "../../../core/study.ts";
import { gameOf } from "../../../games/lookup.ts";
import { findGame, variantNamed } from "../../../games/variants/list.ts";
import { type DateSpelling, formatDay, respellDate } from "../../plumbing/date.ts";

type Fields = Record<string, unknown>;

const PLAYERS: BySide<string> = { first: "First", second: "Second" };

const DATE: DateSpelling = {
  own: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)$/,
  format: (date) => formatDay(date, "-") + (date.month && date.day && date.time ? `T${date.time}` : ""),
  isFreeText: true,
};

/** The header for a field: `event` becomes Event, the first side's `name` becomes First, and its `elo` FirstElo. */
function headerName(player: string, key: string): string {
  if (player && key === "name") return player;
  return player + (/^[a-z]/.test(key) ? key.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase()) : key);
}

function textOf(key: string, value: unknown, note: Note): string | undefined {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object") return value === undefined ? undefined : String(value);
  if (value !== null) note(`The field ${quote(key)} was not read.`);
  return undefined;
}

/** Reads the fields into a chapter with no moves. `meta` also holds any unknown fields from the top of the file. */
export function readDetails(start: Position, meta: Fields, sides: BySide<Fields>, note: Note): Chapter {
  const { name, comment, ...others } = meta;
  const game = typeof meta.game === "string" && gameOf(start, meta.game)?.name === meta.game ? meta.game : null;
  if (typeof meta.game === "string" && !game && !findGame(meta.game))
    note(`The game ${quote(meta.game)} is not one that Tabiya knows, so its rules are not applied.`);
  const outcome = meta.winner === "none" ? "draw" : SIDES.find((side) => side === meta.winner);
  const headersOf = (player: string, fields: Fields): Header[] =>
    Object.entries(fields).flatMap(([key, value]): Header[] => {
      const text = textOf(key, value, note);
      if (text === undefined || (!player && key === "game" && game)) return [];
      if (!player && key === "started_at" && meta.date === undefined) return [["Date", text]];
      if (!player && key === "winner" && outcome && !meta.result) return [["Result", formatResult({ outcome })]];
      return [[headerName(player, key), text]];
    });
  const words = textOf("comment", comment, note);
  return chapterOf(start, {
    title: textOf("name", name, note) ?? "",
    game,
    headers: [...SIDES.flatMap((side) => headersOf(PLAYERS[side], sides[side])), ...headersOf("", others)],
    root: { ...(words && { comment: words }), children: [] },
  });
}

/**
 * Writes `meta` and `sides`. `comment` is the comment before the first move. The game is named only if a FEEN does
 * not tell it.
 */
export function writeDetails(chapter: Chapter, comment: string, note: Note): { meta: Fields; sides: Fields } {
  const game = gameOf(chapter.start, chapter.game);
  const meta = new Map<string, unknown>([
    ["name", chapter.title || undefined],
    ["comment", comment || undefined],
  ]);
  if (game?.definition || game !== gameOf(chapter.start)) meta.set("game", game?.name);
  const sides = { first: new Map<string, unknown>(), second: new Map<string, unknown>() };
  for (const [name, typed] of chapter.headers) {
    const side = SIDES.find((each) => new RegExp(`^${PLAYERS[each]}(?![^A-Z])`).test(name));
    const [fields, player] = side ? [sides[side], PLAYERS[side]] : [meta, ""];
    const value = name === "Date" ? respellDate(typed, DATE, "PCN", note) : typed;
    if (name === "Date" && value === "") continue;
    const key = name === "Date" && /^[\d-]{10}T/.test(value) ? "started_at" : keyOf(name, player);
    const namesGame = !side && key === "game" && (gameOf(chapter.start, value)?.name === value || variantNamed(value));
    if (key === undefined || fields.has(key) || namesGame) {
      note(`PCN leaves out the header ${quote(name)}, as no field of its own can have that name.`);
    } else fields.set(key, /^(?:round|elo)$/.test(key) && /^[1-9]\d{0,8}$/.test(value) ? Number(value) : value);
  }
  const filled = SIDES.filter((side) => sides[side].size > 0);
  return {
    meta: Object.fromEntries([...meta].filter(([, value]) => value !== undefined)),
    sides: Object.fromEntries(filled.map((side) => [side, Object.fromEntries(sides[side])])),
  };
}

/** The inverse of `headerName`: the field that would be read back as this header, if there is one. */
function keyOf(name: string, player: string): string | undefined {
  const own = name.slice(player.length);
  const inWords = /^(?:[A-Z][a-z]+)+$/.test(own) ? own.replace(/(?!^)[A-Z]/g, "_$&").toLowerCase() : own;
  const key = player && own === "" ? "name" : inWords;
  return headerName(player, key) === name && !/^(?:__proto__|constructor|prototype)$/.test(key) ? key : undefined;
}
