import { isBytes, type Bytes } from '../../core/decode';
import { compile } from '../../engine/compile';
import type { End } from '../../engine/saved';
import { trace } from '../../engine/trace';
import { schemaOf, transform } from '../../engine/transform';
import { readDocument, writeDocument } from '../../formats/document';
import { leafText } from '../../formats/json/write';
import type { Schema } from '../../formats/schema';
import { isMembers, type Value } from '../../formats/value';
import type { Container } from '../../models/mapping/container';
import type { Sample } from './options';
import type { Workspace } from './workspace';

/** A run of the mapping as it stands. It leaves out what is not yet right. */
export interface Preview {
  text: string;
  faults: string[];
  notes: string[];
  /** The first few values at an anchor, as one line. */
  valueAt?(end: End): string;
}

const RECORDS = 500;
const VALUE_LENGTH = 200;

export const isDocument = (sample: Sample | undefined): sample is string | Bytes =>
  typeof sample === 'string' || isBytes(sample);

/** A container's last reading, which stands until its sample, schema or settings change. */
const readings = /* @__PURE__ */ new WeakMap<Container, { of: unknown[]; value: unknown }>();

function dataOf(workspace: Workspace, source: Container): unknown {
  const [sample, schema, run] = [
    workspace.sampleOf(source),
    source.get('schema'),
    workspace.get('run'),
  ];
  if (!isDocument(sample) || !schema) return sample;
  const of = [sample, schema, run];
  if (!readings.get(source)?.of.every((each, at) => each === of[at])) {
    readings.set(source, { of, value: readDocument(schema, sample, run).value });
  }
  return readings.get(source)!.value;
}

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
    let data = dataOf(workspace, mapping.source);
    if (Array.isArray(data) && data.length > RECORDS) {
      data = data.slice(0, RECORDS);
      onWarning(say('firstRecords', { count: RECORDS }));
    }
    const sources = further(workspace, (source) => dataOf(workspace, source));
    const { output, errors, valuesAt } = trace(mapping.toJSON(), data, { ...options, sources });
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
      preview.text = writeDocument(schema, output as Value, options);
    }
  } catch (error) {
    preview.faults.push(workspace.explain(error));
  }
  return preview;
}

/** The whole output, as the command line gives it. It throws for a mapping that cannot run. */
export function runInFull(workspace: Workspace): [text: string, format: Schema['format']] {
  const { mapping } = workspace;
  const [options, target] = [workspace.get('run'), schemaOf(mapping.target.toJSON())];
  const sample = workspace.sampleOf(mapping.source);
  const sources = further(workspace, (source) => workspace.sampleOf(source) as string);
  if (isDocument(sample) && Object.values(sources).every(isDocument)) {
    return [transform(mapping, sample, { ...options, sources }), target.format];
  }
  const read = (source: Container): unknown => dataOf(workspace, source);
  const output = compile(mapping, options)(read(mapping.source), further(workspace, read));
  return [writeDocument(target, output as Value, options), target.format];
}
