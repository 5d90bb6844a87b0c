import { screenBoxOf } from './hits';
import { drawnIn, type Layer, type Layers } from './layers';

const isText = ({ shape }: Layer): boolean => drawnIn(shape).matches('text,foreignObject');

/** The shapes that lie wholly inside a band, which is a box of the window. */
export function enclosedBy(band: DOMRect, layers: Layers): Layer[] {
  const inside = layers.all.filter((layer) => {
    if (layer.children.length > 0 && !layer.shape.properties) return false;
    const { left, right, top, bottom, width, height } = screenBoxOf(layer);
    const isHeld =
      left >= band.left && right <= band.right && top >= band.top && bottom <= band.bottom;
    return isHeld && width + height > 0;
  });
  const wholes = [...new Set(inside.map((layer) => layers.wholeOf(layer)))];
  // Captions that the band takes along with their boxes are not what was meant.
  const figures = wholes.filter((layer) => !isText(layer) && !layers.isLettering(layer));
  return figures.length > 0 ? figures : wholes;
}
