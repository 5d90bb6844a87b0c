// Goes down the output of the example, and plans each node that has something in it.

import { leafConverter } from '../../../engine/compiler/conform';
import { ITEM, KEY, OTHER, type Path, type Term } from '../../../engine/program/term';
import { isLeaf, objectOf, stepInto } from '../../../engine/schema-tree';
import { isNothing } from '../../../engine/values/convert';
import type { LeafType } from '../../../formats/schema/schema';
import type { Value } from '../../../formats/values/value';
import { speller, textOf } from './example';
import { membersIn } from './input-nodes';
import { dataNamesOf, keysFor } from './lists/keys';
import { type Plan, type Planning, type Task, cheapest, costOf } from './plan';
import { planList } from './plan-list';
import { Question } from './question';
import { call, literal, termsIn } from './terms';
import { whether } from './values/conditions';
import { conditionFor, valueRule } from './values/value-rule';
import { UNEXPLAINED } from './verdict';

type Fields = Map<string, Value>;

const isWorkedOut = (term: Term): boolean =>
  termsIn(term).some(
    (each) => each.kind === 'call' && /^(add|subtract|multiply|divide)$/.test(each.type),
  );

export class Planner implements Planning {
  private readonly beneath = new Set<string>();

  /** `wired` has the terms that the target's nodes have already, by their paths as JSON. */
  constructor(private readonly wired: Map<string, Term>) {
    for (const key of wired.keys()) {
      const path = JSON.parse(key) as Path;
      // A further entry counts as wired even by its own loop.
      const end = typeof path[path.length - 1] === 'number' ? path.length + 1 : path.length;
      for (let at = 0; at < end; at++) this.beneath.add(JSON.stringify(path.slice(0, at)));
    }
  }

  wiredAt(path: Path): Term | undefined {
    return this.wired.get(JSON.stringify(path));
  }

  isWiredBeneath(path: Path): boolean {
    return this.beneath.has(JSON.stringify(path));
  }

  node(task: Task): Plan {
    const { node } = task;
    if (this.wiredAt([...node.path, KEY])) return [];
    if (isLeaf(node.type)) return this.leaf(task);
    if (node.type.kind === 'object') return this.object(task);
    return this.list(task);
  }

  /** Where the example has `[]` for a list that the input lacks, the loop says so. */
  private list(task: Task): Plan {
    const { node, cases } = task;
    const lists = cases.map(({ row, wanted }) => ({ row, wanted: listOf(wanted) }));
    const plan = planList(this, { ...task, cases: lists });
    const [loop] = plan;
    const empty = cases.filter(({ wanted }) => Array.isArray(wanted) && wanted.length === 0);
    const isNewLoop = loop?.term && loop.path === node.path && !loop.isKept && !loop.gap;
    if (!isNewLoop || !empty.slice(0, 50).some(({ row }) => task.frame.lacksList(loop.term!, row)))
      return plan;
    const orEmpty = (term: Term): Term => call('orEmpty', term);
    return [
      { ...loop, term: orEmpty(loop.term!), choices: loop.choices.map(orEmpty) },
      ...plan.slice(1),
    ];
  }

  item(task: Task): Plan {
    const { node } = task;
    if (!objectOf(node)) return this.node({ ...task, node: stepInto(node, ITEM)! });
    const isCopiedWhole = this.wiredAt(node.path) && !this.isWiredBeneath(node.path);
    return isCopiedWhole && this.copiesAll(task) ? [] : this.fields(task);
  }

  /** Whether a loop with nothing beneath it is meant to copy its items, and not just begun. */
  private copiesAll({ node, frame, cases }: Task): boolean {
    const item = frame.column(this.wiredAt(node.path)!);
    const namesIn = (value: unknown): string[] =>
      membersIn(value as Value, node.schema).map(([name]) => name);
    return cases.every(({ row, wanted }) =>
      namesIn(wanted).every((name) => namesIn(item?.inRow(row)).includes(name)),
    );
  }

  private leaf({ node, frame, cases, isInEntry }: Task): Plan {
    const { schema, path, member } = node;
    const type = node.type as LeafType;
    const options = { ...frame.search.compiler.program.options, exact: true };
    const convert = leafConverter({ schema, options, isExact: false, warn() {} })(type);
    const spell = speller(schema, { hasNil: Boolean(member?.nullable) });
    const question = new Question(frame, { path, kind: type.kind, convert, spell }, cases);
    const value = question.witnesses[0]?.text ?? textOf(cases[0]!.wanted);
    const wired = this.wiredAt(path);
    if (wired && question.fits(wired))
      return [{ path, term: wired, isKept: true, choices: [], cost: 0 }];
    // An empty cell is what a table has where nothing is wired.
    if (!wired && cases.every(({ wanted }) => spell(wanted) === undefined)) return [];

    const verdict = valueRule(question, { mayPick: !isInEntry });
    const { term, choices } = verdict;
    if (wired) {
      const all = term ? [term, ...choices] : choices;
      return [
        { path, value, term: wired, isKept: true, gap: 'wired', choices: all, cost: UNEXPLAINED },
      ];
    }
    const number = term?.kind === 'call' && term.type === 'formatNumber' ? term.inputs[0] : term;
    if (number && isWorkedOut(number)) frame.learnt.push(...frame.columnsOf([number]));
    return [{ ...verdict, path, value }];
  }

  /** An object that only some records have may need a condition of its own. */
  private object(task: Task): Plan {
    const { node, frame, cases } = task;
    const { path } = node;
    const present = cases.filter(({ wanted }) => !isNothing(wanted));
    if (this.wiredAt(path))
      return this.isWiredBeneath(path) ? this.fields({ ...task, cases: present }) : [];
    const plain = this.fields(task);
    const isHollow = plain.length === 0 && path.length > 0 && !this.isWiredBeneath(path);
    if (isHollow && present.length > 0) return [{ path, gap: 'empty', choices: [], cost: 1 }];
    const needsNone = plain.every(
      ({ term }) => term && !(term.kind === 'call' && term.type === 'if'),
    );
    const hasNull = cases.some(({ wanted }) => wanted === null);
    if (present.length === cases.length || (needsNone && !hasNull)) return plain;

    const truths = cases.map(({ row, wanted }) => ({ row, wanted: !isNothing(wanted) }));
    const guard = conditionFor(whether(frame, path, truths), { isNeeded: true });
    if (!guard.term) return plain;
    const orNull = (term: Term): Term => (hasNull ? call('if', term, true, literal(null)) : term);
    const step = { ...guard, path, term: orNull(guard.term), choices: guard.choices.map(orNull) };
    const guarded = [step, ...this.fields({ ...task, cases: present })];
    return hasNull || costOf(guarded) < costOf(plain) ? guarded : plain;
  }

  private fields(task: Task): Plan {
    const { node, frame } = task;
    const cases = task.cases.map(({ row, wanted }) => ({
      row,
      wanted: new Map(membersIn(wanted, node.schema)),
    }));
    const names = [...new Set(cases.flatMap(({ wanted }) => [...wanted.keys()]))];
    if (this.isWiredBeneath([...node.path, OTHER])) return [];
    const byName = (ceiling: number): Plan => this.named({ ...task, cases, ceiling }, names);
    const isData = frame.once(dataNamesOf);
    // One name that every record has is a fixed one.
    const varies = names.filter(isData).length > (cases.length > 1 ? 1 : 0);
    const each = varies && !this.isWiredBeneath(node.path) && stepInto(node, OTHER);
    if (!each) return byName(task.ceiling);

    const keyed = cases.map(({ row, wanted }) => ({
      row,
      wanted: new Map([...wanted].filter(([name]) => isData(name))),
    }));
    const fixed = names.filter((name) => !isData(name));
    const byKeys = keysFor(frame, keyed).map((keys) => (ceiling: number): Plan => {
      const doubt = names.length - fixed.length < 2 ? 'chance' : undefined;
      return [
        { path: [...each.path, KEY], term: keys.term, doubt, choices: [], cost: 0 },
        ...this.node({ node: each, frame: keys.frame, cases: keys.cases, ceiling }),
        ...this.named({ ...task, cases, ceiling }, fixed),
      ];
    });
    return cheapest([...byKeys, byName], task.ceiling)!;
  }

  private named(task: Task<Fields>, names: string[]): Plan {
    const plan: Plan = [];
    let { ceiling } = task;
    for (const name of names) {
      const node = stepInto(task.node, name);
      const cases = task.cases.map(({ row, wanted }) => ({ row, wanted: wanted.get(name) }));
      const steps: Plan = node
        ? this.node({ ...task, node, cases, ceiling })
        : [{ path: [...task.node.path, name], gap: 'notInTarget', choices: [], cost: 0 }];
      plan.push(...steps);
      ceiling -= costOf(steps);
      // Later fields may cost less than nothing, so a plan that is left unfinished says so.
      if (ceiling < -UNEXPLAINED / 2)
        return [...plan, { path: task.node.path, gap: 'limit', choices: [], cost: Infinity }];
    }
    return plan;
  }
}

function listOf(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  return isNothing(value) ? [] : [value];
}
