import { type ReactElement, useEffect, useMemo, useState } from "react";
import { turnAfter } from "../../../core/puzzle.ts";
import type { Side } from "../../../core/side.ts";
import type { Chapter } from "../../../core/study.ts";
import type { Node, Path } from "../../../core/tree.ts";
import type { Point } from "../../../diagram/shapes.ts";
import { currentNode } from "../../../store/editor/draft.ts";
import { useShown } from "../../../store/editor/editor.ts";
import { type GraphNode, graphOf, pathToNode } from "../../../store/editor/tree-graph.ts";
import { coloursOfGlyph, verdictGlyphOf } from "../../glyphs.ts";
import { menuTriggers } from "../../kit/Menu.tsx";
import { useSize } from "../../kit/useSize.ts";

interface Props {
  readonly chapter: Chapter;
  /** Goes to a node, and with a point opens its menu there. */
  readonly open: (path: Path, menuAt?: Point) => void;
}

const CELL = 26;
const MOST_ROWS_SHOWN = 4;
/** Only the columns in view are drawn, a block at a time, so that most steps draw nothing anew. */
const BLOCK = 16;

const centre = (cell: number): number => (cell + 0.5) * CELL;

/** The tree of a stone game's moves. It repeats the score for the eye and the pointer. */
export function TreeGraph({ chapter, open }: Props): ReactElement {
  const { columns, rows } = useMemo(() => graphOf(chapter.root), [chapter.root]);
  const current = useShown((draft) =>
    columns[draft.cursor.path.length]?.find(({ node }) => node === currentNode(draft)),
  );
  const [scroller, { width, height }] = useSize();
  const [block, setBlock] = useState(0);
  useEffect(() => {
    const view = scroller.current;
    if (!view || !current || height === 0) return;
    const frame = requestAnimationFrame(() => {
      const [x, y] = [centre(current.x) - view.scrollLeft, centre(current.y) - view.scrollTop];
      if (x < CELL || x > view.clientWidth - 2 * CELL) view.scrollLeft += x - view.clientWidth / 2;
      if (y < CELL / 2 || y > height - CELL / 2) view.scrollTop += y - height / 2;
    });
    return () => cancelAnimationFrame(frame);
  }, [scroller, current, height]);

  const drawn = useMemo(() => {
    const nodes = columns
      .slice(Math.max(0, block * BLOCK - 1), (block + 1) * BLOCK + Math.ceil(width / CELL) + 1)
      .flat();
    const stateOf = stateFinder(chapter);
    return (
      <>
        <path d={nodes.map(branchTo).join("")} className="fill-none stroke-muted" />
        {nodes.map((placed) => (
          <Stone key={`${placed.x} ${placed.y}`} {...{ placed, open }} {...stateOf(placed)} />
        ))}
      </>
    );
  }, [columns, block, width, chapter, open]);

  return (
    <div
      ref={scroller}
      role="img"
      aria-label="The moves as a tree"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which needs the focus
      tabIndex={0}
      className="shrink-0 select-none overflow-auto border-y bg-page -outline-offset-2 lg:max-h-2/5"
      style={{ height: Math.min(rows, MOST_ROWS_SHOWN + 0.4) * CELL + 12 }}
      onScroll={({ currentTarget }) => setBlock(Math.floor(currentTarget.scrollLeft / CELL / BLOCK))}
    >
      <svg aria-hidden="true" width={columns.length * CELL} height={rows * CELL} className="max-w-none">
        {current && (
          <rect x={current.x * CELL} y={current.y * CELL} width={CELL} height={CELL} rx={6} className="fill-accent" />
        )}
        {drawn}
      </svg>
    </div>
  );
}

function branchTo({ parent, x, y }: GraphNode): string {
  if (!parent) return "";
  const down = y > parent.y ? `V${centre(y - 1)}` : "";
  return `M${centre(parent.x)} ${centre(parent.y)}${down}L${centre(x)} ${centre(y)}`;
}

interface State {
  /** The side that is to move after a node, and the number of the last move up to it. */
  readonly turn: Side;
  readonly number: number;
}

function stateFinder({ start, counters }: Chapter): (placed: GraphNode) => State {
  const known = new Map<GraphNode | undefined, State>([
    [undefined, { turn: start.turn, number: (counters?.moveNumber ?? 1) - 1 }],
  ]);
  const after = ({ turn, number }: State, node: Node): State => ({
    turn: turnAfter(turn, node),
    number: number + (node.move ? 1 : 0),
  });
  return (placed) => {
    const unknown: GraphNode[] = [];
    for (let at: GraphNode | undefined = placed; at && !known.has(at); at = at.parent) unknown.push(at);
    for (const at of unknown.reverse()) known.set(at, after(known.get(at.parent) as State, at.node));
    return known.get(placed) as State;
  };
}

function Stone({ placed, turn, number, open }: State & Pick<Props, "open"> & { placed: GraphNode }): ReactElement {
  const { move, comment, glyphs } = placed.node;
  const isBlack = turn === "second";
  const ring = coloursOfGlyph(verdictGlyphOf(glyphs))?.text;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the score beside it has the same moves as buttons
    <g
      data-node={`${placed.x} ${placed.y}`}
      transform={`translate(${centre(placed.x)} ${centre(placed.y)})`}
      className="cursor-pointer"
      onClick={() => open(pathToNode(placed))}
      {...menuTriggers((at) => open(pathToNode(placed), at))}
    >
      <rect x={-CELL / 2} y={-CELL / 2} width={CELL} height={CELL} fill="transparent" />
      {move ? (
        <>
          <circle
            r={10}
            fill={isBlack ? "#1b1b1d" : "#fbfaf7"}
            style={{ stroke: ring ?? "#8a857b" }}
            strokeWidth={ring ? 3 : 1}
          />
          <text
            fill={isBlack ? "#ffffff" : "#1b1b1d"}
            fontSize={number > 99 ? 8.5 : 10}
            textAnchor="middle"
            dy="0.36em"
          >
            {number}
          </text>
        </>
      ) : (
        <path d="M0-8 8 0 0 8-8 0Z" className="fill-tray stroke-muted" />
      )}
      {comment && <circle cx={8} cy={-8} r={3} fill="#e08a00" className="stroke-page" />}
    </g>
  );
}
