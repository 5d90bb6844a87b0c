import { expect } from 'chai';
import { Mapping, readSchema, transform } from '../../../lib/entries/engine.ts';
import { corpusFile, corpusList, describeCorpus } from '../../support/corpus.js';
import { learnRandom } from '../../support/learning.js';

const textOf = (data) => (typeof data === 'string' ? data : JSON.stringify(data));
const byPath = (findings) =>
  Object.fromEntries(findings.map((each) => [each.path.join('.'), each]));

function learn(input, output, mapping = new Mapping(), options = undefined) {
  const learned = mapping.learn(textOf(input), textOf(output), options);
  return {
    mapping,
    matches: learned.matches,
    rules: byPath(learned.rules),
    unsure: byPath(learned.unsure),
    unexplained: byPath(learned.unexplained),
    run: (fresh) => JSON.parse(transform(mapping, textOf(fresh))),
  };
}

const staff = [
  {
    name: 'Ada King',
    mail: 'ada@north.example',
    born: '1990-12-25',
    pay: 1234.5,
    hours: 37,
    code: 42,
  },
  {
    name: 'Alan Turing',
    mail: 'amt@south.example',
    born: '1992-06-03',
    pay: 980,
    hours: 12,
    code: 7,
  },
  {
    name: 'Grace Hopper',
    mail: 'gh@west.example',
    born: '1986-01-09',
    pay: 2071.29,
    hours: 23,
    code: 815,
  },
];

const people = [
  ['Ann', 34, 'active', 'DE'],
  ['Bob', 17, 'gone', 'FR'],
  ['Cid', 52, 'active', 'DE'],
  ['Dee', 15, 'active', 'FR'],
  ['Eve', 41, 'gone', 'DE'],
  ['Fay', 28, 'active', 'IT'],
].map(([name, age, status, country]) => ({ name, age, status, country }));

const shop = {
  orders: [
    {
      id: 'A7',
      lines: [
        { sku: 'pen', qty: 3, price: 1.25 },
        { sku: 'ink', qty: 2, price: 7.49 },
      ],
    },
    { id: 'B9', lines: [{ sku: 'pad', qty: 12, price: 2.99 }] },
  ],
};

describe('learning from an example', () => {
  describe('finds the rule of a field', () => {
    const rules = {
      mail: staff.map(({ mail }) => mail),
      'UPPER(name)': ['ADA KING', 'ALAN TURING', 'GRACE HOPPER'],
      'SPLIT(mail, "@")#2': ['north.example', 'south.example', 'west.example'],
      'name & " <" & mail & ">"': staff.map(({ name, mail }) => `${name} <${mail}>`),
      'REPLACE(LOWER(name), " ", "-")': ['ada-king', 'alan-turing', 'grace-hopper'],
      'PADSTART(code, 5, "0")': ['00042', '00007', '00815'],
      'FORMATDATE(born, "MMMM D, YYYY")': ['December 25, 1990', 'June 3, 1992', 'January 9, 1986'],
      'YEAR(born)': [1990, 1992, 1986],
      'DATEADD(born, 30)': ['1991-01-24', '1992-07-03', '1986-02-08'],
      'FORMATNUMBER(pay, "#,##0.00 €", ",")': ['1.234,50 €', '980,00 €', '2.071,29 €'],
      'pay * hours': [45676.5, 11760, 47639.67],
      'ROUND(pay / hours, 2)': [33.36, 81.67, 90.06],
      'ROUND(pay * 1.19, 2)': [1469.06, 1166.2, 2464.84],
      'pay * hours + code': [45718.5, 11767, 48454.67],
      'INDEX()': [1, 2, 3],
      '"staff"': ['staff', 'staff', 'staff'],
    };
    for (const [formula, values] of Object.entries(rules)) {
      it(formula, () => {
        const { mapping, matches } = learn(
          staff,
          values.map((x) => ({ x })),
        );
        expect(mapping.formulaOf(['x'])).to.equal(formula);
        expect(matches).to.equal(true);
      });
    }
  });

  describe('gives on fresh input what was meant by', () => {
    const withMoves = (pairs) => ({ moves: pairs.map(([way, size]) => ({ way, size })) });
    const few = people.slice(1, 5).map((each) => ({ ...each, name: `${each.name}o` }));
    const shapes = {
      'nested lists with sums': [
        ({ orders }) =>
          orders.map(({ id, lines }) => ({
            ref: id,
            items: lines.map(({ sku }) => sku),
            units: lines.reduce((sum, { qty }) => sum + qty, 0),
            count: lines.length,
          })),
        shop,
        {
          orders: [
            {
              id: 'Z',
              lines: [
                { sku: 'a', qty: 4 },
                { sku: 'b', qty: 1 },
                { sku: 'c', qty: 1 },
              ],
            },
          ],
        },
      ],
      'a flattened list': [
        ({ orders }) => orders.flatMap(({ id, lines }) => lines.map(({ sku }) => ({ id, sku }))),
        shop,
        {
          orders: [
            { id: 'Y', lines: [] },
            { id: 'Z', lines: [{ sku: 'a' }, { sku: 'b' }] },
          ],
        },
      ],
      'a filter': [
        (all) => all.filter(({ status }) => status === 'active').map(({ name }) => name),
        people,
        few,
      ],
      'a sort': [
        (all) => [...all].sort((a, b) => b.age - a.age).map(({ name }) => ({ name })),
        people,
        few,
      ],
      groups: [
        (all) =>
          [...new Set(all.map(({ country }) => country))].map((key) => ({
            key,
            names: all.filter(({ country }) => country === key).map(({ name }) => name),
          })),
        people,
        few,
      ],
      'keys from values': [
        (all) => Object.fromEntries(all.map(({ name, age }) => [name, age])),
        people,
        few,
      ],
      'rows from keys': [
        ({ rates }) => Object.entries(rates).map(([code, rate]) => ({ code, rate })),
        { rates: { USD: 1.08, GBP: 0.85 } },
        { rates: { JPY: 161.2 } },
      ],
      'a pair': [
        ({ lat, lon }) => ({ at: [lon, lat] }),
        { lat: 51.5, lon: -0.12 },
        { lat: 1, lon: 2 },
      ],
      'two lists in one': [
        ({ cats, dogs }) => [...cats, ...dogs].map(({ name }) => ({ name })),
        { cats: [{ name: 'Tom' }, { name: 'Kit' }], dogs: [{ name: 'Rex' }] },
        { cats: [{ name: 'Mog' }], dogs: [{ name: 'Fido' }, { name: 'Spot' }] },
      ],
      'a text cut into a list': [
        (all) => all.map(({ tags }) => ({ tags: tags.split(';') })),
        [{ tags: 'red;green' }, { tags: 'blue' }],
        [{ tags: 'a;b;c' }],
      ],
      'an empty list for a missing one': [
        (all) => all.map(({ id, tags = [] }) => ({ id, tags })),
        [{ id: 1, tags: ['red', 'tan'] }, { id: 2 }],
        [{ id: 3 }, { id: 4, tags: ['sky'] }],
      ],
      'a sum of some items': [
        (all) =>
          all.map(({ moves }) =>
            moves.filter(({ way }) => way === 'in').reduce((sum, { size }) => sum + size, 0),
          ),
        [
          [
            ['in', 125],
            ['out', 31],
            ['in', 72],
          ],
          [
            ['out', 99],
            ['in', 1017],
          ],
        ].map(withMoves),
        [
          [
            ['out', 5],
            ['in', 6],
            ['in', 8],
          ],
        ].map(withMoves),
      ],
      'a default': [
        (all) => all.map(({ id, land = 'US' }) => ({ id, land })),
        [{ id: 1, land: 'DE' }, { id: 2 }, { id: 3 }, { id: 4, land: 'FR' }],
        [{ id: 5 }, { id: 6, land: 'IT' }],
      ],
    };
    for (const [name, [meant, example, fresh]] of Object.entries(shapes)) {
      it(name, () => expect(learn(example, meant(example)).run(fresh)).to.deep.equal(meant(fresh)));
    }
  });

  describe('passes off nothing as a rule', () => {
    it('offers a value that is seen once as a constant, and does not wire it', () => {
      const { mapping, unexplained, matches } = learn({ id: 'A7' }, { id: 'A7', token: 'xq9z' });
      expect(unexplained.token).to.include({ reason: 'once', value: 'xq9z' });
      expect(unexplained.token.choices).to.deep.equal(['"xq9z"']);
      expect(mapping.formulaOf(['token'])).to.equal('');
      expect(matches).to.equal(false);
    });

    it('doubts a constant that could follow from what the records share', () => {
      const output = staff.map(({ name }) => ({ name, land: 'Germany' }));
      expect(learn({ land: 'DE', staff }, output).unsure.land.reason).to.equal('constant');
    });

    it('does not wire a sum of small numbers that fits once', () => {
      const { mapping, unexplained } = learn({ a: 2, b: 5 }, { version: 7 });
      expect(mapping.formulaOf(['version'])).to.equal('');
      expect(unexplained.version.choices).to.include('a + b');
    });

    it('wires it as unsure where the names speak for it', () => {
      const { unsure } = learn({ price: 10, qty: 3 }, { total: 30 });
      expect(unsure.total).to.include({ formula: 'price * qty', reason: 'chance' });
    });

    it('only offers a table of codes', () => {
      const names = { DE: 'Germany', FR: 'France', IT: 'Italy' };
      const output = people.map(({ name, country }) => ({ name, land: names[country] }));
      const { mapping, unexplained } = learn(people, output);
      expect(mapping.formulaOf(['land'])).to.equal('');
      expect(unexplained.land.choices[0]).to.match(/^LOOKUPTABLE\(country, /);
    });

    it('does not wire a text that is seen once and is mostly fixed', () => {
      const { mapping } = learn({ id: 1042 }, { ref: 'INV-2026-1042' });
      expect(mapping.formulaOf(['ref'])).to.equal('');
    });

    it('lists the rules that the example cannot tell apart', () => {
      const input = [
        { price: 10.5, qty: 1 },
        { price: 12.25, qty: 1 },
      ];
      const { total } = learn(input, [{ total: 10.5 }, { total: 12.25 }]).unsure;
      expect(total).to.include({ formula: 'price', reason: 'several' });
      expect(total.choices).to.include('price * qty');
    });

    it('breaks a tie by the names', () => {
      const input = { billing: { city: 'Leeds' }, shipping: { city: 'Leeds' } };
      expect(learn(input, { ship: { city: 'Leeds' } }).rules['ship.city'].formula).to.equal(
        'shipping.city',
      );
    });

    it('wires the fields of a list whose choice of items it cannot explain, and says so', () => {
      const { rules, unexplained, matches } = learn(
        people,
        [0, 3, 4].map((at) => ({ who: people[at].name })),
      );
      expect(rules.who.formula).to.equal('name');
      expect(unexplained[''].reason).to.equal('items');
      expect(matches).to.equal(false);
    });

    it('tells of a difference that only the finished mapping shows', () => {
      const { unexplained, matches } = learn(
        { a: ['x1', 'x2'], b: ['y1', 'y2'] },
        '<r><a>x1</a><b>y1</b><a>x2</a><b>y2</b></r>',
      );
      expect(unexplained.r.reason).to.equal('differs');
      expect(matches).to.equal(false);
    });
  });

  describe('in any format', () => {
    it('keeps the spelling of a table', () => {
      const { mapping } = learn(
        staff,
        'Born;Pay\n25/12/1990;1234,50\n03/06/1992;980,00\n09/01/1986;2071,29\n',
      );
      const fresh = [{ born: '2001-02-03', pay: 5.1 }];
      expect(transform(mapping, textOf(fresh))).to.equal('Born;Pay\n03/02/2001;5,10\n');
    });

    it('reads XML and writes YAML', () => {
      const xml = (...rows) =>
        `<list>${rows.map(([id, text]) => `<item id="${id}">${text}</item>`).join('')}</list>`;
      const { mapping } = learn(
        xml(['a1', 'pen'], ['b2', 'ink']),
        '- key: a1\n  label: Pen\n- key: b2\n  label: Ink\n',
      );
      expect(transform(mapping, xml(['c3', 'pad']))).to.equal('- key: c3\n  label: Pad\n');
    });

    it('writes a workbook', () => {
      const maker = new Mapping({
        source: readSchema(textOf(staff)),
        target: { ...readSchema('Who,Cost\nx,1\n'), format: 'xlsx' },
      });
      maker.setFormula(['Who'], 'UPPER(name)');
      maker.setFormula(['Cost'], 'pay * hours');
      const mapping = new Mapping();
      expect(mapping.learn(textOf(staff), transform(maker, textOf(staff))).matches).to.equal(true);
      expect(mapping.formulaOf(['Cost'])).to.equal('pay * hours');
    });
  });

  describe('as an edit', () => {
    const output = staff.map(({ name, mail }) => ({ who: name, to: mail }));
    const begun = () =>
      new Mapping({ source: readSchema(textOf(staff)), target: readSchema(textOf(output)) });

    it('is one step to undo, schemas and all', () => {
      const empty = textOf(new Mapping());
      const { mapping } = learn(staff, output);
      mapping.undo();
      expect(textOf(mapping)).to.equal(empty);
      expect(mapping.canUndo).to.equal(false);
    });

    it('keeps what is wired, and tells where that goes against the example', () => {
      const mapping = begun();
      mapping.setFormula(['who'], 'UPPER(name)');
      const { rules, unexplained } = learn(staff, output, mapping);
      expect(unexplained.who).to.deep.include({
        reason: 'wired',
        formula: 'UPPER(name)',
        choices: ['name'],
      });
      expect(mapping.formulaOf(['who'])).to.equal('UPPER(name)');
      expect(rules.to.formula).to.equal('mail');
    });

    it('checks a connector from a further source on the document that is given for it', () => {
      const mapping = begun();
      mapping.addSource(readSchema('{"desk": "x"}'), 'office');
      mapping.setFormula(['to'], 'office!desk');
      const wanted = staff.map(({ name }) => ({ who: name, to: 'front' }));
      const sources = { office: '{"desk": "front"}' };
      const { rules, matches } = learn(staff, wanted, mapping, { sources });
      expect(rules.to.formula).to.equal('office!desk');
      expect(matches).to.equal(true);
    });

    it('changes nothing the second time', () => {
      const { mapping } = learn(shop, {
        all: [
          { id: 'A7', skus: ['pen', 'ink'] },
          { id: 'B9', skus: ['pad'] },
        ],
      });
      const before = textOf(mapping);
      const again = learn(
        shop,
        {
          all: [
            { id: 'A7', skus: ['pen', 'ink'] },
            { id: 'B9', skus: ['pad'] },
          ],
        },
        mapping,
      );
      expect(again.matches).to.equal(true);
      expect(textOf(mapping)).to.equal(before);
    });

    it('keeps a declared schema, and names a field that it lacks', () => {
      const target = readSchema(
        textOf({
          $schema: 'http://json-schema.org/draft-07/schema#',
          type: 'object',
          properties: { day: { type: 'string', format: 'date' } },
        }),
      );
      const { rules, unexplained } = learn(
        { on: '25 Dec 2026' },
        { day: '2026-12-25', more: 'x' },
        new Mapping({ target }),
      );
      expect(rules.day.formula).to.equal('on');
      expect(unexplained.more.reason).to.equal('notInTarget');
    });

    it('refuses an input of another kind, unless it may replace all', () => {
      const mapping = begun();
      expect(() => learn({ id: 'A7' }, { ref: 'A7' }, mapping)).to.throw(
        'no value for any field of the source',
      );
      expect(learn({ id: 'A7' }, { ref: 'A7' }, mapping, { replace: true }).matches).to.equal(true);
    });

    it('names the document that cannot be read, and leaves the mapping as it was', () => {
      const mapping = new Mapping();
      expect(() => mapping.learn('{"a": 1}', '{"a":')).to.throw("The example's output: Bad JSON");
      expect(mapping.source.has('schema')).to.equal(false);
    });
  });

  it('learns random mappings from their output, and tells of each rule that fails on fresh input', () => {
    const runs = Array.from({ length: 20 }, (_, at) => learnRandom(at + 1, { records: 8 }));
    const results = runs.flatMap((run) => run.results);
    const having = (wanted) => results.filter(({ outcome }) => outcome === wanted);
    expect(having('silent')).to.deep.equal([]);
    expect(having('right').length / results.length).to.be.above(0.9);
    for (const { learned, reproduces } of runs) expect(reproduces()).to.equal(learned.matches);
  });
});

describeCorpus("learning other people's mappings", () => {
  for (const name of corpusList('cases')) {
    it(`gives the expected output of ${name}`, () => {
      const file = (start) =>
        corpusFile(
          'cases',
          name,
          corpusList('cases', name).find((each) => each.startsWith(start)),
        );
      const { unexplained, matches } = new Mapping().learn(file('input'), file('expected'));
      expect(unexplained).to.deep.equal([]);
      expect(matches).to.equal(true);
    });
  }
});
