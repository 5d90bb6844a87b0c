// A mapping's run on input that comes in pieces. The start of the input tells its format. From then
// on it streams if the format and the mapping allow that, and else is gathered and read whole.

import { joinBytes, streamDecoder } from '../../base/decode';
import { codecOf, documentFormat, isWorkbook } from '../../formats/document';
import { limits, tooLarge } from '../../formats/limits';
import type { Format } from '../../formats/schema/schema';
import { documentDecoder } from '../../formats/stream/decoder';
import { canSplit } from '../../formats/stream/lists';
import { checkIsText, emptyFile, readText } from '../../formats/text';
import { compileRecords } from '../records';
import { keyedColumns } from '../saved/columns-used';
import { openMapping } from '../saved/open';
import { needsOf, schemaOf, transform } from '../transform';
import { type Chunk, type Job, type Piece, headSizeOf } from './job';
import { lineReading, splitReading, type Reading } from './reading';
import { transformSkipping } from './skipping';

/** No more of a chunk than this is read before its records are mapped. */
const sliceSize = 65_536;

const join = (chunks: Chunk[]): Chunk =>
  typeof chunks[0] === 'string' ? chunks.join('') : joinBytes(chunks as Uint8Array[]);

const slice = (chunk: Chunk, from: number, to?: number): Chunk =>
  typeof chunk === 'string' ? chunk.slice(from, to) : chunk.subarray(from, to);

const hasUtf8Mark = (bytes: Uint8Array): boolean => bytes.subarray(0, 3).join() === '239,187,191';

export class Run {
  /** The input so far, for as long as it may have to be read whole. */
  private held: Chunk[] = [];
  private heldSize = 0;
  private format?: Format;
  private reading?: Reading;
  private decode?: (chunk?: Chunk) => string;
  private isBlank = true;
  private wayOut =
    'Only a list that is mapped record by record streams: not with a sort, a group, a total or ' +
    'columns named by data, not from YAML, and not from or into a workbook.';

  constructor(private readonly job: Job) {}

  /** Gives the output that the next chunk completes. */
  *push(chunk: Chunk): Generator<string> {
    const headSize = headSizeOf(this.job);
    for (let at = 0; at < chunk.length; at += sliceSize) {
      const part = slice(chunk, at, at + sliceSize);
      if (!this.reading || this.reading.isInDoubt()) this.hold(part);
      if (this.format) this.read(part);
      else if (this.heldSize > headSize) this.begin();
      const written = this.flush();
      if (written) yield written;
    }
  }

  end(): Piece {
    if (!this.format) this.begin();
    if (!this.reading) return this.whole();
    this.read();
    if (this.isBlank) throw emptyFile();
    return this.reading.end();
  }

  private hold(chunk: Chunk): void {
    this.held.push(chunk);
    this.heldSize += chunk.length;
    if (this.heldSize > limits.file)
      throw tooLarge('The size of the input', limits.file, this.wayOut);
  }

  private begin(): void {
    const { job } = this;
    const { saved, options } = job;
    const head = join(this.held);
    const source = schemaOf(saved.sources[0]!);
    const format = this.formatOf(head);
    this.format = format;
    const hasLines = format === 'csv' || format === 'jsonl';
    const mapping =
      hasLines || canSplit(source, format) ? compileRecords(saved, options) : undefined;
    if (!mapping || (hasLines && mapping.from.length > 0)) return;

    const needs = needsOf(openMapping(saved, options.features));
    const settings = { ...options, ...needs, keyed: keyedColumns(saved), format };
    codecOf(source, settings, format);
    this.reading = (hasLines ? lineReading : splitReading)(job, mapping, settings);
    if (typeof head === 'string') {
      this.decode = (chunk) => (chunk as string | undefined) ?? '';
      this.read(head.replace(/^\uFEFF/, ''));
    } else {
      const decode = documentDecoder(head, options.encoding);
      this.decode = (chunk) => decode(chunk as Uint8Array | undefined);
      this.read(head);
    }
  }

  private formatOf(head: Chunk): Format {
    const { saved, options } = this.job;
    const schema = schemaOf(saved.sources[0]!);
    if (typeof head === 'string')
      return documentFormat(schema, head.replace(/^\uFEFF/, ''), options);
    if (isWorkbook(schema, head, options)) return 'xlsx';
    checkIsText(head);
    // The format shows in what is ASCII, so a character that is cut or unknown does no harm.
    const start = hasUtf8Mark(head) ? head.subarray(3) : head;
    return documentFormat(
      schema,
      streamDecoder(options.encoding ?? 'windows-1252')(start),
      options,
    );
  }

  /** With no chunk, it reads what the decoder has held back. */
  private read(chunk?: Chunk): void {
    if (!this.reading) return;
    const text = this.decode!(chunk);
    this.isBlank &&= !text.trim();
    this.reading.push(text);
  }

  private flush(): string | undefined {
    const { reading } = this;
    const written = reading?.flush();
    if (reading && written === undefined) {
      this.reading = undefined;
      this.wayOut =
        'The mapping reads a field that does not come before the records. Move it there, or name ' +
        'the file to `svgwire map`, which can read it twice.';
    } else if (reading && !reading.isInDoubt()) this.held = [];
    return written;
  }

  /** Text is decoded here, so that its bytes need not be kept through the run. */
  private takeHeld(): Chunk {
    const input = join(this.held.splice(0));
    return this.format === 'xlsx' ? input : readText(input, this.job.options.encoding);
  }

  private whole(): Piece {
    const { saved, options, skip } = this.job;
    const input = this.takeHeld();
    return skip ? transformSkipping(saved, input, options, skip) : transform(saved, input, options);
  }
}
