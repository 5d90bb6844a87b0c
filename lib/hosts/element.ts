import { DiagramView } from '../views/diagram/diagram';
import type { DiagramOptions, Theme } from '../views/diagram/options';

/** The `<svg-wire>` element. */
export interface SvgWireElement extends HTMLElement {
  /** Its diagram, while the element is in the page. */
  readonly diagram: DiagramView | undefined;
  /** Options that no attribute can hold, such as callbacks. They outrank the attributes. */
  options: DiagramOptions;
  src: string;
}

const isOn = (value: string): boolean => value !== 'false';

const attributes: Record<string, (value: string) => DiagramOptions> = {
  src: (svgUrl) => ({ svgUrl }),
  settings: (settings) => ({ settings }),
  styles: (styles) => ({ styles }),
  theme: (theme) => ({ theme: theme as Theme }),
  locale: (locale) => ({ locale }),
  'allow-origins': (list) => ({ allowOrigins: list === '*' || list.split(/[\s,]+/) }),
  menu: (value) => ({ menu: isOn(value) }),
  zoom: (value) => ({ zoom: isOn(value) }),
  select: (value) => ({ select: isOn(value) }),
  debug: (value) => ({ debug: isOn(value) }),
  editable: (value) => ({ editable: isOn(value) }),
};

function optionsOf(element: SvgWireElement): DiagramOptions {
  const given = Object.entries(attributes).map(([name, read]) => {
    const value = element.getAttribute(name);
    return value === null ? {} : read(value);
  });
  const settings = element.querySelector(':scope > script[type="application/json"]')?.textContent;
  return Object.assign({ settings }, ...given, element.options);
}

/** Registers `<svg-wire>`. The script-tag bundles do so themselves. A second call does nothing. */
export function defineElement(name = 'svg-wire'): void {
  if (typeof customElements === 'undefined' || customElements.get(name)) return;
  customElements.define(
    name,
    class extends HTMLElement implements SvgWireElement {
      static observedAttributes = Object.keys(attributes);
      diagram: DiagramView | undefined;
      #options: DiagramOptions = {};

      get options(): DiagramOptions {
        return this.#options;
      }

      set options(options) {
        this.#options = options;
        this.#update(Boolean(options.svgContent ?? options.svgUrl));
      }

      get src(): string {
        return this.getAttribute('src') ?? '';
      }

      set src(address) {
        this.setAttribute('src', address);
      }

      connectedCallback(): void {
        if (this.diagram) return;
        // A property that was set before the element was defined hides its setter.
        for (const key of (['options', 'src'] as const).filter((each) =>
          Object.hasOwn(this, each),
        )) {
          const value = this[key];
          delete (this as Partial<SvgWireElement>)[key];
          Object.assign(this, { [key]: value });
        }
        this.diagram = new DiagramView({ ...optionsOf(this), host: this });
        // While the page is being parsed, the settings inside the element are still to come.
        if (document.readyState !== 'loading') return;
        const later = (): unknown => this.querySelector(':scope > script') && this.#update(false);
        document.addEventListener('readystatechange', later, { once: true });
      }

      /** An element that is only moved keeps its diagram and its values. */
      disconnectedCallback(): void {
        queueMicrotask(() => {
          if (!this.isConnected) this.diagram = void this.diagram?.remove();
        });
      }

      attributeChangedCallback(attribute: string, before: string | null, now: string | null): void {
        if (before !== now) this.#update(attribute === 'src');
      }

      #update(isNewSource: boolean): void {
        if (!this.diagram) return;
        const cleared = Object.values(attributes).flatMap((read) => Object.keys(read('')));
        const options: DiagramOptions = {
          ...Object.fromEntries(cleared.map((key) => [key, undefined])),
          ...optionsOf(this),
        };
        const source = options.svgContent ?? options.svgUrl;
        void this.diagram.configure(options);
        if (isNewSource && source) void this.diagram.load(source);
      }
    },
  );
}
