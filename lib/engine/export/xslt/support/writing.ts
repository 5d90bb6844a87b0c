// A stylesheet first writes a draft of its result, with marks, and these functions finish that.
//
//   sw:missing   On what has no value. It is left out.
//   sw:keep      On an object. With `filled` it is left out unless something is written in it. With
//                `always` it stays, but does not count as written in the object around it.
//   sw:item      On an item of a loop, which counts as written even if it is empty.
//   sw:no-text   On an element that is `dropped`, or counts as `empty`, when its text is missing.
//   sw:stand-in  On what the XSD requires. It stays only if nothing of its name was written.
//   sw:needs     The children that the XSD requires. `sw:fits` is a pattern for all their names.

import { sequence, tag, variable, type Markup, type Tag } from '../markup';
import { allOnValues, onValues, type Support } from './function';

const mark = (name: string, select = "''"): ReturnType<typeof tag> =>
  tag('xsl:attribute', { name, select });

const when = (test: string, ...body: ReturnType<typeof tag>[]): ReturnType<typeof tag> =>
  tag('xsl:when', { test }, ...body);

const putting = (onNull: ReturnType<typeof tag>, text: string): Support[string] =>
  onValues([
    'value',
    [
      tag(
        'xsl:choose',
        {},
        when('empty($value)', mark('sw:missing')),
        when('$value instance of xs:QName', onNull),
        tag('xsl:otherwise', {}, tag('xsl:value-of', { select: text })),
      ),
    ],
  ]);

/** Converts a value for a field that takes no blank. */
const leaf = (body: string): Support[string] => [
  'value',
  `if (sw:is-empty($value)) then sw:filled($value) else ${body}`,
];

const invalid = (message: string): string => `error(xs:QName('sw:invalid-output'), ${message})`;

const leaves: Support = {
  'as-number': leaf(
    `if (sw:is-number($value)) then $value
    else let $number := sw:as-decimal($value), $text := sw:trimmed(string($value)) return
    if (matches($text, '^[+-]?0[0-9]|^-?[0-9]+(\\.[0-9]+)?$')) then xs:untypedAtomic($text) else $number`,
  ),
  'as-integer': leaf(
    `let $number := sw:as-decimal($value) return
    if (not(sw:is-whole($number))) then sw:fail($value, 'is not a whole number')
    else if (matches(sw:text($value), '\\.[0-9]|[0-9.][eE]')) then xs:untypedAtomic(string($number)) else sw:as-number($value)`,
  ),
  'without-zeros': [
    'value',
    `if ($value instance of xs:string and matches(sw:trimmed($value), '^[+-]?0[0-9]'))
    then sw:fail($value, 'would lose its leading zero') else $value`,
  ],
  'as-boolean': leaf('sw:as-truth($value)'),
  'as-date': leaf(
    `let $date := sw:iso-date($value), $text := sw:trimmed(string($value)) return
    if (hours-from-dateTime($date) + minutes-from-dateTime($date) + seconds-from-dateTime($date) gt 0)
    then sw:fail($value, 'would lose its time')
    else if (contains($text, 'T')) then substring($text, 1, 10) else $text`,
  ),
  'as-datetime': leaf(
    `let $date := sw:iso-date($value), $text := string($value) return
    if ($text ne sw:trimmed($text) or empty($date)) then sw:fail($value, 'has spaces around it')
    else if (contains($text, 'T')) then $text else substring($text, 1, 10) || 'T00:00:00' || substring($text, 11)`,
  ),
  'as-time': leaf(
    `let $text := sw:trimmed(sw:text($value)) return
    if (matches($text, '^([01]?[0-9]|2[0-4]):[0-5][0-9](:[0-6][0-9](\\.[0-9]+)?)?(Z|[+-][0-9]{2}:[0-9]{2})?$', 'i'))
    then replace(replace($text, '^[0-9]:', '0$0'), '^(.{5})([^:]|$)', '$1:00$2')
    else sw:fail($value, 'is not a time such as 13:05:00')`,
  ),
  'as-written-date': leaf(
    `if (matches(sw:text($value), '^[0-9][0-9]?[-/.][0-9][0-9]?[-/.][0-9]{4}'))
    then sw:fail($value, 'is not a date in ISO 8601') else sw:text($value)`,
  ),
  'without-exponent': [
    'text',
    `if (matches($text, '^-?[0-9]+(\\.[0-9]+)?[eE]')) then string(sw:as-decimal($text)) else $text`,
  ],
  'fraction-digits': ['text', `string-length(substring-after(string(xs:decimal($text)), '.'))`],
  'total-digits': ['text', `string-length(replace(string(abs(xs:decimal($text))), '^0|\\.', ''))`],
  refused: ['text', invalid(`'The XSD does not allow the value "' || $text || '".'`)],
};

const drafts: Support = {
  'lacks-text': [
    'draft',
    `$draft/@sw:no-text and not($draft/sw:text/@xsi:nil)
    and ($draft/sw:text/@sw:missing or (count($draft/*[not(@sw:stand-in)]) gt 1 and $draft/sw:text = ''))`,
  ],
  'is-dropped': [
    'draft',
    `$draft/@sw:missing or ($draft/@sw:no-text = 'dropped' and sw:lacks-text($draft))`,
  ],
  'is-written': [
    'draft',
    `if ($draft/@sw:item) then $draft/@sw:missing = 'null' or not(sw:is-dropped($draft))
    else not($draft/@sw:missing or $draft/@sw:stand-in or sw:lacks-text($draft))
    and (not($draft/@sw:keep) or $draft/*[sw:is-written(.)])`,
  ],
  kept: [
    'draft',
    `if (not($draft/*[@sw:stand-in or @sw:no-text or @sw:keep])) then $draft/*[not(@sw:missing)]
    else let $given := $draft/*[not(@sw:stand-in or @sw:missing or (@sw:no-text and sw:is-dropped(.)))]
    [not(@sw:keep = 'filled') or sw:is-written(.)]
    return $given | $draft/*[@sw:stand-in][not(sw:name(.) = $given ! sw:name(.))]`,
  ],
  name: onValues([
    'draft',
    `if ($draft/self::sw:attribute) then '@' || replace($draft/@name, '.*:', '')
    else if ($draft/self::sw:text) then '#text' else local-name($draft)`,
  ]),
};

const xml: Support = {
  put: putting(mark('sw:missing', "'null'"), 'sw:text($value)'),
  'put-or-nil': putting(mark('xsi:nil', "'true'"), 'sw:text($value)'),
  checked: [
    'draft children',
    `let $names := $children ! sw:name(.), $elements := string-join($children[not(self::sw:*)] ! (local-name() || ' ')),
    $lacking := tokenize($draft/@sw:needs)[not(. = $names)] return
    if (exists($lacking)) then ${invalid("name($draft) || ' has no ' || $lacking[1] || ', but its XSD requires one.'")}
    else if ($draft/@sw:fits and not(matches($elements, $draft/@sw:fits)))
    then ${invalid("'The XSD does not allow ' || name($draft) || ' to hold: ' || $elements")}
    else $children`,
  ],
};

const finish = (select: string): Tag => tag('xsl:apply-templates', { select, mode: 'sw:finish' });

const finishing = (match: string, ...body: Markup[]): Tag => {
  const priority = match.startsWith('sw:') ? '1' : undefined;
  return tag('xsl:template', { match, mode: 'sw:finish', priority }, ...body);
};

const copy = (...body: Markup[]): Tag => tag('xsl:copy', { 'copy-namespaces': 'no' }, ...body);

export const finishXml = finish('$draft');

export const xmlTemplates: Markup[] = [
  { comment: 'These make the result from its draft. Most elements hold only their text.' },
  finishing('*[not(* or @*)]', copy(tag('xsl:value-of', { select: '.' }))),
  finishing('sw:attribute'),
  finishing('sw:text', sequence('text()')),
  finishing(
    '*',
    variable('draft', '.'),
    variable('kept', 'sw:kept(.)'),
    copy(
      tag(
        'xsl:if',
        { test: 'not(..)' },
        tag('xsl:copy-of', { select: `namespace::*[not(name() = ('sw', 'xml', 'xsi'))]` }),
      ),
      tag(
        'xsl:for-each',
        { select: '$kept[self::sw:attribute]' },
        tag('xsl:attribute', { name: '{@name}', namespace: '{@namespace}', select: 'string(.)' }),
      ),
      tag(
        'xsl:choose',
        {},
        when(
          '@xsi:nil or (sw:text/@xsi:nil and $kept[self::sw:text]/@xsi:nil and not($kept[not(self::sw:*)]))',
          mark('xsi:nil', "'true'"),
          sequence(
            `tokenize(@sw:needs)[starts-with(., '@')][not(. = $kept ! sw:name(.))] ! sw:checked($draft, ())`,
          ),
        ),
        tag(
          'xsl:otherwise',
          {},
          sequence('text()'),
          finish('if (@sw:needs or @sw:fits) then sw:checked(., $kept) else $kept'),
        ),
      ),
    ),
  ),
];

const json: Support = {
  'json-text': onValues([
    'value',
    `if ($value instance of xs:string and not(matches($value, '["\\\\/\\p{Cc}]'))) then '"' || $value || '"'
    else if ($value instance of xs:string) then serialize($value, map{'method': 'json'})
    else if ($value instance of xs:untypedAtomic and not(sw:is-json-number($value)))
    then replace(replace(replace($value, '^\\+?(-?)0*([0-9.])', '$1$2'), '^(-?)\\.', '$10.'), '\\.([eE]|$)', '$1')
    else sw:text($value)`,
  ]),
  'put-json': putting(tag('xsl:value-of', { select: "'null'" }), 'sw:json-text($value)'),
  'put-state': [
    'state',
    [tag('xsl:if', { test: 'exists($state)' }, tag('sw:state', { null: '{sw:is-null($state)}' }))],
    'Notes that a list is there, or is null, even if it gets no item.',
  ],
  'finish-json': [
    'draft margin',
    `let $inner := $margin || '  ', $kept := sw:kept($draft)[not(self::sw:state)],
    $marks := if ($draft/self::list) then ('[', ']') else ('{', '}') return
    if ($draft/self::value) then string($draft)
    else if (empty($kept) and $draft/sw:state and not($draft/sw:state/@null = 'false')) then 'null'
    else $marks[1] || string-join($kept ! ($inner || @name ! (sw:json-text(string(.)) || ': ') || sw:finish-json(., $inner)), ',')
    || $margin[$kept] || $marks[2]`,
    'Makes the text of the result from its draft.',
  ],
};

export const writing: Support = { ...allOnValues(leaves), ...drafts, ...xml, ...json };
