// Pairs of schemas with their answer keys, and how much of those auto-map finds.
//
// In test/fixtures/matching, `## name` starts a pair and `--` parts its source from its target. Each is
// CSV, or an outline such as `order{ id:integer lines[]{ sku } }`. Fields with the same `=1` belong
// together.

import { readFileSync } from 'node:fs';
import { Mapping, readSchema } from '../../lib/entries/engine';
import { corpusFile, corpusList } from './corpus.js';

function readTable(text) {
  const [header, ...rows] = text.split('\n');
  const cells = header.split(',').map((cell) => cell.split('='));
  const csv = [cells.map(([name]) => name).join(), ...rows].join('\n');
  return { schema: readSchema(csv, { header: true }), labels: new Map(cells) };
}

function readOutline(text) {
  const tokens = text.match(/[^\s{}]+|[{}]/g);
  const labels = new Map();
  function readObject(above) {
    const members = [];
    for (let token = tokens.shift(); token && token !== '}'; token = tokens.shift()) {
      const [, name, isList, kind = 'string', label] =
        /^([^[:=]+)(\[])?(?::(\w+))?(?:=(\w+))?$/.exec(token);
      const path = [...above, name];
      labels.set(path.join('.'), label);
      const type = tokens[0] === '{' && tokens.shift() ? readObject(path) : kind;
      members.push({ name, type: isList ? { kind: 'array', items: type } : type });
    }
    return { kind: 'object', members };
  }
  return { schema: { format: 'json', root: readObject([]) }, labels };
}

/** `aside` or `tuning`. */
export function writtenPairs(set) {
  const text = readFileSync(new URL(`../fixtures/matching/${set}.txt`, import.meta.url), 'utf8');
  const [, ...sections] = text.split(/^## /m);
  return sections.map((section) => {
    const [name, ...lines] = section.trim().split('\n');
    const sides = lines.join('\n').split('\n--\n');
    const [source, target] = sides.map((side) =>
      (/^\S+\{/.test(side) ? readOutline : readTable)(side),
    );
    return { name, source, target };
  });
}

export function corpusPairs() {
  return corpusList('matching').map((name) => {
    const key = [...String(corpusFile('matching', name, 'key.txt')).matchAll(/<(.+), (.+)>/g)];
    const [source, target] = ['source', 'target'].map((side, at) => ({
      schema: readSchema(corpusFile('matching', name, `${side}.csv`)),
      labels: new Map(key.map((pair) => [pair[at + 1], pair[0]])),
    }));
    return { name, source, target };
  });
}

/** The true pairs that are wired, only offered and missed, and the wires that are wrong. */
function judge({ source, target }) {
  const mapping = new Mapping({ source: source.schema, target: target.schema });
  const nameOf = ({ path }) => path.filter((step) => typeof step === 'string').join('.');
  const isRight = ({ from, to }) =>
    source.labels.get(nameOf(from)) === (target.labels.get(nameOf(to)) ?? null);
  const told = (pairs) => pairs.map(({ from, to }) => `${nameOf(from)} > ${nameOf(to)}`);
  const wires = mapping.autoMap();
  const offers = mapping.likelyPairs();
  const found = new Set([...wires, ...offers].filter(isRight).map(({ to }) => nameOf(to)));
  return {
    right: told(wires.filter(isRight)),
    wrong: told(wires.filter((wire) => !isRight(wire))),
    offered: told(offers.filter(isRight)),
    offeredWrong: told(offers.filter((offer) => !isRight(offer))),
    missed: [...target.labels]
      .filter(([name, label]) => label && !found.has(name))
      .map(([name]) => name),
  };
}

/** The counts over some pairs, each tried in both directions. */
export function measure(pairs) {
  const turned = pairs.map(({ source, target }) => ({ source: target, target: source }));
  const verdicts = [...pairs, ...turned].map(judge);
  const count = (kind) => verdicts.reduce((sum, verdict) => sum + verdict[kind].length, 0);
  const [right, wrong, offered, offeredWrong, missed] = Object.keys(verdicts[0]).map(count);
  const all = right + offered + missed;
  return {
    all,
    right,
    wrong,
    offered,
    offeredWrong,
    found: right / all,
    precision: right / (right + wrong),
  };
}
