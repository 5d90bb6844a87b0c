import { select } from 'd3-selection';
import type { Style } from './options';

const cssNameOf = (key: string): string =>
  key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Adds classes and inline styles as React would: a bare number is pixels, unless it is valid. */
export function applyStyle(element: HTMLElement, className?: string, style?: Style): void {
  if (className?.trim()) select(element).classed(className, true);
  if (typeof style === 'string') {
    element.style.cssText += style;
    return;
  }
  for (const [key, value = ''] of Object.entries(style ?? {})) {
    const name = cssNameOf(key);
    element.style.setProperty(name, String(value));
    if (typeof value === 'number' && !element.style.getPropertyValue(name)) {
      element.style.setProperty(name, `${value}px`);
    }
  }
}
