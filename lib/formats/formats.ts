// The table of formats: the built-in ones, and those that features add. All that reads or writes a
// file finds its format here.

import { SvgWireError } from '../base/errors';
import { chosenFeatures, missingFeature } from '../base/features';
import { csv, tsv } from './csv/format';
import { customFormatPart } from './custom/part';
import type { FormatFeature } from './feature';
import type { FormatEntry } from './format';
import { jsonSchema, openApi } from './json-schema/format';
import { json, jsonLines } from './json/format';
import type { Format, Schema } from './schema/schema';
import { wsdl } from './wsdl/format';
import { xlsx } from './xlsx/format';
import { xml } from './xml/format';
import { xsd } from './xsd/format';
import { yaml } from './yaml/format';

type Features = readonly FormatFeature[];
type FormatTable = ReadonlyMap<string, FormatEntry>;

/** A file is of the first that detects it. */
export const builtInFormats: FormatTable = /* @__PURE__ */ new Map([
  ['xlsx', xlsx],
  ['xsd', xsd],
  ['wsdl', wsdl],
  ['xml', xml],
  ['jsonl', jsonLines],
  ['json-schema', jsonSchema],
  ['openapi', openApi],
  ['yaml', yaml],
  ['json', json],
  ['tsv', tsv],
  ['csv', csv],
]);

/** The formats of these features and of those given to `use`. Of two namesakes the later wins. */
export function customFormats(features?: Features): FormatTable {
  const table = new Map<string, FormatEntry>();
  for (const { name: feature, formats = {} } of chosenFeatures(features)) {
    for (const [name, format] of Object.entries(formats)) {
      if (builtInFormats.has(name)) {
        const message = `The feature “${feature}” cannot replace the built-in format “${name}”. Give its format another name.`;
        throw new SvgWireError('bad-feature', message);
      }
      const { customEntry } = customFormatPart.get(`The format “${name}”`);
      table.set(name, customEntry(name, format, feature));
    }
  }
  return table;
}

export function allFormats(features?: Features): FormatTable {
  return new Map([...builtInFormats, ...customFormats(features)]);
}

/** The names of the formats that documents can have, which leaves out the languages for schemas. */
export function documentFormats(features?: Features): Format[] {
  return [...allFormats(features)].filter(([, { codec }]) => codec).map(([name]) => name);
}

/** Throws if a schema is of a format whose feature has not been handed over. */
export function requireFormat({ format, feature }: Schema, features?: Features): void {
  if (feature === undefined || allFormats(features).has(format)) return;
  throw missingFeature(`The format “${format}”`, feature);
}

/** The ending for the name of a file of this format, with no dot. */
export function extensionOf(format: Format, features?: Features): string {
  return allFormats(features).get(format)?.extensions?.[0] ?? format;
}
