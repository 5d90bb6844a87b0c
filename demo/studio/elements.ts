export const byId = <El extends HTMLElement = HTMLElement>(id: string): El =>
  document.getElementById(id) as El;

/** Makes an element. Strings become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const button = (
  text: string,
  onclick: () => void,
  className = 'button',
): HTMLButtonElement => make('button', { type: 'button', className, onclick }, text);
