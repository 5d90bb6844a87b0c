// What a value without quotes means. It is read by YAML 1.2, and stays text wherever a number or
// a boolean would lose the way it was written, or readers disagree.

import { kindOfValue } from '../schema/branches';
import { ExactNumber, exactNumber, isJsonNumber } from '../values/exact-number';
import type { Value } from '../values/value';

/** `.5`, `1.` and `+1.5`, which are numbers to every reader, but not to JSON. */
const looseFraction = /^(?:\+|(-))?(?=\.?\d)(0|[1-9]\d*)?\.(\d*)(e[-+]?\d+)?$/i;

const otherNumber =
  /^[-+]?(?:0x[\da-f_]+|0[ob][\d_]+|\d[\d_]*(?::[\d:]*\d)?(?:\.[\d_]*)?(?:e[-+]?\d+)?|\.inf|\.nan)$/i;

export function plainValue(text: string): Value {
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return null;
  if (/^(?:true|True|TRUE)$/.test(text)) return true;
  if (/^(?:false|False|FALSE)$/.test(text)) return false;
  if (isJsonNumber(text)) return exactNumber(text);
  const parts = looseFraction.exec(text);
  if (!parts) return text;
  const [, sign = '', whole = '0', fraction, exponent = ''] = parts;
  return new ExactNumber(`${sign}${whole}.${fraction || '0'}${exponent}`, text);
}

/** Whether other readers take for a number or a boolean what `plainValue` leaves as text. */
export function isDisputed(text: string): boolean {
  return otherNumber.test(text) || /^(?:yes|no|on|off)$/i.test(text);
}

/** The name of one of YAML's own tags, such as `int` for `!!int`. */
export function standardTag(tag: string): string | undefined {
  return /^!(?:!|<tag:yaml\.org,2002:)(\w+)>?$/.exec(tag)?.[1];
}

const taggedKinds = /* @__PURE__ */ new Map([
  ['int', 'number'],
  ['float', 'number'],
  ['bool', 'boolean'],
  ['null', 'null'],
]);

/** The value of a text under a tag. Gives nothing if the tag is not known, or does not fit. */
export function taggedValue(text: string, tag: string): Value {
  const name = tag === '!' ? 'str' : (standardTag(tag) ?? '');
  if (name === 'str' || name === 'timestamp') return text;
  const value = plainValue(text);
  const kind = value === null ? 'null' : kindOfValue(value);
  return kind === taggedKinds.get(name) ? value : undefined;
}
