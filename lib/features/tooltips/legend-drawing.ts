// Draws legends in SVG, the same under a diagram and in a picture of it. All lengths are in pixels.

import { select, type Selection } from 'd3-selection';
import { blend, plainPaint } from '../../views/colors';
import type { Key, Swatch } from './legend-keys';
import { FONT_FAMILY, widthOf } from './type';

type Group = Selection<SVGGElement, unknown, null, undefined>;

/** Something in a line of a legend. It draws itself at the origin. */
interface Item {
  width: number;
  height: number;
  draw(group: Group): void;
}

const SIZE = 13;
const BOLD = 600;
const LINE = 22;
const GAP = 16;
const SWATCH = { width: 18, height: 14 };
const RAMP_WIDTH = 240;
/** A ramp is made of plain strips, since a gradient would need an id. */
const STRIPS = 60;

function addText(
  group: Group,
  text: string,
  x: number,
  line = 0,
): ReturnType<typeof select<SVGTextElement, unknown>> {
  const element = group
    .append('text')
    .attr('x', x)
    .attr('y', 15 + line * 18);
  return element
    .style('font', `${SIZE}px ${FONT_FAMILY}`)
    .style('fill', 'currentColor')
    .style('stroke', 'none')
    .text(text);
}

/** The colour is shown on white, as strongly as it is on its shapes. */
function addBar(group: Group, colors: string[], width: number, strength: number): void {
  const addBox = (
    parent: Group,
    from: number,
    paint: string,
  ): Selection<SVGPathElement, unknown, null, undefined> =>
    parent
      .append('path')
      .attr('d', `M${from} 3H${width}v${SWATCH.height}H${from}z`)
      .style('fill', paint)
      .style('stroke', 'none');
  addBox(group, 0, '#fff');
  const strips = group.append('g').style('opacity', strength);
  // Each reaches to the end, so that no seam shows between them.
  colors.forEach((color, at) => addBox(strips, (width * at) / colors.length, color));
  addBox(group, 0, 'none').style('stroke', '#8888').style('stroke-width', 1);
}

const titleItem = (title: string): Item => ({
  width: widthOf(title, BOLD) * SIZE,
  height: LINE,
  draw: (group) => addText(group, title, 0).style('font-weight', BOLD),
});

function rampItem(
  { colors, labels }: NonNullable<Key['ramp']>,
  strength: number,
  room: number,
): Item {
  const width = Math.min(RAMP_WIDTH, room);
  const strips = Array.from({ length: STRIPS }, (_, at) => blend(colors, at / (STRIPS - 1)));
  const isCrowded = widthOf(labels.join('    ')) * SIZE > width * 0.85;
  const draw = (group: Group): void => {
    addBar(group, strips, width, strength);
    ['start', 'middle', 'end'].forEach((anchor, at) => {
      if (anchor === 'middle' && isCrowded) return;
      addText(group, labels[at]!, (width * at) / 2, 1).style('text-anchor', anchor);
    });
  };
  return { width, height: LINE + 18, draw };
}

function swatchItem({ paint, label }: Swatch, strength: number): Item {
  const isHatched = plainPaint(paint) !== paint;
  const draw = (group: Group): void => {
    addBar(group, [isHatched ? '#eee' : paint], SWATCH.width, isHatched ? 1 : strength);
    if (isHatched) {
      const stripes = group.append('path').attr('d', 'M0 9l6-6M0 15L12 3M4 17L18 3M10 17l8-8');
      stripes.style('stroke', '#aaa').style('stroke-width', 1.5);
    }
    addText(group, label, SWATCH.width + 6);
  };
  return { width: SWATCH.width + 6 + widthOf(label) * SIZE, height: LINE, draw };
}

function itemsOf({ title, ramp, swatches, strength }: Key, room: number): Item[] {
  const ramps = ramp ? [rampItem(ramp, strength, room)] : [];
  return [titleItem(title), ...ramps, ...swatches.map((each) => swatchItem(each, strength))];
}

/** Each legend starts a line, and wraps at the width. Gives the height that they take. */
export function drawLegends(parent: SVGElement, keys: readonly Key[], width: number): number {
  let bottom = 0;
  for (const key of keys) {
    let [x, y] = [0, bottom];
    for (const item of itemsOf(key, width - 2)) {
      if (x > 0 && x + item.width > width) [x, y] = [0, bottom];
      item.draw(
        select(parent)
          .append('g')
          .attr('transform', `translate(${Math.round(x) + 0.5} ${y + 0.5})`),
      );
      x += item.width + GAP;
      bottom = Math.max(bottom, y + item.height);
    }
  }
  return bottom;
}

/** The legends in words, for a screen reader. */
export function describeLegends(keys: readonly Key[]): string {
  const describe = ({ title, ramp, swatches }: Key): string => {
    const range = ramp ? [`${ramp.labels[0]} – ${ramp.labels[2]}`] : [];
    return `${title}: ${[...range, ...swatches.map(({ label }) => label)].join(', ')}`;
  };
  return keys.map(describe).join('. ');
}
