import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { format } from 'numfmt';
import { describeOffice, officeResults } from '../../support/libreoffice.js';
import { agreeing, differing, values } from './formulas.js';
import { patternCases } from './patterns.js';
import { ERROR, agrees, asDays, ourResult } from './results.js';
import { listOperators } from '../../support/formulas.js';

const ours = (text) => text.split(' => ')[0];
const theirs = (text) => text.split(' => ').at(-1);

const firstCode = (cell) => /^`([^`]*)`(?:\.|$)/.exec(cell)?.[1];
const stated = (cell) =>
  cell === 'nothing' ? undefined : ({ error: ERROR }[cell] ?? JSON.parse(firstCode(cell)));

const table = readFileSync('docs/spreadsheets.md', 'utf8')
  .split('## Differences')[1]
  .match(/^\|.*/gm)
  .slice(2)
  .map((line) => {
    const [, topic, example, here, there, way] = line.split('|').map((cell) => cell.trim());
    return {
      topic,
      example: firstCode(example),
      here: stated(here),
      there: stated(there),
      way: firstCode(way),
    };
  });

describe('The table of differences from a spreadsheet', () => {
  it('has a row for each topic on which a formula differs', () => {
    expect(table.map(({ topic }) => topic)).to.have.members(Object.keys(differing));
  });

  for (const { topic, example, here, there, way } of table) {
    it(`tells the truth about ${topic.toLowerCase()}`, () => {
      expect(ourResult(example)).to.equal(here);
      if (way) expect(ourResult(way), way).to.equal(there);
    });
  }

  it('is named in the help of each operator whose released result stays', () => {
    const kept =
      'weekday trim lookup count equal notEqual less greater switch negate power if'.split(' ');
    const silent = listOperators().filter(
      ({ type, help }) => kept.includes(type) && !help.includes('spreadsheet'),
    );
    expect(silent).to.eql([]);
  });
});

describeOffice('LibreOffice', () => {
  const unlike = Object.values(differing).flat();
  const written = patternCases.map(
    ({ value, quoted }) => `TEXT(${asDays(value) || value},${quoted})`,
  );
  const results = new Map();
  before(() => {
    const all = [...agreeing, ...unlike, ...table.map(({ example }) => example), ...written];
    officeResults(all.map(theirs), values).forEach((result, at) => results.set(all[at], result));
  });
  const isAlike = (text) => agrees(ourResult(ours(text)), results.get(text));

  it(`gives our result for ${agreeing.length} formulas`, () => {
    expect(agreeing.filter((text) => !isAlike(text))).to.eql([]);
    expect(new Set([...agreeing, ...unlike]).size).to.be.above(600);
  });

  it(`gives another for the ${unlike.length} that the table of differences covers`, () => {
    expect(unlike.filter(isAlike)).to.eql([]);
  });

  it('gives what that table says', () => {
    for (const { example, there } of table) expect(results.get(example), example).to.eql(there);
  });

  it(`or else numfmt, writes ${patternCases.length} values by a pattern as we do`, () => {
    const misfits = patternCases.filter(({ value, pattern, quoted }, at) => {
      const text = ourResult(`TEXT(${JSON.stringify(value)},${quoted})`);
      const office = results.get(written[at]);
      // The two pad a fraction that is left out with different numbers of spaces.
      const isOffice = pattern.includes('?/')
        ? text.trimEnd() === office.trimEnd()
        : text === office;
      return !isOffice && text !== format(pattern, asDays(value) || value);
    });
    expect(misfits).to.eql([]);
    expect(new Set(patternCases.map(({ pattern }) => pattern)).size).to.be.above(149);
  });
});
