// Writes what no schema describes just as a document had it, with its own prefixes.

import { instanceNamespace, isAttribute, splitName } from '../names';
import { contentOf, type Tag } from '../tag';
import type { Declarations } from './declarations';
import { escapeText } from './escape';

/** What stands inside an element's start tag, and between its tags. */
export interface Inside {
  attributes: string;
  content: string;
}

/** Declares the prefixes that a text may rest on, as `soap:Client` and an XPath do. */
export function bindPrefixesIn(text: string, { scope }: Tag, declarations: Declarations): void {
  if (!text.includes(':')) return;
  for (const [, prefix, colon] of text.matchAll(/([\p{L}_][\p{L}\d_.-]*)(:(?=[\p{L}_*]))?/gu)) {
    const namespace = colon && scope[prefix!];
    if (namespace) declarations.bind(prefix!, namespace);
  }
}

export function foreignAttribute(tag: Tag, declarations: Declarations): string {
  const { name, namespace, prefix, text } = tag;
  const local = name.slice(1);
  const keepsPrefix = namespace && declarations.bind(prefix, namespace);
  const spelled = keepsPrefix
    ? `${prefix}:${local}`
    : declarations.attributeName(local, namespace, prefix);
  bindPrefixesIn(text, tag, declarations);
  return declarations.attribute(spelled, text);
}

/** Writes an attribute such as `xsi:nil`. */
export function instanceAttribute(name: string, text: string, declarations: Declarations): string {
  return declarations.attribute(declarations.attributeName(name, instanceNamespace, 'xsi'), text);
}

/** Those of an element's `xsi` attributes that are asked for. */
export function instanceAttributes(
  { xsi, scope }: Tag,
  declarations: Declarations,
  wanted: (name: string) => boolean,
): string {
  let written = '';
  for (const [name, given = ''] of Object.entries(xsi ?? {})) {
    if (!wanted(name)) continue;
    const [prefix, local] = splitName(given.trim());
    const text =
      name === 'type' ? declarations.nameInValue(local, scope[prefix] ?? '', prefix) : given;
    written += instanceAttribute(name, text, declarations);
  }
  return written;
}

export function verbatimInside(tag: Tag, declarations: Declarations): Inside {
  const attributes = tag.children
    .filter(isAttribute)
    .map((each) => foreignAttribute(each, declarations));
  bindPrefixesIn(tag.text, tag, declarations);
  const instance = instanceAttributes(tag, declarations, () => true);
  const content = contentOf(tag).map((each) => {
    if (typeof each === 'string') return escapeText(each);
    return 'markup' in each ? each.markup : foreignElement(each, declarations);
  });
  return { attributes: attributes.join('') + instance, content: content.join('') };
}

export function foreignElement(tag: Tag, outer: Declarations): string {
  const declarations = outer.inner();
  const prefix = tag.namespace && tag.prefix;
  declarations.bind(prefix, tag.namespace);
  const name = prefix ? `${prefix}:${tag.name}` : tag.name;
  const { attributes, content } = verbatimInside(tag, declarations);
  const open = `<${name}${declarations.write()}${attributes}`;
  return content ? `${open}>${content}</${name}>` : `${open}/>`;
}
