// Fills in the text of a tooltip, a caption or a link for one field. What comes of it is only text.

import { SvgWireError } from '../../base/errors';
import type { Field } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import { outputText } from '../../models/diagram/output-text';
import { faultOf } from '../../models/diagram/rows/check-formula';
import { isSameColumn } from '../../models/diagram/rows/row';
import type { FormulaContext, RowFormula } from '../../models/diagram/rows/row-formula';
import { formulasIn, parseTemplate, type Template } from '../../models/diagram/rows/template';
import { isEmpty } from '../../models/diagram/empty';
import { written } from './written';

export const TEXT_SETTINGS = ['tooltip', 'caption', 'link'] as const;
export type TextSetting = (typeof TEXT_SETTINGS)[number];

/** Stands for a value that is missing. */
const BLANK = '–';

/** Half of a surrogate pair cannot be encoded. */
const encoded = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));

export class Wording {
  private readonly templates = new Map<string, Template>();
  private readonly checked = new Set<string>();

  constructor(
    private readonly context: FormulaContext & { fields: Fields },
    private readonly warn: (problem: SvgWireError) => void,
  ) {}

  tooltip(field: Field): string {
    const { tooltip, error, table, row } = field.attributes;
    const { noData } = this.context.fields.language.texts;
    if (table && !row) return `${field.label()}: ${noData}`;
    const text =
      tooltip === true
        ? `${field.label()}: ${outputText(field) || noData}`
        : this.fill(field, 'tooltip');
    const notes = this.staleNote(field, 'tooltip');
    return [text, tooltip !== true && error, notes].filter(Boolean).join('\n');
  }

  caption(field: Field): string {
    const { caption, error, table, row } = field.attributes;
    if (table && !row) return '';
    if (caption === true) return error ? '' : outputText(field);
    return this.fill(field, 'caption');
  }

  /**
   * A formula at the start gives an address. Any other gives a part of one, and is encoded.
   * There is no link while a part is missing.
   */
  link(field: Field): string | undefined {
    const { table, row } = field.attributes;
    if (table && !row) return undefined;
    const parts = this.templateOf(field, 'link').map((piece, at) => {
      if (typeof piece === 'string') return piece;
      const { value } = piece.compute(row, field);
      if (isEmpty(value)) return undefined;
      return at === 0 ? String(value) : encoded(String(value));
    });
    return parts.includes(undefined) ? undefined : parts.join('').trim();
  }

  /** The fields whose values a setting reads. */
  sourcesOf(field: Field, setting: TextSetting): Field[] {
    const { row } = field.attributes;
    const formulas = formulasIn(this.templateOf(field, setting));
    return formulas.flatMap((formula) => formula.sources(row, field));
  }

  /** What there is to say if the field is stale, or a field or a cell that the setting reads. */
  staleNote(field: Field, setting: TextSetting): string | undefined {
    const { staleCells } = field.attributes;
    const stale = [field, ...this.sourcesOf(field, setting)].find((each) => each.attributes.stale);
    if (stale) return stale.attributes.note ?? '';
    if (!staleCells) return undefined;
    const read = formulasIn(this.templateOf(field, setting)).flatMap(({ columns }) => columns);
    const isRead = (column: string): boolean =>
      read.some((name) => isSameColumn(name, column) || isSameColumn(name.split('.')[0]!, column));
    return staleCells.columns.some(isRead) ? staleCells.note : undefined;
  }

  /** Tells once of each misspelt name in the settings of these fields. */
  check(fields: readonly Field[]): void {
    for (const field of fields) {
      const { table, row, name } = field.attributes;
      if (table && !row) continue;
      for (const setting of TEXT_SETTINGS) {
        const text = field.attributes[setting];
        if (typeof text !== 'string') continue;
        const key = `${table} ${setting} ${text}`;
        if (this.checked.has(key)) continue;
        this.checked.add(key);
        const rows = table ? fields.filter((each) => each.attributes.table === table) : [];
        const cells = rows.flatMap(({ attributes }) => (attributes.row ? [attributes.row] : []));
        for (const formula of formulasIn(this.templateOf(field, setting))) {
          const fault = faultOf(formula, cells, this.context.fields);
          if (!fault) continue;
          const message = `The ${setting} of “${table ?? name}” cannot compute “${formula.text}”. ${fault}`;
          this.warn(new SvgWireError('bad-setting', message, { field: name }));
        }
      }
    }
  }

  private templateOf({ attributes }: Field, setting: TextSetting): Template {
    const text = attributes[setting];
    if (typeof text !== 'string') return [];
    if (!this.templates.has(text)) this.templates.set(text, parseTemplate(text, this.context));
    return this.templates.get(text)!;
  }

  private fill(field: Field, setting: TextSetting): string {
    const write = (piece: Template[number]): string =>
      typeof piece === 'string' ? piece : this.textOf(piece, field) || BLANK;
    return this.templateOf(field, setting).map(write).join('');
  }

  /** A field is written in its own format, and a number in the page's language. */
  private textOf(formula: RowFormula, field: Field): string {
    const { row } = field.attributes;
    const named = formula.fieldNamed(row, field);
    if (named) return named.text();
    const values = [formula.compute(row, field).value].flat();
    return values.map((value) => written(value, this.context.fields)).join(', ');
  }
}
