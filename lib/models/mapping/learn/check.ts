// The last word is the engine's: the finished mapping is run on the input as any program would run
// it, and what it writes is read back and compared with the output that is wanted.

import { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';
import { OTHER, type Path } from '../../../engine/program/term';
import type { OpenMapping } from '../../../engine/saved/saved';
import { trace } from '../../../engine/trace';
import { type TransformOptions, transform } from '../../../engine/transform';
import { type Value, isMembers } from '../../../formats/values/value';
import { isInterleaved, layoutOf } from '../../../formats/xml/layout';
import { type Document, isNoisy, readOutput, speller, textOf } from './example';
import { membersIn } from './input-nodes';

export interface Difference {
  path: Path;
  value?: string;
  /** Set where the mapping failed. */
  message?: string;
}

export interface Example {
  document: Document;
  input: Value;
  output: Value;
}

/** The order of an XML element's children, where the names alone do not tell it. */
function turnsOf(element: Value): string {
  const children = layoutOf(element)?.parts?.filter(({ name }) => /^[^@#]/.test(name)) ?? [];
  return isInterleaved(children) ? children.map(({ name }) => name).join() : '';
}

function differences({ saved }: OpenMapping, wantedOutput: Value, madeOutput: Value): Difference[] {
  const schema = saved.target.schema!;
  const spell = speller(schema);
  const found = new Map<string, Difference>();

  function note(path: Path, wanted: Value): void {
    const key = JSON.stringify(path);
    if (!found.has(key)) found.set(key, { path, value: textOf(wanted) });
  }

  function compare(wanted: Value, made: Value, path: Path): void {
    if (Array.isArray(wanted) && Array.isArray(made) && wanted.length === made.length) {
      wanted.forEach((item, at) => compare(item, made[at], path));
    } else if (Array.isArray(wanted) || Array.isArray(made)) {
      note(path, wanted);
    } else if (isMembers(wanted) || isMembers(made)) {
      const [own, other] = [new Map(membersIn(wanted, schema)), new Map(membersIn(made, schema))];
      const names = new Set([...own.keys(), ...other.keys()]);
      for (const name of names) compare(own.get(name), other.get(name), [...path, name]);
      const isOneMissing = !isMembers(wanted) || !isMembers(made);
      const isEmptyText =
        schema.format === 'xml' && textOf(wanted) !== undefined && made !== undefined;
      const isLost = isOneMissing && !isEmptyText && (own.size === 0 || other.size === 0);
      if (isLost || turnsOf(wanted) !== turnsOf(made)) note(path, wanted);
    } else if (spell(wanted) !== spell(made) && !isNoisy(wanted, textOf(made))) {
      note(path, wanted);
    }
  }

  compare(wantedOutput, madeOutput, []);
  return [...found.values()];
}

/** Where the mapping cannot be run to its end, what it does give is compared. */
export function check(
  mapping: OpenMapping,
  example: Example,
  options: TransformOptions,
): Difference[] {
  const { saved } = mapping;
  try {
    const written = transform(saved, example.document, options);
    const isEmpty = typeof written === 'string' && !written.trim();
    const made = isEmpty ? [] : readOutput(saved.target.schema!, written, options);
    return differences(mapping, example.output, made);
  } catch (error) {
    if (!(error instanceof SvgWireError) || error instanceof NotFetched) throw error;
    const { output } = trace(mapping, example.input, { ...options, sources: undefined });
    const failure = { path: error.place.path ?? [], message: error.message };
    return [failure, ...differences(mapping, example.output, output as Value)];
  }
}

/** The names of a path of the target, with nothing for a name that comes from data. */
const namesOf = (path: Path): (string | undefined)[] =>
  path
    .filter((each) => typeof each === 'string' || each === OTHER)
    .map((each) => (each === OTHER ? undefined : String(each)));

/** Whether a node of the target and a place in its document lie on one line from the root. */
export function areInLine(node: Path, place: Path): boolean {
  return namesOf(node).every(
    (name, at) => name === undefined || at >= place.length || name === place[at],
  );
}

export const isAt = (node: Path, place: Path): boolean =>
  namesOf(node).length === place.length && areInLine(node, place);
