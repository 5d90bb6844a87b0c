// The two ways in which records reach a stream. Each takes text in pieces, and gives output.

import { recordReader } from '../../formats/document';
import { writeJson } from '../../formats/json/write';
import type { ReadOptions, WriteOptions } from '../../formats/options';
import { quoted } from '../../formats/quoted';
import { isAlwaysList, type Format } from '../../formats/schema/schema';
import { documentDecoder } from '../../formats/stream/decoder';
import { isSettled, splitterOf } from '../../formats/stream/lists';
import { cannotStream, valueAt } from '../../formats/stream/splitter';
import { isMembers, type Value } from '../../formats/values/value';
import type { RecordMapping } from '../records';
import { schemaOf, writeTarget } from '../transform';
import { Batches } from './batches';
import type { Job } from './job';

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
export function lineReading(job: Job, { mapper }: RecordMapping, settings: Settings): Reading {
  const batches = new Batches(job, mapper, settings);
  const reader = recordReader(schemaOf(job.saved.sources[0]!), batches, settings)!;
  mapper.start([]);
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
  const { from, beside, mapper } = mapping;
  const source = schemaOf(job.saved.sources[0]!);
  const batches = new Batches(job, mapper, settings);
  const splitter = splitterOf(source, [{ path: from, sink: batches }], settings);
  let started: { frame: Value } | undefined;

  const start = (): boolean => {
    const head = splitter.frame();
    const isKnown = beside.every((path) =>
      isSettled(settings.format, path[path.length - 1]!, valueAt(head, path)),
    );
    if (!isKnown && !job.again) return false;
    started = { frame: isKnown ? head : readAhead(job, mapping, settings) };
    mapper.start(started.frame);
    return true;
  };

  return {
    push: (text) => splitter.push(text),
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
      if (!started) mapper.start(frame);
      const textAt = (each: Value, path: readonly string[]): string =>
        writeJson(valueAt(each, path), 0);
      const changed =
        started && beside.find((path) => textAt(frame, path) !== textAt(started!.frame, path));
      if (!changed) return batches.end();
      throw cannotStream(`The file gives ${quoted([changed.join('.')])} anew after its records`);
    },
  };
}

/** Reads the whole input for its frame alone. */
function readAhead(
  { saved, again, skip }: Job,
  { from }: RecordMapping,
  settings: Settings,
): Value {
  const fault = (error: unknown): void => {
    if (!skip) throw error;
  };
  const lists = [{ path: from, sink: { record: () => {}, fault } }];
  const quiet = { ...settings, onWarning: undefined };
  const splitter = splitterOf(schemaOf(saved.sources[0]!), lists, quiet);
  let decode;
  for (const chunk of again!()) {
    decode ??= documentDecoder(chunk, settings.encoding);
    splitter.push(decode(chunk));
  }
  splitter.push(decode?.() ?? '');
  return splitter.end();
}
