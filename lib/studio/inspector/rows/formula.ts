// The rows that hold formulas. While one has the focus, a click on a field's shape inserts its name.

import { formulaEditor, type Evaluation } from '../../../views/formula-editor/formula-editor';
import type { Field, Settings } from '../../api';
import { make } from '../../ui/elements';
import { inFormula } from '../rename';
import { grouped, list, textBox, type Card, type Row, type Widget } from './row';

const MOST_CHIPS = 12;
const MOST_LISTED = 200;
/** As in a spreadsheet, a click inserts a name only where one can come next. */
const AWAITS_NAME = /(^|[-+*/×^%&|<>=(,;:{])\s*$/;

/** The fields that a card's formulas can read. */
function othersOf({ stage, entries }: Card): Field[] {
  const own = new Set(entries.map(({ key }) => stage.diagram.fields.get(key)));
  return stage.diagram.fields.filter((field) => !own.has(field) && !field.get('table'));
}

function takeClicks(card: Card, box: HTMLElement, insert: (name: string) => unknown): void {
  const { stage, selection } = card;
  let withdraw: (() => void) | undefined;
  const take = (shape: string): unknown => {
    const element = stage.diagram.shape(shape);
    const field = element && stage.diagram.fieldAt(element);
    return field && othersOf(card).includes(field) ? insert(field.get('name')!) : false;
  };
  box.addEventListener('focus', () => (withdraw = selection.ask({ take, repeats: true })));
  box.addEventListener('blur', () => withdraw?.());
  card.onRemove(() => withdraw?.());
}

/** Computes a formula from the values that the fields have now, without waiting for the diagram. */
function evaluate(formula: string, card: Card): Evaluation | undefined {
  const { diagram } = card.stage;
  // Only the diagram itself can read its tables.
  if (Object.keys(diagram.options.tables ?? {}).some((name) => formula.includes(name)))
    return undefined;
  const fields: Record<string, Settings> = {};
  for (const field of othersOf(card)) {
    const { name, value } = field.attributes;
    if (typeof value === 'object' && value && formula.includes(name!)) return undefined;
    const control = { number: 'number', boolean: 'checkbox' }[typeof value as string];
    fields[`input:${name}`] = {
      control: control ?? 'text',
      value: control ? value : String(value ?? ''),
    };
  }
  const { name } = card.entries[0]!;
  fields[`output:${name}`] = { formula };
  const { outputs, errors } = SvgWire.calculate({ svgwire: 'diagram', version: 1, fields }, {});
  const error = errors[name];
  if (!error) return { result: outputs[name] };
  const position = /at position (\d+)/.exec(error)?.[1];
  return { error, at: position ? Number(position) - 1 : undefined };
}

/** A formula that cannot be read yet counts only once it is left. Until then the editor says why. */
function enterWhenReadable({ card, type }: Row, box: HTMLTextAreaElement): void {
  let isHeld = false;
  box.oninput = () => {
    // An empty formula is kept, so that it outranks one in the drawing.
    const evaluation = box.value.trim() ? evaluate(box.value, card) : undefined;
    isHeld = Boolean(evaluation && 'error' in evaluation && evaluation.at !== undefined);
    if (!isHeld) type(box.value);
  };
  box.onblur = () => {
    if (isHeld) type(box.value);
    isHeld = false;
  };
  card.onRemove(() => (isHeld = false));
}

export const formula: Widget = (row) => {
  const { card } = row;
  const box = make('textarea', { id: row.id, className: 'input code', rows: 2 });
  box.placeholder = row.isMixed ? 'Mixed' : 'Type it, or click a field’s shape';
  box.value = String(row.value ?? '');
  enterWhenReadable(row, box);
  box.onkeydown = (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    card.stage.focus();
  };
  const editor = formulaEditor(box, {
    names: () => othersOf(card).map((field) => ({ name: field.get('name')!, help: field.text() })),
    operators: () => SvgWire.operatorList(),
    evaluate: (text) => evaluate(text, card),
  });
  card.onRemove(() => editor.remove());
  takeClicks(card, box, (name) => {
    const before = box.value.slice(0, box.selectionStart ?? 0);
    return AWAITS_NAME.test(before) && editor.insert(inFormula(name));
  });
  const chips = othersOf(card)
    .slice(0, MOST_CHIPS)
    .map((field) => {
      const name = field.get('name')!;
      const onclick = (): void => editor.insert(inFormula(name));
      return make(
        'button',
        { type: 'button', className: 'chip', title: 'Insert it', onclick },
        name,
      );
    });
  const names = chips.length > 0 && make('div', { className: 'chips' }, ...chips);
  // The focus stays in the formula.
  if (names) names.onmousedown = (event) => event.preventDefault();
  // The editor's own panel floats under the box, so the names come before it.
  const label = make('label', { htmlFor: row.id }, row.setting.label);
  return make('div', { className: 'field formula' }, label, names, box);
};

/** Text with values in braces, which are picked from a list. */
export const template: Widget = (row) => {
  const { card, setting, value, id } = row;
  const whenEmpty: unknown = setting.start && Reflect.get(setting.start, setting.name);
  const box = textBox(row, typeof value === 'string' ? value : '', (text) =>
    row.type(text || whenEmpty),
  );
  box.setAttribute('aria-label', setting.label);
  function insert(name: string): void {
    box.setRangeText(`{${inFormula(name)}}`, box.selectionStart ?? 0, box.selectionEnd ?? 0, 'end');
    box.focus();
    row.type(box.value);
  }
  const names = othersOf(card)
    .slice(0, MOST_LISTED)
    .map((field) => field.get('name')!);
  const offers = [
    ['', 'Insert…'],
    ['value', 'Its value'],
    ...names.map((name) => [name, name] as const),
  ] as const;
  const inserter = list(`${id}-insert`, offers, '', (name) => {
    inserter.value = '';
    insert(name);
  });
  inserter.setAttribute('aria-label', `Insert a value into the ${setting.label.toLowerCase()}`);
  const line = make('div', { className: 'row template' }, box, inserter);
  return setting.start ? line : grouped(row, line);
};
