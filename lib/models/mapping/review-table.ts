// A mapping as a table, for somebody who must check it and will not open the editor.

import { lastOf } from '../../base/built-ins';
import { printField, printTerm } from '../../engine/formula/print';
import { findProblems } from '../../engine/problems';
import { KEY, type Path, pathText } from '../../engine/program/term';
import type { SavedContainer } from '../../engine/saved/saved';
import { childrenOf, lineOf, locate, type SchemaNode } from '../../engine/schema-tree';
import { drawnTermOf } from '../../engine/wiring';
import type { Container } from './container';
import { fieldsOf, formulaOf } from './formulas';
import type { Graph } from './graph';
import { noteAt } from './notes';

export interface ReviewRow {
  /** The fields that are read. */
  source: string;
  rule: string;
  target: string;
  note: string;
}

/** A list's further entries come after all its own fields. */
const AFTER_FIELDS = 1_000_000;

/** Gives what sorts paths as the tree shows them. Those that are not in it come last. */
function treeOrder({ schema }: Pick<SavedContainer, 'schema'>): (path: Path) => string {
  const placeOf = ({ parent, of, path }: SchemaNode): number => {
    if (!parent || lastOf(path) === KEY) return 0;
    if (of) return AFTER_FIELDS + Number(lastOf(path));
    return childrenOf(parent).findIndex((child) => lastOf(child.path) === lastOf(path)) + 1;
  };
  return (path) => {
    const node = locate(schema, path);
    if (!node) return '~';
    const places = lineOf(node).flatMap((each) => (each.of ? [each.of, each] : [each]));
    return places.map((each) => String(placeOf(each)).padStart(8, '0')).join();
  };
}

function wiredRow(graph: Graph, path: Path): Pick<ReviewRow, 'source' | 'rule'> | undefined {
  const to = graph.inTarget({ path });
  const [connector] = graph.connectors.findFromTarget(to);
  if (!connector) return undefined;
  const term = drawnTermOf(graph.wiring(), connector.from);
  const source = [...new Set(fieldsOf(term).map(printField))].join(', ');
  const isCopy = term.kind === 'field';
  if (connector.get('loop') && isCopy && source === '$') {
    return { source: '', rule: 'For each record' };
  }
  if (connector.get('loop')) return { source, rule: `For each of ${printTerm(term)}` };
  return { source, rule: isCopy ? 'Copy' : formulaOf(graph, to) };
}

/** A row for each field that is wired, has a note, or is required. */
function targetRows(graph: Graph): ReviewRow[] {
  const { target, connectors } = graph;
  const faults = findProblems(graph.snapshot()).filter(({ path }) => path);
  const lacking = faults.filter(({ code }) => code === 'required-unwired').map(({ path }) => path!);
  const required = new Set(lacking.map((path) => JSON.stringify(path)));
  const paths = [
    ...connectors.models.flatMap(({ to }) => ('path' in to ? [to.path] : [])),
    ...(target.get('notes') ?? []).map(({ path }) => path),
    ...lacking,
  ];
  const keyOf = treeOrder(target.attributes);
  return [...new Map(paths.map((path) => [JSON.stringify(path), path]))]
    .map(([json, path]) => ({ json, path, key: keyOf(path) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ json, path }) => {
      const rule = required.has(json) ? 'Required, but not mapped' : 'Not mapped';
      const wired = wiredRow(graph, path) ?? { source: '', rule };
      return { ...wired, target: pathText(path), note: noteAt(target, path) };
    });
}

function sourceNotes(container: Container, at: number): ReviewRow[] {
  const name = at > 0 ? container.get('name') : undefined;
  return (container.get('notes') ?? []).map(({ path, text }) => ({
    source: printField({ source: name, path }),
    rule: '',
    target: '',
    note: text,
  }));
}

/** The target's fields in their order, then the notes on the sources, then the named formulas. */
export function toTable(graph: Graph): ReviewRow[] {
  const definitions = graph.formulas.map(({ name, inputs, formula, help = '' }) => ({
    source: '',
    rule: `${name.toUpperCase()}(${inputs.join(', ')}) = ${formula.replace(/^\s*=\s*/, '')}`,
    target: '',
    note: help,
  }));
  return [...targetRows(graph), ...graph.sources.flatMap(sourceNotes), ...definitions];
}
