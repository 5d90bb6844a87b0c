// A list of the target is made by one loop, by two one after the other, or item by item.

import { printTerm } from '../../../engine/formula/print';
import { type Term, startsWith } from '../../../engine/program/term';
import { type SchemaNode, objectOf, stepInto } from '../../../engine/schema-tree';
import type { Value } from '../../../formats/values/value';
import { keyLoopsFor, loopsFor } from './lists/loops';
import {
  type ListQuestion,
  type Loop,
  type Offer,
  isKeys,
  loopOf,
  offerOf,
  offersFor,
} from './lists/offers';
import { isNamesake } from './names';
import { type Plan, type Planning, type Step, type Task, cheapest, costOf } from './plan';
import { fieldsIn } from './terms';
import { UNEXPLAINED } from './verdict';

const MOST_ENTRIES = 20;
const MOST_APPENDED = 4;

type ListTask = Task<Value[]>;
type Maker = (ceiling: number) => Plan;

const questionOf = ({ node, frame, cases }: ListTask): ListQuestion => ({
  frame,
  cases,
  path: node.path,
});

const entryOf = (node: SchemaNode, number: number): SchemaNode | undefined =>
  number === 0 ? node : stepInto(node, number);

function withLoop(planning: Planning, task: ListTask, loop: Loop, isKept = false): Plan {
  const { node, frame, cases, ceiling } = task;
  const { frame: inner, rows, twins = [], ...verdict } = loop;
  const items = cases.flatMap(({ wanted }, at) =>
    wanted.map((item, place) => ({ row: rows[at]![place]!, wanted: item })),
  );
  const beneath = planning.item({ node, frame: inner, cases: items, ceiling: ceiling - loop.cost });
  const step: Step = { ...verdict, path: node.path, isKept };
  const lists = twins.flatMap(fieldsIn);
  const sumsUpTwin = ({ term }: Step): boolean =>
    term !== undefined &&
    inner.column(term) !== undefined &&
    fieldsIn(term).some(({ path }) => lists.some((list) => startsWith(path, list.path)));
  if (lists.length > 0 && beneath.some(sumsUpTwin)) step.doubt = 'level';
  const readsItem = (term?: Term): boolean => term !== undefined && !frame.column(term);
  // Any list of the right length would do for items that take nothing from it.
  if (!isKept && !beneath.some(({ term }) => readsItem(term))) {
    const cost = loop.cost + (isNamesake(loop.term, node.path) ? 0 : UNEXPLAINED / 2);
    return [{ ...step, doubt: 'chance', cost, isIdle: true }, ...beneath];
  }
  // A loop over values copies them by itself.
  const [only] = beneath;
  const isCopy =
    !objectOf(node) &&
    only?.term &&
    !only.doubt &&
    only.path.length === node.path.length + 1 &&
    givesItem(loop.term, only.term);
  return isCopy && beneath.length === 1 ? [step] : [step, ...beneath];
}

function givesItem(loop: Term, term: Term): boolean {
  if (printTerm(loop) === printTerm(term)) return true;
  const passesOn = loop.kind === 'call' && /^(filter|sort|distinct)$/.test(loop.type);
  return passesOn && givesItem(loop.inputs[0]!, term);
}

/** Each item has an entry of its own, as the two numbers of a point have. */
function withEntries(planning: Planning, { node, frame, cases, ceiling }: ListTask): Plan {
  const count = cases.reduce((most, { wanted }) => Math.max(most, wanted.length), 0);
  const unknown: Plan = [
    { path: node.path, gap: 'unknown', choices: [], cost: UNEXPLAINED * 1000 },
  ];
  if (count > MOST_ENTRIES || (count > 1 && !entryOf(node, 1))) return unknown;
  const plan: Plan = [];
  for (let at = 0; at < count && costOf(plan) <= ceiling; at++) {
    const items = cases.map(({ row, wanted }) => ({ row, wanted: wanted[at] }));
    const task = { node: entryOf(node, at)!, frame, cases: items, isInEntry: true };
    plan.push(...planning.item({ ...task, ceiling: ceiling - costOf(plan) }));
    const isHopeless =
      count > 3 && objectOf(node) && plan.every(({ term, doubt }) => !term || doubt === 'chance');
    if (isHopeless) return unknown;
  }
  return plan;
}

function* appended(planning: Planning, task: ListTask, offers: Offer[]): Iterable<Maker> {
  const { node, cases } = task;
  const lists = offers.filter((offer) => !isKeys(offer) && offer.counts.some(Boolean));
  const addsUp = (a: Offer, b: Offer): boolean =>
    cases.every(({ wanted }, at) => a.counts[at]! + b.counts[at]! === wanted.length);
  const pairs = lists.flatMap((a) =>
    lists.filter((b) => a !== b && addsUp(a, b)).map((b) => [a, b]),
  );
  for (const pair of entryOf(node, 1) ? pairs.slice(0, MOST_APPENDED) : []) {
    yield (ceiling) =>
      pair.flatMap((offer, number) => {
        const own = cases.map(({ row, wanted }, at) => {
          const cut = pair[0]!.counts[at];
          return { row, wanted: number === 0 ? wanted.slice(0, cut) : wanted.slice(cut) };
        });
        const part = { ...task, node: entryOf(node, number)!, cases: own, ceiling };
        return withLoop(planning, part, loopOf(questionOf(part), offer, 1)[0]!);
      });
  }
}

function* makersFor(planning: Planning, task: ListTask): Iterable<Maker> {
  const question = questionOf(task);
  const offers = offersFor(question);
  const by =
    (loop: Loop): Maker =>
    (ceiling) =>
      withLoop(planning, { ...task, ceiling }, loop);
  for (const loop of loopsFor(question, offers)) yield by(loop);
  if (!task.frame.search.work.isSpent) yield* appended(planning, task, offers);
  const byEntries: Maker = (ceiling) => withEntries(planning, { ...task, ceiling });
  const byKeys = keyLoopsFor(question, offers).map(by);
  // For single values, to name the fields is a plainer reading than to walk their object.
  yield* objectOf(task.node) ? [...byKeys, byEntries] : [byEntries, ...byKeys];
}

/** A list that has no item in the example can only be told by its name. */
function emptyList(task: ListTask): Plan {
  const { path } = task.node;
  const question = questionOf(task);
  const offers = offersFor(question).filter(({ term }) => isNamesake(term, path));
  const [loop] = offers.flatMap((offer) => loopOf(question, offer));
  if (loop) return [{ path, term: loop.term, doubt: 'chance', choices: [], cost: 1 }];
  return [{ path, gap: 'empty', choices: [], cost: 1 }];
}

export function planList(planning: Planning, task: ListTask): Plan {
  const { path } = task.node;
  const wired = planning.wiredAt(path);
  // Which item comes from which of several entries is left to the final check.
  if (planning.isWiredBeneath([...path, 1])) return [];
  if (wired && !planning.isWiredBeneath(path) && !objectOf(task.node)) return [];
  if (wired) {
    const [loop] = loopOf(questionOf(task), offerOf(questionOf(task), wired));
    if (loop) return withLoop(planning, task, loop, true);
    return [{ path, term: wired, isKept: true, gap: 'wired', choices: [], cost: UNEXPLAINED }];
  }
  if (task.cases.every(({ wanted }) => wanted.length === 0)) return emptyList(task);
  return cheapest(makersFor(planning, task), task.ceiling)!;
}
