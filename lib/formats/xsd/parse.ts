import { XmlElement } from '@rgrove/parse-xml';
import { checkDepth } from '../limits';
import { splitName } from '../xml/names';
import { parseElements, scopeOf, type Scope } from '../xml/parse';

export const xsdNamespace = 'http://www.w3.org/2001/XMLSchema';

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

export function isXsd(root: XmlElement): boolean {
  const [prefix, name] = splitName(root.name);
  return name === 'schema' && scopeOf(root)[prefix] === xsdNamespace;
}

// An annotation of plain text alone. Anything richer is left to the parser.
const plainAnnotation =
  /<(xsd?):annotation>\s*(?:<\1:documentation[^<>]*>[^<]*<\/\1:documentation>\s*){1,9}<\/\1:annotation>/g;

/** Parses XML that may be an XSD. Most of a large one is documentation, which is cut out first. */
export function parseXsd(text: string): XmlElement {
  const lean = text.replace(plainAnnotation, '');
  try {
    const { root } = parseElements(lean);
    if (lean === text || isXsd(root)) return root;
  } catch (error) {
    if (lean === text) throw error;
  }
  // A fault is reported at its line in the whole text.
  return parseElements(text).root;
}

/** The definitions of an XSD file. One with no namespace of its own takes that of its `includer`. */
export function toDefinitions(root: XmlElement, includer = ''): Definition {
  const defaults = root.attributes;
  const target = defaults.targetNamespace ?? includer;
  const convert = (element: XmlElement, outer: Scope | undefined, depth: number): Definition => {
    checkDepth(depth);
    const scope = scopeOf(element, outer);
    const children = element.children
      .filter((child) => child instanceof XmlElement)
      .filter(({ name }) => !name.endsWith('annotation'))
      .map((child) => convert(child, scope, depth + 1));
    const { name, attributes } = element;
    return {
      kind: splitName(name)[1],
      attributes,
      children,
      target,
      defaults,
      scope,
      global: depth === 1,
    };
  };
  return convert(root, undefined, 0);
}
