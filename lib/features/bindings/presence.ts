// The bindings `visible` and `opacity`.

import { elementsOf } from '../../drawing/anatomy/anatomy';
import { isOn } from '../../models/diagram/values';
import { driven, numberIn, shareOf } from './drive';
import { whyImmovable } from './unseen';

/** Shows the shape however it was hidden. Parts of it that were hidden by themselves stay so. */
export const visible = driven('visible', ({ shape, anatomy, edits }) => {
  const { pieces, standIn } = anatomy;
  const elements = [...elementsOf(shape), ...(standIn ? [standIn.mount.element] : [])];
  const displays = elements.map((element) => edits.style(element, 'display'));
  const hidden = pieces.every(({ isHidden }) => isHidden)
    ? [...elements, ...pieces.map(({ element }) => element)]
    : [];
  const cleared = pieces.every(({ clearedBy }) => clearedBy.length > 0)
    ? pieces.flatMap(({ clearedBy }) => clearedBy)
    : [];
  for (const element of pieces.length > 0 ? hidden : []) {
    edits.style(element, 'visibility')('visible');
  }
  for (const element of new Set(cleared)) edits.style(element, 'opacity')('1');
  return (value) => {
    const display = isOn(value) ? 'inline' : 'none';
    for (const write of displays) write(display);
  };
});

/** From clear at `min` to opaque at `max`. A shadow that is drawn beside the shape stays fainter. */
export const opacity = driven('opacity', (drive) => {
  const { anatomy, field, edits } = drive;
  const { mounts, pieces } = anatomy;
  // Not every engine fades a part of a text as a whole.
  const spans = mounts.length === 0 ? pieces : [];
  const problem = spans.length === 0 && whyImmovable(anatomy);
  if (problem) return problem;
  if (!pieces.some((each) => each.kind === 'image' || each.fills[0] || each.strokes[0])) {
    const isPainted = field.attributes.bind?.includes('fill');
    if (!isPainted) drive.warn('Its shape paints nothing. Give it a fill or a stroke.');
  }
  const most = mounts.reduce((highest, mount) => Math.max(highest, mount.opacity), 0);
  const fades = mounts.map((mount) => ({
    write: edits.style(mount.element, 'opacity'),
    full: most ? mount.opacity / most : 1,
  }));
  for (const { element } of spans) {
    for (const name of ['fill-opacity', 'stroke-opacity']) {
      fades.push({ write: edits.style(element, name), full: 1 });
    }
  }
  return (value) => {
    const number = numberIn(value, drive);
    const share = typeof value === 'boolean' ? number! : shareOf(number, drive);
    for (const { write, full } of fades) {
      write(number === undefined ? undefined : String(share * full));
    }
  };
});
