// The twins of the operators that read several lists together.

import { sharedLists } from '../../operators/lists/pairings';
import { lastOf } from '../../../base/built-ins';
import { areRelated } from '../../operators/rows';
import { type Flow, cursorsOf } from '../../program/flow';
import type { Scope } from '../../program/scope';
import type { CallTerm } from '../../program/term';
import { type Write, cached, codeOf, forEach, giving } from './flows';
import type { Script } from './script';
import { array, camelCase, lines, quote, thunk } from './text';

const emptyLists = (flows: Flow[]): string => `const lists = ${array(flows.map(() => '[]'))};`;

const pairing =
  (pair: string): Write =>
  (term, scope, script) => {
    const outer = term.inputs.map((input) => scope.flow(input!));
    const { steps } = outer[0]!;
    const shared = sharedLists(outer);
    const inner = scope.bind(shared);
    let flows = outer;
    const list = cached('allPairs', inner, script, () => {
      flows = term.inputs.map((input) => inner.flow(input!));
      const gathered = flows.map((flow, at) => {
        const placement = `placementOf(${script.cursorList(cursorsOf(flow.open))})`;
        return forEach(flow, script, `lists[${at}].push(${placement});`);
      });
      return lines(emptyLists(flows), ...gathered, `return ${pair};`);
    });
    const cursor = scope.cursorOf(term);
    script.cursor(cursor, 'pair');
    const moves = flows.flatMap((flow) => cursorsOf(flow.open));
    const level = { cursor, list: giving(`${list}()`), moves, origin: { ...term, output: 0 } };
    const all = giving(array(flows.map(({ get }) => `${codeOf(get)} ?? null`)));
    return {
      get: term.output > 0 ? (flows[term.output - 1]?.get ?? giving('undefined')) : all,
      open: [...shared, ...scope.open(level)],
      steps: steps.filter((step) => cursorsOf(shared).includes(step.after)),
    };
  };

const lookup: Write = ({ inputs: [wanted, keys, result] }, outer, script) => {
  const key = outer.flow(wanted!);
  let scope = outer.bind(key.open);
  const inPlace = scope.reading(() => scope.flow(keys!));
  const last = lastOf(inPlace.reads);
  let among = inPlace.result;
  if (among.open.length === 0) {
    scope = scope.with({ mark: `${scope.mark}?`, kept: (cursor) => cursor !== last });
  }
  let cursors = '';
  const index = cached('lookupIndex', scope, script, () => {
    among = scope.flow(keys!);
    cursors = script.cursorList(cursorsOf(among.open));
    const filed = forEach(among, script, `addToIndex(index, ${codeOf(among.get)}, ${cursors});`);
    return lines('const index = new Map();', filed, 'return index;');
  });
  const found = scope.bind(among.open).one(result!);
  const value = key.cell ? `filledCell(${codeOf(key.get)})` : codeOf(key.get);
  const get = giving(`lookUp(${value}, ${index}, ${cursors}, ${thunk(codeOf(found.get))})`);
  return { ...key, get, cell: found.cell };
};

/** Statements that put the values of some lists, side by side, into `rows`. */
function rowsOf(term: CallTerm, flows: Flow[], scope: Scope, script: Script): string {
  if (areRelated(flows)) {
    const row = array(flows.map(({ get }) => codeOf(get)));
    const joint = scope.combine(term, flows, giving(row));
    return lines('const rows = [];', forEach(joint, script, `rows.push(${row});`));
  }
  const columns = flows.map((flow, at) =>
    flow.open.length > 0
      ? forEach(flow, script, `lists[${at}].push(${codeOf(flow.get)});`)
      : `lists[${at}] = [${codeOf(flow.get)}].flat();`,
  );
  return lines(
    emptyLists(flows),
    ...columns,
    `const rows = byPosition(${quote(term.type)}, lists);`,
  );
}

/** `valuePort` is that of the one input that is a single value, if there is one. */
const overRows =
  (arrange: string, valuePort?: number): Write =>
  (term, scope, script) => {
    const arranged = cached(camelCase(term.type, 'rows'), scope, script, () => {
      const inputs = term.inputs.filter((input, port) => input && port !== valuePort);
      const flows = inputs.map((input) => scope.inAggregate().flow(input!));
      return lines(rowsOf(term, flows, scope, script), `return answerFrom(rows, ${arrange});`);
    });
    if (valuePort === undefined) return scope.combine(term, [], giving(`${arranged}()()`));
    const single = scope.flow(term.inputs[valuePort]!);
    return scope.combine(term, [single], giving(`answerTo(${codeOf(single.get)}, ${arranged})`));
  };

const table: Write = (term, scope, script) => {
  const arrange = `finding(${term.type}, options)`;
  if (term.inputs[2]) return overRows(arrange, 0)(term, scope, script);
  const input = scope.flow(term.inputs[0]!);
  const finder = cached(camelCase(term.type, 'table'), scope, script, () => {
    return `return ${arrange}(rowsOfTable(${codeOf(scope.one(term.inputs[1]!).get)}));`;
  });
  return scope.combine(term, [input], giving(`answerTo(${codeOf(input.get)}, ${finder})`));
};

export const pairings: Record<string, Write> = {
  zip: pairing('zip(lists, run)'),
  cross: pairing('cross(lists)'),
  lookup,
  sumIf: overRows('whereMet(sumOfRows, options)', 1),
  countIf: overRows('whereMet(countOfRows, options)', 1),
  sumProduct: overRows('sumOfProducts'),
  tier: table,
  interpolate: table,
};
