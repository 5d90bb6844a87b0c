import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { anchor, container, driveEditor, operator, port } from './editor.js';

const csv = 'first,last,age\r\nAda,Byron,36\r\nAlan,Turing,41\r\n';
const xsd = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="People"><xs:complexType><xs:sequence>
    <xs:element name="Person" maxOccurs="unbounded"><xs:complexType>
      <xs:sequence><xs:element name="Name" type="xs:string"/></xs:sequence>
      <xs:attribute name="age" type="xs:integer"/>
    </xs:complexType></xs:element>
  </xs:sequence></xs:complexType></xs:element></xs:schema>`;

describeInBrowsers('A mapping from start to finish', (browser) => {
  const page = driveEditor(browser);

  it('is loaded, wired, previewed, saved and opened again, and runs the same on the command line', async () => {
    const input = page.file('people.csv', csv);
    await page.open({ source: null, target: null });
    await page.upload(container('source'), 'Load schema', input);
    await page.shows('.sw-name', 'first');
    await page.upload(container('target'), 'Load schema', page.file('people.xsd', xsd));
    await page.shows('.sw-name', 'Person');

    await browser.click('.sw-palette input');
    await browser.type('concat');
    await browser.drag('.sw-choice[data-type=concat]', [580, 200]);
    await browser.drag(anchor('source', 'first'), port('concat1', 'input', 0));
    await browser.click(`${operator('concat1')} input`);
    await browser.type(' ');
    await browser.press('Enter');
    await browser.drag(anchor('source', 'last'), port('concat1', 'input', 2));
    await browser.press('/');
    await browser.type('upper');
    await browser.drag('.sw-choice[data-type=upper]', [780, 360]);
    await browser.drag(port('concat1', 'output'), port('upper1', 'input'));
    await browser.drag(port('upper1', 'output'), anchor('target', 'People', 'Person', 'Name'));
    await browser.drag(anchor('source', 'age'), anchor('target', 'People', 'Person', '@age'));

    await page.shows('.sw-preview', '<Person age="41">');
    const [preview] = await page.texts('.sw-preview');
    expect(preview).to.match(/age="36">\s*<Name>ADA BYRON<[^]*age="41">\s*<Name>ALAN TURING</);
    expect(await page.texts('.sw-count')).to.deep.equal(['0']);
    expect(await page.download(() => page.press('Download'))).to.equal(preview);
    await page.press('File');
    const saved = page.file('mapping.json', await page.download(() => page.choose('Save')));
    const before = await page.saved();

    await page.open({ source: null, target: null });
    await page.press('File');
    await page.upload(null, () => page.choose('Open'), saved);
    await page.shows('.sw-operator', 'Upper');
    expect(await page.saved()).to.deep.equal(before);
    await page.upload(`${container('source')} .sw-title`, 'Load preview data', input);
    await page.shows('.sw-preview', preview);

    const command = ['--import', 'tsx', 'lib/entries/cli.ts', 'map', saved, input];
    expect(execFileSync(process.execPath, command, { encoding: 'utf8' })).to.equal(preview);
  });
});
