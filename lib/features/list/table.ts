// One table of the list: a line for each shape, with its row's cells and its field's value.

import { select, type Selection } from 'd3-selection';
import type { Field } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import { cellOf, columnIn } from '../../models/diagram/rows/row';
import type { DiagramView, ListTexts, Scene } from '../../views/diagram/feature';
import type { Parent } from './controls';
import { Entry } from './entry';
import { comparer, type Direction } from './order';

/** So many lines are shown at first, and so many more at each press. */
const PAGE = 100;

interface Column {
  title: string;
  valueOf(field: Field): unknown;
}

interface Line {
  element: HTMLTableRowElement;
  entry: Entry;
  cells: HTMLElement[];
}

export class Table {
  private readonly fields: Fields;
  private readonly members: Field[] = [];
  private readonly table: Selection<HTMLTableElement, unknown, null, undefined>;
  private readonly body: HTMLTableSectionElement;
  private readonly more: Parent;
  private readonly lines = new Map<Field, Line>();
  private readonly changed = new Set<Field>();
  /** The shape's name, the field's value, and then the other cells. */
  private columns: Column[] = [];
  private sorting?: { title: string; at: number; direction: Direction };
  private limit = PAGE;

  constructor(
    parent: Parent,
    private readonly name: string,
    private readonly diagram: DiagramView,
    private readonly scene: Scene,
  ) {
    this.fields = diagram.fields;
    const frame = parent.append('div').classed('sw-list-table', true);
    frame.attr('role', 'group').attr('aria-label', name).attr('tabindex', 0);
    this.table = frame.append('table');
    this.table.append('caption').text(name);
    this.table.append('thead').append('tr');
    this.body = this.table.append('tbody').node()!;
    this.more = parent.append<HTMLElement>('button').attr('type', 'button');
    this.more.on('click', () => {
      this.limit += PAGE;
      this.draw();
    });
    // Lines stay where they are while one of them is being filled in.
    select(this.body).on('focusout', () => setTimeout(() => this.draw()));
  }

  add(field: Field): void {
    this.members.push(field);
  }

  /** An entry follows at once, and the cells at the next `draw`. */
  note(field: Field): void {
    this.lines.get(field)?.entry.show();
    this.changed.add(field);
  }

  draw(): void {
    this.findColumns();
    for (const field of this.changed) this.fill(field);
    this.changed.clear();
    if (!this.body.matches(':focus-within')) this.arrange();
  }

  /** Shows as many more lines as it takes. */
  focus(field: Field): void {
    if (!this.lines.has(field)) {
      const pages = Math.floor(this.inOrder().indexOf(field) / PAGE) + 1;
      this.limit = Math.max(this.limit, pages * PAGE);
      this.arrange();
    }
    this.lines.get(field)?.entry.focus();
  }

  private get texts(): ListTexts {
    return {
      name: 'Name',
      value: 'Value',
      showMore: 'Show more ({0} left)',
      ...this.fields.language.texts,
    };
  }

  private findColumns(): void {
    const { members, texts } = this;
    const { key, formula } = this.diagram.table(this.name) ?? {};
    const names = new Set(members.flatMap(({ attributes }) => Object.keys(attributes.row ?? {})));
    const all = Object.fromEntries([...names].map((name) => [name, true]));
    const [keyColumn, valueColumn] = [key, formula].map((each) => each && columnIn(all, each));
    const cellsOf = (title: string): Column => ({
      title,
      valueOf: ({ attributes: { row } }) => row && cellOf(row, title),
    });
    const columns: Column[] = [
      {
        title: keyColumn || texts.name,
        valueOf: (field) =>
          (keyColumn && cellsOf(keyColumn).valueOf(field)) || field.attributes.name,
      },
      { title: valueColumn || texts.value, valueOf: ({ attributes }) => attributes.value },
      ...[...names].filter((name) => name !== keyColumn && name !== valueColumn).map(cellsOf),
    ];
    const titlesOf = (list: Column[]): string => JSON.stringify(list.map(({ title }) => title));
    if (titlesOf(columns) === titlesOf(this.columns)) return;
    this.columns = columns;
    if (this.sorting?.title !== columns[this.sorting?.at ?? 0]?.title) this.sorting = undefined;
    for (const field of this.lines.keys()) this.changed.add(field);
    this.drawHead();
  }

  private drawHead(): void {
    const { sorting } = this;
    this.table
      .select('thead tr')
      .selectAll<HTMLTableCellElement, Column>('th')
      .data(this.columns)
      .join((enter) =>
        enter
          .append('th')
          .attr('scope', 'col')
          .call((th) => th.append('button').attr('type', 'button')),
      )
      .attr('aria-sort', (_, at) => (at === sorting?.at ? sorting.direction : null))
      .select('button')
      .text(({ title }) => title)
      .on('click', (_, column) => this.sortBy(column));
  }

  private sortBy(column: Column): void {
    const at = this.columns.indexOf(column);
    const isAgain = this.sorting?.at === at && this.sorting.direction === 'ascending';
    this.sorting = { title: column.title, at, direction: isAgain ? 'descending' : 'ascending' };
    this.drawHead();
    this.arrange();
  }

  private inOrder(): Field[] {
    const { sorting, members } = this;
    if (!sorting) return members;
    const compare = comparer(sorting.direction, this.fields.language.numbers.locale);
    return members
      .map((field) => ({ field, value: this.columns[sorting.at]!.valueOf(field) }))
      .sort((a, b) => compare(a.value, b.value))
      .map(({ field }) => field);
  }

  private arrange(): void {
    const { body, lines } = this;
    const shown = new Set(this.inOrder().slice(0, this.limit));
    for (const [field, { element }] of lines) {
      if (shown.has(field)) continue;
      element.remove();
      lines.delete(field);
    }
    let next = body.firstElementChild;
    for (const field of shown) {
      const { element } = lines.get(field) ?? this.addLine(field);
      if (element === next) next = element.nextElementSibling;
      else body.insertBefore(element, next);
    }
    const left = this.members.length - shown.size;
    this.more.property('hidden', left === 0).text(this.texts.showMore.replace('{0}', `${left}`));
  }

  private addLine(field: Field): Line {
    const element = document.createElement('tr');
    const heading = select(element).append('th').attr('scope', 'row').node()!;
    const entry = new Entry(
      select(element).append('td').append<HTMLElement>('div'),
      field,
      this.scene,
    );
    const line = { element, entry, cells: [heading, element.cells[1]!] };
    this.lines.set(field, line);
    this.fill(field);
    return line;
  }

  private fill(field: Field): void {
    const line = this.lines.get(field);
    if (!line) return;
    const { element, cells } = line;
    const { stale, staleCells } = field.attributes;
    element.classList.toggle('sw-stale', Boolean(stale));
    this.columns.forEach((column, at) => {
      if (at === 1) return;
      const text = this.textOf(column.valueOf(field));
      const cell = (cells[at] ??= element.insertCell());
      // A line that is stale says so once.
      const note = !stale && staleCells?.columns.includes(column.title) ? staleCells.note : '';
      if (cell.textContent === text + note) return;
      cell.textContent = text;
      if (note) select(cell).append('small').classed('sw-stale-note', true).text(note);
    });
    for (const spare of cells.splice(this.columns.length)) spare.remove();
  }

  private textOf(cell: unknown): string {
    if (typeof cell === 'number') return this.fields.language.numbers.write(cell);
    return typeof cell === 'object' && cell ? JSON.stringify(cell) : String(cell ?? '');
  }
}
