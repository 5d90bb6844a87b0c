import { itemAt } from '../../base/built-ins';
import { isEmpty } from './empty';
import { plainNumber } from './numbers';
import type { Settings } from './settings';
import type { ValueKind } from './vocabulary';
import { readFlag, readList, type Option } from './written';

/** Gives a control's own type of value for whatever was set, or `undefined` if there is none. */
type Convert = (given: unknown, settings: Settings) => unknown;

const text: Convert = (given) => String(given ?? '');

const number: Convert = (given) => {
  if (isEmpty(given)) return null;
  return Number.isFinite(given) ? given : plainNumber(String(given));
};

export const isOn = (value: unknown): boolean => !isEmpty(value) && readFlag(value);

const find = (options: Option[] = [], given: unknown): Option['value'] | undefined =>
  options.find(({ value }) => String(value) === String(given))?.value;

const option: Convert = (given, { options }) => (isEmpty(given) ? '' : find(options, given));

function date(given: unknown): string | undefined {
  if (isEmpty(given)) return '';
  const text = given instanceof Date ? localDayOf(given) : String(given);
  const day = /^\d{4}-\d\d-\d\d(?=$|T)/.exec(text)?.[0];
  // 30 February becomes a day in March.
  const exists = day && new Date(day).toJSON()?.startsWith(day);
  return exists ? day : undefined;
}

/** A Date stands for its day in the page's zone, not for its day in UTC. */
function localDayOf(moment: Date): string {
  const shifted = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000);
  return shifted.toJSON() ?? '';
}

const converters: Record<ValueKind, Convert> = {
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
    if (isEmpty(given)) return [];
    const wanted = new Set(readList(typeof given === 'object' ? given : String(given)).map(String));
    const chosen = (settings.options ?? []).filter(({ value }) => wanted.has(String(value)));
    return chosen.length < wanted.size ? undefined : chosen.map(({ value }) => value);
  },
};

export const convert = (given: unknown, kind: ValueKind, settings: Settings): unknown =>
  converters[kind](given, settings);

/** The values that a choice holds, whether it takes one or several. */
export const chosenIn = (value: unknown): Set<unknown> => new Set([value].flat());
