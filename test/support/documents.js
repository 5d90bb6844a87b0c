import { Mapping, readSchema, transform } from '../../lib/entries/engine';
import { parseDocument } from '../../lib/formats/xml/parse';
import { contentOf } from '../../lib/formats/xml/tag';

/** A mapping between two schemas, given as text or as read, that `wire` fills in. */
export function mappingBetween(source, target, wire) {
  const read = (each) => (each.root ? each : readSchema(each));
  const mapping = new Mapping({ source: read(source), target: read(target) });
  if (typeof wire === 'function') wire(mapping);
  else for (const [to, formula] of Object.entries(wire)) mapping.setFormula(pathOf(to), formula);
  return mapping;
}

const pathOf = (text) =>
  text ? text.split('.').map((name) => (/^-?\d+$/.test(name) ? Number(name) : name)) : [];

/** Runs a mapping through its saved text. The output is on one line, with no XML declaration. */
export function convert(mapping, input, options) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const text = transform(JSON.stringify(mapping), input, { indent: 0, onWarning, ...options });
  return { output: text.replace(/^<\?xml .*?>/, '').trim(), warnings };
}

export const copier = (schema) =>
  mappingBetween(schema, schema, (mapping) => mapping.connect([], []));

/** A document without its prefixes, the order of its attributes, and the white space that lays it out. */
export function canonicalXml(text) {
  const spell = (tag) => {
    const content = contentOf(tag);
    const isLaidOut = !tag.text.trim() && content.some((each) => each.children);
    const attributes = tag.children.filter(({ name }) => name.startsWith('@'));
    const { type, ...xsi } = tag.xsi ?? {};
    const [local, prefix = ''] = type?.split(':').reverse() ?? [];
    return {
      name: `{${tag.namespace}}${tag.name}`,
      attributes: attributes.map((each) => `{${each.namespace}}${each.name}=${each.text}`).sort(),
      xsi: { ...xsi, type: local && `{${tag.scope[prefix] ?? ''}}${local}` },
      content: content.flatMap((each) => {
        if (typeof each === 'string') return isLaidOut ? [] : each;
        return each.markup ?? spell(each);
      }),
    };
  };
  return spell(parseDocument(text));
}
