// Saxon-HE validates nothing, so each simple type of an XSD becomes a function that converts a
// value to it, and stops on one that its facets refuse.

import type { Facets } from '../../../../formats/schema/facets';
import type { LeafType, Member, Schema } from '../../../../formats/schema/schema';
import { leafFault } from '../../../../formats/xml/simple/leaf';
import type { Markup } from '../markup';
import { spacingOf } from '../source/xml';
import { declarationOf, onValues } from '../support/function';
import { unsupported } from '../unsupported';
import { call, literal, Names, sequenceOf, textLiteral } from '../xpath';

const bases = { datetime: 'dateTime', number: 'double', any: 'string' };
const uncheckable = /^(list|QName|NOTATION|ENTIT(Y|IES)|IDREFS|NMTOKENS|dateTimeStamp|error)$/;

const baseOf = ({ xsd, kind }: LeafType): string =>
  xsd?.base ?? bases[kind as keyof typeof bases] ?? kind;

const isNumeric = ({ kind }: LeafType): boolean => kind === 'number' || kind === 'integer';

/** To an XSD, `^` and `$` are plain characters. The caret that negates a class stays. */
const anchored = (pattern: string): string =>
  `^(${pattern.replace(/\\.|\[(?:\\.|[^\]])*\]|[$^]/gs, (part) => (part.length > 1 ? part : `\\${part}`))})$`;

function facetTests(type: LeafType, text: string): string[] {
  const base = baseOf(type);
  const { xsd, min, max } = type;
  const typed = (code: string): string =>
    call(`xs:${isNumeric(type) && !/float|double/.test(base) ? 'decimal' : base}`, code);
  const bound = (sign: string, limit?: string | number): string[] =>
    limit === undefined ? [] : [`${typed(text)} ${sign} ${typed(textLiteral(String(limit)))}`];
  const count = (code: string, sign: string, limit?: number): string[] =>
    limit === undefined ? [] : [`${call(code, text)} ${sign} ${literal(limit)}`];
  const facets: Facets =
    xsd ??
    (isNumeric(type) ? { minInclusive: min?.toString(), maxInclusive: max?.toString() } : {});
  if ((facets.minLength ?? facets.maxLength ?? facets.explicitTimezone) !== undefined) {
    unsupported(`a length or a time zone that is prescribed for the type ${base}`);
  }
  const hasLength = type.kind === 'string';
  return [
    ...(xsd?.patterns ?? []).map((each) => call('matches', text, textLiteral(anchored(each)))),
    ...count('string-length', 'ge', hasLength ? min : undefined),
    ...count('string-length', 'le', hasLength ? max : undefined),
    ...bound('ge', facets.minInclusive),
    ...bound('le', facets.maxInclusive),
    ...bound('gt', facets.minExclusive),
    ...bound('lt', facets.maxExclusive),
    ...count('sw:total-digits', 'le', facets.totalDigits),
    ...count('sw:fraction-digits', 'le', facets.fractionDigits),
  ];
}

function isAmong(type: LeafType, text: string, allowed: NonNullable<LeafType['enum']>): string {
  const texts = sequenceOf(allowed.map((each) => textLiteral(String(each))));
  if (type.kind === 'string' || type.kind === 'any') return `${text} = ${texts}`;
  return `xs:${baseOf(type)}(${text}) = ${texts} ! xs:${baseOf(type)}(.)`;
}

/** Whether `$text` is of a type. The other tests are made only on a text of its base type. */
function validityOf(type: LeafType, fixed?: Member['fixed']): string {
  const base = baseOf(type);
  if (uncheckable.test(base)) unsupported(`a value of the XSD type ${base}`);
  const spacing = spacingOf(type);
  const text = spacing ? call(spacing, '$text') : '$text';
  const tests = [
    ...facetTests(type, text),
    ...(type.enum ? [isAmong(type, text, type.enum)] : []),
    ...(fixed === undefined ? [] : [isAmong(type, text, [fixed])]),
  ];
  const ofBase = type.xsd?.members
    ? type.xsd.members.map((member) => `(${validityOf(member)})`).join(' or ')
    : `${text} castable as xs:${base}`;
  if (tests.length === 0) return ofBase;
  return base === 'string'
    ? tests.join(' and ')
    : `if (${ofBase}) then ${tests.join(' and ')} else false()`;
}

function conversionOf(type: LeafType): string {
  const { kind } = type;
  if (kind === 'any') return '$value';
  if (kind === 'string') return leafFault('', type) ? 'sw:filled($value)' : '$value';
  const converted = `sw:as-${kind}($value)`;
  if (!/float|double/.test(type.xsd?.base ?? '')) return converted;
  return `(if ($value[. instance of xs:string] = ('INF', '-INF', 'NaN')) then $value else ${converted})`;
}

export class SimpleTypes {
  readonly declarations: Markup[] = [];
  private readonly names = new Names([]);

  constructor(private readonly schema: Schema) {}

  /** The code for a value as a type. `member` is the element or the attribute that has the type. */
  converted(type: LeafType, { fixed, default: preset, name }: Member, code: string): string {
    if (this.schema.sample) return /string|any/.test(type.kind) ? code : call('sw:filled', code);
    const takesEmpty = (preset ?? fixed) !== undefined && !name.startsWith('@');
    const validity = validityOf(type, fixed);
    const isPlain = validity.endsWith('castable as xs:string') && conversionOf(type) === '$value';
    if (isPlain) return code;
    const isDecimal = isNumeric(type) && !/float|double/.test(type.xsd?.base ?? '');
    const body = `let $converted := ${conversionOf(type)} return
      if (sw:is-nothing($converted)) then $converted
      else let $text := ${isDecimal ? 'sw:without-exponent(sw:text($converted))' : 'sw:text($converted)'} return
      if (${takesEmpty ? `not($text) or (${validity})` : validity}) then $text else sw:refused($text)`;
    const known = this.names.entries().length;
    const own = `xsd-${this.names.of(body, type.xsd?.base ?? type.kind)}`;
    if (this.names.entries().length > known) {
      this.declarations.push(...declarationOf(own, onValues(['value', body])));
    }
    return call(`sw:${own}`, code);
  }
}
