import { isBytes, toUint8Array, type Bytes } from '../../../base/decode';
import { SvgWireError } from '../../../base/errors';
import { Model } from '../../../base/model';
import { NotFetched } from '../../../base/on-demand';
import { needsOf, type TransformOptions } from '../../../engine/transform';
import { readDocument } from '../../../formats/document';
import type { ReadOptions } from '../../../formats/options';
import { isTabular, type Schema } from '../../../formats/schema/schema';
import { isPacked } from '../../../formats/text';
import type { Container } from '../../../models/mapping/container';
import type { Mapping } from '../../../models/mapping/mapping';
import type { RunSettings, Sample } from '../options';

export const isDocument = (sample: Sample | undefined): sample is string | Bytes =>
  typeof sample === 'string' || isBytes(sample);

export const isWorkbookFile = (sample: Sample | undefined): boolean =>
  isBytes(sample) && isPacked(toUint8Array(sample));

/** A sample as data. */
interface Reading {
  value: unknown;
  warnings: string[];
}

/** What is said of a table is said of the first source's, and these take it back for the others. */
export const NO_TABLE_SETTINGS = { sheet: undefined, header: undefined, quote: undefined };

/** The sources' samples, and the settings that they are run with. It triggers `sample` for a new one. */
export class Samples extends Model<{ run: RunSettings }> {
  private readonly bySource = new Map<string, Sample | undefined>();
  /** Undo brings a schema back, and with it the sample that it had. */
  private readonly bySchema = new WeakMap<Schema, Sample | undefined>();
  /** Each source's last reading, which stands while all that it was made from is the same. */
  private readonly readings = new WeakMap<Container, Reading & { madeFrom: unknown[] }>();

  constructor(
    readonly mapping: Mapping,
    run: RunSettings = {},
  ) {
    super({ run });
  }

  get run(): RunSettings {
    return this.attributes.run!;
  }

  /** The settings, with the features of the mapping. */
  get options(): TransformOptions {
    return { ...this.run, features: this.mapping.features };
  }

  /** With no name, the first source. */
  sourceNamed(name: string | undefined): Container {
    const { sources } = this.mapping;
    const source = sources.find((each) => name === undefined || each.get('name') === name);
    if (source) return source;
    const names = sources.map((each) => each.get('name')).join(', ');
    throw new SvgWireError('bad-option', `There is no source "${name}". The sources are ${names}.`);
  }

  of(source: Container): Sample | undefined {
    const schema = source.get('schema');
    return (schema && this.bySchema.get(schema)) ?? this.bySource.get(source.id);
  }

  give(source: Container, sample: Sample | undefined): void {
    const schema = source.get('schema');
    if (schema) this.bySchema.set(schema, sample);
    this.bySource.set(source.id, sample);
    this.trigger('sample', source.get('name'));
  }

  read(source: Container): Reading {
    const sample = this.of(source);
    const schema = source.get('schema');
    if (!isDocument(sample) || !schema) return { value: sample, warnings: [] };
    // Only a table's numbers and the warnings about another version depend on what is wired.
    const counted = isTabular(schema.format) ? this.needsOf(source).counted : [];
    const isOfVersions = this.run.ignoreNamespaces ?? schema.ignoreNamespaces;
    const mapped = isOfVersions ? this.needsOf(source).mapped : undefined;
    const madeFrom = [sample, schema, this.run, JSON.stringify([counted, mapped])];
    const last = this.readings.get(source);
    if (last?.madeFrom.every((each, at) => each === madeFrom[at])) return last;

    const warnings: string[] = [];
    const { value } = readDocument(schema, sample, {
      ...this.options,
      ...(source !== this.mapping.source && NO_TABLE_SETTINGS),
      counted,
      mapped,
      onWarning: (message) => {
        warnings.push(message);
        this.run.onWarning?.(message);
      },
    });
    this.readings.set(source, { value, warnings, madeFrom });
    return { value, warnings };
  }

  /** What `pick` gives for each source after the first, by name. Those with nothing are left out. */
  ofFurtherSources<Picked>(pick: (source: Container) => Picked): Record<string, Picked> {
    const entries = this.mapping.sources
      .slice(1)
      .map((source) => [source.get('name'), pick(source)]);
    return Object.fromEntries(entries.filter(([, picked]) => picked !== undefined));
  }

  /** A mapping with a part that cannot run is still previewed, and tells of that part itself. */
  private needsOf(source: Container): ReadOptions {
    const { mapping } = this;
    const name = source === mapping.source ? undefined : source.get('name');
    try {
      return needsOf(mapping.snapshot(), name);
    } catch (error) {
      if (error instanceof NotFetched || !(error instanceof SvgWireError)) throw error;
      return {};
    }
  }
}
