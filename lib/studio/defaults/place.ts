import type { Place } from '../api';

export const rounded = (length: number): number => Number(length.toPrecision(5));

/** A place for a slider, under all that the drawing shows. Its label goes in the gap. */
export function placeUnder(root: SVGSVGElement): Place {
  const drawn = root.viewBox.baseVal;
  const view = drawn?.width ? drawn : root.getBBox();
  const height = Math.max(view.width, view.height) / 22;
  const width = Math.min(view.width, height * 12);
  return {
    x: rounded(view.x + (view.width - width) / 2),
    y: rounded(view.y + view.height + height * 1.1),
    width: rounded(width),
    height: rounded(height),
  };
}
