// For the build in dist/auto alone. JSON, CSV and XML by sample, and the detection of every format,
// are always there. The rest is fetched when a file needs it, or by `SvgWire.load`.

import type { Part } from '../base/on-demand';
import { jsonSchemaPart } from './json-schema/part.auto';
import { xlsxPart } from './xlsx/part.auto';
import { xsdPart } from './xsd/part.auto';
import { yamlPart } from './yaml/part.auto';

export const formatParts: readonly Part<unknown>[] = [xsdPart, jsonSchemaPart, yamlPart, xlsxPart];
