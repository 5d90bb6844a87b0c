import { expect } from 'chai';
import { transform } from '../../lib/entries/engine';
import { exportCode } from '../../lib/entries/export';
import { toPlain } from '../../lib/engine/values/convert';
import { readDocument, writeDocument } from '../../lib/formats/document';
import { corpusFile, corpusList, describeCorpus } from '../support/corpus.js';
import { runBothWays } from '../support/exported.js';
import { mappingOf, path } from '../support/mapping.js';
import { compareWithSaxon, describeSaxon } from '../support/saxon.js';

/** Each row is a source path to connect or a formula, and its target. */
const cases = {
  'group-by-key': [
    ['=GROUP(langs, langs.language)', 'langs.Java.-1'],
    ['langs.name', 'langs.Java.attendees.name'],
  ],
  'invoice-nested-sum': [
    ['Account.Order.OrderID', 'Order.ID'],
    ['Account.Order.Product.Product Name', 'Order.Product.Name'],
    ['Account.Order.Product.ProductID', 'Order.Product.SKU'],
    ['Account.Order.Product.Description.Weight', 'Order.Product.Details.Weight'],
    ['=Width & " x " & Height & " x " & Depth', 'Order.Product.Details.Dimensions'],
    ['=SUM(Product.Price * Product.Quantity)', 'Order.Total Price'],
  ],
  'library-join': [
    ['library.loans.customer', 'customer'],
    ['=LOOKUP(isbn, books.isbn, books.title)', 'title'],
    ['=LOOKUP(customer, customers.id, customers.name)', 'name'],
  ],
  'optional-field-to-xml': [
    ['name', 'users.user.name'],
    ['insurance', 'users.user.insurance'],
  ],
  'wso2-menu-nil': ['description', 'name', 'price', 'calories', 'orgin', 'veg'].map((name) => [
    `breakfast_menu.food.${name}`,
    `menu.item.${name}`,
  ]),
  'zip-parallel-lists': [
    ['name', 'name'],
    ['itemID', 'id'],
    ['=ZIP(screws.size, screws.quantity)', 'screws'],
    ['screws.size', 'screws.0'],
    ['screws.quantity', 'screws.0.1'],
    ['=ZIP(measurements.x, measurements.y)', 'measurements'],
  ],
};

// The notes of the cases name the peers' quirks: binary noise in totals, and 900 written as 900.0.
const readers = {
  json: (text) =>
    JSON.parse(text, (key, value) => (key === 'Total Price' ? +value.toFixed(9) : value)),
  xml: (text) => text.replace(/<\?.*\?>|(?<=>)\s+(?=<|$)|(?<=\d)\.0(?=<)/g, '').trim(),
};

const plain = (value) => JSON.parse(JSON.stringify(value, (_, inner) => toPlain(inner)));

function mappingFor(name, input, expected) {
  const mapping = mappingOf(input, expected);
  for (const [from, to] of cases[name]) {
    if (from.startsWith('=')) mapping.setFormula(path(to), from);
    else mapping.connect(path(from), path(to));
  }
  return mapping;
}

describeCorpus('the mapping cases of the corpus', () => {
  for (const name of corpusList('cases')) {
    it(`${name} gives its expected file, also as exported JavaScript`, async () => {
      const [expectedName, inputName] = corpusList('cases', name);
      const [expected, input] = [expectedName, inputName].map((file) =>
        String(corpusFile('cases', name, file)),
      );
      const mapping = mappingFor(name, input, expected);
      expect(mapping.problems()).to.eql([]);
      const read = readers[expectedName.split('.')[1]];
      expect(read(transform(mapping.toJSON(), input))).to.eql(read(expected));

      const { sources, target } = mapping.toJSON();
      const data = plain(readDocument(sources[0].schema, input, {}).value);
      const [{ result }] = await runBothWays(mapping, [data]);
      expect(read(writeDocument(target.schema, result, {}))).to.eql(read(expected));
    });
  }

  describeSaxon('as XSLT', () => {
    it('give the same on Saxon, but for those that take names from data or copy pairs', () => {
      const refused = [];
      const jobs = corpusList('cases').flatMap((name) => {
        const [expected, input] = corpusList('cases', name).map((file) =>
          String(corpusFile('cases', name, file)),
        );
        const saved = mappingFor(name, input, expected).toJSON();
        try {
          exportCode(saved, { language: 'xslt' });
        } catch (error) {
          refused.push(`${name}: ${error.code}`);
          return [];
        }
        return { saved, inputs: [input] };
      });
      expect(refused).to.eql([
        'group-by-key: not-exportable',
        'zip-parallel-lists: not-exportable',
      ]);
      for (const [{ runtime, saxon }] of compareWithSaxon(jobs)) expect(saxon).to.eql(runtime);
    });
  });

  for (const name of corpusList('data', 'csv').filter((file) => file.endsWith('.csv'))) {
    it(`${name} auto-maps to its JSON twin`, () => {
      const [csv, json] = [name, name.replace('.csv', '.json')].map((file) =>
        String(corpusFile('data', 'csv', file)),
      );
      const mapping = mappingOf(csv, json);
      mapping.autoMap();
      expect(JSON.parse(transform(mapping.toJSON(), csv))).to.eql(JSON.parse(json));
    });
  }
});
