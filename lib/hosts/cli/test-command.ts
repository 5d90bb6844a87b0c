// `svgwire test`: it runs the tests that are saved in mappings, and tells of each on standard output.

import { parseArgs } from 'node:util';
import { messageOf, SvgWireError } from '../../base/errors';
import type { Difference } from '../../engine/tests/differences';
import { type TestResult, runTest } from '../../engine/tests/run-test';
import { usageError, withFlagNames } from './arguments';
import { readMapping } from './map-command';
import { importFeatures, importFunctions } from './modules';
import { printable } from './report';

const HELP = `Usage: svgwire test MAPPING... [--functions FILE] [--use FILE]

Runs the tests that are saved in each mapping, and shows how the output of each
that fails differs from what it expects.

      --functions FILE   A JavaScript module that exports the functions to call
      --use FILE         A JavaScript module that exports a feature
  -h, --help             Show this help

Exit codes: 0 all passed, 1 a test failed or a mapping has none, 2 wrong usage.
`;

const SHOWN_DIFFERENCES = 20;

const options = {
  functions: { type: 'string' },
  use: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

function parse(args: string[]): {
  files: string[];
  functions?: string;
  use?: string[];
  help?: boolean;
} {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { ...values, files: positionals };
  } catch (error) {
    throw usageError(messageOf(error).replace(/ To specify a positional.*/s, ''));
  }
}

const differenceLine = ({ path, expected = 'nothing', actual = 'nothing' }: Difference): string =>
  `${path}: expected ${expected}, got ${actual}`;

function linesOf({ name, passed, differences, error }: TestResult): string[] {
  const details = differences.slice(0, SHOWN_DIFFERENCES).map(differenceLine);
  const more = differences.length - SHOWN_DIFFERENCES;
  if (more > 0) details.push(`and ${more} more`);
  // A test has its own parameters and sources, which no flag can give.
  const isOfCode = /"functions" option|“features”/.test(error?.message ?? '');
  if (error) details.push(isOfCode ? withFlagNames(error.message) : error.message);
  return [`${passed ? 'ok  ' : 'FAIL'}  ${name}`, ...details.map((line) => `      ${line}`)];
}

const print = (lines: string[]): boolean =>
  process.stdout.write(printable(`${lines.join('\n')}\n`));

/** Gives the exit code. */
export async function testCommand(args: string[]): Promise<number> {
  const { files, help, ...given } = parse(args);
  if (help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (files.length === 0) throw usageError('Expected: svgwire test MAPPING');
  const features = await importFeatures(given.use ?? []);
  const functions = await importFunctions(given.functions);

  const mappings = files.map((file) => ({ file, saved: readMapping(file, features) }));
  const untested = mappings.find(({ saved }) => !saved.tests?.length)?.file;
  if (untested !== undefined) {
    const message = `${untested} has no tests. Keep a preview as one in the mapper, under Tests.`;
    throw new SvgWireError('no-tests', message, { file: untested });
  }

  const results = mappings.flatMap(({ file, saved }) => {
    const own = saved.tests!.map((test) => runTest(saved, test, { features, functions }));
    print([...(files.length > 1 ? [file] : []), ...own.flatMap(linesOf), '']);
    return own;
  });
  const failed = results.filter(({ passed }) => !passed).length;
  print([`${results.length - failed} passed, ${failed} failed`]);
  return failed > 0 ? 1 : 0;
}
