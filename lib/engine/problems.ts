import type { SvgWireError } from '../base/errors';
import { membersOf } from '../formats/schema/schema';
import { Compiler } from './compiler/compiler';
import { notInSource } from './compiler/read';
import { Writer } from './compiler/write';
import { type End, type OpenMapping, type SavedMapping, endKey, noSchema } from './saved/saved';
import { type Spot, lineOf, locate, objectOf, rootOf } from './spot';
import { type Path, TermError, pathText } from './program/term';
import { endOf, wiringOf } from './wiring';

/** Something wrong with a mapping that shows without any data. */
export interface Problem {
  code: string;
  /** A mapping with an error does not compile. One with only warnings runs. */
  severity: 'error' | 'warning';
  message: string;
  /** The target's node that it spoils. */
  path?: Path;
  /** Where to mend it: a container's node, or an operator's output. */
  at: End;
}

/** The required fields that nothing is wired to, in the objects that will be written. */
function unwiredRequired({ target, connectors }: SavedMapping): Path[] {
  if (!target.schema) return [];
  const root = rootOf(target.schema);
  const writesFixed = target.schema.format === 'xml';
  const ends = connectors.flatMap(
    ({ to }) => ('path' in to && locate(target.schema, to.path)) || [],
  );
  const keyOf = ({ path }: Pick<Spot, 'path'>): string => JSON.stringify(path);
  const wired = new Set(
    ends.flatMap(lineOf).flatMap((spot) => [keyOf(spot), keyOf(spot.of ?? spot)]),
  );
  const built = ends.flatMap((spot) => lineOf(spot).slice(0, -1));
  const parents = new Map((ends.length > 0 ? built : [root]).map((spot) => [keyOf(spot), spot]));
  return [...parents.values()].flatMap((spot) => {
    const members = objectOf(spot)?.members ?? [];
    const isWired = (name: string): boolean => wired.has(keyOf({ path: [...spot.path, name] }));
    const taken = new Set(
      members
        .filter(({ name, choice }) => choice && isWired(name))
        .map(({ choice }) => String(choice)),
    );
    // What a view holds is written through it.
    const viewed = members.filter(({ name, view }) => view && isWired(name));
    const isInView = (name: string): boolean =>
      viewed.some(({ type }) => membersOf(spot.schema, type).some((each) => each.name === name));
    return members
      .filter(({ name }) => !isInView(name))
      .filter(
        ({ name, required, fixed }) =>
          required && !(writesFixed && fixed !== undefined) && !isWired(name),
      )
      .filter(({ choice }) => !choice || taken.has(String(choice)))
      .map(({ name }) => [...spot.path, name]);
  });
}

export function findProblems(mapping: OpenMapping): Problem[] {
  const { saved } = mapping;
  const wiring = wiringOf(mapping);
  const problems: Problem[] = [];
  const warn = (code: string, message: string, at: End, path?: Path): unknown =>
    problems.push({ code, severity: 'warning', message, ...(path && { path }), at });
  const inTarget = (path: Path): End => ({ operator: saved.target.id, path });

  for (const { id, name, schema } of [...saved.sources, saved.target]) {
    // A further source that nothing reads yet stops nothing.
    const isSpare =
      id !== saved.target.id &&
      id !== saved.sources[0]?.id &&
      !saved.connectors.some(({ from }) => from.operator === id);
    if (schema || isSpare) continue;
    const { code, message } = noSchema(name);
    problems.push({ code, severity: 'error', message, at: { operator: id, path: [] } });
  }

  const problem = (error: SvgWireError, path: Path): void => {
    const { code } = error;
    const own = error instanceof TermError && code !== 'many-into-one';
    const at = (own && endOf(wiring, error.term)) || inTarget(path);
    const message = `${pathText(path)}: ${error.message}`;
    problems.push({ code, severity: 'error', message, path, at });
  };
  new Writer(new Compiler(wiring), saved.connectors, { problem });

  const told = new Set(problems.map(({ at }) => endKey(at)));
  for (const { from } of saved.connectors) {
    const source = saved.sources.find(({ id }) => id === from.operator);
    if (!('path' in from) || locate(source!.schema, from.path)) continue;
    if (told.size < told.add(endKey(from)).size) {
      warn('broken-connector', notInSource(from.path), from);
    }
  }

  for (const path of unwiredRequired(saved)) {
    const message = `${pathText(path)} is required, but nothing is wired to it.`;
    warn('required-unwired', message, inTarget(path), path);
  }
  return problems;
}
