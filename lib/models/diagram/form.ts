// A form is all that a diagram knows, without the drawing and without the DOM: its fields, their
// values, and the calculation that keeps the outputs in step. A server runs the same form as a page.
//
// A form lasts as long as its diagram. Each drawing `open`s it with new fields, and values pass from
// the old fields to the new ones by name. A value that is set before there are fields waits for them.

import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { Calculation, type CalculationListener } from './calculation';
import type { CallbackOptions } from './callbacks';
import { readDocument } from './documents';
import type { Field } from './field';
import { fieldPart } from './field-part';
import { Fields, type Values } from './fields';
import type { HostOptions } from './rule';
import type { FieldSpec } from './spec';
import { kindOf } from './vocabulary';

export interface FormOptions extends CallbackOptions, HostOptions {
  defaultInputs?: Values;
}

export interface FormListener extends CalculationListener {
  warned(problem: SvgWireError): void;
}

export class Form {
  readonly fields = new Fields();
  readonly calculation: Calculation;
  /** Values by name: set before there were fields, or left by the fields of an earlier drawing. */
  private readonly waiting = new Map<string, unknown>();
  /** What was fed before there were fields. */
  private readonly earlyDocuments: unknown[] = [];
  private isOpen = false;

  constructor(
    private readonly options: () => FormOptions,
    private readonly listener: FormListener,
  ) {
    this.calculation = new Calculation(this.fields, options, listener);
  }

  /** Replaces the fields, and gives the new ones. `fill` may set values before anything is computed. */
  open(specs: readonly FieldSpec[], fill?: () => void): Field[] {
    this.rememberValues();
    // Of an input and an output with one name, the input gets the value.
    const wanted = specs.filter(({ name, type }) => type === 'input' && this.waiting.has(name));
    const inputNames = new Set(wanted.map(({ name }) => name));
    const made = specs.map((spec) =>
      spec.type === 'output' && inputNames.has(spec.name)
        ? this.create(spec)
        : this.createWithWaiting(spec),
    );
    this.isOpen = true;
    this.calculation.restart(() => {
      this.fields.reset(made);
      this.feedAgain();
      fill?.();
    });
    return made;
  }

  add(spec: FieldSpec): Field {
    const field = this.createWithWaiting(spec);
    this.fields.add(field);
    return field;
  }

  set(values: Values): void {
    // What is set after an early document must still come after it.
    if (this.earlyDocuments.length > 0) this.earlyDocuments.push(values);
    this.calculation.batch(() => {
      for (const [name, value] of Object.entries(values)) this.setOne(name, value);
    });
  }

  /** Takes a document, as data or as JSON text. A rule may take it. Otherwise it goes by name. */
  feed(given: unknown): void {
    const { calculation } = this;
    const document = readDocument(given);
    calculation.fed = document;
    this.fields.trigger('feed', document);
    if (!this.isOpen) this.earlyDocuments.push(document);
    else {
      calculation.batch(() => {
        const rest = calculation.offer(document);
        if (calculation.takesFeed) calculation.passFeed();
        else this.assignByName(rest);
      });
    }
  }

  /** Remembers a value for a field that is still to come. */
  expect(name: string, value: unknown): void {
    this.waiting.set(name, value);
  }

  reset(): void {
    this.waiting.clear();
    this.calculation.batch(() => {
      for (const field of this.fields.where({ type: 'input' })) {
        field.assign(field.attributes.initial).unset('touched');
      }
    });
  }

  private setOne(name: string, value: unknown): void {
    const field = this.fields.named(name);
    const warn = (message: string): void =>
      this.listener.warned(new SvgWireError('unknown-field', message, { field: name }));
    if (!field) {
      this.expect(name, value);
      if (this.isOpen) warn(`There is no field named “${name}”. Check the name.`);
    } else if (field.attributes.formula) warn(`“${name}” has a formula, so it cannot be set.`);
    else field.assign(value);
  }

  private assignByName(document: unknown): void {
    for (const [field, value] of fieldPart.get().valuesByField(document, this.fields))
      field.feed(value);
  }

  /**
   * Gives new fields what was fed before they were there. An input of a later drawing has its value
   * already, which a person may have changed since.
   */
  private feedAgain(): void {
    const early = this.earlyDocuments.splice(0).map((each) => this.calculation.offer(each));
    if (this.calculation.takesFeed) return;
    if (early.length > 0) return early.forEach((document) => this.assignByName(document));
    for (const [field, value] of fieldPart.get().valuesByField(this.calculation.fed, this.fields)) {
      if (field.attributes.type === 'output') field.assign(value);
    }
  }

  private rememberValues(): void {
    for (const field of this.fields.models) {
      const { name, type, value, entry, formula } = field.attributes;
      if (formula || (type === 'output' && this.fields.input(name))) continue;
      if (!field.isInitial()) this.expect(name, entry ?? value);
    }
  }

  private createWithWaiting(spec: FieldSpec): Field {
    const { waiting } = this;
    if (!waiting.has(spec.name)) return this.create(spec);
    const field = this.create(spec, { value: waiting.get(spec.name) });
    waiting.delete(spec.name);
    return field;
  }

  private create({ name, type, settings }: FieldSpec, kept?: { value: unknown }): Field {
    const { fields } = this;
    const { Field, convert } = fieldPart.get();
    const { defaultInputs = {} } = this.options();
    const isInput = type === 'input';
    const initial = isInput && hasOwn(defaultInputs, name) ? defaultInputs[name] : settings.value;
    const start = kept ? kept.value : initial;
    const kind = kindOf(settings.control, fields.vocabulary);
    const value = isInput ? convert(start, kind, settings) : (start ?? '');
    const field = new Field(undefined, { collection: fields });
    // Nobody listens yet, so it is spared the copying and comparing that `set` does.
    field.attributes = { ...settings, name, type, initial, value };
    // What the control cannot hold is kept as the field's entry.
    if (value === undefined) field.assign(start);
    return field;
  }
}
