// The twins of the operators that make a list, or choose from one.

import { lastOf } from '../../../base/built-ins';
import { perItem, selections } from '../../operators/lists/selections';
import { type Flow, type Level, cursorsOf } from '../../program/flow';
import type { Scope } from '../../program/scope';
import type { CallTerm } from '../../program/term';
import { typed } from './calls';
import { type Write, cached, codeOf, forEach, giving, withStep } from './flows';
import type { Script } from './script';
import { array, lines, thunk } from './text';

const filter: Write = (term, scope) => {
  const { flow, key } = perItem(term, scope);
  const condition = `isTrue(${codeOf(key)})`;
  if (flow.open.length === 0) {
    return { ...flow, get: giving(`(${condition} ? ${codeOf(flow.get)} : undefined)`) };
  }
  return withStep(flow, term, (loops) => (body) => loops(lines(`if (${condition}) {`, body, '}')));
};

const sort: Write = (term, scope, script) => {
  const { flow, key } = perItem(term, scope);
  const order = term.inputs[2] && scope.one(term.inputs[2]);
  const inputs = script.cursorList(cursorsOf(flow.open)) + (order ? `, ${codeOf(order.get)}` : '');
  return withStep(flow, term, (loops) => (body) => {
    const sorting = script.name('sorting');
    return lines(
      `const ${sorting} = new Sorting(${inputs});`,
      loops(`${sorting}.add(${codeOf(key)});`),
      `${sorting}.sort();`,
      `while (${sorting}.next()) {`,
      body,
      '}',
    );
  });
};

const distinct: Write = (term, scope, script) => {
  const { flow, key } = perItem(term, scope);
  return withStep(flow, term, (loops) => (body) => {
    const seen = script.name('seen');
    const ifFirst = lines(`if (isFirstOf(${seen}, ${codeOf(key)})) {`, body, '}');
    return lines(`const ${seen} = new Set();`, loops(ifFirst));
  });
};

const group: Write = (term, scope, script) => {
  const cursor = scope.cursorOf(term);
  const name = script.cursor(cursor, 'group');
  const cursorsIn = (some: Level[]): string => script.cursorList(some.map((each) => each.cursor));
  let levels: Level[] = [];
  const list = cached('allGroups', scope, script, () => {
    const { flow, key } = perItem(term, scope);
    levels = flow.open;
    return lines(
      'const groups = new Map();',
      forEach(flow, script, `addToGroup(groups, ${codeOf(key)}, ${cursorsIn(levels)});`),
      `return ${levels[0] ? `${codeOf(levels[0].list)} && ` : ''}[...groups.values()];`,
    );
  });
  const narrows = levels.map((level, depth) => ({
    list: level.cursor,
    pick: giving(`groupMembers(${name}, ${cursorsIn(levels.slice(0, depth))})`),
  }));
  const get = giving(`${name}.item.key`);
  const key = term.inputs[1] ?? term.inputs[0]!;
  const fixes = key.kind === 'field' ? { field: scope.fieldKey(key), get } : undefined;
  const level = { cursor, list: giving(`${list}()`), origin: term, narrows, fixes };
  return { get, steps: [], open: scope.open(level) };
};

const index: Write = ({ inputs: [list] }, scope, script) => {
  const given = list && scope.reading(() => scope.flow(list));
  const cursor = (given ? lastOf(given.reads) : scope.loop)!;
  scope.program.reads.push(cursor);
  const get = giving(`(${script.cursor(cursor, 'counter')}.index + 1)`);
  return { open: [], steps: [], ...given?.result, get };
};

const orEmpty: Write = ({ inputs: [items] }, scope) => {
  const flow = scope.flow(items!);
  const filled = (get: () => unknown): (() => never) => giving(`(${codeOf(get)} ?? [])`);
  if (flow.open.length === 0) return { ...flow, get: filled(flow.get) };
  const open = flow.open.map((level) => ({ ...level, list: filled(level.list) }));
  return { ...flow, open, whole: undefined };
};

const list: Write = (term, scope, script) => {
  const items = term.inputs.map((input) => scope.one(input!));
  const cursor = scope.cursor(`${scope.mark}list of ${items.length} in ${scope.aggregates}`);
  const name = script.constant('written', array(items.map(({ get }) => thunk(codeOf(get)))));
  return {
    get: giving(`${name}[${script.cursor(cursor, 'writtenItem')}.index]()`),
    open: scope.open({ cursor, list: giving(name), origin: term }),
    steps: [],
    cell: items.every(({ cell }) => cell),
  };
};

/** The flow of a list that is worked out from single values. */
function madeList(
  term: CallTerm,
  inputs: Flow[],
  items: string,
  scope: Scope,
  script: Script,
): Flow {
  const cursor = scope.cursorOf(term);
  const get = giving(`${script.cursor(cursor, `${term.type}Item`)}.item`);
  const flow = scope.combine(term, inputs, get);
  const own = scope.open({ cursor, list: giving(items), origin: term });
  return { ...flow, open: [...flow.open, ...own] };
}

const sequence: Write = (term, scope, script) => {
  const flows = term.inputs.map((input) => input && scope.flow(input));
  const inputs = flows.map((flow) =>
    flow ? typed(codeOf(flow.get), 'number', script) : 'omitted',
  );
  const operator = script.share('SEQUENCE', 'strictly((...inputs) => sequence(inputs))');
  const items = `(${operator}(${inputs.join(', ')}) ?? undefined)`;
  return madeList(
    term,
    flows.filter((flow) => flow !== undefined),
    items,
    scope,
    script,
  );
};

const split: Write = (term, scope, script) => {
  const flows = term.inputs.map((input) => scope.flow(input!));
  const parts = `partsOf(${flows.map(({ get }) => codeOf(get)).join(', ')})`;
  if (term.output === 0) return madeList(term, flows, parts, scope, script);
  return scope.combine(term, flows, giving(`partAt(${parts}, ${term.output - 1})`));
};

export const lists: Record<string, Write> = {
  filter,
  sort,
  distinct,
  group,
  index,
  orEmpty,
  list,
  sequence,
  split,
  // These two only say which lists are walked, and so work on code as they do on values.
  all: selections.all.build,
  each: selections.each.build,
};
