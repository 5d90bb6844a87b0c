import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { readSchema } from '../../lib/entries/engine';
import { writeDocument } from '../../lib/formats/document';
import { itXmllint } from '../formats/support.js';
import { corpusFile, corpusPath, describeCorpus } from '../support/corpus.js';
import { mappingBetween } from '../support/documents.js';

const standard = (file) => corpusPath('data/standards', file);
const bytesOf = (file) => corpusFile('data/standards', file);

/** Formulas by path, each under one parent. */
const under = (parent, formulas) =>
  Object.fromEntries(
    Object.entries(formulas).map(([path, formula]) => [
      path ? `${parent}.${path}` : parent,
      formula,
    ]),
  );

describeCorpus('A real job on the command line', () => {
  let cwd;
  before(() => {
    cwd = mkdtempSync(join(tmpdir(), 'svgwire-'));
    const outfile = join(cwd, 'cli.mjs');
    buildSync({
      entryPoints: ['lib/entries/cli.ts'],
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile,
    });
  });
  after(() => rmSync(cwd, { recursive: true }));

  function map(mapping, input, ...flags) {
    expect(mapping.problems()).to.eql([]);
    writeFileSync(join(cwd, 'map.json'), JSON.stringify(mapping));
    return spawnSync(process.execPath, ['cli.mjs', 'map', 'map.json', ...flags], {
      cwd,
      input,
      encoding: 'utf8',
    });
  }

  function expectValid({ status, stdout, stderr }, xsd) {
    expect([status, stderr]).to.eql([0, '']);
    const verdict = spawnSync('xmllint', ['--noout', '--nonet', '--schema', standard(xsd), '-'], {
      input: stdout,
      encoding: 'utf8',
    });
    expect(verdict.stderr.trim()).to.equal('- validates');
  }

  itXmllint('makes a pain.001 of a workbook of payments, or names the bad row', () => {
    const columns = readSchema('Name,IBAN,BIC,Amount,Reference\nx,x,x,1.5,x\n');
    const workbookOf = (iban) =>
      writeDocument({ ...columns, format: 'xlsx' }, [
        {
          Name: 'Zoë & Co',
          IBAN: 'DE89 3704 0044 0532 0130 00',
          BIC: 'COBADEFFXXX',
          Amount: 1200.5,
          Reference: 'R-1',
        },
        { Name: 'Bo', IBAN: iban, Amount: 0.1 },
      ]);
    const workbook = workbookOf('NL91 ABNA 0417 1643 00');
    const xsd = 'iso20022/pain.001.001.03.xsd';
    const id = 'REPLACE(UUID(), "-", "")';
    const mapping = mappingBetween(
      readSchema(workbook),
      readSchema(bytesOf(xsd)),
      under('Document.CstmrCdtTrfInitn', {
        ...under('GrpHdr', {
          MsgId: id,
          CreDtTm: 'NOW()',
          NbOfTxs: 'COUNT($)',
          CtrlSum: 'SUM(Amount)',
          'InitgPty.Nm': '"Acme"',
        }),
        ...under('PmtInf', {
          PmtInfId: id,
          PmtMtd: '"TRF"',
          ReqdExctnDt: 'TODAY() + 1',
          'Dbtr.Nm': '"Acme"',
          'DbtrAcct.Id.IBAN': '"DE02120300000000202051"',
          'DbtrAgt.FinInstnId.BIC': '"BYLADEM1001"',
          ...under('CdtTrfTxInf', {
            '': '$',
            'PmtId.EndToEndId': 'DEFAULT(Reference, "NOTPROVIDED")',
            'Amt.InstdAmt': 'Amount',
            'Amt.InstdAmt.@Ccy': '"EUR"',
            'CdtrAgt.FinInstnId.BIC': 'BIC',
            'Cdtr.Nm': 'Name',
            'CdtrAcct.Id.IBAN': 'REPLACE(IBAN, " ", "")',
          }),
        }),
      }),
    );
    const [first, second] = [map(mapping, workbook), map(mapping, workbook)];
    expectValid(first, xsd);
    expect(first.stdout).to.include('<CtrlSum>1200.6<');
    expect(first.stdout.match(/<CdtrAgt>/g)).to.have.length(1);
    expect(first.stdout.match(/<MsgId>.*/)[0]).not.to.equal(second.stdout.match(/<MsgId>.*/)[0]);
    const refused = map(mapping, workbookOf('none'));
    expect([refused.status, refused.stdout]).to.eql([1, '']);
    expect(refused.stderr).to.include('Record 2').and.include('IBAN is "none"');
  });

  it('makes CSV of camt.053 in versions 2 and 8 with one mapping', () => {
    const source = readSchema(bytesOf('iso20022/camt.053.001.02.xsd'), {
      versions: [bytesOf('iso20022/camt.053.001.08.xsd')],
    });
    const entry = 'Document.BkToCstmrStmt.Stmt.Ntry';
    const debtor = `${entry}.NtryDtls.TxDtls.RltdPties.Dbtr`;
    const mapping = mappingBetween(source, 'day,amount,currency,status,payer\nx,1,x,x,x\n', {
      '': entry,
      day: 'DEFAULT(BookgDt.Dt, TEXT(BookgDt.DtTm, "yyyy-mm-dd"))',
      amount: 'IF(CdtDbtInd = "DBIT", -Amt, Amt)',
      currency: 'Amt.@Ccy',
      status: 'DEFAULT(Sts.Cd, Sts)',
      payer: `FIRST(DEFAULT(${debtor}.Nm, ${debtor}.Pty.Nm))`,
    });
    for (const file of ['camt053.v2.minimal.xml', 'camt053.v8.xml']) {
      const { stdout, stderr } = map(mapping, bytesOf(`iso20022/${file}`));
      expect(stderr).to.equal('');
      expect(stdout.split('\n')[1]).to.match(/^\d{4}-\d\d-\d\d,[\d.]+,[A-Z]{3},[A-Z]{4},\w[\w ]+$/);
    }
  });

  itXmllint(
    'makes a UBL invoice of a shop’s order, with the usual prefixes and nothing empty',
    () => {
      const common = readdirSync(standard('ubl-2.1/common'));
      const files = Object.fromEntries(
        common.map((name) => [name, bytesOf(`ubl-2.1/common/${name}`)]),
      );
      const xsd = 'ubl-2.1/maindoc/UBL-Invoice-2.1.xsd';
      const order = JSON.stringify({
        number: 'A-17',
        placed: '2026-03-04',
        note: '',
        customer: { name: 'Zoë', email: null, street: '' },
        items: [
          { title: 'Pen', qty: 3, price: 0.7, off: null },
          { title: 'Ink', qty: 1, price: 7.5, off: 0.5 },
        ],
      });
      const amount = (path, formula) => under(path, { '': formula, '@currencyID': '"EUR"' });
      const mapping = mappingBetween(
        order,
        readSchema(bytesOf(xsd), { files }),
        under('Invoice', {
          ID: 'number',
          IssueDate: 'placed',
          Note: 'note',
          'AccountingSupplierParty.Party.PartyName.Name': '"Acme"',
          ...under('AccountingCustomerParty.Party', {
            'PartyName.Name': 'customer.name',
            'PostalAddress.StreetName': 'street',
            'Contact.ElectronicMail': 'email',
          }),
          ...amount('LegalMonetaryTotal.PayableAmount', 'SUM(items.qty * items.price)'),
          ...under('InvoiceLine', {
            '': 'items',
            ID: 'INDEX()',
            InvoicedQuantity: 'qty',
            ...amount('LineExtensionAmount', 'qty * price'),
            'Item.Name': 'title',
            ...amount('Price.PriceAmount', 'off'),
          }),
        }),
      );
      const result = map(mapping, order, '--omit-empty');
      expectValid(result, xsd);
      expect(result.stdout.match(/xmlns:?\w*/g)).to.eql(['xmlns', 'xmlns:cbc', 'xmlns:cac']);
      expect(result.stdout).not.to.include('/>');
    },
  );

  it('makes Atom of RSS, whatever the spelling of its dates', () => {
    const entry =
      '<entry><title>x</title><link href="x"/><id>x</id><updated>2026-01-01T00:00:00Z</updated><summary>x</summary></entry>';
    const atom = `<feed xmlns="http://www.w3.org/2005/Atom"><title>x</title><updated>2026-01-01T00:00:00Z</updated>${entry}${entry}</feed>`;
    const updated = 'TOZONE(rss.channel.pubDate, "UTC")';
    const mapping = mappingBetween(
      readSchema(bytesOf('rss/rss-0.92.rss')),
      atom,
      under('feed', {
        title: 'rss.channel.title',
        updated,
        ...under('entry', {
          '': 'rss.channel.item',
          title: 'title',
          'link.@href': 'link',
          id: 'link',
          updated,
          summary: 'description',
        }),
      }),
    );
    const own =
      '<rss><channel><title>T</title><pubDate>Wed, 02 Oct 2002 08:00:00 EST</pubDate><item><title>I</title></item></channel></rss>';
    const outputs = [own, bytesOf('rss/rss-0.92.rss'), bytesOf('rss/instant-article.rss')].map(
      (feed) => map(mapping, feed),
    );
    expect(outputs[0].stdout).to.include('<updated>2002-10-02T13:00:00Z</updated>');
    for (const { stdout, stderr } of outputs) {
      expect(stderr).to.equal('');
      expect(stdout).to.match(/<entry>[^]*<updated>20\d\d-\d\d-\d\dT[\d:]{8}Z</);
    }
  });
});
