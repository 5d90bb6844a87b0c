import { mapObject, omit } from 'underscore';
import { SvgWireError } from '../../base/errors';
import type { SavedMapping } from '../saved/saved';
import type { SavedTest, TestOptions } from '../saved/saved-test';
import type { TransformOptions } from '../transform';
import { readHostClock } from '../values/host-clock';
import { type GivenDocument, isData, saveDocument } from './documents';
import { type TestCode, outputFor } from './run-test';

export interface NewTest {
  /** One that is taken gets a number. */
  name?: string;
  input: GivenDocument;
  /** The documents of further sources, by name. */
  sources?: Record<string, GivenDocument>;
  /** By default, what the mapping gives now. */
  expected?: GivenDocument;
  /** As `transform` takes them. All but code is saved with the test. */
  options?: Omit<TransformOptions, 'sources'>;
}

/** Code cannot be saved, and text that is saved has no encoding left. */
const unsaved = ['features', 'functions', 'random', 'onWarning', 'sources', 'encoding'];

function checkDocument(label: string, given: unknown): void {
  if (typeof given === 'string' || (typeof given === 'object' && given !== null)) return;
  const message = `The test's ${label} is ${String(given)}. Give text, bytes or data.`;
  throw new SvgWireError('bad-test', message);
}

function freeName({ tests = [] }: SavedMapping, wanted = ''): string {
  const stem = String(wanted).trim() || 'Test';
  const taken = new Set(tests.map(({ name }) => name));
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}

const readsClock = ({ operators, formulas = [] }: SavedMapping): boolean =>
  operators.some(({ type }) => type === 'today' || type === 'now') ||
  formulas.some(({ formula }) => /\b(today|now)\s*\(/i.test(formula));

/** A mapping that reads the clock has it stopped, so that the test still passes tomorrow. */
function savedOptions(saved: SavedMapping, { input, options = {} }: NewTest): TestOptions {
  const hasClock = readsClock(saved) || options.now !== undefined;
  const now = hasClock ? new Date(readHostClock(options)).toISOString() : undefined;
  const format = isData(input) ? 'json' : options.format;
  return JSON.parse(JSON.stringify({ ...omit(options, unsaved), format, now })) as TestOptions;
}

/** A test in the form that is saved. */
export function makeTest(saved: SavedMapping, given: NewTest, code: TestCode): SavedTest {
  checkDocument('input', given?.input);
  const { sources = {}, expected, options: { encoding, functions } = {} } = given;
  if (expected !== undefined) checkDocument('expected output', expected);
  for (const [name, each] of Object.entries(sources)) checkDocument(`source "${name}"`, each);

  const options = savedOptions(saved, given);
  const test = {
    name: freeName(saved, given.name),
    input: saveDocument(given.input, encoding),
    ...(Object.keys(sources).length > 0 && {
      sources: mapObject(sources, (each) => saveDocument(each)),
    }),
    ...(Object.keys(options).length > 0 && { options }),
  };
  const output = expected ?? outputFor(saved, test, { ...code, functions });
  return { ...test, expected: saveDocument(output) };
}

/** The same test, expecting what the mapping gives now. */
export function renewTest(saved: SavedMapping, test: SavedTest, code: TestCode): SavedTest {
  const options = savedOptions(saved, { input: '', options: test.options });
  const renewed = Object.keys(options).length > 0 ? { ...test, options } : test;
  return { ...renewed, expected: saveDocument(outputFor(saved, renewed, code)) };
}
