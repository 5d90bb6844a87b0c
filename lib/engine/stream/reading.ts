// The two ways in which records reach a stream. Each takes text in pieces, and gives output.

import { recordReader } from '../../formats/document';
import type { ReadOptions, WriteOptions } from '../../formats/options';
import { isAlwaysList, type Format } from '../../formats/schema/schema';
import { documentDecoder } from '../../formats/stream/decoder';
import { splitterOf } from '../../formats/stream/lists';
import type { InnerList, LongSink } from '../../formats/stream/splitter';
import { isMembers, type Value } from '../../formats/values/value';
import type { RecordMapping } from '../records';
import { schemaOf, writeTarget } from '../transform';
import { Batches } from './batches';
import { areSettled, checkUnchanged } from './beside';
import { type Job, headSizeOf } from './job';
import { LongRecords } from './long-records';

export type Settings = ReadOptions & WriteOptions & { format: Format };

export interface Reading {
  push(text: string): void;
  /** The output so far. It gives nothing if it turns out that the input must be read whole. */
  flush(): string | undefined;
  /** Whether it still may turn out so. */
  isInDoubt(): boolean;
  end(): string;
}

/** For CSV and JSON Lines, which are nothing but records. */
export function lineReading(job: Job, mapping: RecordMapping, settings: Settings): Reading {
  const batches = new Batches(job, mapping, settings);
  const reader = recordReader(schemaOf(job.saved.sources[0]!), batches, settings)!;
  mapping.mapper.start([]);
  return {
    push: (text) => reader.push(text),
    flush: () => batches.flush(),
    isInDoubt: () => false,
    end() {
      reader.end();
      return batches.end();
    },
  };
}

/** For XML and JSON, where what the mapping reads beside the records must be known before them. */
export function splitReading(job: Job, mapping: RecordMapping, settings: Settings): Reading {
  const { from, beside, inner, mapper } = mapping;
  const source = schemaOf(job.saved.sources[0]!);
  const batches = new Batches(job, mapping, settings);
  let frames: Frames | undefined;
  const ahead = (): Frames | undefined =>
    job.again && (frames ??= readAhead(job, mapping, settings));
  const long =
    inner &&
    new LongRecords(inner, batches, settings.format, (number) => ahead()?.long.get(number));
  const list = { path: from, sink: batches, inner: innerList(job, mapping, long) };
  const splitter = splitterOf(source, [list], settings);
  let started: { frame: Value } | undefined;

  const start = (): boolean => {
    const head = splitter.frame();
    const isKnown = areSettled(beside, head, settings.format);
    if (!isKnown && !job.again) return false;
    started = { frame: isKnown ? head : ahead()!.document };
    mapper.start(started.frame);
    return true;
  };

  return {
    push(text) {
      splitter.push(text);
      long?.release(text.length);
    },
    flush() {
      if (!batches.hasRecords) return '';
      return started || start() ? batches.flush() : undefined;
    },
    isInDoubt: () => !started && !job.again && beside.length > 0,
    end() {
      const frame = splitter.end();
      if (!batches.hasRecords) {
        const document = isMembers(frame) && isAlwaysList(source) ? [frame] : frame;
        return writeTarget(job.saved, mapper.whole(document), settings) as string;
      }
      if (started) checkUnchanged(beside, started.frame, frame);
      else mapper.start(frame);
      return batches.end();
    },
  };
}

/** A bad record is skipped whole, so none of it may be written before its end. */
function innerList(job: Job, { inner }: RecordMapping, sink?: LongSink): InnerList | undefined {
  return inner && sink && !job.skip
    ? { path: inner.from, length: headSizeOf(job), sink }
    : undefined;
}

/** The frame of a document, and those of its long records by their numbers from 0. */
interface Frames {
  document: Value;
  long: Map<number, Value>;
}

/** Reads the whole input for its frames alone. */
function readAhead(job: Job, mapping: RecordMapping, settings: Settings): Frames {
  const long = new Map<number, Value>();
  let count = 0;
  const fault = (error: unknown): void => {
    if (!job.skip) throw error;
  };
  const inner = innerList(job, mapping, {
    open: () => {},
    item: () => {},
    close: (frame) => long.set(count++, frame),
  });
  const lists = [{ path: mapping.from, sink: { record: () => count++, fault }, inner }];
  const quiet = { ...settings, onWarning: undefined };
  const splitter = splitterOf(schemaOf(job.saved.sources[0]!), lists, quiet);
  let decode;
  for (const chunk of job.again!()) {
    decode ??= documentDecoder(chunk, settings.encoding);
    splitter.push(decode(chunk));
  }
  splitter.push(decode?.() ?? '');
  return { document: splitter.end(), long };
}
