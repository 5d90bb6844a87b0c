// A formula that is parsed once and computed for many rows. A name in it is a column of the row, or
// else a field of the diagram. The name `value` is the value of the field that it is computed for.

import { messageOf } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';
import { parseFormula, type Formula } from '../../../engine/formula/formula';
import type { Catalogue } from '../../../engine/operators/catalogue';
import { anyBlank, NoValue } from '../../../engine/program/no-value';
import type { Field } from '../field';
import type { Fields } from '../fields';
import { operandOf } from '../operand';
import type { HostOptions } from '../rule';
import { isEmpty } from '../empty';
import { cellOf, type Row } from './row';

/** What all the formulas of one scene are computed with. */
export interface FormulaContext {
  catalogue: Catalogue;
  options: HostOptions;
  /** Absent while the scene is only planned. */
  fields?: Fields;
}

export interface Result {
  /** Empty text if something that it needs is missing, or if there is an error. */
  value: unknown;
  error?: string;
}

export class RowFormula {
  /** Why it cannot be parsed. It may still be the name of a column, such as `Area (m²)`. */
  readonly fault?: string;
  private readonly formula?: Formula;

  /** Throws `NotFetched` if it needs an operator that is still to come. */
  constructor(
    readonly text: string,
    private readonly context: FormulaContext,
  ) {
    const { functions, parameters, dateOrder, now, random } = context.options;
    const run = { functions, parameters, dateOrder, now, random, ...zoneOf(text, context.options) };
    try {
      this.formula = parseFormula(text, context.catalogue, { run, onForm: true });
    } catch (error) {
      if (error instanceof NotFetched) throw error;
      this.fault = messageOf(error);
    }
  }

  get names(): readonly string[] {
    return this.formula?.names ?? [];
  }

  /** The names that it may look for in a row. */
  get columns(): readonly string[] {
    return [this.text, ...this.names];
  }

  /** The fields of the diagram that it reads for a row, or with none that it may read. */
  sources(row?: Row, own?: Field): Field[] {
    const names = this.fieldNamed(row, own) ? [this.text] : this.names;
    const others = names.filter((name) => !row || cellOf(row, name) === undefined);
    return others.flatMap((name) => this.fieldFor(name, own) ?? []);
  }

  /** The field that the whole formula is only the name of, if it is. */
  fieldNamed(row?: Row, own?: Field): Field | undefined {
    if (row && cellOf(row, this.text) !== undefined) return undefined;
    return this.fieldFor(this.text, own);
  }

  compute(row?: Row, own?: Field): Result {
    const cell = row && cellOf(row, this.text);
    if (cell !== undefined) return { value: cell ?? '' };
    const named = this.fieldFor(this.text, own);
    try {
      if (named) return { value: operandOf(named) };
      if (!this.formula) return { value: '', error: this.fault };
      return { value: this.formula.evaluate((name) => this.read(name, row, own)) ?? '' };
    } catch (thrown) {
      return thrown instanceof NoValue ? { value: '' } : { value: '', error: messageOf(thrown) };
    }
  }

  private fieldFor(name: string, own?: Field): Field | undefined {
    return name === 'value' && own ? own : this.context.fields?.named(name);
  }

  private read(name: string, row?: Row, own?: Field): unknown {
    const cell = row && cellOf(row, name);
    if (!isEmpty(cell)) return cell;
    const field = cell === undefined ? this.fieldFor(name, own) : undefined;
    if (!field) throw anyBlank;
    return operandOf(field);
  }
}

/** As in any formula of a diagram, "today" is the visitor's own day. */
function zoneOf(text: string, { timeZone }: HostOptions): Pick<HostOptions, 'timeZone'> {
  if (timeZone || !/\b(today|now)\s*\(/i.test(text)) return { timeZone };
  return { timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone };
}
