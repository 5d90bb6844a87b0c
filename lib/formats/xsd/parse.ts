import { checkXmlSize, parseXml } from '../xml/parse';
import type { Tag } from '../xml/tag';

export const xsdNamespace = 'http://www.w3.org/2001/XMLSchema';

export const isXsd = ({ name, namespace }: Tag): boolean =>
  name === 'schema' && namespace === xsdNamespace;

// The annotation of an allowed value, if it is plain text alone. Anything richer is left to the parser.
const valueAnnotation =
  /(<(xsd?):enumeration [^<>]*>)\s*<\2:annotation>\s*(?:<\2:documentation[^<>]*>[^<]*<\/\2:documentation>\s*){1,9}<\/\2:annotation>/g;

/** Parses XML that may be an XSD. Most of a code list is documentation, which is cut out first. */
export function parseXsd(text: string): Tag {
  checkXmlSize(text);
  const lean = text.replace(valueAnnotation, '$1');
  try {
    const root = parseXml(lean);
    if (lean === text || isXsd(root)) return root;
  } catch (error) {
    if (lean === text) throw error;
  }
  // A fault is reported at its line in the whole text.
  return parseXml(text);
}
