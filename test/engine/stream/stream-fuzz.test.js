import { expect } from 'chai';
import fc from 'fast-check';
import { compileRecords } from '../../../lib/engine/records';
import { transform } from '../../../lib/entries/engine';
import { element, leaf, xsd } from '../../formats/support.js';
import { mappingWith } from '../../support/mapping.js';
import { chunksOf, outcomeOf, piecesOf } from './support.js';
import { fuzzOptions } from '../../support/fuzz.js';

const settings = { ...fuzzOptions(60, 19), endOnFailure: true };
const holds = (...parts) => fc.assert(fc.property(...parts), settings);
const oneOf = (...values) => fc.constantFrom(...values);
const many = (item, maxLength = 6) => fc.array(item, { maxLength });

const repeated = 'minOccurs="0" maxOccurs="unbounded"';
const reportXsd = xsd(
  element(
    'report',
    leaf('from', 'string', 'minOccurs="0"') +
      element(
        'row',
        leaf('n', 'integer') +
          leaf('name', 'string', 'minOccurs="0"') +
          leaf('twice', 'decimal', 'minOccurs="0" nillable="true"') +
          leaf('tag', 'string', repeated) +
          leaf('v', 'string', 'fixed="1"'),
        '<xs:attribute name="of" type="xs:string"/>',
      ).replace('name="row"', `name="row" ${repeated}`),
  ),
  'targetNamespace="urn:report" elementFormDefault="qualified"',
);
const row =
  '<row of="a"><n>1</n><name>a</name><twice u="a">1.5</twice><tag>a</tag><tag>b</tag></row>';
const item = { of: 'a', n: 1, name: 'a', twice: 1.5, tag: ['a'] };

/** Each target, the start of the paths in its list, and the path of a field outside that. */
const targets = [
  [reportXsd, 'report.row.', 'report.from'],
  [`<report><from>a</from>${row}${row}</report>`, 'report.row.', 'report.from'],
  [{ rows: [item], from: 'a' }, 'rows.', 'from'],
  [`${JSON.stringify(item)}\n${JSON.stringify(item)}`, ''],
  ['of,n,name,twice\na,1,a,1.5', ''],
];

function mappingsOf(source, { list, id, name, qty, tag, head, foot }) {
  return targets.flatMap(([target, inside, outside]) =>
    [
      { of: head },
      { of: foot },
      { of: id, loop: `FILTER(${list}, ${qty} > 1)` },
      { of: `COUNT(${tag}) & "/" & INDEX(${list})` },
    ].map(({ of, loop = list }) => {
      const isXml = String(target).startsWith('<');
      const isTable = String(target).startsWith('of,');
      const hasUnit = String(target).startsWith('<report');
      const saved = mappingWith(source, target, {
        [inside.slice(0, -1)]: loop,
        [`${inside}${isXml ? '@' : ''}of`]: of,
        [`${inside}n`]: 'INDEX()',
        [`${inside}name`]: name,
        [`${inside}twice${hasUnit ? '.#text' : ''}`]: `${qty} * 2`,
        ...(!isTable && { [`${inside}tag`]: tag }),
        ...(outside && { [outside]: head }),
      }).toJSON();
      expect(compileRecords(saved), `${of} into ${inside}`).to.be.an('object');
      return saved;
    }),
  );
}

const encoders = [
  (text) => text,
  (text) => `\uFEFF${text}`,
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(text.replace(/[^\0-\xff]/gu, 'é'), 'latin1'),
];
const sizes = fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1, maxLength: 5 });
const options = oneOf({}, { indent: 0 }, { cdata: true }, { omitEmpty: true });

function expectSame(saved, input, cuts, given, canReadAgain) {
  const again = canReadAgain && typeof input !== 'string' ? () => [input] : undefined;
  const streamed = outcomeOf((onWarning) =>
    piecesOf(saved, chunksOf(input, cuts), { ...given, again, onWarning }).join(''),
  );
  const whole = outcomeOf((onWarning) => transform(saved, input, { ...given, onWarning }));
  expect(streamed, JSON.stringify({ streamed, whole })).to.eql(whole);
}

function describeSource(name, { mappings, documents, faults }) {
  describe(`a stream of ${name}, cut anywhere`, () => {
    let mapping;
    before(() => {
      const all = mappings();
      mapping = fc.nat(all.length - 1).map((at) => all[at]);
    });

    it('gives the output and the warnings of transform, in any encoding', () => {
      const input = fc.tuple(documents, oneOf(...encoders)).map(([text, encode]) => encode(text));
      holds(mapping, input, sizes, options, fc.boolean(), expectSame);
    });

    it('gives the error of transform, wherever the text is damaged or cut short', () => {
      const damaged = fc
        .tuple(documents, fc.nat(), oneOf(...faults), oneOf(0, 1, Infinity))
        .map(([whole, place, fault, lost]) => {
          const text = whole.replace(/[\u{10000}-\u{10ffff}]/gu, '');
          const at = place % text.length;
          return text.slice(0, at) + fault + text.slice(at + lost);
        });
      holds(mapping, damaged, sizes, (saved, text, cuts) => expectSame(saved, text, cuts, {}));
    });
  });
}

const xmlText = oneOf(
  'a',
  '',
  ' Zoë ',
  '日本😀',
  'a &amp; &lt;b&#x3e;&#10;',
  '<![CDATA[</order>]]>',
  '&co;',
  'a\r\nb',
  'a<!--</order>-->]b',
);
const gap = oneOf(
  '',
  '\n  ',
  '\r\n',
  '\r',
  '<!-- <order> -->',
  '<?pi <order>?>',
  '<other><order/></other>',
);
const order = fc
  .record({
    id: oneOf(' id="1"', " id='a>b&quot;'", '', ' id = "\tx" xmlns:p="urn:p" p:id="2"'),
    name: fc.option(xmlText),
    qty: oneOf('1', '2.50', ' 3 ', '9007199254740993'),
    tags: many(xmlText, 3),
    gap,
  })
  .map(({ id, name, qty, tags, gap }) => {
    const named = name === null ? '' : `<name>${name}</name>`;
    return `<order${id}>${named}${gap}<qty>${qty}</qty>${tags.map((tag) => `<tag>${tag}</tag>`).join('')}</order>`;
  });
const orderSample = '<order id="a"><name>a</name><qty>1.5</qty><tag>a</tag><tag>b</tag></order>';

describeSource('XML', {
  mappings: () =>
    mappingsOf(
      `<shop><head>a</head><orders>${orderSample.repeat(2)}</orders><foot>a</foot></shop>`,
      {
        list: 'shop.orders.order',
        id: 'shop.orders.order.@id',
        name: 'shop.orders.order.name',
        qty: 'shop.orders.order.qty',
        tag: 'shop.orders.order.tag',
        head: 'shop.head',
        foot: 'shop.foot',
      },
    ),
  documents: fc
    .record({
      declaration: oneOf(
        '',
        '<?xml version="1.0"?>',
        '\n<?xml version="1.0" encoding="ISO-8859-15"?>',
      ),
      attributes: oneOf('', '', '<!ATTLIST order id NMTOKEN "&co;"><!ATTLIST tag a CDATA "a">'),
      namespace: oneOf('', '', ' xmlns="urn:shop"'),
      head: oneOf('', '<head>H&co;</head>', '<head/>'),
      orders: many(
        fc.tuple(
          fc.oneof(
            { arbitrary: order, weight: 8 },
            oneOf('<order/>', '<x:order xmlns:x="urn:x"/>'),
          ),
          gap,
        ),
      ),
      foot: oneOf('', '<foot>F</foot>'),
      end: oneOf('', '\n', '<!-- end -->'),
    })
    .map(
      ({ declaration, attributes, namespace, head, orders, foot, end }) =>
        `${declaration}<!DOCTYPE shop [<!ENTITY co "Ac&#109;e">${attributes}]>\n<shop${namespace}>${head}<orders>${orders.flat().join('')}</orders >${foot}</shop>${end}`,
    ),
  faults: ['', '<', '&', '"', '\x01', '</x>', '<x>', 'x', '<qty>1</qty>', ']]>'],
});

const jsonText = oneOf('"a"', '""', '"Zoë 日本😀"', '"\\"],{\\\\"', '"\\u0041\\n"', 'null');
const space = oneOf('', ' ', '\n  ', '\r\n', '\r');
const record = fc
  .tuple(jsonText, oneOf('1', '2.50', '9007199254740993', '1e2', '"3"'), many(jsonText, 3), space)
  .map(
    ([name, qty, tags, gap]) =>
      `{"id":"1",${gap}"name":${name},"qty":${qty},"tag":[${tags}]}${gap}`,
  );

describeSource('JSON', {
  mappings: () =>
    mappingsOf(
      { head: 'a', data: { orders: [{ id: 'a', name: 'a', qty: 1.5, tag: ['a'] }] }, foot: 'a' },
      {
        list: 'data.orders',
        id: 'data.orders.id',
        name: 'data.orders.name',
        qty: 'data.orders.qty',
        tag: 'data.orders.tag',
        head: 'head',
        foot: 'foot',
      },
    ),
  documents: fc
    .record({
      head: oneOf('', '"head":"data",', '"orders":[1],"head":null,'),
      key: oneOf('"orders"', '"\\u006frders" '),
      orders: fc.oneof(
        { arbitrary: many(record).map((all) => `[${all}]`), weight: 8 },
        record,
        oneOf('null', '[ ]'),
      ),
      foot: oneOf('', ',"foot":"F"', ',"x":{"data":{"orders":[2]}}'),
      gap: space,
    })
    .map(
      ({ head, key, orders, foot, gap }) =>
        `{${gap}${head}"data":{${key}:${orders}}${foot}${gap}}${gap}`,
    ),
  faults: ['', ',', '"', ']', '}', '{', '[', 'x', '\n', '\\'],
});
