import { select } from 'd3-selection';
import { Numbers } from '../../models/diagram/field-code';
import type { Fields } from '../../models/diagram/fields';
import { defaultTexts } from '../../models/diagram/texts';
import type { BaseOptions } from './options';

/** Gives a diagram that has loaded the theme and the language of its options. */
export function adoptLook(el: HTMLElement, fields: Fields, options: BaseOptions): void {
  const themes = [...el.classList].filter((name) => name.startsWith('sw-theme-'));
  const theme = /^\w+/.exec(options.theme ?? '')?.[0] ?? 'default';
  select(el)
    .classed(`sw-loading ${themes.join(' ')}`, false)
    .classed(`sw-theme-${theme}`, true);
  const lang = (el.closest('[lang]') ?? document.documentElement).getAttribute('lang');
  fields.language = {
    numbers: new Numbers(options.locale ?? lang ?? undefined),
    texts: { ...defaultTexts, ...options.texts },
  };
}
