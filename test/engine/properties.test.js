import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import Big from 'big.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { Mapping, SvgWireError, compile, transform } from '../../lib/entries/engine';
import { parseTerm } from '../../lib/engine/formula/parse';
import { printTerm } from '../../lib/engine/formula/print';
import { inputPorts } from '../../lib/engine/operators/definition';
import { compileRecords } from '../../lib/engine/records';
import { trace } from '../../lib/engine/trace';
import { fuzzOptions } from '../support/fuzz.js';
import { mappingOf, path, schemaOf } from '../support/mapping.js';
import { catalogue, parseFormula } from '../support/formulas.js';

const { seed, numRuns: runs } = fuzzOptions(300, 3);
const holds = (share, ...property) =>
  fc.assert(fc.property(...property), { seed, numRuns: Math.ceil(runs * share) });

/** Runs an action whose only allowed failure is an SvgWireError. */
function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof SvgWireError)) throw error;
  }
}

const data = {
  n: 2.5,
  s: 'a,b',
  d: '2026-01-31',
  z: null,
  o: { p: true },
  ts: ['x', 'y'],
  rs: [{ k: 1, ls: [{ q: 2 }, { q: 0 }] }, { k: 1, ls: [] }, {}],
};
const target = { v: null, w: 0, o: { t: '' }, l: [null], rows: [{ a: null, in: [{ b: null }] }] };
const pathsOf = (text) => fc.constantFrom(...text.split(' ').map(path));
const sourcePaths = pathsOf('n s d z o o.p ts rs rs.k rs.ls rs.ls.q');
const targetPaths = pathsOf('v w o o.t o.t.-1 l l.0 l.1 rows rows.a rows.1.a rows.in rows.in.b');
const types = fc.constantFrom(...catalogue.types());

const scalars = fc.oneof(
  fc.constantFrom(
    true,
    false,
    null,
    0,
    1,
    2,
    -1,
    ',',
    '',
    'day',
    '0.0',
    'YYYY',
    { number: '9007199254740993' },
    { number: '1.50' },
  ),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const literals = fc.oneof(
  { arbitrary: scalars, weight: 9 },
  fc.array(fc.tuple(scalars, scalars), { maxLength: 2 }),
);

function termsOver(paths, kinds = types) {
  const leaf = fc.oneof(
    literals.map((value) => ({ kind: 'literal', value })),
    { arbitrary: paths.map((path) => ({ kind: 'field', path })), weight: 2 },
  );
  const call = (inner) =>
    fc
      .tuple(kinds, fc.array(inner, { minLength: 4, maxLength: 4 }), fc.nat(4), fc.nat(2))
      .map(([type, pool, count, output]) => {
        const ports = inputPorts(catalogue.get(type), count);
        const inputs = pool.filter((_, at) => ports[at] && (at < count || !ports[at].optional));
        return { kind: 'call', type, inputs, output: catalogue.get(type).parts ? output : 0 };
      });
  const deeper = (inner) => fc.oneof(leaf, call(inner));
  return call(deeper(deeper(leaf)));
}

const listTypes = fc.constantFrom(
  ...'filter sort distinct group index all each zip cross lookup split count first exists'.split(
    ' ',
  ),
);
const formulas = termsOver(sourcePaths, fc.oneof(types, listTypes)).map(printTerm);

describe('any formula', () => {
  it('parses back into the term that it was printed from', () => {
    const names = fc.array(
      fc.oneof(fc.string(), fc.constantFrom('true', 'a]b', '@x', '#text', 'é')),
      { maxLength: 3 },
    );
    const signs = fc.constantFrom(
      'add',
      'subtract',
      'multiply',
      'divide',
      'power',
      'negate',
      'concat',
      'less',
    );
    const placeless = (term) =>
      JSON.parse(JSON.stringify(term, (key, value) => (key === 'position' ? undefined : value)));
    holds(2, termsOver(names, fc.oneof(types, signs)), (term) => {
      expect(placeless(parseTerm(printTerm(term), catalogue))).to.eql(placeless(term));
    });
  });

  it('is printed back from its operators as it was set', () => {
    holds(0.5, formulas, (formula) => {
      const mapping = mappingOf(data, target);
      mapping.setFormula(['v'], formula);
      fc.pre(!formula.startsWith('CONSTANT('));
      expect(mapping.formulaOf(['v'])).to.equal(formula);
    });
  });

  it('gives a result or an SvgWireError, however it is mistyped', () => {
    const marks = fc.string({
      unit: fc.constantFrom(...'()[]{}"\'“,;:.+-*/^%&|<>=!#$@~ e1a\n'),
      maxLength: 4,
    });
    holds(2, formulas, fc.nat(80), fc.nat(3), marks, (formula, at, cut, added) => {
      const text = formula.slice(0, at) + added + formula.slice(at + cut);
      const value = attempt(() => parseFormula(text).evaluate((name) => data[name]));
      expect(typeof value !== 'number' || Number.isFinite(value)).to.equal(true);
    });
  });

  it('adds, subtracts and multiplies amounts exactly', () => {
    const amounts = fc
      .tuple(fc.integer({ min: -9e6, max: 9e6 }), fc.nat(6))
      .map(([digits, places]) => Number(`${digits}e-${places}`));
    const formula = {
      plus: parseFormula('a + b'),
      minus: parseFormula('a - b'),
      times: parseFormula('a * b'),
    };
    holds(4, amounts, amounts, fc.constantFrom('plus', 'minus', 'times'), (a, b, name) => {
      expect(new Big(a)[name](b).eq(formula[name].evaluate((key) => ({ a, b })[key]))).to.equal(
        true,
      );
    });
  });

  it('agrees with a decimal library on long numbers', () => {
    const long = fc
      .tuple(fc.bigInt(10n ** 17n, 10n ** 40n), fc.constantFrom('', '-'), fc.nat(45))
      .map(([digits, sign, places]) => new Big(`${sign}${digits}7e-${places}`));
    const answers = {
      'a + b': (a, b) => a.plus(b),
      'a - b': (a, b) => a.minus(b),
      'a * b': (a, b) => a.times(b),
      'a * b / b': (a) => a,
      'MOD(a, b)': (a, b) => a.mod(b).plus(b).mod(b),
      'ROUND(a, 3)': (a) => a.round(3, Big.roundHalfUp),
      'ROUNDUP(a, -2)': (a) => a.round(-2, Big.roundUp),
      'ROUNDDOWN(a, 1)': (a) => a.round(1, Big.roundDown),
      'ABS(a)': (a) => a.abs(),
      'COMPARE(a, b)': (a, b) => a.cmp(b),
    };
    holds(2, long, long, fc.constantFrom(...Object.keys(answers)), (a, b, formula) => {
      const text = parseFormula(`TEXT(${formula})`).evaluate((key) => ({ a, b })[key].toFixed());
      expect(new Big(text).toFixed()).to.equal(new Big(answers[formula](a, b)).toFixed());
    });
  });
});

const pick = (collection, n) => collection.at(n % collection.length);
const box = (mapping, n) => pick(mapping.operators, n);
const edit = (name, arbitraries, make) =>
  fc.tuple(...arbitraries).map((values) =>
    Object.assign((mapping) => make(mapping, ...values), {
      toString: () => `${name} ${JSON.stringify(values)}`,
    }),
  );
const n = fc.nat(30);
const edits = fc.array(
  fc.oneof(
    {
      weight: 3,
      arbitrary: edit('formula', [targetPaths, formulas], (m, to, text) => m.setFormula(to, text)),
    },
    {
      weight: 2,
      arbitrary: edit('connect', [sourcePaths, targetPaths], (m, from, to) => m.connect(from, to)),
    },
    edit('join', [n, n, fc.nat(2)], (m, a, b, port) =>
      m.connect(box(m, a), { operator: box(m, b).id, port }),
    ),
    edit('add', [types], (m, type) => m.addOperator(type)),
    edit('move', [n, n], (m, at, x) => box(m, at).set({ x, y: x })),
    edit('set', [n, literals], (m, at, value) => m.setSetting(box(m, at), 'value', value)),
    edit('remove', [n], (m, at) => m.removeOperators([box(m, at)])),
    edit('paste', [], (m) => m.paste(m.copy(m.operators.last(3)))),
    edit('cut', [n], (m, at) => m.disconnect([pick(m.connectors, at)].filter(Boolean))),
    edit(
      'splice',
      [n, types],
      (m, at, type) => m.connectors.length && m.splice(pick(m.connectors, at), type),
    ),
    edit(
      'repoint',
      [n, sourcePaths],
      (m, at, from) => m.connectors.length && m.repoint(pick(m.connectors, at), { from }),
    ),
    edit('schema', [fc.nat(1), fc.constantFrom(data, target, [data])], (m, at, sample) =>
      m.setSchema(box(m, at), schemaOf(sample)),
    ),
    edit('source', [], (m) => m.addSource(schemaOf(data))),
    edit('entry', [targetPaths], (m, list) => m.addEntry(list)),
    edit('auto', [], (m) => m.autoMap()),
  ),
  { maxLength: 10 },
);

function edited(steps, afterEach) {
  const mapping = mappingOf(data, target);
  if (afterEach) mapping.on('change', () => afterEach(mapping));
  for (const step of steps) attempt(() => step(mapping));
  return mapping.off();
}

describe('after any edits', () => {
  const isValid = new Ajv().compile(JSON.parse(readFileSync('docs/mapping.schema.json', 'utf8')));

  it('save, load and save give one file, which fits the JSON Schema', () => {
    holds(0.4, edits, (steps) => {
      const text = JSON.stringify(edited(steps));
      expect(JSON.stringify(Mapping.fromJSON(text))).to.equal(text);
      expect(isValid(JSON.parse(text))).to.equal(true);
    });
  });

  it('undo and redo pass through every state', () => {
    const stateOf = (mapping) =>
      JSON.stringify([mapping, mapping.connectors.map((each) => each.pick('loop', 'broken'))]);
    holds(0.4, edits, (steps) => {
      const states = [stateOf(mappingOf(data, target))];
      const mapping = edited(steps, (now) => states.push(stateOf(now)));
      const seen = [stateOf(mapping)];
      while (mapping.undo()) seen.unshift(stateOf(mapping));
      expect(seen).to.eql(states);
      for (const state of states.slice(1)) {
        expect(mapping.redo() && stateOf(mapping)).to.equal(state);
      }
    });
  });

  it('a mapping compiles exactly when it has no errors, and then runs or says why not', () => {
    holds(1, edits, (steps) => {
      const mapping = edited(steps);
      const map = attempt(() => compile(mapping));
      expect(!map).to.equal(mapping.problems().some(({ severity }) => severity === 'error'));
      const [first, again] = [0, 1].map(() => attempt(() => map?.(data)));
      expect(again).to.eql(first);
      attempt(() => JSON.parse(transform(mapping, JSON.stringify(data))));
      const { valuesAt } = trace(mapping.snapshot(), data);
      for (const { from } of mapping.connectors.models) valuesAt(from);
      mapping.toAdjacency();
    });
  });
});

describe('a saved mapping with any part changed', () => {
  const text = readFileSync('test/engine/samples/mapping-v1.json', 'utf8');
  const slotsOf = (value) =>
    value && typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])])
      : [];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    types,
    fc.constantFrom(undefined, 0, 1, -1, -2, 1e9, '__proto__', 'source', 'target', 'sum1', 'any'),
  );

  it('gives a result or an SvgWireError', () => {
    holds(2, fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 2 }), (changes) => {
      const saved = JSON.parse(text);
      for (const [at, value] of changes) {
        const slots = slotsOf(saved);
        const [parent, key] = slots[at % slots.length];
        parent[key] = value;
      }
      const sources = { products: '[{"code":"a","title":"A b","price":1}]' };
      attempt(() => transform(saved, 'order,sku,qty\n1,a,2\n', { sources }));
      attempt(() => compileRecords(saved, { sources }));
      const mapping = attempt(() => Mapping.fromJSON(saved));
      mapping?.problems();
      mapping?.toAdjacency();
    });
  });
});
