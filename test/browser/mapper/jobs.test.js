/* global editor */
// Real jobs, each done in an empty editor by clicks and keys alone.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { readSchema } from '../../../lib/entries/engine';
import { writeDocument } from '../../../lib/formats/document';
import { hasXmllint } from '../../formats/support.js';
import { describeInChromium } from '../../support/browser/index.js';
import { corpusPath, itCorpus } from '../../support/corpus.js';
import { container, driveEditor } from './editor.js';

const standard = (file) => corpusPath('data/standards', file);

const itValidates = hasXmllint ? itCorpus : it.skip;

function expectValid(xml, xsd) {
  const flags = ['--noout', '--nonet', '--schema', standard(xsd), '-'];
  const { stderr } = spawnSync('xmllint', flags, { input: xml, encoding: 'utf8' });
  expect(stderr.trim()).to.equal('- validates');
}

describeInChromium('A job in the mapper', (browser) => {
  const page = driveEditor(browser);
  const title = (side) => `${container(side)} .sw-title`;

  beforeEach(() => page.open({ source: null, target: null, size: [1280, 900] }));

  async function load(side, firstRow, ...files) {
    await page.upload(title(side), 'Load schema', ...files);
    await page.shows(`${container(side)} .sw-name`, firstRow);
  }

  async function pasteOver(text) {
    await browser.press('Control', 'a');
    await browser.page.keyboard.sendCharacter(text);
    await browser.press('Enter');
  }

  /** Finds each target row by the end of its path, and types its formula. */
  async function typeFormulas(formulas) {
    for (const [path, formula] of Object.entries(formulas)) {
      await browser.click(`${container('target')} input:not([type=file])`);
      await pasteOver(path);
      await browser.until(
        (name) => document.querySelector('.sw-formula .sw-cut').textContent.endsWith(name),
        path.split('.').pop(),
      );
      await browser.type('=');
      await pasteOver(formula);
    }
  }

  async function output(text) {
    await page.shows('.sw-preview', text);
    expect(await browser.run(() => editor.mapping.problems())).to.eql([]);
    return page.download(() => page.press('Download'));
  }

  itValidates('Payments: a workbook becomes a valid pain.001', async () => {
    const columns = readSchema('Name,IBAN,BIC,Amount\nx,x,x,1.5\n');
    const workbook = writeDocument({ ...columns, format: 'xlsx' }, [
      { Name: 'Zoë & Co', IBAN: 'DE89 3704 0044 0532 0130 00', BIC: 'COBADEFFXXX', Amount: 1200.5 },
      { Name: 'Bo', IBAN: 'NL91 ABNA 0417 1643 00', Amount: 0.1 },
    ]);
    const xsd = 'iso20022/pain.001.001.03.xsd';
    await load('source', 'IBAN', page.file('payments.xlsx', workbook));
    await load('target', 'Document', standard(xsd));
    await typeFormulas({
      'GrpHdr.MsgId': 'REPLACE(UUID(), "-", "")',
      'GrpHdr.CreDtTm': 'NOW()',
      'GrpHdr.NbOfTxs': 'COUNT(Amount)',
      'InitgPty.Nm': '"Acme"',
      PmtInfId: '"1"',
      PmtMtd: '"TRF"',
      ReqdExctnDt: 'TODAY() + 1',
      'PmtInf.Dbtr.Nm': '"Acme"',
      'DbtrAcct.Id.IBAN': '"DE02120300000000202051"',
      'DbtrAgt.FinInstnId.BIC': '"BYLADEM1001"',
      'Amt.InstdAmt': 'Amount',
      'InstdAmt.@Ccy': '"EUR"',
      EndToEndId: '"NOTPROVIDED"',
      'CdtrAgt.FinInstnId.BIC': 'BIC',
      'CdtTrfTxInf.Cdtr.Nm': 'Name',
      'CdtrAcct.Id.IBAN': 'REPLACE(IBAN, " ", "")',
    });
    const xml = await output('NL91ABNA0417164300');
    expectValid(xml, xsd);
    expect(xml.match(/<(PmtInf|CdtTrfTxInf|CdtrAgt)>/g).join('')).to.equal(
      '<PmtInf><CdtTrfTxInf><CdtrAgt><CdtTrfTxInf>',
    );
  });

  const camt = ['02', '08'].map((version) => `iso20022/camt.053.001.${version}.xsd`);

  itCorpus('Statement: one mapping makes CSV of camt.053 in versions 2 and 8', async () => {
    await load('source', 'Document', ...camt.map(standard));
    await load('target', 'amount', page.file('rows.csv', 'amount,currency,status\n1,x,x\n'));
    await typeFormulas({
      amount: 'IF(Ntry.CdtDbtInd = "DBIT", -Ntry.Amt, Ntry.Amt)',
      currency: 'Ntry.Amt.@Ccy',
      status: 'DEFAULT(Ntry.Sts.Cd, Ntry.Sts)',
    });
    const outputs = [];
    for (const file of ['camt053.v2.minimal.xml', 'camt053.v8.xml']) {
      await page.upload(title('source'), 'Load preview data', standard(`iso20022/${file}`));
      await browser.until(
        (version) => document.querySelector('.sw-mapper textarea').value.includes(version),
        `camt.053.001.0${file[9]}`,
      );
      outputs.push(await output('BOOK'));
    }
    for (const csv of outputs) expect(csv.split('\n')[1]).to.match(/^-?[\d.]+,[A-Z]{3},BOOK$/);
  });

  it('leads from a sample of another version to the field that has moved', async () => {
    const payer = (version, name) =>
      page.file(`${version}.xml`, `<Payer xmlns="urn:bank:${version}"><Id>P1</Id>${name}</Payer>`);
    await load('source', 'Payer', payer(1, '<Nm>Ada</Nm>'));
    await load('target', 'who', page.file('out.json', '{ "key": "x", "who": "x" }'));
    await typeFormulas({ key: 'Id', who: 'Nm' });
    await page.upload(title('source'), 'Load preview data', payer(2, '<Pty><Nm>Bo</Nm></Pty>'));
    await page.shows('.sw-problem', 'If it is the same field, use “Reading and writing…”');
    await browser.click('[aria-label^="Reading and writing"]');
    await browser.click(await page.find('.sw-mapper label', 'Read elements in any namespace'));
    await page.press('OK');
    await page.shows('.sw-mapper', 'On the command line, add --ignore-namespaces');
    await page.shows('.sw-preview', 'P1');
    await page.shows('.sw-problem', 'this document has "Payer/Pty/Nm" instead');
  });

  itCorpus('offers to read both versions where one replaces the other', async () => {
    await load('source', 'Document', standard(camt[0]));
    await load('source', 'Document', standard(camt[1]));
    await page.press('Read both versions');
    await browser.until(() => editor.mapping.source.get('schema').ignoreNamespaces);
    const paths = [
      ['Sts', 'Cd'],
      ['NtryDtls', 'TxDtls', 'RltdPties', 'Dbtr', 'Nm'],
    ];
    const areKnown = await browser.run(
      (paths) =>
        paths.map(
          (path) =>
            !!editor.mapping.nodeAt({
              operator: 'source',
              path: ['Document', 'BkToCstmrStmt', 'Stmt', 'Ntry', ...path],
            }),
        ),
      paths,
    );
    expect(areKnown).to.eql([true, true]);
  });

  itValidates(
    'Invoice: an order becomes valid UBL, with the usual prefixes and nothing empty',
    async () => {
      const order = {
        number: 'A-17',
        placed: '2026-03-04',
        note: '',
        customer: 'Zoë',
        items: [
          { title: 'Pen', qty: 3, price: 0.7 },
          { title: 'Ink', qty: 1, price: 7.5 },
        ],
      };
      const xsd = 'ubl-2.1/maindoc/UBL-Invoice-2.1.xsd';
      const common = readdirSync(standard('ubl-2.1/common')).map(
        (name) => `ubl-2.1/common/${name}`,
      );
      await load('source', 'placed', page.file('order.json', JSON.stringify(order)));
      await load('target', 'Invoice', ...[xsd, ...common].map(standard));
      await typeFormulas({
        'Invoice.ID': 'number',
        'Invoice.IssueDate': 'placed',
        'Invoice.Note': 'note',
        'AccountingSupplierParty.Party.PartyName.Name': '"Acme"',
        'AccountingCustomerParty.Party.PartyName.Name': 'customer',
        'LegalMonetaryTotal.PayableAmount': 'SUM(items.qty * items.price)',
        'LegalMonetaryTotal.PayableAmount.@currencyID': '"EUR"',
        'InvoiceLine.Item.Name': 'title',
        'InvoiceLine.ID': 'INDEX()',
        'InvoiceLine.LineExtensionAmount': 'qty * price',
        'InvoiceLine.LineExtensionAmount.@currencyID': '"EUR"',
      });
      await browser.click('[aria-label^="Reading and writing"]');
      await browser.click(await page.find('.sw-mapper label', 'Leave out empty elements'));
      await page.press('OK');
      const xml = await output('>9.6<');
      expectValid(xml, xsd);
      expect(xml.match(/xmlns:?\w*/g)).to.eql(['xmlns', 'xmlns:cbc', 'xmlns:cac']);
      expect(xml).not.to.include('/>');
    },
  );

  itCorpus('Feed: RSS becomes Atom, with a date in EST too', async () => {
    const entry =
      '<entry><title>x</title><link href="x"/><updated>2026-01-01T00:00:00Z</updated></entry>';
    const atom = `<feed xmlns="http://www.w3.org/2005/Atom"><title>x</title>${entry}${entry}</feed>`;
    await load('source', 'channel', standard('rss/rss-0.92.rss'));
    await load('target', 'entry', page.file('atom.xml', atom));
    await typeFormulas({
      'feed.title': 'channel.title',
      'entry.title': 'item.title',
      '@href': 'item.link',
      updated: 'TOZONE(channel.pubDate, "UTC")',
    });
    expect(await output('<updated>')).to.match(/<entry>[^]*<updated>20\d\d-\d\d-\d\dT[\d:]{8}Z</);
    const own =
      '<rss><channel><title>T</title><pubDate>Wed, 02 Oct 2002 08:00:00 EST</pubDate><item><title>I</title></item></channel></rss>';
    await page.upload(title('source'), 'Load preview data', page.file('own.rss', own));
    expect(await output('2002-10-02T13:00:00Z')).to.include('<title>I</title>');
  });
});
