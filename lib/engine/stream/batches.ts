// Maps and writes records many at a time. Where that fails, they are taken again one by one, to
// find those that are at fault.

import { SvgWireError } from '../../base/errors';
import type { WriteOptions } from '../../formats/options';
import type { RecordSink, RecordWriter } from '../../formats/records';
import type { Format } from '../../formats/schema/schema';
import { portionWriter, recordWriter, type PortionWriter } from '../../formats/stream/write';
import type { Value } from '../../formats/values/value';
import { blameSource } from '../saved/blame';
import { atLine, schemaOf, writeTarget } from '../transform';
import type { RecordMapping } from '../records';
import type { Job } from './job';
import type { Counts, Portion, RecordMapper } from './record-mapper';
import { atRecord, isOfOneRecord } from './skipping';

/** What was read: a record, or the error of one that could not be. */
interface Batch {
  records: Value[];
  lines: number[];
  fault?: SvgWireError;
  /** Set where its one record is a portion of a long one. */
  portion?: Portion;
}

const newBatch = (): Batch => ({ records: [], lines: [] });

export class Batches implements RecordSink {
  hasRecords = false;
  /** How many records it has been given to their end. */
  received = 0;
  private waiting: Batch[] = [];
  private open = newBatch();
  private counts: Counts = { records: 0, items: 0 };
  private readonly mapper: RecordMapper;
  private readonly writer: RecordWriter;
  private readonly writePortion: PortionWriter;
  private isBegun = false;
  /** An error in the document around the items, which no record is to blame for. */
  private frameError: unknown;

  constructor(
    private readonly job: Job,
    { mapper, inner }: RecordMapping,
    private readonly options: WriteOptions & { format: Format },
  ) {
    const target = schemaOf(job.saved.target);
    this.mapper = mapper;
    this.writer = recordWriter(target, options, (items) => {
      try {
        return mapper.document(items);
      } catch (error) {
        this.frameError = error;
        throw error;
      }
    });
    this.writePortion = portionWriter(target, options, this.writer, inner?.to);
  }

  record(value: Value, line: number): void {
    this.hasRecords = true;
    this.open.records.push(value);
    this.open.lines.push(line);
    this.received++;
  }

  portion(record: Value, line: number, portion: Portion): void {
    this.hasRecords = true;
    this.waiting.push(this.open, { records: [record], lines: [line], portion });
    this.open = newBatch();
    if (portion.isLast) this.received++;
  }

  /** Where faults are told in the order of the file, one waits for the records before it. */
  fault(error: SvgWireError): void {
    const isInOrder = this.job.skip || (this.job.atLine && this.hasLines());
    if (!isInOrder) throw error;
    this.hasRecords = true;
    this.waiting.push({ ...this.open, fault: error });
    this.open = newBatch();
  }

  /** The text for the records so far. */
  flush(): string {
    const batches = [...this.waiting, this.open];
    this.waiting = [];
    this.open = newBatch();
    let written = '';
    for (const batch of batches) {
      written += this.writeBatch(batch);
      if (!batch.fault) continue;
      if (!this.job.skip || !isOfOneRecord(batch.fault)) throw batch.fault;
      this.job.skip(batch.fault);
      // XML and JSON number their records as the file has them.
      if (!this.hasLines()) this.counts = { ...this.counts, records: this.counts.records + 1 };
    }
    return written;
  }

  end(): string {
    const whole = this.isBegun || this.waiting.length > 0 ? undefined : this.inOneGo();
    if (whole !== undefined) return whole;
    const written = this.flush();
    try {
      return written + this.writer.end();
    } catch (error) {
      throw blameSource(error, this.job.saved);
    }
  }

  private hasLines(): boolean {
    return this.options.format !== 'xml' && this.options.format !== 'json';
  }

  /** A host's function is not called twice for a record, unless the run is to end anyway. */
  private mayRepeat(): boolean {
    const { skip, options } = this.job;
    return !skip || Object.keys(options.functions ?? {}).length === 0;
  }

  /** Where all the records are in hand, the writer need not guess at any that follow. */
  private inOneGo(): string | undefined {
    if (!this.mayRepeat()) return undefined;
    try {
      const { items } = this.mapper.map(this.open.records, this.counts);
      return writeTarget(this.job.saved, this.mapper.document(items), this.options) as string;
    } catch (error) {
      const isOfWhole = !(error instanceof SvgWireError) || !(this.job.skip || this.hasLines());
      if (isOfWhole) throw error;
      return undefined;
    }
  }

  private write(records: Value[], portion?: Portion): string {
    const { items, counts } = portion
      ? this.mapper.mapPortion(records[0], portion, this.counts)
      : this.mapper.map(records, this.counts);
    const written = portion ? this.writePortion(items, portion.isLast) : this.writer.write(items);
    this.counts = counts;
    this.isBegun ||= written !== '';
    return written;
  }

  private writeBatch({ records, lines, portion }: Batch): string {
    if (portion) return this.writeOne(records[0], lines[0]!, portion);
    if (records.length === 0) return '';
    try {
      if (this.mayRepeat()) return this.write(records);
    } catch (error) {
      if (!(error instanceof SvgWireError)) throw error;
    }
    return records.map((record, at) => this.writeOne(record, lines[at]!)).join('');
  }

  private writeOne(record: Value, line: number, portion?: Portion): string {
    try {
      return this.write([record], portion);
    } catch (thrown) {
      if (!(thrown instanceof SvgWireError) || thrown === this.frameError) throw thrown;
      const { skip, saved } = this.job;
      const error = blameSource(thrown, saved);
      const number = this.counts.records + 1;
      this.counts = { ...this.counts, records: number };
      const isSkipped = skip && isOfOneRecord(error) && !this.isOfFrame(error);
      const placed = this.placed(error, number, line, Boolean(isSkipped));
      if (!isSkipped) throw placed;
      skip(placed);
      return '';
    }
  }

  /** The XML writer names the record of whatever it refuses in an item. */
  private isOfFrame({ code, place }: SvgWireError): boolean {
    const isXml = this.job.saved.target.schema!.format === 'xml';
    return isXml && code === 'invalid-output' && !place.record;
  }

  private placed(
    error: SvgWireError,
    number: number,
    line: number,
    isSkipped: boolean,
  ): SvgWireError {
    const hasLines = this.hasLines();
    if (hasLines && this.job.atLine) return this.job.atLine(error, line);
    const named = isSkipped && !error.place.record ? atRecord(error, `Record ${number}`) : error;
    const isNamed = isSkipped || (hasLines && error.place.record && !error.place.file);
    return line && isNamed ? atLine(named, line) : named;
  }
}
