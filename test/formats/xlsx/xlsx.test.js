import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import { Mapping, readSchema, transform } from '../../../lib/entries/engine';
import { checkSchema } from '../../../lib/formats/schema/check-schema';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { ExactNumber } from '../../../lib/formats/values/exact-number';
import { corpusFile, corpusList, describeCorpus } from '../../support/corpus.js';
import { describeOffice, resave } from '../../support/libreoffice.js';
import { errorOf } from '../../support/mapping.js';
import {
  raw,
  styled,
  withSheetData,
  workbook,
  workbookParts,
  zipped,
} from '../../support/workbook.js';
import { outline, read } from '../support.js';

const csv = `name,zip,due,at,price,paid
Zoë & <Co>,08123,2026-12-25,2026-12-25T14:30:00,1234.50,true
Al,75001,2026-03-04,2026-03-04T00:00:00,-2.25,false
Bo,00501,,2026-03-05T06:00:01,0.30,true
`;
const header = ['name', 'zip', 'due', 'at', 'price', 'paid'];
const rowsFrom = (start) => [
  header,
  [
    'Zoë & <Co>',
    '08123',
    styled(46381 - start, 14),
    styled(46381.604166666664 - start, 22),
    styled(1234.5, 4),
    true,
  ],
  ['Al', '75001', styled(46085 - start, 'dd/mm/yyyy'), styled(46085 - start, 22), -2.25, false],
  [
    'Bo',
    styled(501, '00000'),
    null,
    styled(46086.250011574 - start, 'yyyy-mm-dd hh:mm:ss'),
    styled(0.1 + 0.2, '0.00'),
    true,
  ],
];
const rows = rowsFrom(0);
const book = workbook(rows);
const records = read(csv);

const edited = (change, parts = workbookParts(rows)) =>
  zipped(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, change(xml, name)])));

function heard(sample, input = sample, options = {}) {
  const warnings = [];
  const value = read(sample, input, { ...options, onWarning: (each) => warnings.push(each) });
  return { value, warnings: warnings.join('\n') };
}

/** What one cell gives in a column of text. */
const textOf = (cell, options) =>
  read(
    'a,b\nx,y',
    workbook(
      [
        ['a', 'b'],
        [cell, 'y'],
      ],
      options,
    ),
  )[0].a;

/** The same archive, with sizes in the 64-bit fields that streaming writers use. */
function asZip64(archive) {
  const bytes = Buffer.from(archive);
  const end = bytes.subarray(-22);
  const start = end.readUInt32LE(16);
  const entries = [];
  for (let at = start; at < bytes.length - 22; at += entries.at(-1).length - 20) {
    const entry = Buffer.concat([
      bytes.subarray(at, at + 46 + bytes.readUInt16LE(at + 28)),
      Buffer.alloc(20),
    ]);
    const extra = entry.length - 20;
    entry.writeUInt32LE(0x100001, extra);
    entry.writeUInt32LE(entry.readUInt32LE(24), extra + 4);
    entry.writeUInt32LE(entry.readUInt32LE(20), extra + 12);
    entry.fill(0xff, 20, 28).writeUInt16LE(20, 30);
    entries.push(entry);
  }
  const body = Buffer.concat([bytes.subarray(0, start), ...entries]);
  const wideEnd = Buffer.alloc(76);
  wideEnd.writeUInt32LE(0x06064b50, 0);
  wideEnd.writeUInt32LE(start, 48);
  wideEnd.writeUInt32LE(0x07064b50, 56);
  wideEnd.writeUInt32LE(body.length, 64);
  return Buffer.concat([body, wideEnd, Buffer.from(end).fill(0xff, 8, 20)]);
}

const savedAgain = {
  'dates from 1904': workbook(rowsFrom(1462), { settings: 'date1904="true"' }),
  'a title above the header': workbook({
    S: { rows: [['Orders'], ['Printed', styled(46000, 14)], [], ...rows], merges: ['A1:F1'] },
  }),
  'a form above the header': workbook([
    ['Date', styled(46000, 14), null, null, 'No.', 17],
    ...rows,
  ]),
  'a title, and the table far to the right': workbook([
    ['Orders'],
    ...rows.map((row) => [...Array(8).fill(null), ...row]),
  ]),
  'empty rows, and a totals row': workbook([
    header,
    [],
    ...rows.slice(1),
    [raw('n', '')],
    ['Total', null, null, null, raw('n', '<f>SUM(E2:E5)</f><v>1232.55</v>')],
  ]),
  'a hidden sheet first': workbook({ Lists: { rows: [header, ['no']], state: 'hidden' }, S: rows }),
  'an empty sheet first': workbook({ Sheet1: [], Data: rows }),
  'Strict namespaces': edited((xml) =>
    xml
      .replaceAll(
        'schemas.openxmlformats.org/spreadsheetml/2006',
        'purl.oclc.org/ooxml/spreadsheetml',
      )
      .replaceAll(
        'schemas.openxmlformats.org/officeDocument/2006',
        'purl.oclc.org/ooxml/officeDocument',
      )
      .replace('t="n"><v>46381<', 't="d"><v>2026-12-25T00:00:00<')
      .replace(/t="n"><v>46381\.\d+/, 't="d"><v>2026-12-25T14:29:59.9999997'),
  ),
  'prefixed tags': edited((xml) =>
    xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replace('xmlns=', 'xmlns:x='),
  ),
  'no addresses': edited((xml) => xml.replace('<c r="D4"', '<c/>$&').replace(/ r="\w+"/g, '')),
  'single quotes and line breaks': edited((xml) =>
    xml.replaceAll('"', "'").replaceAll('><', '>\r\n  <'),
  ),
  'comments that hold tags': edited((xml) =>
    xml.replaceAll('<row ', '<!-- </row></sheetData> --><row '),
  ),
  'rows in a drawing after the cells': edited((xml) =>
    xml.replace('</sheetData>', '$&<controls><xdr:row>3</xdr:row></controls>'),
  ),
  'absolute links in another case': edited((xml) => xml.replace(/Target="(?!xl)/g, 'Target="/XL/')),
  'parts in UTF-16': edited((xml) => Buffer.from(`\uFEFF${xml}`, 'utf16le')),
  'no compression': zipped(workbookParts(rows), { level: 0 }),
  'a 64-bit archive': asZip64(book),
};

describe('reading a workbook', () => {
  for (const [how, input] of Object.entries({ 'nothing unusual': book, ...savedAgain })) {
    it(`gives the records and the fields of the same table in CSV, with ${how}`, () => {
      expect(read(book, input)).to.deep.equal(records);
      expect(read(csv, input)).to.deep.equal(records);
      expect(read(input)).to.deep.equal(records);
      expect(outline(readSchema(input))).to.deep.equal(outline(readSchema(csv)));
    });
  }

  it('takes CSV in place of a workbook, and any kind of bytes', () => {
    expect(read(book, csv)).to.deep.equal(records);
    expect(read(book, book.slice().buffer)).to.deep.equal(records);
    expect(read(book, Buffer.concat([Buffer.alloc(3), book]).subarray(3))).to.deep.equal(records);
  });

  it('makes a schema that survives saving', () => {
    const schema = readSchema(workbook({ A: rows, B: rows }), { header: false });
    expect(schema).to.deep.include({
      format: 'xlsx',
      sheet: 'A',
      sheets: ['A', 'B'],
      header: false,
    });
    expect(checkSchema(JSON.parse(JSON.stringify(schema)))).to.deep.equal(schema);
  });

  const cells = [
    ['binary noise', styled('4.3499999999999996'), '4.35'],
    ['a whole number with a point', styled('7.0'), '7'],
    ['an exponent', styled('1.5E-7'), '0.00000015'],
    ['a long whole number', styled('9007199254740993'), '9007199254740993'],
    ['more decimals than its format shows', styled(1.2345, '0.00'), '1.2345'],
    ['a currency format', styled(-1036.5, '[$€-407]\\ #,##0.00;[Red]\\-#,##0.00'), '-1036.50'],
    ['a percentage', styled(0.256, '0.00%'), '0.256'],
    ['a unit with the letters of a date', styled(5, '0 "days"'), '5'],
    ['a colour with the letters of a date', styled(5, '[Red]General'), '5'],
    ['a code in groups', styled(1234567, '000\\-00\\-0000'), '001-23-4567'],
    ['a code with a prefix', styled(42, '"A0-"0000'), 'A0-0042'],
    ['a code longer than its format', styled(123456, '000'), '123456'],
    ['a code with dots', styled(1234567890, '000\\.000\\.000\\-00'), '012.345.678-90'],
    ['a code in full groups of three', styled(46454286, '000\\ 000\\ 000'), '046 454 286'],
    ['a code after a literal zero', styled(301, '"0"0000'), '00301'],
    ['a point that is only shown', styled(1234, '0"."00'), '1234'],
    ['a comma that is only shown', styled(1234, '0\\,00'), '1234'],
    ['zeros that are only shown', styled(5, '00"000"'), '5'],
    ['a digit that is only shown', styled(5, '"1"00'), '5'],
    ['a sign that is only shown', styled(5, '\\-00'), '5'],
    ['brackets that are only shown', styled(5, '\\(00\\)'), '5'],
    ['thousands set off by hand', styled(1234, '0\\ 000'), '1234'],
    ['zeros with a unit', styled(5, '00" kg"'), '5'],
    ['zeros with a currency sign', styled(5, '"$"00'), '5'],
    ['zeros with a currency code', styled(5, '"CHF "00'), '5'],
    ['zeros with a currency in brackets', styled(5, '[$€-407]\\ 00'), '5'],
    ['a month', styled(46085, 'mmm-yy'), '2026-03-04'],
    ['a date in a language', styled(46085, '[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy'), '2026-03-04'],
    ['a Japanese date', styled(46085, 31), '2026-03-04'],
    ['a date whose format hides its time', styled(46085.5, 14), '2026-03-04T12:00:00'],
    ['a date just short of midnight', styled(46085.9999999999, 14), '2026-03-05'],
    ['the first day', styled(1, 14), '1900-01-01'],
    ['the day before the false leap day', styled(59, 14), '1900-02-28'],
    ['the day after it', styled(61, 14), '1900-03-01'],
    ['a number that is no date', styled(-3, 14), '-3'],
    ['a time', styled(0.604166666666667, 'h:mm AM/PM'), '14:30:00'],
    ['minutes and seconds', styled(90.25 / 86400, 47), '00:01:30.250'],
    ['a duration', styled(1.5, '[h]:mm'), '36:00:00'],
    ['a Strict time', raw('d', '<v>14:30:00.000</v>', 21), '14:30:00'],
    ['a Strict date before 1900', raw('d', '<v>1850-01-02T00:00:00</v>', 14), '1850-01-02'],
    ['a formula’s number', raw('n', '<f>1+1</f><v>2</v>'), '2'],
    ['a formula’s text', raw('str', '<f t="shared" si="0"/><v>a_x000A_b</v>'), 'a\nb'],
    ['a formula’s empty text', raw('str', '<f>""</f><v></v>'), ''],
    [
      'runs of text with a phonetic guide',
      raw(
        'inlineStr',
        '<is><r><rPr><b/></rPr><t>東 </t></r><r><t><![CDATA[</row>]]></t></r><rPh><t>トウ</t></rPh></is>',
      ),
      '東 </row>',
    ],
    ['escapes', 'a_x000D_b_x005F_x0041_ _xD83D__xDE00_', 'a\rb_x0041_ 😀'],
    ['spaces around a text', '  a b ', 'a b'],
  ];
  for (const [what, cell, text] of cells) {
    it(`reads ${what}`, () => expect(textOf(cell)).to.equal(text));
  }

  it('reads the first day of 1904, and a time, in that system', () => {
    const options = { settings: 'date1904="1"' };
    expect([styled(0, 14), styled(0.5, 20)].map((cell) => textOf(cell, options))).to.deep.equal([
      '1904-01-01',
      '12:00:00',
    ]);
  });

  it('never doubts a stored number, and doubts a typed one as CSV does', () => {
    expect(read('n\n1', workbook([['n'], [1.234]]), { decimal: ',' })).to.deep.equal([
      { n: 1.234 },
    ]);
    const error = errorOf(() => read('n\n1', workbook([['n'], [2.5], ['1,234']])));
    expect(error.code).to.equal('ambiguous-number');
    expect(error.message).to.match(/^Row 3, column "n"/);
  });

  it('reads a count of days in a date column, since it knows where they start', () => {
    const input = workbook([['due'], [46085 - 1462]], { settings: 'date1904="1"' });
    expect(read('due\n2026-01-01', input)).to.deep.equal([{ due: '2026-03-04' }]);
  });

  it('reads an error cell as its text, and says so', () => {
    const { value, warnings } = heard(
      'a,n\nx,1',
      workbook([
        ['a', 'n'],
        ['x', raw('e', '<f>1/0</f><v>#DIV/0!</v>')],
      ]),
    );
    expect(value).to.deep.equal([{ a: 'x', n: '#DIV/0!' }]);
    expect(warnings).to.equal(
      'Row 2, column "n": it holds the error "#DIV/0!", which was read as text.',
    );
  });

  it('refuses a formula with no saved result, but only where it is mapped', () => {
    const input = workbook([
      ['a', 'n'],
      ['x', 1],
      ['y', raw('n', '<f>B2*2</f><v/>')],
    ]);
    expect(readSchema(input).warnings.join()).to.include(
      'Row 3, column "n": its formula has no saved result',
    );
    expect(outline(readSchema(input))).to.include('n: number');
    const error = errorOf(() => read(input, input, { mapped: [['n']] }));
    expect(error).to.deep.include({ code: 'bad-cell', place: { line: 3, field: 'n' } });
    expect(heard(input, input, { mapped: [['a']] })).to.deep.equal({
      value: [{ a: 'x', n: '1' }, { a: 'y' }],
      warnings: '',
    });
  });

  it('doubts a result of 0 in a workbook that asks to be calculated', () => {
    const zero = [['n'], [raw('n', '<f>2*3</f><v>0</v>')]];
    expect(heard(workbook(zero, { calculation: 'fullCalcOnLoad="1"' })).warnings).to.include(
      'never have been calculated',
    );
    expect(heard(workbook(zero)).warnings).to.equal('');
  });

  it('gives a cell that is merged down to each of its rows, and says so', () => {
    const table = [
      ['team', 'who', null, 'n'],
      ['red', 'Al', null, 1],
      [null, 'Bo', null, 2],
      [],
      [null, 'Cy', null, 3],
    ];
    const { value, warnings } = heard(
      workbook({ S: { rows: table, merges: ['A2:A4', 'B1:C1', 'B2:C2'] } }),
    );
    expect(value.map((each) => Object.values(each).join())).to.deep.equal([
      'red,Al,1',
      'red,Bo,2',
      ',Cy,3',
    ]);
    expect(warnings).to.include('Row 3, column "team": it is merged');
  });

  it('takes the lower row of a header with two levels', () => {
    const table = [
      ['who', 'Sales', null, 'note'],
      [null, 'Jan', 'Feb'],
      ['Al', 1, 2, 'x'],
    ];
    const input = workbook({ S: { rows: table, merges: ['A1:A2', 'B1:C1', 'D1:D2'] } });
    expect(read(input)).to.deep.equal([{ who: 'Al', Jan: 1, Feb: 2, note: 'x' }]);
    expect(read('who,note\nx,y', input)).to.deep.equal([{ who: 'Al', note: 'x' }]);
  });

  it('reads a sheet with no header when told, and warns of one when not', () => {
    const input = workbook([
      [1, 'Ann'],
      [2, 'Bob'],
    ]);
    expect(readSchema(input).warnings.join()).to.include('row 1 looks like data');
    const { value } = readDocument(
      readSchema(input, { header: false }),
      workbook([[1, 'Ann'], [2]]),
    );
    expect(value).to.deep.equal([
      { 'column 1': 1, 'column 2': 'Ann' },
      { 'column 1': 2, 'column 2': '' },
    ]);
  });

  it('reads more rows than it parses at once', () => {
    const many = Array.from({ length: 5000 }, (_, at) => [at]);
    expect(read(workbook([['n'], ...many])).map(({ n }) => [n])).to.deep.equal(many);
  });

  it('names the row of a record that cannot be mapped', () => {
    const mapping = new Mapping({ source: readSchema('n\n1'), target: readSchema('[{"n":1}]') });
    mapping.autoMap();
    const { message } = errorOf(() =>
      transform(mapping, workbook([['Title'], [], ['n'], [1], ['x']])),
    );
    expect(message).to.match(/^Record 2 \(row 5\)/);
  });
});

describe('the choice of a sheet', () => {
  const sheet = (who) => [['who'], [who]];
  const months = workbook({
    Old: { rows: sheet('old'), state: 'hidden' },
    Jan: sheet('jan'),
    Blank: [],
    Feb: sheet('feb'),
  });
  const whoOf = (schema, input, options) => readDocument(schema, input, options).value[0].who;

  it('is the first that is shown and filled, with a warning that names the others', () => {
    const schema = readSchema(months);
    expect(schema).to.deep.include({ sheet: 'Jan', sheets: ['Jan', 'Feb'] });
    expect(schema.warnings).to.deep.equal([
      'The sheet "Jan" was read. Set `sheet` to read another: "Feb".',
    ]);
  });

  it('goes by name in any case, hidden or not, or by place', () => {
    const chosen = ['feb', 'Old', 3, '3'].map((each) =>
      whoOf(readSchema(months), months, { sheet: each }),
    );
    expect(chosen).to.deep.equal(['feb', 'old', 'feb', 'feb']);
  });

  it('is remembered in the schema', () => {
    expect(whoOf(readSchema(months, { sheet: 'Feb' }), months)).to.equal('feb');
  });

  it('falls on the sheet that has the fields, behind a cover', () => {
    const input = workbook({ Sheet1: [['Read me']], Data: sheet('data') });
    for (const sample of ['who\nx', workbook(sheet('x'))]) {
      const { value, warnings } = heard(sample, input);
      expect(value).to.deep.equal([{ who: 'data' }]);
      expect(warnings).to.include('"Data" was read');
    }
  });

  it('is not guessed among equals when the chosen sheet is gone', () => {
    const error = errorOf(() => read(months, workbook({ Mar: sheet('a'), Apr: sheet('b') })));
    expect(error.code).to.equal('unknown-sheet');
    expect(error.message).to.include('no sheet "Jan"').and.include('"Mar", "Apr"');
    expect(heard(months, workbook({ Mar: sheet('a') })).warnings).to.include('so "Mar" was read');
  });

  it('is refused for a sheet that is not there, or is empty', () => {
    expect(errorOf(() => readSchema(months, { sheet: 'May' })).code).to.equal('unknown-sheet');
    expect(errorOf(() => readSchema(months, { sheet: 'Blank' })).code).to.equal('empty-file');
  });
});

describe('a file that is no sound workbook', () => {
  function compound(stream) {
    const bytes = Buffer.alloc(2048);
    bytes.write('d0cf11e0a1b11ae1', 'hex');
    bytes.write(stream, 1024 + 128, 'utf16le');
    return bytes;
  }
  const stored = Buffer.from(zipped(workbookParts(rows), { level: 0 }));
  const { 'xl/styles.xml': styles, ...withoutStyles } = workbookParts(rows);
  const files = {
    'is an old .xls workbook. Open it in a spreadsheet, and save it as .xlsx': compound('Workbook'),
    'locked with a password. Open it, and save a copy with no password':
      compound('EncryptedPackage'),
    'is a binary .xlsb workbook': zipped({ '[Content_Types].xml': '', 'xl/workbook.bin': 'x' }),
    'such as an .ods workbook': zipped({ mimetype: 'x', 'content.xml': '<a/>' }),
    'an Office document, but no workbook': edited((xml) =>
      xml.replace(/(<\/?)workbook\b/g, '$1document'),
    ),
    'an archive with no workbook in it': zipped({ 'styles.xml': styles }),
    'its end is missing': book.subarray(0, -40),
    'cannot be unpacked': Buffer.from(
      stored.toString('latin1').replace('1234.5', '1284.5'),
      'latin1',
    ),
    'lacks its part xl/styles.xml': zipped(withoutStyles),
    'lacks the shared text "99"': workbook([[raw('s', '<v>99</v>')]]),
    'is not closed': edited((xml) => xml.replace(/<row r="4".*/, '')),
    'not well-formed': edited((xml) => xml.replace('</c>', '')),
    'a cell outside the sheet': withSheetData('<row><c r="ZZZ1"><v>1</v></c></row>'),
  };
  for (const [words, bytes] of Object.entries(files)) {
    it(`is told so: ${words}`, () => {
      expect(errorOf(() => readSchema(bytes)).message).to.include(words);
      expect(errorOf(() => read(csv, bytes)).message).to.include(words);
    });
  }

  it('is told from a workbook that was read as text, or given to a mapping of JSON', () => {
    expect(errorOf(() => read(book, strFromU8(book))).message).to.include('Pass its bytes');
    expect(errorOf(() => read('[{"name":"x"}]', book)).message).to.include(
      'set `format` to "xlsx"',
    );
    expect(read('[{"name":"x"}]', book, { format: 'xlsx' })[1]).to.deep.equal({ name: 'Al' });
  });
});

const written = [
  ['=1+1', 'string', '"=1+1"'],
  ['007', 'number', '"007"'],
  ['12', 'string', '"12"'],
  ['12', 'number', '12'],
  [-0.125, 'any', '-0.125'],
  [new ExactNumber('10.50'), 'number', '10.50'],
  [123456789012345, 'number', '123456789012345'],
  [new ExactNumber('9007199254740993'), 'number', '"9007199254740993"'],
  [new ExactNumber('12345678901234.567'), 'number', '"12345678901234.567"'],
  [true, 'boolean', 'TRUE'],
  ['2026-03-04', 'date', '2026-03-04'],
  ['2026-03-04', 'string', '"2026-03-04"'],
  ['2026-02-30', 'date', '"2026-02-30"'],
  ['1850-01-02', 'date', '"1850-01-02"'],
  ['2026-03-04T09:30:15', 'datetime', '2026-03-04 09:30:15'],
  ['2026-03-04T09:30:15+02:00', 'datetime', '"2026-03-04T09:30:15+02:00"'],
  ['09:30:15', 'time', '09:30:15'],
  ['<a> & "b" _x0041_ 😀', 'string', '"<a> & ""b"" _x0041_ 😀"'],
];
const members = written.map(([, type], at) => ({ name: `c${at}`, type }));
const target = { format: 'xlsx', root: { kind: 'array', items: { kind: 'object', members } } };
const output = writeDocument(target, [
  Object.fromEntries(written.map(([value], at) => [`c${at}`, value])),
]);

describe('writing a workbook', () => {
  it('gives cells that read back with every character, and no formula', () => {
    const [record] = readDocument({ format: 'csv', root: 'any' }, output).value;
    const texts = written.map(([value]) => (value === true ? 'TRUE' : String(value)));
    expect(Object.values(record)).to.deep.equal(texts);
    expect(strFromU8(unzipSync(output)['xl/worksheets/sheet1.xml'])).not.to.match(/<f\b/);
  });

  it('keeps the characters that XML cannot hold', () => {
    const value = [{ a: 'x\0\r\n\x1b\uD800\uFFFFy' }];
    expect(read('a\nx', writeDocument(readSchema(workbook([['a']])), value))).to.deep.equal(value);
  });

  it('gives bytes from transform, in a sheet named as the sample’s', () => {
    const mapping = new Mapping({
      source: readSchema(csv),
      target: readSchema(workbook({ Orders: rows })),
    });
    mapping.autoMap();
    const bytes = transform(mapping, csv);
    expect(bytes).to.be.instanceOf(Uint8Array);
    expect(readSchema(bytes).sheet).to.equal('Orders');
    expect(read(bytes)).to.deep.equal(records);
  });

  it('types cells by their values where the sample has headings alone', () => {
    const bytes = writeDocument(readSchema(workbook([['n', 'd', 't']])), [
      { n: 5, d: '2026-03-04', t: '5' },
    ]);
    const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
    expect(sheet).to.match(/"A2"><v>5<.*"B2" s="\d"><v>46085<.*"C2" s="\d" t="s"/);
  });

  it('writes no header where the sample had none', () => {
    const schema = readSchema(workbook([[1]]), { header: false });
    const value = [{ 'column 1': 7 }];
    expect(readDocument(schema, writeDocument(schema, value)).value).to.deep.equal(value);
  });

  it('refuses a text that no cell holds', () => {
    const { code, message } = errorOf(() =>
      writeDocument(target, [{}, { c0: 'x'.repeat(32_768) }]),
    );
    expect(code).to.equal('invalid-output');
    expect(message).to.include('Row 3 of the output, column "c0"');
  });
});

describeOffice('LibreOffice', () => {
  it('opens a written workbook, and finds each cell of its type', () => {
    // As shown, in UTF-8, with quotes around the cells that are text.
    const saved = resave(
      'a.xlsx',
      output,
      'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,true',
    );
    expect(saved.toString().split(/\r?\n/)[1]).to.equal(written.map(([, , shown]) => shown).join());
  });

  const through = (kind, bytes) => resave(`a.${kind}`, resave('a.xlsx', bytes, kind), 'xlsx');
  const ways = {
    'as .xlsx': () => resave('a.xlsx', book, 'xlsx'),
    'as .xlsx with dates from 1904': () => resave('a.xlsx', savedAgain['dates from 1904'], 'xlsx'),
    'as .xlsx with a title': () => resave('a.xlsx', savedAgain['a title above the header'], 'xlsx'),
    'as Office Open XML': () => resave('a.xlsx', book, 'xlsx:Calc Office Open XML'),
    'as .xlsm': () => resave('a.xlsx', book, 'xlsm'),
    'through .ods': () => through('ods', book),
    'through .xls': () => through('xls', book),
    'after we wrote it': () => resave('a.xlsx', writeDocument(readSchema(book), records), 'xlsx'),
  };
  for (const [way, save] of Object.entries(ways)) {
    it(`saves a workbook ${way} that gives the same records`, () => {
      const input = save();
      expect(read(book, input)).to.deep.equal(records);
      expect(read(input)).to.deep.equal(records);
    });
  }

  it('calculates a workbook whose formulas had no results, as our message advises', () => {
    const input = workbook([
      ['n', 'twice'],
      [4, raw('n', '<f>A2*2</f>')],
    ]);
    expect(read(resave('a.xlsx', input, 'xlsx'))).to.deep.equal([{ n: 4, twice: 8 }]);
  });

  for (const kind of ['xls', 'ods']) {
    it(`saves an .${kind} file for which we say what to do`, () => {
      const { message } = errorOf(() => readSchema(resave('a.xlsx', book, kind)));
      expect(message).to.include(`.${kind} workbook`).and.include('save it as .xlsx');
    });
  }
});

describeCorpus('the workbooks of the corpus', () => {
  for (const name of corpusList('data', 'xlsx')) {
    it(`${name} gives records, and the same ones once it is written again`, () => {
      const bytes = corpusFile('data', 'xlsx', name);
      const schema = readSchema(bytes);
      const { value } = readDocument(schema, bytes);
      expect(value).not.to.be.empty;
      expect(readDocument(schema, writeDocument(schema, value)).value).to.deep.equal(value);
    });
  }
});
