// Zooming and panning: which part of the picture fills the board's element.
import type { Size } from "../../diagram/layout.ts";
import { type Box, type Point, UNIT } from "../../diagram/shapes.ts";

export interface Viewport {
  /** 1 shows the whole picture. */
  readonly zoom: number;
  /** The point of the picture at the middle of the element. */
  readonly centre: Point;
}

export const WHOLE: Viewport = { zoom: 1, centre: { x: 0, y: 0 } };

const LARGEST_SQUARE_PIXELS = 96;

/** Pixels to one unit of the picture when all of it is shown. */
export const fittingScale = (picture: Size, room: Size): number =>
  Math.min(room.width / picture.width, room.height / picture.height) || 0.5;

export function fittedSize(picture: Size, room: Size): Size {
  const scale = fittingScale(picture, room);
  return { width: Math.floor(picture.width * scale), height: Math.floor(picture.height * scale) };
}

/** The picture is kept in view: centred where it is smaller than the room, and filling it where larger. */
export function visiblePart({ zoom, centre }: Viewport, picture: Size, room: Size): Box {
  const scale = fittingScale(picture, room) * zoom;
  const [width, height] = [room.width / scale || picture.width, room.height / scale || picture.height];
  const edge = (middle: number, seen: number, whole: number): number =>
    seen >= whole ? (whole - seen) / 2 : Math.min(Math.max(middle - seen / 2, 0), whole - seen);
  return { x: edge(centre.x, width, picture.width), y: edge(centre.y, height, picture.height), width, height };
}

/** Zooms by a factor while `anchor`, a point of the picture, stays put, and then pans by `shift`. */
export function adjusted(
  viewport: Viewport,
  picture: Size,
  room: Size,
  { factor = 1, anchor, shift = { x: 0, y: 0 } }: { factor?: number; anchor?: Point; shift?: Point },
): Viewport {
  const { x, y, width, height } = visiblePart(viewport, picture, room);
  const middle = { x: x + width / 2, y: y + height / 2 };
  const most = Math.max(2, LARGEST_SQUARE_PIXELS / UNIT / fittingScale(picture, room));
  const zoom = Math.min(Math.max(viewport.zoom * factor, 1), most);
  const fixed = anchor ?? middle;
  const kept = viewport.zoom / zoom;
  return {
    zoom,
    centre: { x: fixed.x + (middle.x - fixed.x) * kept + shift.x, y: fixed.y + (middle.y - fixed.y) * kept + shift.y },
  };
}

/** The shift that brings a point, with a square's room around it, into a box. */
export function shiftToShow({ x, y }: Point, box: Box): Point {
  const overshoot = (at: number, from: number, length: number): number =>
    Math.min(0, at - UNIT - from) + Math.max(0, at + UNIT - from - length);
  return { x: overshoot(x, box.x, box.width), y: overshoot(y, box.y, box.height) };
}

export const viewBoxOf = ({ x, y, width, height }: Box): string => `${x} ${y} ${width} ${height}`;
