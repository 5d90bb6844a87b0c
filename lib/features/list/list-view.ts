import Backbone from 'backbone';
import { select } from 'd3-selection';
import { inReadingOrder } from '../../base/reading-order';
import { measuredParts, visibilityTest } from '../../drawing/anatomy/frame';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import type { DiagramView, Scene } from '../../views/diagram/feature';
import type { Parent } from './controls';
import { Entry } from './entry';
import { Table } from './table';

/** Every field that has a shape: as a labelled control, or as a line of its table. */
export class ListView {
  private readonly root: Parent = select<HTMLElement, unknown>(
    document.createElement('div'),
  ).classed('sw-list-view', true);
  readonly el = this.root.node()!;
  private readonly fields: Fields;
  private readonly form = this.root.append('div');
  private readonly items = new Map<Field, { item: HTMLElement; entry: Entry }>();
  private readonly tables = new Map<string, Table>();
  private readonly events: Backbone.Events = Object.create(Backbone.Events);
  private readonly added: Field[];
  private readonly dueTables = new Set<Table>();
  private isDue = false;
  private isRemoved = false;

  constructor(
    private readonly diagram: DiagramView,
    private readonly scene: Scene,
  ) {
    const { fields } = diagram;
    this.fields = fields;
    this.added = scene.stage.whileLaidOut(() => this.inOrder());
    this.draw();
    this.events.listenTo(fields, 'change', (field: Field) => this.show(field));
    // A field gets its shapes and its table after it is added.
    this.events.listenTo(fields, 'add', (field: Field) => {
      this.added.push(field);
      this.drawSoon();
    });
    addEventListener('reset', this.onReset);
  }

  focus(field: Field): void {
    this.draw();
    this.items.get(field)?.entry.focus();
    this.tables.get(field.attributes.table ?? '')?.focus(field);
  }

  remove(): void {
    this.isRemoved = true;
    this.events.stopListening();
    removeEventListener('reset', this.onReset);
    this.el.remove();
  }

  /** The browser is about to empty the controls of the form around. */
  private readonly onReset = (): void =>
    void setTimeout(() => this.fields.forEach((field) => this.show(field)));

  private shapesOf(field: Field): readonly Shape[] {
    return this.scene.plans.get(field)?.shapes ?? [];
  }

  /** As the Tab key goes through the drawing. The rows of a table keep their own order. */
  private inOrder(): Field[] {
    const drawn = this.fields.filter((field) => this.shapesOf(field).length > 0);
    const boxOf = (field: Field): DOMRect =>
      measuredParts(this.shapesOf(field)[0]!)[0]!.getBoundingClientRect();
    const rank = ({ attributes: { tabindex = 0 } }: Field): number =>
      tabindex > 0 ? tabindex : Number.MAX_SAFE_INTEGER;
    const isRightToLeft = getComputedStyle(this.scene.host).direction === 'rtl';
    const own = inReadingOrder(
      drawn.filter(({ attributes }) => !attributes.table),
      boxOf,
      isRightToLeft,
    );
    return [
      ...own.sort((a, b) => rank(a) - rank(b)),
      ...drawn.filter(({ attributes }) => attributes.table),
    ];
  }

  private show(field: Field): void {
    const table = this.tables.get(field.attributes.table ?? '');
    this.items.get(field)?.entry.show();
    table?.note(field);
    if (table) this.dueTables.add(table);
    if (table || field.attributes.bind?.includes('visible')) this.drawSoon();
  }

  private drawSoon(): void {
    if (!this.isDue) queueMicrotask(() => this.isRemoved || this.draw());
    this.isDue = true;
  }

  private draw(): void {
    this.isDue = false;
    for (const field of this.added.splice(0)) if (this.shapesOf(field).length > 0) this.add(field);
    for (const table of this.dueTables) table.draw();
    this.dueTables.clear();
    this.hideUnseen();
  }

  private add(field: Field): void {
    const { table: name } = field.attributes;
    if (name !== undefined) {
      const table = this.tables.get(name) ?? new Table(this.root, name, this.diagram, this.scene);
      this.tables.set(name, table);
      this.dueTables.add(table);
      return table.add(field);
    }
    const item = this.form.append('div').classed('sw-list-item', true);
    const label = item.append('label').text(field.kind() === 'button' ? '' : field.label());
    const entry = new Entry(item.append<HTMLElement>('div'), field, this.scene);
    if (label.text()) label.attr('for', entry.id);
    this.items.set(field, { item: item.node()!, entry });
  }

  /** What the drawing hides is not asked for. A field that hides its own shape is still told. */
  private hideUnseen(): void {
    const isShown = visibilityTest(this.scene.stage.root);
    const isSeen = (field: Field): boolean =>
      Boolean(field.attributes.bind?.includes('visible')) ||
      this.shapesOf(field).some(({ element, isReused }) => isReused || isShown(element));
    const changed = [...this.items].filter(([field, { item }]) => item.hidden === isSeen(field));
    for (const [, { item, entry }] of changed) {
      item.hidden = !item.hidden;
      entry.show();
    }
  }
}
