import { ExactNumber, exactNumber, scaledText } from '../../formats/exact-number';
import {
  type LeafKind,
  type Schema,
  type Type,
  positionOf,
  resolveType,
} from '../../formats/schema';
import { isMembers, setMember } from '../../formats/value';
import { spend, spendOn } from '../meter';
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
import { checkNesting, refuse } from '../values/fault';
import { DAY, isoText, toMoment } from '../values/moment';

export type Convert = (value: unknown) => unknown;

export interface OutputOptions extends RunOptions {
  /** Set where the output is to be written as a document, so that numbers keep their digits. */
  exact?: boolean;
}

/** Gives the function that converts to one of a target's types. */
export function converter(schema: Schema, options: OutputOptions): (type: Type) => Convert {
  const textual = schema.format === 'csv' || schema.format === 'xml';

  function number(value: unknown): unknown {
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

  function leaf(kind: LeafKind): Convert {
    const convert = schema.sample ? guessed(kind) : leaves[kind];
    const blankIsMissing = kind !== 'string' && kind !== 'any';
    return (value) => {
      if (isNothing(value)) return value;
      return blankIsMissing && isBlank(value) ? undefined : convert(value);
    };
  }

  /** Copies a whole tree: the fields that the target names too, each converted. */
  function copy(value: unknown, type: Type, depth: number): unknown {
    if (isNothing(value)) return value;
    checkNesting(value, depth);
    spend(typeof value === 'string' ? 1 + value.length / 4 : 1);
    if (type.kind === 'array') {
      const items = resolveType(schema, type.items);
      const list: unknown[] = Array.isArray(value) ? value : [value];
      return list.map((item) => copy(item, items, depth + 1)).filter((item) => item !== undefined);
    }
    if (type.kind !== 'object') return leaf(type.kind)(value);
    const { members, values = members.length > 0 ? undefined : 'any' } = type;
    const wrapped =
      !isMembers(value) && positionOf(type, '#text') >= 0 ? { '#text': value } : value;
    if (!isMembers(wrapped)) return refuse(value, 'is not an object');
    const result = {};
    // The fields that the type names come first, in its order.
    const rank = (name: string): number => positionOf(type, name) + 1 || members.length + 1;
    for (const name of Object.keys(wrapped).sort((a, b) => rank(a) - rank(b))) {
      const ref = members[rank(name) - 1]?.type ?? values;
      const member = ref && copy(wrapped[name], resolveType(schema, ref), depth + 1);
      if (member !== undefined) setMember(result, name, member);
    }
    return result;
  }

  return (type) => {
    if (type.kind === 'object' || type.kind === 'array') return (value) => copy(value, type, 0);
    return leaf(type.kind);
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
