import { icon, type IconName } from './icons';

type Child = Node | string | false | undefined;

/** Makes an element. A key with a hyphen, and `role`, are attributes. Strings become text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> & { [name: `${string}-${string}`]: unknown } = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    if (name === 'role' || name.includes('-')) element.setAttribute(name, String(value));
    else Reflect.set(element, name, value);
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

interface ButtonOptions {
  id?: string;
  /** Beside `button`: `primary`, `quiet` or `danger`. */
  className?: string;
  icon?: IconName;
  title?: string;
}

export function button(
  text: string,
  onclick: () => unknown,
  { className = '', icon: name, ...rest }: ButtonOptions = {},
): HTMLButtonElement {
  const properties = { type: 'button' as const, className: `button ${className}`.trim(), onclick };
  const label = text && make('span', {}, text);
  return make('button', { ...properties, ...rest }, name && icon(name), label);
}

/** A button that shows only its icon. */
export function iconButton(
  name: IconName,
  label: string,
  onclick: () => unknown,
  { id, keys }: { id?: string; keys?: string } = {},
): HTMLButtonElement {
  const title = keys ? `${label} (${keys})` : label;
  const element = button('', onclick, { id, className: 'quiet square', icon: name, title });
  element.setAttribute('aria-label', label);
  return element;
}
