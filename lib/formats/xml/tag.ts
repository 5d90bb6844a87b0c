import { addTo } from '../../base/add-to';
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
  /** Its offset in the text that the parser saw. */
  start: number;
  /** Set in a stream, whose text is not kept. */
  line?: number;
  /** How many characters of its parent's text come before it. */
  after: number;
  /** Its `xsi` attributes, such as `nil` and `type`. */
  xsi?: Record<string, string | undefined>;
  asides?: Aside[];
}

/** A comment or a processing instruction. */
interface Aside {
  markup: string;
  /** Its offset in the text that the parser saw. */
  start: number;
  /** How many characters of its parent's text come before it. */
  after: number;
}

export const isNil = ({ xsi }: Tag): boolean => /true|1/.test(xsi?.nil ?? '');

export function childrenByName({ children }: Tag): Map<string, Tag[]> {
  const byName = new Map<string, Tag[]>();
  for (const child of children) addTo(byName, child.name, child);
  return byName;
}

export const hasElements = ({ children }: Tag): boolean => !children.every(isAttribute);

/** All the text in a tag, without the white space that lays out its child elements. */
export function textOf(tag: Tag): string {
  return hasElements(tag) ? wholeText(tag).trim() : tag.text;
}

/** A tag's elements and asides in order, with the runs of text between them. */
export function contentOf({ text, children, asides }: Tag): (string | Tag | Aside)[] {
  const elements = children.filter((child) => !isAttribute(child));
  const nodes = asides ? [...elements, ...asides].sort((a, b) => a.start - b.start) : elements;
  const content: (string | Tag | Aside)[] = [];
  let at = 0;
  for (const node of nodes) {
    if (node.after > at) content.push(text.slice(at, node.after));
    content.push(node);
    at = node.after;
  }
  if (at < text.length) content.push(text.slice(at));
  return content;
}

/** The text of a tag and of all the elements in it, in order. */
export function wholeText({ text, children }: Tag): string {
  let whole = '';
  let at = 0;
  for (const child of children) {
    if (isAttribute(child)) continue;
    whole += text.slice(at, child.after) + wholeText(child);
    at = child.after;
  }
  return whole + text.slice(at);
}
