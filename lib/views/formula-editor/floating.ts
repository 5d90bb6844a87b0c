// The editor draws beside an input that is not its own, in a page whose layout it must not change.
// So what it draws floats: it has a fixed position, in the top layer where the browser has one.

import { useStyles } from '../styles';
import css from './formula-editor.css';

export type FormulaInput = HTMLInputElement | HTMLTextAreaElement;

/** Shows an element near the input. Outside a modal dialog, nothing could be clicked. */
export function float(element: HTMLElement, input: FormulaInput): void {
  if (element.isConnected) return;
  const parent = input.closest('dialog, [role="dialog"], .sw-mapper') ?? input.ownerDocument.body;
  useStyles('formula-editor', css, parent);
  parent.append(element);
  if (!element.showPopover) return;
  element.popover = 'manual';
  element.showPopover();
}

/** Puts an element's corner at a point of the window, whichever ancestor it is placed from. */
export function moveTo(element: HTMLElement, x: number, y: number): void {
  const { style } = element;
  style.left = style.top = '0';
  const origin = element.getBoundingClientRect();
  style.left = `${x - origin.left}px`;
  style.top = `${y - origin.top}px`;
}

/**
 * Calls `onMove` whenever the input has moved or its text has scrolled, until the function that it
 * gives is called. No event tells of a move that comes from the layout around it.
 */
export function follow(input: FormulaInput, onMove: () => void): () => void {
  let known = '';
  let frame = requestAnimationFrame(function look() {
    const { x, y, width, height } = input.getBoundingClientRect();
    const place = String([x, y, width, height, input.scrollLeft, input.scrollTop]);
    frame = requestAnimationFrame(look);
    if (place !== known) onMove();
    known = place;
  });
  return () => cancelAnimationFrame(frame);
}

/** Light text means a dark page, however the page comes by its theme. */
export function isOnDark(input: FormulaInput): boolean {
  const [red = 0, green = 0, blue = 0] = getComputedStyle(input).color.match(/[\d.]+/g) ?? [];
  return 0.3 * Number(red) + 0.6 * Number(green) + 0.1 * Number(blue) > 140;
}
