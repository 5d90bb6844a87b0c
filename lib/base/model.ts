import Backbone from 'backbone';
import { extend } from './extend';
import { off } from './off';

// Class fields are set after Backbone's constructor has run. In subclasses, give `defaults` as a
// method, and `declare` whatever `preinitialize` or `initialize` sets.

/** The base of svgwire's models. */
export class Model<Attributes extends object = object> extends Backbone.Model<Attributes> {
  static override extend: typeof Backbone.Model.extend = extend;

  override off(...args: unknown[]): this {
    return off(this, args);
  }
}

/** The base of svgwire's collections. */
export class Collection<Member extends Backbone.Model> extends Backbone.Collection<Member> {
  static override extend: typeof Backbone.Collection.extend = extend;

  override off(...args: unknown[]): this {
    return off(this, args);
  }

  /** For `preinitialize`. A `model` given to `.extend()` outranks it. */
  protected defaultModel(model: new (...args: never[]) => Member): void {
    if (this.model === (Backbone.Model as unknown)) this.model = model as typeof this.model;
  }
}
