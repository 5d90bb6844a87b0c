import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { messageOf, SvgWireError } from '../../base/errors';
import { measureMapping } from '../../engine/saved/check-saved';
import { openMapping } from '../../engine/saved/open';
import type { SavedMapping } from '../../engine/saved/saved';
import type { TransformOptions } from '../../engine/transform';
import { syntaxError } from '../../formats/json/syntax-error';
import { inFile } from '../../formats/place';
import { quoted, readText } from '../../formats/text';
import { helpText, parseCommand, usageError, type Command } from './arguments';
import { fileError, readChunks, readWhole, sizeOf } from './files';
import { writeOutput, type Piece } from './output';
import { Report } from './report';
import { run } from './run';

/** Runs the command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  const report = new Report(process.stderr);
  try {
    const command = parseCommand(args);
    if (command === 'help') process.stdout.write(helpText());
    else if (command === 'version') process.stdout.write(`${version}\n`);
    else await map(command, report);
    report.clear();
    return 0;
  } catch (error) {
    if (!(error instanceof SvgWireError)) throw error;
    report.say(error.message);
    return error.code === 'usage' ? 2 : 1;
  }
}

async function map(command: Command, report: Report): Promise<void> {
  const { input, output, quiet } = command;
  const saved = readMapping(command.mapping);
  if (input === undefined && process.stdin.isTTY)
    throw usageError('Name an INPUT file, or pipe one in.');
  if (output === undefined && process.stdout.isTTY && saved.target.schema?.format === 'xlsx')
    throw usageError('The output is a workbook. Name its file with -o.');
  const further = saved.sources.slice(1).map((source) => source.name);
  const stranger = Object.keys(command.sourceFiles).find((source) => !further.includes(source));
  if (stranger !== undefined) {
    throw usageError(
      `The mapping has no further source "${stranger}". It has ${quoted(further) || 'none'}.`,
    );
  }
  const name = input ?? 'standard input';
  const sources = Object.entries(command.sourceFiles).map(([source, file]) => [
    source,
    readWhole(file),
  ]);
  const options: TransformOptions = {
    ...command.options,
    sources: Object.fromEntries(sources),
    functions: await importFunctions(command.functionsFile),
    onWarning: quiet ? undefined : (message) => report.say(`${name}: warning: ${message}`),
  };
  let skipped = 0;
  const skip = (error: SvgWireError): void => {
    skipped++;
    report.say(`${name}: skipped: ${error.message}`);
  };

  // Progress would run into output that goes to the same terminal.
  const watched = !quiet && (output !== undefined || !process.stdout.isTTY);
  async function* chunks(): AsyncGenerator<Buffer> {
    const total = sizeOf(input);
    let bytes = 0;
    for await (const chunk of readChunks(input)) {
      if (watched) report.progress((bytes += chunk.length), total);
      yield chunk;
    }
  }

  async function* pieces(): AsyncGenerator<Piece> {
    const bytes = chunks();
    let mark = command.bom ? '\uFEFF' : '';
    try {
      for await (const piece of run(
        { saved, options, skip: command.skip ? skip : undefined },
        bytes,
      )) {
        yield typeof piece === 'string' ? mark + piece : piece;
        mark = '';
      }
    } catch (error) {
      throw inFile(error, name);
    } finally {
      await bytes.return(undefined);
    }
  }

  await writeOutput(output, pieces());
  if (skipped) report.say(`Skipped ${skipped} bad ${skipped === 1 ? 'record' : 'records'}.`);
}

function readMapping(file: string): SavedMapping {
  try {
    const text = readText(readWhole(file));
    measureMapping(text);
    let json;
    try {
      json = JSON.parse(text) as SavedMapping;
    } catch {
      const { message } = syntaxError(text, 1);
      throw new SvgWireError(
        'bad-mapping',
        `This is not a saved mapping. ${message.replace(/ If it is CSV.*/, '')}`,
      );
    }
    return openMapping(json).saved;
  } catch (error) {
    throw inFile(error, file);
  }
}

async function importFunctions(file?: string): Promise<TransformOptions['functions']> {
  if (file === undefined) return undefined;
  try {
    const { default: gathered, ...named } = await import(pathToFileURL(file).href);
    return { ...gathered, ...named };
  } catch (error) {
    throw fileError('read', file, messageOf(error));
  }
}
