import { itemAt } from '../../base/built-ins';
import { plainNumber } from './numbers';
import { flag, list, type ControlName, type Option, type Settings } from './settings';

/** Gives a control's own type of value for whatever was set, or `undefined` if there is none. */
type Convert = (given: unknown, settings: Settings) => unknown;

export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0);

const text: Convert = (given) => String(given ?? '');

const number: Convert = (given) => {
  if (isEmpty(given)) return null;
  return Number.isFinite(given) ? given : plainNumber(String(given));
};

export const isOn = (value: unknown): boolean => !isEmpty(value) && flag(value);

const find = (options: Option[] = [], given: unknown): Option['value'] | undefined =>
  options.find(({ value }) => String(value) === String(given))?.value;

const option: Convert = (given, { options }) => (isEmpty(given) ? '' : find(options, given));

function date(given: unknown): string | undefined {
  if (isEmpty(given)) return '';
  if (given instanceof Date) {
    return date(new Date(+given - given.getTimezoneOffset() * 60_000).toJSON() ?? '?');
  }
  const day = /^\d{4}-\d\d-\d\d(?=$|T)/.exec(String(given))?.[0];
  return day && new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}

const converters: Record<ControlName, Convert> = {
  text,
  textarea: text,
  html: text,
  number,
  range: (given, { min }) => number(isEmpty(given) ? (min ?? 0) : given, {}),
  checkbox: isOn,
  radio: option,
  select(given, settings) {
    const mayBeEmpty = settings.placeholder || settings.required;
    return isEmpty(given) && !mayBeEmpty
      ? (settings.options?.[0]?.value ?? '')
      : option(given, settings);
  },
  date,
  color(given) {
    const hex = String(given || '#000')
      .toLowerCase()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
    return /^#[\da-f]{6}$/.test(hex) ? hex : undefined;
  },
  toggle(given, { states }) {
    if (!states?.length) return isOn(given);
    if (isEmpty(given) || typeof given === 'boolean') return itemAt(states, given ? -1 : 0)?.value;
    return find(states, given);
  },
  button: () => null,
  choice(given, settings) {
    if (!settings.multiple) return option(given, settings);
    const wanted = new Set(
      isEmpty(given) ? [] : list(typeof given === 'object' ? given : String(given)).map(String),
    );
    const chosen = (settings.options ?? []).filter(({ value }) => wanted.has(String(value)));
    return chosen.length < wanted.size ? undefined : chosen.map(({ value }) => value);
  },
};

export const convert: Convert = (given, settings) =>
  converters[settings.control ?? 'text'](given, settings);
