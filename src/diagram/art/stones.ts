// Go stones and Othello discs. A board can hold tens of thousands, so each is only a few paths.
import type { BySide } from "../../core/side.ts";
import { circle, type Drawing, ORIGIN, path } from "../shapes.ts";
import { type PieceSet, shadow } from "./piece-set.ts";

/** Where the light is, in radians clockwise from the left. */
const LIGHT = 0.9;

/** A sliver of a circle about the centre, thickest towards the light and tapering to both ends. */
function crescent(radius: number, degrees: number, thickness: number): string {
  const half = (degrees * Math.PI) / 360;
  const end = (angle: number): string =>
    `${(-radius * Math.cos(angle)).toFixed(1)} ${(-radius * Math.sin(angle)).toFixed(1)}`;
  const [from, to] = [end(LIGHT - half), end(LIGHT + half)];
  const bulge = radius * (1 - Math.cos(half)) - thickness;
  const inner = ((radius * Math.sin(half)) ** 2 / (2 * bulge) + bulge / 2).toFixed(1);
  return `M${from}A${radius} ${radius} 0 0 1 ${to}A${inner} ${inner} 0 0 0 ${from}Z`;
}

const STONES: BySide<Drawing> = {
  first: [
    shadow(47.5),
    path(circle(ORIGIN, 48), { fill: "#141416" }),
    path(circle({ x: -2.5, y: -3 }, 42), { fill: "#1d1e21" }),
    path(crescent(41, 140, 19), { fill: "#ffffff", opacity: 0.06 }),
    path(crescent(37, 84, 7), { fill: "#ffffff", opacity: 0.2 }),
  ],
  second: [
    shadow(47.5),
    path(circle(ORIGIN, 47.4), { fill: "#deddd7", stroke: "#6d695f", strokeWidth: 1.3 }),
    path(circle({ x: -1.8, y: -2.2 }, 43.8), { fill: "#ebeae5" }),
    path(circle({ x: -4.5, y: -5.5 }, 39), { fill: "#f5f4f0" }),
    path(crescent(37, 100, 11), { fill: "#ffffff" }),
  ],
};

export const stone: PieceSet = ({ side }) => STONES[side];

/** The other colour shows along the lower edge. */
export const disc: PieceSet = ({ side }) => {
  const [face, back, rim] = side === "first" ? ["#17181a", "#d9d9d4", "#3b3d42"] : ["#f8f8f4", "#17181a", "#dcdcd5"];
  const edge = { stroke: "#101112", strokeWidth: 1.2 };
  const top = { x: 0, y: -1.5 };
  return [
    shadow(44),
    path(circle({ x: 0, y: 2 }, 42), { fill: back, ...edge }),
    path(circle(top, 42), { fill: face, ...edge }),
    path(circle(top, 36), { stroke: rim, strokeWidth: 2 }),
  ];
};
