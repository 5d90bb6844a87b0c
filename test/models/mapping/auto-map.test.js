import { expect } from 'chai';
import { Mapping, readSchema } from '../../../lib/entries/engine';
import { corpusFile, corpusList, itCorpus } from '../../support/corpus.js';
import { mappingOf, mappingWith, run } from '../../support/mapping.js';
import { corpusPairs, measure, writtenPairs } from '../../support/matching.js';

const pairs = (source, target) =>
  mappingOf(source, target)
    .autoMap()
    .map(({ from, to }) => `${from.path.join('.')} > ${to.path.join('.')}`);

describe('auto-map', () => {
  const alike = [
    ['first_name', 'FirstName'],
    ['Unit Price', 'unit-price'],
    ['unitprice', 'UnitPrice'],
    ['qty', 'Quantity'],
    ['cust_no', 'customerNumber'],
    ['orderID', 'order_id'],
    ['DOB', 'dateOfBirth'],
    ['surname', 'last_name'],
    ['E-Mail', 'emailAddress'],
    ['zip', 'PostalCode'],
    ['tel', 'phone_number'],
    ['Straße', 'straße'],
    ['SHIPADDR1', 'shipping_address1'],
    ['deliverToTown', 'ship_to_city'],
    ['vendor', 'supplier'],
    ['BIC', 'BICFI'],
  ];
  for (const [from, to] of alike) {
    it(`pairs ${from} with ${to}`, () => {
      expect(pairs({ [from]: '', x: '' }, { [to]: '', y: '' })).to.eql([`${from} > ${to}`]);
    });
  }

  it('tells fields of one name apart by their parents', () => {
    const source = { billing: { city: '' }, shipping: { city: '' } };
    expect(pairs(source, { ShipTo: { City: '' }, BillTo: { City: '' } })).to.eql([
      'shipping.city > ShipTo.City',
      'billing.city > BillTo.City',
    ]);
  });

  it('pairs a nested field with a flat one that names its parent', () => {
    const [nested, flat] = [
      { id: 1, customer: { id: 1, name: '' } },
      { id: 1, customer_id: 1, customerName: '' },
    ];
    expect(pairs(nested, flat)).to.eql([
      'id > id',
      'customer.id > customer_id',
      'customer.name > customerName',
    ]);
    expect(pairs(flat, nested)).to.have.lengthOf(3);
  });

  it('pairs records under wrappers of other names, and attributes', () => {
    const target = '<people><p id="1"><name>x</name></p><p/></people>';
    expect(pairs({ users: [{ id: 1, name: '' }] }, target)).to.eql([
      'users.id > people.p.@id',
      'users.name > people.p.name',
    ]);
  });

  const doubtful = [
    ['two equal candidates', { a: { city: '' }, b: { city: '' } }, { city: '' }],
    ['opposite parents', { billing: { city: '' } }, { shipping: { city: '' } }],
    [
      'a vague name under another parent',
      { x: 1, author: { name: '' } },
      { y: 1, planet: { name: '' } },
    ],
    ['numbered twins', { address1: '' }, { address2: '' }],
    ['a longer name', { price: 1 }, { priceList: 1 }],
    ['a price and a total', 'price,qty\n19.99,3\n7.50,2\n', '[{ "total": 12.5 }]'],
    ['types that clash', { paid: true }, { paid: 12.5 }],
    ['a list into one field', { lines: [{ price: 1 }] }, { price: 1 }],
  ];
  for (const [what, source, target] of doubtful) {
    it(`leaves alone ${what}`, () => expect(pairs(source, target)).to.eql([]));
  }

  it('leaves alone the fields of an object whose keys come from data', () => {
    const values = { type: 'object', properties: { size: {} } };
    const schema = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      additionalProperties: values,
    };
    expect(pairs(schema, schema)).to.eql([]);
  });

  it('pairs a cryptic name by its description', () => {
    const properties = {
      KUNNR: { description: 'Customer number' },
      WERKS: { description: 'Plant' },
    };
    const schema = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      properties,
    };
    expect(pairs(schema, { customerNo: '', x: '' })).to.eql(['KUNNR > customerNo']);
  });

  it('pairs nameless columns by their values, which a saved mapping must be given', () => {
    const source =
      'url,mail\nhttp://a.example/1,a@a.example\nhttp://a.example/2,b@a.example\nhttp://a.example/3,c@a.example';
    const target =
      'col1,col2\nx@b.example,http://b.example/7\ny@b.example,http://b.example/8\nz@b.example,http://b.example/9';
    expect(pairs(source, target)).to.eql(['mail > col1', 'url > col2']);
    const saved = JSON.stringify(mappingOf(source, target));
    expect(saved).not.to.contain('example');
    const opened = Mapping.fromJSON(saved);
    expect(opened.autoMap()).to.eql([]);
    expect(opened.autoMap({ samples: { source: '"' }, targetSample: target })).to.eql([]);
    expect(opened.autoMap({ samples: { source }, targetSample: target })).to.have.lengthOf(2);
  });

  it('offers a doubtful pair with its reasons, until its target is wired', () => {
    const mapping = mappingOf({ a: { city: '' }, b: { city: '' } }, { city: '' });
    const [{ from, to, reasons }, ...others] = mapping.likelyPairs();
    expect([to.path, reasons, others]).to.eql([['city'], ['The same name'], []]);
    expect(mapping.canUndo).to.equal(false);
    mapping.connect(from, to);
    expect(mapping.likelyPairs()).to.eql([]);
  });

  function expectMostFound(schemas) {
    const { found, precision } = measure(schemas);
    expect(found).to.be.at.least(0.6);
    expect(precision).to.be.at.least(0.9);
  }
  for (const set of ['aside', 'tuning']) {
    it(`wires most true pairs of the set "${set}", and few others`, () =>
      expectMostFound(writtenPairs(set)));
  }
  itCorpus('wires most true pairs of real tables, and few others', () =>
    expectMostFound(corpusPairs()),
  );

  describe('into a large standard', () => {
    const standard = (...path) => corpusFile('data', 'standards', ...path);
    const told = (found) =>
      found.map(({ from, to }) => {
        const names = to.path.filter((name) => name !== '#text');
        return `${from.path.join('.')} > ${names.slice(-3).join('.')}`;
      });

    itCorpus('offers the columns of a table to each transfer, and not to their payer', () => {
      const mapping = new Mapping({
        source: readSchema('Name,IBAN,BIC,Amount\nAda,DE89 3704,COBADEFF,12.5\nBo,NL91 0417,,3\n'),
        target: readSchema(standard('iso20022', 'pain.001.001.03.xsd')),
      });
      expect(told([...mapping.autoMap(), ...mapping.likelyPairs()])).to.have.members([
        'Name > CdtTrfTxInf.Cdtr.Nm',
        'IBAN > CdtrAcct.Id.IBAN',
        'BIC > CdtrAgt.FinInstnId.BIC',
        'Amount > CdtTrfTxInf.Amt.InstdAmt',
      ]);
    });

    itCorpus('keeps a field with its party, and tells a country’s code from its name', () => {
      const names = corpusList('data/standards/ubl-2.1/common');
      const files = new Map(names.map((name) => [name, standard('ubl-2.1', 'common', name)]));
      const order = {
        header: { docDate: '2026-05-04', note: 'Thanks' },
        buyer: { name: 'Acme', vatNumber: 'GB123', address: { city: 'Leeds', country: 'GB' } },
        items: [{ qty: 2, lineTotal: 9.5 }],
      };
      const mapping = new Mapping({
        source: readSchema(JSON.stringify(order)),
        target: readSchema(standard('ubl-2.1', 'maindoc', 'UBL-Invoice-2.1.xsd'), { files }),
      });
      expect(told(mapping.autoMap())).to.have.members([
        'header.docDate > Invoice.IssueDate',
        'header.note > Invoice.Note',
        'buyer.name > Party.PartyName.Name',
        'buyer.address.city > Party.PostalAddress.CityName',
        'buyer.address.country > PostalAddress.Country.IdentificationCode',
        'items.qty > Invoice.InvoiceLine.InvoicedQuantity',
      ]);
      expect(told(mapping.likelyPairs())).to.include(
        'items.lineTotal > Invoice.InvoiceLine.LineExtensionAmount',
      );
    });
  });

  it('fills one branch of a choice', () => {
    const choice = '<xs:choice><xs:element name="iban"/><xs:element name="card"/></xs:choice>';
    const xsd = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="pay"><xs:complexType>${choice}</xs:complexType></xs:element></xs:schema>`;
    expect(pairs({ iban: '', card: '' }, xsd)).to.eql(['iban > pay.iban']);
    expect(pairs(xsd, xsd)).to.have.lengthOf(2);
  });

  it('adds loops, keeps what is wired, and is one step to undo', () => {
    const data = { orders: [{ id: 1, note: 'n', tags: ['a'], lines: [{ id: 2, qty: 3 }] }] };
    const target = { Orders: [{ Id: 0, Note: '', Tags: [''], Lines: [{ Id: 0, Quantity: 0 }] }] };
    const mapping = mappingWith(data, target, { 'Orders.Note': '"mine"' });
    const before = mapping.toJSON();
    mapping.autoMap();
    expect(run(mapping, data)).to.eql({
      Orders: [{ Id: 1, Note: 'mine', Tags: ['a'], Lines: [{ Id: 2, Quantity: 3 }] }],
    });
    mapping.undo();
    expect(mapping.toJSON()).to.eql(before);
  });
});
