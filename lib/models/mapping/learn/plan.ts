// A plan is what would be wired beneath one node of the target. Several are made where a list can
// be read in several ways, and only the cheapest comes to the mapping.

import type { Path, Term } from '../../../engine/program/term';
import type { SchemaNode } from '../../../engine/schema-tree';
import type { Value } from '../../../formats/values/value';
import type { Frame } from './frame';
import type { Case } from './question';
import type { Verdict } from './verdict';

export interface Step extends Verdict {
  path: Path;
  /** A value that is wanted there. */
  value?: string;
  /** Set where the term is wired already. */
  isKept?: boolean;
  /** Set for a loop of whose items nothing is read. */
  isIdle?: boolean;
}

export type Plan = Step[];

/** A node of the target, and what is wanted of it in the rows of a frame. */
export interface Task<Wanted = Value> {
  node: SchemaNode;
  frame: Frame;
  cases: Case<Wanted>[];
  /** A plan that costs more than this is of no use, and may be left unfinished. */
  ceiling: number;
  /** Set inside an entry that has no loop. */
  isInEntry?: boolean;
}

/** What the planning of lists needs of the planning of all else. */
export interface Planning {
  /** Plans an item of a list, where the cases are the items. */
  item(task: Task): Plan;
  /** What the mapping had at a path before. */
  wiredAt(path: Path): Term | undefined;
  isWiredBeneath(path: Path): boolean;
}

export const costOf = (plan: Plan): number => plan.reduce((sum, { cost }) => sum + cost, 0);

/** A loop that explains this many fields, and most of all, is the right one. */
const CONVINCING = 4;

/** To pick an item, or to fix a part of a value, hints at a loop that is missing. */
function isStrained({ term, gap, doubt, isIdle }: Step): boolean {
  const picks = term?.kind === 'call' && term.type === 'first';
  return Boolean(gap || isIdle || picks) || doubt === 'position' || doubt === 'fixedPart';
}

/** Whether there is no need to look for another plan. */
function isClean(plan: Plan): boolean {
  const strained = plan.filter(isStrained).length;
  const sound = plan.filter((step) => !isStrained(step) && step.term?.kind !== 'literal').length;
  return strained === 0 || (!isStrained(plan[0]!) && sound >= CONVINCING && sound >= strained);
}

/** Makes plans in turn, until one is clean. Each is told what the best so far costs. */
export function cheapest(
  makers: Iterable<(ceiling: number) => Plan>,
  ceiling: number,
): Plan | undefined {
  let best: Plan | undefined;
  for (const make of makers) {
    const plan = make(best ? Math.min(ceiling, costOf(best)) : ceiling);
    if (!best || costOf(plan) < costOf(best)) best = plan;
    if (isClean(best)) break;
  }
  return best;
}
