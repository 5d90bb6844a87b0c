// Some editions of draw.io number their cells 2, 3, 4 and so on. Nobody sees those ids, so they
// must not be taken for the numbers of rooms or desks.

import type { Shape } from '../../drawing/names/shapes';

export const isCounted = ({ id, properties }: Shape, name: string): boolean =>
  Boolean(properties) && name === id && /^\d+$/.test(id);

/** Whether a cell's label ends in a number, as `7` and `Desk 7` do. */
export const showsNumber = ({ properties }: Shape): boolean =>
  /\d$/.test(properties?.get('label') ?? '');
