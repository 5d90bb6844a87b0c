import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { exportableTypes } from '../../../lib/engine/export/xslt/terms/terms';
import { Mapping, readSchema } from '../../../lib/entries/engine';
import { exportCode } from '../../../lib/entries/export';
import { writeDocument } from '../../../lib/formats/document';
import { corpusFile, corpusPath, itCorpus } from '../../support/corpus.js';
import { mappingBetween } from '../../support/documents.js';
import { fuzzOptions } from '../../support/fuzz.js';
import { randomMappings, sourceSchemas, targetSchemas } from '../../support/random-mappings.js';
import { compareWithSaxon, describeSaxon } from '../../support/saxon.js';
import { jobs, jobsOfAllForms } from './xslt-orders.js';

const asXslt = (mapping) => exportCode(mapping.toJSON(), { language: 'xslt' });

function isExportable(saved) {
  try {
    return Boolean(exportCode(saved, { language: 'xslt' }));
  } catch (error) {
    if (error.code === 'not-exportable') return false;
    throw error;
  }
}

/** Both give the same output, or both fail. Gives how many outputs there were for each job. */
function expectSame(given) {
  return compareWithSaxon(given).map((results, at) => {
    for (const { input, runtime, saxon } of results) {
      const about = `${JSON.stringify(given[at].rules)} on ${input}: ${runtime.error ?? saxon.error}`;
      expect(saxon.output, about).to.eql(runtime.output);
    }
    return results.filter(({ runtime }) => runtime.output).length;
  });
}

const jobOf = (source, target, rules, ...inputs) => ({
  saved: mappingBetween(source, target, rules).toJSON(),
  rules,
  inputs,
});

describe('A mapping as XSLT', () => {
  const order = '<order><id>a</id><day>2026-01-02</day><to><town>b</town></to></order>';
  const bill = '<bill><a>x</a><b>x</b><c>x</c><to><town>b</town></to></bill>';

  it('is refused with every operator and place that it cannot express', () => {
    const mapping = mappingBetween(order, bill, {
      'bill.a': 'UUID() & PROPER(id)',
      'bill.b': 'day + 1',
      'bill.c': 'id',
      'bill.to': 'to',
    });
    expect(() => asXslt(mapping))
      .to.throw('bill.a: UUID, PROPER\n  bill.b: arithmetic on dates\n  bill.to: a copy of a whole')
      .with.property('code', 'not-exportable');
  });

  it('is refused for a format other than XML and JSON', () => {
    const mapping = mappingBetween('id\n1\n', bill, { 'bill.a': 'FIRST(id)' });
    expect(() => asXslt(mapping)).to.throw('the format csv');
  });

  it('holds its formulas as comments, and only the support code that it uses', () => {
    const stylesheet = asXslt(mappingBetween(order, bill, { 'bill.a': 'UPPER(id)' }));
    expect(stylesheet).to.include('<!-- UPPER(order.id) -->').and.include('name="sw:upper"');
    expect(stylesheet).not.to.match(/sw:lower|sw:settle|json-to-xml/);
  });

  describeSaxon('on Saxon', function () {
    if (this.timeout() > 0)
      it('gives what the runtime gives, for random mappings and documents', () => {
        const sample = fc.sample(jobs, fuzzOptions(25, 5));
        const outputs = expectSame(sample).reduce((sum, count) => sum + count);
        expect(outputs).to.be.above(sample.length * 8);
      });

    it('gives the same with every operator that it can hold', () => {
      const given = jobsOfAllForms(fuzzOptions(1, 5).seed);
      const tried = given[0].saved.operators.map(({ type }) => type);
      expect(exportableTypes().filter((type) => !tried.includes(type))).to.eql(['constant']);
      for (const outputs of expectSame(given)) expect(outputs).to.be.above(15);
    });

    it('gives no other answer for the wilder mappings that JavaScript is tried on', () => {
      const wild = randomMappings({
        sources: [sourceSchemas.json, sourceSchemas.awkward],
        targets: ['json', 'declared', 'xml', 'awkward'].map((name) => targetSchemas[name]),
        types: exportableTypes(),
        misfits: false,
      });
      const given = fc.sample(wild, fuzzOptions(120, 5)).flatMap(({ saved, documents }) => {
        // Their second source is CSV.
        const [first, second] = saved.sources;
        if (saved.connectors.some(({ from }) => from.operator === second.id)) return [];
        const job = { saved: { ...saved, sources: [first] } };
        const inputs = documents.map((data) => writeDocument(first.schema, data, {}));
        return isExportable(job.saved) ? { ...job, inputs } : [];
      });
      const answered = compareWithSaxon(given)
        .flat()
        .filter(({ saxon }) => saxon.output);
      for (const { input, runtime, saxon } of answered) expect(saxon, input).to.eql(runtime);
      expect(answered.length).to.be.above(20);
    });

    it('keeps names and texts as data, reads further sources, and writes out named formulas', () => {
      const names = ['"\'`', '{a}}', '</script>', '--> ]]>', '__proto__', '$x (: y', 'key', 'é 😀'];
      const each = (value) => Object.fromEntries(names.map((name) => [name, value(name)]));
      const hostile = JSON.stringify(each((name) => [{ [name]: name }]));
      const byName = jobOf(
        hostile,
        hostile,
        (mapping) => {
          for (const name of names) {
            const field = `[${name.replaceAll(']', ']]')}]`;
            mapping.setFormula([name, name], `${field}.${field} & "${name.replaceAll('"', '""')}"`);
          }
        },
        hostile,
      );

      const rates = '{"rates": [{"code": "a", "rate": 1.25}]}';
      const sources = { order: readSchema(order), rates: readSchema(rates) };
      const joined = new Mapping({ sources, target: readSchema(bill) });
      joined.defineFormula({ name: 'TWICE', inputs: ['x'], formula: 'x * 2' });
      joined.setFormula(['bill', 'a'], 'TWICE(LOOKUP(id, rates!rates.code, rates!rates.rate))');
      const withRates = { saved: joined.toJSON(), inputs: [order], sources: { rates } };
      expect(expectSame([byName, withRates])).to.eql([1, 1]);
    });

    it('gives the same for the attributes that a DTD declares', () => {
      const dtd = '<!DOCTYPE r [<!ATTLIST e unit (kg | t) "kg" note CDATA " a  b ">]>';
      const input = `${dtd}<r><e/><e unit=" t " note="c"/></r>`;
      const rules = { '': 'r.e', text: 'r.e.@unit & r.e.@note' };
      expect(expectSame([jobOf(input, '[{"text":"a"}]', rules, input)])).to.eql([1]);
    });

    it('stops, and gives no other answer, on what only the runtime can read', () => {
      const spaced = order.replace('<order', '$& xmlns="urn:o"');
      const given = [
        jobOf(order, bill, { 'bill.a': 'id * 2' }, order.replace('>a<', '>$1,200.50<')),
        jobOf(order, bill, { 'bill.a': 'YEAR(day)' }, order.replace('2026-01-02', '2 Jan 2026')),
        jobOf(spaced, bill, { 'bill.a': 'id' }, order),
      ];
      const results = compareWithSaxon(given).flat();
      expect(results.map(({ runtime }) => runtime.error)).to.eql([undefined, undefined, undefined]);
      ['not a plain number', 'not a date in ISO 8601', 'not in the namespace'].forEach(
        (cause, at) => expect(results[at].saxon.error).to.include(cause),
      );
    });

    it('stops at each character of JSON that XML forbids, and at no other', () => {
      const forbidden = String.raw`\b \u0001 \ud83d \uDE00 \ud83d\\\ude00 \ufffe \uFFFF`.split(' ');
      const allowed = String.raw`\ud83d\ude00 \uD83D\uDE00 \\ud83d \\b \u0009 \ufffd`.split(' ');
      const inputs = [...forbidden, ...allowed].map((text) => `{"a": "${text}"}`);
      const [results] = compareWithSaxon([jobOf('{"a":"x"}', '{"b":"x"}', { b: 'a' }, ...inputs)]);
      results.forEach(({ input, runtime, saxon }, at) => {
        expect(runtime.error, input).to.equal(undefined);
        if (at < forbidden.length) expect(saxon.error, input).to.include('XML forbids');
        else expect(saxon.output, input).to.eql(runtime.output);
      });
    });

    itCorpus('gives the same for ISO 20022 and UBL, and refuses the same invalid values', () => {
      const standard = (file) => corpusFile('data/standards', file);
      const under = (parent, rules) =>
        Object.fromEntries(Object.entries(rules).map(([to, rule]) => [`${parent}.${to}`, rule]));
      const payments = (iban, amount = 10.5) =>
        JSON.stringify({
          pay: [
            { name: 'Zoë', iban, amount, bic: 'COBADEFFXXX' },
            { name: 'Bo', iban, amount },
          ],
        });
      const iban = 'NL91 ABNA 0417 1643 00';
      const pain = jobOf(
        payments(iban),
        readSchema(standard('iso20022/pain.001.001.03.xsd')),
        under('Document.CstmrCdtTrfInitn', {
          ...under('GrpHdr', { MsgId: '"1"', CreDtTm: '"2026-03-04"', NbOfTxs: 'COUNT(pay)' }),
          ...under('PmtInf', {
            PmtInfId: '"1"',
            PmtMtd: '"TRF"',
            ReqdExctnDt: '"2026-03-05"',
            'DbtrAcct.Id.IBAN': '"DE02120300000000202051"',
            CdtTrfTxInf: 'pay',
            ...under('CdtTrfTxInf', {
              'PmtId.EndToEndId': 'name',
              'Amt.InstdAmt': 'amount',
              'Amt.InstdAmt.@Ccy': '"EUR"',
              'CdtrAgt.FinInstnId.BIC': 'bic',
              'CdtrAcct.Id.IBAN': 'REPLACE(iban, " ", "")',
            }),
          }),
        }),
        ...[payments(iban), payments('none'), payments(iban, -1), payments(iban, 0.123456)],
      );

      const camt = readSchema(standard('iso20022/camt.053.001.02.xsd'), {
        versions: [standard('iso20022/camt.053.001.08.xsd')],
      });
      const statement = jobOf(
        camt,
        '[{"amount": 1.5, "currency": "x", "status": "x"}]',
        {
          '': 'Document.BkToCstmrStmt.Stmt.Ntry',
          amount: 'IF(CdtDbtInd = "DBIT", -Amt, Amt)',
          currency: 'Amt.@Ccy',
          status: 'DEFAULT(Sts.Cd, Sts)',
        },
        ...['v2.minimal', 'v8'].map((each) => String(standard(`iso20022/camt053.${each}.xml`))),
      );

      const listed = (folder) => readdirSync(corpusPath('data/standards/ubl-2.1', folder));
      const files = Object.fromEntries(
        listed('common').map((name) => [name, standard(`ubl-2.1/common/${name}`)]),
      );
      const ubl = readSchema(standard('ubl-2.1/maindoc/UBL-Invoice-2.1.xsd'), { files });
      const invoices = listed('examples').map((name) =>
        String(standard(`ubl-2.1/examples/${name}`)),
      );
      const invoice = jobOf(
        ubl,
        ubl,
        under('Invoice', {
          'ID.#text': 'Invoice.ID',
          IssueDate: 'Invoice.IssueDate',
          'LegalMonetaryTotal.PayableAmount': 'SUM(Invoice.InvoiceLine.LineExtensionAmount)',
          'LegalMonetaryTotal.PayableAmount.@currencyID': '"EUR"',
          InvoiceLine: 'SORT(Invoice.InvoiceLine, Invoice.InvoiceLine.LineExtensionAmount.[#text])',
          'InvoiceLine.ID': 'INDEX()',
          'InvoiceLine.LineExtensionAmount.#text': 'Invoice.InvoiceLine.LineExtensionAmount',
          'InvoiceLine.LineExtensionAmount.@currencyID': '"EUR"',
          'InvoiceLine.Item.Name.#text': 'Invoice.InvoiceLine.Item.Name',
        }),
        ...invoices,
      );
      const [paid, stated, invoiced] = expectSame([pain, statement, invoice]);
      expect([paid, stated]).to.eql([1, 2]);
      expect(invoiced).to.be.above(0);
    });
  });
});
