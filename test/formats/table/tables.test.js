import { expect } from 'chai';
import { Mapping, compile, readSchema, transform } from '../../../lib/entries/engine';
import { compileRecords } from '../../../lib/engine/records';
import { readDocument, writeDocument } from '../../../lib/formats/document';
import { corpusFile, describeCorpus } from '../../support/corpus.js';
import { errorOf, mappingWith } from '../../support/mapping.js';
import { workbook } from '../../support/workbook.js';
import { read } from '../support.js';

function heard(schema, input, options) {
  const warnings = [];
  const onWarning = (each) => warnings.push(each);
  const { value } = readDocument(schema, input, { ...options, onWarning });
  return { value, warnings: warnings.join('\n') };
}

/** CSV of one column `v`, beside another. */
const column = (...cells) => `id,v\n${cells.map((cell) => `x,"${cell}"\n`).join('')}`;

function mapped(sample, input, target, formula = 'v', options = {}) {
  const mapping = mappingWith(sample, [{ out: target }], { out: formula });
  return JSON.parse(transform(mapping, input, options)).map(({ out }) => out);
}

describe('CSV with no header', () => {
  const people = '1,Ann\n2,Bob\n';
  const schema = readSchema(people, { header: false });

  it('keeps its first record, under numbered columns, and is written as it was read', () => {
    const { value, warnings } = heard(schema, people);
    expect(value).to.deep.equal([
      { 'column 1': 1, 'column 2': 'Ann' },
      { 'column 1': 2, 'column 2': 'Bob' },
    ]);
    expect(warnings).to.equal('');
    expect(writeDocument(schema, value)).to.equal(people);
  });

  for (const first of ['1,Ann', 'Ann,6/12/15', 'Ann,$5.00', 'Ann,ann@example.org']) {
    it(`gets a warning where ${first} is taken for a header`, () => {
      const text = `${first}\nx,y\n`;
      expect(readSchema(text).warnings.join()).to.include('set `header` to false');
      expect(heard(readSchema(text), text).warnings).to.include('line 1 looks like data');
      expect(heard(readSchema(text), text, { header: true }).warnings).to.equal('');
    });
  }

  it('is not suspected where the headings are years', () => {
    expect(readSchema('land,2025,2026\nx,1,2\n')).not.to.have.property('warnings');
  });

  it('fills named fields in their order, and is named as a cause when not announced', () => {
    expect(read('id,who\n1,x', people, { header: false })[0]).to.deep.equal({ id: 1, who: 'Ann' });
    expect(errorOf(() => read('id,who\n1,x', people)).message).to.include('set `header` to false');
  });

  it('has its mapping read a file that has a header after all', () => {
    const { value } = heard(schema, `id,who\n${people}`, { header: true });
    expect(value).to.deep.equal(heard(schema, people).value);
  });

  it('keeps the place of an empty column, and refuses a row that is too wide', () => {
    const gap = readSchema('a,,c\n', { header: false });
    expect(Object.values(heard(gap, 'a,b,c\n').value[0])).to.deep.equal(['a', 'b', 'c']);
    expect(errorOf(() => heard(schema, '1,Ann\n2,Bob,Jr\n')).message).to.include('Line 2 has 3');
  });
});

describe('CSV with no quoting', () => {
  const lines = '1|"Big Joe\n2|Ann\n3|pipe 5"\n';

  it('gets a warning where a quote joins rows, as a sample and as input', () => {
    const text = `id|name\n${lines}`;
    expect(readSchema(text).warnings.join()).to.match(/line 2 joins.*set `quote` to false/);
    expect(heard(readSchema('id|name\n'), text).warnings).to.include('line 2 joins');
    expect(readSchema(lines).warnings.join()).to.include('line 1 joins');
    expect(readSchema(lines, { header: false }).warnings.join()).to.include('line 1 joins');
  });

  it('is not suspected of a cell that merely has two lines', () => {
    expect(readSchema('id,address\n1,"Main St 1\nBerlin"\n')).not.to.have.property('warnings');
  });

  it('is read and written with its quotes as text', () => {
    const schema = readSchema(lines, { header: false, quote: false });
    const { value } = heard(schema, lines);
    expect(value.map((each) => each['column 2'])).to.deep.equal(['"Big Joe', 'Ann', 'pipe 5"']);
    expect(writeDocument(schema, value)).to.equal(lines);
    expect(errorOf(() => writeDocument(schema, [{ 'column 2': 'a|b' }])).code).to.equal(
      'invalid-output',
    );
  });

  it('is offered for a quote that never closes', () => {
    expect(errorOf(() => readSchema('a,b\n1,"x\n')).message).to.include('set `quote` to false');
  });
});

describe('CSV output', () => {
  const write = (options) =>
    writeDocument(readSchema('a,b,c\n'), [{ a: 'x\n"y"', b: 1.5 }], options);

  it('ends its lines with CRLF when asked, and leaves those inside a cell', () => {
    expect(write({ crlf: true })).to.equal('a,b,c\r\n"x\n""y""",1.5,\r\n');
  });

  it('quotes every cell when asked', () => {
    expect(write({ quoteAll: true })).to.equal('"a","b","c"\n"x\n""y""","1.5",""\n');
  });
});

describe('money as people type it', () => {
  const amounts = {
    '$1,036.47': 1036.47,
    '(20.00)': -20,
    '20.00-': -20,
    '-$5': -5,
    '$-5': -5,
    '($1,200.50)': -1200.5,
    '$ (3.10)': -3.1,
    '1.234,50 €': 1234.5,
    '-1 234,50\u00a0€': -1234.5,
    "CHF 1'234.50": 1234.5,
    'R$ 7,25': 7.25,
    '12.5 USD': 12.5,
    '5,-': 5,
    '+1,000.25': 1000.25,
    '₹1,23,456.00': 123456,
  };
  for (const [text, number] of Object.entries(amounts)) {
    it(`gives ${number} for ${text} where a number is needed, and stays as it is in a text`, () => {
      for (const sample of [column('1'), column('words')]) {
        expect(mapped(sample, column(text), 1.5)).to.deep.equal([number]);
        expect(mapped(sample, column(text), 1.5, 'v * 2')).to.deep.equal([number * 2]);
        expect(mapped(sample, column(text), 'x')).to.deep.equal([text]);
      }
      const fromData = compile(mappingWith([{ v: 'x' }], [{ out: 1.5 }], { out: 'v' }));
      expect(fromData([{ v: text }])).to.deep.equal([{ out: number }]);
    });
  }

  for (const text of ['50¢', '10 PCS', '$5 €', '(-5)', '-5-', '$', '$1,23,4', '5-3', '$5k']) {
    it(`does not take ${text} for an amount`, () => {
      expect(errorOf(() => mapped(column('x'), column(text), 1.5)).message).to.include(
        'not a number',
      );
    });
  }

  for (const [kind, sample] of Object.entries({ numbers: column('1'), text: column('x') })) {
    it(`settles $1,234 in a column of ${kind} by other cells or by the option, and never guesses`, () => {
      for (const text of ['$1,234', '1.234 €']) {
        expect(errorOf(() => mapped(sample, column(text), 1.5)).code).to.equal('ambiguous-number');
        expect(mapped(sample, column(text), 'x')).to.deep.equal([text]);
      }
      expect(mapped(sample, column('$1,234', '$0.50'), 1.5)).to.deep.equal([1234, 0.5]);
      expect(mapped(sample, column('1.234 €', '0,50 €'), 1.5, 'v + 0')).to.deep.equal([1234, 0.5]);
      expect(mapped(sample, column('$1,234'), 1.5, 'v', { decimal: '.' })).to.deep.equal([1234]);
      expect(mapped(sample, column('$1,234'), 1.5, 'NUMBER(v, ".")')).to.deep.equal([1234]);
    });
  }

  it('leaves a column of text alone where no number is needed of it', () => {
    expect(mapped(column('x'), column('$5.00'), null)).to.deep.equal(['$5.00']);
  });

  it('passes over a totals row of amounts', () => {
    const input = 'id,v\na,$1.50\nb,$2.00\nTotal,$3.50\n';
    expect(mapped(input, input, 1.5)).to.deep.equal([1.5, 2]);
  });
});

describe('digits in groups, in a column that was guessed as numbers,', () => {
  const input = column('1.200.300', '123 456 789', '12,5');

  it('reach a text unchanged', () => {
    expect(mapped(column('12'), input, 'x')).to.deep.equal(['1.200.300', '123 456 789', '12.5']);
  });

  it('are numbers elsewhere', () => {
    expect(mapped(column('12'), input, 1.5)).to.deep.equal([1200300, 123456789, 12.5]);
  });
});

describe('names from data in a table', () => {
  const sales = 'shop,month,sum\nA,Jan,1\nA,Feb,2\nB,Mar,3\nB,Jan,4\n';
  const pivoted = 'shop,Jan,Feb,Mar,note\nA,1,2,,x\nB,4,,3,x\n';

  function pivot(target, shop = 'shop') {
    const mapping = new Mapping({ source: readSchema(sales), target: readSchema(target) });
    mapping.setFormula(['shop'], shop);
    mapping.setFormula(mapping.addKey(['amount']), 'month');
    mapping.setFormula(['amount'], 'sum');
    mapping.setFormula(['note'], '"x"');
    return mapping;
  }

  it('become columns of CSV, in the place of their field', () => {
    expect(transform(pivot('shop,amount,note\nx,1,x', 'GROUP(shop)'), sales)).to.equal(pivoted);
  });

  it('become columns of a workbook', () => {
    const target = workbook([
      ['shop', 'amount', 'note'],
      ['x', 1, 'x'],
    ]);
    expect(read(transform(pivot(target, 'GROUP(shop)'), sales))).to.deep.equal(read(pivoted));
  });

  it('keep a mapping from streaming, since its header is known only at the end', () => {
    expect(compileRecords(pivot('shop,amount,note\nx,1,x'))).to.equal(undefined);
    expect(compileRecords(pivot('[{"shop":"x","amount":1,"note":"x"}]'))).to.be.an('object');
  });
});

describeCorpus('the bank exports of the corpus', () => {
  it('give a number for each amount in dollars', () => {
    const bytes = corpusFile('data', 'bank', 'schwab-dollars.csv');
    const balances = mapped(bytes.toString(), bytes, 1.5, 'RunningBalance');
    expect(balances.map((each) => typeof each)).to.deep.equal(Array(4).fill('number'));
  });

  it('lose no record for want of a header', () => {
    const bytes = corpusFile('data', 'bank', 'mint-no-header.csv');
    expect(readSchema(bytes).warnings.join()).to.include('looks like data');
    expect(readDocument(readSchema(bytes, { header: false }), bytes).value).to.have.length(4);
  });
});
