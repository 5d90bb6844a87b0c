import { isBytes, toUint8Array, type Bytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { countedColumns, keyedColumns } from '../../engine/saved/columns-used';
import { compile } from '../../engine/compile';
import type { End } from '../../engine/saved/saved';
import { trace } from '../../engine/trace';
import { schemaOf, transform, writeTarget } from '../../engine/transform';
import { readDocument, recordsOf } from '../../formats/document';
import { leafText } from '../../formats/json/write';
import { isTabular, type Format } from '../../formats/schema/schema';
import { isPacked } from '../../formats/text';
import { isMembers, type Value } from '../../formats/values/value';
import type { Container } from '../../models/mapping/container';
import type { Sample } from './options';
import { tableText } from './table-text';
import type { Workspace } from './workspace';

/** A run of the mapping as it stands. It leaves out what is not yet right. */
export interface Preview {
  text: string;
  /** The first source's records as text, where its sample is a workbook. */
  sheet?: string;
  faults: string[];
  notes: string[];
  /** The first few values at an anchor, as one line. */
  valueAt?(end: End): string;
}

const RECORDS = 500;
const VALUE_LENGTH = 200;
const SHOWN_WARNINGS = 3;

export const isDocument = (sample: Sample | undefined): sample is string | Bytes =>
  typeof sample === 'string' || isBytes(sample);

export const isWorkbookFile = (sample: Sample | undefined): boolean =>
  isBytes(sample) && isPacked(toUint8Array(sample));

interface SampleReading {
  value: unknown;
  warnings: string[];
}

/** A container's last reading, which stands until its sample, schema or settings change. */
const readings = /* @__PURE__ */ new WeakMap<Container, SampleReading & { of: unknown[] }>();

/** A mapping with a part that cannot run is still previewed, and tells of that part itself. */
function countedIn({ mapping }: Workspace, source: Container): string[] {
  try {
    const name = source === mapping.source ? undefined : source.get('name');
    return countedColumns(mapping.snapshot(), name);
  } catch (error) {
    if (!(error instanceof SvgWireError)) throw error;
    return [];
  }
}

function readingOf(workspace: Workspace, source: Container): SampleReading {
  const [sample, schema, run = {}] = [
    workspace.sampleOf(source),
    source.get('schema'),
    workspace.get('run'),
  ];
  if (!isDocument(sample) || !schema) return { value: sample, warnings: [] };
  const counted = isTabular(schema.format) ? countedIn(workspace, source) : [];
  const of = [sample, schema, run, JSON.stringify(counted)];
  if (!readings.get(source)?.of.every((each, at) => each === of[at])) {
    const warnings: string[] = [];
    const onWarning = (message: string): void => {
      warnings.push(message);
      run.onWarning?.(message);
    };
    // What is said of a table is said of the first source's.
    const isFirst = source === workspace.mapping.source;
    const own = isFirst ? run : { ...run, sheet: undefined, header: undefined, quote: undefined };
    const { value } = readDocument(schema, sample, { ...own, counted, onWarning });
    readings.set(source, { of, value, warnings });
  }
  return readings.get(source)!;
}

const dataOf = (workspace: Workspace, source: Container): unknown =>
  readingOf(workspace, source).value;

function further<T>({ mapping }: Workspace, read: (source: Container) => T): Record<string, T> {
  const entries = mapping.sources.slice(1).map((source) => [source.get('name'), read(source)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function brief(value: unknown): string {
  if (Array.isArray(value)) return `[${value.length}]`;
  return isMembers(value) ? '' : leafText(value as Value).slice(0, VALUE_LENGTH);
}

export function runPreview(workspace: Workspace): Preview {
  const { mapping, say } = workspace;
  const preview: Preview = { text: '', faults: [], notes: [] };
  const onWarning = (message: string): unknown => preview.notes.push(message);
  const options = { ...workspace.get('run'), onWarning, validate: false };
  if (!mapping.source.get('schema') || !workspace.sampleOf(mapping.source)) return preview;
  try {
    const { value, warnings } = readingOf(workspace, mapping.source);
    let data = value;
    if (Array.isArray(data) && data.length > RECORDS) {
      data = data.slice(0, RECORDS);
      onWarning(say('firstRecords', { count: RECORDS }));
    }
    preview.notes.push(...warnings.slice(0, SHOWN_WARNINGS));
    if (isWorkbookFile(workspace.sampleOf(mapping.source))) {
      preview.sheet = tableText(mapping.source.get('schema')!, data as Value[]);
    }
    const saved = mapping.toJSON();
    const sources = further(workspace, (source) => dataOf(workspace, source));
    const { output, errors, valuesAt } = trace(mapping.snapshot(), data, { ...options, sources });
    const lines = new Map<string, string>();
    preview.valueAt = (end) => {
      const key = JSON.stringify(end);
      if (!lines.has(key)) {
        const texts = valuesAt(end).flatMap((value) => (value === undefined ? [] : brief(value)));
        lines.set(key, texts.filter(Boolean).join(', ').replace(/\s/g, ' '));
      }
      return lines.get(key)!;
    };
    preview.faults = errors.map((error) => workspace.explain(error));
    const schema = mapping.target.get('schema');
    if (schema && mapping.connectors.length > 0) {
      preview.text =
        schema.format === 'xlsx'
          ? tableText(schema, recordsOf(output as Value), keyedColumns(saved))
          : (writeTarget(saved, output, options) as string);
    }
  } catch (error) {
    preview.faults.push(workspace.explain(error));
  }
  return preview;
}

/** The whole output, as the command line gives it. It throws for a mapping that cannot run. */
export function runInFull(workspace: Workspace): [output: string | Uint8Array, format: Format] {
  const { mapping } = workspace;
  const [options, target] = [workspace.get('run') ?? {}, schemaOf(mapping.target.toJSON())];
  const sample = workspace.sampleOf(mapping.source);
  const sources = further(workspace, (source) => workspace.sampleOf(source) as string);
  if (isDocument(sample) && Object.values(sources).every(isDocument)) {
    return [
      transform<string | Uint8Array>(mapping, sample, { ...options, sources }),
      target.format,
    ];
  }
  const read = (source: Container): unknown => dataOf(workspace, source);
  const output = compile(mapping, options)(read(mapping.source), further(workspace, read));
  return [writeTarget(mapping.toJSON(), output, options), target.format];
}
