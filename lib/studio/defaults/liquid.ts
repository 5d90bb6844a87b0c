// Finds what a gauge is meant to fill, whichever part of a tank was clicked.

import type { Place, Settings, Shape } from '../api';
import { encloses, heightOf, widthOf, type Sides } from './boxes';
import { boxOf, isOpaque } from './measure';
import { rounded } from './place';
import type { Look, Survey } from './survey';
import { drawnShare } from './vessel';

const WATER = '#1e90d6';
const WHITE = 'rgb(255, 255, 255)';
/** A figure that covers this share of its box is a rectangle, though its corners may be round. */
const SQUARE = 0.93;

/** How full it was drawn, from 0 to 1, if it is a liquid in a vessel. */
export const fillingOf = (box: Sides, { figures }: Survey): number | undefined =>
  drawnShare(box, [...figures.values()]);

/** The liquid that is drawn part full in a vessel, or behind a window that is only an outline. */
export function liquidIn({ shape, frame }: Look, survey: Survey): Look | undefined {
  const isFilled = (each: Shape): boolean => survey.anatomyOf(each).body.length > 0;
  const isWindow = !isFilled(shape);
  if (!isWindow && fillingOf(frame, survey) !== undefined) return undefined;
  const showsIn = (box: Sides): boolean =>
    box.top > frame.top && box.top < frame.bottom && encloses(box, { ...frame, top: box.top });
  const isLiquid = ([other, box]: [Shape, Sides]): boolean => {
    const isHeld = drawnShare(box, [frame]) !== undefined;
    const isBehind = isWindow && showsIn(box) && fillingOf(box, survey) !== undefined;
    return (isHeld || isBehind) && !other.element.matches('g') && isFilled(other);
  };
  const [liquid] = [...survey.figures].reverse().find(isLiquid) ?? [];
  return liquid && survey.lookAt(liquid);
}

/** Whether a wall that is drawn over a liquid hides all of it. */
function isWalledIn({ shape, frame }: Look): boolean {
  const wallAt = (share: number): boolean => {
    const stack = document.elementsFromPoint(
      frame.left + widthOf(frame) * share,
      frame.top + heightOf(frame) * share,
    );
    const above = stack.slice(0, Math.max(0, stack.indexOf(shape.element)));
    return above.some(
      (each) => isOpaque(each) && boxOf(each as SVGGraphicsElement).top < frame.top - 1,
    );
  };
  return [0.2, 0.5, 0.8].every(wallAt);
}

/** The inside of a vessel in which a level would show nothing: a closed one, or an empty box. */
function insideOf(look: Look, survey: Survey): Place | undefined {
  const { body, outline, box } = survey.anatomyOf(look.shape);
  const [wall] = outline;
  const isEmpty = body.every(({ fills }) => fills.every(({ value }) => value === WHITE));
  const share = fillingOf(look.frame, survey);
  if (share && isWalledIn(look)) {
    const height = box.height / share;
    return { x: box.x, y: box.y + box.height - height, width: box.width, height };
  }
  if (!wall || !isEmpty || wall.area < box.width * box.height * SQUARE) return undefined;
  const { strokeWidth } = wall;
  return {
    x: box.x + strokeWidth / 2,
    y: box.y + strokeWidth / 2,
    width: box.width - strokeWidth,
    height: box.height - strokeWidth,
  };
}

/** Such a vessel gets a liquid of its own, which tints it. */
export function liquidFor(
  look: Look,
  survey: Survey,
): { place: Place; settings: Settings } | undefined {
  const inside = insideOf(look, survey);
  if (!inside) return undefined;
  const { x, y, width, height } = inside;
  const place = {
    x: rounded(x),
    y: rounded(y),
    width: rounded(width),
    height: rounded(height),
    text: '',
  };
  const colors = [{ value: 0, label: WATER }];
  return { place, settings: { bind: ['level', 'fill'], colors, filled: undefined } };
}
