import type { Field } from '../../../models/diagram/field';
import type { InputProps, RenderHooks, Rendered } from '../options';
import type { BoxControl, ControlContext, Parent } from './control';

type Hooks = RenderHooks<InputProps>;

/** A node, `{ element }`, a Backbone view and a jQuery object each hold their node in their own way. */
function nodeOf(rendered: object): Node | undefined {
  const held = rendered as { nodeType?: number; element?: Node; el?: Node; 0?: Node };
  return held.nodeType ? (held as Node) : (held.element ?? held.el ?? held[0]);
}

/** A control from `renderInput` or `renderOutput`, or nothing if they give none for this field. */
export function customControl(
  parent: Parent,
  field: Field,
  { options, guard }: ControlContext,
): BoxControl | undefined {
  const { name, type, placeholder } = field.attributes;
  const label = type === 'input' ? 'renderInput' : 'renderOutput';
  if (!options[label]) return undefined;

  let shown = field.attributes.value;
  const props = (): InputProps => ({
    name,
    field,
    placeholder,
    value: field.attributes.value,
    className: options[`${type}ClassName`],
    style: options[`${type}Style`],
    onChange(value) {
      if (!hooks.update) shown = value;
      field.assign(value);
    },
  });
  const render = (): Rendered<InputProps> => guard(label, () => options[label]?.(props()));
  const first = render();
  if (first == null) return undefined;

  const element = parent.append<HTMLElement>('xhtml:div').classed('sw-custom', true).node()!;
  let hooks: Hooks = {};
  const mount = (rendered: Rendered<InputProps>): void => {
    hooks = typeof rendered === 'object' && rendered ? rendered : {};
    element.replaceChildren(nodeOf(hooks) ?? String(rendered ?? ''));
  };
  const remove = (): void => guard(label, () => hooks.remove?.());
  mount(first);

  const show = (): void => {
    const { value } = field.attributes;
    if (value === shown || (!hooks.update && String(value) === String(shown))) return;
    shown = value;
    const focused = element.querySelector<HTMLInputElement>(':is(input,textarea,select):focus');
    if (hooks.update) guard(label, () => hooks.update?.(props()));
    else if (focused && !/checkbox|radio/.test(focused.type)) focused.value = String(value ?? '');
    else {
      remove();
      mount(render());
    }
  };
  return { element, show, remove };
}
