import { expect } from 'chai';
import fc from 'fast-check';
import { SvgWireError, readSchema } from '../../../lib/entries/engine';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { fuzzOptions, mutated } from '../../support/fuzz.js';
import { raw, styled, workbookParts, zipped } from '../../support/workbook.js';

const rows = [
  ['name', 'due', 'at', 'n', 'ok'],
  ['Al', styled(46085, 'yyyy-mm-dd'), styled(0.5, '[h]:mm'), styled(1.5, '0.00'), true],
  [null, raw('d', '<v>2026-03-04T09:00:00</v>', 22), raw('e', '<v>#N/A</v>'), styled(7, '000')],
  [
    raw('inlineStr', '<is><r><t>B_x0041_</t></r></is>'),
    null,
    null,
    raw('n', '<f>D2</f><v>1.5</v>'),
  ],
];
const parts = workbookParts({ One: { rows, merges: ['A2:A3'] }, Two: [['other'], [1]] });
const book = zipped(parts);
const schema = readSchema(book);
const records = readDocument(schema, book).value;

const scraps = [
  ...'<>"/&-.0: ',
  ...['', '1e999', '1e-320', '99999999999', '__proto__', 'XFD1048576', '<!--', '<![CDATA['],
  ...['<row>', '</row>', '<c/>', '<f/>', ' t="d"', ' t="constructor"', ' s="-1"', '../', '[h]'],
];

/** What an action gives, or nothing where it is refused with one of our errors. */
function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof SvgWireError)) throw error;
    return undefined;
  }
}

describe('the workbook reader, fuzzed,', () => {
  it('reads a workbook with a spoiled part, or refuses it with an error of ours', () => {
    const spoiled = Object.entries(parts).map(([name, xml]) =>
      mutated(xml, scraps).map((text) => ({ [name]: text })),
    );
    const property = fc.property(fc.oneof(...spoiled), (part) => {
      const bytes = zipped({ ...parts, ...part });
      unlessRefused(() => readDocument(schema, bytes));
      unlessRefused(() => readDocument(readSchema(bytes), bytes));
    });
    fc.assert(property, fuzzOptions(600));
  });

  it('reads any number under any format', () => {
    const unit = fc.constantFrom(...'0#.,;%ymdhse"\\[]_*@ -/:', '[h]', 'AM/PM', 'General');
    const cell = fc.tuple(
      fc.oneof(fc.double(), fc.integer(), fc.double({ min: 0, max: 3e6 })),
      fc.string({ unit }),
    );
    const property = fc.property(cell, ([number, pattern]) => {
      const bytes = zipped(workbookParts([['a'], [styled(number, pattern)]]));
      const [{ a }] = readDocument(readSchema('a\nx'), bytes).value;
      expect(a).to.match(Number.isFinite(number) ? /\d/ : /NaN|Infinity/);
    });
    fc.assert(property, fuzzOptions(400));
  });

  it('never gives other records for an archive with spoiled bytes', () => {
    const edits = fc.array(fc.noBias(fc.tuple(fc.nat(book.length - 1), fc.nat(255))), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.property(edits, (all) => {
      const bytes = book.slice();
      for (const [at, byte] of all) bytes[at] = byte;
      const read = unlessRefused(() => readDocument(schema, bytes, { format: 'xlsx' }));
      if (read) expect(read.value).to.deep.equal(records);
    });
    fc.assert(property, fuzzOptions(1000));
  });

  it('reads back any table that was written, as it reads the same table in CSV', () => {
    const text = fc.string({ unit: 'binary' }).map((each) => `a${each}z`);
    const moment = fc.date({
      min: new Date('1800-01-01'),
      max: new Date('9999-01-01'),
      noInvalidDate: true,
    });
    const record = fc.record({
      text,
      whole: fc.maxSafeInteger(),
      amount: fc.integer().map((cents) => cents / 100),
      day: moment.map((each) => each.toISOString().slice(0, 10)),
      at: moment.map((each) => each.toISOString().slice(0, 19)),
      ok: fc.boolean(),
    });
    const csv = readSchema('text,whole,amount,day,at,ok\nx,1,1.5,2026-01-02,2026-01-02T10:00,true');
    const property = fc.property(fc.array(record), (table) => {
      const [fromSheet, fromText] = ['xlsx', 'csv'].map(
        (format) => readDocument(csv, writeDocument({ ...csv, format }, table)).value,
      );
      expect(fromSheet).to.deep.equal(table).and.deep.equal(fromText);
    });
    fc.assert(property, fuzzOptions(100));
  });
});
