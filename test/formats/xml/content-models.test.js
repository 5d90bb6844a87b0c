import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { SvgWireError } from '../../../lib/entries/engine';
import { convert, copier } from '../../support/documents.js';
import { fuzzOptions } from '../../support/fuzz.js';
import { itXmllint, xsd } from '../support.js';

const counts = fc.constantFrom(
  [1, 1],
  [1, 1],
  [0, 1],
  [0, Infinity],
  [1, Infinity],
  [2, 3],
  [0, 2],
);

function particles(depth) {
  const leaf = fc.record({
    kind: fc.constantFrom('element', 'element', 'element', 'any'),
    count: counts,
  });
  if (depth === 0) return leaf;
  const parts = fc.array(particles(depth - 1), { minLength: 1, maxLength: 3 });
  return fc.oneof(
    leaf,
    fc.record({ kind: fc.constantFrom('sequence', 'choice'), count: counts, parts }),
  );
}

/** Each leaf gets a name or a namespace of its own, so that no model is ambiguous. */
function numbered(particle, next = { number: 0 }) {
  if (!particle.parts) return { ...particle, number: next.number++ };
  return { ...particle, parts: particle.parts.map((part) => numbered(part, next)) };
}

function declaration({ kind, count: [min, max], number, parts }) {
  const occurs = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  if (kind === 'element') return `<xs:element name="e${number}" type="xs:int" ${occurs}/>`;
  if (kind === 'any') return `<xs:any namespace="urn:${number}" processContents="skip" ${occurs}/>`;
  return `<xs:${kind} ${occurs}>${parts.map(declaration).join('')}</xs:${kind}>`;
}

/** The children of an instance. `pick(n)` gives a number below n. */
function childrenOf({ kind, count: [min, max], number, parts }, pick) {
  return Array.from({ length: min + pick(Math.min(max, min + 2) - min + 1) }, () => {
    if (kind === 'element') return `<e${number}>0${pick(99)}</e${number}>`;
    if (kind === 'any') return `<g:x xmlns:g="urn:${number}" g:n="${pick(99)}"/>`;
    const chosen = kind === 'choice' ? [parts[pick(parts.length)]] : parts;
    return chosen.flatMap((part) => childrenOf(part, pick));
  }).flat();
}

/** The places at which a particle may end, by XSD's own definition, if it starts at one of `from`. */
function endsOf({ kind, count: [min, max], number, parts }, children, from) {
  const mark = kind === 'any' ? `"urn:${number}"` : `<e${number}>`;
  const once = (starts) => {
    if (kind === 'sequence') return parts.reduce((at, part) => endsOf(part, children, at), starts);
    if (kind === 'choice') return parts.flatMap((part) => endsOf(part, children, starts));
    return starts.flatMap((at) => (children[at]?.includes(mark) ? at + 1 : []));
  };
  const ends = new Set(min === 0 ? from : []);
  let reached = from;
  for (let turn = 1; turn <= max && reached.length > 0; turn++) {
    reached = [...new Set(once(reached))].filter((at) => turn <= min || !ends.has(at));
    if (turn >= min) for (const at of reached) ends.add(at);
  }
  return [...ends];
}

const spoilers = [
  (children, at) => children.toSpliced(at, 1),
  (children, at) => children.toSpliced(at, 0, children[at]),
  (children, at, other) => children.toSpliced(at, 1).toSpliced(other, 0, children[at]),
  (children, at) => children.toSpliced(at, 0, '<stray/>'),
];

/** Whether xmllint takes each document, or nothing if it refuses the schema or gets lost in it. */
function xmllintTakes(schema, documents) {
  const cwd = mkdtempSync(join(tmpdir(), 'svgwire-'));
  try {
    writeFileSync(join(cwd, 'a.xsd'), schema);
    const names = documents.map(
      (text, at) => (writeFileSync(join(cwd, `${at}.xml`), text), `${at}.xml`),
    );
    const { stderr, error } = spawnSync(
      'xmllint',
      ['--noout', '--nonet', '--schema', 'a.xsd', ...names],
      { cwd, encoding: 'utf8', timeout: 1000 },
    );
    return error || stderr.includes('failed to compile')
      ? undefined
      : names.map((name) => stderr.split('\n').includes(`${name} validates`));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

describe('A made-up XSD with nested groups, choices and wildcards', () => {
  const cases = fc
    .tuple(particles(3), fc.boolean(), fc.infiniteStream(fc.nat()))
    .map(([shape, mixed, stream]) => {
      const model = numbered({ kind: 'sequence', count: [1, 1], parts: [shape] });
      const pick = (below) => stream.next().value % Math.max(below, 1);
      const schema = xsd(
        `<xs:element name="r"><xs:complexType mixed="${mixed}">${declaration(model)}</xs:complexType></xs:element>`,
      );
      const documentOf = (children) =>
        children.length ? `<r>${children.join(mixed ? ' and ' : '')}</r>` : '<r/>';
      const instances = [1, 2, 3].map(() => childrenOf(model, pick));
      const spoiled = instances.flatMap((children) =>
        spoilers.map((spoil) =>
          spoil(children, pick(children.length), pick(children.length)).filter(Boolean),
        ),
      );
      const fits = spoiled.map((children) =>
        endsOf(model, children, [0]).includes(children.length),
      );
      return { schema, valid: instances.map(documentOf), spoiled: spoiled.map(documentOf), fits };
    });

  it('has instances that are copied as they are', () => {
    const holds = ({ schema, valid }) => {
      const mapping = copier(schema);
      for (const document of valid)
        expect(convert(mapping, document)).to.eql({ output: document, warnings: [] });
    };
    fc.assert(fc.property(cases, holds), fuzzOptions(200));
  });

  /** A copy that had to be mended says so, and is no verdict for the original. */
  function verdicts({ schema, spoiled }) {
    const mapping = copier(schema);
    return spoiled.map((document) => {
      try {
        return convert(mapping, document).warnings.length === 0;
      } catch (error) {
        if (error instanceof SvgWireError) return false;
        throw error;
      }
    });
  }

  it('has spoiled instances on which our verdict is that of XSD’s definition', () => {
    fc.assert(
      fc.property(cases, (each) => void expect(verdicts(each)).to.eql(each.fits)),
      fuzzOptions(200),
    );
  });

  // libxml2 miscounts a part that comes 2 or 3 times if there is a repeat inside it, or around it.
  itXmllint(
    'has spoiled instances on which our verdict is xmllint’s, unless that miscounts',
    () => {
      const seen = { true: 0, false: 0 };
      const holds = (each) => {
        const theirs = xmllintTakes(each.schema, each.spoiled);
        fc.pre(theirs);
        const isCounted = /maxOccurs="[23]"/.test(each.schema);
        verdicts(each).forEach((ours, at) => {
          if (isCounted && theirs[at] !== each.fits[at]) return;
          seen[ours]++;
          expect(ours, each.spoiled[at]).to.equal(theirs[at]);
        });
      };
      const options = fuzzOptions(150);
      fc.assert(fc.property(cases, holds), { ...options, endOnFailure: true });
      expect(Math.min(seen.true, seen.false)).to.be.above(options.numRuns);
      expect(seen.true + seen.false).to.be.above(options.numRuns * 12 * 0.95);
    },
  );
});
