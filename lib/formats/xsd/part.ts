import type { Part } from '../../base/on-demand';
import * as content from './contents';

/** What it takes to make a schema of an XSD, of a WSDL, or of several versions. */
export const xsdPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
