import { ExactNumber, exactNumber, scaledText } from '../../formats/values/exact-number';
import { type LeafKind, type LeafType, type Schema, isTabular } from '../../formats/schema/schema';
import { isMembers } from '../../formats/values/value';
import { textOfElement } from '../../formats/xml/layout';
import { leafFault } from '../../formats/xsd/get-rules';
import { spendOn } from '../program/meter';
import type { RunOptions } from '../options';
import {
  isBlank,
  isNothing,
  isNumber,
  toBoolean,
  toNumber,
  toPlain,
  toText,
} from '../values/convert';
import { isWhole, scaled } from '../values/decimal';
import { ValueError, refuse, show } from '../values/fault';
import { DAY, isoText, toMoment } from '../values/moment';

export type Convert = (value: unknown) => unknown;

export interface OutputOptions extends RunOptions {
  /** Set where the output is to be written as a document, so that numbers keep their digits. */
  exact?: boolean;
}

/** Gives the function that converts to a leaf's type. In an exact copy, a value of its kind stays. */
export type Leaves = (type: LeafType, isExact?: boolean) => Convert;

const withOffset = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;

export function leafConverter(
  schema: Schema,
  options: OutputOptions,
  warn: (message: string) => void,
): Leaves {
  const textual = isTabular(schema.format) || schema.format === 'xml';

  function number(value: unknown): unknown {
    // A format that is all text keeps the zeros of an XSD's 007.
    const spelling = value instanceof ExactNumber ? value.spelling : undefined;
    if (textual && spelling && Number(spelling) === Number(value)) return spelling;
    if (options.exact && value instanceof ExactNumber) return value;
    const read = toNumber(value);
    if (typeof value === 'number' || typeof value === 'boolean') return read;
    const text = String(value).trim();
    if (/^[+-]?0\d/.test(text)) {
      return textual ? text : refuse(value, 'would lose its leading zero. Put NUMBER between');
    }
    const kept = /^-?\d+(\.\d+)?$/.test(text) || isNumber(value) ? exactNumber(text) : read;
    if (options.exact) return kept;
    const plain = toPlain(kept);
    const rounded = typeof plain === 'number' && typeof read !== 'number';
    if (rounded && (typeof value === 'string' || Number.isInteger(plain))) {
      refuse(
        value,
        'has more digits than a JavaScript number. Put ROUND between, or use transform',
      );
    }
    return plain;
  }

  function any(value: unknown): unknown {
    if (typeof value === 'number') return toNumber(value);
    if (typeof value === 'bigint') return options.exact ? exactNumber(String(value)) : value;
    if (value instanceof ExactNumber) return number(value);
    // A tree is only passed on here, but it will be written out each time.
    if (options.exact && typeof value === 'object') spendOn(value);
    return value;
  }

  const leaves: Record<LeafKind, Convert> = {
    any,
    number,
    string: toText,
    boolean: toBoolean,
    integer(value) {
      const read = toNumber(value);
      if (!isWhole(read)) refuse(value, 'is not a whole number. Put ROUND between');
      return number(/[.e]/i.test(String(value)) ? scaledText(scaled(read)) : value);
    },
    date(value) {
      const moment = toMoment(value, options);
      if (+moment.clock % DAY || Number(moment.finer))
        refuse(value, 'would lose its time. Put FORMATDATE between');
      return isoText({ ...moment, timed: false }) + (moment.timed ? '' : moment.zone);
    },
    datetime(value) {
      const text = isoText({ ...toMoment(value, options), timed: true });
      return /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[.\d]*(Z|[+-]\d\d:\d\d)?$/.test(toText(value))
        ? toText(value)
        : text;
    },
    time(value) {
      const [, hour, minute, rest, zone = ''] =
        /^([01]?\d|2[0-4])(:[0-5]\d)(:[0-6]\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/i.exec(
          toText(value).trim(),
        ) ?? refuse(value, 'is not a time such as 13:05:00');
      return hour!.padStart(2, '0') + minute + (rest ?? ':00') + zone;
    },
  };

  /** A sample's types are guesses. In a format that is all text, they bind nothing. */
  function guessed(kind: LeafKind): Convert {
    if (kind === 'string' || kind === 'any') return leaves[kind];
    if (textual)
      return (value) => (isNumber(value) || typeof value === 'boolean' ? any : toText)(value);
    if (!/date|time/.test(kind)) return leaves[kind];
    const isLocalDate = (text: string): boolean => /^\d\d?[-/.]\d\d?[-/.]\d{4}/.test(text);
    return (value) => (isLocalDate(toText(value)) ? leaves[kind] : toText)(value);
  }

  /** An XSD takes some texts that are no number or date here, such as INF. */
  function forXsd(type: LeafType): Convert {
    const convert = leaves[type.kind];
    return (value) => {
      try {
        return convert(value);
      } catch (error) {
        const isValid =
          error instanceof ValueError &&
          typeof value === 'string' &&
          type.xsd &&
          !leafFault(value, type);
        if (isValid) return value.trim();
        throw error;
      }
    };
  }

  /** JSON Schema's times need an offset, which cannot be guessed. */
  function forJsonSchema({ kind }: LeafType, isExact: boolean): Convert {
    const convert = leaves[kind];
    if (kind === 'integer' && isExact)
      return (value) => (isNumber(value) && isWhole(toNumber(value)) ? any : convert)(value);
    if (kind !== 'datetime' && kind !== 'time') return convert;
    let first: string | undefined;
    return (value) => {
      const text =
        isExact && withOffset.test(toText(value)) ? toText(value) : String(convert(value));
      if (/(Z|[+-]\d\d:\d\d)$/i.test(text)) return text;
      first ??= show(text);
      const mend =
        kind === 'time'
          ? 'Add one, as in time & "Z"'
          : 'Put TOZONE between, as in TOZONE(time, "UTC", "Europe/Berlin")';
      warn(`A time such as ${first} has no offset, which the target's format asks for. ${mend}.`);
      return text;
    };
  }

  function leaf(type: LeafType, isExact: boolean): Convert {
    const { kind } = type;
    const isXsd = schema.format === 'xml' && !schema.sample;
    const declared = (): Convert => (textual ? forXsd(type) : forJsonSchema(type, isExact));
    const convert = schema.sample ? guessed(kind) : declared();
    const takesBlank = kind === 'any' || (kind === 'string' && !(isXsd && leafFault('', type)));
    return (given) => {
      const value = kind !== 'any' && isMembers(given) ? textOfElement(given) : given;
      if (isNothing(value)) return value;
      return !takesBlank && isBlank(value) ? undefined : convert(value);
    };
  }

  const made = [new Map<LeafType, Convert>(), new Map<LeafType, Convert>()] as const;
  return (type, isExact = false) => {
    const known = made[isExact ? 1 : 0];
    if (!known.has(type)) known.set(type, leaf(type, isExact));
    return known.get(type)!;
  };
}

const families: Record<string, string | undefined> = {
  number: 'number',
  integer: 'number',
  boolean: 'number',
  date: 'date',
  datetime: 'date',
  time: 'time',
  object: 'object',
};

/** Whether no value of one type can become the other. */
export function clashes(from: string | undefined, to: string): boolean {
  if (!from || from === 'any' || from === 'array' || to === 'any' || to === 'array') return false;
  if (from === 'number or date') return clashes('number', to) && clashes('date', to);
  const [a, b] = [families[from], families[to]];
  return a !== b && (a === 'object' || b === 'object' || (!!a && !!b));
}
