import type { Part } from '../../base/on-demand';
import * as content from './describe';

/** All of JSON Schema and OpenAPI but their detection. */
export const jsonSchemaPart: Pick<Part<typeof content>, 'get'> = { get: () => content };
