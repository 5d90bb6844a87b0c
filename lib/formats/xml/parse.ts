import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import { SvgWireError } from '../../core/errors';
import { checkDepth, limits, tooLarge } from '../limits';
import { placeAt } from '../text';
import { entityResolver } from './entities';
import { instanceNamespace, xmlNamespace } from './names';

/** The namespace of each prefix. */
export type Scope = Record<string, string | undefined>;

/** Parses XML, and gives its root element and a way to learn the line of any element. */
export function parseElements(input: string): {
  root: XmlElement;
  lineOf: (element: XmlElement) => number;
} {
  if (input.length > limits.xml) throw tooLarge('The length of the XML', limits.xml, 'Split it.');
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
  return { root, lineOf: ({ start }) => placeAt(text, start).line };
}

export function scopeOf({ attributes }: XmlElement, outer?: Scope): Scope {
  outer ??= Object.setPrototypeOf({ xml: xmlNamespace, xsi: instanceNamespace }, null) as Scope;
  let scope = outer;
  for (const name in attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
    if (scope === outer) scope = Object.create(outer) as Scope;
    scope[name.slice('xmlns:'.length)] = attributes[name];
  }
  return scope;
}
