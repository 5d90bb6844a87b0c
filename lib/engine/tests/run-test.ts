import { mapObject } from 'underscore';
import { SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import type { Schema } from '../../formats/schema/schema';
import type { RunOptions } from '../options';
import type { SavedMapping } from '../saved/saved';
import type { SavedTest } from '../saved/saved-test';
import { schemaOf, transform } from '../transform';
import { type Content, readContent } from './content';
import { type Difference, differencesOf } from './differences';
import { openDocument } from './documents';
import { MadeIds } from './made-ids';

/** The code that a mapping may need, which no test can hold. */
export type TestCode = Pick<RunOptions, 'features' | 'functions'>;

export interface TestResult {
  name: string;
  passed: boolean;
  differences: Difference[];
  /** Why there was nothing to compare. */
  error?: SvgWireError;
}

/** What the mapping gives for a test's input. */
export function outputFor(
  saved: SavedMapping,
  { input, sources = {}, options }: Omit<SavedTest, 'expected'>,
  { features, functions }: TestCode,
  { random } = new MadeIds(),
): string | Uint8Array {
  return transform(saved, openDocument(input), {
    ...options,
    sources: mapObject(sources, openDocument),
    features,
    functions,
    random,
    onWarning: undefined,
  });
}

function expectedContent({ expected }: SavedTest, target: Schema): Content {
  try {
    return readContent(openDocument(expected), target);
  } catch (error) {
    if (error instanceof NotFetched || !(error instanceof SvgWireError)) throw error;
    const message = `The expected output cannot be read. ${error.message}`;
    throw new SvgWireError('bad-test', message, error.place, error);
  }
}

export function runTest(saved: SavedMapping, test: SavedTest, code: TestCode): TestResult {
  const { name } = test;
  try {
    const target = schemaOf(saved.target);
    const ids = new MadeIds();
    const actual = readContent(outputFor(saved, test, code, ids), target);
    const differences = differencesOf(expectedContent(test, target), actual, ids.isSame);
    return { name, passed: differences.length === 0, differences };
  } catch (error) {
    if (error instanceof NotFetched || !(error instanceof SvgWireError)) throw error;
    return { name, passed: false, differences: [], error };
  }
}
