import { SvgWireError } from '../../../base/errors';
import type { Schema } from '../../schema/schema';
import { quoted } from '../../text';
import { instanceNamespace } from '../names';
import type { XmlWriteOptions } from '../options';
import type { Child } from './children';
import type { Declarations } from './declarations';
import { attribute, isXmlName } from './escape';

/** The prefix for each namespace: the option's, and the schema's where that is still free. */
export function prefixesOf(
  schema: Schema,
  { prefixes = {} }: XmlWriteOptions,
): Map<string, string> {
  const given = Object.entries(prefixes);
  const [, bad] =
    given.find(([, prefix]) => prefix !== '' && (!isXmlName(String(prefix)) || prefix === 'xml')) ??
    [];
  if (bad !== undefined) {
    const message = `${quoted([bad])} cannot be a prefix. The option \`prefixes\` gives the prefix for each namespace.`;
    throw new SvgWireError('bad-option', message);
  }
  const taken = new Set(given.map(([, prefix]) => prefix));
  const own = Object.entries(schema.prefixes ?? {}).map(([namespace, prefix]): [string, string] => [
    namespace,
    taken.has(prefix) ? 'ns' : prefix,
  ]);
  return new Map([...own, ...given]);
}

/** The root's attribute that names the XSD. An address alone is that of the root's namespace. */
export function locationOf(
  { namespace }: Child,
  declarations: Declarations,
  { schemaLocation }: XmlWriteOptions,
): string {
  if (!schemaLocation) return '';
  const arePairs = /\S\s+\S/.test(schemaLocation);
  const name = namespace || arePairs ? 'schemaLocation' : 'noNamespaceSchemaLocation';
  const text = namespace && !arePairs ? `${namespace} ${schemaLocation}` : schemaLocation;
  return attribute(declarations.qualify(name, instanceNamespace, false, 'xsi'), text);
}
