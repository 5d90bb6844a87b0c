// Makes an entry for the table of formats out of a feature's `read` and `write`.

import { callbackFailed, SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import type { CustomFormat, FormatContext } from '../feature';
import type { FormatEntry } from '../format';
import type { GivenFile } from '../given-file';
import { describeJson } from '../json/describe';
import { parseJson } from '../json/parse';
import { checkHasMapped } from '../values/trail';
import type { Value } from '../values/value';
import { fromPlainData, toPlainData } from './plain-data';

type Warn = FormatContext['warn'];

const ignore: Warn = () => {};

function checkFormat(name: string, format: CustomFormat, feature: string): void {
  const refuse = (reason: string): never => {
    const message = `The format “${name}” of the feature “${feature}” ${reason}.`;
    throw new SvgWireError('bad-feature', message);
  };
  if (!format?.read && !format?.write) refuse('needs the function read, write or both');
  for (const key of ['detects', 'read', 'write'] as const) {
    if (format[key] !== undefined && typeof format[key] !== 'function') {
      refuse(`has a “${key}” that is no function`);
    }
  }
  const { extensions = [] } = format;
  const isEnding = (each: unknown): boolean => typeof each === 'string' && /^[^.]/.test(each);
  if (!Array.isArray(extensions) || !extensions.every(isEnding)) {
    refuse("must list its “extensions” with no dot, as in ['ini']");
  }
}

export function customEntry(name: string, format: CustomFormat, feature: string): FormatEntry {
  checkFormat(name, format, feature);
  const { extensions = [] } = format;

  /** Runs the feature's code, and names the format in whatever that throws. */
  function guarded<Result>(doing: string, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof NotFetched) throw error;
      throw callbackFailed(`${doing} the format “${name}”`, error);
    }
  }

  function oneWayOnly(way: string, side: string): SvgWireError {
    const message = `The format “${name}” can only be ${way}, so it cannot be a mapping's ${side}.`;
    return new SvgWireError('one-way-format', message);
  }

  function detects({ text }: GivenFile): boolean {
    return guarded('Detecting', () => {
      const answer: unknown = format.detects?.(text);
      // A promise would count as yes for every file.
      if (typeof (answer as Partial<Promise<unknown>>)?.then !== 'function') return Boolean(answer);
      throw new TypeError('It gave a Promise, and must answer at once.');
    });
  }

  function read(text: string, warn: Warn): Value {
    if (!format.read) throw oneWayOnly('written', 'source');
    return guarded('Reading', () => {
      const data = format.read!(text, { warn });
      if (data === undefined) throw new TypeError('It gave nothing. Return the data.');
      return fromPlainData(data);
    });
  }

  function write(value: Value, warn: Warn): string {
    if (!format.write) throw oneWayOnly('read', 'target');
    return guarded('Writing', () => {
      const text = format.write!(toPlainData(value), { warn });
      if (typeof text !== 'string') throw new TypeError('It gave no text. Return a string.');
      return text;
    });
  }

  return {
    extensions,
    detects,
    describe({ text }) {
      const warnings: string[] = [];
      const warn: Warn = (message) => void warnings.push(String(message));
      const sample = format.read ? read(text, warn) : parseJson(text);
      return { ...describeJson(sample, name), feature, warnings };
    },
    codec: {
      read(_schema, text, { mapped, onWarning = ignore }) {
        const value = read(text, onWarning);
        checkHasMapped(value, mapped);
        return value;
      },
      write: (_schema, value, { onWarning = ignore }) => write(value, onWarning),
    },
  };
}
