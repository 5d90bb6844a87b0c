import { SvgWireError } from '../../../base/errors';
import { readSchema } from '../../../formats/read-schema';
import { isTabular, membersOf, type Schema } from '../../../formats/schema/schema';
import { answered, tableQuestions, type Setting } from '../edits/table-questions';
import type { MapperOptions } from '../options';
import { isDocument } from '../preview';
import type { Say } from '../texts';
import type { Workspace } from '../workspace';

type Run = NonNullable<MapperOptions['run']>;

function valueQuestions(say: Say, run: Run): Setting<Run>[] {
  const choicesOf = (examples: Record<string, string>): [string, string][] => [
    ['', say('detect')],
    ...Object.entries(examples),
  ];
  return [
    {
      label: say('dateOrder'),
      value: run.dateOrder,
      choices: choicesOf({ dmy: '31/12/2026', mdy: '12/31/2026', ymd: '2026/12/31' }),
      read: (order) => ({ dateOrder: (order || undefined) as Run['dateOrder'] }),
    },
    {
      label: say('decimal'),
      value: run.decimal,
      choices: choicesOf({ '.': '1,234.5', ',': '1.234,5' }),
      read: (mark) => ({ decimal: (mark || undefined) as Run['decimal'] }),
    },
  ];
}

const outputQuestions = (say: Say, run: Run): Setting<Run>[] => [
  { label: say('crlf'), value: !!run.crlf, read: (on) => ({ crlf: !!on }) },
  { label: say('quoteAll'), value: !!run.quoteAll, read: (on) => ({ quoteAll: !!on }) },
];

/** The schema of the first source's sample as it is read now, if the sample is a readable table. */
function sampleTable(workspace: Workspace): Schema | undefined {
  const { source } = workspace.mapping;
  const [schema, sample] = [source.get('schema'), workspace.sampleOf(source)];
  if (!schema || !isTabular(schema.format)) return undefined;
  const { header = schema.header, quote = schema.quote, sheet } = workspace.get('run')!;
  const stated = {
    header: header === false ? header : undefined,
    quote: quote === false ? quote : undefined,
  };
  try {
    if (!isDocument(sample)) return { ...schema, ...stated };
    const first = readSchema(sample, stated);
    const name = first.sheets?.find((each) => each === (sheet ?? schema.sheet));
    return name === undefined ? first : readSchema(sample, { ...stated, sheet: name });
  } catch (error) {
    // These very settings may be what makes it readable.
    if (!(error instanceof SvgWireError)) throw error;
    return { ...schema, ...stated, sheets: undefined };
  }
}

const namesOf = (schema: Schema): string =>
  JSON.stringify(membersOf(schema, schema.root).map(({ name }) => name));

/** Whether the source's tree is that of its sample, and may follow it. */
function isOwnSample(workspace: Workspace, table: Schema): boolean {
  const { source } = workspace.mapping;
  const schema = source.get('schema')!;
  const isSame = schema.format === table.format && namesOf(schema) === namesOf(table);
  const hasFile = isDocument(workspace.sampleOf(source));
  return workspace.isFree(source) && !!schema.sample && hasFile && isSame;
}

/**
 * Asks how the preview and the download read and write files. Where the source's tree was made from
 * its sample, what is said of the table makes the tree again, and is saved with the mapping.
 */
export function askForFileSettings(workspace: Workspace): void {
  const { say, mapping } = workspace;
  const run = workspace.get('run')!;
  const table = sampleTable(workspace);
  const ofTable = table ? tableQuestions(say, table) : [];
  const isCsvTarget = mapping.target.get('schema')?.format === 'csv';
  const others = [...valueQuestions(say, run), ...(isCsvTarget ? outputQuestions(say, run) : [])];
  workspace.ask({
    title: say('reading'),
    questions: [...ofTable, ...others],
    accept(...answers) {
      const next = { ...run, ...answered(others, answers.slice(ofTable.length)) };
      // The sheet that was set may be of an earlier sample.
      if (table && next.sheet !== undefined) next.sheet = table.sheet;
      const said = answered(ofTable, answers);
      const isChanged = ofTable.some(
        ({ value }, at) => value !== (typeof value === 'boolean' ? !!answers[at] : answers[at]),
      );
      if (!isChanged) return void workspace.set({ run: next });
      if (!isOwnSample(workspace, table!)) return void workspace.set({ run: { ...next, ...said } });
      const sample = workspace.sampleOf(mapping.source)!;
      const schema = readSchema(sample, said);
      workspace.edit(() => mapping.setSchema(mapping.source, schema));
      workspace.setSample(mapping.source, sample);
      workspace.set({ run: { ...next, sheet: undefined, header: undefined, quote: undefined } });
    },
  });
}
