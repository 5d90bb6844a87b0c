// What each of the `add` methods draws, and which field it makes.

import { create, type Selection } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import type { Shape } from '../../drawing/names/shapes';
import type { AddedField, AddedHtml, AddedImage, AddedShape } from '../../views/diagram/feature';
import type { AddedSwitch, FieldOptions } from '../../views/diagram/feature';

/** Something that code adds to a drawing. It is drawn again on each drawing that is loaded. */
export interface Addition {
  name: string;
  /** Makes its element, which is in no drawing yet. */
  draw(): SVGGraphicsElement;
  field?: FieldOptions;
  /** For an image, the address of its file. */
  image?: { href: string };
}

type Drawn = Selection<SVGGraphicsElement, undefined, null, undefined>;

const SWITCH_HEIGHT = 24;
const TAGS = ['rect', 'circle', 'ellipse', 'path', 'polygon', 'polyline', 'line', 'text'];

function drawn(tag: string, attributes: object): Drawn {
  const element = create<SVGGraphicsElement>(`svg:${tag}`);
  for (const [name, value] of Object.entries(attributes)) {
    // A page's content security policy may refuse the attribute, but never the property.
    if (name === 'style') element.node()!.style.cssText = value ?? '';
    else element.attr(name, value ?? null);
  }
  return element;
}

export function shapeOf({ name, draw }: Addition): Shape {
  const element = draw();
  element.setAttribute('data-name', name);
  return { element, id: '', names: [{ value: name, attribute: 'data-name' }] };
}

function checkPlace(name: string, place: Record<string, number>): void {
  const missing = Object.keys(place).filter((key) => !Number.isFinite(place[key]));
  if (missing.length === 0) return;
  const message = `To add “${name}”, give ${missing.join(', ')} as numbers in the drawing’s coordinates.`;
  throw new SvgWireError('bad-setting', message, { field: name });
}

export function addedField(name: string, { x, y, width, height, ...field }: AddedField): Addition {
  const box = { x, y, width, height };
  checkPlace(name, box);
  const style = 'fill:transparent;stroke:none';
  return { name, field, draw: () => drawn('rect', { ...box, style }).node()! };
}

export function addedHtml(name: string, { html, ...rest }: AddedHtml): Addition {
  return addedField(name, { ...rest, control: 'html', value: html });
}

export function addedSwitch(name: string, options: AddedSwitch): Addition {
  const { x, y, size = SWITCH_HEIGHT, ...field } = options;
  checkPlace(name, { x, y });
  const draw = (): SVGGraphicsElement => {
    const transform = `translate(${x} ${y}) scale(${size / SWITCH_HEIGHT})`;
    const group = drawn('g', { class: 'sw-switch', transform });
    group.append('rect').attr('width', 44).attr('height', SWITCH_HEIGHT).attr('rx', 12);
    group.append('circle').attr('cx', 12).attr('cy', 12).attr('r', 9);
    group
      .append('text')
      .attr('x', 52)
      .attr('y', 17)
      .text(field.label ?? name);
    return group.node()!;
  };
  return { name, draw, field: { control: 'toggle', ...field } };
}

export function addedShape(name: string, options: AddedShape): Addition {
  const { tag = 'rect', attributes, text, ...field } = options;
  if (!TAGS.includes(tag)) {
    const message = `“${name}” cannot be a <${tag}>. Use a basic shape or text.`;
    throw new SvgWireError('bad-setting', message, { field: name });
  }
  const withoutHandlers = Object.entries(attributes ?? {}).filter(([key]) => !/^on/i.test(key));
  const draw = (): SVGGraphicsElement =>
    drawn(tag, Object.fromEntries(withoutHandlers))
      .text(text ?? '')
      .node()!;
  const isField = Object.keys(field).some((key) => key !== 'label');
  return { name, draw, field: isField ? field : undefined };
}

export function addedImage(name: string, options: AddedImage): Addition {
  const { href, label, onClick, x, y, width, height } = options;
  const { preserveAspectRatio, crossorigin, decoding } = options;
  const box = { x, y, width, height };
  checkPlace(name, box);
  const draw = (): SVGGraphicsElement => {
    const image = drawn('image', { ...box, preserveAspectRatio, crossorigin, decoding });
    if (label) image.attr('role', 'img').attr('aria-label', label);
    return image.node()!;
  };
  return { name, draw, image: { href }, field: onClick && { label, onClick } };
}
