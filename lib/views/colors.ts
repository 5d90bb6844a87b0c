import { clamp } from '../base/geometry';
import type { Field } from '../models/diagram/field';
import { plainNumber } from '../models/diagram/numbers';
import { isEmpty } from '../models/diagram/empty';

/** Where a value lies from `min` to `max`, which are 0 and 100 by default, as 0 to 1. */
export function fractionOf({ attributes: { min = 0, max = 100 } }: Field, value: unknown): number {
  return clamp((Number(value) - Number(min)) / (Number(max) - Number(min)), 0, 1) || 0;
}

/** The colour for a value, or nothing to leave the shape as it was drawn. */
export function colorFor(field: Field, value: unknown): string | undefined {
  const { colors, scale } = field.attributes;
  if (isEmpty(value)) return undefined;
  let color: string | undefined = String(value);
  if (scale?.length) {
    color = Number.isNaN(Number(value)) ? undefined : blend(scale, fractionOf(field, value));
  } else if (colors) {
    const names =
      typeof value === 'boolean' ? [String(value), value ? 'on' : 'off'] : [String(value)];
    const thresholds = colors
      .filter((each) => (plainNumber(String(each.value)) ?? Infinity) <= Number(value))
      .sort((a, b) => Number(b.value) - Number(a.value));
    color = (colors.find((each) => names.includes(String(each.value))) ?? thresholds[0])?.label;
  }
  return color;
}

const verdicts = new Map<string, boolean>();
/** A feed may bring colours without end, so what is known of them is dropped now and then. */
const MOST_KNOWN = 4096;

/** Paint can be an address too, which a value must not bring in. */
export function isColor(color: string): boolean {
  let verdict = verdicts.get(color);
  if (verdict === undefined) {
    verdict = !/url|\\/i.test(color) && (window.CSS?.supports?.('fill', color) ?? true);
    if (verdicts.size === MOST_KNOWN) verdicts.clear();
    verdicts.set(color, verdict);
  }
  return verdict;
}

/** The colour at a place from 0 to 1 along some colours. */
export function blend(colors: readonly string[], fraction: number): string {
  const position = fraction * (colors.length - 1);
  const from = channelsOf(colors[Math.floor(position)]!);
  const to = channelsOf(colors[Math.ceil(position)]!);
  if (!from || !to) return colors[Math.round(position)]!;
  const mixed = (at: number): number =>
    Math.round(from[at]! + (to[at]! - from[at]!) * (position % 1));
  return `rgb(${mixed(0)}, ${mixed(1)}, ${mixed(2)})`;
}

/** A paint without its pattern, for where only a colour will do: `url(#a) grey` gives `grey`. */
export const plainPaint = (paint: string): string => paint.replace(/^url\(.*?\) /, '');

let context: CanvasRenderingContext2D | null | undefined;
const channels = new Map<string, number[] | undefined>();

/** A canvas reads any way of writing a colour. */
export function channelsOf(color: string): number[] | undefined {
  if (!channels.has(color)) {
    if (channels.size === MOST_KNOWN) channels.clear();
    context ??=
      window.CanvasRenderingContext2D && document.createElement('canvas').getContext('2d');
    // A colour that it cannot read leaves the one before, which must not pass for it.
    for (const each of context ? ['transparent', color] : []) context!.fillStyle = each;
    const hex = /^#(..)(..)(..)$/.exec(String(context?.fillStyle));
    channels.set(
      color,
      hex?.slice(1).map((pair) => parseInt(pair, 16)),
    );
  }
  return channels.get(color);
}
