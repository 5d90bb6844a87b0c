import { streamDecoder } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { compileRecords, type RecordMapping } from '../../engine/records';
import { blameSource } from '../../engine/saved/blame';
import type { SavedMapping } from '../../engine/saved/saved';
import { schemaOf, transform, type TransformOptions } from '../../engine/transform';
import { documentFormat, isWorkbook, recordReader, recordWriter } from '../../formats/document';
import { limits, tooLarge } from '../../formats/limits';
import type { RecordSink } from '../../formats/records';
import type { Format } from '../../formats/schema/schema';
import { checkIsText, emptyFile } from '../../formats/text';
import type { Piece } from './output';
import { atRecord, isOfOneRecord, transformSkipping } from './skipping';

export interface Job {
  saved: SavedMapping;
  options: TransformOptions;
  /** Hears of a bad record, which is then left out. Without it, the first one ends the run. */
  skip?: (error: SvgWireError) => void;
}

/** Enough of a file's start to tell JSON from JSON Lines. */
const headSize = 256_000;

/** The output in pieces. CSV and JSON Lines stream wherever the mapping allows it. */
export async function* run(job: Job, input: AsyncGenerator<Buffer>): AsyncGenerator<Piece> {
  const { saved, options } = job;
  const head = await take(input, headSize);
  const format = formatOf(job, head);
  const canStream = format === 'csv' || format === 'jsonl';
  const mapping = canStream ? compileRecords(saved, options) : undefined;
  if (mapping) {
    yield* stream({ ...job, options: { ...options, format } }, mapping, head, input);
    return;
  }

  const rest = await take(input, limits.file);
  if (head.length + rest.length > limits.file) {
    const wayOut =
      'Only CSV and JSON Lines stream: not into a workbook, and not with a sort, a group, a total or columns named by data.';
    throw tooLarge('The size of the input', limits.file, wayOut);
  }
  const bytes = Buffer.concat([head, rest]);
  yield job.skip
    ? transformSkipping(saved, bytes, options, job.skip)
    : transform(saved, bytes, options);
}

function formatOf({ saved, options }: Job, head: Buffer): Format {
  const schema = schemaOf(saved.sources[0]!);
  if (isWorkbook(schema, head, options)) return 'xlsx';
  checkIsText(head);
  return documentFormat(schema, streamDecoder(options.encoding)(head), options);
}

/** Reads on until it has more than `size` bytes, or the input ends. */
async function take(input: AsyncGenerator<Buffer>, size: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  while (length <= size) {
    const { done, value } = await input.next();
    if (done) break;
    chunks.push(value);
    length += value.length;
  }
  return Buffer.concat(chunks);
}

async function* stream(
  { saved, options, skip }: Job,
  mapping: RecordMapping,
  head: Buffer,
  input: AsyncGenerator<Buffer>,
): AsyncGenerator<string> {
  const writer = recordWriter(mapping.target, options, mapping.path, mapping.frame);
  let written = '';
  const sink: RecordSink = {
    record(value, line) {
      try {
        written += writer.write(mapping.map(value));
      } catch (error) {
        if (!(error instanceof SvgWireError)) throw error;
        sink.fault(atRecord(blameSource(error, saved), `Line ${line}`));
      }
    },
    fault(error) {
      if (!skip || !isOfOneRecord(error)) throw error;
      skip(error);
    },
  };
  const { source, mapped, counted } = mapping;
  const reader = recordReader(source, sink, { ...options, mapped, counted })!;
  const decode = streamDecoder(options.encoding);
  let blank = true;
  const push = (text: string): void => {
    blank &&= !text.trim();
    reader.push(text);
  };

  push(decode(head));
  for await (const chunk of input) {
    push(decode(chunk));
    yield written;
    written = '';
  }
  push(decode());
  if (blank) throw emptyFile();
  reader.end();
  yield written + writer.end();
}
