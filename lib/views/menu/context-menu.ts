import { select } from 'd3-selection';
import { reportUncaught } from '../../base/built-ins';
import type { Point } from '../../base/geometry';
import { withParts } from '../../base/on-demand';
import { pointOf } from '../../gestures/presses';
import type { MenuEntry, MenuView } from './menu';
import { menuPart } from './part';

/** How long a finger must rest, in milliseconds, and how far it may slip meanwhile, in pixels. */
const LONG_PRESS = 550;
const SLIP = 10;
/** How far into an element its menu opens, where no pointer says where. */
const INSET = 24;
const TEXT_ENTRY =
  'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=range],[type=color])';

function pointInside(element: Element): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + Math.min(width / 2, INSET), y: top + Math.min(height / 2, INSET) };
}

/**
 * Opens a menu on a right-click, a long press or the menu key inside an element. With no entries,
 * and inside a text input, the browser's own menu stays. Gives the function that detaches it.
 * `onError` hears if the menu's code cannot be fetched.
 */
export function attachMenu(
  element: HTMLElement,
  entriesFor: (target: Element, at: Point) => MenuEntry[] | Promise<MenuEntry[]>,
  label?: string,
  onError: (error: unknown) => void = reportUncaught,
): () => void {
  let menu: MenuView | undefined;
  let timer: number | undefined;
  let pressedAt: Point | undefined;
  let openedByPress = false;
  let isAttached = true;

  /** Tells whether there was a menu to open. */
  function open(event: Event, target: Element, at = pointInside(target)): boolean {
    if (target.closest(TEXT_ENTRY)) return false;
    const entries = entriesFor(target, at);
    if (Array.isArray(entries) && entries.length === 0) return false;
    event.preventDefault();
    withParts(async () => {
      const listed = Array.isArray(entries) ? entries : await entries;
      const { MenuView } = menuPart.get();
      menu?.remove();
      if (isAttached && listed.length > 0) menu = new MenuView().open(element, listed, at, label);
    }).catch(onError);
    return true;
  }

  function onContextMenu(event: MouseEvent): void {
    stopWaiting();
    if (event.defaultPrevented) return;
    const hasPoint = event.clientX !== 0 || event.clientY !== 0;
    open(event, event.target as Element, hasPoint ? pointOf(event) : undefined);
  }

  function onKey(event: KeyboardEvent): void {
    const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (isMenuKey) open(event, event.target as Element);
  }

  // Safari on a phone or a tablet sends no contextmenu event.
  function waitForLongPress(press: PointerEvent): void {
    // Inside a shadow root, an event forgets its target once it has been dispatched.
    const target = press.target as Element;
    stopWaiting();
    openedByPress = false;
    if (press.pointerType === 'mouse' || press.isPrimary === false) return;
    if (target.closest('.sw-menu')) return;
    pressedAt = pointOf(press);
    timer = window.setTimeout(() => {
      // Whoever has a use for the press cancels it.
      openedByPress = !press.defaultPrevented && open(press, target, pressedAt);
    }, LONG_PRESS);
  }

  function stopWaiting(): void {
    clearTimeout(timer);
  }

  function onMove({ clientX, clientY }: PointerEvent): void {
    if (pressedAt && Math.hypot(clientX - pressedAt.x, clientY - pressedAt.y) > SLIP) stopWaiting();
  }

  // Lifting the finger would otherwise click whatever is under it, and close the menu.
  function onTouchEnd(event: Event): void {
    if (openedByPress && event.cancelable) event.preventDefault();
  }

  const listeners = select(element)
    .on('contextmenu.menu', onContextMenu)
    .on('keydown.menu', onKey)
    .on('pointerdown.menu', waitForLongPress, { capture: true })
    .on('pointermove.menu', onMove)
    .on('pointerup.menu pointercancel.menu', stopWaiting, { capture: true })
    .on('touchend.menu', onTouchEnd, { capture: true });

  return () => {
    isAttached = false;
    stopWaiting();
    menu?.remove();
    listeners.on('.menu', null);
  };
}
