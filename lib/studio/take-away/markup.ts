// Writes users' text into HTML so that it stays text.

import type { Feed } from '../models/work';

export const asHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Inside a script element, only these could end it early. */
export const asScript = (code: string): string =>
  `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`;

export const asSettings = (settings: object): string =>
  `<script type="application/json">${JSON.stringify(settings).replaceAll('<', '\\u003c')}</script>`;

/** The attributes of `<svg-wire>`. Those with no value are left out. */
export const asAttributes = (attributes: Record<string, string | number | undefined>): string =>
  Object.entries(attributes)
    .flatMap(([name, value]) => (value === undefined ? [] : ` ${name}="${asHtml(String(value))}"`))
    .join('');

/** Settings cannot name a feed. Only a page can. */
export const feedAttributes = (feed?: Feed): string =>
  asAttributes({ feed: feed?.url, every: feed?.every });
