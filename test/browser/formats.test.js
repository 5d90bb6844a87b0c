import { expect } from 'chai';
import { element, leaf, xsd } from '../formats/support.js';
import { describeInBrowsers } from '../support/browser/index.js';

describeInBrowsers('The formats in a page', (browser) => {
  before(() => browser.open());

  it('turn Windows-1252 CSV into XML by an XSD', async () => {
    const bytes = [...Buffer.from('Name;Price\r\nZo\xeb \x80;1.234,50\r\n', 'latin1')];
    const row = element('row', leaf('name') + leaf('price', 'decimal')).replace(
      '"row"',
      '"row" maxOccurs="9"',
    );
    const run = (input, target) => {
      const { Mapping, readSchema, transform } = SvgWire;
      const mapping = new Mapping({
        source: readSchema('name,price\nx,1'),
        target: readSchema(target),
      });
      mapping.autoMap();
      return transform(mapping.toJSON(), new Uint8Array(input), { indent: 0 });
    };
    expect(await browser.run(run, bytes, xsd(element('rows', row)))).to.include(
      '<row><name>Zoë €</name><price>1234.50</price></row>',
    );
  });

  it('follow references across files', async () => {
    const root = await browser.run(() => {
      const files = { 'b.json': '{"type":"integer"}' };
      return SvgWire.readSchema('{"$id":"urn:a","$ref":"types/b.json"}', { files }).root;
    });
    expect(root).to.equal('integer');
  });

  it('give the same errors whatever the engine', async () => {
    const errors = await browser.run(() =>
      ['{"a":\n[1,]}', '<a>'.repeat(1e5), '['.repeat(300) + ']'.repeat(300)].map((text) => {
        try {
          return SvgWire.readSchema(text);
        } catch ({ code, place }) {
          return [code, place.line ?? 0];
        }
      }),
    );
    expect(errors).to.deep.equal([
      ['bad-json', 2],
      ['too-deep', 0],
      ['too-deep', 0],
    ]);
  });
});
