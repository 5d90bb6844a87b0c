// What the options say of the root element: the prefixes, and the address of the XSD.

import { SvgWireError } from '../../../base/errors';
import type { Schema } from '../../schema/schema';
import { quoted } from '../../quoted';
import { isMadeUp } from '../names';
import type { XmlWriteOptions } from '../options';
import type { Declarations, PrefixChooser } from './declarations';
import { isXmlName } from './escape';
import { instanceAttribute } from './verbatim';

function checkPrefix(prefix: string): void {
  if (prefix === '' || (isXmlName(String(prefix)) && prefix !== 'xml')) return;
  const message = `${quoted([prefix])} cannot be a prefix. The option \`prefixes\` gives the prefix for each namespace.`;
  throw new SvgWireError('bad-option', message);
}

/**
 * A namespace has the option's prefix, or else the schema's where that is still free. A copied name
 * keeps its own where the schema has none, or only one that was made up.
 */
export function prefixChooser(schema: Schema, { prefixes = {} }: XmlWriteOptions): PrefixChooser {
  const given = new Map(Object.entries(prefixes));
  const taken = new Set(given.values());
  taken.forEach(checkPrefix);
  const ofSchema = new Map(Object.entries(schema.prefixes ?? {}));

  return (namespace, original) => {
    if (given.has(namespace)) return given.get(namespace)!;
    const own = ofSchema.get(namespace);
    if (own === undefined) return original;
    const prefix = original && original !== own && isMadeUp(own) ? original : own;
    return taken.has(prefix) ? 'ns' : prefix;
  };
}

/** The root's attribute that names the XSD. An address alone is that of the root's namespace. */
export function locationAttribute(
  namespace: string,
  declarations: Declarations,
  { schemaLocation }: XmlWriteOptions,
): string {
  if (!schemaLocation) return '';
  const arePairs = /\S\s+\S/.test(schemaLocation);
  const name = namespace || arePairs ? 'schemaLocation' : 'noNamespaceSchemaLocation';
  const text = namespace && !arePairs ? `${namespace} ${schemaLocation}` : schemaLocation;
  return instanceAttribute(name, text, declarations);
}
