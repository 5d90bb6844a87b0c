import type { BaseType, Selection } from 'd3-selection';

/** Strokes on a grid of 16. */
const icons = {
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  more: 'M8 3v.5M8 7.75v.5M8 12.5v.5',
  undo: 'M5.5 3l-3 3 3 3M3 6h7a3.5 3.5 0 010 7H7',
  redo: 'M10.5 3l3 3-3 3M13 6H6a3.5 3.5 0 000 7h3',
  operators: 'M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM11.5 9v5M9 11.5h5',
  autoMap: 'M9 1.5L3.5 9H8l-1 5.5L12.5 7H8z',
  example: 'M1.5 3.5h4v9h-4zM10.5 3.5h4v9h-4zM7 6l2 2-2 2',
  tidy: 'M1.5 2.5h4v4h-4zM1.5 9.5h4v4h-4zM10.5 6h4v4h-4zM5.5 4.5H8v7H5.5M8 8h2.5',
  zoomOut: 'M3.5 8h9',
  zoomIn: 'M3.5 8h9M8 3.5v9',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  download: 'M8 2v8M4.5 7L8 10.5 11.5 7M2.5 13.5h11',
  upload: 'M8 11V2.5M4.5 5.5L8 2l3.5 3.5M2.5 13.5h11',
  settings: 'M2 5h7M12 5h2M2 11h2M7 11h7M10.5 3v4M5.5 9v4',
  close: 'M4 4l8 8M12 4l-8 8',
};

export type Icon = keyof typeof icons;
type Parent = Pick<Selection<BaseType, unknown, null, undefined>, 'append'>;
export type Drawn<El extends BaseType = HTMLElement> = Selection<El, unknown, null, undefined>;

/** Appends an element of a class. Inside a `foreignObject`, spell the namespace: `xhtml:div`. */
export function add<El extends BaseType = HTMLElement>(
  parent: Parent,
  tag: string,
  className?: string,
): Drawn<El> {
  return parent.append<El>(tag).attr('class', className ?? null);
}

interface ButtonLook {
  icon?: Icon;
  /** Beside an icon, the label shows only if this is set and there is room. */
  showsLabel?: boolean;
}

export function addButton(
  parent: Parent,
  label: string,
  action: (event: MouseEvent) => void,
  { icon, showsLabel = !icon }: ButtonLook = {},
): Drawn {
  const button = add(parent, 'xhtml:button', 'sw-button').attr('type', 'button');
  if (icon) {
    button.attr('aria-label', label).attr('title', label);
    const picture = button.append('svg').attr('viewBox', '0 0 16 16').attr('aria-hidden', true);
    picture.append('path').attr('d', icons[icon]);
  }
  if (showsLabel) button.append('span').text(label);
  return button.on('click', action);
}

/** Appends a text input that no browser corrects or completes. */
export function addInput(
  parent: Parent,
  label: string,
  className?: string,
): Drawn<HTMLInputElement> {
  return add<HTMLInputElement>(parent, 'xhtml:input', className)
    .attr('aria-label', label)
    .attr('autocomplete', 'off')
    .attr('autocapitalize', 'off')
    .attr('spellcheck', false);
}

/** Sets an element's text, and leaves the page's layout alone where it is the same. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Sets the attributes that differ, for the same reason, and removes those that are not given. */
export function setAttributes(element: Element, attributes: Record<string, unknown>): void {
  for (const name in attributes) {
    const value = attributes[name]?.toString() ?? null;
    if (value === element.getAttribute(name)) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

/** An element id that no other has, also where a page holds a second copy of the library. */
export const uniqueId = (): string => `sw-${Math.random().toString(36).slice(2, 10)}`;

/** The element of the whole editor that an element is in. */
export const editorOf = (element: Element): HTMLElement | null => element.closest('.sw-mapper');

/** Opens the menu that a right-click on an element would. */
export function openMenuAt(element: Element): void {
  element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
}
