// Kinds of value, and conversions among them. These follow values/convert.ts.

import type { Support } from './function';

/** What JavaScript's `trim` takes for white space. */
const SPACE = '[\\s\\p{Z}\uFEFF]';

export const values: Support = {
  fail: ['value cause', `error(xs:QName('sw:bad-value'), '"' || $value || '" ' || $cause || '.')`],
  'is-null': ['value', '$value instance of xs:QName'],
  'is-nothing': ['value', '$value instance of xs:QName?'],
  exists: ['value', 'not($value instance of xs:QName?)'],
  'is-number': [
    'value',
    '$value instance of xs:decimal or $value instance of xs:untypedAtomic',
    'A number that was read from a document is untyped, and keeps its spelling.',
  ],
  trimmed: ['text', `replace($text, '^${SPACE}+|${SPACE}+$', '')`],
  'is-blank': ['value', `$value instance of xs:string and matches($value, '^${SPACE}*$')`],
  'is-empty': ['value', 'sw:is-nothing($value) or sw:is-blank($value)'],
  filled: [
    'value',
    'if ($value instance of xs:string) then $value[not(sw:is-blank(.))] else $value',
  ],

  text: [
    'value',
    `if ($value instance of xs:string or $value instance of xs:QName?) then $value
    else if ($value instance of xs:decimal) then sw:number-text($value)
    else string($value)`,
  ],
  'spelled-number': [
    'value',
    `if ($value instance of xs:decimal) then $value
    else if ($value instance of xs:untypedAtomic and $value castable as xs:decimal) then xs:decimal($value)
    else let $text := lower-case(sw:trimmed(string($value))) return
    if (matches($text, '^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)$')) then xs:decimal($text)
    else if (matches($text, '^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)e[+-]?[0-9]{1,2}$'))
    then xs:decimal(substring-before($text, 'e')) * sw:ten-to(xs:integer(substring-after($text, 'e')))
    else if (matches($text, '^[+-]?[0-9.]+e[+-]?[0-9]{3}$')) then sw:fail($value, 'is too far from 1')
    else ()`,
    'The number that a value spells, if it spells one.',
  ],
  'plain-number': [
    'value',
    `if ($value instance of xs:string and not(matches($value, '^-?(0|[1-9][0-9]*)(\\.[0-9]+)?$')))
    then () else sw:spelled-number($value)`,
    'A number, or a text that is one beyond doubt: 12 is, and 012 is a code.',
  ],
  'as-decimal': [
    'value',
    `if ($value instance of xs:boolean) then xs:integer($value)
    else let $number := sw:spelled-number($value) return
    if (exists($number)) then $number else sw:fail($value, 'is not a plain number')`,
  ],
  number: [
    'value',
    `if ($value instance of xs:decimal or $value instance of xs:QName?) then $value
    else sw:filled($value) ! sw:as-decimal(.)`,
  ],
  'as-truth': [
    'value',
    `if ($value instance of xs:boolean) then $value
    else let $word := if (sw:is-number($value)) then string(sw:as-decimal($value)) else sw:trimmed($value) return
    if (matches($word, '^(true|yes|y|on|1)$', 'i')) then true()
    else if (matches($word, '^(false|no|n|off|0)$', 'i')) then false()
    else sw:fail($value, 'is neither true nor false')`,
  ],
  'is-true': [
    'value',
    `if ($value instance of xs:boolean) then $value
    else if (sw:is-empty($value)) then false()
    else let $number := sw:spelled-number($value) return
    if (exists($number)) then $number ne 0 else sw:as-truth($value)`,
  ],
  boolean: ['value', 'sw:filled($value) ! (if (sw:is-null(.)) then . else sw:is-true(.))'],

  'iso-date': [
    'value',
    `let $text := sw:trimmed(sw:text($value)) return
    if (matches($text, '^[0-9]{4}-[0-9-]{5}(Z|[+-][0-9:]{5})?$') and $text castable as xs:date)
    then xs:dateTime(xs:date($text))
    else if (matches($text, '^[0-9]{4}-[0-9-]{5}T([01]|2[0-3])') and $text castable as xs:dateTime)
    then xs:dateTime($text)
    else sw:fail($value, 'is not a date in ISO 8601')`,
  ],
  date: ['value', 'sw:filled($value) ! (if (sw:is-null(.)) then . else sw:iso-date(.))'],
};
