import { isAttribute } from '../xml/names';
import type { Scope, Tag } from '../xml/tag';
import { documentationOf } from './documentation';

/** An element of an XSD file, such as `xs:complexType`. */
export interface Definition {
  kind: string;
  attributes: Record<string, string | undefined>;
  children: Definition[];
  documentation?: string;
  /** The namespace that its file defines. */
  target: string;
  /** The attributes of its file's `xs:schema`. */
  defaults: Definition['attributes'];
  scope: Scope;
  /** Whether it stands at the top of its file, where others can refer to it. */
  global: boolean;
}

export const isTrue = (value?: string): boolean => value === 'true' || value === '1';

export function attributesOf({ children }: Tag): Definition['attributes'] {
  const own = children.filter((child) => isAttribute(child) && !child.prefix);
  return Object.fromEntries(own.map(({ name, text }) => [name.slice(1), text]));
}

/** The definitions of an XSD file. One with no namespace of its own takes that of its `includer`. */
export function toDefinitions(root: Tag, includer = ''): Definition {
  const defaults = attributesOf(root);
  const target = defaults.targetNamespace ?? includer;
  const convert = (tag: Tag, parent?: Tag): Definition => ({
    kind: tag.name,
    attributes: attributesOf(tag),
    children: tag.children
      .filter((child) => !isAttribute(child) && child.name !== 'annotation')
      .map((child) => convert(child, tag)),
    documentation: documentationOf(tag),
    target,
    defaults,
    scope: tag.scope,
    global: parent === root,
  });
  return convert(root);
}
