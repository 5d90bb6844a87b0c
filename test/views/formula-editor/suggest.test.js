import { expect } from 'chai';
import { operatorList } from '../../../lib/hosts/operator-list';
import { callAt, faultAt, wordAt } from '../../../lib/views/formula-editor/caret';
import { signatureOf } from '../../../lib/views/formula-editor/signature';
import { operatorNamed, suggest } from '../../../lib/views/formula-editor/suggest';

const shop = { name: 'shop', operators: { withTax: { inputs: 'net', run: (net) => net } } };
const operators = operatorList([shop]);

/** The caret is where the text has `|`. */
const at = (find, marked) => find(marked.replace('|', ''), marked.indexOf('|'));
function wordIn(marked) {
  const span = at(wordAt, marked);
  return span && marked.replace('|', '').slice(span.start, span.end);
}

describe('the formula editor', () => {
  it('finds the name or path at the caret, and none in a text or a number', () => {
    expect(wordIn('SUM(lines.pr|ice) + 1')).to.equal('lines.price');
    expect(wordIn('a & codes!Order.@|')).to.equal('codes!Order.@');
    expect(wordIn('ROUND([unit p|, 2)')).to.equal('[unit p');
    expect(wordIn('a!=b|')).to.equal('b');
    expect(wordIn('a + |')).to.equal('');
    expect(wordIn('"say ""su|')).to.equal(undefined);
    expect(wordIn('1.5e3|')).to.equal(undefined);
  });

  it('finds the input at the caret, past texts, lists and inner calls', () => {
    expect(at(callAt, 'IF(a = ",(", SUM({1, 2}, b); (c + |')).to.eql({ name: 'IF', input: 2 });
    expect(at(callAt, 'IF(a, SUM({1, |')).to.eql({ name: 'SUM', input: 0 });
    expect(at(callAt, 'SUM(a)|')).to.equal(undefined);
  });

  it('marks the whole word at a fault', () => {
    expect(at(faultAt, '2 * |prise + 1')).to.include({ start: 4, end: 9 });
  });

  it('offers names before functions, in brackets where they need them', () => {
    const names = [{ name: 'sub total' }, { name: 'result' }];
    const offered = (word) => suggest(word, names, operators).map(({ text }) => text);
    expect(offered('su').slice(0, 2)).to.eql(['[sub total]', 'SUBTRACT']);
    expect(offered('[sub t')).to.eql(['[sub total]']);
    expect(offered('with_t')).to.eql(['WITHTAX']);
    expect(offered('pmt')).to.eql(['PMT']);
  });

  it('marks the current input of a function, also of one whose inputs repeat', () => {
    const spell = (name, input) =>
      signatureOf(name, operatorNamed(name, operators), input)
        .map(({ text, isCurrent }) => (isCurrent ? `<${text}>` : text))
        .join('');
    expect(spell('withTax', 0)).to.equal('WITHTAX(<net>)');
    expect(spell('coalesce', 4)).to.equal('COALESCE(value, <fallback>, …)');
  });
});
