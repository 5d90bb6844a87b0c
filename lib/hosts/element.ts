import { isEqual } from 'underscore';
import { hasOwn } from '../base/built-ins';
import type { DiagramOptions, DiagramView } from '../views/diagram/diagram-view';
import type { Theme } from '../views/diagram/options';

/** The `<svg-wire>` element. */
export interface SvgWireElement extends HTMLElement {
  /** Its diagram, while the element is in the page. */
  readonly diagram: DiagramView | undefined;
  /** Options that no attribute can hold, such as callbacks. They outrank the attributes. */
  options: DiagramOptions;
  src: string;
}

declare global {
  interface HTMLElementTagNameMap {
    'svg-wire': SvgWireElement;
  }
}

const isOn = (value: string): boolean => value !== 'false';

/** What is no number stays as it was written, for the error to quote. */
const asSeconds = (value: string): number => Number(value) || (value as never);

const attributes: Record<string, (value: string, element: Element) => DiagramOptions> = {
  src: (svgUrl) => ({ svgUrl }),
  settings: (settings) => ({ settings }),
  styles: (styles) => ({ styles }),
  theme: (theme) => ({ theme: theme as Theme }),
  locale: (locale) => ({ locale }),
  'date-order': (order) => ({ dateOrder: order as DiagramOptions['dateOrder'] }),
  'time-zone': (timeZone) => ({ timeZone }),
  'allow-origins': (list) => ({ allowOrigins: list === '*' || list.split(/[\s,]+/) }),
  feed: (feed) => ({ feed }),
  every: (every, element) => {
    const url = element.getAttribute('feed');
    return url ? { feed: { url, every: asSeconds(every) } } : {};
  },
  'stale-after': (seconds) => ({ staleAfter: asSeconds(seconds) }),
  'send-to': (sendTo) => ({ sendTo }),
  view: (view) => ({ view: view as DiagramOptions['view'] }),
  menu: (value) => ({ menu: isOn(value) }),
  zoom: (value) => ({ zoom: isOn(value) }),
  select: (value) => ({ select: isOn(value) }),
  debug: (value) => ({ debug: isOn(value) }),
  editable: (value) => ({ editable: isOn(value) }),
};

function optionsOf(element: SvgWireElement): DiagramOptions {
  const given = Object.entries(attributes).map(([name, read]) => {
    const value = element.getAttribute(name);
    return value === null ? {} : read(value, element);
  });
  const settings = element.querySelector(':scope > script[type="application/json"]')?.textContent;
  return Object.assign({ settings }, ...given, element.options);
}

/** A property that was set before the element was defined hides its setter. */
function reassign(element: SvgWireElement, key: 'options' | 'src'): void {
  if (!hasOwn(element, key)) return;
  const value = element[key];
  Reflect.deleteProperty(element, key);
  Reflect.set(element, key, value);
}

// Made on demand, because there is no HTMLElement to extend on a server.
const elementClass = (Diagram: typeof DiagramView): CustomElementConstructor =>
  class extends HTMLElement implements SvgWireElement {
    static observedAttributes = Object.keys(attributes);
    diagram: DiagramView | undefined;
    #options: DiagramOptions = {};
    #applied: DiagramOptions = {};

    get options(): DiagramOptions {
      return this.#options;
    }

    set options(options) {
      this.#options = options ?? {};
      this.#update();
    }

    get src(): string {
      return this.getAttribute('src') ?? '';
    }

    set src(address) {
      this.setAttribute('src', address ?? '');
    }

    connectedCallback(): void {
      if (this.diagram) return;
      reassign(this, 'options');
      reassign(this, 'src');
      // A clone of the element, or its markup put back from a cache, holds a dead diagram.
      this.querySelector(':scope > .sw-diagram')?.remove();
      this.#applied = optionsOf(this);
      this.diagram = new Diagram({ ...this.#applied, host: this });
      // While the page is being parsed, the settings inside the element are still to come.
      if (document.readyState !== 'loading') return;
      document.addEventListener('readystatechange', () => this.#update(), { once: true });
    }

    /** An element that is only moved keeps its diagram and its values. */
    disconnectedCallback(): void {
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.diagram?.remove();
        this.diagram = undefined;
      });
    }

    attributeChangedCallback(_: string, before: string | null, now: string | null): void {
      if (before !== now) this.#update();
    }

    /** Passes on what has changed. Frameworks set the same options again on every render. */
    #update(): void {
      if (!this.diagram) return;
      const before = this.#applied;
      const now = optionsOf(this);
      this.#applied = now;
      const keys = Object.keys({ ...before, ...now }) as (keyof DiagramOptions)[];
      const changes = keys
        .filter((key) =>
          key === 'feed' ? !isEqual(before.feed, now.feed) : before[key] !== now[key],
        )
        .map((key) => [key, now[key]]);
      if (changes.length > 0) void this.diagram.configure(Object.fromEntries(changes));
    }
  };

/** Registers an element whose diagrams are of this class, unless the name is taken. */
export function defineElementOf(Diagram: typeof DiagramView, name = 'svg-wire'): void {
  if (typeof customElements === 'undefined' || customElements.get(name)) return;
  customElements.define(name, elementClass(Diagram));
}
