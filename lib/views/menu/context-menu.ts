import { select } from 'd3-selection';
import type { Point } from '../../base/geometry';
import { MenuView, type MenuEntry } from './menu';

const LONG_PRESS = 550;
const SLOP = 10;
const TEXT_ENTRY =
  'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=range],[type=color])';

/**
 * Opens a menu on a right-click, a long press or the menu key inside an element. With no entries,
 * and inside a text input, the browser's own menu stays. Gives the function that detaches it.
 */
export function attachMenu(
  element: HTMLElement,
  entriesFor: (target: Element, at: Point) => MenuEntry[],
  label?: string,
): () => void {
  let menu: MenuView | undefined;
  let timer: number | undefined;
  let press: Point | undefined;
  let held = false;

  const open = (event: Event, point?: Point): boolean => {
    const target = event.target as Element;
    if (target.closest(TEXT_ENTRY)) return false;
    const { left, top, width, height } = target.getBoundingClientRect();
    const at = point ?? { x: left + Math.min(width / 2, 24), y: top + Math.min(height / 2, 24) };
    const entries = entriesFor(target, at);
    if (entries.length === 0) return false;
    event.preventDefault();
    menu?.remove();
    menu = new MenuView().open(element, entries, at, label);
    return true;
  };
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });
  const cancel = (): void => clearTimeout(timer);

  const listeners = select(element)
    .on('contextmenu.menu', (event: MouseEvent) => {
      cancel();
      if (event.defaultPrevented) return;
      open(event, event.clientX || event.clientY ? pointOf(event) : undefined);
    })
    .on('keydown.menu', (event: KeyboardEvent) => {
      if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) open(event);
    })
    // Safari on a phone or a tablet sends no contextmenu event.
    .on(
      'pointerdown.menu',
      (event: PointerEvent) => {
        cancel();
        held = false;
        if (event.pointerType === 'mouse' || event.isPrimary === false) return;
        if ((event.target as Element).closest('.sw-menu')) return;
        const at = (press = pointOf(event));
        timer = window.setTimeout(() => (held = open(event, at)), LONG_PRESS);
      },
      true,
    )
    .on('pointermove.menu', ({ clientX, clientY }: PointerEvent) => {
      if (press && Math.hypot(clientX - press.x, clientY - press.y) > SLOP) cancel();
    })
    .on('pointerup.menu pointercancel.menu', cancel, true)
    // Lifting the finger would otherwise click whatever is under it, and close the menu.
    .on(
      'touchend.menu',
      (event: Event) => held && event.cancelable && event.preventDefault(),
      true,
    );

  return () => {
    cancel();
    menu?.remove();
    listeners.on('.menu', null);
  };
}
