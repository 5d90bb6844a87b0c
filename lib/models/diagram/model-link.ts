import type Backbone from 'backbone';
import type { Field } from './field';
import type { Form } from './form';
import { isEmpty } from './empty';

/** Whether two values differ at most in type, as 5 and '5' do, or null and ''. */
function isAlike(one: unknown, other: unknown): boolean {
  if (isEmpty(one) || isEmpty(other)) return isEmpty(one) && isEmpty(other);
  return one === other || (typeof one !== 'object' && String(one) === String(other));
}

/**
 * Keeps a model of the page's in step with the fields, both ways. The model leads at the start.
 * It may come from any copy and version of Backbone. Gives the function that unlinks them.
 */
export function linkModel(
  model: Backbone.Model,
  form: Form,
  guard: (label: string, call: () => void) => void,
): () => void {
  const { fields } = form;
  const toModel = (field: Field): void => {
    const { name, value, entry } = field.attributes;
    if (fields.named(name) !== field || field.kind() === 'button') return;
    // What the model holds stays, even where the field can make nothing of it.
    if (isAlike(model.get(name), entry ?? value)) return;
    guard('A listener of the model', () => model.set({ [name]: value }));
  };
  const toFields = (attributes: object): void => {
    const news = Object.entries(attributes).filter(([name, value]) => {
      const field = fields.named(name)?.attributes;
      // The model may be fetched before the drawing is.
      if (!field) form.expect(name, value);
      return field && !field.formula && field.value !== value;
    });
    if (news.length > 0) form.set(Object.fromEntries(news));
  };
  const onChange = (): void => toFields(model.changedAttributes() || {});
  const onSettled = (): void => fields.models.forEach(toModel);

  toFields(model.attributes);
  model.on('change', onChange);
  fields.on('add change:value', toModel).on('settled', onSettled);
  return () => {
    model.off('change', onChange);
    fields.off('add change:value', toModel).off('settled', onSettled);
  };
}
