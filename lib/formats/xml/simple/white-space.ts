import { hasOwn } from '../../../base/built-ins';
import type { WhiteSpace } from '../../schema/facets';

const uncollapsed = /[\t\n\r]|^ | $| {2}/;

/** `trim` would not do: to XML, a no-break space is not white space. */
export function collapse(text: string): string {
  return uncollapsed.test(text) ? text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '') : text;
}

export const whiteSpaces: Record<WhiteSpace, (text: string) => string> = {
  preserve: (text) => text,
  replace: (text) => text.replace(/[\t\n\r]/g, ' '),
  collapse,
};

export const isWhiteSpace = (name: string): name is WhiteSpace => hasOwn(whiteSpaces, name);
