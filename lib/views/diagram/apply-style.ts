import type { Style } from './options';

/** Adds classes and inline styles as React would: a bare number is pixels, unless it is valid. */
export function applyStyle(element: HTMLElement, className?: string, style?: Style): void {
  if (className) element.classList.add(...className.split(/\s+/).filter(Boolean));
  if (typeof style === 'string') element.style.cssText += style;
  else {
    for (const [key, value = ''] of Object.entries(style ?? {})) {
      const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
      element.style.setProperty(name, String(value));
      if (typeof value === 'number' && !element.style.getPropertyValue(name)) {
        element.style.setProperty(name, `${value}px`);
      }
    }
  }
}
