import { isAttribute } from '../xml/names';
import type { Scope, Tag } from '../xml/tag';

/** An element of an XSD file, such as `xs:complexType`. */
export interface Definition {
  kind: string;
  attributes: Record<string, string | undefined>;
  children: Definition[];
  /** The namespace that its file defines, and the attributes of that file's `xs:schema`. */
  target: string;
  defaults: Definition['attributes'];
  scope: Scope;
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
  const convert = (tag: Tag, global: boolean): Definition => ({
    kind: tag.name,
    attributes: attributesOf(tag),
    children: tag.children
      .filter((child) => !isAttribute(child) && child.name !== 'annotation')
      .map((child) => convert(child, tag === root)),
    target,
    defaults,
    scope: tag.scope,
    global,
  });
  return convert(root, false);
}
