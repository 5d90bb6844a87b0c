// The JavaScript that the user names on the command line. A mapping can never name any.

import { pathToFileURL } from 'node:url';
import { messageOf } from '../../base/errors';
import { distinct } from '../../base/features';
import type { MappingFeature } from '../../engine/feature';
import { fullCatalogue } from '../../engine/operators/full-catalogue';
import type { RunOptions } from '../../engine/options';
import { documentFormats } from '../../formats/formats';
import { inFile } from '../../formats/place';
import { fileError } from './files';

interface Exports {
  default?: Exports;
  __esModule?: boolean;
}

async function importFile(file: string): Promise<Exports> {
  try {
    return await import(pathToFileURL(file).href);
  } catch (error) {
    throw fileError('read', file, messageOf(error));
  }
}

/** The module's exports, and the members of its default export. */
export async function importFunctions(file?: string): Promise<RunOptions['functions']> {
  if (file === undefined) return undefined;
  const { default: gathered, ...named } = await importFile(file);
  return { ...gathered, ...named } as RunOptions['functions'];
}

async function featuresIn(file: string): Promise<MappingFeature[]> {
  const { default: exported } = await importFile(file);
  // A module that was compiled to CommonJS holds its default export one level further down.
  const given = exported?.__esModule ? exported.default : exported;
  try {
    const features = distinct([given].flat() as MappingFeature[]);
    // Both throw for a bad definition, while its file can still be named.
    fullCatalogue(features);
    documentFormats(features);
    return features;
  } catch (error) {
    throw inFile(error, file);
  }
}

/** The default export of each module is a feature, or a list of them. */
export async function importFeatures(files: string[]): Promise<MappingFeature[]> {
  const features = [];
  for (const file of files) features.push(...(await featuresIn(file)));
  return features;
}
