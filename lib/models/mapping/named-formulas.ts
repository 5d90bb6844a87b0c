// Defines, changes and removes named formulas. Their uses follow a change of name or of inputs.

import { SvgWireError } from '../../base/errors';
import { offerNearest } from '../../engine/formula/nearest';
import { printTerm } from '../../engine/formula/print';
import type { NamedFormulas } from '../../engine/named/mapping-catalogue';
import { type NamedFormula, namedType, type SavedFormula } from '../../engine/named/named-formula';
import { namedPart } from '../../engine/named/part';
import { typesIn } from '../../engine/named/read-formulas';
import { featureOfType, foldedName } from '../../engine/operators/type-names';
import { pathText, type Term } from '../../engine/program/term';
import { isFormula } from '../../engine/saved/check-saved';
import type { Settings } from '../../engine/saved/saved';
import { Connector } from './connector';
import { prune } from './formulas';
import type { Graph } from './graph';
import { Operator } from './operator';
import { downstream } from './rule';

/** How the uses of a formula become uses of its new form. */
interface Change {
  old: SavedFormula;
  next: SavedFormula;
  /** For each input of the new form, its place in the old, or -1. */
  origins: number[];
}

export const findNamed = ({ formulas }: Graph, name: string): SavedFormula | undefined =>
  formulas.find((each) => foldedName(each.name) === foldedName(String(name)));

function formulaNamed(graph: Graph, name: string): SavedFormula {
  const found = findNamed(graph, name);
  if (found) return found;
  const known = graph.formulas.map((each) => each.name);
  const message = `There is no named formula "${name}".${offerNearest(String(name), known)}`;
  throw new SvgWireError('unknown-function', message);
}

const bodyOf = ({ definitions }: NamedFormulas, { name }: NamedFormula): Term =>
  definitions.get(namedType(name))!.body!;

const callersOf = ({ catalogue: { named } }: Graph, { name }: NamedFormula): SavedFormula[] =>
  named.saved.filter((each) => typesIn(bodyOf(named, each)).includes(namedType(name)));

/** An input is known by its name. A new name in the place of one that is gone is that, renamed. */
function changeOf(old: SavedFormula, next: SavedFormula): Change {
  const origins = next.inputs.map((name, at) => {
    const isRenamed = at < old.inputs.length && !next.inputs.includes(old.inputs[at]!);
    const same = old.inputs.indexOf(name);
    return same < 0 && isRenamed ? at : same;
  });
  return { old, next, origins };
}

const altersUses = ({ old, next }: Change): boolean =>
  old.name !== next.name || String(old.inputs) !== String(next.inputs);

function withNewCalls(term: Term, change: Change): Term {
  if (term.kind !== 'call') return term;
  const inputs = term.inputs.map((input) => input && withNewCalls(input, change));
  if (term.type !== namedType(change.old.name)) return { ...term, inputs };
  const moved = change.origins.map((origin) => inputs[origin]);
  return { ...term, type: namedType(change.next.name), inputs: moved };
}

/** All the formulas once one has been changed, with its callers written anew. */
function formulasAfter(graph: Graph, change: Change): SavedFormula[] {
  const { old, next, origins } = change;
  const callers = altersUses(change) ? callersOf(graph, old) : [];
  if (callers.length > 0 && origins.includes(-1)) {
    const names = callers.map(({ name }) => name.toUpperCase()).join(', ');
    const cause = `${old.name.toUpperCase()} cannot get another input while it is used by ${names}`;
    throw new SvgWireError('in-use', `${cause}. Take it out there first.`);
  }
  return graph.formulas.map((each) => {
    if (each === old) return next;
    if (!callers.includes(each)) return each;
    const body = withNewCalls(bodyOf(graph.catalogue.named, each), change);
    return { ...each, formula: printTerm(body) };
  });
}

/** Checks a definition, and gives what the named formulas would then be. It changes nothing. */
export function planFormula(
  graph: Graph,
  given: NamedFormula,
  replaces?: string,
): { named: NamedFormulas; change?: Change } {
  if (!isFormula(given)) {
    const example = "{ name: 'gross', inputs: ['net'], formula: 'net * 1.2' }";
    throw new SvgWireError('bad-option', `A named formula is written as ${example}.`);
  }
  const { name, inputs, formula, help } = given;
  const { base } = graph.catalogue;
  const next: SavedFormula = { name, inputs: [...inputs], formula, ...(help && { help }) };
  const old = replaces === undefined ? findNamed(graph, name) : formulaNamed(graph, replaces);
  const isNewName = !old || foldedName(old.name) !== foldedName(name);
  if (isNewName && graph.catalogue.typeNamed(name)) {
    const message = `There is already a function ${name.toUpperCase()}. Choose another name.`;
    throw new SvgWireError('bad-name', message);
  }
  const change = old && changeOf(old, next);
  const saved = change ? formulasAfter(graph, change) : [...graph.formulas, next];
  const named = namedPart.get('A named formula').readFormulas(saved, base, next);
  const isOfFeature = (type: string): boolean =>
    featureOfType(type) !== undefined && !named.definitions.has(type);
  const uses = [...new Set(typesIn(bodyOf(named, next)).filter(isOfFeature))];
  if (uses.length > 0) next.uses = uses;
  return { named, change };
}

/** Takes a use out, and gives the function that puts its new form in its place. */
function lift(graph: Graph, operator: Operator, { old, next, origins }: Change): () => void {
  const { id, attributes } = operator;
  const at = graph.operators.indexOf(operator);
  const settings: Settings = {};
  for (const [port, origin] of origins.entries()) {
    const value = Object.entries(attributes.settings ?? {}).find(
      ([name]) => name === old.inputs[origin],
    );
    if (value) settings[next.inputs[port]!] = value[1];
  }
  graph.operators.remove(operator);
  const twin = new Operator({ ...attributes, id, type: namedType(next.name), settings });
  return () => void graph.operators.add(twin, { at });
}

function changeUses(graph: Graph, named: NamedFormulas, change: Change): void {
  const { operators, connectors } = graph;
  const uses = operators.where({ type: namedType(change.old.name) });
  const ids = new Set(uses.map(({ id }) => id));
  const wired = connectors.filter(({ from, to }) => ids.has(from.operator) || ids.has(to.operator));
  const restorers = uses.map((operator) => lift(graph, operator, change));
  graph.setFormulas(named);
  for (const restore of restorers.reverse()) restore();

  const dropped: Connector[] = [];
  for (const connector of wired) {
    const { to } = connector;
    const port = 'port' in to && ids.has(to.operator) ? change.origins.indexOf(to.port) : undefined;
    if (port === undefined) connectors.add(connector);
    else if (port < 0) dropped.push(connector);
    else connectors.add(new Connector({ from: connector.from, to: { ...to, port } }));
  }
  for (const { from } of dropped) prune(graph, from);
}

export function defineFormula(graph: Graph, given: NamedFormula, replaces?: string): void {
  const { named, change } = planFormula(graph, given, replaces);
  if (change && altersUses(change)) changeUses(graph, named, change);
  else graph.setFormulas(named);
}

/** The fields that an operator feeds, or else its own id. */
function placesOf(graph: Graph, { id }: Operator): string[] {
  const leaving = [...downstream(graph, id)].flatMap((each) =>
    graph.connectors.findFromSource(each),
  );
  const fields = leaving.flatMap(({ to }) => ('path' in to ? pathText(to.path) : []));
  return fields.length > 0 ? fields : [`the operator ${id}`];
}

export function removeFormula(graph: Graph, name: string): void {
  const old = formulaNamed(graph, name);
  const users = new Set([
    ...callersOf(graph, old).map((each) => each.name.toUpperCase()),
    ...graph.operators.where({ type: namedType(old.name) }).flatMap((use) => placesOf(graph, use)),
  ]);
  if (users.size > 0) {
    const cause = `${old.name.toUpperCase()} is used by ${[...users].join(', ')}`;
    throw new SvgWireError('in-use', `${cause}. Take it out there first.`);
  }
  const rest = graph.formulas.filter((each) => each !== old);
  graph.setFormulas(namedPart.get('A named formula').readFormulas(rest, graph.catalogue.base));
}
