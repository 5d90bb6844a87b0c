import { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';
import { readSchema } from '../../../formats/read-schema';
import { isTabular, membersOf, type Schema } from '../../../formats/schema/schema';
import type { RunSettings } from '../options';
import type { Edits } from '../state/edits';
import { isDocument, NO_TABLE_SETTINGS, type Samples } from '../state/samples';
import type { Say } from '../texts';
import { flagsFor } from './flags';
import type { Editing } from './nodes';
import type { Prompt, Question } from './prompt';
import { answered, tableQuestions, type Setting, type TableSettings } from './table-questions';

function valueQuestions(say: Say, run: RunSettings): Setting<RunSettings>[] {
  const choicesOf = (examples: Record<string, string>): [string, string][] => [
    ['', say('detect')],
    ...Object.entries(examples),
  ];
  return [
    {
      label: say('dateOrder'),
      value: run.dateOrder,
      choices: choicesOf({ dmy: '31/12/2026', mdy: '12/31/2026', ymd: '2026/12/31' }),
      read: (order) => ({ dateOrder: (order || undefined) as RunSettings['dateOrder'] }),
    },
    {
      label: say('decimal'),
      value: run.decimal,
      choices: choicesOf({ '.': '1,234.5', ',': '1.234,5' }),
      read: (mark) => ({ decimal: (mark || undefined) as RunSettings['decimal'] }),
    },
  ];
}

function csvOutputQuestions(say: Say, run: RunSettings): Setting<RunSettings>[] {
  return [
    { label: say('crlf'), value: !!run.crlf, read: (on) => ({ crlf: !!on }) },
    { label: say('quoteAll'), value: !!run.quoteAll, read: (on) => ({ quoteAll: !!on }) },
  ];
}

function xmlOutputQuestions(say: Say, run: RunSettings): Setting<RunSettings>[] {
  return [{ label: say('omitEmpty'), value: !!run.omitEmpty, read: (on) => ({ omitEmpty: !!on }) }];
}

function xmlInputQuestion(say: Say, run: RunSettings): Setting<RunSettings> {
  return {
    label: say('ignoreNamespaces'),
    value: !!run.ignoreNamespaces,
    read: (on) => ({ ignoreNamespaces: on ? true : undefined }),
  };
}

/** The schema of the first source's sample as it is read now, if that source is a table. */
function sampleTable(samples: Samples): Schema | undefined {
  const { source } = samples.mapping;
  const schema = source.get('schema');
  if (!schema || !isTabular(schema.format)) return undefined;
  const sample = samples.of(source);
  const { header = schema.header, quote = schema.quote, sheet = schema.sheet } = samples.run;
  const stated = {
    header: header === false ? header : undefined,
    quote: quote === false ? quote : undefined,
  };
  if (!isDocument(sample)) return { ...schema, ...stated };
  try {
    const first = readSchema(sample, stated);
    const hasSheet = first.sheets?.some((name) => name === sheet);
    return hasSheet ? readSchema(sample, { ...stated, sheet }) : first;
  } catch (error) {
    if (error instanceof NotFetched || !(error instanceof SvgWireError)) throw error;
    // These very settings may be what makes it readable.
    return { ...schema, ...stated, sheets: undefined };
  }
}

const columnsOf = (schema: Schema): string =>
  JSON.stringify(membersOf(schema, schema.root).map(({ name }) => name));

/** Whether the first source's tree is that of its sample, and may follow it. */
function followsSample(edits: Edits, samples: Samples, table: Schema): boolean {
  const { source } = samples.mapping;
  const schema = source.get('schema')!;
  const isSame = schema.format === table.format && columnsOf(schema) === columnsOf(table);
  const hasFile = isDocument(samples.of(source));
  return edits.isSchemaEditable(source) && !!schema.sample && hasFile && isSame;
}

function isChanged({ value }: Question, answer: string | undefined): boolean {
  return typeof value === 'boolean' ? value !== !!answer : value !== answer;
}

function readSourceAgain(edits: Edits, samples: Samples, settings: TableSettings): void {
  const { mapping } = edits;
  const sample = samples.of(mapping.source)!;
  const schema = readSchema(sample, settings);
  edits.edit(() => mapping.setSchema(mapping.source, schema));
  samples.give(mapping.source, sample);
}

/**
 * Asks how the preview and the download read and write files. Where the source's tree was made from
 * its sample, what is said of the table makes the tree again, and is saved with the mapping.
 */
export function fileSettings({ edits, say }: Editing, samples: Samples): Prompt {
  const { run } = samples;
  const table = sampleTable(samples);
  const ofTable = table ? tableQuestions(say, table) : [];
  const others = valueQuestions(say, run);
  const input = edits.mapping.source.get('schema');
  if (input?.format === 'xml' && !input.ignoreNamespaces) others.push(xmlInputQuestion(say, run));
  const output = edits.mapping.target.get('schema')?.format;
  if (output === 'csv') others.push(...csvOutputQuestions(say, run));
  if (output === 'xml') others.push(...xmlOutputQuestions(say, run));

  function accept(...answers: string[]): void {
    const next = { ...run, ...answered(others, answers.slice(ofTable.length)) };
    // The sheet that was set may be of an earlier sample.
    if (table && next.sheet !== undefined) next.sheet = table.sheet;
    if (table && ofTable.some((question, at) => isChanged(question, answers[at]))) {
      const settings = answered(ofTable, answers);
      const goesIntoSchema = followsSample(edits, samples, table);
      if (goesIntoSchema) readSourceAgain(edits, samples, settings);
      Object.assign(next, goesIntoSchema ? NO_TABLE_SETTINGS : settings);
    }
    samples.set({ run: next });
    const flags = flagsFor(next);
    if (flags) edits.messages.tell(say('notSaved', { flags }));
  }

  return { title: say('reading'), questions: [...ofTable, ...others], accept };
}
