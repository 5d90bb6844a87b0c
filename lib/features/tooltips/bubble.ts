// The box that a tooltip is written in. It lies in the browser's top layer where there is one, so
// that nothing in the page cuts it off or covers it.

import { select } from 'd3-selection';
import { clamp, type Box } from '../../base/geometry';

/** In pixels: from what it is about, and from the window's edges. */
const GAP = 8;

export class Bubble {
  private readonly el: HTMLElement;

  constructor(
    host: HTMLElement,
    readonly id: string,
  ) {
    const bubble = select(host).append('div').attr('class', 'sw-tooltip').attr('id', id);
    this.el = bubble.attr('role', 'tooltip').attr('popover', 'manual').attr('hidden', '').node()!;
  }

  /** Shows text above a box of the window, or else below it. */
  show(text: string, about: Box): void {
    const { el } = this;
    if (!el.isConnected) return;
    if (el.textContent !== text) el.textContent = text;
    if (el.hidden) {
      el.hidden = false;
      el.showPopover?.();
    }
    const { clientWidth, clientHeight } = document.documentElement;
    // On a page with no doctype, the root is as high as its contents.
    const windowHeight = document.compatMode === 'BackCompat' ? window.innerHeight : clientHeight;
    Object.assign(el.style, { left: '0', top: '0' });
    // An ancestor's transform or zoom moves and scales the place that it is given.
    const { x, y, width, height } = el.getBoundingClientRect();
    const scale = width / el.offsetWidth || 1;
    const above = about.y - GAP - height;
    const top = above >= GAP ? above : about.y + about.height + GAP;
    const left = about.x + (about.width - width) / 2;
    const inside = (start: number, size: number, room: number): number =>
      clamp(start, GAP, Math.max(GAP, room - size - GAP));
    el.style.left = `${(inside(left, width, clientWidth) - x) / scale}px`;
    el.style.top = `${(inside(top, height, windowHeight) - y) / scale}px`;
  }

  hide(): void {
    const { el } = this;
    if (el.hidden) return;
    el.hidden = true;
    if (el.isConnected) el.hidePopover?.();
  }

  remove(): void {
    this.el.remove();
  }
}
