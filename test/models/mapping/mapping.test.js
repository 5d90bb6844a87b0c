import { expect } from 'chai';
import { Connector, Connectors, Container, Mapping, Operator } from '../../../lib/entries/engine';
import { errorOf, mappingOf, mappingWith, run, schemaOf } from '../../support/mapping.js';

const source = { first: 'a', last: 'b', orders: [{ id: 1, lines: [{ id: 2, price: 3 }] }] };
const target = { name: '', total: 0, rows: [{ ref: 0, sum: 0 }] };
const fresh = (formulas = {}) => mappingWith(source, target, formulas);
const types = (mapping) => mapping.toJSON().operators.map(({ type }) => type);

describe('connect', () => {
  it('adds the missing loop as an ordinary connector', () => {
    const mapping = fresh();
    mapping.connect(['orders', 'id'], ['rows', 'ref']);
    const shown = mapping.connectors.map((each) => [
      each.from.path,
      each.to.path,
      each.get('loop'),
    ]);
    expect(shown).to.eql([
      [['orders'], ['rows'], true],
      [['orders', 'id'], ['rows', 'ref'], false],
    ]);
  });

  it('adds the loop when the source is wired to an operator last', () => {
    const mapping = fresh();
    const negate = mapping.addOperator('negate');
    mapping.connect(negate, ['rows', 'ref']);
    mapping.connect(['orders', 'id'], negate);
    expect(run(mapping, source)).to.eql({ rows: [{ ref: -1 }] });
  });

  it('replaces the connector that an input has, and a guessed loop that only it needed', () => {
    const mapping = fresh({ 'rows.ref': 'orders.id' });
    mapping.connect(['first'], ['rows', 'ref']);
    expect(mapping.connectors.map(({ from }) => from.path)).to.eql([['first']]);
  });

  it('never moves a loop that was drawn or loaded, unless told to', () => {
    const mapping = Mapping.fromJSON(fresh({ 'rows.ref': 'orders.id' }).toJSON());
    const ends = [
      ['orders', 'lines', 'price'],
      ['rows', 'sum'],
    ];
    mapping.connect(...ends);
    expect(mapping.formulaOf(['rows'])).to.equal('orders');
    mapping.connect(...ends, { flatten: true });
    expect(mapping.formulaOf(['rows'])).to.equal('orders.lines');
  });

  it('refuses a cycle, and changes nothing', () => {
    const mapping = fresh();
    const [a, b] = [mapping.addOperator('upper'), mapping.addOperator('lower')];
    mapping.connect(a, b);
    const before = mapping.toJSON();
    expect(errorOf(() => mapping.connect(b, a, { via: 'trim' })).code).to.equal('cycle');
    expect(errorOf(() => mapping.connect(a, a)).code).to.equal('cycle');
    expect(mapping.toJSON()).to.eql(before);
  });

  it('offers the nearest path for one that does not exist', () => {
    expect(errorOf(() => fresh().connect(['frist'], ['name'])).message).to.contain(
      'Did you mean "first"',
    );
    expect(errorOf(() => fresh().connect('first', ['name'])).code).to.equal('bad-end');
  });
});

describe('check', () => {
  it('gives nothing for a connector that fits', () => {
    expect(fresh().check(['orders', 'id'], ['rows', 'ref'])).to.equal(undefined);
  });

  it('offers aggregates that suit the type', () => {
    expect(fresh().check(['orders', 'id'], ['total'])).to.include({
      code: 'many-into-one',
      flatten: false,
    });
    expect(fresh().check(['orders', 'id'], ['total']).mends[0]).to.equal('sum');
    expect(fresh().check(['orders'], ['total']).mends).to.eql(['count']);
  });

  it('offers to flatten where a loop could move down', () => {
    const mapping = fresh({ 'rows.ref': 'orders.id' });
    expect(mapping.check(['orders', 'lines', 'price'], ['rows', 'sum']).flatten).to.equal(true);
  });

  it('refuses an object where a value is needed, and a backward connector', () => {
    const mapping = mappingOf({ o: { a: 1 } }, { v: '' });
    expect(mapping.check(['o'], ['v']).code).to.equal('type-clash');
    expect(mapping.check(['o'], mapping.addOperator('upper')).code).to.equal('type-clash');
    expect(mapping.check(mapping.target.find(['v']), mapping.source.find(['o'])).code).to.equal(
      'bad-end',
    );
  });
});

describe('a formula of a target', () => {
  it('becomes operators, with its literals typed into them', () => {
    const mapping = fresh({ name: 'UPPER(first & " " & last)' });
    expect(mapping.toJSON().operators).to.eql([
      { id: 'concat1', type: 'concat', settings: { text2: ' ' } },
      { id: 'upper1', type: 'upper' },
    ]);
  });

  it('is printed with full paths', () => {
    const mapping = fresh({ 'rows.ref': 'orders.id', 'rows.sum': '=sum(Lines.price) + id' });
    expect(mapping.formulaOf(['rows', 'sum'])).to.equal('SUM(orders.lines.price) + orders.id');
  });

  it('replaces its old operators, but not one that is shared', () => {
    const mapping = fresh({ name: 'UPPER(TRIM(first))' });
    mapping.connect(mapping.operators.get('trim1'), ['total']);
    mapping.setFormula(['name'], '');
    expect(types(mapping)).to.eql(['trim']);
  });

  it('changes nothing when it is wrong', () => {
    const mapping = fresh({ name: 'first' });
    const error = errorOf(() => mapping.setFormula(['name'], 'first & lsat'));
    expect([error.place.position, mapping.formulaOf(['name'])]).to.eql([8, 'first']);
    expect(error.message).to.contain('"last"');
  });

  it('lists the choices for a name that is in several places', () => {
    expect(errorOf(() => fresh({ total: 'SUM(id)' })).message).to.contain(
      'orders.id or orders.lines.id',
    );
  });
});

describe('operators', () => {
  it('are spliced into a connector', () => {
    const mapping = fresh({ name: 'first' });
    mapping.splice(mapping.connectors.first(), 'upper');
    expect(mapping.formulaOf(['name'])).to.equal('UPPER(first)');
  });

  it('are copied with the connectors into them', () => {
    const mapping = fresh({ name: 'UPPER(first & "!")' });
    const clipping = JSON.parse(JSON.stringify(mapping.copy(mapping.operators.models)));
    mapping.connect(mapping.paste(clipping).at(-1), ['total']);
    expect(mapping.formulaOf(['total'])).to.equal('UPPER(first & "!")');
    expect(types(mapping)).to.have.lengthOf(4);
  });

  it('take their connectors with them, in one step', () => {
    const mapping = fresh({ name: 'UPPER(first)' });
    mapping.operators.remove('upper1');
    expect(mapping.connectors).to.have.lengthOf(0);
    mapping.undo();
    expect(mapping.formulaOf(['name'])).to.equal('UPPER(first)');
  });

  it('always have a free port where ports repeat', () => {
    const concat = fresh({ name: 'first & " " & last' }).operators.get('concat1');
    expect(concat.inputs().map((anchor) => anchor.get('name'))).to.eql([
      'text1',
      'text2',
      'text3',
      'text4',
    ]);
  });

  it('refuse a setting that they do not have', () => {
    const mapping = fresh();
    expect(
      errorOf(() => mapping.setSetting(mapping.addOperator('round'), 'place', 1)).message,
    ).to.contain('"places"');
    expect(errorOf(() => mapping.addOperator('rund')).message).to.contain('"round"');
  });

  it('leave a source and the target', () => {
    const mapping = fresh();
    expect(errorOf(() => mapping.removeOperators([mapping.source])).code).to.equal(
      'last-container',
    );
    mapping.addSource(schemaOf({ a: 1 }), 'more');
    mapping.removeOperators([mapping.source]);
    expect(mapping.source.get('name')).to.equal('more');
  });
});

describe('history', () => {
  it('triggers one change for a step, however much it does', () => {
    const mapping = fresh();
    let changes = 0;
    mapping.on('change', () => changes++);
    mapping.setFormula(['rows', 'sum'], 'SUM(orders.lines.price) * 2');
    mapping.undo();
    expect([changes, mapping.canUndo, mapping.canRedo, mapping.connectors.length]).to.eql([
      2,
      false,
      true,
      0,
    ]);
  });

  it('merges the moves of a drag', () => {
    const mapping = fresh();
    for (const x of [1, 2, 3]) mapping.edit(() => mapping.source.set({ x }), { merge: 'drag' });
    mapping.undo();
    expect([mapping.source.get('x'), mapping.canUndo]).to.eql([undefined, false]);
  });

  it('holds neither points nor collapsed trees', () => {
    const mapping = Mapping.fromJSON(fresh({ name: 'first' }).toJSON());
    const connector = mapping.connectors.first().setPoints(1, 2, 3, 4);
    mapping.source.set({ collapsed: [['orders']] });
    expect(connector.pick('x1', 'y1', 'x2', 'y2')).to.eql({ x1: 1, y1: 2, x2: 3, y2: 4 });
    expect(mapping.canUndo).to.equal(false);
    expect(JSON.stringify(mapping)).not.to.contain('x1');
  });
});

describe('the models', () => {
  it('give a container a tree of nodes with anchors', () => {
    const { source: container } = fresh();
    expect(container).to.be.instanceOf(Container).and.instanceOf(Operator);
    expect(container.root.children.pluck('kind')).to.eql(['leaf', 'leaf', 'array']);
    const { anchor } = container.find(['orders', 'lines', 'price']);
    expect(anchor.pick('direction', 'type')).to.eql({ direction: 'output', type: 'number' });
  });

  it('show further entries and keys beside their node', () => {
    const mapping = fresh({ 'rows.1.ref': '1' });
    mapping.addKey(['name']);
    expect(mapping.target.root.children.pluck('path')).to.eql([
      ['name'],
      ['name', -1],
      ['total'],
      ['rows'],
      ['rows', 1],
    ]);
    expect(mapping.target.find(['rows', 1, 'ref']).get('name')).to.equal('ref');
    mapping.removeExtra(['rows', 1]);
    expect([mapping.connectors.length, mapping.target.root.children.length]).to.eql([0, 4]);
  });

  it('find connectors by either end, through every change', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ operator: 'box', path: [name] }));
    const connectors = new Connectors([{ from: a, to: b }]);
    const added = connectors.add(new Connector({ from: a, to: c }));
    expect(connectors.findFromSource(a)).to.have.lengthOf(2);
    added.set({ from: b });
    connectors.remove(connectors.findFromTarget(b));
    expect([connectors.findFromSource(a), connectors.findFromSource(b)]).to.eql([[], [added]]);
  });

  it('can be extended in both manners', () => {
    const Named = Mapping.extend({ title: () => 'mine' });
    expect(Named.fromJSON(fresh().toJSON()).title()).to.equal('mine');
  });
});

describe('problems', () => {
  const list = (mapping) =>
    mapping.problems().map(({ code, severity, at }) => [code, severity, at.path ?? at.operator]);

  it('name a container with no schema', () => {
    expect(list(new Mapping({ source: schemaOf(source) }))).to.eql([['no-schema', 'error', []]]);
  });

  it('lead to an input that is not wired, and only where it matters', () => {
    const mapping = fresh();
    const upper = mapping.addOperator('upper');
    expect(list(mapping)).to.eql([]);
    mapping.connect(upper, ['name']);
    expect(list(mapping)).to.eql([['unwired-input', 'error', 'upper1']]);
  });

  it('name the required fields of the objects that will be written', () => {
    const part = { type: 'object', properties: { a: {}, b: {} }, required: ['a', 'b'] };
    const schema = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      properties: { used: part, idle: part },
    };
    expect(list(mappingWith(source, schema, { 'used.a': 'first' }))).to.eql([
      ['required-unwired', 'warning', ['used', 'b']],
    ]);
  });
});

describe('the four arrays', () => {
  it('number the nodes, then the results that feed operators', () => {
    const mapping = mappingWith(
      { person: { first: '', last: '' } },
      { out: { name: '' } },
      { 'out.name': 'UPPER(first & last)' },
    );
    const { variables, operators, inputs, outputs } = mapping.toAdjacency();
    expect(variables.map(({ id, text }) => `${id} ${text}`)).to.eql([
      '0 person',
      '1 person.first',
      '2 person.last',
      '3 out',
      '4 out.name',
      '5 concat1',
    ]);
    expect(operators.map(({ type }) => type)).to.eql(['concat', 'upper']);
    expect([inputs, outputs]).to.eql([
      [[1, 2], [5]],
      [[[5]], [[4]]],
    ]);
  });

  it('have a direct operator for each plain connector, and null for an input not wired', () => {
    const { operators, inputs, outputs } = mappingWith([{ a: 1 }], [{ x: 0, y: 0 }], {
      x: 'a',
      y: 'ROUND(a, 2)',
    }).toAdjacency();
    expect(operators.map(({ type, settings }) => [type, settings])).to.eql([
      ['round', { places: 2 }],
      ['direct', {}],
      ['direct', {}],
    ]);
    expect([inputs, outputs]).to.eql([
      [[1, null], [0], [1]],
      [[[4]], [[2]], [[3]]],
    ]);
  });
});
