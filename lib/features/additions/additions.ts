import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import type { Box, Point } from '../../base/geometry';
import type { Parent } from '../../views/diagram/fields/control';
import type { ClickHandler, FieldOptions } from '../../views/diagram/options';
import type { Images } from '../../views/images';

/** Something that code adds to a drawing. It is drawn again on each drawing that is loaded. */
export interface Addition {
  name: string;
  draw(parent: Parent, images: Images): Element;
  field?: FieldOptions;
}

export type AddedField = Box & FieldOptions;
export type AddedSwitch = Point &
  FieldOptions & { /** The switch's height, 24 by default. */ size?: number };
export type AddedHtml = Box & { html: string; label?: string };

export interface AddedShape extends FieldOptions {
  /** `rect` by default. */
  tag?: 'rect' | 'circle' | 'ellipse' | 'path' | 'polygon' | 'polyline' | 'line' | 'text';
  /** Its geometry and paint, as in `{ cx: 20, cy: 20, r: 10, fill: 'gold' }`. */
  attributes: Record<string, string | number>;
  text?: string;
}

export interface AddedImage extends Box {
  href: string;
  label?: string;
  preserveAspectRatio?: string;
  crossorigin?: 'anonymous' | 'use-credentials';
  decoding?: 'sync' | 'async' | 'auto';
  onClick?: ClickHandler;
}

function append(parent: Parent, tag: string, attributes: object): Parent {
  const element = parent.append<Element>(`svg:${tag}`);
  for (const [name, value] of Object.entries(attributes)) element.attr(name, value ?? null);
  return element;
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
  return { name, field, draw: (parent) => append(parent, 'rect', { ...box, style }).node()! };
}

export function addedHtml(name: string, { html, ...rest }: AddedHtml): Addition {
  return addedField(name, { ...rest, control: 'html', value: html });
}

export function addedSwitch(name: string, { x, y, size = 24, ...field }: AddedSwitch): Addition {
  checkPlace(name, { x, y });
  const draw = (parent: Parent): Element => {
    const transform = `translate(${x} ${y}) scale(${size / 24})`;
    const group = append(parent, 'g', { class: 'sw-switch', transform });
    append(group, 'rect', { width: 44, height: 24, rx: 12 });
    append(group, 'circle', { cx: 12, cy: 12, r: 9 });
    append(group, 'text', { x: 52, y: 17 }).text(field.label ?? name);
    return group.node()!;
  };
  return { name, draw, field: { control: 'toggle', ...field } };
}

export function addedShape(
  name: string,
  { tag = 'rect', attributes, text, ...field }: AddedShape,
): Addition {
  if (!/^(rect|circle|ellipse|path|poly(gon|line)|line|text)$/.test(tag)) {
    throw new SvgWireError(
      'bad-setting',
      `“${name}” cannot be a <${tag}>. Use a basic shape or text.`,
      { field: name },
    );
  }
  const safe = Object.entries(attributes ?? {}).filter(([key]) => !/^on/i.test(key));
  const draw = (parent: Parent): Element =>
    append(parent, tag, Object.fromEntries(safe))
      .text(text ?? '')
      .node()!;
  const isField = Object.keys(field).some((key) => key !== 'label');
  return { name, draw, field: isField ? field : undefined };
}

export function addedImage(
  name: string,
  { href, label, onClick, ...attributes }: AddedImage,
): Addition {
  const { x, y, width, height, preserveAspectRatio, crossorigin, decoding } = attributes;
  checkPlace(name, { x, y, width, height });
  const draw = (parent: Parent, images: Images): Element => {
    const image = append(parent, 'image', {
      x,
      y,
      width,
      height,
      preserveAspectRatio,
      crossorigin,
      decoding,
    }).node()!;
    if (label) select(image).attr('role', 'img').attr('aria-label', label);
    images.show(image as SVGImageElement, href);
    return image;
  };
  return { name, draw, field: onClick && { label, onClick } };
}
