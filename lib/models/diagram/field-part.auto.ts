import { Part } from '../../base/on-demand';
import type { Field } from './field';

export const fieldPart = /* @__PURE__ */ new Part('fields', () => import('./field-code'));

/** Backbone calls this with `new`, and takes what it gives. */
export const fieldModel = function (...given: ConstructorParameters<typeof Field>): Field {
  return new (fieldPart.get('A field').Field)(...given);
} as unknown as typeof Field;
