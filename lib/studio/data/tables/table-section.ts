import { View } from '../../../base/view';
import type { Table } from '../../api';
import { colorsEditor, type Coloring } from '../../inspector/colors/colors-editor';
import { SCALES } from '../../inspector/colors/scale-editor';
import { iconButton, make } from '../../ui/elements';
import type { Needs } from '../needs';
import { numbersIn } from './columns';
import { flatJoin, type Join } from './flat-join';
import { labelMatcher } from './labels';
import { tooltipFor } from './look';
import { Misses } from './misses';
import { showing } from './trial-join';

const CLASSES = 6;

const SPREADS: Record<string, Table> = {
  Smooth: { steps: undefined, quantiles: undefined },
  'Equal steps': { steps: CLASSES, quantiles: undefined },
  'Equal counts': { steps: undefined, quantiles: CLASSES },
};

function picker(
  id: string,
  label: string,
  options: readonly string[],
  value: string | undefined,
  pick: (value: string) => void,
): HTMLElement {
  const all = [...new Set([...options, ...(value === undefined ? [] : [value])])];
  const items = all.map((each) => make('option', { value: each, selected: each === value }, each));
  const onchange = (): void => pick(list.value);
  const list = make('select', { className: `input table-${id}`, onchange }, ...items);
  return make('label', { className: 'field' }, label, list);
}

function textBox(
  id: string,
  label: string,
  value: unknown,
  enter: (text?: string) => void,
): HTMLElement {
  const oninput = (): void => enter(input.value || undefined);
  const text = typeof value === 'string' ? value : '';
  const input = make('input', { className: `input table-${id}`, value: text, oninput });
  return make('label', { className: 'field half' }, label, input);
}

function tick(
  id: string,
  label: string,
  checked: boolean,
  set: (isOn: boolean) => void,
): HTMLElement {
  const onchange = (): void => set(input.checked);
  const input = make('input', { type: 'checkbox', className: `table-${id}`, checked, onchange });
  return make('label', { className: 'check' }, input, label);
}

/** One table: how its rows fit the drawing, and how they are shown. */
export class TableSection extends View {
  private readonly fit = make('div', { className: 'data-stack', role: 'status' });
  private readonly strays = make('div', { className: 'data-stack' });
  private readonly form = make('div', { className: 'form' });
  private readonly rest = make('div', { className: 'data-stack' });
  /** The settings that the form shows. While they are the table's, it is left as it is. */
  private formed?: Table;

  constructor(
    private readonly name: string,
    private readonly needs: Needs,
  ) {
    super({ tagName: 'section', className: 'section' });
    const remove = iconButton('trash', `Remove the table ${name}`, () => this.discard());
    const heading = make(
      'div',
      { className: 'row' },
      make('h2', { className: 'grow' }, name),
      remove,
    );
    this.el.append(heading, this.fit, this.strays, this.form, this.rest);
  }

  private get table(): Table {
    return this.needs.work.state.tables[this.name]!;
  }

  override render(): this {
    const { table, needs } = this;
    const join = needs.stage.diagram.table(this.name);
    if (!join) return this;
    const misses = new Misses(needs, join, table.match ?? {}, (match) => this.change({ match }));
    const doubts = needs.stage.warnings
      .filter(({ code, message }) => code === 'bad-table' && message.includes(`“${this.name}”`))
      .map(({ message }) => make('p', { className: 'note warn' }, message));
    const hadFocus = this.strays.contains(document.activeElement);
    this.fit.replaceChildren(misses.summary(), ...misses.unread(), ...doubts);
    this.strays.replaceChildren(...misses.strays());
    this.rest.replaceChildren(...misses.others());
    if (this.formed !== table || this.form.childElementCount === 0) this.drawForm(flatJoin(join));
    if (hadFocus) this.el.querySelector<HTMLElement>('.miss, select')?.focus();
    return this;
  }

  private drawForm(join: Join): void {
    const { table, form } = this;
    this.formed = table;
    if (join.columns.length === 0) return form.replaceChildren();
    const focused = form.contains(document.activeElement) && document.activeElement!.className;
    const others = join.columns.filter((column) => column !== join.key);
    const shown = join.formula ?? '';
    const tooltip = (): Table => tooltipFor(join.rows, others, shown);
    form.replaceChildren(
      picker('key', 'Shapes are named by', join.columns, join.key, (key) => void this.rekey(key)),
      picker('value', 'Colour by', others, shown, (column) => void this.show(join, column)),
      ...this.colouring(numbersIn(join.rows, shown)),
      textBox('legend', 'Legend', table.legend, (legend) => this.type({ legend }, 'legend')),
      textBox('unit', 'Unit', table.unit, (unit) => this.type({ unit }, 'unit')),
      tick('caption', 'Show the value in each shape', Boolean(table.caption), (isOn) =>
        this.change({ caption: isOn || undefined }),
      ),
      tick('tooltip', 'Tooltips', Boolean(table.tooltip), (isOn) =>
        this.change(isOn ? tooltip() : { tooltip: undefined }),
      ),
      tick('hatch', 'Hatch shapes with no value', table.noData !== false, (isOn) =>
        this.change({ noData: isOn ? undefined : false }),
      ),
    );
    if (focused) (form.getElementsByClassName(focused)[0] as HTMLElement | undefined)?.focus();
  }

  /** Words have colours of their own, one for each. */
  private colouring(numbers: readonly number[]): HTMLElement[] {
    if (numbers.length === 0) return [];
    const { steps, quantiles } = this.table;
    const sorted = Float64Array.from(numbers).sort();
    const editor = colorsEditor(this.givenColours(), {
      range: () => [sorted[0]!, sorted[sorted.length - 1]!],
      onChange: (coloring) => this.type(coloring as Table, 'colors'),
    });
    const spread = (quantiles && 'Equal counts') || (steps && 'Equal steps') || 'Smooth';
    const setSpread = (name: string): void => this.change({ ...SPREADS[name], colors: undefined });
    return [
      editor,
      picker('spread', 'Spread of the scale', Object.keys(SPREADS), spread, setSpread),
    ];
  }

  /** A list that the settings write as text is taken from a field, which has read it. */
  private givenColours(): Coloring {
    const { scale, colors } = this.table;
    const read = this.needs.stage.diagram.fields.findWhere({ table: this.name })?.attributes;
    if (colors) return { colors: Array.isArray(colors) ? colors : read?.colors } as Coloring;
    if (typeof scale !== 'string') return { scale: scale ?? SCALES['Yellow to blue'] };
    return { scale: read?.scale ?? read?.colors?.map(({ label }) => label) };
  }

  private async rekey(key: string): Promise<void> {
    const { stage } = this.needs;
    const topic = `table ${this.name} key ${key}`;
    this.change({ key, match: undefined }, topic);
    await stage.settled();
    const join = stage.diagram.table(this.name);
    if (join?.key !== key) return;
    const match = labelMatcher(stage.diagram)(join.rowsWithoutShape, Object.values(join.matches));
    if (Object.keys(match).length > 0) this.change({ match }, topic);
  }

  private async show(join: Join, column: string): Promise<void> {
    const { table } = this;
    const others = join.columns.filter((each) => each !== join.key);
    const look = await showing(table, join, column);
    // A scale stays, unless it says cold and hot, or the column holds words.
    const staysApt =
      String(table.scale) !== String(SCALES['Cold to hot']) &&
      numbersIn(join.rows, column).length > 0;
    if (staysApt) look.scale ??= table.scale;
    this.change({ ...look, ...(table.tooltip && tooltipFor(join.rows, others, column)) });
  }

  /** A change that comes key by key, while the form must stay under the hand. */
  private type(change: Table, topic: string): void {
    this.change(change, `table ${this.name} ${topic}`);
    this.formed = this.table;
  }

  private change(change: Table, topic?: string): void {
    const { work } = this.needs;
    const { tables } = work.state;
    work.edit({ tables: { ...tables, [this.name]: { ...this.table, ...change } } }, topic);
  }

  private discard(): void {
    const { work } = this.needs;
    const others = Object.entries(work.state.tables).filter(([name]) => name !== this.name);
    work.edit({ tables: Object.fromEntries(others) });
  }
}
