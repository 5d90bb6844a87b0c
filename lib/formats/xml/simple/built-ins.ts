import { hasOwn } from '../../../base/built-ins';
import type { LeafKind } from '../../schema/schema';
import { base64Binary, hexBinary } from './binary';
import type { Datatype } from './datatype';
import { dateType } from './dates';
import { durationType } from './durations';
import { decimal, floatType, integer } from './numbers';
import type { Facets } from '../../schema/facets';
import {
  anyText,
  isLanguage,
  isLocalName,
  isName,
  isNameToken,
  qualifiedNameType,
  textType,
} from './texts';
import { anyUri } from './uri';

interface BuiltIn {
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

function signed(bits: bigint): BuiltIn {
  const half = 1n << (bits - 1n);
  return integers(-half, half - 1n);
}

const unsigned = (bits: bigint): BuiltIn => integers(0n, (1n << bits) - 1n);
const listOf = (item: string): BuiltIn => ({ datatype: list, item, facets: { minLength: 1 } });

const table = (): Record<string, BuiltIn> => ({
  string: { datatype: anyText('string', 'preserve') },
  normalizedString: { datatype: anyText('normalizedString', 'replace') },
  token: { datatype: anyText('token', 'collapse') },
  language: { datatype: textType('language', isLanguage) },
  Name: { datatype: textType('Name', isName) },
  NCName: { datatype: textType('NCName', isLocalName) },
  ID: { datatype: textType('ID', isLocalName) },
  IDREF: { datatype: textType('IDREF', isLocalName) },
  ENTITY: { datatype: textType('ENTITY', isLocalName) },
  NMTOKEN: { datatype: textType('NMTOKEN', isNameToken) },
  IDREFS: listOf('IDREF'),
  ENTITIES: listOf('ENTITY'),
  NMTOKENS: listOf('NMTOKEN'),
  QName: { datatype: qualifiedNameType('QName') },
  NOTATION: { datatype: qualifiedNameType('NOTATION') },
  anyURI: { datatype: anyUri },
  hexBinary: { datatype: hexBinary },
  base64Binary: { datatype: base64Binary },
  boolean: { datatype: boolean, kind: 'boolean' },

  decimal: { datatype: decimal, kind: 'number' },
  float: { datatype: floatType('float', Math.fround), kind: 'number' },
  double: { datatype: floatType('double', Number), kind: 'number' },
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

  date: { datatype: dateType('date', 'Y-M-D'), kind: 'date' },
  time: { datatype: dateType('time', 'C'), kind: 'time' },
  dateTime: { datatype: dateType('dateTime', 'Y-M-DTC'), kind: 'datetime' },
  dateTimeStamp: {
    datatype: dateType('dateTime', 'Y-M-DTC'),
    kind: 'datetime',
    facets: { explicitTimezone: 'required' },
  },
  gYear: { datatype: dateType('gYear', 'Y') },
  gYearMonth: { datatype: dateType('gYearMonth', 'Y-M') },
  gMonth: { datatype: dateType('gMonth', '--M') },
  gMonthDay: { datatype: dateType('gMonthDay', '--M-D') },
  gDay: { datatype: dateType('gDay', '---D') },
  duration: { datatype: durationType('duration') },
  yearMonthDuration: { datatype: durationType('yearMonthDuration', /[DT]/) },
  dayTimeDuration: { datatype: durationType('dayTimeDuration', /^[^T]*[YM]/) },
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
