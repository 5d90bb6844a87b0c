// Equality and order, as in values/compare.ts, and the work on rows that rests on them.

import { sequence, tag } from '../markup';
import { allOnValues, type Support } from './function';

const sorted = (order: string): ReturnType<typeof tag> =>
  tag(
    'xsl:perform-sort',
    { select: '$rows' },
    tag('xsl:sort', { select: 'sw:rank(?key)' }),
    tag('xsl:sort', { select: 'sw:sort-number(?key)', order }),
    tag('xsl:sort', {
      select: 'sw:sort-text(?key)',
      order,
      collation: 'http://www.w3.org/2005/xpath-functions/collation/codepoint',
    }),
  );

const grouped = (select: string, key: string, result: string): ReturnType<typeof tag>[] => [
  tag('xsl:for-each-group', { select, 'group-by': key }, sequence(result)),
];

const ofValues: Support = {
  key: [
    'value',
    `if (empty($value)) then 'missing' else if (sw:is-null($value)) then 'null'
    else '=' || sw:text(if (sw:is-number($value)) then sw:as-decimal($value) else $value)`,
    'Equal for values that count as one in a group or a lookup: 12, 12.0 and "12" do.',
  ],
  spelling: [
    'value',
    `$value[. instance of xs:untypedAtomic and not(sw:is-json-number(.))] ! ('=' || .)`,
    'The number 007 of an XSD is also equal to the text that it was written as.',
  ],
  'is-json-number': ['text', `matches($text, '^-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?$')`],
  'are-equal': [
    'a b',
    `if (not(sw:is-number($a) or sw:is-number($b))) then sw:key($a) eq sw:key($b)
    else ($a, $b)[. instance of xs:string] ! sw:key(.) = ($a, $b) ! sw:spelling(.)
    or sw:key($a ! sw:counted(.)) eq sw:key($b ! sw:counted(.))`,
  ],
  counted: [
    'value',
    'if ($value instance of xs:boolean) then xs:integer($value) else (sw:plain-number($value), $value)[1]',
  ],
  instant: [
    'text',
    `let $day := '^[0-9]{4}-[0-9]{2}-[0-9]{2}',
    $timed := replace(replace($text, $day || '$', '$0T00:00'), '(T[0-9]{2}:[0-9]{2})([Z+-]|$)', '$1:00$2') return
    if (not(matches($text, $day || '(T[0-9:.]+(Z|[+-][0-9]{2}:[0-9]{2})?)?$'))) then ()
    else if (not($timed castable as xs:dateTime)) then sw:fail($text, 'is not a date in ISO 8601')
    else (adjust-dateTime-to-timezone(xs:dateTime($timed), xs:dayTimeDuration('PT0S'))
    - xs:dateTime('1970-01-01T00:00:00Z')) div xs:dayTimeDuration('PT1S')`,
    'The seconds since 1970 of a date in ISO 8601. One with no offset counts as UTC.',
  ],
  rank: [
    'value',
    `if (sw:is-empty($value)) then 3 else if (exists(sw:plain-number($value))) then 0
    else if (exists(sw:instant(string($value)))) then 1 else 2`,
    'Numbers come before dates, dates before texts, and texts before blanks.',
  ],
  'sort-number': [
    'value',
    'if (sw:is-empty($value)) then 0 else (sw:plain-number($value), sw:instant(string($value)), 0)[1]',
  ],
  'sort-text': ['value', `if (sw:rank($value) eq 2) then sw:in-code-units(string($value)) else ''`],
  'in-code-units': [
    'text',
    `replace($text, '[\u{10000}-\u{10FFFF}]', '\uD7FF$0')`,
    'So that texts are ordered as in JavaScript, where an emoji comes before U+E000.',
  ],
  'order-of': ['a b', 'if ($a lt $b) then -1 else if ($a gt $b) then 1 else 0'],
  'may-be-time': [
    'text',
    `matches($text, '[0-9]:[0-9]') or (matches($text, '[0-9]{4}') and matches($text,
    '[0-9][-/. ][0-9]+[-/. ][0-9]|[0-9]{8}|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec', 'i'))`,
  ],
  order: [
    'a b',
    `if (sw:is-number($a) or sw:is-number($b)) then sw:order-of(sw:as-decimal($a), sw:as-decimal($b))
    else let $ranks := (sw:rank($a), sw:rank($b)), $numbers := (sw:spelled-number($a), sw:spelled-number($b)) return
    if ($ranks[1] eq $ranks[2] and $ranks[1] lt 2) then sw:order-of(sw:sort-number($a), sw:sort-number($b))
    else if (not($ranks = 0) and sw:may-be-time(string($a)) and sw:may-be-time(string($b)))
    then sw:fail($a, 'cannot be compared with "' || $b || '" here. Give dates in ISO 8601')
    else if ($ranks[1] ne $ranks[2] and count($numbers) eq 2) then sw:order-of($numbers[1], $numbers[2])
    else compare(sw:in-code-units(string($a)), sw:in-code-units(string($b)))`,
  ],
};

const ofRows: Support = {
  direction: [
    'order',
    `let $word := if (sw:is-nothing($order)) then 'asc' else sw:text($order) return
    if (matches($word, '^(asc(ending)?|1)$', 'i')) then 'ascending'
    else if (matches($word, '^(desc(ending)?|-1)$', 'i')) then 'descending'
    else sw:fail($word, 'is neither "asc" nor "desc"')`,
  ],
  sort: [
    'rows order',
    [tag('xsl:if', { test: 'sw:direction($order)' }, sorted('{sw:direction($order)}'))],
    'The test refuses a wrong order even where there is nothing to sort.',
  ],
  distinct: ['rows', grouped('$rows', 'sw:key(?key)', '.')],
  group: ['rows', grouped('$rows', 'sw:key(?key)', "map{'key': ?key, 'rows': current-group()}")],
  'each-once': ['nodes', grouped('$nodes', 'generate-id()', '.')],
  find: [
    'wanted rows',
    `let $key := sw:key($wanted), $spelling := sw:spelling($wanted) return
    ($spelling ! $rows[(sw:key(?key), sw:spelling(?key)) = $spelling], $rows[(sw:key(?key), sw:spelling(?key)) = $key])[1]`,
  ],
  zip: [
    'rows others',
    'for $at in 1 to min((count($rows), count($others))) return map:merge(($rows[$at], $others[$at]))',
  ],
  cross: ['rows others', 'for $row in $rows, $other in $others return map:merge(($row, $other))'],
  position: [
    'item',
    [
      tag('xsl:variable', { name: 'number' }, tag('xsl:number', { select: '$item' })),
      sequence(
        `if ($item/self::fn:*) then count($item[parent::fn:array]/preceding-sibling::*) + 1 else xs:integer($number)`,
      ),
    ],
  ],
};

export const comparing: Support = { ...allOnValues(ofValues), ...ofRows };
