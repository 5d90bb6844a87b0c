import { SvgWireError } from '../base/errors';
import { valueNode } from './formula/wants-value';
import { limits, tooComplex } from './limits';
import { namedPart } from './named/part';
import type { Catalogue } from './operators/catalogue';
import { portNumber } from './operators/definition';
import type { End, NodeEnd, OpenMapping, SavedContainer, SavedOperator } from './saved/saved';
import { locate } from './schema-tree';
import type { Term } from './program/term';

/** A mapping as the compiler reads it, whether it is saved or being edited. */
export interface Wiring {
  catalogue: Catalogue;
  sources: SavedContainer[];
  target: SavedContainer;
  operator(id: string): SavedOperator;
  /** What feeds an operator, by port. */
  inputs(id: string): (End | undefined)[];
}

export function wiringOf({ saved, catalogue }: OpenMapping): Wiring {
  const { sources, target, operators, connectors } = saved;
  const byId = new Map(operators.map((operator) => [operator.id, operator]));
  const inputs = new Map(operators.map(({ id }): [string, End[]] => [id, []]));
  for (const { from, to } of connectors) {
    if ('port' in to) inputs.get(to.operator)![to.port] = from;
  }
  return {
    catalogue,
    sources,
    target,
    operator: (id) => byId.get(id)!,
    inputs: (id) => inputs.get(id)!,
  };
}

function fieldOf({ sources }: Wiring, { operator, path }: NodeEnd): Term {
  const at = sources.findIndex(({ id }) => id === operator);
  const { name, schema } = sources[at]!;
  const source = at > 0 ? name : undefined;
  return { kind: 'field', source, path: locate(schema, path)?.path ?? path };
}

/** All that lies behind an output, as a tree with a call for each operator. */
export function drawnTermOf(wiring: Wiring, output: End): Term {
  /** The operators between the output and the one at hand. */
  const trail = new Set<string>();
  const fields = new Map<End, Term>();
  let size = 0;

  function visit(end: End): Term {
    size++;
    if (size > limits.terms || trail.size > limits.depth) throw tooComplex();
    const id = end.operator;
    if ('path' in end) {
      if (!fields.has(end)) fields.set(end, fieldOf(wiring, end));
      return fields.get(end)!;
    }
    if (trail.has(id)) {
      throw new SvgWireError('cycle', `The operator ${id} feeds itself. Remove a connector.`);
    }
    trail.add(id);
    const { type, settings = {} } = wiring.operator(id);
    const inputs = wiring.inputs(id).map((input) => input && visit(input));
    for (const [name, value] of Object.entries(settings)) {
      inputs[portNumber(wiring.catalogue.get(type)!, name)] ??= { kind: 'literal', value };
    }
    trail.delete(id);
    // The copy has `undefined` where the list had holes, which `map` and `every` would pass over.
    return { kind: 'call', type, inputs: [...inputs], output: end.port, id };
  }

  return visit(output);
}

const callsNamed = (term: Term | undefined, catalogue: Catalogue): boolean =>
  term?.kind === 'call' &&
  (!!catalogue.get(term.type)!.body || term.inputs.some((input) => callsNamed(input, catalogue)));

/** The same as it runs, with each named formula written out. */
export function termOf(wiring: Wiring, output: End): Term {
  const term = drawnTermOf(wiring, output);
  if (!callsNamed(term, wiring.catalogue)) return term;
  return namedPart.get('A named formula').writeOut(term, wiring.catalogue, (field) => {
    const node = locate(sourceNamed(wiring, field.source)!.schema, field.path);
    return node ? { ...field, path: valueNode(node).path } : field;
  });
}

/** With no name, it is the first source. */
export function sourceNamed({ sources }: Wiring, name?: string): SavedContainer | undefined {
  return name === undefined ? sources[0] : sources.find((source) => source.name === name);
}

/** The output that a term was made from. */
export function endOf(wiring: Wiring, term: Term): End | undefined {
  if (term.kind === 'call') return { operator: term.id!, port: term.named ? 0 : term.output };
  if (term.kind === 'literal') return undefined;
  return { operator: sourceNamed(wiring, term.source)!.id, path: term.path };
}
