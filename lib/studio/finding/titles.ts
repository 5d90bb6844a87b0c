import { wordingOf } from '../defaults/measure';
import { givenName } from '../defaults/names';
import type { Stage } from '../stage/stage';
import type { IconName } from '../ui/icons';
import { drawnIn, type Layer } from './layers';

const KINDS: Record<string, [word: string, icon: IconName]> = {
  rect: ['Rectangle', 'rectangle'],
  circle: ['Circle', 'circle'],
  ellipse: ['Ellipse', 'circle'],
  line: ['Line', 'path'],
  polyline: ['Line', 'path'],
  polygon: ['Polygon', 'path'],
  path: ['Path', 'path'],
  text: ['Text', 'text'],
  foreignObject: ['Text', 'text'],
  image: ['Image', 'image'],
  use: ['Symbol', 'symbol'],
};
const GROUP: [string, IconName] = ['Group', 'group'];

export function kindOf({ shape, children }: Layer): [word: string, icon: IconName] {
  if (children.length > 0) return GROUP;
  return KINDS[drawnIn(shape).localName] ?? GROUP;
}

/** What a shape says: its text, its label or its own title. */
export function wordsOf({ shape, children }: Layer): string {
  const holder = shape.label ?? shape.element;
  const title = shape.element.querySelector(':scope > title');
  const text = children.length > 0 ? title : (holder.querySelector('foreignObject') ?? holder);
  if (text?.querySelector('br,div + div')) return wordingOf(text);
  return (text?.textContent ?? '').replace(/\s+/g, ' ').trim();
}

/** What to call a layer: its given name, its words, the id that its tool made up, or its kind. */
export function titleOf(layer: Layer, { diagram, layers }: Stage): string {
  const { shape } = layer;
  const place = diagram.options.places?.[shape.names[0]?.value ?? ''];
  if (place?.width) return place.text || (place.legend ? 'Legend' : 'Placed box');
  const id = shape.properties ? undefined : shape.names[0]?.value;
  const words = wordsOf(layer);
  const name = shape.properties && words && givenName(shape) === shape.id ? '' : givenName(shape);
  return name || words || id || (layers?.isLettering(layer) ? 'Outlined text' : kindOf(layer)[0]);
}
