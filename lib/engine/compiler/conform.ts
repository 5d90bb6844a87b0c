// Fits a value to a leaf of the target. How strictly depends on where the leaf's type came from: a
// sample, an XSD or a JSON Schema.

import { type LeafKind, type LeafType, type Schema, isTabular } from '../../formats/schema/schema';
import { isMembers } from '../../formats/values/value';
import { textOfElement } from '../../formats/xml/text-of-element';
import { leafFault } from '../../formats/xsd/get-rules';
import type { OutputOptions } from '../options';
import { isBlank, isNothing, isNumber, toNumber, toText } from '../values/convert';
import { isWhole } from '../values/decimal';
import { ValueError, show } from '../values/fault';
import { isDate } from '../values/moment';
import { type Convert, isAllText, kindConverters } from './leaf-kinds';

/** Gives the function that converts to a leaf's type. */
export type Leaves = (type: LeafType) => Convert;

export interface Conforming {
  schema: Schema;
  options: OutputOptions;
  /** Set for a copy between equal types, in which a value of the right kind stays as it is. */
  isExact: boolean;
  warn(message: string): void;
}

const withOffset = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;
const endsInOffset = /(Z|[+-]\d\d:\d\d)$/i;
const isoDate = /^\s*\d{4}-\d\d-\d\d/;
const localDate = /^\d\d?[-/.]\d\d?[-/.]\d{4}/;

/** The converters for types that were guessed from a sample. */
export function sampleConverter({ schema, options, isExact, warn }: Conforming): Leaves {
  const kinds = kindConverters(schema, options);

  /** Passes on as text a value for which the sample has an ISO date, and tells if it is another. */
  function dateAsText(kind: LeafKind): Convert {
    const mend =
      kind === 'date'
        ? 'Put FORMATDATE between, as in FORMATDATE(date, "YYYY-MM-DD")'
        : 'Put TOZONE between, as in TOZONE(date, "UTC")';
    let first: string | undefined;
    return (value) => {
      const text = toText(value);
      if (isoDate.test(text) || !isDate(text)) return text;
      first ??= show(text);
      warn(`A date such as ${first} is written as it is, but the sample has ISO 8601. ${mend}.`);
      return text;
    };
  }

  /** A sample's types are guesses. In a format that is all text, they bind nothing. */
  function forSample({ kind }: LeafType): Convert {
    if (kind === 'string' || kind === 'any') return kinds[kind];
    // The dates of a table's sample may be in any order, so they show no form to keep to.
    const showsIsoDate = (kind === 'date' || kind === 'datetime') && !isTabular(schema.format);
    const asText = showsIsoDate && !isExact ? dateAsText(kind) : toText;
    if (isAllText(schema)) {
      return (value) =>
        isNumber(value) || typeof value === 'boolean' ? kinds.any(value) : asText(value);
    }
    if (!/date|time/.test(kind)) return kinds[kind];
    return (value) => {
      const text = toText(value);
      if (isoDate.test(text)) return text;
      return localDate.test(text) ? kinds[kind](value) : asText(value);
    };
  }

  return forSample;
}

export function xsdConverter({ schema, options }: Conforming): Leaves {
  const kinds = kindConverters(schema, options);

  /** An XSD takes some texts that are no number or date here, such as INF. */
  function forXsd(type: LeafType): Convert {
    const convert = kinds[type.kind];
    return (value) => {
      try {
        return convert(value);
      } catch (error) {
        const isText = error instanceof ValueError && typeof value === 'string';
        if (isText && type.xsd && !leafFault(value, type)) return value.trim();
        throw error;
      }
    };
  }

  return forXsd;
}

export function jsonSchemaConverter({ schema, options, isExact, warn }: Conforming): Leaves {
  const kinds = kindConverters(schema, options);

  /** JSON Schema's times need an offset, which cannot be guessed. */
  function timeWithOffset(kind: LeafKind): Convert {
    const mend =
      kind === 'time'
        ? 'Add one, as in time & "Z"'
        : 'Put TOZONE between, as in TOZONE(time, "UTC", "Europe/Berlin")';
    let first: string | undefined;
    return (value) => {
      if (isExact && withOffset.test(toText(value))) return toText(value);
      const text = String(kinds[kind](value));
      if (endsInOffset.test(text)) return text;
      first ??= show(text);
      warn(`A time such as ${first} has no offset, which the target's format asks for. ${mend}.`);
      return text;
    };
  }

  function forJsonSchema({ kind }: LeafType): Convert {
    if (kind === 'datetime' || kind === 'time') return timeWithOffset(kind);
    if (kind !== 'integer' || !isExact) return kinds[kind];
    // JSON Schema takes 1.0 as an integer, so a copy leaves it so.
    return (value) =>
      isNumber(value) && isWhole(toNumber(value)) ? kinds.any(value) : kinds.integer(value);
  }

  return forJsonSchema;
}

function converterFor(conforming: Conforming): Leaves {
  if (conforming.schema.sample) return sampleConverter(conforming);
  return isAllText(conforming.schema) ? xsdConverter(conforming) : jsonSchemaConverter(conforming);
}

export function takesBlank(schema: Schema, type: LeafType): boolean {
  if (type.kind !== 'string') return type.kind === 'any';
  const isXsd = schema.format === 'xml' && !schema.sample;
  return !isXsd || !leafFault('', type);
}

/** Converts what is there. Missing and null pass through. */
export function leafOf(convert: Convert, kind: LeafKind, isBlankMissing: boolean): Convert {
  const takesTree = kind === 'any';
  return (given) => {
    const value = !takesTree && isMembers(given) ? textOfElement(given) : given;
    if (isNothing(value)) return value;
    return isBlankMissing && isBlank(value) ? undefined : convert(value);
  };
}

export function leafConverter(conforming: Conforming): Leaves {
  const converterOf = converterFor(conforming);
  const made = new Map<LeafType, Convert>();
  return (type) => {
    if (!made.has(type)) {
      made.set(type, leafOf(converterOf(type), type.kind, !takesBlank(conforming.schema, type)));
    }
    return made.get(type)!;
  };
}
