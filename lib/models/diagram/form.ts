import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { Calculation, type Callbacks, type Listener } from './calculation';
import { Feed } from './feed';
import { Field } from './field';
import { Fields, type Values } from './fields';
import type { HostOptions } from './run-options';
import type { FieldSpec } from './spec';
import { convert } from './values';

export interface FormOptions extends Callbacks, HostOptions {
  defaultInputs?: Values;
}

/** A diagram's state: its fields, and their values, which outlast any one drawing. */
export class Form {
  readonly fields = new Fields();
  readonly feed: Feed;
  readonly calculation: Calculation;
  /** Values by name: set before there were fields, or left by the fields of an earlier drawing. */
  private readonly waiting = new Map<string, unknown>();
  private opened = false;

  constructor(
    private readonly options: () => FormOptions,
    private readonly listener: Listener & { warned(problem: SvgWireError): void },
  ) {
    const run = {};
    this.feed = new Feed(this.fields, run);
    this.calculation = new Calculation(this.fields, options, listener, this.feed, run);
  }

  /**
   * Replaces the fields. One that a person or the page gave a value passes it on by name. `fill`
   * may set values before anything is computed.
   */
  open(specs: FieldSpec[], fill?: () => void): Field[] {
    for (const field of this.fields.models) {
      const { name, type, value, entry, formula } = field.attributes;
      const kept = entry ?? value;
      if (formula || (type === 'output' && this.fields.input(name))) continue;
      if (!field.isInitial()) this.waiting.set(name, kept);
    }
    const heirs = specs.filter(({ name, type }) => type === 'input' && this.waiting.has(name));
    const claimed = new Set(heirs.map(({ name }) => name));
    const made = specs.map((spec) =>
      this.create(spec, spec.type === 'input' || !claimed.has(spec.name)),
    );
    this.opened = true;
    this.calculation.restart(() => {
      this.fields.reset(made);
      if (this.feed.data !== undefined && !this.feed.wiring) this.feed.take(this.feed.data, true);
      fill?.();
    });
    return made;
  }

  add(spec: FieldSpec): Field {
    const field = this.create(spec, true);
    this.fields.add(field);
    return field;
  }

  set(values: Values): void {
    this.calculation.batch(() => {
      for (const [name, value] of Object.entries(values)) {
        const field = this.fields.named(name);
        if (field && !field.attributes.formula) field.assign(value);
        else if (!field) this.waiting.set(name, value);
        if (!this.opened || (field && !field.attributes.formula)) continue;
        const message = field
          ? `“${name}” has a formula, so it cannot be set.`
          : `There is no field named “${name}”. Check the name.`;
        this.listener.warned(new SvgWireError('unknown-field', message, { field: name }));
      }
    });
  }

  /** Remembers values for fields that are still to come. */
  expect(values: Values): void {
    for (const [name, value] of Object.entries(values)) this.waiting.set(name, value);
  }

  reset(): void {
    this.waiting.clear();
    this.calculation.batch(() => {
      for (const field of this.fields.where({ type: 'input' })) {
        field.assign(field.attributes.initial).unset('touched');
      }
    });
  }

  private create({ name, type, settings }: FieldSpec, mayInherit: boolean): Field {
    const { defaultInputs = {} } = this.options();
    const initial =
      type === 'input' && hasOwn(defaultInputs, name) ? defaultInputs[name] : settings.value;
    const inherits = mayInherit && this.waiting.has(name);
    const start = inherits ? this.waiting.get(name) : initial;
    const value = type === 'input' ? convert(start, settings) : (start ?? '');
    const field = new Field(
      { ...settings, name, type, initial, value },
      { collection: this.fields },
    );
    if (value === undefined) field.assign(start);
    if (inherits) this.waiting.delete(name);
    return field;
  }
}
