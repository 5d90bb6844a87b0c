import { hasOwn } from '../../../base/built-ins';
import type { LeafKind } from '../../schema/schema';
import { base64Binary, hexBinary } from './binary';
import type { Datatype } from './datatype';
import { dated } from './dates';
import { lasting } from './durations';
import { decimal, floating, integer } from './numbers';
import type { Facets } from '../../schema/facets';
import { anyText, isLanguage, isLocalName, isName, isNameToken, qualified, textual } from './texts';
import { anyUri } from './uri';

export interface BuiltIn {
  datatype: Datatype;
  /** `string`, unless it is given. */
  kind?: LeafKind;
  /** What narrows its datatype. These hold without being saved. */
  facets?: Facets;
  /** Of a list, the built-in type of its items. */
  item?: string;
}

const boolean: Datatype = {
  name: 'boolean',
  family: 'boolean',
  isValid: (text) => /^(?:true|false|1|0)$/.test(text),
  key: (text) => String(text === 'true' || text === '1'),
};

export const itemsOf = (text: string): string[] => (text ? text.split(' ') : []);

/** A list as a whole. Its items are read by their own type. */
const list: Datatype = {
  name: 'list',
  family: 'list',
  isValid: () => true,
  length: { unit: 'items', of: (text) => itemsOf(text).length },
};

/** A union as a whole, which has no facet but patterns and enumerations. */
const union: Datatype = { name: 'union', family: 'union', isValid: () => true };

function integers(least?: bigint, most?: bigint): BuiltIn {
  const facets = { minInclusive: least?.toString(), maxInclusive: most?.toString() };
  return { datatype: integer, kind: 'integer', facets };
}

const signed = (bits: bigint): BuiltIn => integers(-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n);
const unsigned = (bits: bigint): BuiltIn => integers(0n, (1n << bits) - 1n);
const listOf = (item: string): BuiltIn => ({ datatype: list, item, facets: { minLength: 1 } });

const table = (): Record<string, BuiltIn> => ({
  string: { datatype: anyText('string', 'preserve') },
  normalizedString: { datatype: anyText('normalizedString', 'replace') },
  token: { datatype: anyText('token', 'collapse') },
  language: { datatype: textual('language', isLanguage) },
  Name: { datatype: textual('Name', isName) },
  NCName: { datatype: textual('NCName', isLocalName) },
  ID: { datatype: textual('ID', isLocalName) },
  IDREF: { datatype: textual('IDREF', isLocalName) },
  ENTITY: { datatype: textual('ENTITY', isLocalName) },
  NMTOKEN: { datatype: textual('NMTOKEN', isNameToken) },
  IDREFS: listOf('IDREF'),
  ENTITIES: listOf('ENTITY'),
  NMTOKENS: listOf('NMTOKEN'),
  QName: { datatype: qualified('QName') },
  NOTATION: { datatype: qualified('NOTATION') },
  anyURI: { datatype: anyUri },
  hexBinary: { datatype: hexBinary },
  base64Binary: { datatype: base64Binary },
  boolean: { datatype: boolean, kind: 'boolean' },

  decimal: { datatype: decimal, kind: 'number' },
  float: { datatype: floating('float', Math.fround), kind: 'number' },
  double: { datatype: floating('double', Number), kind: 'number' },
  integer: integers(),
  nonNegativeInteger: integers(0n),
  positiveInteger: integers(1n),
  nonPositiveInteger: integers(undefined, 0n),
  negativeInteger: integers(undefined, -1n),
  long: signed(64n),
  int: signed(32n),
  short: signed(16n),
  byte: signed(8n),
  unsignedLong: unsigned(64n),
  unsignedInt: unsigned(32n),
  unsignedShort: unsigned(16n),
  unsignedByte: unsigned(8n),

  date: { datatype: dated('date', 'Y-M-D'), kind: 'date' },
  time: { datatype: dated('time', 'C'), kind: 'time' },
  dateTime: { datatype: dated('dateTime', 'Y-M-DTC'), kind: 'datetime' },
  dateTimeStamp: {
    datatype: dated('dateTime', 'Y-M-DTC'),
    kind: 'datetime',
    facets: { explicitTimezone: 'required' },
  },
  gYear: { datatype: dated('gYear', 'Y') },
  gYearMonth: { datatype: dated('gYearMonth', 'Y-M') },
  gMonth: { datatype: dated('gMonth', '--M') },
  gMonthDay: { datatype: dated('gMonthDay', '--M-D') },
  gDay: { datatype: dated('gDay', '---D') },
  duration: { datatype: lasting('duration') },
  yearMonthDuration: { datatype: lasting('yearMonthDuration', /[DT]/) },
  dayTimeDuration: { datatype: lasting('dayTimeDuration', /^[^T]*[YM]/) },
  error: {
    datatype: { name: 'xs:error, which no text is', family: 'error', isValid: () => false },
  },

  // These two are not names of XSD's. They stand for the bases of a schema's own lists and unions.
  list: { datatype: list },
  union: { datatype: union },
});

const builtIns = /* @__PURE__ */ table();

export function builtIn(name: string): BuiltIn | undefined {
  return hasOwn(builtIns, name) ? builtIns[name] : undefined;
}
