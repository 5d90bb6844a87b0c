import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { NotFetched, withParts } from '../../../lib/base/on-demand';
import * as fieldFormats from '../../../lib/engine/formatter/field-formats';
import * as onDemandFormats from '../../../lib/engine/formatter/field-formats.auto';
import { patternsPart } from '../../../lib/engine/formatter/patterns-part.auto';
import { signsOf } from '../../../lib/engine/formatter/signs';
import { parseFormula } from '../../../lib/engine/formula/formula';
import { formulaCatalogue } from '../../../lib/engine/operators/formula-catalogue.auto';
import { builtInsOnDemand, operatorParts } from '../../../lib/engine/operators/on-demand';
import { catalogue as full } from '../../support/formulas.js';
import { errorOf } from '../../support/mapping.js';

const valueOf = (text, features) => parseFormula(text, formulaCatalogue(features)).evaluate();

/** The files that a module reaches with no `import()`, in the build that fetches code on demand. */
function staticFiles(entry) {
  const { inputs } = buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    resolveExtensions: ['.auto.ts', '.ts', '.js'],
  }).metafile;
  const files = new Set([entry]);
  for (const file of files) {
    for (const { kind, path } of inputs[file]?.imports ?? []) {
      if (kind === 'import-statement') files.add(path);
    }
  }
  return [...files];
}

describe('operators on demand', () => {
  beforeEach(() => {
    for (const part of [...operatorParts, patternsPart]) {
      Object.assign(part, { content: undefined, request: undefined });
    }
  });

  it('index every name of the full catalogue, and no other', () => {
    const names = full.types().map((type) => [type, ...(full.get(type).aliases?.split(' ') ?? [])]);
    expect(builtInsOnDemand.names()).to.have.deep.members(names);
  });

  it('are those of the full catalogue once they have come', async () => {
    await Promise.all(operatorParts.map((part) => part.fetch()));
    // The test runner may load a module twice, so functions cannot be compared.
    const outlineOf = (definition) => [Object.keys(definition), JSON.stringify(definition)];
    for (const type of full.types()) {
      expect(outlineOf(builtInsOnDemand.get(type)), type).to.eql(outlineOf(full.get(type)));
    }
  });

  it('work out an everyday formula with no part', () => {
    const text = 'IF(AND(2 > 1, TRUE), ROUND(SUM(1.005, MAX(2, 8)), 2), 0) & UPPER("x")';
    expect(valueOf(text)).to.equal('9.01X');
  });

  it('ask for the one part that a formula lacks, even inside IFERROR', async () => {
    const text = 'IFERROR(YEAR("2026-03-04"), 0)';
    expect(errorOf(() => valueOf(text))).to.be.instanceOf(NotFetched);
    expect(await withParts(() => valueOf(text))).to.equal(2026);
    const fetched = operatorParts.filter(({ content }) => content);
    expect(fetched).to.have.lengthOf(1);
  });

  it('correct a misspelt name with no part', () => {
    expect(errorOf(() => valueOf('MEDAIN(1)')).message).to.include('Did you mean "MEDIAN"?');
  });

  it('take the operators of a feature', async () => {
    const features = [
      { name: 'x', operators: { twice: { inputs: 'n:number', run: (n) => n * 2 } } },
    ];
    expect(await withParts(() => valueOf('TWICE(4)', features))).to.equal(8);
  });

  it('leave the other operators, the help, the patterns and the compiler out of a calculator', () => {
    const entries = ['operators/formula-catalogue.auto.ts', 'formula/formula.ts'];
    const files = entries.flatMap((entry) => staticFiles(`lib/engine/${entry}`));
    const late =
      /operators\/(math|text|dates|lists|tables|help)\/|formatter\/(?!.*part)|compiler\/|formats\/formats/;
    expect(files).to.include('lib/engine/operators/everyday/logic.ts');
    expect(files.filter((file) => late.test(file))).to.eql([]);
  });

  it('write a number in full or as a currency with no part, and fetch one for a pattern', async () => {
    const signs = signsOf('de');
    const write = ({ formatterOf }, pattern) => formatterOf(pattern).writeNumber(-1234.5, signs);
    for (const pattern of ['General', 'EUR']) {
      expect(write(onDemandFormats, pattern)).to.equal(write(fieldFormats, pattern));
    }
    expect(write(onDemandFormats, 'General')).to.equal(write(fieldFormats, 'general'));
    expect(errorOf(() => write(onDemandFormats, '#,##0.00'))).to.be.instanceOf(NotFetched);
    expect(await withParts(() => write(onDemandFormats, '#,##0.00'))).to.equal('-1.234,50');
  });
});
