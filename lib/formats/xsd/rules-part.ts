import type { Part } from '../../base/on-demand';
import * as content from './rules';

/** What it takes to run a mapping whose schema came from an XSD. */
export const xsdRulesPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
