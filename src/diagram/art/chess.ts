import { pieces } from "virtual:artwork/chess";
import { type Drawing, ORIGIN, path, placing, transformed, UNIT } from "../shapes.ts";
import type { PieceSet } from "./piece-set.ts";

const GRID = 400;

/** The knight, made smaller to leave room for a twisted horn. */
function unicorn(knight: Drawing, white: boolean): Drawing {
  const [fill, detail] = white ? ["#ffffff", "#000000"] : ["#000000", "#ffffff"];
  return [
    path("M-84-24-176-168-44-76Z", { fill, stroke: "#000000", strokeWidth: 13 }),
    path("M-103-62l7-43M-127-99l3-26", { stroke: detail, strokeWidth: 9 }),
    ...transformed(knight, placing({ x: 14, y: 10 }, 0.93)),
  ];
}

export const chessPiece: PieceSet = ({ kind, side }) => {
  const white = side === "first";
  const letter = kind === "U" ? "n" : kind.charAt(0).toLowerCase();
  const picture = pieces[(white ? "w" : "b") + letter];
  return picture && transformed(kind === "U" ? unicorn(picture, white) : picture, placing(ORIGIN, UNIT / GRID));
};
