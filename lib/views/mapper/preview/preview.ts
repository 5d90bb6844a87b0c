import { NotFetched } from '../../../base/on-demand';
import type { Problem } from '../../../engine/problems';
import { keyedColumns } from '../../../engine/saved/columns-used';
import { endKey, type End, type SavedMapping } from '../../../engine/saved/saved';
import { trace, type Trace } from '../../../engine/trace';
import { writeTarget } from '../../../engine/transform';
import { recordsOf } from '../../../formats/document';
import { leafText } from '../../../formats/json/write';
import type { WriteOptions } from '../../../formats/options';
import { isMembers, type Value } from '../../../formats/values/value';
import type { Container } from '../../../models/mapping/container';
import { isWorkbookFile, type Samples } from '../state/samples';
import type { Wording } from '../state/wording';
import { failedOutput, failedValues, unreadableSample, warningAt } from './failures';
import { tableText } from './table-text';

/** A run of the mapping as it stands. It leaves out what is not yet right. */
export interface Preview {
  text: string;
  /** The first source's records as text, where its sample is a workbook. */
  sheet?: string;
  faults: string[];
  notes: string[];
  /** The faults again, one for each place, and the warnings, already in the editor's language. */
  problems: Problem[];
  /** The first few values at an anchor, as one line. It is not set if there was nothing to run. */
  valueAt?(end: End): string;
}

const RECORDS = 500;
const VALUE_LENGTH = 200;
const SHOWN_WARNINGS = 3;

/** A list shows as its length, and an object as nothing. */
function brief(value: unknown): string {
  if (Array.isArray(value)) return `[${value.length}]`;
  if (value === undefined || isMembers(value)) return '';
  return leafText(value as Value).slice(0, VALUE_LENGTH);
}

/** Rows ask again at each drawing, so each line is made once. */
function valueLines({ valuesAt }: Trace): (end: End) => string {
  const lines = new Map<string, string>();
  return (end) => {
    const key = endKey(end);
    if (!lines.has(key)) {
      const texts = valuesAt(end).map(brief).filter(Boolean);
      lines.set(key, texts.join(', ').replace(/\s/g, ' '));
    }
    return lines.get(key)!;
  };
}

function outputText(saved: SavedMapping, output: unknown, options: WriteOptions): string {
  const { schema } = saved.target;
  if (!schema || saved.connectors.length === 0) return '';
  if (schema.format !== 'xlsx') return writeTarget(saved, output, options) as string;
  return tableText(schema, recordsOf(output as Value), keyedColumns(saved));
}

/** The samples as the preview runs on them. */
export interface PreviewData {
  data: unknown;
  sources: Record<string, unknown>;
}

/** It throws for a sample that cannot be read. */
export function previewData(samples: Samples): PreviewData {
  const { value } = samples.read(samples.mapping.source);
  return {
    data: Array.isArray(value) ? value.slice(0, RECORDS) : value,
    sources: samples.ofFurtherSources((further) => samples.read(further).value),
  };
}

/** It throws only `NotFetched`. Any other error ends the run, and is among the faults. */
export function runPreview(samples: Samples, wording: Wording): Preview {
  const { mapping } = samples;
  const { source } = mapping;
  const schema = source.get('schema');
  const preview: Preview = { text: '', faults: [], notes: [], problems: [] };
  if (!schema || !samples.of(source)) return preview;

  function warn(message: string, container = mapping.target): void {
    const text = wording.reword(message);
    if (preview.notes.includes(text)) return;
    preview.notes.push(text);
    preview.problems.push(warningAt(container, text));
  }
  const options = { ...samples.options, onWarning: warn, validate: false };
  /** The source whose sample is being read. */
  let reading: Container | undefined;
  try {
    for (reading of mapping.sources) samples.read(reading);
    reading = undefined;
    const { data, sources } = previewData(samples);
    const { value, warnings } = samples.read(source);
    const isLong = Array.isArray(value) && value.length > RECORDS;
    if (isLong) preview.notes.push(wording.say('firstRecords', { count: RECORDS }));
    for (const warning of warnings.slice(0, SHOWN_WARNINGS)) warn(warning, source);
    if (isWorkbookFile(samples.of(source))) preview.sheet = tableText(schema, data as Value[]);

    const snapshot = mapping.snapshot();
    const traced = trace(snapshot, data, { ...options, sources });
    preview.valueAt = valueLines(traced);
    preview.faults = traced.errors.map((error) => wording.explain(error));
    preview.problems.unshift(
      ...traced.failures.map((failure) => failedValues(failure, mapping, wording)),
    );
    preview.text = outputText(snapshot.saved, traced.output, options);
    // An XSD refuses every mapping that is half made, so it is asked last.
    const target = snapshot.saved.target.schema;
    if (
      target?.format === 'xml' &&
      !target.sample &&
      preview.faults.length + mapping.problems().length === 0
    ) {
      outputText(snapshot.saved, traced.output, samples.options);
    }
  } catch (error) {
    if (error instanceof NotFetched) throw error;
    preview.faults.push(wording.explain(error));
    preview.problems.push(
      reading ? unreadableSample(error, reading, wording) : failedOutput(error, mapping, wording),
    );
  }
  return preview;
}
