import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { formatterOf } from '../../engine/formatter/field-formats';
import { fitsPattern } from './pattern';

export const CONTROLS = [
  ...['text', 'number', 'range', 'checkbox', 'radio', 'select', 'date', 'color', 'textarea'],
  ...['toggle', 'button', 'choice', 'html'],
] as const;
export const BINDINGS = [
  'text',
  'class',
  'fill',
  'stroke',
  'visible',
  'rotate',
  'level',
  'image',
] as const;

export type ControlName = (typeof CONTROLS)[number];
export type BindingName = (typeof BINDINGS)[number];

export interface Option {
  value: string | number | boolean;
  label: string;
  /** Set in a definition, on a choice's shape that cannot be chosen. */
  disabled?: boolean;
}

/** An array, an object of labels by value, or text such as `s=Small, m=Medium`. */
export type OptionList =
  | string
  | readonly (string | number | { value: Option['value']; label?: string })[]
  | Record<string, string>;

/** A spreadsheet's pattern such as `#,##0.00`, a currency such as `EUR`, Intl options or a function. */
export type Format = string | Intl.NumberFormatOptions | ((value: never) => string);

/** How a field looks and behaves. The names are the same in `data-*` and in draw.io. */
export interface FieldSettings {
  /** Needed only where neither a pattern nor the other settings tell. */
  type?: 'input' | 'output';
  /** The shapes to use, where they are not named as the field is. */
  shape?: string | readonly string[];
  control?: ControlName;
  label?: string;
  /** The value at the start, and after a reset. */
  value?: unknown;
  placeholder?: string;
  min?: number | string;
  max?: number | string;
  step?: number | string;
  options?: OptionList;
  required?: boolean;
  pattern?: string;
  disabled?: boolean;
  unit?: string;
  format?: Format;
  formula?: string;
  /** Fields with one come first in the Tab order, from the lowest. -1 skips the field. */
  tabindex?: number;
  /** The states that a toggle cycles through, each with the text of its label. */
  states?: OptionList;
  /** Whether a choice takes several shapes. */
  multiple?: boolean;
  /** What the value drives in the shape, in place of a box over it. */
  bind?: BindingName | string | readonly BindingName[];
  /** Colours by threshold or by state, as in `0=green, 80=red` or `on=gold`. */
  colors?: OptionList;
  /** Colours to blend from `min` to `max`. */
  scale?: string | readonly string[];
  /** The degrees of rotation at `min` and at `max`. */
  angles?: string | readonly number[];
  /** What to rotate about: `top`, `bottom`, `left`, `right`, or another shape's centre. */
  pivot?: string;
}

type Lists = 'shape' | 'options' | 'states' | 'bind' | 'colors' | 'scale' | 'angles';

/** Settings with every list and number in one form. */
export interface Settings extends Omit<FieldSettings, Lists> {
  shape?: string[];
  options?: Option[];
  states?: Option[];
  bind?: BindingName[];
  colors?: Option[];
  scale?: string[];
  angles?: number[];
}

function fail(expected: string): never {
  throw new Error(`It must be ${expected}.`);
}

const isPlain = (given: unknown): boolean => /^(string|number|boolean)$/.test(typeof given);
const text = (given: unknown): string => (isPlain(given) ? String(given) : fail('text'));

function number(given: unknown): number {
  // No setting groups thousands, so a comma can only be a decimal one, except in 1,000.
  const value = Number(text(given).replace(/,(?!\d{3}$)/, '.'));
  return Number.isFinite(value) ? value : fail('a number such as 2.5');
}

export const flag = (given: unknown): boolean =>
  typeof given === 'string' ? !/^\s*(false|0|no|off)\s*$/i.test(given) : Boolean(given);

const limit = (given: unknown): number | string =>
  /^\d{4}-\d\d-\d\d$/.test(text(given)) ? text(given) : number(given);

function oneOf<T extends string>(names: readonly T[], given: unknown): T {
  const name = text(given).trim().toLowerCase();
  return names.find((each) => each === name) ?? fail(`one of ${names.join(', ')}`);
}

export function list(given: unknown): unknown[] {
  if (Array.isArray(given)) return given;
  const written = text(given).trim();
  if (written.startsWith('[')) return list(JSON.parse(written));
  // Commas separate only where nothing plainer does, and never inside rgb(…).
  const separator = /[|;\n]/.exec(written)?.[0] ?? /,(?![^()]{0,40}\))/;
  return written
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

function options(given: unknown): Option[] {
  if (typeof given === 'object' && !Array.isArray(given)) {
    return Object.entries(given!).map(([value, label]) => ({ value, label: text(label) }));
  }
  return list(given).map((item) => {
    const pair = typeof given === 'string' && /^([^=]+)=(.*)$/s.exec(String(item));
    if (pair) return { value: pair[1]!.trimEnd(), label: pair[2]!.trimStart() };
    const { value, label, disabled } = (isPlain(item) ? { value: item } : item) as Option;
    return { value, label: text(label ?? text(value)), ...(disabled && { disabled }) };
  });
}

const readers: { [Name in keyof Settings]-?: (given: unknown) => Settings[Name] } = {
  type: (given) => oneOf(['input', 'output'] as const, given),
  shape: (given) => [given].flat().map(text),
  control: (given) => oneOf(CONTROLS, given),
  label: text,
  value: (given) => given,
  placeholder: text,
  min: limit,
  max: limit,
  step: (given) => (given === 'any' ? undefined : Math.abs(number(given))),
  options,
  required: flag,
  pattern(given) {
    const source = given instanceof RegExp ? given.source : text(given);
    fitsPattern(source, '');
    return source;
  },
  disabled: flag,
  unit: text,
  format(given) {
    if (typeof given === 'object') new Intl.NumberFormat('en', given!);
    if (typeof given === 'object' || typeof given === 'function') return given as Format;
    formatterOf(text(given));
    return text(given);
  },
  formula: text,
  tabindex: number,
  states: options,
  multiple: flag,
  bind: (given) =>
    String(given)
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((name) => oneOf(BINDINGS, name)),
  colors: options,
  scale: (given) => list(given).map(text),
  angles: (given) => list(given).map(number),
  pivot: text,
};

/** Any other setting that is empty is as good as not given. */
const MAY_BE_EMPTY = new Set(['required', 'disabled', 'multiple', 'value', 'formula']);

export const isSetting = (name: string): name is keyof Settings => hasOwn(readers, name);

/** Reads settings as they were written. One that makes no sense is reported and left out. */
export function readSettings(
  field: string,
  written: Iterable<[string, unknown]>,
  report: (problem: SvgWireError) => void,
): Settings {
  const settings: Record<string, unknown> = {};
  for (const [key, given] of written) {
    const name = key.toLowerCase();
    if (given == null || (given === '' && !MAY_BE_EMPTY.has(name))) continue;
    try {
      if (!isSetting(name)) throw new Error(`The settings are ${Object.keys(readers).join(', ')}.`);
      settings[name] = readers[name](given);
    } catch (cause) {
      const message = `The setting “${key}” of “${field}” was ignored. ${(cause as Error).message}`;
      report(new SvgWireError('bad-setting', message, { field }, cause));
    }
  }
  return settings;
}
