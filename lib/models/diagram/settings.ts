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

/**
 * How a field looks and behaves. The names are the same in `data-*` and in draw.io. The manual's
 * page of settings is made from these comments.
 */
export interface FieldSettings {
  // Any field

  /**
   * The name that a screen reader announces. By default it is the field's name, or the label of a
   * draw.io shape.
   */
  label?: string;
  /** The value at the start, and after a reset. */
  value?: unknown;
  /** Text that shows while the field is empty. */
  placeholder?: string;
  /** Text that shows after the value, such as `kg`. */
  unit?: string;
  /**
   * How the value is written: a pattern such as `#,##0.00`, `0%` or `d mmm yyyy`, a currency such
   * as `EUR`, `Intl.NumberFormat` options, or for an output a function. By default an output shows
   * up to six decimals.
   * @see patterns.md
   */
  format?: Format;
  /**
   * Computes the field from other fields, as in `price * count`, and so makes it an output.
   * @see fields.md#formulas
   */
  formula?: string;
  /**
   * The least value that an input accepts. For a slider, a knob or a shape that shows a value, it
   * is the start of the range, and 0 by default.
   */
  min?: number | string;
  /**
   * The greatest value that an input accepts. For a slider, a knob or a shape that shows a value,
   * it is the end of the range, and 100 by default.
   */
  max?: number | string;
  /** The name of the shape to use, or a list of names. By default it is the field's own name. */
  shape?: string | readonly string[];
  /**
   * How far the field's box lies inside its shape at the top, right, bottom and left, in percent.
   * `55, 10, 10, 10` leaves the upper half free. A negative margin lies outside.
   */
  inset?: string | readonly number[];
  /** `input` or `output`. It is needed only where neither the name nor the other settings tell. */
  type?: 'input' | 'output';

  // Inputs

  /**
   * How the value is entered, such as `number`, `select` or `toggle`. The default is `text`.
   * @see fields.md#controls
   */
  control?: ControlName;
  /**
   * What a `select`, a `radio` or a `choice` offers: `Small, Large`, `s=Small | l=Large`, an array,
   * or an object of labels by value.
   */
  options?: OptionList;
  /**
   * What a number moves by. A typed number is checked against it only if it is given. A slider or a
   * knob by default takes a power of ten that gives it at least 100 positions.
   */
  step?: number | string;
  /** Whether the input must be filled in. */
  required?: boolean;
  /**
   * A regular expression that the whole text must match. It runs in linear time, so backreferences
   * and lookbehind are refused.
   */
  pattern?: string;
  /** Whether the input is locked. A disabled input is not validated or submitted. */
  disabled?: boolean;
  /**
   * Fields that have one come first in the Tab order, from the lowest, and `-1` skips the field.
   * Otherwise Tab follows reading order.
   */
  tabindex?: number;
  /**
   * Asks a person before their change counts. It is `true`, or a question in which `{0}` is the
   * label and `{1}` the value.
   * @see live-data.md#write-back
   */
  confirm?: boolean | string;

  // Shapes as controls

  /**
   * The states that a toggle cycles through, as in `off, low, high`. `closed=Closed, open=Open`
   * also gives the text of its label in each.
   * @see live-drawings.md#toggles
   */
  states?: OptionList;
  /**
   * Whether a `choice` takes several shapes at once.
   * @see live-drawings.md#choices
   */
  multiple?: boolean;
  /**
   * The name of the shape that a slider, or a shape with `bind: 'move'`, travels along.
   * @see motion.md#tracks
   */
  track?: string;
  /**
   * The name of a shape where the value of a slider or a knob can be typed too.
   * @see handles.md
   */
  box?: string;
  /**
   * The degrees clockwise at `min` and at `max`, for a knob or for `bind: 'rotate'`. A knob has
   * `-135, 135` by default, and `0, 720` is two turns.
   */
  angles?: string | readonly number[];
  /**
   * What a shape turns about: `top`, `bottom`, `left`, `right`, or the centre of the shape of this
   * name. By default it is the shape's own centre, or its hub for a knob or `spin`.
   */
  pivot?: string;

  // Shapes as outputs

  /**
   * What the value changes in the shape, such as `fill`, or several things, as in `level fill`. The
   * field then has no box.
   * @see live-drawings.md#shapes-as-outputs
   */
  bind?: BindingName | readonly BindingName[];
  /**
   * Colours from each threshold up, as in `0=green, 80=red`, or by value, as in `ok=green,
   * fault=red`. They fill the shape, unless `bind` has `stroke` or `color`.
   */
  colors?: OptionList;
  /** Colours to blend from `min` to `max`, as in `blue, white, red`. They paint as `colors` do. */
  scale?: string | readonly string[];
  /**
   * The side that stays put as a shape grows: `bottom`, `top`, `left` or `right`. By default it is
   * `bottom`, or `left` for a width. `stretch` and `bend` have their own defaults.
   * @see motion.md#stretching
   */
  from?: (typeof SIDES)[number];
  /** How full a shape with `bind: 'level'` was drawn, in percent, if it was not drawn full. */
  filled?: number;
  /**
   * The seconds that the shape takes to reach each new number.
   * @see motion.md#easing
   */
  ease?: number;
  /**
   * The value at which a stretched shape has the size that it was drawn with. By default it is
   * `max`.
   * @see motion.md#stretching
   */
  drawn?: number;
  /**
   * The names of shapes that move along with a shape that is stretched or bent.
   * @see motion.md#stretching
   */
  carry?: string | readonly string[];

  // Tooltips, captions, links and legends

  /**
   * Text that shows on hover, focus or tap, with formulas in braces, as in `{value} °C`. `true`
   * gives the label and the value.
   * @see data-on-shapes.md#reading-the-picture
   */
  tooltip?: string | boolean;
  /**
   * Text in the middle of the shape, in black or white, with formulas in braces. `true` gives the
   * value.
   */
  caption?: string | boolean;
  /**
   * The `http`, `https`, `mailto` or `tel` address that the shape leads to, with formulas in
   * braces. A shape that is a control gets no link.
   */
  link?: string;
  /** `true` or a title, for a legend of `scale` or `colors` under the drawing. */
  legend?: boolean | string;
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
