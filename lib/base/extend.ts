import { hasOwn } from './built-ins';

type Constructor = new (...args: unknown[]) => object;

/**
 * Backbone's `.extend()` for ES classes, which the stock one cannot call. The result can be
 * extended again, in either manner.
 */
export function extend(this: Constructor, members: object = {}, statics: object = {}): unknown {
  const descriptors = Object.getOwnPropertyDescriptors(members) as PropertyDescriptorMap;
  if (hasOwn(descriptors, 'constructor')) {
    throw new TypeError('extend() cannot replace the constructor. Use initialize, or a class.');
  }
  const Child = class extends this {};
  Object.defineProperties(Child.prototype, descriptors);
  return Object.assign(Child, statics, { __super__: this.prototype as object });
}
