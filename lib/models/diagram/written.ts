// Reads the forms that a person may write a setting in. Each reader throws an error whose message
// says what the setting must be.

export interface Option {
  value: string | number | boolean;
  label: string;
  /** Set on an option of a choice that cannot be chosen, as a seat that is taken. */
  disabled?: boolean;
}

function mustBe(expected: string): never {
  throw new Error(`It must be ${expected}.`);
}

const isPlain = (given: unknown): boolean => /^(string|number|boolean)$/.test(typeof given);

export const readText = (given: unknown): string =>
  isPlain(given) ? String(given) : mustBe('text');

export function readNumber(given: unknown): number {
  // No setting groups thousands, so a comma can only be a decimal one, except in 1,000.
  const value = Number(readText(given).replace(/,(?!\d{3}$)/, '.'));
  return Number.isFinite(value) ? value : mustBe('a number such as 2.5');
}

export const readFlag = (given: unknown): boolean =>
  typeof given === 'string' ? !/^\s*(false|0|no|off)\s*$/i.test(given) : Boolean(given);

export function readTextOrFlag(given: unknown): string | boolean {
  const text = readText(given);
  return text === 'true' || (text !== 'false' && text);
}

export function readNumberOrDay(given: unknown): number | string {
  const text = readText(given);
  return /^\d{4}-\d\d-\d\d$/.test(text) ? text : readNumber(text);
}

/** The one of some names that was written, in any case. */
export const findName = <Name extends string>(
  names: Iterable<Name>,
  written: string,
): Name | undefined => {
  const wanted = written.trim().toLowerCase();
  return [...names].find((name) => name.toLowerCase() === wanted);
};

export function readName<Name extends string>(names: readonly Name[], given: unknown): Name {
  return findName(names, readText(given)) ?? mustBe(`one of ${names.join(', ')}`);
}

export function readList(given: unknown): unknown[] {
  if (Array.isArray(given)) return given;
  const written = readText(given).trim();
  if (written.startsWith('[')) return readList(JSON.parse(written));
  // Commas separate only where nothing plainer does, and never inside rgb(…).
  const separator = /[|;\n]/.exec(written)?.[0] ?? /,(?![^()]{0,40}\))/;
  return written
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Takes `value=Label` apart. Anything else is both the value and the label. */
function readPair(item: unknown): Option {
  const pair = /^([^=]+)=(.*)$/s.exec(String(item));
  return pair ? { value: pair[1]!.trimEnd(), label: pair[2]!.trimStart() } : readOption(item);
}

function readOption(item: unknown): Option {
  const { value, label, disabled } = (isPlain(item) ? { value: item } : item) as Option;
  const option = { value, label: readText(label ?? value) };
  return disabled ? { ...option, disabled } : option;
}

export function readOptions(given: unknown): Option[] {
  if (typeof given === 'object' && !Array.isArray(given)) {
    return Object.entries(given!).map(([value, label]) => ({ value, label: readText(label) }));
  }
  return readList(given).map(typeof given === 'string' ? readPair : readOption);
}
