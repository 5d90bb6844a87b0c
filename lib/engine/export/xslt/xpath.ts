// How values are held in XPath. A missing value is the empty sequence, null is `$sw:null`, a text
// is an `xs:string` and a number an `xs:decimal`. A number that comes from a document is an
// `xs:untypedAtomic`, so that a copy of `1.50` keeps its zero.

import { scaledText, toScaled } from '../../../formats/values/exact-number';
import { forbiddenIn } from '../../../formats/xml/write/escape';
import type { Scalar } from '../../program/term';
import { unsupported } from './unsupported';

export const MISSING = '()';
export const NULL = '$sw:null';

export const call = (name: string, ...inputs: string[]): string => `${name}(${inputs.join(', ')})`;

export const sequenceOf = (items: string[]): string =>
  items.length === 1 ? items[0]! : `(${items.join(', ')})`;

export function textLiteral(text: string): string {
  const forbidden = forbiddenIn(text);
  if (forbidden) unsupported(`the character ${forbidden}, which XML forbids`);
  const lines = text.split('\n').map((line) => `'${line.replaceAll("'", "''")}'`);
  return lines.length === 1 ? lines[0]! : `(${lines.join(' || codepoints-to-string(10) || ')})`;
}

export function literal(value: Scalar): string {
  if (value === null) return NULL;
  if (typeof value === 'string') return textLiteral(value);
  if (typeof value === 'boolean') return `${value}()`;
  if (typeof value === 'number') return scaledText(toScaled(String(value)));
  return call('xs:untypedAtomic', textLiteral(value.number));
}

/** Gives each thing a name of its own that XML allows, as near to the wished one as it can. */
export class Names {
  private readonly given = new Map<string, string>();
  private readonly taken: Set<string>;

  constructor(reserved: string[]) {
    this.taken = new Set(reserved);
  }

  of(key: string, wish: string): string {
    if (!this.given.has(key)) {
      const stem = wish.replace(/[^\w-]+/g, '-').replace(/^([^a-z]|xml)+|-+$/gi, '') || 'item';
      let name = stem;
      for (let number = 2; this.taken.has(name); number++) name = stem + number;
      this.given.set(key, name);
      this.taken.add(name);
    }
    return this.given.get(key)!;
  }

  entries(): [key: string, name: string][] {
    return [...this.given];
  }
}

/** Passes missing and null on. Otherwise it gives `result`, which has the value as `$value`. */
export const unlessNothing = (value: string, result: string): string =>
  `(let $value := ${value} return if (sw:is-nothing($value)) then $value else ${result})`;
