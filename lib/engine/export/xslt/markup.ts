// A stylesheet is built as a tree and printed once, so no text from a mapping can become markup.

import { attribute } from '../../../formats/xml/write/escape';

export type Attributes = Record<string, string | undefined>;

export interface Tag {
  name: string;
  attributes: Attributes;
  children: Markup[];
}

export type Markup = Tag | { comment: string };

export const tag = (name: string, attributes: Attributes = {}, ...children: Markup[]): Tag => ({
  name,
  attributes,
  children,
});

export const sequence = (select: string): Tag => tag('xsl:sequence', { select });

export const variable = (name: string, select: string): Tag =>
  tag('xsl:variable', { name, select });

/** A comment can hold neither two hyphens nor a control character. */
const commentText = (text: string): string =>
  text.replace(/[\p{C}\s]+/gu, ' ').replace(/-(?=-)/g, '- ');

/** In an attribute of a result element, braces would start an expression. */
export const withoutTemplates = (text: string): string => text.replace(/[{}]/g, '$&$&');

/** A line break in an expression is only layout. Those of a text are written as calls. */
function printAttribute(name: string, text: string, margin: string): string {
  const printed = attribute(name, text);
  return name === 'select' ? printed.replaceAll('&#10;', `\n${margin}  `) : printed;
}

export function print(markup: Markup, margin = ''): string {
  if ('comment' in markup) return `${margin}<!-- ${commentText(markup.comment)} -->\n`;
  const { name, attributes, children } = markup;
  const given = Object.entries(attributes).filter(([, text]) => text !== undefined);
  const start = `${margin}<${name}${given.map(([key, text]) => printAttribute(key, text!, margin)).join('')}`;
  if (children.length === 0) return `${start}/>\n`;
  const inside = children.map((child) => print(child, `${margin}  `));
  return `${start}>\n${inside.join('')}${margin}</${name}>\n`;
}
