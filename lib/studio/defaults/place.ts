// Places for what a job needs and the drawing lacks.

import type { Place, Scene, Settings } from '../api';
import type { Look } from './survey';

const WATER = '#1e90d6';
/** A figure that covers this share of its box is a rectangle, though its corners may be round. */
const SQUARE = 0.93;

const rounded = (length: number): number => Number(length.toPrecision(5));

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

/** A level would only cut an empty box's outline away. So the box gets a liquid, which tints it. */
export function liquidFor(
  { shape }: Look,
  { stage }: Scene,
): { place: Place; settings: Settings } | undefined {
  const { body, outline, box } = SvgWire.anatomyOf(shape, stage);
  const [wall] = outline;
  const isEmpty = body.every(({ fills }) => fills.every(({ value }) => value === 'rgb(255, 255, 255)'));
  if (!wall || !isEmpty || wall.area < box.width * box.height * SQUARE) return undefined;
  const place = {
    x: rounded(box.x + wall.strokeWidth / 2),
    y: rounded(box.y + wall.strokeWidth / 2),
    width: rounded(box.width - wall.strokeWidth),
    height: rounded(box.height - wall.strokeWidth),
    text: '',
  };
  const colors = [{ value: 0, label: WATER }];
  return { place, settings: { bind: ['level', 'fill'], colors, filled: undefined } };
}
