// Drawings on a canvas.
import { type Drawing, type Figure, UNIT } from "../../diagram/shapes.ts";

export function paintDrawing(context: CanvasRenderingContext2D, drawing: Drawing): void {
  for (const shape of drawing) {
    context.save();
    context.fillStyle = shape.fill ?? "transparent";
    if (shape.kind === "text") {
      context.font = `600 ${shape.size}px system-ui, sans-serif`;
      context.textAlign = "center";
      context.fillText(shape.text, shape.x, shape.y + shape.size * 0.36);
    } else {
      const outline = new Path2D(shape.d);
      if (shape.matrix) context.transform(...shape.matrix);
      context.globalAlpha = shape.opacity ?? 1;
      if (shape.fill) context.fill(outline, shape.evenOdd ? "evenodd" : "nonzero");
      context.strokeStyle = shape.stroke ?? "transparent";
      context.lineWidth = shape.strokeWidth ?? 1;
      if (!shape.sharp) context.lineCap = context.lineJoin = "round";
      if (shape.stroke) context.stroke(outline);
    }
    context.restore();
  }
}

/** The width of a figure with its shadow and badges. */
export const STAMP = UNIT * 1.04;

/** Every size that a window passes through leaves stamps behind, so they start afresh at this many. */
const MOST_STAMPS = 256;
const stamps = new Map<string, HTMLCanvasElement>();

export const forgetStamps = (): void => stamps.clear();

/** A figure drawn once at a size, to be copied to wherever it stands. */
export function stampOf({ key, drawing }: Figure, pixels: number): HTMLCanvasElement {
  const name = `${key} ${pixels}`;
  const known = stamps.get(name);
  if (known) return known;
  if (stamps.size >= MOST_STAMPS) forgetStamps();
  const stamp = document.createElement("canvas");
  stamp.width = stamp.height = pixels;
  const context = stamp.getContext("2d");
  context?.setTransform(pixels / STAMP, 0, 0, pixels / STAMP, pixels / 2, pixels / 2);
  if (context) paintDrawing(context, drawing);
  stamps.set(name, stamp);
  return stamp;
}
