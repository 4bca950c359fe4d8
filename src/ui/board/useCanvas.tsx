import { type ReactElement, useLayoutEffect, useMemo, useState } from "react";
import type { Size } from "../../diagram/layout.ts";
import type { Box } from "../../diagram/shapes.ts";
import { usePixelRatio } from "../kit/usePixelRatio.ts";
import { forgetStamps } from "./canvas.ts";
import { type Painter, painterOf } from "./painter.ts";

/** A canvas for the pieces in a part of the picture, and its painter. A new painter has yet to paint anything. */
export function useCanvas(size: Size, part: Box): [ReactElement, Painter | undefined] {
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  const restorations = useRestorations(canvas);
  const ratio = usePixelRatio();
  const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
  // biome-ignore lint/correctness/useExhaustiveDependencies: a restored canvas is blank, and `part` counts by its numbers
  const paint = useMemo(() => {
    const context = canvas?.getContext("2d");
    return context ? painterOf(context, { width, height }, part) : undefined;
  }, [canvas, width, height, part.x, part.y, part.width, part.height, restorations]);
  // It covers a whole number of the screen's pixels, or the browser would resample it.
  const style = { width: width / ratio, height: height / ratio };
  const element = <canvas ref={setCanvas} {...{ width, height, style }} className="absolute top-0 left-0" />;
  return [element, paint];
}

/** A browser that is short of memory may drop what canvases hold, and say so when they can be painted again. */
function useRestorations(canvas: HTMLCanvasElement | null): number {
  const [count, setCount] = useState(0);
  useLayoutEffect(() => {
    const restored = (): void => {
      forgetStamps();
      setCount((old) => old + 1);
    };
    canvas?.addEventListener("contextrestored", restored);
    return () => canvas?.removeEventListener("contextrestored", restored);
  }, [canvas]);
  return count;
}
