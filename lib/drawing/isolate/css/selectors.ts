// Makes selectors match only the drawing's own elements, with the weight that they had. Each
// element is asked for the scope's marker: a rule scoped by an ancestor would not match inside the
// copy that a `use` makes.

import { TokenType } from '@csstools/css-tokenizer';
import type { Scope } from '../scope';
import { SHIELDED } from '../shield';
import { isBlank, print, splitAtCommas, type Token } from './syntax';

/** What a selector asks of one element. In `g > rect.big` the second has `>`, `rect` and `.big`. */
interface Compound {
  combinator: string;
  tag: string;
  rest: string;
}

/** Each selector comes twice. The second outweighs the shield, on the elements that have it. */
export function scopeSelectors(head: Token[], scope: Scope): string {
  return selectorsIn(head, scope)
    .map((compounds) => `${write(compounds, scope)},${write(compounds, scope, SHIELDED)}`)
    .join();
}

/** A nested rule already has the shield's weight, from the rule around it. */
export function scopeNestedSelectors(head: Token[], scope: Scope): string {
  return selectorsIn(head, scope)
    .map((compounds) => write(compounds, scope))
    .join();
}

/** How often a nested rule's selectors repeat those of the rule around it. */
export function repeatsIn(head: Token[]): number {
  return splitAtCommas(head).reduce(
    (sum, selector) => sum + Math.max(1, ampersandsIn(selector)),
    0,
  );
}

function ampersandsIn(tokens: Token[]): number {
  let count = 0;
  for (const { text, inside } of tokens) {
    if (text === '&') count++;
    if (inside) count += ampersandsIn(inside);
  }
  return count;
}

function selectorsIn(head: Token[], scope: Scope): Compound[][] {
  return splitAtCommas(head).map((tokens) => compoundsOf(withOwnNames(tokens, scope)));
}

/** `ofSubject` is also asked of the last element, which is the one that the rule styles. */
function write(compounds: Compound[], { marker }: Scope, ofSubject = ''): string {
  const written = compounds.map(({ combinator, tag, rest }, index) => {
    if (!tag && !rest) return combinator;
    const extra = index === compounds.length - 1 ? ofSubject : '';
    return `${combinator}${tag}:where([${marker}])${extra}${rest}`;
  });
  return written.join('');
}

const isCombinator = ({ type, text }: Token): boolean =>
  type === TokenType.Whitespace || (type === TokenType.Delim && '>+~'.includes(text));

const isInTag = ({ type, text }: Token): boolean =>
  type === TokenType.Ident || (type === TokenType.Delim && '*|'.includes(text));

function compoundsOf(tokens: Token[]): Compound[] {
  let compound: Compound = { combinator: '', tag: '', rest: '' };
  const compounds = [compound];
  for (const token of tokens) {
    if (isCombinator(token)) {
      if (compound.tag || compound.rest) {
        compound = { combinator: '', tag: '', rest: '' };
        compounds.push(compound);
      }
      compound.combinator += token.text;
    } else if (isBlank(token)) {
      // A comment keeps two names apart.
      if (compound.rest) compound.rest += token.text;
      else if (compound.tag) compound.tag += token.text;
    } else if (!compound.rest && isInTag(token)) {
      compound.tag += token.text;
    } else {
      compound.rest += print([token]);
    }
  }
  return compounds;
}

/** Follows ids that were renamed, and turns `:root` into the drawing's root. */
function withOwnNames(tokens: Token[], scope: Scope): Token[] {
  return tokens.map((token, index): Token => {
    const { type, value, inside } = token;
    if (type === TokenType.Hash && scope.ids.has(value)) {
      return { ...token, text: `#${scope.ids.get(value)}` };
    }
    if (tokens[index - 1]?.type === TokenType.Colon && /^root$/i.test(value)) {
      return { ...token, text: 'is([data-sw-root])' };
    }
    if (type === TokenType.OpenSquare) return withIdAsDrawn(token);
    return inside ? { ...token, inside: withOwnNames(inside, scope) } : token;
  });
}

/** A test such as `[id^="room"]` is put to the id as drawn, which `data-sw-id` keeps. */
function withIdAsDrawn(brackets: Token): Token {
  const test = print(brackets.inside ?? []).trim();
  if (!/^id\s*[~|^$*]?=/.test(test)) return brackets;
  const text = `:is([${test}]:where(:not([data-sw-id])),[data-sw-${test}])`;
  return { ...brackets, text, inside: undefined };
}
