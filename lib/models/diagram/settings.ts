import { hasOwn } from '../../base/built-ins';
import { messageOf, SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import { regexText } from '../../base/regex-text';
import { formatterOf } from '../../engine/formatter/field-formats';
import { fitsPattern } from './pattern';
import type { SettingReader, ValueKind, Vocabulary } from './vocabulary';
import { readFlag, readList, readName, readNumber, readNumberOrDay } from './written';
import { readOptions, readText, readTextOrFlag, type Option } from './written';

/** Keeps an editor's suggestions for the built-in names, while any other name is allowed too. */
type OtherName = string & {};

export type ControlName = ValueKind | 'slider' | 'knob' | OtherName;

type BindingName =
  | 'text'
  | 'class'
  | 'fill'
  | 'stroke'
  | 'visible'
  | 'rotate'
  | 'level'
  | 'image'
  | 'width'
  | 'height'
  | 'opacity'
  | 'color'
  | 'move'
  | 'spin'
  | 'flow'
  | 'blink'
  | 'stretch'
  | 'bend'
  | OtherName;

const SIDES = ['bottom', 'top', 'left', 'right'] as const;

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
  /** How far its box lies inside its shape at the top, right, bottom and left, in percent. */
  inset?: string | readonly number[];
  /** The states that a toggle cycles through, each with the text of its label. */
  states?: OptionList;
  /** Whether a choice takes several shapes. */
  multiple?: boolean;
  /** What the value drives in the shape, in place of a box over it. */
  bind?: BindingName | readonly BindingName[];
  /** Colours by threshold or by state, as in `0=green, 80=red` or `on=gold`. */
  colors?: OptionList;
  /** Colours to blend from `min` to `max`. */
  scale?: string | readonly string[];
  /** The degrees of rotation at `min` and at `max`. */
  angles?: string | readonly number[];
  /** What to rotate about: `top`, `bottom`, `left`, `right`, or another shape's centre. */
  pivot?: string;
  /** The side that a level or a size grows from: `bottom`, or `left` for a width, by default. */
  from?: (typeof SIDES)[number];
  /** Shown on hover, focus and tap. It is text with formulas in braces, as in `{value} °C`. */
  tooltip?: string | boolean;
  /** Likewise, written in the middle of the shape. `true` gives the value, as it does there. */
  caption?: string | boolean;
  /** Likewise, the address that the shape leads to. */
  link?: string;
  /** Whether a legend explains the colours. Text is its title. */
  legend?: boolean | string;
  /** The shape that a slider, or a shape that is bound by `move`, travels along. */
  track?: string;
  /** A shape where the value of a slider or a knob can be typed too. */
  box?: string;
  /** The seconds that a bound shape takes to reach a new number. */
  ease?: number;
  /** The value at which a stretched shape has the size that it was drawn with. */
  drawn?: number;
  /** How full a shape that is bound by `level` was drawn, in percent. */
  filled?: number;
  /** The shapes that move along with one that is stretched or bent. */
  carry?: string | readonly string[];
  /** Asks a person before their change counts: with this question, or with a plain one. */
  confirm?: boolean | string;
}

type Lists = 'shape' | 'options' | 'states' | 'bind' | 'colors' | 'scale' | 'angles';

/** Settings with every list and number in one form. */
export interface Settings extends Omit<FieldSettings, Lists | 'carry' | 'inset'> {
  inset?: number[];
  carry?: string[];
  shape?: string[];
  options?: Option[];
  states?: Option[];
  bind?: BindingName[];
  colors?: Option[];
  scale?: string[];
  angles?: number[];
}

type Readers = {
  [Name in keyof Settings]-?: (given: unknown, vocabulary: Vocabulary) => Settings[Name];
};

const readNumbers = (given: unknown): number[] => readList(given).map(readNumber);

const readers: Readers = {
  type: (given) => readName(['input', 'output'] as const, given),
  shape: (given) => [given].flat().map(readText),
  control: (given, { controls }) => readName([...controls.keys()], given),
  label: readText,
  value: (given) => given,
  placeholder: readText,
  min: readNumberOrDay,
  max: readNumberOrDay,
  step: (given) => (given === 'any' ? undefined : Math.abs(readNumber(given))),
  options: readOptions,
  required: readFlag,
  pattern(given) {
    const pattern = given instanceof RegExp ? regexText(given) : readText(given);
    fitsPattern(pattern, '');
    return pattern;
  },
  disabled: readFlag,
  unit: readText,
  format(given) {
    if (typeof given === 'object') new Intl.NumberFormat('en', given!);
    if (typeof given === 'object' || typeof given === 'function') return given as Format;
    formatterOf(readText(given));
    return readText(given);
  },
  formula: readText,
  tabindex: readNumber,
  states: readOptions,
  multiple: readFlag,
  bind(given, { bindings }) {
    const names = String(given).match(/[^\s,]+/g) ?? [];
    return names.map((name) => (bindings ? readName(bindings, name) : name));
  },
  colors: readOptions,
  scale: (given) => readList(given).map(readText),
  angles: readNumbers,
  inset: readNumbers,
  pivot: readText,
  from: (given) => readName(SIDES, given),
  tooltip: readTextOrFlag,
  caption: readTextOrFlag,
  link: readText,
  legend: (given) => given === '' || readTextOrFlag(given),
  track: readText,
  box: readText,
  ease: readNumber,
  drawn: readNumber,
  filled: readNumber,
  carry: (given) => readList(given).map(readText),
  confirm: (given) => (/^(true|false|)$/.test(String(given)) ? readFlag(given) : readText(given)),
};

/** Any other setting that is empty is as good as not given. */
const MAY_BE_EMPTY = new Set(['required', 'disabled', 'multiple', 'value', 'formula', 'confirm']);

export const isSetting = (name: string, vocabulary: Vocabulary): boolean =>
  hasOwn(readers, name) || vocabulary.settings.has(name);

function readerOf(name: string, vocabulary: Vocabulary): SettingReader {
  if (hasOwn(readers, name)) return (given) => readers[name as keyof Readers](given, vocabulary);
  const added = vocabulary.settings.get(name);
  if (added) return added;
  const known = [...Object.keys(readers), ...vocabulary.settings.keys()];
  throw new Error(`The settings are ${known.join(', ')}.`);
}

/** What settings are read with. */
export interface SettingsContext {
  vocabulary: Vocabulary;
  /** Hears of a setting that makes no sense, and is left out. */
  warn(problem: SvgWireError): void;
}

/** Reads a field's settings as they were written, as pairs of a name and a value. */
export function readSettings(
  field: string,
  written: Iterable<[string, unknown]>,
  { vocabulary, warn }: SettingsContext,
): Settings {
  const settings: Record<string, unknown> = {};
  for (const [key, given] of written) {
    const name = key.toLowerCase();
    if (given == null || (given === '' && !MAY_BE_EMPTY.has(name))) continue;
    try {
      settings[name] = readerOf(name, vocabulary)(given);
    } catch (cause) {
      if (cause instanceof NotFetched) throw cause;
      const message = `The setting “${key}” of “${field}” was ignored. ${messageOf(cause)}`;
      warn(new SvgWireError('bad-setting', message, { field }, cause));
    }
  }
  return settings;
}
