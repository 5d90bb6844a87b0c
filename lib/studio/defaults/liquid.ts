// Finds what a gauge is meant to fill, whichever part of a tank was clicked.

import type { Place, Settings, Shape } from '../api';
import { encloses, type Sides } from './boxes';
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

/** A level would only cut an empty box's outline away. So the box gets a liquid, which tints it. */
export function liquidFor(
  look: Look,
  survey: Survey,
): { place: Place; settings: Settings } | undefined {
  const { body, outline, box } = survey.anatomyOf(look.shape);
  const [wall] = outline;
  const isEmpty = body.every(({ fills }) => fills.every(({ value }) => value === WHITE));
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
