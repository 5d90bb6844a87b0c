import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { checkDepth } from '../limits';
import { instanceNamespace, isAttribute, splitName } from './names';
import { scopeOf, type Scope } from './parse';

/** An element, or an attribute, whose name then starts with `@`. */
export interface Tag {
  name: string;
  prefix: string;
  /** Empty for none. */
  namespace: string;
  /** Attributes, then elements. Namespace declarations and `xsi` attributes are not among them. */
  children: Tag[];
  /** The text directly inside. */
  text: string;
  nil?: boolean;
  /** The element, or the attribute's element. */
  source: XmlElement;
}

export function toTag(source: XmlElement, outer?: Scope, depth = 0): Tag {
  checkDepth(depth);
  const scope = scopeOf(source, outer);
  const [prefix, name] = splitName(source.name);
  const tag: Tag = { name, prefix, namespace: scope[prefix] ?? '', children: [], text: '', source };
  for (const [name, text] of Object.entries(source.attributes)) {
    const [prefix, local] = splitName(name);
    const namespace = (prefix && scope[prefix]) || '';
    if (namespace === instanceNamespace) tag.nil ||= local === 'nil' && /true|1/.test(text);
    else if ((prefix || local) !== 'xmlns') {
      tag.children.push({ name: `@${local}`, prefix, namespace, children: [], text, source });
    }
  }
  for (const child of source.children) {
    if (child instanceof XmlElement) tag.children.push(toTag(child, scope, depth + 1));
    else if (child instanceof XmlText) tag.text += child.text;
  }
  return tag;
}

/** The text of a tag, without the white space that lays out its child elements. */
export function ownText(tag: Tag): string {
  return tag.children.every(isAttribute) ? tag.text : tag.text.trim();
}
