// A table's settings, read once: those that all its fields share, and those that differ by row.

import { SvgWireError } from '../../base/errors';
import type { Field } from '../../models/diagram/field';
import { cellOf, columnsOf, isSameColumn, type Row } from '../../models/diagram/rows/row';
import { RowFormula, type FormulaContext } from '../../models/diagram/rows/row-formula';
import { formulasIn, parseTemplate, type Template } from '../../models/diagram/rows/template';
import { readSettings, type Settings, type SettingsContext } from '../../models/diagram/settings';
import { typeOf } from '../../models/diagram/spec';
import type { FieldOptions, TableOptions } from '../../views/diagram/feature';
import { areNumbers, numberIn, type Classes } from './colouring';

const OF_THE_TABLE = new Set(
  'rows sheet header key match shapes steps quantiles noData choice taken formula onClick'.split(
    ' ',
  ),
);
/** Braces mean something else in these, or are for another feature to fill. */
const NEVER_BY_ROW = new Set(['pattern', 'format', 'tooltip', 'caption', 'link']);
const PAINTS = ['fill', 'stroke', 'color'];
const MOST_CLASSES = 20;

export class RowRule {
  readonly shared: Settings;
  readonly classes: Classes;
  /** Whether the value colours the shape. */
  readonly paints: boolean;
  /** Whether the colours may follow the data. A range that does more than colour is left alone. */
  readonly fitsData: boolean;
  readonly taken?: RowFormula;
  formula?: RowFormula;
  private readonly byRow = new Map<string, Template>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly name: string,
    private readonly given: TableOptions,
    private readonly formulas: FormulaContext,
    private readonly context: SettingsContext,
  ) {
    const entries = Object.entries(given).filter(([setting]) => !OF_THE_TABLE.has(setting));
    for (const [setting, value] of entries) {
      const hasFormulas = typeof value === 'string' && /^(?!\[).*\{.*\}/s.test(value);
      if (hasFormulas && !NEVER_BY_ROW.has(setting)) {
        this.byRow.set(setting, parseTemplate(value, formulas));
      }
    }
    const plain = entries.filter(([setting]) => !this.byRow.has(setting));
    const shared = readSettings(name, plain, context);
    this.classes = { steps: this.count('steps'), quantiles: this.count('quantiles') };
    if (given.formula) this.formula = new RowFormula(String(given.formula).trim(), formulas);
    if (given.taken) this.taken = new RowFormula(String(given.taken).trim(), formulas);

    const isInput = !given.formula && Boolean(shared.control ?? shared.states ?? shared.options);
    shared.type ??= isInput ? typeOf(shared) : 'output';
    const bind = this.bindingsFor(shared);
    this.shared = { ...shared, bind };
    this.paints = Boolean(bind?.some((each) => PAINTS.includes(each)));
    const usesRange = bind?.some((each) => ![...PAINTS, 'text', 'class'].includes(each));
    const hasOwnRange = ['min', 'max', 'scale', 'colors'].some((each) => this.byRow.has(each));
    this.fitsData = this.paints && shared.type === 'output' && !usesRange && !hasOwnRange;
  }

  /** What every field of the table is made with. */
  get options(): FieldOptions {
    return { ...this.shared, onClick: this.given.onClick } as FieldOptions;
  }

  allFormulas(): RowFormula[] {
    const own = [this.formula, this.taken].flatMap((each) => each ?? []);
    return [...own, ...[...this.byRow.values()].flatMap(formulasIn)];
  }

  /** With no formula, the value is the first column of numbers, or else the first beside the key. */
  chooseColumn(rows: readonly Row[], key?: string): void {
    if (this.formula || this.shared.type === 'input' || this.byRow.has('value')) return;
    const columns = columnsOf(rows).filter((column) => !isSameColumn(column, key ?? ''));
    const column = columns.find((each) => areNumbers(rows.map((row) => row[each]))) ?? columns[0];
    if (column !== undefined) this.formula = new RowFormula(column, this.formulas);
  }

  /** Whether some fed cells renew a row's value. Those of other columns leave it as old as it was. */
  isReading(cells: Row): boolean {
    const { formula } = this;
    return !formula || formula.columns.some((name) => cellOf(cells, name) !== undefined);
  }

  /** The settings that are a row's own. With no row, each is undefined. */
  settingsFor(row: Row | undefined, field?: Field): Settings {
    if (this.byRow.size === 0) return {};
    const valueOf = (piece: Template[number]): unknown =>
      typeof piece === 'string' ? piece : piece.compute(row, field).value;
    const written = [...this.byRow].map(([setting, template]): [string, unknown] => {
      const values = row ? template.map(valueOf) : [];
      const value = values.length === 1 ? values[0] : values.join('');
      return [setting, value === '' ? undefined : value];
    });
    const unset = Object.fromEntries(written.map(([setting]) => [setting, undefined]));
    return { ...unset, ...readSettings(this.name, written, { ...this.context, warn: this.warn }) };
  }

  /** A row's value, and its error if it has one. It gives nothing if the table has no formula. */
  resultFor(row: Row | undefined): { value?: unknown; error?: string } {
    if (!this.formula) return {};
    if (!row) return { value: '', error: undefined };
    const { value, error } = this.formula.compute(row);
    // A feed may give a number as text. One with a leading zero is a code.
    const isNumber = typeof value === 'string' && !/^0\d/.test(value);
    return { value: isNumber ? (numberIn(value) ?? value) : value, error };
  }

  /** A thousand rows with one fault make one warning. */
  private readonly warn = (problem: SvgWireError): void => {
    if (!this.warned.has(problem.message)) this.context.warn(problem);
    this.warned.add(problem.message);
  };

  private count(setting: keyof Classes): number | undefined {
    if (this.given[setting] == null) return undefined;
    const count = Number(this.given[setting]);
    if (Number.isInteger(count) && count >= 2 && count <= MOST_CLASSES) return count;
    const message = `The setting “${setting}” of “${this.name}” was ignored. It must be a whole number from 2 to ${MOST_CLASSES}.`;
    this.warn(new SvgWireError('bad-setting', message));
    return undefined;
  }

  /** A table fills its shapes, unless its settings say what else to do with them. */
  private bindingsFor({ bind, control, type, scale, colors }: Settings): Settings['bind'] {
    const { formula, steps, quantiles, choice, legend, tooltip, caption, link } = this.given;
    const asksForColor = Boolean(scale ?? colors ?? steps ?? quantiles ?? legend);
    const paints = bind?.some((each) => PAINTS.includes(each));
    if (asksForColor && !paints) return [...(bind ?? []), 'fill'];
    if (bind || control || type === 'input') return bind;
    return choice || (!formula && (tooltip ?? caption ?? link)) ? ['none'] : ['fill'];
  }
}
