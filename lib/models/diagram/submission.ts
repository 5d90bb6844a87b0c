import type { Field } from './field';
import type { Fields, Values } from './fields';

/** `FormData` and `URLSearchParams` are such. */
interface Entries {
  getAll(name: string): unknown[];
}

function readerOf(values: object): (name: string) => unknown {
  if (typeof (values as Partial<Entries>).getAll !== 'function') {
    return (name) => (Object.hasOwn(values, name) ? (values as Values)[name] : undefined);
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

/** Sets the inputs to what a form sent. One that was not sent keeps its starting value. */
export function submit(fields: Fields, values: object): void {
  const read = readerOf(values);
  for (const field of fields.where({ type: 'input' })) {
    const { name, disabled, control, multiple } = field.attributes;
    const given = read(name);
    // A form sends nothing for a choice of none, and a single entry for a choice of one.
    const chosen = control === 'choice' && multiple && [given || []].flat();
    if (disabled || control === 'button' || (given === undefined && !chosen)) continue;
    const entry = forged(field, chosen || [given]);
    if (entry === undefined) field.assign(chosen || given);
    else field.assign(null).set({ entry });
  }
}
