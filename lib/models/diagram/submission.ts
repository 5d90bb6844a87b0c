import { hasOwn } from '../../base/built-ins';
import type { Field } from './field';
import type { Fields, Values } from './fields';

/** `FormData` and `URLSearchParams` are such. */
interface Entries {
  getAll(name: string): unknown[];
}

function readerOf(values: object): (name: string) => unknown {
  if (typeof (values as Partial<Entries>).getAll !== 'function') {
    return (name) => (hasOwn(values, name) ? (values as Values)[name] : undefined);
  }
  return (name) => {
    const all = (values as Entries).getAll(name);
    return all.length > 1 ? all : all[0];
  };
}

const isSingle = (value: unknown): boolean =>
  value === null || value instanceof Date || !/object|function|symbol/.test(typeof value);

const truth = /^\s*(true|false|on|off|yes|no|1|0)?\s*$/i;

/** The text of a value that the field's control could never have sent. */
function forged({ attributes }: Field, values: unknown[]): string | undefined {
  const { control, options = [], states, value: preset } = attributes;
  if (!values.every(isSingle)) return '…';
  const texts = values.map((each) => String(each ?? ''));
  if (control === 'checkbox' || (control === 'toggle' && !states?.length)) {
    return texts.find((text) => !truth.test(text));
  }
  const taken = options.filter(
    ({ value, disabled }) => disabled && ![preset].flat().includes(value),
  );
  return texts.find((text) => taken.some(({ value }) => String(value) === text));
}

/** A form sends each line break as CRLF. */
const asTyped = (value: unknown): unknown =>
  typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value;

/** Sets the inputs to what a form sent. One that was not sent keeps its starting value. */
export function submit(fields: Fields, values: object): void {
  const read = readerOf(values);
  for (const field of fields.where({ type: 'input' })) {
    const { name, disabled, control, multiple } = field.attributes;
    const given = read(name);
    const takesSeveral = control === 'choice' && multiple;
    if (disabled || control === 'button' || (given === undefined && !takesSeveral)) continue;
    // A form sends nothing for a choice of none, and a single entry for a choice of one.
    const sent = takesSeveral ? [given || []].flat() : [given];
    const entry = forged(field, sent);
    if (entry !== undefined) field.assign(null).set({ entry });
    else field.assign(takesSeveral ? sent : asTyped(given));
  }
}
