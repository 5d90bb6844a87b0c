import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { expect } from 'chai';
import { decodeText } from '../../lib/base/decode';
import { readSchema } from '../../lib/entries/engine';
import { corpusFile, corpusPath, describeCorpus } from '../support/corpus.js';
import { canonicalXml, convert, copier } from '../support/documents.js';
import { itXmllint, xmllint } from './support.js';

const textOf = (file) => decodeText(corpusFile('data', file));

function schemaOf(file, folder = dirname(file)) {
  const names = readdirSync(corpusPath('data', folder), { recursive: true }).filter((name) =>
    name.endsWith('.xsd'),
  );
  return readSchema(textOf(file), {
    files: Object.fromEntries(names.map((name) => [name, textOf(`${folder}/${name}`)])),
  });
}

const ubl = 'standards/ubl-2.1';
const xml = [
  ['standards/choice/issue_086.xsd', ['standards/choice/issue_086-2.xml']],
  ['standards/gpx/gpx.xsd', ['standards/gpx/garmin-extension.gpx']],
  ['standards/iso20022/camt.053.001.02.xsd', ['standards/iso20022/camt053.v2.minimal.xml']],
  ['standards/iso20022/camt.053.001.08.xsd', ['standards/iso20022/camt053.v8.xml']],
  ['standards/mixed/mixed-content.xsd', ['standards/mixed/data4-mixed.xml']],
  ['xsd/vehicles/vehicles.xsd', ['xsd/vehicles/vehicles.xml']],
  [
    `${ubl}/maindoc/UBL-Invoice-2.1.xsd`,
    ['2.0-Enveloped', '2.1-Example-Trivial', '2.1-Example'].map(
      (name) => `${ubl}/examples/UBL-Invoice-${name}.xml`,
    ),
    ubl,
  ],
];

const json = {
  'json-schema/feed-1.json': 'instances/feed-simple.json',
  'json-schema/nest-cli.json': 'instances/nest-cli.json',
  'json-schema/travis.json': 'instances/travis-heroku.json',
};

describeCorpus('A copy of a real document', () => {
  function expectWhole(schema, file) {
    const { output, warnings } = convert(copier(schema), textOf(file), { indent: 2 });
    expect(warnings).to.eql([]);
    expect(canonicalXml(output)).to.eql(canonicalXml(textOf(file)));
  }

  for (const [main, instances, folder] of xml) {
    it(`by ${basename(main)} is equal to it`, () => {
      const schema = schemaOf(main, folder);
      for (const file of instances) expectWhole(schema, file);
    });
  }

  it('by itself as a sample is equal to it', () => {
    const feeds = ['instant-article', 'rss-0.92'].map((name) => `standards/rss/${name}.rss`);
    for (const file of [
      ...xml.flatMap(([, instances]) => instances),
      ...feeds,
      'instances/ExampleOrder.xml',
    ]) {
      expectWhole(readSchema(textOf(file)), file);
    }
  });

  itXmllint('that its XSD refuses is made valid, and says what was changed', () => {
    const { output, warnings } = convert(
      copier(schemaOf('xsd/ShipOrder.xsd')),
      textOf('instances/ExampleOrder.xml'),
    );
    expect(warnings.join()).to.include('the text of "ShipOrder"').and.include('namespace');
    expect(xmllint(output, { 'a.xsd': textOf('xsd/ShipOrder.xsd') })).to.equal('');
  });

  for (const [main, file] of Object.entries(json)) {
    it(`by ${basename(main)} is equal to it`, () => {
      const { output, warnings } = convert(
        copier(readSchema(textOf(main), { partial: true })),
        textOf(file),
      );
      expect([JSON.parse(output), warnings]).to.eql([JSON.parse(textOf(file)), []]);
    });
  }
});
