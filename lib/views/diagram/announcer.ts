import type Backbone from 'backbone';
import { callbackFailed, type SvgWireError } from '../../base/errors';
import type { Field } from '../../models/diagram/field';
import type { Values } from '../../models/diagram/fields';
import type { BaseOptions, ShapeClick } from './options';

/** What is needed of a diagram to tell of it. */
interface Announced extends Pick<Backbone.Events, 'trigger'> {
  el: Element;
  options: BaseOptions;
  values(): Values;
}

/** Backbone reads a space as the end of an event's name. */
const eventFor = (type: string, name: string): string => `${type}:${name.replace(/\s/g, '_')}`;

/** Tells the page what happens: by callbacks, by Backbone events, and by `svgwire:` DOM events. */
export class Announcer {
  constructor(private readonly diagram: Announced) {}

  /** Runs a function of the page's. A throw is reported, and does not stop the diagram. */
  readonly guard = <Result>(label: string, call: () => Result): Result | undefined => {
    try {
      return call();
    } catch (cause) {
      this.failed(callbackFailed(label, cause));
      return undefined;
    }
  };

  readonly warned = (warning: SvgWireError): void => this.emit('warning', [warning], { warning });

  readonly failed = (error: SvgWireError): void => {
    // Nothing else shows that a callback threw.
    if (error.code === 'callback-failed' && !this.isHeard('error')) console.error(error);
    // Not guarded, or a listener that throws would be told of its own throw.
    this.diagram.trigger('error', error);
    this.dispatch('error', { error });
  };

  readonly changed = (inputs: Field[]): void => {
    const { diagram } = this;
    const { onInputChange } = diagram.options;
    // With thousands of fields, gathering the values is most of a keystroke's work.
    const isAskedFor = onInputChange || this.isHeard('change') || this.isHeard('all');
    const all = isAskedFor ? diagram.values() : {};
    for (const field of inputs) {
      const { name, value } = field.attributes;
      this.guard('onInputChange', () => onInputChange?.(name, value, all));
      this.emit('change', [name, value, all, diagram], { name, value });
    }
  };

  /** A click or the like, for those who listen to a shape by one of these names. */
  pointedAt(names: string[], type: string, click: ShapeClick): void {
    for (const name of new Set(names)) {
      this.guard(`A ${type} listener`, () => this.diagram.trigger(eventFor(type, name), click));
    }
  }

  /** The same, for those who listen to all shapes. */
  pointed(type: string, click: ShapeClick): void {
    this.emit(type, [click], click);
  }

  /** Whether the diagram has a listener for an event, or for that event on the shape of a name. */
  isHeard(type: string, name?: string): boolean {
    return Boolean(this.listeners()[name ? eventFor(type, name) : type]);
  }

  /** Whether anyone listens for the pointer's coming and going. */
  isHoverHeard(): boolean {
    return Object.keys(this.listeners()).some((type) => /^(enter|leave)\b/.test(type));
  }

  loaded(): void {
    this.emit('load', [this.diagram], {});
  }

  selected(fields: Field[]): void {
    this.emit('select', [fields], { fields });
  }

  private emit(type: string, args: unknown[], detail: object): void {
    this.guard(`A ${type} listener`, () => this.diagram.trigger(type, ...args));
    this.dispatch(type, detail);
  }

  private dispatch(type: string, detail: object): void {
    const { diagram } = this;
    const { CustomEvent } = diagram.el.ownerDocument.defaultView ?? window;
    const options = { bubbles: true, composed: true, detail: { ...detail, diagram } };
    diagram.el.dispatchEvent(new CustomEvent(`svgwire:${type}`, options));
  }

  private listeners(): Record<string, unknown> {
    return (this.diagram as { _events?: Record<string, unknown> })._events ?? {};
  }
}
