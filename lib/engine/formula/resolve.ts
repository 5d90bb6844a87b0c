import { inputPorts } from '../operators/definition';
import {
  type Spot,
  childrenOf,
  lineOf,
  locate,
  objectOf,
  rootOf,
  spotsBeneath,
  stepInto,
} from '../spot';
import { type FieldTerm, type Path, type Term, pathText, startsWith } from '../program/term';
import { type Wiring, sourceNamed } from '../wiring';
import { offerNearest } from './nearest';
import { printField } from './print';
import { formulaError } from './syntax';

const searched = 5000;

/** An element with attributes stands for its text wherever one value is wanted. */
export function valueSpot(spot: Spot): Spot {
  const hasText = objectOf(spot)?.members.some(({ name }) => name === '#text');
  return hasText ? stepInto(spot, '#text')! : spot;
}

/** Goes down a path, forgiving case where that leaves one choice. */
function follow(start: Spot, path: Path): Spot | undefined {
  return path.reduce<Spot | undefined>((spot, segment) => {
    const found = spot && stepInto(spot, segment);
    if (!spot || found) return found;
    const folded = String(segment).toLowerCase();
    const alike = childrenOf(spot).filter(({ member }) => member?.name.toLowerCase() === folded);
    return alike.length === 1 ? alike[0] : undefined;
  }, start);
}

function findField(term: FieldTerm, wiring: Wiring, loops: FieldTerm[]): [Spot, string?] {
  const { path, position } = term;
  const named = sourceNamed(wiring, term.source);
  if (!named) {
    const offer = offerNearest(
      term.source!,
      wiring.sources.map(({ name }) => name),
    );
    throw formulaError('unknown-name', `There is no source "${term.source}"`, position, offer);
  }
  const sources = term.source === undefined ? wiring.sources : [named];
  const nameOf = (source: typeof named): string | undefined =>
    source === wiring.sources[0] ? undefined : source.name;

  const exact = locate(named.schema, path);
  if (exact) return [exact, nameOf(named)];
  for (const loop of loops) {
    const source = sourceNamed(wiring, loop.source)!;
    const list = sources.includes(source) && locate(source.schema, loop.path);
    for (const start of list ? lineOf(list).reverse() : []) {
      const found = follow(start, path);
      if (found) return [found, nameOf(source)];
    }
  }

  const places = sources.flatMap((source) => {
    const root = source.schema && rootOf(source.schema);
    const spots = root ? [root, ...spotsBeneath(root, searched)] : [];
    return spots.map((spot): [Spot, string?] => [spot, nameOf(source)]);
  });
  const print = ([{ path }, source]: [Spot, string?]): string => printField({ source, path });
  const matches = new Map<string, [Spot, string?]>();
  for (const [start, source] of places) {
    const found = objectOf(start) && follow(start, path);
    if (found && (found.member || start.path.length === 0))
      matches.set(print([found, source]), [found, source]);
  }
  const inLoop = [...matches.values()].filter(([spot, source]) =>
    loops.some((loop) => loop.source === source && startsWith(spot.path, loop.path)),
  );
  if (matches.size === 1 || inLoop.length === 1) return inLoop[0] ?? [...matches.values()][0]!;
  if (matches.size > 1) {
    const choices = ` Write ${[...matches.keys()].slice(0, 4).join(' or ')}.`;
    throw formulaError(
      'ambiguous-name',
      `"${pathText(path)}" is in several places`,
      position,
      choices,
    );
  }
  const fields = places.filter(([spot]) => spot.member);
  const tails = fields.map(([spot]) => pathText(spot.path.slice(-path.length)));
  const offer = offerNearest(pathText(path), new Set(tails));
  throw formulaError('unknown-name', `There is no field "${pathText(path)}"`, position, offer);
}

/**
 * Gives each name its full path. A name is tried from the root, then from the `loops` around the
 * target, innermost first, and then anywhere, if only one node has it.
 */
export function resolveNames(
  formula: Term,
  wiring: Wiring,
  loops: FieldTerm[],
  wantsValue: boolean,
): Term {
  const found = new Map<string, [Spot, string?]>();

  function resolve(term: Term, single: boolean): Term {
    if (term.kind === 'literal') return term;
    if (term.kind === 'field') {
      const name = printField(term);
      if (!found.has(name)) found.set(name, findField(term, wiring, loops));
      const [spot, source] = found.get(name)!;
      return { ...term, source, path: (single ? valueSpot(spot) : spot).path };
    }
    const definition = wiring.catalogue.get(term.type)!;
    const ports = inputPorts(definition, term.inputs.length);
    const compares = definition.output === 'boolean' && !definition.build;
    const inputs = term.inputs.map((input, at) => {
      const wanted = ports[at]!.type !== 'any' || compares || (single && term.type !== 'count');
      return input && resolve(input, wanted);
    });
    return { ...term, inputs };
  }

  return resolve(formula, wantsValue);
}
