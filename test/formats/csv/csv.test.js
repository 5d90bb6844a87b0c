import { expect } from 'chai';
import { readDocument, recordReader, writeDocument } from '../../../lib/formats/document';
import { ExactNumber } from '../../../lib/formats/values/exact-number';
import { readSchema } from '../../../lib/formats/read-schema';
import { errorOf } from '../../support/mapping.js';
import { outline, read } from '../support.js';

const clean =
  'name,zip,due,price,paid\nZoë,08123,2026-12-25,1234.5,true\nAl,75001,2026-03-04,2,false\n';
const records = [
  { name: 'Zoë', zip: '08123', due: '2026-12-25', price: 1234.5, paid: true },
  { name: 'Al', zip: '75001', due: '2026-03-04', price: 2, paid: false },
];
const semicolons = clean.replaceAll(',', ';');

const savedAgain = {
  'a byte-order mark': Buffer.from(`\uFEFF${clean}`),
  'UTF-16 and tabs': Buffer.from(`\uFEFF${clean.replaceAll(',', '\t')}`, 'utf16le'),
  'Windows-1252': Buffer.from(clean, 'latin1'),
  CRLF: clean.replaceAll('\n', '\r\n'),
  'CR alone': clean.replaceAll('\n', '\r'),
  'mixed line ends': clean.replace('\n', '\r\n'),
  'no last line end': clean.trim(),
  'decimal commas': semicolons.replace('1234.5', '1234,5'),
  'thousands points': semicolons.replace('1234.5', '1.234,5'),
  'thousands spaces': semicolons.replace('1234.5', '1\u00a0234,5'),
  'thousands commas': clean.replace('1234.5', '"1,234.5"'),
  'a sep= line': `sep=|\n${clean.replaceAll(',', '|')}`,
  'a title': `Orders, March\n\n${clean}`,
  'a padded title': `Orders,,,,\nExported:,2026-01-01,,,\n,,,,\n${clean}`,
  'empty rows': `\n${clean.replace('\nAl', '\n\n  \n,,,,\nAl')},,,,\n\n`,
  'every cell quoted': clean.replace(/[^,\n]+/g, '"$&"'),
  'spaces after the commas': clean.replace('08123', '"08123"').replaceAll(',', ', '),
  'a delimiter at each end of line': clean.replaceAll('\n', ',\n'),
  'booleans in capitals': clean.replace(/true|false/g, (word) => word.toUpperCase()),
  'a totals row': `${clean}Total,,,1236.5,\n`,
  'a code fence': `\`\`\`csv\n${clean}\`\`\`\n`,
};

describe('reading CSV', () => {
  for (const [how, input] of Object.entries(savedAgain)) {
    it(`gives the same records and the same schema with ${how}`, () => {
      expect(read(clean, input)).to.deep.equal(records);
      expect(read(input)).to.deep.equal(records);
    });
  }

  it('matches headers in another case, order or spacing, and passes over other columns', () => {
    const value = read('first name,zip\na,b\n', ' ZIP ,note,First_Name\n1,2,3\n');
    expect(value).to.deep.equal([{ zip: '1', 'first name': '3' }]);
  });

  it('keeps apart columns that differ only by case, repeat, or have no name', () => {
    expect(read(',a,A,a\nw,x,y,z\n')).to.deep.equal([
      { 'column 1': 'w', a: 'x', A: 'y', 'a 2': 'z' },
    ]);
  });

  it('never makes a code a number, and keeps every digit of a number', () => {
    const sample = 'a,b,c,d,e\n12e4,085,+49,10000.00,9007199254740993\n';
    expect(outline(readSchema(sample)).join()).to.equal(
      'a: string,b: string,c: string,d: number,e: number',
    );
    expect(writeDocument(readSchema(sample), read(sample), { escapeFormulas: false })).to.equal(
      sample,
    );
    expect(read('zip\n75001\n', 'zip\n08123\n')).to.deep.equal([{ zip: '08123' }]);
  });

  it('types a column by all of its cells', () => {
    expect(outline(readSchema(`a,b\n${'1,\n'.repeat(500)}x,2\n`))).to.deep.equal([
      'a: string',
      'b: number',
    ]);
  });

  it('reads a single column whose cells hold commas', () => {
    expect(read('price\n1.5\n', 'price\n1,5\n2,25\n')).to.deep.equal([
      { price: 1.5 },
      { price: 2.25 },
    ]);
  });

  it('keeps spaces and line breaks inside quotes, and a quotation that starts a cell', () => {
    expect(read('a,b\n" x\r\n""y"" ","Bob" Smith\n')).to.deep.equal([
      { a: ' x\r\n"y" ', b: '"Bob" Smith' },
    ]);
  });

  it('keeps a firm that is called Total', () => {
    expect(read('firm,n\nA,1\nB,2\nTotal,7\n')).to.have.length(3);
  });

  it('gives no records for a header alone', () =>
    expect(read(clean, 'name,zip\n')).to.deep.equal([]));

  for (const dates of [
    '25/12/2026 04/03/2026',
    '12/25/2026 3/4/2026',
    '25.12.2026 4.3.2026',
    '2026/12/25 2026/03/04',
    '25-Dec-2026 4-Mar-2026',
  ]) {
    it(`reads the dates ${dates}`, () => {
      const input = `due\n${dates.split(' ').reverse().join('\n')}\n`;
      expect(read(clean, input)).to.deep.equal([{ due: '2026-03-04' }, { due: '2026-12-25' }]);
    });
  }

  it('names the place and the setting for an ambiguous date', () => {
    const input = 'name,due\nAl,03/04/2026\n';
    const error = errorOf(() => read(clean, input));
    expect(error).to.deep.include({ code: 'ambiguous-date', place: { line: 2, field: 'due' } });
    expect(error.message).to.include('03/04/2026').and.include('dateOrder');
    expect(read(clean, input, { dateOrder: 'mdy' })[0].due).to.equal('2026-03-04');
    expect(read(clean, input, { mapped: [['name']] })[0].name).to.equal('Al');
  });

  it('does not pass a count of days off as a date', () => {
    expect(errorOf(() => read(clean, 'due\n46085\n')).message).to.include('count of days');
  });

  it('passes over a caption that is as wide as the table', () => {
    expect(read('Report for,March\n\nname,qty\nx,1\n')).to.deep.equal([{ name: 'x', qty: 1 }]);
    expect(read('name,qty\n\nx,1\n\ny,2\n')).to.have.length(2);
  });

  it('reads more rows than it splits at once', () => {
    const { value, lines } = readDocument(readSchema('n\n1'), `n\n${'1\n'.repeat(45_000)}2`);
    expect([value.length, value.at(-1), lines.at(-1)]).to.deep.equal([45_001, { n: 2 }, 45_002]);
  });

  it('settles 1,234 by the other cells, or asks', () => {
    const sample = 'a,n\nx,1\n';
    const input = 'a,n\nx,"1,234"\n';
    expect(errorOf(() => read(sample, input)).message).to.include('decimal');
    expect(read(sample, input, { decimal: ',' })[0].n).to.equal(1.234);
    expect(+read(sample, `${input}y,0.5\n`)[0].n).to.equal(1234);
    expect(+read(sample, 'a;n\nx;1.234\ny;0,5\n')[0].n).to.equal(1234);
    expect(errorOf(() => read(sample, 'a;n\nx;1.234\n')).code).to.equal('ambiguous-number');
  });

  it('tells of all that it passes over', () => {
    const heard = [];
    read(clean, 'Title\nname,price\nA,1\nB,n/a\nC\nTotal,1\n', {
      onWarning: (text) => heard.push(text),
    });
    expect(heard.join('\n')).to.match(
      /line 2[^]*lacks "zip"[^]*"n\/a"[^]*Line 5 has fewer[^]*Line 6 is a totals/,
    );
  });

  it('names the line of a row that is too wide or has an open quote, and can go on', () => {
    const events = [];
    const reader = recordReader(readSchema('a,b\n'), {
      record: ({ a }, line) => events.push(`${a} ${line}`),
      fault: ({ code, place }) => events.push(`${code} ${place.line}`),
    });
    reader.push('a,b\n"x\ny",1\n1,2,3\n"open,1\nz,"q"\n');
    reader.end();
    expect(events).to.deep.equal(['x\ny 2', 'bad-csv 4', 'bad-csv 5', 'z 6']);
  });

  it('refuses input that has none of the mapped columns, and shows what it has', () => {
    const error = errorOf(() => read(clean, 'zip,other\n1,2\n', { mapped: [['name']] }));
    expect(error.code).to.equal('no-mapped-fields');
    expect(error.message).to.include('"name"').and.include('"other"');
  });

  it('says what a file is when it is empty, a workbook, or in another code page', () => {
    expect(errorOf(() => read(clean, ' \n')).code).to.equal('empty-file');
    expect(errorOf(() => read(clean, Buffer.from('PK\x03\x04...'))).message).to.include('workbook');
    const cyrillic = Buffer.from('name\n\xc8\xe2\xe0\xed\n', 'latin1');
    expect(errorOf(() => read(clean, cyrillic)).message).to.include('encoding');
    expect(read(clean, cyrillic, { encoding: 'windows-1251' })).to.deep.equal([{ name: 'Иван' }]);
  });

  it('gives the line of each record', () => {
    expect(readDocument(readSchema(clean), 'Title\nname\n"a\nb"\n\nc').lines).to.deep.equal([3, 6]);
  });
});

describe('writing CSV', () => {
  const write = (value, options) =>
    writeDocument(readSchema('a,b\n'), [{ a: value, b: 1 }], options).slice(4, -3);

  for (const text of ['=1+1', '+1+1', '-1+1', '@SUM(A1)']) {
    it(`keeps ${text} as text, unless told not to`, () => {
      expect(write(text)).to.equal(`'${text}`);
      expect(write(text, { escapeFormulas: false })).to.equal(text);
    });
  }

  it('guards a formula behind white space, in a header, or behind another delimiter', () => {
    expect(write('\t=1')).to.equal(`"'\t=1"`);
    expect(write('x;=1')).to.equal('"x;=1"');
    expect(writeDocument(readSchema('=a,b\n'), [])).to.equal("'=a,b\n");
  });

  it('leaves negative numbers alone', () => {
    expect([-5, '-5.50', new ExactNumber('-1.0')].map((value) => write(value))).to.deep.equal([
      '-5',
      '-5.50',
      '-1.0',
    ]);
  });

  it('follows the delimiter and the decimal mark of its sample', () => {
    expect(writeDocument(readSchema('a;b\nx;1,5\n'), [{ a: 'p.q', b: 2.25 }])).to.equal(
      'a;b\np.q;2,25\n',
    );
  });

  it('never writes NaN', () => expect(errorOf(() => write(NaN)).code).to.equal('bad-value'));
});

describe('CSV as other programs leave it', () => {
  function heard(sample, input, options) {
    const warnings = [];
    return [
      read(sample, input, { ...options, onWarning: (each) => warnings.push(each) }),
      ...warnings,
    ];
  }

  it('loses the header of a second file that was joined on, with a warning', () => {
    expect(heard('a,b\nx,y', 'a,b\nx,y\n\uFEFFa,b\nz,w\n\x1a')).to.eql([
      [
        { a: 'x', b: 'y' },
        { a: 'z', b: 'w' },
      ],
      'Line 3 repeats the header, and was passed over.',
    ]);
  });

  it('warns of a column that comes twice', () => {
    expect(heard('a,b\nx,y', 'a,b,a\nx,y,z')).to.eql([
      [{ a: 'x', b: 'y' }],
      'The header has "a" more than once. The first is read.',
    ]);
  });

  it('has a typographic minus, and times with AM and PM', () => {
    const input = 'n,d\n−1.5,1/25/2026 12:04 AM\n2,1/2/2026 3:04:05 pm';
    expect(heard('n,d\n1,2026-01-02T10:00', input)).to.eql([
      [
        { n: -1.5, d: '2026-01-25T00:04' },
        { n: 2, d: '2026-01-02T15:04:05' },
      ],
    ]);
  });

  it('has dates with dots, whose day is first unless dateOrder says otherwise', () => {
    const dayOf = (options) => read('d\n2026-01-02', 'd\n03.04.2026', options)[0].d;
    expect([dayOf(), dayOf({ dateOrder: 'mdy' })]).to.eql(['2026-04-03', '2026-03-04']);
  });

  it('is not read under an option that has no such choice', () => {
    for (const options of [{ decimal: ';' }, { dateOrder: 'DMY' }, { indent: -1 }]) {
      expect(errorOf(() => read('a\n1', 'a\n1', options)).code).to.equal('bad-option');
    }
  });
});
