import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { patternTest } from '../../../../lib/formats/xml/simple/pattern';
import { toDefinitions } from '../../../../lib/formats/xsd/definition';
import { parseXsd } from '../../../../lib/formats/xsd/parse';
import { corpusFile, corpusPath, itCorpus } from '../../../support/corpus.js';

/** The binary numerals in a row, in which few stretches come twice. */
const counting = (length) => Array.from({ length }, (_, at) => at.toString(2)).join('');

describe('patternTest', () => {
  it('gives no test for a pattern that it cannot honour', () => {
    const malformed =
      '( ) a] [a [] [^] [b-a] [a-\\d] [a[b]] [a-[b]c] *a a** a+? (?:a) a{2,1} a{,2} \\ \\b \\1';
    const unknown = ['\\p{IsOgham}', '\\p{Letter}', '\\p{Isconstructor}'];
    const huge = ['a{99999}', '(a{999}){999}', `${'('.repeat(5000)}${')'.repeat(5000)}`];
    expect([...malformed.split(' '), ...unknown, ...huge].filter(patternTest)).to.eql([]);
  });

  it('takes needless escapes of punctuation as that punctuation', () => {
    expect(['/$', '\\/$'].map(patternTest('\\/\\$'))).to.eql([true, false]);
  });

  it('counts repeats into the thousands', () => {
    const texts = [4000, 4001].map((length) => 'a'.repeat(length));
    expect(texts.map(patternTest('.{1,4000}'))).to.eql([true, false]);
  });

  it('answers for nested repeats, on which backtracking would not end', () => {
    const text = 'a'.repeat(100_000);
    expect([text, `${text}b`].map(patternTest('((a*)+|a|)*b'))).to.eql([false, true]);
  });

  it('stays right when a text leads through more states than it remembers', () => {
    const texts = ['1', '0'].map((digit) => counting(2500) + digit + '0'.repeat(16));
    expect(texts.map(patternTest('[01]*1[01]{16}'))).to.eql([true, false]);
  });

  it('lets a text pass that it runs out of steps on, and judges the next', () => {
    const texts = [`${counting(10_000)}x`, 'x'];
    expect(texts.map(patternTest('[01]*1[01]{5000}'))).to.eql([true, false]);
  });

  itCorpus('honours every pattern in the corpus', () => {
    const patternsOf = ({ kind, attributes, children }) =>
      kind === 'pattern' ? attributes.value : children.flatMap(patternsOf);
    const patterns = readdirSync(corpusPath('data'), { recursive: true })
      .filter((name) => name.endsWith('.xsd'))
      .flatMap((name) => patternsOf(toDefinitions(parseXsd(String(corpusFile('data', name))))));
    expect(patterns.length).to.be.above(50);
    expect(patterns.filter((pattern) => !patternTest(pattern))).to.eql([]);
  });
});
