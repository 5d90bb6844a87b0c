import {
  type SchemaNode,
  childrenOf,
  lineOf,
  locate,
  objectOf,
  rootOf,
  nodesBeneath,
  stepInto,
} from '../schema-tree';
import { type FieldTerm, type Path, type Term, pathText, startsWith } from '../program/term';
import { type Wiring, sourceNamed } from '../wiring';
import { offerNearest } from './nearest';
import { printField } from './print';
import { formulaError } from './syntax';
import { passesOnValue, valueNode, valuePorts } from './wants-value';

/** How many nodes of each source are searched for a name, nearest the root first. */
const mostSearched = 5000;

/** One of a source's nodes. The first source goes by no name. */
interface Found {
  node: SchemaNode;
  source: string | undefined;
}

const printFound = ({ node, source }: Found): string => printField({ source, path: node.path });

function stepInAnyCase(node: SchemaNode, segment: Path[number]): SchemaNode | undefined {
  const folded = String(segment).toLowerCase();
  const alike = childrenOf(node).filter(({ member }) => member?.name.toLowerCase() === folded);
  return alike.length === 1 ? alike[0] : undefined;
}

/** Goes down a path, forgiving case where that leaves one choice. */
function follow(start: SchemaNode, path: Path): SchemaNode | undefined {
  let node: SchemaNode | undefined = start;
  for (const segment of path) node &&= stepInto(node, segment) ?? stepInAnyCase(node, segment);
  return node;
}

/** Tries a name from each loop's list, and from the nodes above that. */
function findFromLoops(term: FieldTerm, wiring: Wiring, loops: FieldTerm[]): Found | undefined {
  for (const loop of loops) {
    const container = sourceNamed(wiring, loop.source)!;
    if (term.source !== undefined && container.name !== term.source) continue;
    const list = locate(container.schema, loop.path);
    for (const start of list ? lineOf(list).reverse() : []) {
      const node = follow(start, term.path);
      if (node) return { node, source: loop.source };
    }
  }
  return undefined;
}

/** The nodes of the source that a name starts with, or of all sources. */
function nodesFor(term: FieldTerm, { sources }: Wiring): Found[] {
  return sources.flatMap(({ name, schema }, at) => {
    if (!schema || (term.source !== undefined && term.source !== name)) return [];
    const root = rootOf(schema);
    const source = at === 0 ? undefined : name;
    return [root, ...nodesBeneath(root, mostSearched)].map((node) => ({ node, source }));
  });
}

/** Tries a name from every node. Of several matches, it takes the only one inside a loop. */
function findAnywhere(term: FieldTerm, wiring: Wiring, loops: FieldTerm[]): Found {
  const { path, position } = term;
  const starts = nodesFor(term, wiring);
  const matches = new Map<string, Found>();
  for (const { node: start, source } of starts) {
    const node = objectOf(start) && follow(start, path);
    // An object that takes any key has every name, which counts only at the root.
    if (!node || (!node.member && start.path.length > 0)) continue;
    matches.set(printFound({ node, source }), { node, source });
  }
  const all = [...matches.values()];
  const inLoop = all.filter(({ node, source }) =>
    loops.some((loop) => loop.source === source && startsWith(node.path, loop.path)),
  );
  if (inLoop.length === 1) return inLoop[0]!;
  if (all.length === 1) return all[0]!;

  const name = pathText(path);
  if (all.length > 1) {
    const choices = ` Write ${all.slice(0, 4).map(printFound).join(' or ')}.`;
    throw formulaError('ambiguous-name', `"${name}" is in several places`, position, choices);
  }
  // The mapper shows a source's root under a name, which its data does not have.
  const [root] = starts;
  const isFromRoot = root && path[0] === (root.node.type.kind === 'array' ? 'records' : 'document');
  const beneath = isFromRoot && follow(root.node, path.slice(1));
  if (beneath) return { ...root, node: beneath };

  const fields = starts.filter(({ node }) => node.member);
  const tails = new Set(fields.map(({ node }) => pathText(node.path.slice(-path.length))));
  throw formulaError(
    'unknown-name',
    `There is no field "${name}"`,
    position,
    offerNearest(name, tails),
  );
}

function findField(term: FieldTerm, wiring: Wiring, loops: FieldTerm[]): Found {
  const container = sourceNamed(wiring, term.source);
  if (!container) {
    const names = wiring.sources.map(({ name }) => name);
    const offer = offerNearest(term.source!, names);
    throw formulaError('unknown-name', `There is no source "${term.source}"`, term.position, offer);
  }
  const node = locate(container.schema, term.path);
  if (node) return { node, source: container === wiring.sources[0] ? undefined : container.name };
  return findFromLoops(term, wiring, loops) ?? findAnywhere(term, wiring, loops);
}

/** Where a formula stands in the target. */
interface Surroundings {
  /** What the loops around it read, innermost first. */
  loops: FieldTerm[];
  /** Whether it must give a single value, and not an element or an object. */
  wantsValue: boolean;
}

/**
 * Gives each name its full path. A name is tried from the root, then from the loops around the
 * target, and then anywhere, if only one node has it.
 */
export function resolveNames(formula: Term, wiring: Wiring, surroundings: Surroundings): Term {
  const found = new Map<string, Found>();

  function resolve(term: Term, wantsValue: boolean): Term {
    if (term.kind === 'literal') return term;
    if (term.kind === 'field') {
      const name = printField(term);
      if (!found.has(name)) found.set(name, findField(term, wiring, surroundings.loops));
      const { node, source } = found.get(name)!;
      return { ...term, source, path: wantsValue ? valueNode(node).path : node.path };
    }
    const needed = valuePorts(wiring.catalogue.get(term.type)!, term);
    const passesOn = wantsValue && passesOnValue(term);
    const inputs = term.inputs.map((input, at) => input && resolve(input, needed[at]! || passesOn));
    return { ...term, inputs };
  }

  return resolve(formula, surroundings.wantsValue);
}
