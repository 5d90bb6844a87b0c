// XML is parsed into a tree of `Tag`s, and read by a schema into plain objects: `@name` is an
// attribute, `#text` is the text, and any other member is an element. Members say nothing of order,
// so an element that is copied also carries its `Layout`, which the writer follows in their place.

import type { FormatEntry } from '../format';
import { schemaText, type GivenFile } from '../given-file';
import type { SchemaOptions } from '../options';
import type { Schema } from '../schema/schema';
import { xsdPart } from '../xsd/part';
import { describeXml } from './describe';
import { parseXml } from './parse';
import { readXml } from './read';
import { withNamespaceRule } from './versions';
import { writeXml } from './write/write';

function describeSamples({ text }: GivenFile, { versions = [], encoding }: SchemaOptions): Schema {
  if (versions.length === 0) return describeXml(parseXml(text));
  const { mergeVersions } = xsdPart.get('The option “versions”');
  const texts = [text, ...versions.map((version) => schemaText(version, encoding))];
  return mergeVersions(texts.map((each) => describeXml(parseXml(each))));
}

export const xml: FormatEntry = {
  detects: ({ text }) => /^\s*</.test(text),
  describe: (file, options) => withNamespaceRule(describeSamples(file, options), options),
  codec: { read: readXml, write: writeXml, slots: true },
};
