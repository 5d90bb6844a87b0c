import { clamp } from '../../base/geometry';
import type { Field } from '../../models/diagram/field';
import { plainNumber } from '../../models/diagram/numbers';
import { isEmpty } from '../../models/diagram/values';

/** Where a value lies from `min` to `max`, which are 0 and 100 by default, as 0 to 1. */
export function fractionOf({ attributes: { min = 0, max = 100 } }: Field, value: unknown): number {
  return clamp((Number(value) - Number(min)) / (Number(max) - Number(min)), 0, 1) || 0;
}

/** The colour for a value, or nothing to leave the shape as it was drawn. */
export function colorFor(field: Field, value: unknown): string | undefined {
  const { colors, scale } = field.attributes;
  if (isEmpty(value)) return undefined;
  let color: string | undefined = String(value);
  if (scale?.length) color = blend(scale, fractionOf(field, value));
  else if (colors) {
    const names =
      typeof value === 'boolean' ? [String(value), value ? 'on' : 'off'] : [String(value)];
    const thresholds = colors
      .filter((each) => (plainNumber(String(each.value)) ?? Infinity) <= Number(value))
      .sort((a, b) => Number(b.value) - Number(a.value));
    color = (colors.find((each) => names.includes(String(each.value))) ?? thresholds[0])?.label;
  }
  // Paint can be an address too, which a value must not bring in.
  return /url|\\/i.test(color ?? '') ? undefined : color;
}

function blend(colors: string[], fraction: number): string | undefined {
  const position = fraction * (colors.length - 1);
  const [from, to] = [Math.floor(position), Math.ceil(position)].map((at) =>
    channelsOf(colors[at]!),
  );
  if (!from || !to) return colors[Math.round(position)];
  const mixed = from.map((channel, at) =>
    Math.round(channel + (to[at]! - channel) * (position % 1)),
  );
  return `rgb(${mixed.join(', ')})`;
}

const channels = new Map<string, number[] | undefined>();

/** A canvas reads any way of writing a colour. */
function channelsOf(color: string): number[] | undefined {
  if (!channels.has(color)) {
    const context =
      window.CanvasRenderingContext2D && document.createElement('canvas').getContext('2d');
    if (context) context.fillStyle = color;
    const hex = /^#(..)(..)(..)$/.exec(String(context?.fillStyle));
    channels.set(
      color,
      hex?.slice(1).map((pair) => parseInt(pair, 16)),
    );
  }
  return channels.get(color);
}
