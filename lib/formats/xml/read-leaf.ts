import { ExactNumber, exactNumber, isJsonNumber } from '../values/exact-number';
import type { LeafType, Schema } from '../schema/schema';
import { setMember, type Members, type Value } from '../values/value';
import { xsdRules } from '../xsd/get-rules';
import { withLayout } from './layout';
import { childrenByName, textOf, type Tag } from './tag';

const xsdNumber = /^(?:\+|(-))?(?=\.?\d)0*(\d*)(?:\.(\d*))?(e[-+]?\d+)?$/i;

const booleans = /* @__PURE__ */ new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** `007`, `+7` and `7.` are numbers where an XSD says so. In a sample they may be codes. */
function readNumber(word: string, { sample }: Schema): Value {
  if (isJsonNumber(word)) return exactNumber(word);
  const found = !sample && xsdNumber.exec(word);
  if (!found) return word;
  const [, sign = '', whole, fraction, exponent = ''] = found;
  return new ExactNumber(sign + (whole || '0') + (fraction ? `.${fraction}` : '') + exponent, word);
}

/** Text that is not of its leaf's kind stays text. */
export function readLeaf(text: string, type: LeafType, schema: Schema): Value {
  const { kind } = type;
  if (kind === 'string' || kind === 'any') {
    return type.xsd ? xsdRules().normalised(text, type) : text;
  }
  const word = text.trim();
  if (kind === 'boolean') return booleans.get(word.toLowerCase()) ?? word;
  return kind === 'number' || kind === 'integer' ? readNumber(word, schema) : word;
}

/** Where the schema allows anything, what repeats is a list and all else is text. */
export function readFreely(tag: Tag): Value {
  if (!tag.children.length) return tag.text;
  const object: Members = {};
  for (const [name, tags] of childrenByName(tag)) {
    setMember(object, name, tags.length > 1 ? tags.map(readFreely) : readFreely(tags[0]!));
  }
  if (tag.text.trim()) object['#text'] = textOf(tag);
  return withLayout(object, { tag });
}
