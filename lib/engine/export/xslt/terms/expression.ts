// A term as XPath. This follows program/flow.ts and program/scope.ts, with a variable in the place
// of each cursor: a list is bound wherever its variable is in scope.

import type { CallTerm, Term } from '../../../program/term';
import { unsupported } from '../unsupported';

/** An open list. */
export interface List {
  /** The variable that holds its current item. */
  name: string;
  items: string;
  /** True if the list is there, even with no item. Otherwise null or missing. */
  state: string;
  /** Set where its items are nodes of a source. */
  isOfSource?: boolean;
  /** For ZIP and CROSS, the variables that each item sets. */
  carries?: string[];
  /** For GROUP, the lists that hold only a group's members while it is bound, outermost first. */
  narrows?: List[];
  /** For GROUP, the field that is its key. */
  fixes?: string;
}

/** A filter, a sort or a distinct, which applies once the list `after` is walked. */
export interface Step {
  after: string;
  kind: 'filter' | 'sort' | 'distinct';
  key: string;
  order?: string;
}

export interface Expression {
  code: string;
  open: List[];
  steps: Step[];
  /** The type of its values, where that is known. */
  type?: string;
  /** Set for an object, of which `code` tells only whether it is there, null or missing. */
  isTree?: boolean;
}

/** Where a term stands. */
export interface Place {
  bound: ReadonlySet<string>;
  /** For each list of a bound group, the group's variable and the code for its members. */
  narrowed: ReadonlyMap<string, { group: string; items: string }>;
  /** The variable of the group that each field is the key of. */
  fixed: ReadonlyMap<string, string>;
  /** The variable that counts the items of the innermost loop of the target. */
  loop?: string;
  /** As in a `Scope`: lists that are walked anew have this in their keys, unless they are `kept`. */
  mark: string;
  kept?: (name: string) => boolean;
  isInAggregate?: boolean;
}

/** What the translation of an operator is handed. */
export interface Translating {
  translate(term: Term, place: Place): Expression;
  /** The variables that the terms so far have read, in order. */
  readonly reads: string[];
  /** The variable of the list that an operator makes. */
  nameOf(term: CallTerm, place: Place): string;
  /** The code for the stylesheet's parameter of this name. */
  parameter(name: string): string;
}

export type Translation = (term: CallTerm, place: Place, terms: Translating) => Expression;

export const namesOf = (lists: List[]): string[] =>
  lists.flatMap(({ name, carries = [] }) => [name, ...carries]);

export const single = (code: string, type?: string): Expression => ({
  code,
  open: [],
  steps: [],
  type,
});

export function valueOf({ code, isTree }: Expression): string {
  return isTree ? unsupported('a whole object as a value. Wire its fields one by one') : code;
}

/** The members of the current group in one of its lists, inside the current item of the list around. */
function membersIn(group: string, list: List, around?: List): string {
  const inside = around ? `[?${around.name} is $${around.name}]` : '';
  return `sw:each-once($${group}?rows${inside}?${list.name})`;
}

/** The place inside a walk of some lists. */
export function bind(place: Place, lists: List[]): Place {
  const narrowed = new Map(place.narrowed);
  const fixed = new Map(place.fixed);
  for (const { name: group, narrows = [], fixes } of lists) {
    narrows.forEach((list, depth) => {
      narrowed.set(list.name, { group, items: membersIn(group, list, narrows[depth - 1]) });
    });
    if (fixes) fixed.set(fixes, group);
  }
  return { ...place, bound: new Set([...place.bound, ...namesOf(lists)]), narrowed, fixed };
}

/** Notes that a list is read, and gives it as an open one unless it is bound. */
export function opened(list: List, place: Place, reads: string[]): List[] {
  const { group, items = list.items } = place.narrowed.get(list.name) ?? {};
  reads.push(...(group ? [group] : []), list.name);
  return place.bound.has(list.name) ? [] : [{ ...list, items }];
}

/** An operator that runs once for each item takes its inputs' deepest lists. */
export function combined(inputs: Expression[], code: string): Expression {
  const open = inputs.reduce<List[]>(
    (deepest, input) => (input.open.length > deepest.length ? input.open : deepest),
    [],
  );
  return { code, open, steps: [...new Set(inputs.flatMap(({ steps }) => steps))] };
}

/** What `translate` gives, and the variables that it reads. */
export function reading(
  terms: Translating,
  term: Term,
  place: Place,
): [result: Expression, reads: string[]] {
  const start = terms.reads.length;
  const result = terms.translate(term, place);
  return [result, terms.reads.slice(start)];
}
