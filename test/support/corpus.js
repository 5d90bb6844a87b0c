import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isLong } from './long.js';

const root = process.env.SVGWIRE_CORPUS && resolve(process.env.SVGWIRE_CORPUS);

/** `describe` and `it` for tests on other people's files: skipped without SVGWIRE_CORPUS. */
export const describeCorpus = (...args) => (root ? describe : describe.skip)(...args);
export const itCorpus = (...args) => (root ? it : it.skip)(...args);

/** For one that goes through many of them by pixels, and so also needs SVGWIRE_LONG. */
export const itLongCorpus = (...args) => (isLong ? itCorpus : it.skip)(...args);

export const corpusPath = (...parts) => join(root, ...parts);
export const corpusFile = (...parts) => readFileSync(corpusPath(...parts));
export const corpusList = (...parts) => (root ? readdirSync(corpusPath(...parts)).sort() : []);
