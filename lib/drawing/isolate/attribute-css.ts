// Rewrites the CSS in an attribute. Exporters write few kinds of it, and those are dealt with here.
// Anything else goes to the parser in `css/`.

import { cssPart } from '../parts';
import type { Scope } from './scope';

/** A value without any of these reads the same in a page, and most values have none. */
const MAY_CHANGE = /url\(|\\|image|src\(|\drem|color-scheme/i;

/** How gradients, clips and markers are referred to. */
const LOCAL_URL = /url\(#([\w.:-]+)\)/g;
/** draw.io writes this on its root. It would put a dark drawing on a light page. */
const EITHER_SCHEME = /(^|;) ?color-scheme: ?light dark(?=;|$)/g;

/** A longer value goes to the parser whatever it holds, since that checks the limits of CSS. */
const LONGEST_PLAIN = 10_000;

const SUBJECT = 'The CSS in this drawing';

/** The value of a presentation attribute, such as `fill`. */
export function scopePaint(value: string, scope: Scope): string {
  if (isPlain(value)) return withOwnIds(value, scope);
  return cssPart.get(SUBJECT).scopeAttribute(value, scope);
}

/** The text of a `style` attribute. */
export function scopeStyle(style: string, scope: Scope): string {
  if (!renamesFontsOrKeyframes(scope) && isPlain(style.replace(EITHER_SCHEME, ';'))) {
    return withOwnIds(style, scope).replace(EITHER_SCHEME, '$1color-scheme:inherit');
  }
  return cssPart.get(SUBJECT).scopeDeclarations(style, scope);
}

/** A list of font families. */
export function scopeFamilies(families: string, scope: Scope): string {
  const declaration = scopeStyle(`font-family:${families}`, scope);
  return declaration.replace(/^[^:]*:|;$/g, '');
}

/** A quick test that spares most values all of the above. */
export const mayChange = (value: string): boolean => MAY_CHANGE.test(value);

export function renamesFontsOrKeyframes({ fonts, keyframes }: Scope): boolean {
  return fonts.size + keyframes.size > 0;
}

/** Whether a value needs no change but to the ids in it. */
function isPlain(value: string): boolean {
  return value.length <= LONGEST_PLAIN && !mayChange(value.replace(LOCAL_URL, ' '));
}

function withOwnIds(value: string, scope: Scope): string {
  return value.replace(LOCAL_URL, (_, id: string) => `url(#${scope.ownId(id)})`);
}
