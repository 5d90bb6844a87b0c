import { select } from 'd3-selection';
import { centreOf, type Point } from '../../base/geometry';
import { SVG } from '../../base/namespaces';
import type { Drawing } from '../../drawing/load';
import { paintedParts } from '../../drawing/anatomy/painted';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import type { BindingName } from '../../models/diagram/settings';
import { isEmpty, isOn } from '../../models/diagram/values';
import { outputText } from '../../views/diagram/fields/outputs';
import { tinter } from '../../views/tint';
import { boxIn } from '../../views/diagram/layout/coordinates';
import type { Stage } from '../../views/diagram/scene/stage';
import { colorFor, fractionOf } from './colors';
import type { Images } from '../../views/images';
import { labelsIn, reword, wordingOf } from '../../drawing/anatomy/labels';

export interface BindingContext {
  drawing: Drawing;
  stage: Stage;
  images: Images;
}

/** Prepares a shape, and gives the function that shows a value on it. */
type Binding = (shape: Shape, field: Field, context: BindingContext) => (value: unknown) => void;

/** The first label, with any copies of it: a shadow, or draw.io's fallback. */
const text: Binding = (shape, field) => {
  const all = labelsIn(shape);
  const first = wordingOf(all[0] ?? []);
  const labels = all.filter(
    (label) => wordingOf(label) === first || label[0]?.parentElement?.closest('switch'),
  );
  const holder = labels[0]?.[0]?.parentElement;
  if (field.attributes.type === 'output') holder?.setAttribute('aria-live', 'polite');
  const holders = labels.flatMap((label) => label[0]?.parentElement ?? []);
  const tints = holders.map((each) =>
    tinter(each, each.namespaceURI === SVG ? 'fill' : 'color', field),
  );
  return () => {
    const wording = outputText(field);
    for (const tint of tints) tint();
    for (const label of labels) reword(label, wording);
  };
};

const className: Binding = ({ element }, field) => {
  let added: string[] = [];
  return (value) => {
    const names =
      typeof value === 'boolean' ? (value && field.attributes.name) || '' : String(value ?? '');
    element.classList.remove(...added);
    added = names.split(/\s+/).filter((name) => name && !element.classList.contains(name));
    element.classList.add(...added);
  };
};

/** Parts that were drawn without this paint stay so, unless all were. */
const paint =
  (property: 'fill' | 'stroke'): Binding =>
  (shape, field) => {
    const all = paintedParts(shape);
    const painted = all.filter(
      (part) => all.length === 1 || getComputedStyle(part)[property] !== 'none',
    );
    const parts = (painted.length > 0 ? painted : all).map(({ style }) => ({
      style,
      drawn: style[property],
    }));
    return (value) => {
      const color = colorFor(field, value);
      for (const { style, drawn } of parts) style[property] = color ?? drawn;
    };
  };

const visible: Binding =
  ({ element, label }) =>
  (value) => {
    const shown = isOn(value);
    for (const each of [element, label])
      if (each) select(each).style('display', shown ? 'inline' : 'none');
    if (shown && element.getAttribute('visibility') === 'hidden')
      element.removeAttribute('visibility');
  };

const rotate: Binding = (shape, field, { drawing, stage }) => {
  const { element } = shape;
  const drawn = element.getAttribute('transform') ?? '';
  const { angles, pivot = '' } = field.attributes;
  // A group of ours stands in for the parent, whose own matrix is not its contents' if it is an svg.
  const space = element.parentNode!.appendChild(document.createElementNS(SVG, 'g'));
  const findPivot = (): Point | undefined => {
    const own = drawing.shapes.named(pivot);
    const box = boxIn(own ?? shape, space);
    if (!box) return undefined;
    const { x, y } = centreOf(box);
    const side = (less: string, more: string): number =>
      own ? 0 : Number(pivot.includes(more)) - Number(pivot.includes(less));
    return {
      x: x + (side('left', 'right') * box.width) / 2,
      y: y + (side('top', 'bottom') * box.height) / 2,
    };
  };
  let centre: Point = { x: 0, y: 0 };
  stage.measureLater(findPivot, (found) => {
    space.remove();
    centre = found ?? centre;
  });
  return (value) => {
    const [from = 0, to = 360] = angles ?? [];
    const degrees = angles ? from + (to - from) * fractionOf(field, value) : Number(value) || 0;
    element.setAttribute('transform', `rotate(${degrees} ${centre.x} ${centre.y}) ${drawn}`.trim());
  };
};

/** Shows the shape from the bottom up to the value. */
const level: Binding = (shape, field, { drawing: { scope, root } }) => {
  const id = scope.newName('level');
  const clip = select(root)
    .append('clipPath')
    .attr('id', id)
    .attr('clipPathUnits', 'objectBoundingBox');
  const rect = clip.append('rect').attr('x', -1).attr('width', 3).node()!;
  for (const part of shape.parts?.() ?? [shape.element]) {
    // A clip that the shape was drawn with still applies, as the clip's own.
    const drawn = part.style.clipPath || part.getAttribute('clip-path');
    if (drawn)
      select(part.parentNode as Element)
        .insert('g', () => part)
        .style('clip-path', drawn)
        .append(() => part);
    part.style.clipPath = `url(#${id})`;
  }
  return (value) => {
    const fraction = isEmpty(value) ? 0 : fractionOf(field, value);
    rect.setAttribute('y', String(fraction === 1 ? -1 : 1 - fraction));
    rect.setAttribute('height', fraction === 0 ? '0' : '3');
  };
};

const image: Binding = (shape, _, { drawing, stage, images }) => {
  const { element } = shape;
  const drawn =
    element.localName === 'image' ? element : element.querySelector('image:not(switch *)');
  const target = (drawn ?? document.createElementNS(SVG, 'image')) as SVGImageElement;
  if (!drawn) {
    element.after(target);
    stage.measureLater(
      () => Object.entries(boxIn(shape, target) ?? {}),
      (sides) => sides.forEach(([name, value]) => target.setAttribute(name, String(value))),
    );
  }
  const original = target.href?.baseVal ?? '';
  return (value) => {
    const { resources, url } = drawing.scope;
    images.show(target, isEmpty(value) ? original : resources.resolve(String(value), url));
  };
};

export const bindings: Record<BindingName, Binding> = {
  text,
  class: className,
  fill: paint('fill'),
  stroke: paint('stroke'),
  visible,
  rotate,
  level,
  image,
};
