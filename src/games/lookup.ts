// From a name or a position to its game.
import { quote, TabiyaError } from "../core/error.ts";
import { parseFeen } from "../core/feen-read.ts";
import { changePosition, type Equipment, type Position, type Styles } from "../core/position.ts";
import { type Shape, sameShape } from "../core/shape.ts";
import { type BySide, bySide, letterFor, SIDES, type Side } from "../core/side.ts";
import type { Game } from "./game.ts";
import { GAMES } from "./list.ts";
import type { Style } from "./look.ts";

export const STYLES: readonly Style[] = [...new Set(GAMES.map((game) => game.style))];

const starts = new WeakMap<Game, Position>();

export function startOf(game: Game): Position {
  const start = starts.get(game) ?? asPositionOf(game, parseFeen(game.start));
  starts.set(game, start);
  return start;
}

/** The variant or the user's own game that a position carries. */
export const carriedBy = ({ game }: Styles): Game | undefined => game as Game | undefined;

/** The built-in variants. Their list, which is not in the page's first load, adds them when it arrives. */
export const builtInVariants = new WeakSet<Game>();

/** The position, carrying the game if that is a defined one, and otherwise carrying none. */
export function asPositionOf(game: Game, position: Position): Position {
  if (!game.definition && !position.styles.game) return position;
  const styles = bySide((side) => letterFor(side, game.style.letter));
  return changePosition(position, { styles: game.definition ? { ...styles, game } : styles });
}

/** The game of that SNN name, in any case. */
export function gameNamed(name: string): Game {
  const game = GAMES.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (!game) throw new TabiyaError(`unknown game ${quote(name)}; the games are ${GAMES.map((g) => g.name).join(", ")}`);
  return game;
}

const stylesByName = new Map(
  STYLES.toReversed().flatMap((style) =>
    [style.letter, style.name.toUpperCase(), ...(style.aliases ?? [])].map((name) => [name, style] as const),
  ),
);

/** A side's style: that of the game that the position carries, or else the one of that letter or name, in any case. */
export const styleOf = (styles: Styles, side: Side = "first"): Style | undefined =>
  carriedBy(styles)?.style ?? stylesByName.get(styles[side].toUpperCase());

export const fitsShape = (game: Game, shape: Shape): boolean =>
  game.fits?.(shape) ?? sameShape(startOf(game).shape, shape);

/**
 * The game that each side plays: the same for both, or two different ones in a mixed game. Undefined on a free board.
 * `preferred`, usually the chapter's game, is chosen if it fits the position.
 */
export function gamesOf(position: Equipment, preferred?: string | null): BySide<Game> | undefined {
  const carried = carriedBy(position.styles);
  if (carried) return fitsShape(carried, position.shape) ? { first: carried, second: carried } : undefined;
  const [firstStyle, secondStyle] = [styleOf(position.styles, "first"), styleOf(position.styles, "second")];
  const find = (style: Style | undefined): Game | undefined => {
    const fitting = GAMES.filter((game) => game.style === style && fitsShape(game, position.shape));
    return fitting.find((game) => firstStyle === secondStyle && game.name === preferred) ?? fitting[0];
  };
  const [first, second] = [find(firstStyle), find(secondStyle)];
  if (!first || !second) return undefined;
  const compatible = first === second || (first.style.family === "pieces" && second.style.family === "pieces");
  return compatible ? { first, second } : undefined;
}

/** The one game that both sides play. Undefined in a mixed game and on a free board. */
export function gameOf(position: Equipment, preferred?: string | null): Game | undefined {
  const games = gamesOf(position, preferred);
  return games?.first === games?.second ? games?.first : undefined;
}

/** The first game that has a side's style, whatever the board. */
export const usualGameOf = (styles: Styles, side: Side = "first"): Game | undefined =>
  carriedBy(styles) ?? GAMES.find(({ style }) => style === styleOf(styles, side));

/** Whether captured pieces go to the hand. On a free board, they do if the usual game of either style has drops. */
export function hasDrops(position: Equipment, preferred?: string | null): boolean {
  const games = gamesOf(position, preferred);
  const played = games ? Object.values(games) : SIDES.map((side) => usualGameOf(position.styles, side));
  return played.some((game) => game?.drops);
}

/** Whether one move number covers a move by each side. */
export const numbersPairs = ({ styles }: Equipment): boolean => styleOf(styles)?.numbersPairs === true;

/** Whether a side places stones, as in go, instead of moving pieces. To ask about the whole board, leave out `side`. */
export const isStones = ({ styles }: Equipment, side: Side = "first"): boolean =>
  styleOf(styles, side)?.family === "stones";
