import { isAttribute } from './names';

/** The namespace of each prefix. */
export type Scope = Record<string, string | undefined>;

/** An element, or an attribute, whose name then starts with `@`. */
export interface Tag {
  name: string;
  prefix: string;
  /** Empty for none. */
  namespace: string;
  scope: Scope;
  /** Attributes, then elements. Namespace declarations and `xsi` attributes are not among them. */
  children: Tag[];
  /** The text directly inside. */
  text: string;
  /** Its offset in the normalised file, and in its parent's text. */
  start: number;
  after: number;
  /** Its `xsi` attributes, such as `nil` and `type`. */
  xsi?: Record<string, string | undefined>;
}

export const isNil = ({ xsi }: Tag): boolean => /true|1/.test(xsi?.nil ?? '');

export function childrenByName({ children }: Tag): Map<string, Tag[]> {
  const byName = new Map<string, Tag[]>();
  for (const child of children) {
    if (!byName.get(child.name)?.push(child)) byName.set(child.name, [child]);
  }
  return byName;
}

/** The text of a tag, without the white space that lays out its child elements. */
export function ownText(tag: Tag): string {
  return tag.children.every(isAttribute) ? tag.text : tag.text.trim();
}

/** The text of a tag and of all the elements in it, in order. */
export function wholeText({ text, children }: Tag): string {
  let whole = '';
  let at = 0;
  for (const child of children) {
    if (!isAttribute(child)) whole += text.slice(at, (at = child.after)) + wholeText(child);
  }
  return whole + text.slice(at);
}
