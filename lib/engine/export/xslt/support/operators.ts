// What each operator on plain values does, in XPath. The ports, and so how each input is read, come
// from the catalogue. An operator that is not here, or in terms/, is refused.

import { fullCatalogue } from '../../../operators/full-catalogue';
import { inputPorts, type Port } from '../../../operators/definition';
import { folding, onValues, type Support, type SupportFunction } from './function';

export interface OperatorFunction {
  /** On the inputs, by the names of their ports. None is missing or null. */
  body: string;
  /** The code for each optional port that is not wired. */
  defaults?: string[];
  /** Set where the runtime takes dates too, and a stylesheet does not. */
  takesNoDates?: boolean;
  /** The names of the ports that it has. */
  ports: string[];
}

const of = (ports: string, body: string, ...defaults: string[]): OperatorFunction => ({
  ports: ports.split(' '),
  body,
  defaults,
});

const ordering = (test: string): OperatorFunction =>
  of('a b', `if (sw:is-blank($a) or sw:is-blank($b)) then () else sw:order($a, $b)${test}`);

const rounding = (way: string): OperatorFunction =>
  of('value places', `sw:rounded($value, $places, '${way}')`, '0');

const toStep = (usual: string, turned: string): OperatorFunction =>
  of(
    'value step',
    `if ($value lt 0 and $step lt 0) then ${turned}($value, $step) else ${usual}($value, $step)`,
    '1',
  );

const padding = (joined: string): OperatorFunction => of('text length fill', joined, "' '");

export const operatorFunctions: Record<string, OperatorFunction> = {
  add: { ...of('a b', 'sw:plus($a, $b)'), takesNoDates: true },
  subtract: { ...of('a b', 'sw:plus($a, -$b)'), takesNoDates: true },
  multiply: of('a b', 'sw:times($a, $b)'),
  divide: of('a b', 'sw:over($a, $b)'),
  modulo: of('a b', 'sw:remainder($a, $b)'),
  percent: of('value', 'sw:times($value, 0.01)'),
  negate: of('value', '-$value'),
  absolute: of('value', 'abs($value)'),
  sign: of('value', 'sw:order-of($value, 0)'),
  clamp: of('value low high', 'if ($value lt $low) then $low else min(($value, $high))'),
  round: rounding('half'),
  roundUp: rounding('up'),
  roundDown: rounding('down'),
  floor: toStep('sw:down-to', 'sw:up-to'),
  ceiling: toStep('sw:up-to', 'sw:down-to'),

  equal: of('a b', 'sw:are-equal($a, $b)'),
  notEqual: of('a b', 'not(sw:are-equal($a, $b))'),
  less: ordering(' lt 0'),
  atMost: ordering(' le 0'),
  greater: ordering(' gt 0'),
  atLeast: ordering(' ge 0'),
  compare: ordering(''),
  not: of('value', 'not($value)'),
  sameText: of('a b', 'lower-case($a) eq lower-case($b)'),
  exact: of('a b', '$a eq $b'),
  toBoolean: of('value', '$value'),
  toNumber: of('value', 'sw:number($value)'),
  toText: of('value', 'sw:text($value)'),

  upper: of('text', 'upper-case($text)'),
  lower: of('text', 'lower-case($text)'),
  trim: of('text', 'sw:trimmed($text)'),
  trimAll: of('text', "replace(sw:trimmed($text), ' +', ' ')"),
  length: of('text', 'string-length($text)'),
  startsWith: of('text start', 'starts-with($text, $start)'),
  endsWith: of('text end', 'ends-with($text, $end)'),
  contains: of('text part', 'contains($text, $part)'),
  substring: of('text start length', 'sw:slice($text, $start, $length)', '1000000000'),
  left: of('text length', 'sw:slice($text, 1, $length)', '1'),
  right: of('text length', 'sw:slice($text, -sw:amount($length), $length)', '1'),
  replace: of('text old new', "if ($old) then replace($text, $old, $new, 'q') else $text"),
  padStart: padding('sw:filling($text, $length, $fill) || $text'),
  padEnd: padding('$text || sw:filling($text, $length, $fill)'),

  formatDate: of('date pattern', "format-dateTime($date, $pattern, 'en', (), ())"),
  year: of('date', 'year-from-dateTime($date)'),
  month: of('date', 'month-from-dateTime($date)'),
  day: of('date', 'day-from-dateTime($date)'),
};

/** The name of an operator's function. */
export const functionOf = (type: string): string =>
  `sw:${type.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

const readers: Partial<Record<Port['type'], string>> = {
  number: 'sw:number',
  text: 'sw:text',
  boolean: 'sw:boolean',
  date: 'sw:date',
};

/** An operator gives missing if an input is missing, and else null if one is null. */
function strict(type: string, { ports, body }: OperatorFunction): SupportFunction {
  const types = inputPorts(fullCatalogue().get(type)!).map((port) => readers[port.type]);
  const read = ports.flatMap((name, at) => (types[at] ? `$${name} := ${types[at]}($${name})` : []));
  const all = `$all := (${ports.map((name) => `$${name}`).join(', ')})`;
  return [
    ports.join(' '),
    `let ${[...read, all].join(', ')} return
    if (count($all) lt ${ports.length}) then () else if (exists($all[. instance of xs:QName])) then $sw:null
    else ${body}`,
  ];
}

const extreme = (side: string): SupportFunction => [
  'values',
  folding(
    '()',
    `if (sw:is-empty(.) or (exists($so-far) and not(sw:order(., $so-far) ${side} 0))) then $so-far else .`,
  ),
];

const overNumbers = (first: string, next: string): SupportFunction => [
  'values',
  folding(
    first,
    `let $number := sw:number(.) return if (sw:is-nothing($number)) then $so-far else ${next}`,
  ),
];

const aggregates: Record<string, SupportFunction> = {
  sum: overNumbers('0', 'sw:plus($so-far, $number)'),
  product: overNumbers('()', 'sw:times(($so-far, 1)[1], $number)'),
  average: [
    'values',
    `let $count := count($values[not(sw:is-empty(.))]) return
    if ($count eq 0) then () else sw:over(sw:sum($values), $count)`,
  ],
  count: ['values', 'count($values[sw:exists(.)])'],
  min: extreme('lt'),
  max: extreme('gt'),
  first: ['values', '$values[sw:exists(.)][1]'],
  last: ['values', '$values[sw:exists(.)][last()]'],
  join: [
    'values separator',
    `let $texts := $values[sw:exists(.)] ! sw:text(.) return
    if (sw:is-nothing($separator)) then $separator else string-join($texts, sw:text($separator))`,
  ],
};

export const aggregateTypes = Object.keys(aggregates);

const connective = (result: string): SupportFunction => [
  'values',
  `let $all := $values?* ! sw:boolean(.) return
  if (count($all) lt array:size($values)) then () else if (exists($all[sw:is-null(.)])) then $sw:null else ${result}`,
];

const further: Support = {
  concat: ['values', 'string-join($values[sw:exists(.)] ! sw:text(.))'],
  and: connective('not($all = false())'),
  or: connective('$all = true()'),
  slice: [
    'text start length',
    `let $place := sw:whole($start, 1000000000),
    $from := if ($place lt 0) then max((1, string-length($text) + $place + 1)) else max((1, $place)) return
    substring($text, $from, sw:amount($length))`,
  ],
  filling: [
    'text length fill',
    `let $lacking := sw:amount($length) - string-length($text) return
    substring(string-join((1 to $lacking) ! $fill), 1, $lacking)`,
  ],
  'can-split': [
    'text separator',
    'if (sw:is-nothing($text)) then $text else if (sw:is-nothing($separator)) then $separator else true()',
  ],
  split: [
    'text separator',
    `if (sw:is-nothing(sw:can-split($text, $separator))) then ()
    else if (sw:text($separator)) then tokenize(sw:text($text), sw:text($separator), 'q')
    else string-to-codepoints(sw:text($text)) ! codepoints-to-string(.)`,
  ],
  part: [
    'text separator number',
    `let $state := sw:can-split($text, $separator) return
    if (sw:is-nothing($state)) then $state else sw:split($text, $separator)[$number]`,
  ],
  parameter: [
    'given',
    '$given ! (if (. instance of xs:untypedAtomic) then string(.) else if (. instance of xs:double) then sw:nearest(xs:decimal(.)) else .)',
  ],
};

export function operatorSupport(): Support {
  const runs = Object.entries(operatorFunctions).map(([type, each]) => [
    functionOf(type).slice('sw:'.length),
    onValues(strict(type, each)),
  ]);
  return { ...Object.fromEntries(runs), ...aggregates, ...further };
}
