/* global editor */
import { expect } from 'chai';
import { read } from '../../formats/support.js';
import { describeInBrowsers } from '../../support/browser/index.js';
import { styled, workbook } from '../../support/workbook.js';
import { container, driveEditor, row } from './editor.js';

const payments = [
  ['name', 'due', 'amount'],
  ['Ada', styled(46085, 14), styled(1036.5, 4)],
  ['=Bo', styled(46086, 14), 7],
];
const records = read('name,due,amount\nAda,2026-03-04,1036.50\n=Bo,2026-03-05,7\n');

describeInBrowsers('The mapper, with tables,', (browser) => {
  const page = driveEditor(browser);
  const load = (side, name, content) =>
    page.upload(container(side), 'Load schema', page.file(name, content));
  const tick = (label) => browser.click(`.sw-prompt [aria-label="${label}"]`);
  const schemaOf = (side) => browser.run((side) => editor.mapping[side].get('schema'), side);

  const drop = (side, bytes) =>
    browser.run(
      (query, bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'dropped.xlsx'));
        const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
        document.querySelector(query).dispatchEvent(event);
      },
      container(side),
      [...bytes],
    );

  const chooseOption = (value) =>
    browser.run((value) => void (document.querySelector('.sw-prompt select').value = value), value);

  it('maps a chosen sheet to a workbook, shows both as tables, and downloads the result', async () => {
    await page.open({ source: null, target: null });
    await load('source', 'in.xlsx', workbook({ Notes: [['Read me']], March: payments }));
    await page.shows('.sw-prompt', 'Choose the sheet');
    await chooseOption('March');
    await page.press('OK');
    await page.shows(row('source', 'amount'));
    await drop('target', workbook([payments[0]]));
    await page.shows(row('target', 'amount'));
    await page.press('Auto-map');
    await page.shows('.sw-preview', 'Ada  │ 2026-03-04 │ 1036.50\n=Bo  │ 2026-03-05 │       7');
    const sample = await browser.run(() => {
      const { value, readOnly } = document.querySelector('.sw-sheet textarea');
      return { value, readOnly };
    });
    expect(sample).to.deep.equal({ value: (await page.texts('.sw-preview'))[0], readOnly: true });

    await page.download(async () => {
      await browser.run(() => {
        HTMLAnchorElement.prototype.click = function () {
          window.fileName = this.download;
        };
      });
      await page.press('Download');
    });
    const [name, bytes] = await browser.run(async () => [
      window.fileName,
      [...new Uint8Array(await window.downloaded.arrayBuffer())],
    ]);
    expect(name).to.equal('output.xlsx');
    expect(read(Uint8Array.from(bytes))).to.deep.equal(records);
  });

  it('changes the sheet later, and saves that with the mapping', async () => {
    await page.open({ source: null });
    await load('source', 'in.xlsx', workbook({ March: payments, April: [['other'], [1]] }));
    await page.press('OK');
    await browser.click('[aria-label="Reading and writing…"]');
    await chooseOption('April');
    await page.press('OK');
    await page.shows(row('source', 'other'));
    expect(await schemaOf('source')).to.include({ sheet: 'April' });
  });

  it('offers to read a table again whose header looks like data', async () => {
    await page.open({ source: null });
    await load('source', 'in.csv', '1,Ann\n2,Bob\n3,Cy\n');
    await page.press('Header and quotes');
    await tick('The table has a header');
    await page.press('OK');
    await page.shows(row('source', 'column 2'), 'Ann');
    expect(await schemaOf('source')).to.include({ header: false });
    await page.menu(row('source', 'column 1'), 'Delete');
    await page.shows('.sw-toast', 'only its last column');
  });

  it('offers to read a file without quoting whose quote never closes', async () => {
    await page.open({ source: null });
    await load('source', 'in.csv', 'id,name\n1,"Big Joe\n2,Ann\n');
    await page.press('Header and quotes');
    await tick('Quotes enclose cells');
    await page.press('OK');
    await page.shows(row('source', 'name'), '"Big Joe, Ann');
  });

  it('downloads CSV with CRLF and quotes when told', async () => {
    await page.open({ source: 'a\nx\n', target: 'b\nx\n', formulas: { b: 'a' } });
    await browser.click('[aria-label="Reading and writing…"]');
    await tick('End output lines with CRLF');
    await tick('Put every output cell in quotes');
    await page.press('OK');
    expect(await page.download(() => page.press('Download'))).to.equal('"b"\r\n"x"\r\n');
  });

  it('reads and writes a workbook where neither workers nor code from text are allowed', async () => {
    const headers = { 'content-security-policy': "script-src 'self'; worker-src 'none'" };
    await browser.open('', { headers });
    const bytes = await browser.run(
      (given) => {
        const input = Uint8Array.from(given);
        const schema = SvgWire.readSchema(input);
        const mapping = new SvgWire.Mapping({ source: schema, target: schema });
        mapping.autoMap();
        return [...SvgWire.transform(mapping, input)];
      },
      [...workbook(payments)],
    );
    expect(read(Uint8Array.from(bytes))).to.deep.equal(records);
  });
});
