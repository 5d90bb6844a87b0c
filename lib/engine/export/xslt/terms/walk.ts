// A walk of lists is a row of clauses, printed as XPath inside a value and as XSLT around results.
// XPath can neither sort nor drop repeats by itself, so those steps gather the variables so far
// into a map for each item, a row, and go on from the rows.

import { type Markup, tag, variable } from '../markup';
import { call } from '../xpath';
import { type Expression, type Step, namesOf } from './expression';

export type Clause =
  { kind: 'for' | 'let'; name: string; code: string } | { kind: 'where'; code: string };

/** A map of these variables, and of a key if there is one. */
function rowOf(names: string[], key?: string): string {
  const entries = names.map((name) => `'${name}': $${name}`);
  return `map{${[...(key ? [`'key': ${key}`] : []), ...entries].join(', ')}}`;
}

const unpacked = (row: string, names: string[]): Clause[] =>
  names.map((name) => ({ kind: 'let', name, code: `$${row}?${name}` }));

/** The clauses that go through some rows, and set these variables from each. */
export const overRows = (rows: string, names: string[]): Clause[] => [
  { kind: 'for', name: 'row', code: rows },
  ...unpacked('row', names),
];

/** The sequence of what `body` gives on each turn. */
export function asXPath(clauses: Clause[], body: string): string {
  if (clauses.length === 0) return body;
  const inner = clauses.reduceRight((rest, clause) => {
    if (clause.kind === 'where') return `if (${clause.code}) then ${rest} else ()`;
    const sign = clause.kind === 'for' ? 'in' : ':=';
    return `${clause.kind} $${clause.name} ${sign} ${clause.code} return ${rest}`;
  }, body);
  return `(${inner})`;
}

export function asInstructions(clauses: Clause[], body: Markup[]): Markup[] {
  return clauses.reduceRight((rest, clause): Markup[] => {
    if (clause.kind === 'where') return [tag('xsl:if', { test: clause.code }, ...rest)];
    if (clause.kind === 'let') return [variable(clause.name, clause.code), ...rest];
    return [tag('xsl:for-each', { select: clause.code }, variable(clause.name, '.'), ...rest)];
  }, body);
}

function withStep(clauses: Clause[], { kind, key, order }: Step, names: string[]): Clause[] {
  if (kind === 'filter') return [...clauses, { kind: 'where', code: call('sw:is-true', key) }];
  const rows = asXPath(clauses, rowOf(names, key));
  return overRows(order ? call('sw:sort', rows, order) : call('sw:distinct', rows), names);
}

/** Walks an expression's open lists, one inside the other, with its filters and sorts. */
export function walkOf({ open, steps }: Expression): Clause[] {
  let clauses: Clause[] = [];
  open.forEach(({ name, items, carries = [] }, depth) => {
    clauses.push({ kind: 'for', name, code: items }, ...unpacked(name, carries));
    for (const step of steps.filter(({ after }) => after === name)) {
      clauses = withStep(clauses, step, namesOf(open.slice(0, depth + 1)));
    }
  });
  return clauses;
}

/** A row for each item of an expression. */
export const rowsOf = (expression: Expression, key?: string): string =>
  asXPath(walkOf(expression), rowOf(namesOf(expression.open), key));

/** The same walk, with a variable that counts its turns from 1. */
export function countedWalkOf(expression: Expression, counter: string): Clause[] {
  const clauses = walkOf(expression);
  const isFlat = clauses.every(({ kind }, at) => at === 0 || kind === 'let');
  const flat = isFlat ? clauses : overRows(rowsOf(expression), namesOf(expression.open));
  return [...flat, { kind: 'let', name: counter, code: 'position()' }];
}
