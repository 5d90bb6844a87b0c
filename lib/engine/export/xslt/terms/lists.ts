// The operators that make or walk lists. Each follows its twin in operators/lists/.

import { lastOf } from '../../../../base/built-ins';
import type { CallTerm, FieldTerm } from '../../../program/term';
import { unsupported } from '../unsupported';
import { call, literal, MISSING, unlessNothing } from '../xpath';
import type { Expression, Place, Step, Translating, Translation } from './expression';
import { bind, combined, namesOf, opened, reading, single, valueOf } from './expression';
import { asXPath, overRows, rowsOf } from './walk';

export const fieldKey = ({ source, path }: FieldTerm, { mark }: Place): string =>
  mark + JSON.stringify([source, path]);

/** The first input, and the second as seen from each of its items. */
function perItem(
  { inputs: [first, second] }: CallTerm,
  place: Place,
  terms: Translating,
): [items: Expression, key: Expression] {
  const items = terms.translate(first!, place);
  if (!second) return [items, items];
  const key = terms.translate(second, bind(place, items.open));
  const open = [...items.open, ...key.open];
  return [{ ...items, open, steps: [...items.steps, ...key.steps] }, key];
}

function withStep(items: Expression, step: Omit<Step, 'after'>): Expression {
  const after = lastOf(items.open)?.name;
  return after ? { ...items, steps: [...items.steps, { ...step, after }] } : items;
}

const filter: Translation = (term, place, terms) => {
  const [items, condition] = perItem(term, place, terms);
  const key = valueOf(condition);
  if (items.open.length > 0) return withStep(items, { kind: 'filter', key });
  return { ...items, code: `(if (sw:is-true(${key})) then ${items.code} else ())` };
};

const sort: Translation = (term, place, terms) => {
  const [items, key] = perItem(term, place, terms);
  const order = term.inputs[2] ? valueOf(terms.translate(term.inputs[2], place)) : "'asc'";
  return withStep(items, { kind: 'sort', key: valueOf(key), order });
};

const distinct: Translation = (term, place, terms) => {
  const [items, key] = perItem(term, place, terms);
  return withStep(items, { kind: 'distinct', key: valueOf(key) });
};

const group: Translation = (term, place, terms) => {
  const name = terms.nameOf(term, place);
  const [members, key] = perItem(term, place, terms);
  if (!members.open.every(({ isOfSource }) => isOfSource)) {
    unsupported('GROUP over a list that an operator makes');
  }
  const keyTerm = term.inputs[1] ?? term.inputs[0]!;
  const list = {
    name,
    items: call('sw:group', rowsOf(members, valueOf(key))),
    state: members.open[0]?.state ?? 'true()',
    narrows: members.open,
    fixes: keyTerm.kind === 'field' ? fieldKey(keyTerm, place) : undefined,
  };
  return { code: `$${name}?key`, open: opened(list, place, terms.reads), steps: [] };
};

const index: Translation = ({ inputs: [list] }, place, terms) => {
  if (!list) {
    terms.reads.push(place.loop!);
    return single(`$${place.loop}`);
  }
  if (list.kind !== 'field') unsupported('INDEX of a list that an operator makes');
  const [items, reads] = reading(terms, list, place);
  const name = lastOf(reads)!;
  if ([...place.fixed.values()].includes(name)) unsupported('INDEX of the key of a group');
  return { open: items.open, steps: items.steps, code: `sw:position($${name})`, type: 'number' };
};

const all: Translation = ({ inputs: [values, within] }, place, terms) => {
  const kept = within ? reading(terms, within, place)[1] : [];
  const anew = { ...place, mark: `${place.mark}*`, kept: (name: string) => kept.includes(name) };
  return terms.translate(values!, anew);
};

const orEmpty: Translation = ({ inputs: [list] }, place, terms) => {
  const items = terms.translate(list!, place);
  if (items.open.length === 0) unsupported('OREMPTY of what is not a list');
  return { ...items, open: items.open.map((each) => ({ ...each, state: 'true()' })) };
};

const each: Translation = (term, place, terms) => {
  const [{ open, steps }, { code, isTree }] = perItem(term, place, terms);
  return { code, isTree, open, steps };
};

const lookup: Translation = ({ inputs: [wanted, keys, result] }, outer, terms) => {
  const key = terms.translate(wanted!, outer);
  let place = bind(outer, key.open);
  const [inPlace, reads] = reading(terms, keys!, place);
  if (inPlace.open.length === 0) {
    place = { ...place, mark: `${place.mark}?`, kept: (name) => name !== lastOf(reads) };
  }
  const among = terms.translate(keys!, place);
  const found = terms.translate(result!, bind(place, among.open));
  const match = call('sw:find', '$value', rowsOf(among, valueOf(among)));
  const answer = asXPath(overRows(match, namesOf(among.open)), found.code);
  const code = unlessNothing(valueOf(key), answer);
  return { ...key, code, type: found.type, isTree: found.isTree };
};

const pairing =
  (pair: string): Translation =>
  (term, place, terms) => {
    const outer = term.inputs.map((input) => terms.translate(input!, place));
    const { open, steps } = outer[0]!;
    const shared = open.filter(({ name }, depth) =>
      outer.every((other) => other.open[depth + 1] && other.open[depth]!.name === name),
    );
    const lists = term.inputs.map((input) => terms.translate(input!, bind(place, shared)));
    const paired = {
      name: terms.nameOf(term, place),
      items: lists.map((list) => rowsOf(list)).reduce((rows, more) => call(pair, rows, more)),
      state: 'true()',
      carries: lists.flatMap((list) => namesOf(list.open)),
    };
    // The first output is a list of the paired items, and each further one is one of them.
    const { code, isTree } =
      term.output === 0
        ? { code: 'true()', isTree: true }
        : (lists[term.output - 1] ?? single(MISSING));
    return {
      code,
      isTree,
      open: [...shared, ...opened(paired, place, terms.reads)],
      steps: steps.filter(({ after }) => namesOf(shared).includes(after)),
    };
  };

const split: Translation = (term, place, terms) => {
  const inputs = term.inputs.map((input) => terms.translate(input!, place));
  const codes = inputs.map(valueOf);
  if (term.output > 0) return combined(inputs, call('sw:part', ...codes, literal(term.output)));
  const name = terms.nameOf(term, place);
  const list = { name, items: call('sw:split', ...codes), state: call('sw:can-split', ...codes) };
  const parts = combined(inputs, `$${name}`);
  return { ...parts, open: [...parts.open, ...opened(list, place, terms.reads)] };
};

export const listTranslations: Record<string, Translation> = {
  ...{ filter, sort, distinct, group, index, all, orEmpty, each, lookup, split },
  zip: pairing('sw:zip'),
  cross: pairing('sw:cross'),
};
