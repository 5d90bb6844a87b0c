// Makes a random mapping from a seed, and any number of inputs for it. The target's names tell
// nothing of the source's, so only the values can show the rules.

import { Mapping, readSchema } from '../../lib/entries/engine.ts';

function diceOf(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (list) => list[between(0, list.length - 1)];
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const syllable = () => pick('bdfgklmnprstvz') + pick('aeiou');
  const word = () => times(between(2, 4), syllable).join('');
  return { between, pick, times, word };
}

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const twoDigits = (number) => String(number).padStart(2, '0');

const values = {
  word: ({ word }) => capital(word()),
  name: ({ word }) => `${capital(word())} ${capital(word())}`,
  mail: ({ word }) => `${word()}@${word()}.example`,
  count: ({ between }) => between(1, 40),
  price: ({ between }) => between(100, 99999) / 100,
  day: ({ between }) =>
    `${between(1990, 2030)}-${twoDigits(between(1, 12))}-${twoDigits(between(1, 28))}`,
};

/** Each gives a formula. `of(kind)` is a field of that kind, and `inner(kind)` one in a list below. */
const rules = {
  copy: ({ of, pick }) => of(pick(Object.keys(values))),
  case: ({ of, pick }) => `${pick(['UPPER', 'LOWER'])}(${of(pick(['word', 'name']))})`,
  join: ({ of, pick }) => `${of('word')} & "${pick([' ', ', ', '-', ' / '])}" & ${of('name')}`,
  label: ({ of, word }) => `"${word()}: " & ${of('word')} & " (" & ${of('count')} & ")"`,
  split: ({ of, between }) => `SPLIT(${of('name')}, " ")#${between(1, 2)}`,
  domain: ({ of }) => `UPPER(SPLIT(${of('mail')}, "@")#2)`,
  date: ({ of, pick }) =>
    `FORMATDATE(${of('day')}, "${pick(['DD.MM.YYYY', 'MM/DD/YYYY', 'D MMM YYYY', 'YYYYMMDD', 'MMMM YYYY'])}")`,
  pattern: ({ of, pick }) =>
    `FORMATNUMBER(${of('price')}, "${pick(['0.0', '$#,##0.00', '0.000'])}")`,
  arithmetic: ({ of, pick }) => `${of('price')} ${pick('+-*')} ${of('count')}`,
  factor: ({ of, pick }) => `${of('price')} * ${pick([100, 1.19, 0.5, 12])}`,
  rounded: ({ of }) => `ROUND(${of('price')} / ${of('count')}, 2)`,
  constant: ({ word }) => `"${word()}"`,
  sum: ({ inner }) => inner && `SUM(${inner('price')})`,
  total: ({ inner }) => inner && `SUM(${inner('price')} * ${inner('count')})`,
  count: ({ inner }) => inner && `COUNT(${inner('word')})`,
};

/** The lists of the source that the target's own lists walk, from the outside in. */
const layouts = {
  nested: [['orders'], ['orders', 'lines']],
  flat: [['orders', 'lines']],
  outer: [['orders']],
};

const samples = {
  json: (levels) =>
    JSON.stringify(
      levels.reduceRight(
        (inner, names) => [
          {
            ...Object.fromEntries(names.map((name) => [name, null])),
            ...(inner && { row: inner }),
          },
        ],
        undefined,
      ),
    ),
  csv: ([names]) => `${names}\n${names.map(() => 'x')}\n`,
  xml(levels) {
    const rows = (inner, names) =>
      `<row>${names.map((name) => `<${name}>x</${name}>`).join('')}${inner}</row>`.repeat(2);
    return `<rows>${levels.reduceRight(rows, '')}</rows>`;
  },
};

/**
 * `fields` is about how many the source and the target each have. `input(seed, records)` gives a
 * document, and `formulas` has the kind and the formula of each target's field, by its name.
 */
export function randomMapping(seed, { fields = 12 } = {}) {
  const dice = diceOf(seed);
  const { pick, times } = dice;
  const kinds = Object.keys(values);
  const perKind = Math.ceil(fields / kinds.length / 2);
  const namesOf = (list) =>
    kinds.flatMap((kind) => times(perKind, (at) => [`${list[0]}${kind}${at}`, kind]));

  function input(inputSeed, records = 5) {
    const own = diceOf(inputSeed);
    const record = (list) =>
      Object.fromEntries(namesOf(list).map(([name, kind]) => [name, values[kind](own)]));
    const lines = () => own.times(own.between(1, 3), () => record('lines'));
    return JSON.stringify({
      orders: own.times(records, () => ({ ...record('orders'), lines: lines() })),
    });
  }

  const layout = pick(Object.keys(layouts));
  const loops = layouts[layout];
  const format = pick(layout === 'nested' ? ['json', 'xml'] : ['json', 'xml', 'csv']);
  const levels = loops.map((_, depth) =>
    times(fields / loops.length, (at) => `${'fg'[depth]}x${at}`),
  );
  const mapping = new Mapping({
    source: readSchema(input(0)),
    target: readSchema(samples[format](levels)),
  });
  const formulas = new Map();
  const fieldIn = (list) => (kind) =>
    `${list.join('.')}.${list.at(-1)[0]}${kind}${dice.between(0, perKind - 1)}`;

  loops.forEach((loop, depth) => {
    const list = [...(format === 'xml' ? ['rows', 'row'] : []), ...times(depth, () => 'row')];
    mapping.setFormula(list, loop.join('.'));
    const of = (kind) => fieldIn(loop.slice(0, dice.between(1, loop.length)))(kind);
    const inner = loop.length === 1 && fieldIn(['orders', 'lines']);
    for (const name of levels[depth]) {
      const kind = pick(Object.keys(rules));
      const formula = rules[kind]({ ...dice, of, inner });
      formulas.set(name, { kind: formula ? kind : 'copy', path: [...list, name] });
      mapping.setFormula([...list, name], formula || rules.copy({ ...dice, of }));
    }
  });
  return { mapping, input, formulas, format };
}
