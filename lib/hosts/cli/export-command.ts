// `svgwire export`: it writes a saved mapping as code.

import { parseArgs } from 'node:util';
import { messageOf } from '../../base/errors';
import { exportCode } from '../../engine/export/export-code';
import { type ExportLanguage, languages } from '../../engine/export/languages';
import { checkChoice, usageError } from './arguments';
import { readMapping } from './map-command';
import { importFeatures } from './modules';
import { writeOutput } from './output';

const names = Object.keys(languages);
const USAGE = `svgwire export MAPPING --to ${names.join('|')} [-o OUT]`;

const HELP = `Usage: ${USAGE}

Writes a saved mapping as code that runs without svgwire. With no OUT it writes
to standard output.

      --to NAME      The language. "types" are the JavaScript's, for TypeScript
  -o, --output OUT   Write to OUT, which a failed run leaves untouched
      --use FILE     A JavaScript module that exports a feature
  -h, --help         Show this help
`;

const options = {
  to: { type: 'string' },
  output: { type: 'string', short: 'o' },
  use: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

export async function exportCommand(args: string[]): Promise<void> {
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError(messageOf(error).replace(/ To specify a positional.*/s, ''));
  }
  const { to, output, use = [], help } = parsed.values;
  const [file, surplus] = parsed.positionals;
  if (help) return void process.stdout.write(HELP);
  if (!file || !to || surplus !== undefined) throw usageError(`Expected: ${USAGE}`);
  checkChoice('to', to, names);
  const features = await importFeatures(use);
  const language = to as ExportLanguage;
  const code = exportCode(readMapping(file, features), { language, features });
  await writeOutput(output === '-' ? undefined : output, [code]);
}
