// A pop-up menu, for the diagram and the mapper alike. `new MenuView().open(owner, entries, at)`
// shows it at a point of the owner's window. It takes the focus, is worked by pointer or keys, and
// removes itself when an entry is chosen or anything outside it is touched.

import { select } from 'd3-selection';
import { itemAt } from '../../base/built-ins';
import { clamp, type Point } from '../../base/geometry';
import { View } from '../../base/view';
import { useStyles } from '../styles';
import css from './menu.css';

export interface MenuEntry {
  label: string;
  action: () => void;
  disabled?: boolean;
  /** A note beside the label, such as its shortcut. */
  hint?: string;
  /** Draws a line above this entry. */
  separated?: boolean;
}

/** How near the window's edge the menu may come before it opens to the other side. */
const EDGE = 4;
/** Any of these outside the menu closes it. */
const DISMISSALS = ['pointerdown', 'mousedown', 'wheel', 'resize', 'focusin'];

/** The element that has the focus, also where that is inside a shadow root. */
function focusedIn(root: DocumentOrShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

/** Where a stretch begins that is to start at `start`, or else to end there, within `room`. */
function fitInto(room: number, start: number, length: number): number {
  const fits = start + length <= room - EDGE;
  return clamp(fits ? start : start - length, 0, room - length);
}

export class MenuView extends View {
  private opener: Element | null = null;
  private readonly listening: (() => void)[] = [];

  override preinitialize(): void {
    this.className = 'sw-menu';
    this.attributes = { role: 'menu', tabindex: -1 };
    this.events = { keydown: 'onKey', 'pointermove .sw-menu-item': 'onHover' };
  }

  /** Shows the entries with the menu's corner at a point. `owner` lends its CSS variables. */
  open(owner: Element, entries: MenuEntry[], at: Point, label = 'Menu'): this {
    select(this.el)
      .attr('aria-label', label)
      .on('contextmenu', (event: Event) => event.preventDefault())
      // The widget below must not take these for gestures of its own.
      .on('contextmenu.own pointerdown mousedown touchstart wheel click', (event: Event) =>
        event.stopPropagation(),
      );
    for (const entry of entries) this.addEntry(entry);

    this.opener = focusedIn(owner.getRootNode() as Document | ShadowRoot);
    this.showAbove(owner);
    this.place(at);
    this.items()[0]?.focus({ preventScroll: true });
    this.closeOnOutsideEvents();
    return this;
  }

  override remove(): this {
    for (const stop of this.listening.splice(0)) stop();
    if (this.el.matches(':focus-within')) {
      (this.opener as HTMLElement | null)?.focus?.({ preventScroll: true });
    }
    return super.remove();
  }

  private addEntry({ label, action, disabled, hint, separated }: MenuEntry): void {
    const menu = select(this.el);
    if (separated && this.el.firstChild) menu.append('div').attr('role', 'separator');
    const item = menu
      .append('div')
      .classed('sw-menu-item', true)
      .attr('role', 'menuitem')
      .attr('tabindex', -1)
      .attr('aria-disabled', disabled || null)
      .text(label)
      .on('click', () => {
        if (disabled) return;
        this.remove();
        action();
      });
    if (hint) item.append('small').text(hint);
  }

  private showAbove(owner: Element): void {
    const { el } = this;
    // The top layer is above any dialog, and free of the transforms and clips around the owner.
    const usesTopLayer =
      typeof el.showPopover === 'function' && owner.namespaceURI === el.namespaceURI;
    const parent = usesTopLayer ? owner : (owner.closest('dialog') ?? owner.ownerDocument.body);
    useStyles('menu', css, parent);
    parent.append(el);
    if (!usesTopLayer) return;
    el.popover = 'manual';
    el.showPopover();
  }

  private place({ x, y }: Point): void {
    const { el } = this;
    const { compatMode, body, documentElement } = el.ownerDocument;
    const page = compatMode === 'BackCompat' ? body : documentElement;
    const { left, top, width, height } = el.getBoundingClientRect();
    // CSS `zoom` around the menu scales its offsets. `offsetWidth` is rounded, and so is the ratio.
    const zoom = Math.round((width / el.offsetWidth) * 20) / 20 || 1;
    select(el)
      .style('left', `${(fitInto(page.clientWidth, x, width) - left) / zoom}px`)
      .style('top', `${(fitInto(page.clientHeight, y, height) - top) / zoom}px`);
  }

  private closeOnOutsideEvents(): void {
    const ownWindow = this.el.ownerDocument.defaultView!;
    this.closeUnlessThrough(this.el, ownWindow);
    // A press in another frame sends no event to this one, but takes the focus from it.
    this.listenWhileOpen(ownWindow, 'blur', ({ target }) => {
      if (target !== ownWindow) return;
      this.opener = null;
      this.remove();
    });
  }

  /** From outside a closed shadow root an event's path ends at the host, so each root is asked. */
  private closeUnlessThrough(inner: Element, ownWindow: Window): void {
    const root = inner.getRootNode();
    const host = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && (root as ShadowRoot).host;
    const close = (event: Event): void => {
      if (!event.composedPath().includes(inner)) this.remove();
    };
    for (const type of DISMISSALS) this.listenWhileOpen(host ? root : ownWindow, type, close);
    if (!host) return;
    // A press on the host itself passes no root. One in the menu never bubbles this far.
    this.listenWhileOpen(host, 'pointerdown', () => this.remove(), { capture: false });
    this.closeUnlessThrough(host, ownWindow);
  }

  private listenWhileOpen(
    target: EventTarget,
    type: string,
    listener: EventListener,
    options = { capture: true },
  ): void {
    target.addEventListener(type, listener, options);
    this.listening.push(() => target.removeEventListener(type, listener, options));
  }

  private items(): HTMLElement[] {
    return [...this.el.querySelectorAll<HTMLElement>('.sw-menu-item')];
  }

  protected onHover(_: Event, item: HTMLElement): void {
    item.focus({ preventScroll: true });
  }

  protected onKey(event: KeyboardEvent): void {
    const { key } = event;
    const items = this.items();
    const at = items.indexOf(event.target as HTMLElement);
    const moves: Record<string, number> = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 };
    const isForBrowser = event.ctrlKey || event.metaKey || /^F\d+$/.test(key);
    event.stopPropagation();
    if (isForBrowser) return;
    event.preventDefault();
    if (key in moves) itemAt(items, moves[key]! % items.length)?.focus();
    else if (key === 'Escape' || key === 'Tab') this.remove();
    else if (key === 'Enter' || key === ' ') items[at]?.click();
    else if (key.length === 1) {
      const following = [...items.slice(at + 1), ...items];
      const startsWithKey = (item: Element): boolean =>
        item.textContent.toLowerCase().startsWith(key.toLowerCase());
      following.find(startsWithKey)?.focus();
    }
  }
}
