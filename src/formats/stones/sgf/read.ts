import { type Note, type Place, placed, quote, TabiyaError } from "../../../core/error.ts";
import type { Piece } from "../../../core/piece.ts";
import { changePosition, type Position } from "../../../core/position.ts";
import { orProblem } from "../../../core/reporting.ts";
import { sameShape } from "../../../core/shape.ts";
import { SIDES, type Side } from "../../../core/side.ts";
import { type Chapter, headerOf } from "../../../core/study.ts";
import { checkChapterCount } from "../../../core/study-limits.ts";
import type { Node, Step } from "../../../core/tree.ts";
import { appended } from "../../../core/tree.ts";
import type { Game } from "../../../games/game.ts";
import type { Standing } from "../../../rules/standing.ts";
import { STONES } from "../../../rules/stones/grid.ts";
import type { ReadContext, Reader } from "../../format.ts";
import { cuttingAt } from "../../plumbing/cuts.ts";
import { internMove } from "../../plumbing/intern.ts";
import { countGames } from "../../plumbing/limits.ts";
import { standingOf, stoneMove, turnGivenBack } from "../play.ts";
import { readAnnotations } from "./annotations.ts";
import { type Property, parseCollection, type SgfNode } from "./parse.ts";
import { markProblem } from "./problem.ts";
import { firstValue, readRoot, shapeOf } from "./root.ts";
import { isPass, parsePoint, parsePoints } from "./values.ts";
import { COLORS } from "./vocabulary.ts";

const SETUP = new Map<string, Piece | null>([
  ["AB", STONES.first],
  ["AW", STONES.second],
  ["AE", null],
]);

/** The last node of a line that is being read, with the referee's state there. */
interface Tip {
  readonly node: { comment?: string; children: Node[] };
  readonly standing: Standing;
  readonly plies: number;
}

/** Every value in brackets. */
export const verbatim = /\[.*?(?:(?<!\\)(?:\\\\)*\]|$)/s;

export const read: Reader = async (text, context) => {
  await countGames(
    text,
    parseCollection(text, () => {}),
    context.progress,
    ({ root }) => root !== undefined,
  );
  const chapters: Chapter[] = [];
  let games = 0;
  let done = 0;
  for (const { root, fault, end } of parseCollection(text.trimEnd(), context.note)) {
    if (root) checkChapterCount(++games);
    const place = games > 1 || (games > 0 && end < 1) ? { game: games } : {};
    const progress = (part: number): Promise<void> => context.progress(done + (end - done) * part);
    const chapter = root && (await readGame(root, place, { ...context, progress }));
    if (chapter) chapters.push(chapter);
    done = end;
    if (!fault) continue;
    const problem = new TabiyaError(fault.reason, { ...place, ...fault.place });
    context.problem(problem);
    if (chapter) context.markCut?.(lastWritten(chapter.root), problem);
  }
  return { title: "", chapters };
};

/** The node that comes last in the text: the end of the last variation. */
function lastWritten(root: Node): Node {
  let last = root;
  for (let next = root.children.at(-1); next; next = next.children.at(-1)) last = next;
  return last;
}

async function readGame(source: SgfNode, where: Place, context: ReadContext): Promise<Chapter | undefined> {
  const { problem, progress } = context;
  const noteAt =
    (place: Place): Note =>
    (text) =>
      context.note(placed(text, place));
  if (markProblem(source)) context.note("Comments or marks say which moves are right, so it is read as a puzzle.");
  const rootPlace = { ...where, line: source.line };
  const opened = orProblem(problem, rootPlace, () => openGame(source, context.game, noteAt(rootPlace)));
  if (!opened) return undefined;

  const { game, chapter, tip, lines } = opened;
  const pending = lines.map((node) => ({ node, tip })).reverse();
  for (let count = 1, next = pending.pop(); next; count++, next = pending.pop()) {
    const { node, tip: from } = next;
    // No spreads on this path: in Node 20 they took a third of the time to read a game.
    const place = { game: where.game, line: node.line, move: moverOf(node) && from.plies + 1 };
    const to = orProblem(
      cuttingAt(context, () => from.node),
      place,
      () => readNode(node, from, game, noteAt(place)),
    );
    if (to) for (const child of node.children.toReversed()) pending.push({ node: child, tip: to });
    if (count % 1024 === 0) await progress(0);
  }
  await progress(1);
  return chapter;
}

/** The chapter with its start position, and the nodes that follow the root. */
function openGame(
  source: SgfNode,
  named: Game | undefined,
  note: Note,
): { game: Game; chapter: Chapter; tip: Tip; lines: SgfNode[] } {
  const { game, chapter, rest } = readRoot(source.properties, named, note);
  // A move in the root becomes a node of its own, and takes the annotations with it.
  const moved = moverOf(source) && { ...source, properties: rest.filter((property) => !isSetup(property)) };
  const lines = moved ? [moved] : source.children;
  const handicap = Number(headerOf(chapter, "Handicap")) > 1;
  const turn = moverOf(lines[0]) ?? (handicap && rest.some(([name]) => name === "AB") ? "second" : "first");
  const start = setUp(chapter.start, rest, turn, game);
  if (handicap && start.board.pieceCount === 0 && turn === "second") {
    note("HA gives a handicap, but no AB says where its stones are, so the board starts empty.");
  }

  const own = moved ? [] : rest.filter((property) => !isSetup(property));
  const root = { ...readAnnotations(own, start.shape, note), children: [] };
  const tip = { node: root, standing: standingOf(start, game), plies: 0 };
  return { game, chapter: { ...chapter, start, root }, tip, lines };
}

const isSetup = ([name]: Property): boolean => SETUP.has(name) || name === "PL";

const isMove = ([name]: Property): boolean => name === COLORS.first || name === COLORS.second;

function moverOf(node: SgfNode | undefined): Side | undefined {
  const name = node?.properties.find(isMove)?.[0];
  return name === undefined ? undefined : name === COLORS.first ? "first" : "second";
}

const numbersRows = (game: Game): boolean => game.stones?.kind === "flip";

/** Applies AB, AW, AE and PL to a position. The side to move is `turn`, unless PL names one. */
function setUp(position: Position, properties: readonly Property[], turn: Side, game: Game): Position {
  const board = properties.flatMap(([name, values]) => {
    const stone = SETUP.get(name);
    if (stone === undefined) return [];
    return parsePoints(position.shape, values, numbersRows(game)).map((square) => [square, stone] as const);
  });
  const player = firstValue(properties, "PL");
  const named = SIDES.find((side, index) =>
    [COLORS[side], `${index + 1}`].includes(player?.charAt(0).toUpperCase() ?? ""),
  );
  if (player && !named) throw new TabiyaError(`PL is ${quote(player)}, but the player to move is B or W`);
  return changePosition(position, { board, turn: named ?? turn });
}

function extended({ node: parent, standing, plies }: Tip, node: Step & Tip["node"], game: Game): Tip {
  parent.children = appended(parent.children, node);
  if (node.move) return { node, standing: standing.after(node.move), plies: plies + 1 };
  const changed = node.setup && node.setup !== standing.position;
  return { node, standing: changed ? standingOf(node.setup, game) : standing, plies };
}

/**
 * Reads one node. Without a move it is a set-up, even if it changes nothing. With set-up properties and a move, it
 * becomes two nodes.
 */
function readNode(node: SgfNode, from: Tip, game: Game, note: Note): Tip {
  const { properties } = node;
  const { position } = from.standing;
  const { shape } = position;
  const others = properties.filter((property) => !isMove(property) && !isSetup(property));
  const size = firstValue(others, "SZ");
  if (size && !sameShape(shapeOf(size), shape)) throw new TabiyaError("SZ changes the size of the board in mid-game");
  const annotations = others.length > 0 ? readAnnotations(others, shape, note) : undefined;
  const mover = moverOf(node);
  if (!mover) {
    const setup = setUp(position, properties, moverOf(node.children[0]) ?? position.turn, game);
    return extended(from, { setup, children: [], ...annotations }, game);
  }

  const [move, another] = properties.filter(isMove);
  const [value = "", second = another?.[1][0]] = move?.[1] ?? [];
  if (second !== undefined) throw new TabiyaError(`one node has two moves, ${quote(value)} and ${quote(second)}`);
  const square = isPass(shape, value) ? null : parsePoint(shape, value, numbersRows(game));
  let tip = from;
  if (properties.some(([name]) => SETUP.has(name))) {
    tip = extended(
      tip,
      { setup: changePosition(setUp(position, properties, mover, game), { turn: mover }), children: [] },
      game,
    );
  } else if (mover !== position.turn) {
    tip = extended(tip, { ...turnGivenBack(tip.standing, game), children: [] }, game);
  }
  return extended(tip, { move: internMove(stoneMove(tip.standing, square, note)), children: [], ...annotations }, game);
}
