import type Backbone from 'backbone';
import type { Field } from './field';
import type { Fields, Values } from './fields';

/**
 * Keeps a model of the page's in step with the fields, both ways. It uses only `on`, `off`, `set`
 * and `changedAttributes`, so the model may come from any copy and version of Backbone.
 * Gives the function that unlinks them.
 */
export function linkModel(
  model: Backbone.Model,
  fields: Fields,
  assign: (values: Values) => void,
): () => void {
  const toModel = (field: Field): void => {
    const { name, value, control, entry } = field.attributes;
    if (fields.named(name) !== field || control === 'button') return;
    // What the model holds stays, even where the field can make nothing of it.
    if (entry === undefined || entry !== String(model.get(name))) model.set({ [name]: value });
  };
  const toFields = (): void => {
    const changed = Object.keys(model.changedAttributes() || {}).filter((name) => {
      const field = fields.named(name);
      return field && !field.attributes.formula && field.attributes.value !== model.get(name);
    });
    if (changed.length > 0)
      assign(Object.fromEntries(changed.map((name) => [name, model.get(name)])));
  };
  const toModelAll = (): void => fields.models.forEach(toModel);
  model.on('change', toFields);
  fields.on('change:value', toModel).on('settled', toModelAll);
  return () => {
    model.off('change', toFields);
    fields.off('change:value', toModel).off('settled', toModelAll);
  };
}
