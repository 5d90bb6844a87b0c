import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { SvgWireError } from '../../core/errors';
import { checkDepth } from '../limits';
import { placeAt } from '../text';
import { entityResolver } from './entities';

export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace';
export const instanceNamespace = 'http://www.w3.org/2001/XMLSchema-instance';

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
  /** The namespace of each prefix. */
  scope: Record<string, string>;
  /** The element, or the attribute's element. */
  source: XmlElement;
}

export function isAttribute({ name }: { name: string }): boolean {
  return name.startsWith('@');
}

export function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

/** Parses XML, and gives its root element and a way to learn the line of any tag. */
export function parseTags(input: string): { root: Tag; lineOf: (tag: Tag) => number } {
  // Blank lines often precede a pasted declaration, which XML forbids. It has served by now.
  const text = input
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ' '));
  let root;
  try {
    root = parseXml(text, {
      includeOffsets: true,
      resolveUndefinedEntity: entityResolver(text),
    }).root!;
  } catch (error) {
    if (error instanceof SvgWireError) throw error;
    // All else that the parser throws is a full stack.
    if (!(error instanceof XmlError)) checkDepth(Infinity);
    const { line, column, message } = error as XmlError;
    const cause = message.slice(0, message.indexOf(' (line ')).slice(0, 200);
    const wayOut = /reference|entity/.test(cause) ? 'Write a plain & as &amp;.' : 'Mend it there.';
    const full = `Bad XML at line ${line}, column ${column}: ${cause}. ${wayOut}`;
    throw new SvgWireError('bad-xml', full, { line, column }, error);
  }
  const scope = Object.assign(Object.create(null), { xml: xmlNamespace, xsi: instanceNamespace });
  return { root: toTag(root, scope, 0), lineOf: (tag) => placeAt(text, tag.source.start).line };
}

function toTag(source: XmlElement, outer: Tag['scope'], depth: number): Tag {
  checkDepth(depth);
  let scope = outer;
  const attributes: [string, string, string][] = [];
  for (const name in source.attributes) {
    const [prefix, local] = splitName(name);
    const value = source.attributes[name]!;
    if (name === 'xmlns' || prefix === 'xmlns') {
      if (scope === outer) scope = Object.create(outer) as Tag['scope'];
      scope[prefix && local] = value;
    } else attributes.push([prefix, local, value]);
  }

  const [prefix, name] = splitName(source.name);
  const tag: Tag = {
    name,
    prefix,
    namespace: scope[prefix] ?? '',
    children: [],
    text: '',
    scope,
    source,
  };
  for (const [prefix, local, text] of attributes) {
    const namespace = (prefix && scope[prefix]) || '';
    if (namespace !== instanceNamespace) {
      tag.children.push({
        name: `@${local}`,
        prefix,
        namespace,
        children: [],
        text,
        scope,
        source,
      });
    } else if (local === 'nil') tag.nil = /true|1/.test(text);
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
