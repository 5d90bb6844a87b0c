// The setting `bind`: a value drives the drawn shape itself, in place of a box over it.

import { select } from 'd3-selection';
import { centreOf, type Point } from '../../base/geometry';
import { SVG } from '../../base/namespaces';
import { boxIn } from '../../drawing/anatomy/frame';
import { labelsIn, reword, wordingOf } from '../../drawing/anatomy/labels';
import { paintedParts } from '../../drawing/anatomy/painted';
import { outputText } from '../../models/diagram/output-text';
import { isEmpty, isOn } from '../../models/diagram/values';
import type { Binding, Feature } from '../../views/diagram/feature';
import { imagesOf } from '../../views/images';
import { tinter } from '../../views/tint';
import { colorFor, fractionOf } from './colors';

/** The first label, with any copies of it: a shadow, or draw.io's fallback. */
const text: Binding = (shape, field) => {
  const all = labelsIn(shape);
  // A shape with no text to replace, such as one whose text was outlined, gets a box.
  if (all.length === 0) return undefined;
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

/** A value that is true or false switches the class that is named as the field. */
function classesFor(name: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? name : '';
  return String(value ?? '');
}

const className: Binding = ({ element }, field) => {
  let added: string[] = [];
  return (value) => {
    const names = classesFor(field.attributes.name, value);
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
const level: Binding = (shape, field, scene) => {
  const id = scene.newId('level');
  const clip = select(scene.stage.root)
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

const image: Binding = (shape, _, scene) => {
  const { element } = shape;
  const drawn =
    element.localName === 'image' ? element : element.querySelector('image:not(switch *)');
  const target = (drawn ?? document.createElementNS(SVG, 'image')) as SVGImageElement;
  if (!drawn) {
    element.after(target);
    scene.stage.measureLater(
      () => Object.entries(boxIn(shape, target) ?? {}),
      (sides) => sides.forEach(([name, value]) => target.setAttribute(name, String(value))),
    );
  }
  const original = target.href?.baseVal ?? '';
  const images = imagesOf(scene.host, scene.warn);
  return (value) => images.show(target, isEmpty(value) ? original : scene.resolve(String(value)));
};

export const bindings: Feature = {
  name: 'bindings',
  bindings: {
    text,
    class: className,
    fill: paint('fill'),
    stroke: paint('stroke'),
    visible,
    rotate,
    level,
    image,
  },
};
