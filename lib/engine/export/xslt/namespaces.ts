import type { Schema } from '../../../formats/schema/schema';
import { instanceNamespace, xmlNamespace } from '../../../formats/xml/names';
import { isXmlName } from '../../../formats/xml/write/escape';
import type { Attributes } from './markup';
import { unsupported } from './unsupported';
import { Names } from './xpath';

const OWN = {
  xsl: 'http://www.w3.org/1999/XSL/Transform',
  xs: 'http://www.w3.org/2001/XMLSchema',
  xsi: instanceNamespace,
  fn: 'http://www.w3.org/2005/xpath-functions',
  map: 'http://www.w3.org/2005/xpath-functions/map',
  array: 'http://www.w3.org/2005/xpath-functions/array',
  sw: 'urn:svgwire',
};

/** The prefixes of a stylesheet. Each namespace gets that of its schema where that is free. */
export class Namespaces {
  private readonly names = new Names(Object.keys(OWN));
  /** The namespace of each prefix that has been used. */
  private readonly used = new Map<string, string>();
  private readonly ofTarget = new Set<string>();

  constructor(
    private readonly target: Schema,
    private readonly sources: Schema[],
  ) {
    for (const [namespace, prefix] of Object.entries(target.prefixes ?? {})) {
      if (prefix) this.names.of(namespace, prefix);
    }
  }

  readonly forSource = (namespace: string): string => {
    if (namespace === xmlNamespace) return 'xml';
    const wishes = this.sources.map(({ prefixes = {} }) => prefixes[namespace] ?? '');
    const prefix = this.names.of(namespace, wishes.find(isXmlName) ?? 'in');
    this.used.set(prefix, namespace);
    return prefix;
  };

  /** It is empty for an element in the target's default namespace. */
  readonly forTarget = (namespace: string, isAttribute: boolean): string => {
    if (namespace === xmlNamespace) return 'xml';
    if (namespace === OWN.xsl || namespace === OWN.sw) unsupported(`the namespace ${namespace}`);
    this.ofTarget.add(namespace);
    if (!isAttribute && !this.target.prefixes?.[namespace]) return '';
    const prefix = this.names.of(namespace, 'ns');
    this.used.set(prefix, namespace);
    return prefix;
  };

  /** The attributes of the stylesheet's root. */
  declarations(): Attributes {
    const all = [...Object.entries(OWN), ...this.used];
    const excluded = all.filter(([prefix, uri]) => prefix !== 'xsl' && !this.ofTarget.has(uri));
    return {
      ...Object.fromEntries(all.map(([prefix, uri]) => [`xmlns:${prefix}`, uri])),
      'exclude-result-prefixes': excluded.map(([prefix]) => prefix).join(' '),
    };
  }
}
