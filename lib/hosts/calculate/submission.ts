import { hasOwn } from '../../base/built-ins';
import type { Field } from '../../models/diagram/field';
import type { Fields, Values } from '../../models/diagram/fields';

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

const TRUTH = /^\s*(true|false|on|off|yes|no|1|0)?\s*$/i;

/** The text of a value that the field's control could never have sent. */
function forgedText(field: Field, values: unknown[]): string | undefined {
  const { options = [], states, value: preset } = field.attributes;
  const kind = field.kind();
  if (!values.every(isSingle)) return '…';
  const texts = values.map((each) => String(each ?? ''));
  if (kind === 'checkbox' || (kind === 'toggle' && !states?.length)) {
    return texts.find((text) => !TRUTH.test(text));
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
    const { name, disabled, multiple } = field.attributes;
    const kind = field.kind();
    const given = read(name);
    const takesSeveral = kind === 'choice' && multiple;
    if (disabled || kind === 'button' || (given === undefined && !takesSeveral)) continue;
    // A form sends nothing for a choice of none, and a single entry for a choice of one.
    const sent = takesSeveral ? [given || []].flat() : [given];
    const entry = forgedText(field, sent);
    if (entry !== undefined) field.assign(null).set({ entry });
    else field.assign(takesSeveral ? sent : asTyped(given));
  }
}
