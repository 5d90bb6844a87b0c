// The rows of the tree of layers. Only those in view are in the page, so a map costs what a form does.

import { View } from '../../base/view';
import type { Row } from './rows';

const ROW_HEIGHT = 28;
const SPARE_ROWS = 6;

export class LayerList extends View {
  rows: Row[] = [];
  /** The row that the keys act on. */
  active = 0;
  private readonly content = this.el.appendChild(document.createElement('div'));

  constructor(private readonly draw: (row: Row) => HTMLElement) {
    const attributes = { role: 'tree', tabindex: 0, 'aria-label': 'Layers' };
    super({ id: 'tree', attributes: { ...attributes, 'aria-multiselectable': true } });
    this.el.addEventListener('scroll', () => this.render());
    new ResizeObserver(() => requestAnimationFrame(() => this.render())).observe(this.el);
  }

  /** With `target`, it scrolls to that row. */
  show(rows: Row[], target = -1): void {
    this.rows = rows;
    this.active = Math.max(0, Math.min(this.active, rows.length - 1));
    this.content.style.height = `${rows.length * ROW_HEIGHT}px`;
    this.el.hidden = rows.length === 0;
    if (target < 0) this.render();
    else this.activate(target);
  }

  /** Makes a row the active one, and scrolls to it. */
  activate(at: number): void {
    const { el } = this;
    this.active = Math.max(0, Math.min(at, this.rows.length - 1));
    const top = this.active * ROW_HEIGHT;
    el.scrollTop = Math.max(top + ROW_HEIGHT - el.clientHeight, Math.min(el.scrollTop, top));
    this.render();
  }

  /** The number of the row that an event is on, or -1. */
  rowAt({ target }: Event): number {
    return Number((target as Element).closest<HTMLElement>('[data-row]')?.dataset.row ?? -1);
  }

  override render(): this {
    const { el, rows, active } = this;
    const first = Math.max(0, Math.floor(el.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const count = Math.ceil(el.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const inView = Array.from({ length: count }, (_, at) => first + at);
    const shown = [...new Set([...inView, active])].filter((at) => rows[at]);
    this.content.replaceChildren(...shown.map((at) => this.rowElement(at)));
    el.setAttribute('aria-activedescendant', rows[active] ? `layer-${active}` : '');
    return this;
  }

  private rowElement(at: number): HTMLElement {
    const row = this.rows[at]!;
    const element = Object.assign(this.draw(row), { id: `layer-${at}` });
    element.dataset.row = String(at);
    element.classList.toggle('is-active', at === this.active);
    element.setAttribute('aria-level', String(row.depth + 1));
    element.setAttribute('aria-posinset', String(row.position));
    element.setAttribute('aria-setsize', String(row.count));
    element.style.top = `${at * ROW_HEIGHT}px`;
    element.style.setProperty('--depth', String(Math.min(row.depth, 8)));
    return element;
  }
}
