import { expect } from 'chai';
import { checkSchema } from '../../lib/formats/schema/check-schema';
import { readSchema } from '../../lib/formats/read-schema';
import { corpusFile, corpusList, describeCorpus } from '../support/corpus.js';
import { errorOf } from '../support/mapping.js';
import { outline } from './support.js';

const filesIn = (folder) =>
  Object.fromEntries(
    corpusList('data', folder)
      .filter((name) => /\.(json|xsd)$/.test(name))
      .map((name) => [name, corpusFile('data', folder, name)]),
  );

describeCorpus('the schemas of the corpus', () => {
  for (const folder of [
    'json-schema',
    'json-schema/order',
    'openapi',
    'xsd',
    'xsd/import',
    'xsd/vehicles',
  ]) {
    const files = filesIn(folder);
    for (const [name, bytes] of Object.entries(files)) {
      it(`opens ${name} as a table no larger than the file`, () => {
        const schema = readSchema(bytes, folder.includes('/') ? { files } : {});
        expect(schema).not.to.have.property('sample');
        expect(outline(schema, 2)).not.to.be.empty;
        const saved = JSON.stringify(schema);
        expect(checkSchema(JSON.parse(saved))).to.deep.equal(schema);
        expect(saved.length).to.be.below(bytes.length + 1000);
      });
    }
  }

  it('names the files that Order.schema.json needs', () => {
    const { message } = errorOf(() =>
      readSchema(corpusFile('data/json-schema/order/Order.schema.json')),
    );
    expect(message).to.include('Customer.schema.json').and.include('CommonTypes.schema.json');
  });

  it('opens a FHIR resource by its name', () => {
    const schema = readSchema(corpusFile('data/xsd/fhir-single.xsd'), { root: 'Patient' });
    expect(outline(schema, 4)).to.include('Patient.name[].family.@value: string');
  });
});
