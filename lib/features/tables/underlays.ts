// A room that lies clear over a plan is only tinted, so that its walls and its name still show. If
// the plan has a colour of its own there, blue over red would read as purple. So that is whitened.

import { encloses, padBox, type Box } from '../../base/geometry';
import { anatomyOf } from '../../drawing/anatomy/anatomy';
import { areaOf, surround, type Contour } from '../../drawing/anatomy/contours';
import type { Piece } from '../../drawing/anatomy/pieces';
import type { Shape } from '../../drawing/names/shapes';
import type { Scene } from '../../views/diagram/feature';

/** An underlay covers at least this share of its room, and reaches out by at most that of its size. */
const LEAST_SHARE = 0.6;
const SLACK = 0.1;

const roomIn = ({ width, height }: Box): number => width * height;

/** One path may paint several rooms. Walls have a room's contour too, but as a hole. */
function hasIslandUnder({ contours }: Piece, room: Piece): boolean {
  const { x, y, width, height } = room.box;
  const middle = { x: x + width / 2, y: y + height / 2 };
  const fits = (contour: Contour): boolean => {
    const share = areaOf(contour) / room.area;
    return share > LEAST_SHARE && share < 1 / LEAST_SHARE && surround([contour], middle);
  };
  const isUnder = surround(room.contours, middle) && surround(contours, middle);
  return contours.length > 1 && isUnder && contours.some(fits);
}

/** Call this once the shapes are painted. */
export function whitenUnderlays({ stage, drawing }: Scene, shapes: readonly Shape[]): void {
  const tinted = shapes.filter(({ element }) => element.style?.fillOpacity);
  if (tinted.length === 0) return;
  const underlays = stage.whileLaidOut(() => {
    const own = new Set(shapes);
    const others = drawing.shapes.all
      .filter(
        (shape) => !own.has(shape) && shape.element.matches('path,rect,polygon,circle,ellipse'),
      )
      .map((shape) => ({ shape, box: shape.element.getBoundingClientRect() }));
    return tinted.flatMap((room) => {
      const [overlay] = anatomyOf(room, stage).overlays;
      if (!overlay) return [];
      const box = room.element.getBoundingClientRect();
      const reach = padBox(box, Math.max(box.width, box.height) * SLACK);
      const bodiesOf = (isAround: (other: Box) => boolean): Piece[] =>
        others
          .filter((other) => roomIn(other.box) > roomIn(box) * LEAST_SHARE && isAround(other.box))
          .flatMap(({ shape }) => anatomyOf(shape, stage).body);
      const alone = bodiesOf((other) => encloses(reach, other));
      const shared = bodiesOf((other) => encloses(padBox(other, reach.width - box.width), box));
      return [
        ...alone.filter(({ area }) => area > overlay.area * LEAST_SHARE),
        ...shared.filter((piece) => hasIslandUnder(piece, overlay)),
      ];
    });
  });
  for (const { element } of underlays) element.style.setProperty('fill', '#fff', 'important');
}
