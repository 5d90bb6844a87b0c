import type { SvgWireError } from '../../base/errors';
import { limits, tooLarge } from '../limits';
import type { ReadOptions } from '../options';
import type { RecordReader, RecordSink } from '../records';
import { hasMapped, noMappedFields, topNames, trailOf } from '../values/trail';
import type { Value } from '../values/value';
import { parseJson } from './parse';

export function jsonLinesReader(sink: RecordSink, { mapped = [] }: ReadOptions): RecordReader {
  const trail = trailOf(mapped);
  let rest = '';
  let line = 0;
  let first: Value;
  let hasAnyMapped = false;

  const readLine = (text: string): void => {
    line++;
    // Files that were joined keep their byte-order marks, which `trim` takes off.
    const record = text.trim();
    if (!record) return;
    let value;
    try {
      value = parseJson(record, line);
    } catch (error) {
      (error as SvgWireError).place.line = line;
      return sink.fault(error as SvgWireError);
    }
    first ??= value;
    hasAnyMapped ||= hasMapped(value, trail);
    sink.record(value, line);
  };

  return {
    push(text) {
      const endsLine = /[\r\n]/.test(text);
      // A CR at the very end may be half of a CRLF.
      const lines = endsLine ? (rest + text).split(/\r\n|\n|\r(?!$)/) : [rest + text];
      rest = lines.pop()!;
      lines.forEach(readLine);
      if (rest.length <= limits.record) return;
      throw tooLarge(`The length of line ${line + 1}`, limits.record, 'Put one record on a line.');
    },
    end() {
      readLine(rest);
      if (first !== undefined && !hasAnyMapped) throw noMappedFields(mapped, topNames(first));
    },
  };
}
