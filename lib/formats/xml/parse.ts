import {
  parseXml as parseTree,
  XmlComment,
  XmlElement,
  XmlError,
  XmlProcessingInstruction,
  XmlText,
  type XmlNode,
} from '@rgrove/parse-xml';
import { SvgWireError } from '../../base/errors';
import { checkCount, checkDepth, limits, tooDeep, tooLarge } from '../limits';
import type { AttributeLists } from './attribute-lists';
import { attributeListsPart } from './attribute-lists-part';
import { entityResolver, type EntityResolver } from './entities';
import { instanceNamespace, splitName, xmlNamespace } from './names';
import type { Scope, Tag } from './tag';

/** The text that the parser sees, and that the offsets of tags count in. */
export function parserText(xml: string): string {
  // Blank lines often precede a pasted declaration, which XML forbids. It has served by now.
  return xml
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ' '));
}

export function checkXmlSize(xml: string): void {
  if (xml.length > limits.xml) throw tooLarge('The length of the XML', limits.xml, 'Split it.');
  checkCount(xml, /<[^/]|=\s*["']/g, 'elements and attributes');
}

/** Parses XML with its namespaces, and gives the root element. */
export const parseXml = (xml: string): Tag => parseDocument(xml).children[0]!;

/** Gives a tag with no name, which holds the root element and the asides around it. */
export function parseDocument(xml: string): Tag {
  checkXmlSize(xml);
  const text = parserText(xml);
  return withContent(newDocument(), parseNodes(text, dtdOf(text)), -1);
}

export function newDocument(): Tag {
  const scope = Object.setPrototypeOf({ xml: xmlNamespace, xsi: instanceNamespace }, null) as Scope;
  return newTag('', '', scope, 0);
}

/** What a document declares in its internal DTD subset. */
interface Dtd {
  resolve: EntityResolver;
  attributes?: AttributeLists;
}

export function dtdOf(xml: string): Dtd {
  const resolve = entityResolver(xml);
  if (!xml.includes('!ATTLIST')) return { resolve };
  return { resolve, attributes: new (attributeListsPart.get().AttributeLists)(xml, resolve) };
}

export function parseNodes(text: string, { resolve, attributes }: Dtd): XmlNode[] {
  try {
    const { children } = parseTree(text, {
      includeOffsets: true,
      preserveComments: true,
      resolveUndefinedEntity: resolve,
    });
    attributes?.complete(children);
    return children;
  } catch (error) {
    if (error instanceof SvgWireError) throw error;
    // All else that the parser throws is a full stack.
    throw error instanceof XmlError ? badXml(error) : tooDeep();
  }
}

export function badXml(error: XmlError): SvgWireError {
  const { line, column, message } = error;
  const cause = message.slice(0, message.indexOf(' (line ')).slice(0, 200);
  const isAmpersand = /reference|entity/.test(cause) && !/invalid character/.test(cause);
  const wayOut = isAmpersand ? 'Write a plain & as &amp;.' : 'Mend it there.';
  const full = `Bad XML at line ${line}, column ${column}: ${cause}. ${wayOut}`;
  return new SvgWireError('bad-xml', full, { line, column }, error);
}

export const isDeclaration = (name: string): boolean =>
  name === 'xmlns' || name.startsWith('xmlns:');

function toTag(
  { name, attributes, children, start }: XmlElement,
  outer: Scope,
  depth: number,
): Tag {
  checkDepth(depth);
  let scope = outer;
  for (const declaration in attributes) {
    if (!isDeclaration(declaration)) continue;
    if (scope === outer) scope = Object.create(outer) as Scope;
    scope[declaration.slice('xmlns:'.length)] = attributes[declaration];
  }
  const tag = newTag('', name, scope, start);
  for (const spelled in attributes) {
    const attribute = newTag('@', spelled, scope, start);
    attribute.text = attributes[spelled]!;
    if (attribute.namespace === instanceNamespace) {
      tag.xsi ??= {};
      tag.xsi[attribute.name.slice(1)] = attribute.text;
    } else if (!isDeclaration(spelled)) tag.children.push(attribute);
  }
  return withContent(tag, children, depth);
}

function markupOf(node: XmlNode): string | undefined {
  if (node instanceof XmlComment) return `<!--${node.content}-->`;
  if (!(node instanceof XmlProcessingInstruction)) return undefined;
  return `<?${node.name}${node.content && ' '}${node.content}?>`;
}

export function withContent(tag: Tag, nodes: XmlNode[], depth: number): Tag {
  for (const node of nodes) {
    const after = tag.text.length;
    if (node instanceof XmlText) tag.text += node.text;
    else if (node instanceof XmlElement) {
      const inner = toTag(node, tag.scope, depth + 1);
      inner.after = after;
      tag.children.push(inner);
    } else {
      const markup = markupOf(node);
      if (!markup) continue;
      tag.asides ??= [];
      tag.asides.push({ markup, start: node.start, after });
    }
  }
  return tag;
}

export function newTag(mark: '' | '@', spelled: string, scope: Scope, start: number): Tag {
  const [prefix, name] = splitName(spelled);
  // The default namespace does not reach attributes.
  const isBareAttribute = mark === '@' && !prefix;
  const namespace = isBareAttribute ? '' : (scope[prefix] ?? '');
  return { name: mark + name, prefix, namespace, scope, children: [], text: '', start, after: 0 };
}
