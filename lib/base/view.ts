import Backbone from 'backbone';
import { delegate, readEventName, type EventName } from './delegate';
import { SvgWireError } from './errors';
import { extend } from './extend';
import { SVG } from './namespaces';
import { off } from './off';

interface Delegation extends EventName {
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

  override delegate(name: string, selector: string, listener: (...args: never[]) => void): this {
    const detach = delegate(this.el, name, selector, (event, match) => {
      Reflect.apply(listener, this, [event, match]);
    });
    this.delegations ??= [];
    this.delegations.push({ ...readEventName(name), selector, listener, detach });
    return this;
  }

  /** Removes the listeners that agree with all that is given. A name may be `.menu` alone. */
  override undelegate(name?: string, selector?: string, listener?: unknown): this {
    const { type, namespaces } = readEventName(name ?? '');
    const isMeant = (each: Delegation): boolean =>
      (!type || type === each.type) &&
      namespaces.every((namespace) => each.namespaces.includes(namespace)) &&
      (!selector || selector === each.selector) &&
      (!listener || listener === each.listener);
    const delegations = this.delegations ?? [];
    for (const { detach } of delegations.filter(isMeant)) detach();
    this.delegations = delegations.filter((each) => !isMeant(each));
    return this;
  }

  override undelegateEvents(): this {
    return this.undelegate();
  }

  protected override _createElement(tagName: string): Element {
    const svgName = /^svg:(.+)/.exec(tagName)?.[1];
    if (svgName) return document.createElementNS(SVG, svgName);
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
