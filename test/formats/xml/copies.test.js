import { expect } from 'chai';
import { readSchema } from '../../../lib/entries/engine';
import { convert, copier, mappingBetween } from '../../support/documents.js';
import { errorOf } from '../../support/mapping.js';
import { element, leaf, outline, xsd } from '../support.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const optional = 'minOccurs="0"';
const many = 'minOccurs="0" maxOccurs="unbounded"';

const restricted = (name, base, facets, more = '') =>
  `<xs:element name="${name}" ${more}><xs:simpleType><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType></xs:element>`;
const withAttribute = (name, type, more = '') =>
  `<xs:element name="${name}" ${more}><xs:complexType><xs:simpleContent><xs:extension base="xs:${type}"><xs:attribute name="k"/></xs:extension></xs:simpleContent></xs:complexType></xs:element>`;
const root = (content, attributes) => xsd(element('r', content, attributes));

const lines = root(
  `<xs:sequence ${many}>${leaf('sku')}${leaf('disc', 'int', optional)}</xs:sequence>`,
);
const either = root(`<xs:choice ${many}>${leaf('a')}${leaf('b')}</xs:choice>`);
const prose = xsd(
  `<xs:element name="r"><xs:complexType mixed="true"><xs:sequence>${leaf('b', 'string', many)}</xs:sequence></xs:complexType></xs:element>`,
);
const open = root(
  `${leaf('a')}<xs:any namespace="##other" processContents="lax" ${many}/>`,
  '<xs:anyAttribute processContents="lax"/>',
);

const discounted = '<r><sku>A</sku><sku>B</sku><disc>50</disc><sku>C</sku></r>';
const dose = '<r>Take <b>2</b> every <b>8</b> hours</r>';
const extended = '<r xmlns:g="urn:g" g:id="7"><a>x</a><g:hr n="1">72<g:z/></g:hr></r>';

const outputOf = (source, target, wire, input = source, options = {}) =>
  convert(mappingBetween(source, target, wire), input, options).output;

describe('A copy of an XML document', () => {
  const rows = {
    'a repeated group': [lines, discounted],
    'a repeated choice': [either, '<r><b>1</b><a>2</a><b>3</b><b>4</b><a>5</a></r>'],
    'mixed content': [prose, dose],
    'spaces between marked words': [prose, '<r><b>2</b> <b>8</b></r>'],
    'foreign elements and attributes': [open, extended],
    'an element that is named twice': [
      root(leaf('a') + leaf('b') + leaf('a')),
      '<r><a>1</a><b>2</b><a>3</a></r>',
    ],
    'the spelling of values': [
      root(
        leaf('t', 'boolean') +
          leaf('d', 'decimal') +
          leaf('i', 'int') +
          leaf('f', 'double') +
          leaf('k', 'token') +
          leaf('w', 'dateTime'),
      ),
      '<r><t>1</t><d>100.</d><i>+007</i><f>INF</f><k> a  b </k><w>2026-01-01T24:00:00</w></r>',
    ],
    'the place of its schema': [
      either,
      `<r ${XSI} xsi:noNamespaceSchemaLocation="r.xsd"><a>1</a></r>`,
    ],
    'what is left to a default': [
      root(leaf('q', 'int', 'default="1"'), '<xs:attribute name="c" default="EUR"/>'),
      '<r><q/></r>',
    ],
    'a nil element with attributes': [
      root(withAttribute('n', 'int', 'nillable="true"')),
      `<r ${XSI}><n k="x" xsi:nil="true"/></r>`,
    ],
    'a name in a value': [
      root(leaf('code', 'QName')),
      '<r><code xmlns:s="urn:s">s:Client</code></r>',
    ],
    'comments and instructions': [
      either,
      '<?style href="a"?><r><!-- one --><a>x<!--in-->y</a></r>',
    ],
  };
  for (const [what, [schema, document]] of Object.entries(rows)) {
    it(`keeps ${what}, by its XSD and by itself as a sample`, () => {
      for (const each of [schema, document])
        expect(convert(copier(each), document)).to.eql({ output: document, warnings: [] });
    });
  }

  it('is what auto-map wires where order matters', () => {
    for (const [schema, document] of [
      [lines, discounted],
      [prose, dose],
    ]) {
      expect(outputOf(schema, schema, (mapping) => mapping.autoMap(), document)).to.equal(document);
    }
  });

  it('keeps its order in a mapping whose schemas have no content model', () => {
    const { root: top, ...rest } = readSchema(lines);
    const strip = (key, value) => {
      if (key === 'members') return value.filter(({ view }) => !view);
      return key === 'content' ? undefined : value;
    };
    const older = JSON.parse(JSON.stringify({ ...rest, root: top }, strip));
    expect(convert(copier(older), discounted).output).to.equal(discounted);
  });

  it('warns of each thing that the target has no place for', () => {
    const toPlain = mappingBetween(open, root(leaf('a')), { r: 'r' });
    expect(convert(toPlain, extended).warnings.join()).to.include('"hr"').and.include('"@id"');
    expect(convert(copier(either), '<r>hello<c/></r>').warnings.join())
      .to.include('"c"')
      .and.include('the text of "r"');
    expect(convert(mappingBetween(lines, '{"v":null}', { v: 'r' }), discounted).warnings).to.eql(
      [],
    );
    const toJson = mappingBetween(lines, '{"sku":[""],"disc":[1]}', { '': 'r' });
    expect(convert(toJson, discounted).warnings.join()).to.include(
      'the order of the elements in "r"',
    );
  });
});

describe('The order within an element', () => {
  const records = '[{"sku":"","disc":0}]';
  const rows = '[{"sku":"A"},{"sku":"B","disc":50},{"sku":"C"}]';

  it('can be looped over, by an XSD or by a sample', () => {
    for (const schema of [lines, discounted]) {
      expect(
        outputOf(schema, records, { '': 'r.#group', sku: 'sku', disc: 'disc' }, discounted),
      ).to.equal(rows);
    }
  });

  it('can be written turn by turn', () => {
    const mapping = mappingBetween(rows, lines, { 'r.#group.sku': 'sku', 'r.#group.disc': 'disc' });
    expect([convert(mapping, rows), mapping.problems()]).to.eql([
      { output: discounted, warnings: [] },
      [],
    ]);
  });

  it('is said to be a guess where lists of different lengths take turns', () => {
    const mapping = mappingBetween(lines, lines, { 'r.sku': 'r.sku', 'r.disc': 'r.disc' });
    expect(convert(mapping, discounted).warnings.join()).to.include('Wire its #group');
  });

  it('has a group inside a group', () => {
    const nested = root(
      `<xs:sequence ${many}>${leaf('h')}<xs:sequence ${many}>${leaf('k')}${leaf('v', 'int', optional)}</xs:sequence></xs:sequence>`,
    );
    const input = '<r><h>1</h><k>a</k><k>b</k><v>5</v><h>2</h><k>c</k></r>';
    const wire = { '': 'r.#group.#group', t: 'h & k & v' };
    expect(outputOf(nested, '[{"t":""}]', wire, input)).to.equal(
      '[{"t":"1a"},{"t":"1b5"},{"t":"2c"}]',
    );
  });

  it('is found for fields that the XSD names twice', () => {
    const target = root(leaf('a') + leaf('b') + leaf('a'));
    expect(outputOf('{"a":[1,3],"b":2}', target, { 'r.a': 'a', 'r.b': 'b' })).to.equal(
      '<r><a>1</a><b>2</b><a>3</a></r>',
    );
  });

  it('gives mixed content as one text, or piece by piece', () => {
    expect(outputOf(prose, '{"t":""}', { t: 'r' }, dose)).to.equal('{"t":"Take 2 every 8 hours"}');
    const wire = {
      'r.#content': 'r.#content',
      'r.#content.#text': 'UPPER(r.#content.#text)',
      'r.#content.b': 'r.#content.b',
    };
    expect(outputOf(prose, prose, wire, dose)).to.equal(
      '<r>TAKE <b>2</b> EVERY <b>8</b> HOURS</r>',
    );
  });

  it('lists foreign elements and attributes with their namespaces, and writes them', () => {
    const listed = {
      t: 'JOIN(r.#any.namespace & " " & r.#any.name & " " & r.#any.#text) & FIRST(r.#anyAttribute.name)',
    };
    expect(outputOf(open, '{"t":""}', listed, extended)).to.equal('{"t":"urn:g hr 72id"}');
    const copied = { 'r.a': '"y"', 'r.#any': 'r.#any', 'r.#anyAttribute': 'r.#anyAttribute' };
    expect(outputOf(open, open, copied, extended)).to.equal(extended.replace('>x<', '>y<'));
    const made = {
      'r.a': 'v',
      'r.#any.name': '"hr"',
      'r.#any.namespace': '"urn:g"',
      'r.#any.#text': 'v',
    };
    expect(outputOf('{"v":72}', open, made)).to.equal('<r><a>72</a><hr xmlns="urn:g">72</hr></r>');
  });
});

describe('A value in XML', () => {
  const valueOf = (schema, input, v) => JSON.parse(outputOf(schema, '{"v":null}', { v }, input)).v;

  it('is its default where it is absent or empty', () => {
    const schema = root(leaf('q', 'int', 'default="1"'), '<xs:attribute name="c" default="EUR"/>');
    expect(['r.q', 'r.@c'].map((formula) => valueOf(schema, '<r><q/></r>', formula))).to.eql([
      1,
      'EUR',
    ]);
  });

  it('is compared by its type, and still by its spelling', () => {
    const schema = root(leaf('i', 'int') + leaf('k', 'token'));
    const input = '<r><i>007</i><k>\n  DE\n</k></r>';
    const formulas = [
      'i = 7',
      'i = "007"',
      'k = "DE"',
      'i & ""',
      'LOOKUPTABLE(i, {7: 1}) + LOOKUPTABLE(i, {"007": 1})',
    ];
    expect(formulas.map((formula) => valueOf(schema, input, formula))).to.eql([
      true,
      true,
      true,
      '007',
      2,
    ]);
  });

  it('is the text where FIRST, IF or DEFAULT stands between elements with attributes', () => {
    const sample = '<r><a k="x">1</a><b k="y">2</b></r>';
    for (const formula of ['FIRST(r.b)', 'IF(TRUE, r.b, r.a)', 'DEFAULT(r.b, r.a)']) {
      expect(outputOf(sample, '<n k="z">0</n>', { n: formula })).to.equal('<n>2</n>');
    }
  });
});

describe('XML output', () => {
  const iban = restricted('v', 'string', '<xs:pattern value="[A-Z]{2}[0-9]+"/>', optional);
  const rowsTo = (content) =>
    root(element('row', content).replace('name="row"', `name="row" ${many}`));
  const write = (content, cell, wire = { 'r.row.v': 'v' }, options = {}) =>
    outputOf(
      'id,v\n1,x\n',
      rowsTo(content),
      { 'r.row': '$', ...wire },
      `id,v\n1,${cell}\n`,
      options,
    ).replace(/<\/?r>/g, '');

  it('leaves out a blank that its type would refuse, and a parent that is then empty', () => {
    const bank = element('bank', element('id', iban)).replace(
      'name="bank"',
      `name="bank" ${optional}`,
    );
    expect(write(bank, '', { 'r.row.bank.id.v': 'v' })).to.equal('<row/>');
    expect(write(restricted('v', 'string', '<xs:minLength value="1"/>', optional), '')).to.equal(
      '<row/>',
    );
  });

  for (const [content, cell] of [
    [iban, 'DE89 3704'],
    [leaf('v', 'unsignedByte'), '256'],
    [leaf('v', 'gYear'), 'abc'],
  ]) {
    it(`refuses ${cell}, and names its record`, () => {
      const error = errorOf(() => write(content, cell));
      expect(error).to.deep.include({
        code: 'invalid-output',
        place: { path: ['r', 'row', 'v'], record: 1, line: 2, field: 'v' },
      });
      expect(error.message).to.include('Record 1 (line 2)').and.include(cell);
    });
  }

  it('writes binary by its bytes, and INF as a double', () => {
    expect(write(restricted('v', 'hexBinary', '<xs:length value="4"/>'), '7fff00ff')).to.include(
      '>7fff00ff<',
    );
    expect(write(leaf('v', 'double'), 'INF')).to.include('>INF<');
  });

  it('counts repeats, and asks for a branch of a choice', () => {
    const few = root(leaf('v', 'int', 'minOccurs="2" maxOccurs="3"'));
    const faultOf = (target, input) =>
      errorOf(() => outputOf('{"v":[1]}', target, { 'r.v': 'v' }, input)).message;
    expect(faultOf(few, '{"v":[1]}')).to.include('ends where its XSD asks for "v"');
    expect(faultOf(few, '{"v":[1,2,3,4]}')).to.include('more than 3 of "v"');
    expect(
      faultOf(
        root(`<xs:choice>${leaf('v', 'int', 'maxOccurs="2"')}${leaf('w')}</xs:choice>`),
        '{"v":[]}',
      ),
    ).to.include('one of "v", "w"');
  });

  it('has no element for a list with no items, a null text, or a constant attribute alone', () => {
    const target = root(
      element('W', leaf('i', 'int', many)).replace('name="W"', `name="W" ${optional}`) +
        withAttribute('n', 'string', optional),
    );
    expect(
      outputOf('<s><i>1</i><i>2</i><z/></s>', target, { 'r.W.i': 's.i' }, '<s><z/></s>', {}),
    ).to.equal('<r/>');
    for (const wire of [{ 'r.n': 'v' }, { 'r.n': 'v', 'r.n.@k': '"EUR"' }]) {
      for (const input of ['{"v":null}', '{}'])
        expect(outputOf('{"v":""}', target, wire, input)).to.equal('<r/>');
    }
    expect(
      outputOf('{"v":"","k":""}', target, { 'r.n': 'v', 'r.n.@k': 'k' }, '{"k":"x"}'),
    ).to.equal('<r><n k="x"/></r>');
  });

  it('writes keys that come from data', () => {
    const wire = { 'r.x.-1': 'k', 'r.x': 'v', 'r.z': '0' };
    const input = '[{"k":"north","v":1},{"k":"south","v":2}]';
    expect(outputOf(input, '<r><x>1</x><z>1</z></r>', wire)).to.equal(
      '<r><north>1</north><south>2</south><z>0</z></r>',
    );
    expect(
      errorOf(() => outputOf(input, root(leaf('x', 'int', optional) + leaf('z')), wire)).message,
    ).to.include('"north"');
  });

  describe('with namespaces', () => {
    const files = {
      'b.xsd': xsd(leaf('id') + leaf('note'), 'targetNamespace="urn:b" xmlns="urn:b"'),
      'c.xsd': xsd(leaf('unused'), 'targetNamespace="urn:c"'),
    };
    const main = xsd(
      `<xs:import namespace="urn:b" schemaLocation="b.xsd"/><xs:import namespace="urn:c" schemaLocation="c.xsd"/>
      ${element('r', `<xs:element ref="cbc:id"/><xs:element ref="cbc:note" ${optional}/><xs:element ref="c:unused" ${optional}/>`)}`,
      'targetNamespace="urn:a" xmlns:cbc="urn:b" xmlns:c="urn:c" elementFormDefault="qualified"',
    );
    const written = (options, note = '') =>
      outputOf(
        JSON.stringify({ note }),
        readSchema(main, { files }),
        { 'r.id': '""', 'r.note': 'note' },
        undefined,
        options,
      );

    it('has the schema’s own prefixes, and declares only those that it uses', () => {
      expect(written()).to.equal('<r xmlns="urn:a" xmlns:cbc="urn:b"><cbc:id/><cbc:note/></r>');
    });

    it('takes other prefixes, a place for its schema, CDATA, and leaves out what is empty', () => {
      expect(written({ prefixes: { 'urn:a': 'a', 'urn:b': '' }, omitEmpty: true })).to.equal(
        '<a:r xmlns:a="urn:a"><id xmlns="urn:b"/></a:r>',
      );
      expect(written({ schemaLocation: 'a.xsd' })).to.include('xsi:schemaLocation="urn:a a.xsd"');
      expect(written({ cdata: ['note'] }, 'a]]><b>')).to.include('<![CDATA[a]]]]><![CDATA[><b>]]>');
      expect(errorOf(() => written({ prefixes: { cbc: 'urn:b' } })).code).to.equal('bad-option');
    });
  });
});

describe('Versions of a standard', () => {
  const version = (number, content) =>
    xsd(element('r', content), `targetNamespace="urn:v${number}" elementFormDefault="qualified"`);
  const [one, two] = [
    version(1, leaf('id') + leaf('state')),
    version(2, leaf('id') + element('state', leaf('code'))),
  ];
  const inputs = [
    '<r xmlns="urn:v1"><id>1</id><state>A</state></r>',
    '<r xmlns="urn:v2"><id>2</id><state>\n<code>B</code>\n</state></r>',
  ];

  it('are read by one mapping that ignores namespaces, and the error says so', () => {
    const mapping = mappingBetween(one, '{"t":""}', { t: 'id & state' });
    expect(errorOf(() => convert(mapping, inputs[1])).message).to.include('ignoreNamespaces');
    expect(convert(mapping, inputs[1], { ignoreNamespaces: true }).output).to.equal('{"t":"2B"}');
  });

  it('make one schema with the fields of all', () => {
    const mapping = mappingBetween(readSchema(one, { versions: [two] }), '{"t":""}', {
      t: 'id & state.#text & "/" & state.code',
    });
    expect(inputs.map((input) => convert(mapping, input).output)).to.eql([
      '{"t":"1A/"}',
      '{"t":"2/B"}',
    ]);
  });
});

describe('A WSDL file', () => {
  const wsdl = (body) =>
    `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" xmlns:u="urn:u" targetNamespace="urn:t">${body}</definitions>`;

  it('gives the elements of its messages, across its schemas', () => {
    const types = `<types>
      <xs:schema targetNamespace="urn:t"><xs:import namespace="urn:u"/>${element('Ask', '<xs:element ref="u:id"/>')}${leaf('Reply', 'int')}${leaf('Spare')}</xs:schema>
      <xs:schema targetNamespace="urn:u">${leaf('id')}</xs:schema></types>`;
    const messages = ['Ask', 'Reply'].map(
      (name) => `<message name="m${name}"><part name="body" element="t:${name}"/></message>`,
    );
    const schema = readSchema(wsdl(types + messages.join('')));
    expect([schema.roots, outline(schema), schema.warnings]).to.eql([
      ['Ask', 'Reply'],
      ['Ask.id: string!', 'Reply: integer'],
      undefined,
    ]);
  });

  it('gives a message of typed parts as its operation', () => {
    const body = `<message name="in"><part name="symbol" type="xs:string"/></message><message name="out"><part name="price" type="xs:float"/></message>
      <portType name="p"><operation name="quote"><input message="t:in"/><output message="t:out"/></operation></portType>`;
    expect(outline(readSchema(wsdl(body)))).to.eql([
      'quote.symbol: string!',
      'quoteResponse.price: number!',
    ]);
  });
});

describe('An XSD that redefines another', () => {
  it('builds on what it replaces', () => {
    const files = {
      'old.xsd': xsd(
        `<xs:element name="r" type="T"/><xs:complexType name="T"><xs:sequence>${leaf('a')}</xs:sequence></xs:complexType>`,
      ),
    };
    const changed = `<xs:complexType name="T"><xs:complexContent><xs:extension base="T"><xs:sequence>${leaf('b')}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>`;
    const schema = readSchema(
      xsd(`<xs:redefine schemaLocation="old.xsd">${changed}</xs:redefine>`),
      { files },
    );
    expect(outline(schema)).to.eql(['r.a: string!', 'r.b: string!']);
  });
});
