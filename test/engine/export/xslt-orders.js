// Random orders as XML and JSON, targets for them, and random mappings that XSLT can hold.
import fc from 'fast-check';
import { Mapping, SvgWireError, readSchema } from '../../../lib/entries/engine';
import { path } from '../../support/mapping.js';

const element = (name, type, more = '') => `<xs:element name="${name}" type="${type}" ${more}/>`;
const optional = 'minOccurs="0"';
const many = 'minOccurs="0" maxOccurs="unbounded"';
const group = (name, more, inside, attributes = '') =>
  `<xs:element name="${name}" ${more}><xs:complexType>${inside}${attributes}</xs:complexType></xs:element>`;
const sequence = (...parts) => `<xs:sequence>${parts.join('')}</xs:sequence>`;
const xsd = (namespace, inside) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:t="${namespace}" targetNamespace="${namespace}" elementFormDefault="qualified">${inside}</xs:schema>`;

const nillable = `${optional} nillable="true"`;
const sourceXsd = xsd(
  'urn:order',
  group(
    'order',
    '',
    sequence(
      element('n', 'xs:decimal', nillable),
      element('s', 'xs:string', nillable),
      element('d', 'xs:date', optional),
      group('o', nillable, sequence(element('p', 'xs:boolean', optional))),
      element('ts', 'xs:token', `${many} nillable="true"`),
      group(
        'rs',
        many,
        sequence(
          element('k', 'xs:string', optional),
          element('m', 'xs:decimal', `${optional} default="1"`),
          group('ls', many, sequence(element('q', 'xs:integer', nillable))),
        ),
      ),
    ),
  ),
);

const sample = {
  n: 2.5,
  s: 'a',
  d: '2026-01-31',
  o: { p: true },
  ts: ['x', 'y'],
  rs: [{ k: 'a', m: 1.5, ls: [{ q: 2 }] }],
};

const texts = fc.constantFrom(
  ...['', ' ', 'a', 'b', 'A b', ' a,b ', 'ß😀', '12', '012', '1.50', '-3', 'yes', '2026-03-04'],
  ...['"<&>\'`{}', '</script>', 'a\tb\nc', '\uFF21'],
);
const decimals = fc.constantFrom(
  ...['0', '1', '2', '-1', '1.50', '0.1', '0.2', '3', '7', '12', '100', '-2.5', '0.0000001'],
  ...['19.99', '1234567.891', '9007199254740993', '0.3333333333333333'],
);
const integers = fc.constantFrom('0', '1', '2', '3', '-4', '12');
const spelled = (digits) => digits.map((number) => ({ number }));
const orNull = (values) => fc.oneof({ arbitrary: values, weight: 6 }, fc.constant(null));
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const few = (items) => fc.array(items, { maxLength: 4, size: 'max' });

const orders = some({
  n: orNull(spelled(decimals)),
  s: orNull(texts),
  d: fc.constantFrom('2026-01-31', '1999-12-05', '2024-02-29'),
  o: orNull(some({ p: fc.boolean() })),
  ts: few(orNull(texts)),
  rs: few(
    some({ k: texts, m: spelled(decimals), ls: few(some({ q: orNull(spelled(integers)) })) }),
  ),
});

const escaped = (text) => text.replace(/[&<>]/g, (each) => `&#${each.charCodeAt(0)};`);

function asXml(name, value) {
  if (Array.isArray(value)) return value.map((item) => asXml(name, item)).join('');
  if (value === null) return `<${name} xsi:nil="true"/>`;
  const isObject = typeof value === 'object' && !value.number;
  const inside = isObject
    ? Object.entries(value).map((entry) => asXml(...entry))
    : [escaped(String(value.number ?? value))];
  return `<${name}>${inside.join('')}</${name}>`;
}

const namespaces = 'xmlns="urn:order" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

const sources = [
  {
    schema: readSchema(sourceXsd),
    write: (order) => asXml('order', order).replace('<order', `$& ${namespaces}`),
  },
  {
    schema: readSchema(JSON.stringify({ order: sample })),
    write: (order) => JSON.stringify({ order }).replace(/\{"number":"(.*?)"\}/g, '$1'),
  },
];

const restricted = (name, base, facets) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const targetXsd = xsd(
  'urn:out',
  restricted('short', 'xs:string', '<xs:minLength value="1"/><xs:maxLength value="20"/>') +
    restricted('sum', 'xs:decimal', '<xs:fractionDigits value="8"/><xs:minInclusive value="-9"/>') +
    group(
      'out',
      '',
      sequence(
        element('text', 't:short', optional),
        element('number', 't:sum', nillable),
        element('truth', 'xs:boolean', optional),
        element('fixed', 'xs:string', 'fixed="F"'),
        group(
          'box',
          optional,
          `<xs:choice>${element('text', 'xs:string')}${element('number', 'xs:decimal')}</xs:choice>`,
          '<xs:attribute name="mark" type="xs:string"/>',
        ),
        group('blank', '', sequence(element('text', 'xs:token', optional))),
        element('texts', 'xs:string', many),
        group(
          'rows',
          many,
          sequence(
            element('text', 'xs:string', 'nillable="true"'),
            element('number', 'xs:double', optional),
            group(
              'price',
              optional,
              `<xs:simpleContent><xs:extension base="xs:decimal">
                <xs:attribute name="mark" type="xs:string" use="required"/>
              </xs:extension></xs:simpleContent>`,
            ),
            group('in', many, sequence(element('number', 'xs:integer', optional))),
          ),
        ),
      ),
    ),
);
const row = { text: 'x', number: 1.5, any: null, in: [{ number: 1.5 }] };
const targetJson = {
  text: 'x',
  number: 1.5,
  truth: true,
  box: { text: 'x', any: null },
  blank: { text: 'x' },
  texts: ['x'],
  rows: [row],
};
const rowXml =
  '<rows><text>x</text><number>1.5</number><price mark="x">1</price><in><number>1</number></in><in/></rows>';
const targetXml = `<out><text>x</text><number>1</number><truth>true</truth><box mark="x"><text>x</text><number>1</number></box><texts>x</texts><texts>y</texts>${rowXml}${rowXml}</out>`;
const targets = [targetXsd, targetXml, JSON.stringify({ out: targetJson })].map((text) =>
  readSchema(text),
);

/** Formulas by the kind of their result. `{n}` in one stands for a formula of the kind `n`. */
const forms = {
  n: `{n} + {n}|{n} - {n}|{n} * {n}|{n} / {n}|MOD({n}, {n})|-{n}|ABS({n})|SIGN({n})|({n})%|ROUND({n}, 1)
    |ROUNDUP({n})|ROUNDDOWN({n}, -1)|FLOOR({n}, 0.5)|CEILING({n})|CLAMP({n}, 0, 5)|LEN({t})|SUM({n})
    |SUM({n}, {n})|PRODUCT({n})|AVERAGE({n})|COUNT({t})|COUNT(rs)|MIN({n})|MAX({n})|FIRST({n})|INDEX()
    |INDEX(rs)|IF({b}, {n}, {n})|DEFAULT({n}, {n})|FILTER({n}, {b})|SUM(ALL(m))|YEAR(d)|MONTH(d)|DAY(d)
    |LOOKUP({t}, k, m)|COMPARE({n}, {n})|NUMBER({n})|SUM(DISTINCT({n}))|LAST(SORT({n}))`,
  t: `{t} & {t}|{t} & {n}|UPPER({t})|LOWER({t})|TRIM({t})|TRIMALL({t})|LEFT({t}, 2)|RIGHT({t})|MID({t}, 2, 3)
    |MID({t}, -2)|REPLACE({t}, {t}, "$1\\")|PAD({t}, 5, "ab")|PADEND({n}, 4)|TEXT({n})|TEXT({b})|JOIN({t})
    |JOIN({n}, {t})|JOIN(SORT({t}))|JOIN(SORT(k, {n}, "desc"))|JOIN(DISTINCT({t}))|FIRST({t})|MAX({t})|IF({b}, {t})
    |IFS({b}, {t}, TRUE, {n})|SWITCH({t}, "a", {t}, 12, "twelve", {n})|TABLE({t}, {"a": 1, 12: NULL}, {t})
    |DEFAULT({t}, {t}, "none")|FORMATDATE(d, "DDD D MMMM YY, [hh:mm]")|JOIN(SPLIT({t}, ","), "+")|PARAMETER("p")
    |PARAMETER("absent", {t})|LOOKUP({n}, m, k)|JOIN(GROUP(rs, k))|JOIN(EACH(rs, {t}))`,
  b: `{n} < {n}|{n} >= {n}|{t} > {t}|{t} <= {t}|{t} = {t}|{n} = {t}|{n} <> {b}|AND({b}, {b})|OR({b}, {b})|NOT({b})
    |EXISTS({t})|EXISTS(o)|ISNULL({n})|ISBLANK({t})|CONTAINS({t}, {t})|STARTSWITH({t}, "a")|ENDSWITH({t}, {t})
    |EXACT({t}, {t})|SAMETEXT({t}, "A")|BOOLEAN({n})`,
};
const atoms = {
  n: ['n', 'm', 'q', 'm', '3', '0.1', '1.50'],
  t: ['s', 'k', 'ts', 'k', '"a"', '"it\'s {x} --> <&"'],
  b: ['p', 'TRUE', 'n > 1', 'm > 1'],
};

function formulas(kind, depth) {
  const atom = fc.constantFrom(...atoms[kind]);
  if (depth === 0) return atom;
  const inner = Object.fromEntries(
    Object.keys(forms).map((each) => [each, formulas(each, depth - 1)]),
  );
  const calls = forms[kind].split(/\s*\|/).map((form) => {
    const holes = [...form.matchAll(/\{([ntb])\}/g)].map(([, each]) => inner[each]);
    return fc.tuple(...holes).map((given) => {
      const left = [...given];
      return form.replace(/\{[ntb]\}/g, () => `(${left.shift()})`);
    });
  });
  return fc.oneof(atom, { arbitrary: fc.oneof(...calls), weight: 3 });
}

const [numbers, words, truths] = ['n', 't', 'b'].map((kind) => formulas(kind, 2));
const loops = [
  ...['rs', 'FILTER(rs, m > 1)', 'SORT(rs, k)', 'SORT(FILTER(rs, EXISTS(m)), m, "desc")', 'ls'],
  ...[
    'GROUP(rs, k)',
    'GROUP(ls, q)',
    'DISTINCT(rs, k)',
    'ZIP(rs, ts)',
    'CROSS(ts, rs)',
    'OREMPTY(rs)',
  ],
  ...['SPLIT(s, ",")', 'SORT(GROUP(rs, k), SUM(m))', 'p', 'o'],
];

/** The rules of a mapping by their targets, in the order in which they are wired. */
const ruleOf = {
  rows: fc.constantFrom(...loops),
  'rows.in': fc.constantFrom('ls', 'rs', 'ts', 'FILTER(ls, q > 1)'),
  box: fc.oneof(truths, fc.constant('o')),
  text: words,
  number: numbers,
  truth: truths,
  'box.text': words,
  'box.number': numbers,
  'box.any': fc.oneof(words, numbers),
  'box.@mark': words,
  'blank.text': words,
  texts: words,
  'texts.1': words,
  'rows.text': words,
  'rows.number': numbers,
  'rows.any': fc.oneof(truths, numbers),
  'rows.price.#text': numbers,
  'rows.price.@mark': fc.constantFrom('"EUR"', 'k'),
  'rows.in.number': fc.constantFrom('q', 'q * 2', 'INDEX()', 'COUNT(ts)'),
};
const rules = fc.record(ruleOf, { requiredKeys: Object.keys(ruleOf).slice(3) });

/** What a loop or a condition gets beneath it, if nothing else is. Otherwise it would be a copy. */
const fillers = { 'rows.in': 'rows.in.number', rows: 'rows.text', box: 'box.text' };

/** A rule that the editor refuses, or that leaves the mapping with an error, is left out. */
function mappingOf(source, target, wanted) {
  const mapping = new Mapping({ source, target });
  const kept = {};
  function wire(to, formula) {
    try {
      mapping.setFormula(path(`out.${to}`), formula);
      if (mapping.problems().some(({ severity }) => severity === 'error')) mapping.undo();
      else kept[to] = formula;
    } catch (error) {
      if (!(error instanceof SvgWireError)) throw error;
    }
  }
  for (const [to, formula] of Object.entries(wanted)) {
    if (to in fillers) wire(fillers[to], '1');
    wire(to, formula);
  }
  return { saved: mapping.toJSON(), rules: kept };
}

/** Jobs for `compareWithSaxon`, each with the `rules` that it was made of. */
export const jobs = fc
  .tuple(
    fc.constantFrom(...sources),
    fc.constantFrom(...targets),
    rules,
    fc.shuffledSubarray(Object.keys(ruleOf), { minLength: 4, maxLength: 8 }),
    fc.array(orders, { minLength: 12, maxLength: 12 }),
  )
  .map(([{ schema, write }, target, all, chosen, documents]) => {
    const wanted = Object.entries(all).filter(([to]) => chosen.includes(to) || to in fillers);
    const mapping = mappingOf(schema, target, Object.fromEntries(wanted));
    return { ...mapping, inputs: documents.map(write), parameters: { p: '007' } };
  });

/** For each source, a job with every form of formula and of loop, each once. */
export function jobsOfAllForms(seed) {
  const fill = (form) =>
    form.replace(/\{([ntb])\}/g, (_, kind) => ({ n: 'm', t: 'k', b: 'p' })[kind]);
  const all = Object.values(forms).flatMap((text) => text.split(/\s*\|/).map(fill));
  const named = (list, name, value) => list.map((_, at) => [name + at, value]);
  const fields = [
    ['rows', [Object.fromEntries(named(all, 'f', null))]],
    ...named(loops, 'l', [{ at: 1 }]),
  ];
  const target = readSchema(JSON.stringify({ out: Object.fromEntries(fields) }));
  return sources.map(({ schema, write }) => {
    const mapping = new Mapping({ source: schema, target });
    mapping.setFormula(['out', 'rows'], 'rs');
    all.forEach((formula, at) => mapping.setFormula(['out', 'rows', `f${at}`], formula));
    loops.slice(0, -2).forEach((formula, at) => {
      mapping.setFormula(['out', `l${at}`], formula);
      mapping.setFormula(['out', `l${at}`, 'at'], 'INDEX()');
    });
    const inputs = fc.sample(orders, { seed, numRuns: 40 }).map(write);
    return { saved: mapping.toJSON(), inputs, parameters: { p: '007' } };
  });
}
