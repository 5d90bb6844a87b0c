// Reads values from documents, and checks that a document is one that the paths can read.

import { givingValues, type Support } from './function';

const stop = (code: string, message: string): string => `error(xs:QName('sw:${code}'), ${message})`;

const otherDocument = stop('no-mapped-fields', "'The input has none of the mapped fields.'");

/** A function that reads an element, an attribute or a default, with its text as `.`. */
const reader = (value: string): Support[string] => [
  'node',
  `sw:read($node) ! (if (. instance of xs:QName) then . else ${value})`,
];

const numberIf = (test: string): Support[string] =>
  reader(`if (${test}) then xs:untypedAtomic(.)
    else sw:trimmed(.) ! (if (${test}) then xs:untypedAtomic(.) else .)`);

const readers: Support = {
  'is-nil': [
    'node',
    `$node instance of element() and exists($node/@xsi:nil[matches(., 'true|1')])`,
  ],
  presence: ['node', '$node[1] ! (if (sw:is-nil(.)) then $sw:null else true())'],
  'has-content': ['node', '$node[1][not(sw:is-nil(.))] ! true()'],
  read: [
    'node',
    `$node[1] ! (if (not(. instance of element())) then string(.) else if (@xsi:nil and sw:is-nil(.)) then $sw:null
    else if (*) then sw:trimmed(.) else string(.))`,
  ],
  'read-token': reader('normalize-space(.)'),
  'read-line': reader('sw:one-line(.)'),
  'read-word': reader('sw:trimmed(.)'),
  'read-number': numberIf('sw:is-json-number(.)'),
  'read-xsd-number': numberIf(
    `matches(., '^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?$')`,
  ),
  'read-boolean': reader(
    `sw:trimmed(.) ! (if (lower-case(.) = ('true', '1')) then true() else if (lower-case(.) = ('false', '0')) then false() else .)`,
  ),
  'read-anything': [
    'node',
    `if ($node[. instance of element()][not(sw:is-nil(.))][* or (@* except @xsi:*)])
    then sw:fail(name($node[1]), 'holds more than a text') else sw:read($node)`,
  ],
  'one-line': ['text', `replace($text, '[\\t\\n\\r]', ' ')`],
};

export const reading: Support = {
  ...givingValues(readers),
  'or-default': [
    'element default',
    `$element ! (if (sw:is-nil(.) or * or string(.)) then . else $default)`,
  ],
  'with-own-text': ['element', '$element[not(*) or sw:trimmed(string-join(text()))]'],
  'expect-once': [
    'nodes',
    `for $at in 2 to count($nodes) return $nodes[$at][.. is $nodes[$at - 1]/..] ! sw:repeated(.)`,
  ],
  repeated: [
    'node',
    stop('unexpected-list', "path($node) || ' repeats, but the schema has it only once.'"),
  ],
  strayed: [
    'node namespace',
    `$node[if ($namespace) then not(namespace-uri()) else name() eq local-name()]
    ! ${stop('other-namespace', `path(.) || ' is not in the namespace "' || $namespace || '".'`)}`,
    'Stops at a field that has lost its namespace, or has gained a default one.',
  ],
  strangers: [
    'parents names',
    'let $known := tokenize($names) return $parents/*[not(local-name() = $known)]',
  ],
  'expect-fields': [
    'fields strangers',
    `if (empty($fields) and exists($strangers)) then ${otherDocument} else ()`,
  ],

  'parse-json': [
    'text',
    `let $rest := replace($text, '\\\\(\\\\|u[Dd][89ABab]..\\\\u[Dd][C-Fc-f])', '_') return
    if (matches($rest, '\\\\([bf]|u(00(0[0-8BbCcEeFf]|1)|[Dd][89A-Fa-f]|[Ff]{3}[EeFf]))'))
    then ${stop('bad-json', "'The input holds a character that XML forbids, such as a control character or half an emoji.'")}
    else json-to-xml($text, map{'duplicates': 'reject'})/*`,
    'Stops at an escape that json-to-xml would turn into U+FFFD. Backslashes and whole pairs are fine.',
  ],
  'json-presence': ['node', '$node[1] ! (if (self::fn:null) then $sw:null else true())'],
  items: [
    'nodes',
    '$nodes ! (if (self::fn:array) then * else .[not(self::fn:null)])',
    'One value in the place of a list is a list of one.',
  ],
  json: [
    'node',
    `$node[1] ! (if (self::fn:string) then string(.) else if (self::fn:number) then xs:untypedAtomic(.)
    else if (self::fn:boolean) then xs:boolean(.) else if (self::fn:null) then $sw:null
    else sw:fail(@key, 'holds an object or a list, where one value is expected'))`,
  ],
  'expect-objects': [
    'nodes',
    `$nodes[self::fn:array][1] ! sw:fail(@key, 'is a list, where the schema has one object')`,
  ],
  'has-fields': [
    'node fields',
    `exists($node) and (map:size($fields) eq 0 or $node/self::fn:null
    or $node[self::fn:array or self::fn:map][not(*)]
    or (some $item in $node/self::fn:array/* satisfies sw:has-fields($item, $fields))
    or (some $name in map:keys($fields) satisfies sw:has-fields($node/*[@key = $name], $fields($name))))`,
  ],
  'expect-json-fields': [
    'node fields',
    `if (sw:has-fields($node, $fields)) then () else ${otherDocument}`,
  ],
};
