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

const EDGE = 4;

/** A pop-up menu. It opens at a point of the window, and closes itself. */
export class MenuView extends View {
  declare private opener: Element | null;
  declare private dismiss: (event: Event) => void;

  override preinitialize(): void {
    this.className = 'sw-menu';
    this.attributes = { role: 'menu', tabindex: -1 };
    this.events = { keydown: 'onKey', 'pointermove .sw-menu-item': 'onHover' };
  }

  /** Shows the entries with the menu's corner at a point. `owner` lends its CSS variables. */
  open(owner: Element, entries: MenuEntry[], at: Point, label = 'Menu'): this {
    const { el } = this;
    useStyles('menu', css, owner);
    const menu = select(el)
      .attr('aria-label', label)
      .on('contextmenu', (event: Event) => event.preventDefault())
      // The widget below must not take these for gestures of its own.
      .on('contextmenu.own pointerdown mousedown touchstart wheel click', (event: Event) =>
        event.stopPropagation(),
      );
    for (const entry of entries) {
      if (entry.separated && el.firstChild) menu.append('div').attr('role', 'separator');
      const item = menu
        .append('div')
        .attr('class', 'sw-menu-item')
        .attr('role', 'menuitem')
        .attr('tabindex', -1)
        .attr('aria-disabled', entry.disabled || null)
        .text(entry.label)
        .on('click', () => {
          if (entry.disabled) return;
          this.remove();
          entry.action();
        });
      if (entry.hint) item.append('small').text(entry.hint);
    }

    this.opener = document.activeElement;
    // The top layer is above any dialog, and free of the transforms and clips around the owner.
    if (typeof el.showPopover === 'function' && owner instanceof HTMLElement) {
      owner.appendChild(el).popover = 'manual';
      el.showPopover();
    } else (owner.closest('dialog') ?? document.body).append(el);
    this.place(at);
    this.items()[0]?.focus({ preventScroll: true });

    this.dismiss = (event) => {
      if (!event.composedPath().includes(el)) this.remove();
    };
    for (const type of DISMISSALS) addEventListener(type, this.dismiss, true);
    return this;
  }

  override remove(): this {
    for (const type of DISMISSALS) removeEventListener(type, this.dismiss, true);
    if (this.el.matches(':focus-within')) {
      (this.opener as HTMLElement | null)?.focus?.({ preventScroll: true });
    }
    return super.remove();
  }

  private place({ x, y }: Point): void {
    const { el } = this;
    const { left, top, width, height } = el.getBoundingClientRect();
    const page = document.compatMode === 'BackCompat' ? document.body : document.documentElement;
    const zoom = Math.round((width / el.offsetWidth) * 20) / 20 || 1;
    // Where there is no room, the menu opens to the other side of the point.
    const fit = (start: number, size: number, room: number): number =>
      clamp(start + size > room - EDGE ? start - size : start, 0, room - size);
    el.style.left = `${(fit(x, width, page.clientWidth) - left) / zoom}px`;
    el.style.top = `${(fit(y, height, page.clientHeight) - top) / zoom}px`;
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
    event.stopPropagation();
    if (event.ctrlKey || event.metaKey || (key.length > 1 && key.startsWith('F'))) return;
    event.preventDefault();
    if (key in moves) itemAt(items, moves[key]! % items.length)?.focus();
    else if (key === 'Escape' || key === 'Tab') this.remove();
    else if (key === 'Enter' || key === ' ') items[at]?.click();
    else if (key.length === 1) {
      const following = [...items.slice(at + 1), ...items];
      following
        .find((item) => item.textContent.toLowerCase().startsWith(key.toLowerCase()))
        ?.focus();
    }
  }
}

const DISMISSALS = ['pointerdown', 'mousedown', 'wheel', 'resize', 'focusin'];
