// Seeded random mappings and documents, for comparing two ways of running a mapping.
import fc from 'fast-check';
import { Mapping, SvgWireError, readSchema } from '../../lib/entries/engine';
import { printTerm } from '../../lib/engine/formula/print';
import { inputPorts } from '../../lib/engine/operators/definition';
import { childrenOf, rootOf } from '../../lib/engine/schema-tree';
import { catalogue } from './formulas.js';

/** Names and texts that would break out of code that did not keep them as data. */
export const awkwardTexts = [
  ...['it\'s "so"', '`${1}`', '{x}', '</script><!--', 'a\u2028b\nc', '*/ //# x', '\\', '\ud800'],
  ...['__proto__', 'constructor', 'length', 'text', 'class', 'run', '0', 'é'],
];

const entriesNamed = (value) => Object.fromEntries(awkwardTexts.map((name) => [name, value]));

const json = (sample) => readSchema(JSON.stringify(sample));
const jsonSchema = (properties, more) =>
  json({ $schema: 'http://json-schema.org/draft-07/schema#', type: 'object', properties, ...more });

const line = { q: 2, p: 1.5, c: 'x' };
const sample = {
  ...{ n: 2.5, s: 'a,b', d: '2026-01-31', z: null, o: { p: true, t: 'x' }, ts: ['x'], ns: [1] },
  rs: [{ k: 1, t: 'a', ls: [line] }],
  bs: [{ c: 'x', w: 3 }],
};
const row = { a: null, n: 1.5, t: 'x', in: [{ b: null, t: 'x' }], l: [null] };
const rowSchema = { type: 'object', properties: { a: {}, n: { type: 'integer' } } };

const XSD = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="r">
  <xs:complexType><xs:sequence>
    <xs:element name="n" type="xs:double" nillable="true"/>
    <xs:element name="d" type="xs:date" minOccurs="0"/>
    <xs:element name="e" minOccurs="0" maxOccurs="unbounded"><xs:complexType><xs:simpleContent>
      <xs:extension base="xs:decimal"><xs:attribute name="u" type="xs:NCName"/></xs:extension>
    </xs:simpleContent></xs:complexType></xs:element>
  </xs:sequence></xs:complexType></xs:element></xs:schema>`;

const xmlRow = '<row id="1"><t>x</t><m u="a">1</m><i>a</i><i>b</i></row>';
const xml = readSchema(`<r><n>1.5</n><d>2026-01-31</d>${xmlRow}${xmlRow}</r>`);
const csv = readSchema('k,t,d\n1,a,2026-01-31\n2,b,2026-02-01\n');

export const sourceSchemas = {
  json: json(sample),
  awkward: json({ ...entriesNamed('x'), '</script>': [entriesNamed(1)] }),
  unions: jsonSchema({
    u: { type: ['string', 'array', 'object'], items: { type: 'number' }, properties: { a: {} } },
    m: { type: 'object', additionalProperties: rowSchema },
    g: { type: 'array', items: { type: 'array', items: { type: 'number' } } },
  }),
  xml,
  csv,
};

export const targetSchemas = {
  json: json({
    v: null,
    w: 0,
    d: '2026-01-31',
    b: true,
    o: { t: '', p: null },
    l: [null],
    rows: [row],
  }),
  awkward: sourceSchemas.awkward,
  declared: jsonSchema(
    {
      ...{ v: {}, at: { type: 'string', format: 'date-time' }, o: rowSchema },
      rows: { type: 'array', items: rowSchema },
      u: { type: ['number', 'array', 'object'], items: {}, properties: { a: {} } },
      m: { type: 'object', additionalProperties: { type: 'string' } },
    },
    { required: ['o', 'rows'] },
  ),
  xml,
  xsd: readSchema(XSD),
  csv,
};

const nodesOf = (node) => [node, ...childrenOf(node).flatMap(nodesOf)];
const often = (weight, arbitrary) => ({ weight, arbitrary });

const numbers = fc.constantFrom(0, 1, 1, 2, 2, 3, -1, 0.1, 0.2, 2.5, 19.99, 1e21);
const texts = fc.constantFrom('x', 'x', 'y', 'a', 'a,b', ',', '', ' ', '12', '007', '1,234.50');
const dates = fc.constantFrom('2026-01-31', '2026-03-04T09:30:00Z', '03/04/2026', '14:30');
const words = fc.constantFrom('desc', 'day', '0.00', 'YYYY-MM', '>1', 'Asia/Tokyo', '(a|x)');
const scalars = fc.oneof(
  often(4, numbers),
  often(3, texts),
  dates,
  words,
  fc.constantFrom(true, false, null),
  fc.constantFrom(...awkwardTexts),
);
const literals = fc.oneof(
  often(12, scalars),
  fc.constantFrom({ number: '9007199254740993' }, { number: '1.50' }),
  fc.array(fc.tuple(scalars, scalars), { maxLength: 3 }),
);

const LIST_TYPES = `filter sort distinct group index all each zip cross lookup split sequence list
  orEmpty sum count first join sumIf sumProduct if ifError default concat add equal`.split(/\s+/);

function terms(fields, types) {
  const field = fc.constantFrom(...fields);
  const leaf = fc.oneof(
    literals.map((value) => ({ kind: 'literal', value })),
    often(2, field),
  );
  const call = (inner) =>
    fc
      .tuple(types, fc.array(inner, { minLength: 5, maxLength: 5 }), fc.nat(4), fc.nat(4))
      .map(([type, pool, count, output]) => {
        const definition = catalogue.get(type);
        const ports = inputPorts(definition, count);
        const inputs = pool.filter((_, at) => ports[at] && (at < count || !ports[at].optional));
        return { kind: 'call', type, inputs, output: definition.parts && output < 3 ? output : 0 };
      });
  const deeper = (inner) => fc.oneof(often(2, leaf), call(inner));
  return fc.oneof(field, often(2, call(leaf)), often(3, call(deeper(deeper(leaf)))));
}

const leavesByKind = {
  number: numbers,
  integer: numbers,
  string: texts,
  date: dates,
  boolean: fc.boolean(),
};

/** Data that mostly fits a node, with some values missing, null or of another kind. */
function valuesOf(schema, ref, misfits) {
  const type = rootOf({ ...schema, root: ref }).type;
  const inner = (each) => valuesOf(schema, each, misfits);
  let own = leavesByKind[type.kind] ?? scalars;
  if (type.kind === 'array') own = fc.array(inner(type.items), { maxLength: 4 });
  if (type.kind === 'object') {
    const others = type.values ? ['a', 'b'].map((name) => ({ name, type: type.values })) : [];
    const entries = [...type.members, ...others].map(({ name, type: each }) =>
      fc.option(fc.tuple(fc.constant(name), inner(each)), { freq: 12 }),
    );
    own = fc.tuple(...entries).map((all) => Object.fromEntries(all.filter(Boolean)));
  }
  const fitting = fc.oneof(own, ...(type.branches ?? []).map(inner));
  return misfits
    ? fc.oneof(often(30, fitting), scalars, fc.constantFrom(null, [], {}, [1]))
    : fitting;
}

/** Sets each formula that leaves the mapping without an error. */
function mappingWith(source, target, further, formulas) {
  const mapping = new Mapping({ source, target });
  mapping.addSource(further, 'more');
  for (const [path, formula] of formulas) {
    try {
      mapping.setFormula(path, formula);
      if (mapping.problems().some(({ severity }) => severity === 'error')) mapping.undo();
    } catch (error) {
      if (!(error instanceof SvgWireError)) throw error;
    }
  }
  return mapping.toJSON();
}

/**
 * Gives `{ saved, documents, sources }`: a mapping that compiles, some data for its first source,
 * and that of its further source. `types` are the operators to use.
 */
export function randomMappings({
  sources = [sourceSchemas.json, sourceSchemas.json, ...Object.values(sourceSchemas)],
  targets = [targetSchemas.json, targetSchemas.json, ...Object.values(targetSchemas)],
  types = [...catalogue.types(), ...LIST_TYPES, ...LIST_TYPES, ...LIST_TYPES, ...LIST_TYPES],
  misfits = true,
} = {}) {
  const fieldsOf = (schema, source) =>
    nodesOf(rootOf(schema)).map(({ path }) => ({ kind: 'field', source, path }));
  const pathsOf = (schema) =>
    nodesOf(rootOf(schema)).flatMap(({ path, type }) => {
      if (path.length === 0) return [];
      const beside = type.kind === 'array' ? [...path, 1] : [...path, -1];
      return [path, path, path, path, beside];
    });
  const cases = sources.flatMap((source) => {
    const own = fieldsOf(source);
    const formulas = terms([...own, ...own, ...fieldsOf(csv, 'more')], fc.constantFrom(...types));
    const documents = fc.array(valuesOf(source, source.root, misfits), {
      minLength: 3,
      maxLength: 3,
    });
    return targets.map((target) => {
      const wired = fc.tuple(fc.constantFrom(...pathsOf(target)), formulas.map(printTerm));
      return fc
        .tuple(
          fc.array(wired, { minLength: 1, maxLength: 6 }),
          documents,
          valuesOf(csv, csv.root, misfits),
        )
        .map(([all, data, more]) => ({
          saved: mappingWith(source, target, csv, all),
          documents: data,
          sources: { more },
        }));
    });
  });
  return fc.noBias(fc.oneof(...cases));
}
