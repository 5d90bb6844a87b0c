// Works out from a table's values the settings that colour them: a range, or colours by threshold.

import { plainNumber } from '../../models/diagram/numbers';
import type { Settings } from '../../models/diagram/settings';
import { isEmpty } from '../../models/diagram/empty';
import type { Option } from '../../models/diagram/written';
import { blend } from '../../views/colors';

/** Each is darker than the one before, so the order shows without any sense of hue. */
const SCALE = ['#fbf3b9', '#a5d6b0', '#4aa8bd', '#2c6aa8', '#202f74'];

/** Okabe and Ito's colours for categories, which people with any common colour blindness tell apart. */
const CATEGORIES = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442'];
const OTHER_CATEGORIES = '#777777';

/** Words that tell a state have the colours that people expect of them, out of the same set. */
const STATES: [words: RegExp, color: string][] = [
  [/^(ok|up|online|running|healthy|good|normal|free|available)$/i, '#009e73'],
  [/^(warn|warning|degraded)$/i, '#e69f00'],
  [/^(down|offline|error|fault|failed|critical|alarm|occupied)$/i, '#d55e00'],
  [/^unknown$/i, OTHER_CATEGORIES],
];

export type Colouring = Pick<Settings, 'min' | 'max' | 'scale' | 'colors'>;

export interface Classes {
  steps?: number;
  quantiles?: number;
}

export const numberIn = (value: unknown): number | undefined => {
  const number = typeof value === 'string' ? plainNumber(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
};

/** Rounds a threshold to three digits of the step, so that a legend can state it exactly. */
function tidy(threshold: number, step: number): number {
  const decimals = 2 - Math.floor(Math.log10(Math.abs(step)));
  return Number(threshold.toFixed(Math.min(Math.max(decimals, 0), 100)));
}

function thresholds(starts: number[], scale: string[]): Option[] {
  const distinct = [...new Set(starts)];
  const last = Math.max(1, distinct.length - 1);
  return distinct.map((value, at) => ({ value, label: blend(scale, at / last) }));
}

function byNumber(numbers: number[], given: Settings, { steps, quantiles }: Classes): Colouring {
  const scale = given.scale ?? SCALE;
  const least = numbers.reduce((one, other) => Math.min(one, other));
  const most = numbers.reduce((one, other) => Math.max(one, other));
  const [min, max] = [Number(given.min ?? least), Number(given.max ?? most)];
  const length = quantiles ?? steps;
  if (!length) return { min, max, scale, colors: undefined };

  const sorted = quantiles ? Float64Array.from(numbers).sort() : undefined;
  const startOf = (at: number): number => {
    // What lies below a stated `min` has the first colour.
    if (at === 0) return Math.min(min, least);
    if (sorted) return sorted[Math.floor((at * sorted.length) / length)]!;
    const step = (max - min) / length;
    return tidy(min + step * at, step);
  };
  const starts = Array.from({ length }, (_, at) => startOf(at));
  return { min, max, scale: undefined, colors: thresholds(starts, scale) };
}

function byCategory(values: unknown[], { scale }: Settings): Colouring {
  const names = [...new Set(values.map(String))].sort();
  const areColors = names.every((name) => window.CSS?.supports?.('color', name));
  if (areColors && !scale) return { scale: undefined, colors: undefined };
  const states = names.flatMap((name) => STATES.find(([words]) => words.test(name))?.[1] ?? []);
  const palette = new Set(states).size === names.length ? states : CATEGORIES;
  const colorAt = (at: number): string =>
    scale ? blend(scale, at / Math.max(1, names.length - 1)) : (palette[at] ?? OTHER_CATEGORIES);
  return { scale: undefined, colors: names.map((value, at) => ({ value, label: colorAt(at) })) };
}

/** Whether some values are mostly numbers. The others, such as "n/a", then count as no data. */
export function areNumbers(values: unknown[]): boolean {
  const present = values.filter((value) => !isEmpty(value));
  return present.filter((value) => numberIn(value) !== undefined).length * 2 > present.length;
}

/** The settings that colour these values. What the table states itself is kept. */
export function colouringFor(values: unknown[], given: Settings, classes: Classes): Colouring {
  const present = values.filter((value) => !isEmpty(value));
  if (given.colors || present.length === 0) return {};
  if (!areNumbers(present)) return byCategory(present, given);
  const numbers = present.flatMap((value) => numberIn(value) ?? []);
  return byNumber(numbers, given, classes);
}
