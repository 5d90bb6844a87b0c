import Backbone from 'backbone';
import { SvgWireError } from './errors';
import { extend } from './extend';
import { SVG } from './namespaces';
import { off } from './off';

interface Delegation {
  type: string;
  selector: string;
  listener: unknown;
  detach: () => void;
}

/**
 * The base of svgwire's views: a Backbone view that needs no jQuery, and so has no `$el`.
 * A `tagName` may name its namespace, as in `svg:g`. A listener from `events` gets the event and
 * the element that its selector matched.
 */
export class View<
  Shown extends Backbone.Model | undefined = undefined,
  El extends Element = HTMLElement,
> extends Backbone.View<Shown, El> {
  static override extend: typeof Backbone.View.extend = extend;

  declare private delegations: Delegation[] | undefined;

  override off(...args: unknown[]): this {
    return off(this, args);
  }

  override delegate(type: string, selector: string, listener: (...args: never[]) => void): this {
    const { el } = this;
    const handle = (event: Event): void => {
      const match = selector ? (event.target as Element).closest?.(selector) : el;
      if (match && el.contains(match)) Reflect.apply(listener, this, [event, match]);
    };
    // These never bubble, so a view hears them from its descendants only on the way down.
    const capture = selector !== '' && /^(focus|blur|scroll|load|error|invalid)$/.test(type);
    el.addEventListener(type, handle, capture);
    const detach = (): void => el.removeEventListener(type, handle, capture);
    (this.delegations ??= []).push({ type, selector, listener, detach });
    return this;
  }

  override undelegate(type?: string, selector?: string, listener?: unknown): this {
    this.delegations = this.delegations?.filter((each) => {
      const matches =
        (!type || type === each.type) &&
        (!selector || selector === each.selector) &&
        (!listener || listener === each.listener);
      if (matches) each.detach();
      return !matches;
    });
    return this;
  }

  override undelegateEvents(): this {
    return this.undelegate();
  }

  protected override _createElement(tagName: string): Element {
    const svg = /^svg:(.+)/.exec(tagName)?.[1];
    if (svg) return document.createElementNS(SVG, svg);
    return document.createElement(tagName);
  }

  protected override _setElement(el: El | JQuery | string): void {
    this.el = findElement(el) as El;
  }

  protected override _setAttributes(attributes: Record<string, string>): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (value != null) this.el.setAttribute(name, value);
    }
  }

  protected override _removeElement(): void {
    this.undelegateEvents();
    this.el.remove();
  }
}

/** A selector, an element or a jQuery object. */
export type Host = string | Element | ArrayLike<Element>;

function findElement(host: Host | null | undefined): Element | undefined {
  if (typeof host === 'string') return document.querySelector(host) ?? undefined;
  // A form or a select has numbered members too, so ask for a node first.
  return host && 'nodeType' in host ? host : host?.[0];
}

/** The element to put a widget in. */
export function findHost(host: Host | null | undefined): Element {
  const element = findElement(host);
  if (element) return element;
  const name = typeof host === 'string' ? `“${host}” ` : '';
  throw new SvgWireError(
    'no-host',
    `The host ${name}is not in the page. Run the script after that element.`,
  );
}
