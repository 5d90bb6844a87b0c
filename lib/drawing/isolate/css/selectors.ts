import { TokenType } from '@csstools/css-tokenizer';
import type { Scope } from '../scope';
import { SHIELDED } from '../shield';
import { isBlank, print, splitAtCommas, type Part } from './syntax';

const isCombinator = ({ type, text }: Part): boolean =>
  type === TokenType.Whitespace || (type === TokenType.Delim && '>+~'.includes(text));

const isInTypeSelector = ({ type, text }: Part): boolean =>
  type === TokenType.Ident || (type === TokenType.Delim && '*|'.includes(text));

/**
 * Makes selectors match only the drawing's own elements, with the weight that they had. Each
 * element is asked for the scope's marker: a rule scoped by an ancestor would not match inside
 * the copy that a `use` makes.
 */
export function scopeSelectors(head: Part[], scope: Scope, nested: boolean): string {
  const own = `:where([${scope.marker}])`;
  const selectors = splitAtCommas(head).map((parts) => {
    const compounds = compoundsOf(withOwnNames(parts, scope));
    const write = (last: string): string =>
      compounds
        .map(([combinator, type, rest], index) => {
          const weight = index === compounds.length - 1 ? last : '';
          return type || rest ? combinator + type + own + weight + rest : combinator;
        })
        .join('');
    // Where the shield undoes the page's rules, the drawing's own must outweigh the shield.
    // A nested rule has that weight from its parent.
    return nested ? write('') : `${write('')},${write(SHIELDED)}`;
  });
  return selectors.join();
}

/** How often a nested rule's selectors repeat those of the rule around it. */
export function repeatsIn(head: Part[]): number {
  const ampersands = (parts: Part[]): number =>
    parts.reduce(
      (sum, { text, inside }) => sum + Number(text === '&') + (inside ? ampersands(inside) : 0),
      0,
    );
  return splitAtCommas(head).reduce((sum, parts) => sum + (ampersands(parts) || 1), 0);
}

/** Each compound selector as its combinator, its type selector and the rest. */
function compoundsOf(parts: Part[]): [string, string, string][] {
  let compound: [string, string, string] = ['', '', ''];
  const compounds = [compound];
  for (const part of parts) {
    if (isCombinator(part)) {
      if (compound[1] || compound[2]) compounds.push((compound = ['', '', '']));
      compound[0] += part.text;
    } else if (isBlank(part)) {
      // A comment keeps two names apart.
      if (compound[1] || compound[2]) compound[compound[2] ? 2 : 1] += part.text;
    } else {
      compound[!compound[2] && isInTypeSelector(part) ? 1 : 2] += print([part]);
    }
  }
  return compounds;
}

/** Follows ids that were renamed, and turns `:root` into the drawing's root. */
function withOwnNames(parts: Part[], scope: Scope): Part[] {
  return parts.map((part, index): Part => {
    const { type, value, inside } = part;
    if (type === TokenType.Hash && scope.renamed.has(value)) {
      return { ...part, text: `#${scope.renamed.get(value)}` };
    }
    if (parts[index - 1]?.type === TokenType.Colon && /^root$/i.test(value)) {
      return { ...part, text: 'is([data-sw-root])' };
    }
    if (!inside) return part;
    if (type !== TokenType.OpenSquare) return { ...part, inside: withOwnNames(inside, scope) };
    const test = print(inside).trim();
    if (/^id\s*[~|^$*]?=/.test(test)) {
      const text = `:is([${test}]:where(:not([data-sw-id])),[data-sw-${test}])`;
      return { type, value, text };
    }
    return part;
  });
}
