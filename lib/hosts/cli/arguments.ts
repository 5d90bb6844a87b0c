import { parseArgs } from 'node:util';
import { messageOf, SvgWireError } from '../../base/errors';
import type { TransformOptions } from '../../engine/transform';

interface Flag {
  help: string;
  short?: string;
  /** What the help calls its value. A flag with neither this nor `choices` is a switch. */
  value?: string;
  choices?: string[];
  multiple?: boolean;
}

const flags = {
  output: { short: 'o', value: 'OUT', help: 'Write to OUT, which a failed run leaves untouched' },
  'skip-bad-records': { help: 'Leave out and report records that cannot be read or mapped' },
  param: { value: 'NAME=VALUE', multiple: true, help: 'Give a parameter its value' },
  source: { value: 'NAME=FILE', multiple: true, help: 'Give a further source its document' },
  functions: { value: 'FILE', help: 'A JavaScript module that exports the functions to call' },
  use: { value: 'FILE', multiple: true, help: 'A JavaScript module that exports a feature' },
  format: { value: 'NAME', help: "The input's format: json, jsonl, csv, xlsx, xml or yaml" },
  encoding: { value: 'NAME', help: "The input's code page, such as windows-1251" },
  delimiter: { value: 'CHAR', help: 'The delimiter of CSV input, or the word tab' },
  sheet: { value: 'NAME', help: 'The sheet of a workbook to read: its name, or its place from 1' },
  'no-header': { help: 'The first row of the input is a record' },
  header: { help: 'The input has a header, though it looks like data or the sample had none' },
  'no-quote': { help: 'Quotes in CSV input are plain text' },
  decimal: { choices: ['.', ','], help: 'The decimal mark in a table: settles 1,234' },
  'date-order': { choices: ['dmy', 'mdy', 'ymd'], help: 'Settles 03/04/2026' },
  'time-zone': { value: 'NAME', help: 'The zone of TODAY and NOW, such as Europe/Berlin (UTC)' },
  now: { value: 'TIME', help: 'Fix the clock, such as at 2026-03-04T09:30:00Z' },
  indent: { choices: ['0', '1', '2', '4'], help: 'Spaces for each level of JSON and XML (2)' },
  bom: { help: 'Start with a byte-order mark, so that Excel reads UTF-8' },
  crlf: { help: 'End the lines of CSV output with CR and LF' },
  'quote-all': { help: 'Put every cell of CSV output in quotes' },
  'no-escape-formulas': { help: 'Let CSV text such as =A1 run in a spreadsheet' },
  'no-validate': { help: 'Write XML even where its XSD would refuse it' },
  'ignore-namespaces': { help: 'Match the elements of XML input by their local names' },
  prefix: {
    value: 'PREFIX=URI',
    multiple: true,
    help: 'Write a namespace so. =URI makes it the default',
  },
  'schema-location': { value: 'ADDRESS', help: 'Name the XSD on the root of XML output' },
  cdata: { value: 'ELEMENT', multiple: true, help: 'Write the text of an element as CDATA' },
  'omit-empty': { help: 'Leave out XML elements that hold nothing' },
  quiet: { short: 'q', help: 'Show neither progress nor warnings' },
  help: { short: 'h', help: 'Show this help' },
  version: { short: 'v', help: 'Show the version' },
} satisfies Record<string, Flag>;

/**
 * What a flag gives: a list if it repeats, text if it takes a value, and else whether it is there.
 */
type ValueOf<Given> = Given extends { multiple: boolean }
  ? string[]
  : Given extends { value: string } | { choices: string[] }
    ? string
    : boolean;

type Values = { [Name in keyof typeof flags]?: ValueOf<(typeof flags)[Name]> };

export interface Command {
  mapping: string;
  /** Nothing stands for standard input, or standard output. */
  input?: string;
  output?: string;
  sourceFiles: Record<string, string>;
  functionsFile?: string;
  featureFiles: string[];
  skip: boolean;
  bom: boolean;
  quiet: boolean;
  options: TransformOptions;
}

const USAGE_WIDTH = 32;

export function helpText(): string {
  const lines = Object.entries<Flag>(flags).map(([name, { short, value, choices, help }]) => {
    const usage = `${short ? `-${short},` : '   '} --${name} ${value ?? choices?.join('|') ?? ''}`;
    const gap = usage.length > USAGE_WIDTH ? `\n  ${' '.repeat(USAGE_WIDTH)}` : '';
    return `  ${usage.padEnd(USAGE_WIDTH)}${gap} ${help}`;
  });
  return `Usage: svgwire map MAPPING [INPUT] [-o OUT] [options]
       svgwire test MAPPING...
       svgwire export MAPPING --to LANGUAGE [-o OUT]
       svgwire studio [FILE] [--no-open] [--port PORT]

Runs a saved mapping on a JSON, JSON Lines, CSV, XML or YAML file, or an .xlsx
workbook. With no INPUT, or with -, it reads standard input. With no OUT it
writes to standard output.

${lines.join('\n')}

Exit codes: 0 done, 1 a file could not be read, mapped or written, 2 wrong usage.
`;
}

export function usageError(message: string): SvgWireError {
  return new SvgWireError('usage', `${message}\nRun "svgwire --help" for the options.`);
}

/** The library's options that the flags stand for. */
function optionsOf(values: Values): TransformOptions {
  const { format, encoding, delimiter, sheet, decimal, indent, crlf } = values;
  return {
    format,
    encoding,
    delimiter: delimiter?.replace(/^(tab|\\t)$/, '\t'),
    sheet,
    header: values['no-header'] ? false : values.header,
    quote: values['no-quote'] ? false : undefined,
    decimal,
    dateOrder: values['date-order'],
    timeZone: values['time-zone'],
    now: values.now,
    indent: indent === undefined ? undefined : Number(indent),
    crlf,
    quoteAll: values['quote-all'],
    escapeFormulas: !values['no-escape-formulas'],
    validate: !values['no-validate'],
    ignoreNamespaces: values['ignore-namespaces'],
    prefixes: prefixesOf(values.prefix),
    schemaLocation: values['schema-location'],
    cdata: values.cdata,
    omitEmpty: values['omit-empty'],
    parameters: pairs('param', values.param),
  } as TransformOptions;
}

export function parseCommand(args: string[]): Command | 'help' | 'version' {
  const { values, positionals } = parseFlags(args);
  if (values.help || positionals[0] === 'help') return 'help';
  if (values.version) return 'version';
  const [verb, mapping, input, surplus] = positionals;
  if (verb !== 'map' || !mapping) {
    throw usageError('Expected: svgwire map MAPPING [INPUT] [-o OUT]');
  }
  if (surplus !== undefined) {
    throw usageError(`"${surplus}" is one file too many. Name the output with -o.`);
  }
  if (values.header && values['no-header']) {
    throw usageError('Give --header or --no-header, not both.');
  }
  return {
    mapping,
    input: input === '-' ? undefined : input,
    output: values.output === '-' ? undefined : values.output,
    sourceFiles: pairs('source', values.source),
    functionsFile: values.functions,
    featureFiles: values.use ?? [],
    skip: Boolean(values['skip-bad-records']),
    bom: Boolean(values.bom),
    quiet: Boolean(values.quiet),
    options: optionsOf(values),
  };
}

/** Refuses a flag's value that is none of its choices. */
export function checkChoice(flag: string, value: unknown, choices: readonly string[]): void {
  if (typeof value !== 'string' || choices.includes(value)) return;
  throw usageError(`--${flag} takes "${choices.join('" or "')}", not "${value}".`);
}

function parseFlags(args: string[]): { values: Values; positionals: string[] } {
  const entries = Object.entries<Flag>(flags);
  const options = Object.fromEntries(
    entries.map(([name, flag]) => [
      name,
      { ...flag, type: (flag.value ?? flag.choices) ? 'string' : 'boolean' } as const,
    ]),
  );
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError(messageOf(error).replace(/ To specify a positional.*/s, ''));
  }
  for (const [name, { choices }] of entries) {
    if (choices) checkChoice(name, parsed.values[name], choices);
  }
  return parsed as { values: Values; positionals: string[] };
}

function pairs(flag: string, texts: string[] = []): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const at = text.indexOf('=');
      if (at < 1) throw usageError(`--${flag} takes a name, "=" and a value, not "${text}".`);
      return [text.slice(0, at), text.slice(at + 1)];
    }),
  );
}

/** The option goes by namespace, and the flag by prefix, as XML itself does. */
function prefixesOf(texts: string[] = []): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const [, prefix, namespace] = /^([^=]*)=(.+)$/.exec(text) ?? [];
      if (!namespace) {
        throw usageError(`--prefix takes a prefix, "=" and a namespace, not "${text}".`);
      }
      return [namespace, prefix!];
    }),
  );
}

/** A message of the library, with its options spelled as flags. */
export function withFlagNames(message: string): string {
  return message
    .replace(
      /(?<=\b[Ss]et )`?(dateOrder|decimal|delimiter|encoding|format|sheet)\b`?/g,
      (_, name: string) => (name === 'dateOrder' ? '--date-order' : `--${name}`),
    )
    .replace(/set `(header|quote)` to false/g, 'give --no-$1')
    .replace('in the "parameters" option', 'with --param NAME=VALUE')
    .replace('in the "functions" option', 'with --functions FILE')
    .replace('to use(), or in the option “features”', 'with --use FILE')
    .replace('`ignoreNamespaces`', '--ignore-namespaces')
    .replace('its data by that name', 'it with --source NAME=FILE');
}
