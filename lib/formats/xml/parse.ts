import { parseXml as parseTree, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { SvgWireError } from '../../core/errors';
import { checkCount, checkDepth, limits, tooLarge } from '../limits';
import { entityResolver } from './entities';
import { instanceNamespace, splitName, xmlNamespace } from './names';
import type { Scope, Tag } from './tag';

/** The text that the parser sees, and that the offsets of tags count in. */
export function normalised(xml: string): string {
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
export function parseXml(xml: string): Tag {
  checkXmlSize(xml);
  const text = normalised(xml);
  let root;
  try {
    const options = { includeOffsets: true, resolveUndefinedEntity: entityResolver(text) };
    root = parseTree(text, options).root!;
  } catch (error) {
    if (error instanceof SvgWireError) throw error;
    // All else that the parser throws is a full stack.
    if (!(error instanceof XmlError)) checkDepth(Infinity);
    const { line, column, message } = error as XmlError;
    const cause = message.slice(0, message.indexOf(' (line ')).slice(0, 200);
    const wayOut =
      /reference|entity/.test(cause) && !/invalid character/.test(cause)
        ? 'Write a plain & as &amp;.'
        : 'Mend it there.';
    const full = `Bad XML at line ${line}, column ${column}: ${cause}. ${wayOut}`;
    throw new SvgWireError('bad-xml', full, { line, column }, error);
  }
  const scope = Object.setPrototypeOf({ xml: xmlNamespace, xsi: instanceNamespace }, null) as Scope;
  return toTag(root, scope, 0);
}

const isDeclaration = (name: string): boolean => name === 'xmlns' || name.startsWith('xmlns:');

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
      (tag.xsi ??= {})[attribute.name.slice(1)] = attribute.text;
    } else if (!isDeclaration(spelled)) tag.children.push(attribute);
  }
  for (const child of children) {
    if (child instanceof XmlText) tag.text += child.text;
    if (!(child instanceof XmlElement)) continue;
    const inner = toTag(child, scope, depth + 1);
    inner.after = tag.text.length;
    tag.children.push(inner);
  }
  return tag;
}

function newTag(mark: '' | '@', spelled: string, scope: Scope, start: number): Tag {
  const [prefix, name] = splitName(spelled);
  // The default namespace does not reach attributes.
  const namespace = ((prefix || !mark) && scope[prefix]) || '';
  return { name: mark + name, prefix, namespace, scope, children: [], text: '', start, after: 0 };
}
