// `svgwire map`: it reads the files that a command names, runs the mapping, and writes the output.

import { setFlagsFromString } from 'node:v8';
import { SvgWireError } from '../../base/errors';
import type { MappingFeature } from '../../engine/feature';
import { measureMapping } from '../../engine/saved/check-saved';
import { openMapping } from '../../engine/saved/open';
import type { SavedMapping } from '../../engine/saved/saved';
import type { Job, Piece } from '../../engine/stream/job';
import { Run } from '../../engine/stream/run';
import { atRecord } from '../../engine/stream/skipping';
import { documentFormats } from '../../formats/formats';
import { syntaxError } from '../../formats/json/syntax-error';
import { inFile } from '../../formats/place';
import { quoted } from '../../formats/quoted';
import { readText } from '../../formats/text';
import { type Command, checkChoice, usageError } from './arguments';
import { readAgain, readChunks, readWhole, sizeOf } from './files';
import { importFeatures, importFunctions } from './modules';
import { writeOutput } from './output';
import type { Report } from './report';

function parseMapping(text: string): SavedMapping {
  measureMapping(text);
  try {
    return JSON.parse(text) as SavedMapping;
  } catch {
    const cause = syntaxError(text, 1).message.replace(/ If it is CSV.*/, '');
    throw new SvgWireError('bad-mapping', `This is not a saved mapping. ${cause}`);
  }
}

export function readMapping(file: string, features: MappingFeature[]): SavedMapping {
  try {
    return openMapping(parseMapping(readText(readWhole(file))), features).saved;
  } catch (error) {
    throw inFile(error, file);
  }
}

/** Refuses a command that does not suit the mapping or the terminal. */
function checkUsage({ input, output, sourceFiles }: Command, saved: SavedMapping): void {
  if (input === undefined && process.stdin.isTTY) {
    throw usageError('Name an INPUT file, or pipe one in.');
  }
  if (output === undefined && process.stdout.isTTY && saved.target.schema?.format === 'xlsx') {
    throw usageError('The output is a workbook. Name its file with -o.');
  }
  const further = saved.sources.slice(1).map((source) => source.name);
  const stranger = Object.keys(sourceFiles).find((source) => !further.includes(source));
  if (stranger !== undefined) {
    const known = quoted(further) || 'none';
    throw usageError(`The mapping has no further source "${stranger}". It has ${known}.`);
  }
}

function readSources({ sourceFiles }: Command): Record<string, Buffer> {
  const entries = Object.entries(sourceFiles).map(([name, file]) => [name, readWhole(file)]);
  return Object.fromEntries(entries);
}

const inputName = ({ input }: Command): string => input ?? 'standard input';

async function* readInput(
  { input, output, quiet }: Command,
  report: Report,
): AsyncGenerator<Buffer> {
  // Progress would run into output that goes to the same terminal.
  const showsProgress = !quiet && (output !== undefined || !process.stdout.isTTY);
  const total = sizeOf(input);
  let bytes = 0;
  for await (const chunk of readChunks(input)) {
    bytes += chunk.length;
    if (showsProgress) report.progress(bytes, total);
    yield chunk;
  }
}

async function* run(job: Job, chunks: AsyncIterable<Buffer>): AsyncGenerator<Piece> {
  const start: string[] = [];
  const onPiece = (piece: string): void => void start.push(piece);
  const running = new Run({ ...job, options: { ...job.options, onPiece } });
  for await (const chunk of chunks) yield* running.push(chunk);
  // V8 would let a heap that holds a whole document grow fourfold before it collects the garbage.
  setFlagsFromString('--heap-growing-percent=20');
  const end = running.end();
  yield* start;
  yield* slicesOf(end);
}

/** A long text is written a part at a time, so that it is never in memory as bytes too. */
function* slicesOf(piece: Piece): Generator<Piece> {
  if (typeof piece !== 'string') return yield piece;
  let at = 0;
  do {
    const end = piece.indexOf('\n', at + 1_000_000) + 1 || piece.length;
    yield piece.slice(at, end);
    at = end;
  } while (at < piece.length);
}

async function* outputOf(job: Job, command: Command, report: Report): AsyncGenerator<Piece> {
  const chunks = readInput(command, report);
  let mark = command.bom ? '\uFEFF' : '';
  try {
    for await (const piece of run(job, chunks)) {
      yield typeof piece === 'string' ? mark + piece : piece;
      mark = '';
    }
  } catch (error) {
    throw inFile(error, inputName(command));
  } finally {
    await chunks.return(undefined);
  }
}

export async function mapCommand(command: Command, report: Report): Promise<void> {
  const features = await importFeatures(command.featureFiles);
  checkChoice('format', command.options.format, documentFormats(features));
  const saved = readMapping(command.mapping, features);
  checkUsage(command, saved);

  const name = inputName(command);
  const warn = (message: string): void => report.say(`${name}: warning: ${message}`);
  let skipped = 0;
  const skip = (error: SvgWireError): void => {
    skipped++;
    report.say(`${name}: skipped: ${error.message}`);
  };
  const options = {
    ...command.options,
    features,
    sources: readSources(command),
    functions: await importFunctions(command.functionsFile),
    onWarning: command.quiet ? undefined : warn,
  };
  const { input } = command;
  const job: Job = {
    saved,
    options,
    skip: command.skip ? skip : undefined,
    atLine: (error, line) => atRecord(error, `Line ${line}`),
    again: input !== undefined && sizeOf(input) > 0 ? () => readAgain(input) : undefined,
  };
  await writeOutput(command.output, outputOf(job, command, report));
  if (skipped) report.say(`Skipped ${skipped} bad ${skipped === 1 ? 'record' : 'records'}.`);
}
