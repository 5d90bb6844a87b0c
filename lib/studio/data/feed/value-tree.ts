import { View } from '../../../base/view';
import { button, make } from '../../ui/elements';
import { askForShape } from '../ask-for-shape';
import type { Needs } from '../needs';
import { dragValue } from './drag-value';
import type { Point } from './feed-place';
import type { Reading } from './readings';

interface Uses {
  putOn(reading: Reading, target: string | Point): void;
  makeTable(reading: Reading): void;
}

/** A branch with more members starts closed. */
const MOST_OPEN = 12;

/** What stands in the page for one reading. */
interface Item {
  element: HTMLElement;
  reading: Reading;
  value: HTMLElement;
  list?: HTMLElement;
}

/** A feed's values. One that a message lacks keeps its place, as many feeds send only what changed. */
export class ValueTree extends View {
  private readonly items = new Map<string, Item>();

  constructor(
    private readonly needs: Needs,
    private readonly uses: Uses,
  ) {
    super({ tagName: 'ul', id: 'values', className: 'data-list' });
    this.listenTo(needs.stage, 'show', this.markUsed);
  }

  /** The names of all the values that have come. */
  get names(): Set<string> {
    return new Set(
      [...this.items.values()].flatMap(({ list, reading }) => (list ? [] : reading.name)),
    );
  }

  show(readings: readonly Reading[] | undefined): void {
    if (readings) this.update(this.el, readings);
    else {
      this.items.clear();
      this.el.replaceChildren();
    }
    this.markUsed();
  }

  private update(list: HTMLElement, readings: readonly Reading[]): void {
    for (const reading of readings) {
      const key = `${Boolean(reading.inner)} ${reading.name}`;
      const item =
        this.items.get(key) ?? (reading.inner ? this.branch(reading) : this.leaf(reading));
      if (!this.items.has(key)) list.append(make('li', {}, item.element));
      this.items.set(key, item);
      item.reading = reading;
      if (reading.inner) this.update(item.list!, reading.inner);
      else item.value.textContent = String(reading.value ?? '–');
    }
  }

  private branch(reading: Reading): Item {
    const list = make('ul', { className: 'data-list' });
    const summary = make('summary', {}, reading.label);
    const open = reading.inner!.length <= MOST_OPEN;
    const asTable = button('Colour shapes by these rows', () => this.uses.makeTable(item.reading), {
      className: 'quiet feed-table',
      icon: 'table',
    });
    const element = make('details', { open }, summary, reading.rows && asTable, list);
    const item = { element, reading, value: summary, list };
    return item;
  }

  private leaf(reading: Reading): Item {
    const { label, name } = reading;
    const value = make('span', { className: 'code' });
    const properties = {
      type: 'button' as const,
      className: 'button quiet fed-value',
      title: name,
    };
    const element = make(
      'button',
      { ...properties, 'aria-pressed': false, 'data-name': name },
      make('span', {}, label),
      value,
    );
    const item = { element, reading, value };
    const put = (target: string | Point): void => this.uses.putOn(item.reading, target);
    dragValue(element, label, this.needs, put);
    element.addEventListener('click', () =>
      askForShape(this.needs.selection, element, `Click the shape that shows “${label}”`, put),
    );
    return item;
  }

  private markUsed(): void {
    const { fields } = this.needs.stage.diagram;
    for (const { element, reading, list } of this.items.values()) {
      element.classList.toggle('is-used', !list && Boolean(fields.named(reading.name)));
    }
  }
}
