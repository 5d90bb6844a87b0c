import { checkXmlSize, parseXml } from '../xml/parse';
import type { Tag } from '../xml/tag';

export const xsdNamespace = 'http://www.w3.org/2001/XMLSchema';

export const isXsd = ({ name, namespace }: Tag): boolean =>
  name === 'schema' && namespace === xsdNamespace;

// An annotation of plain text alone. Anything richer is left to the parser.
const plainAnnotation =
  /<(xsd?):annotation>\s*(?:<\1:documentation[^<>]*>[^<]*<\/\1:documentation>\s*){1,9}<\/\1:annotation>/g;

/** Parses XML that may be an XSD. Most of a large one is documentation, which is cut out first. */
export function parseXsd(text: string): Tag {
  checkXmlSize(text);
  const lean = text.replace(plainAnnotation, '');
  try {
    const root = parseXml(lean);
    if (lean === text || isXsd(root)) return root;
  } catch (error) {
    if (lean === text) throw error;
  }
  // A fault is reported at its line in the whole text.
  return parseXml(text);
}
