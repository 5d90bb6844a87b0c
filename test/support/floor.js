import { svg } from './drawings.js';

/** A row of squares of 60 units with these ids. The host shows two pixels to the unit. */
export const rooms = (...ids) =>
  svg(
    ids
      .map((id, at) => `<rect id="${id}" x="${10 + at * 65}" y="20" width="60" height="60"/>`)
      .join(''),
    'viewBox="0 0 400 200" fill="#eee"',
  );

/** A place in the window inside the square at this index, away from its caption. */
export const inRoom = (at) => [35 + at * 130, 55];

export const fillsOf = (browser, ...names) =>
  browser.run((all) => all.map((name) => getComputedStyle(window.d.shape(name)).fill), names);

export const messages = (browser) => browser.run(() => window.heard.map(({ message }) => message));
