import type { SvgWireError } from '../base/errors';
import { type Schema, type Member, membersOf } from '../formats/schema/schema';
import { assemble } from './compile';
import { notInSource } from './compiler/read';
import { type End, type OpenMapping, type SavedMapping, endKey, noSchema } from './saved/saved';
import { type SchemaNode, childrenOf, lineOf, locate, objectOf, rootOf } from './schema-tree';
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

const keyOf = (path: Path): string => JSON.stringify(path);

/** The required members of an object that nothing is wired to. */
function unwiredIn(parent: SchemaNode, wired: Set<string>): Member[] {
  const { schema, path } = parent;
  const members = objectOf(parent)?.members ?? [];
  const isWired = ({ name }: Member): boolean => wired.has(keyOf([...path, name]));
  const wiredMembers = members.filter(isWired);
  const takenBranches = new Set(wiredMembers.map(({ choice }) => String(choice)));
  // What a view holds is written through it.
  const inViews = wiredMembers
    .filter(({ view }) => view)
    .flatMap(({ type }) => membersOf(schema, type));

  return members.filter((member) => {
    const { name, required, fixed, choice } = member;
    if (!required || isWired(member) || inViews.some((each) => each.name === name)) return false;
    // XML is written with a fixed value even where nothing is wired.
    if (schema.format === 'xml' && fixed !== undefined) return false;
    return !choice || takenBranches.has(String(choice));
  });
}

/** The object that is written whatever is wired: the root, or in XML its sole root element. */
function documentOf(schema: Schema): SchemaNode {
  const root = rootOf(schema);
  const elements = schema.format === 'xml' ? childrenOf(root) : [];
  return elements.length === 1 ? elements[0]! : root;
}

/** The required fields that nothing is wired to, in the objects that will be written. */
function unwiredRequired({ target: { schema }, connectors }: SavedMapping): Path[] {
  if (!schema) return [];
  const inputs = connectors.flatMap(({ to }) => ('path' in to && locate(schema, to.path)) || []);
  const wired = new Set<string>();
  const parents = new Map<string, SchemaNode>();
  for (const node of inputs.flatMap(lineOf)) {
    wired.add(keyOf(node.path)).add(keyOf((node.of ?? node).path));
  }
  for (const node of inputs.flatMap((input) => lineOf(input).slice(0, -1))) {
    parents.set(keyOf(node.path), node);
  }
  const written = inputs.length > 0 ? [...parents.values()] : [documentOf(schema)];
  return written.flatMap((node) => unwiredIn(node, wired).map(({ name }) => [...node.path, name]));
}

function missingSchemas({ sources, target, connectors }: SavedMapping): Problem[] {
  const isRead = (id: string): boolean => connectors.some(({ from }) => from.operator === id);
  // A further source that nothing reads yet stops nothing.
  const needed = [...sources.filter(({ id }, at) => at === 0 || isRead(id)), target];
  return needed
    .filter(({ schema }) => !schema)
    .map(({ id, name }) => {
      const { code, message } = noSchema(name);
      return { code, severity: 'error', message, at: { operator: id, path: [] } };
    });
}

/** What stops each of the target's fields from compiling. */
function compileErrors(mapping: OpenMapping): Problem[] {
  const wiring = wiringOf(mapping);
  const problems: Problem[] = [];
  const problem = (error: SvgWireError, path: Path): void => {
    const { code } = error;
    // A list that goes into one value is mended at the target, where an aggregate is offered.
    const isAtOutput = error instanceof TermError && code !== 'many-into-one';
    const output = isAtOutput ? endOf(wiring, error.term) : undefined;
    const at = output ?? { operator: wiring.target.id, path };
    const message = `${pathText(path)}: ${error.message}`;
    problems.push({ code, severity: 'error', message, path, at });
  };
  assemble(mapping, {}, { problem });
  return problems;
}

/** The connectors from a field that is gone, where no error has told of that field. */
function brokenStarts({ sources, connectors }: SavedMapping, errors: Problem[]): Problem[] {
  const told = new Set(errors.map(({ at }) => endKey(at)));
  const problems: Problem[] = [];
  for (const { from } of connectors) {
    if (!('path' in from) || told.has(endKey(from))) continue;
    const source = sources.find(({ id }) => id === from.operator)!;
    if (locate(source.schema, from.path)) continue;
    told.add(endKey(from));
    const message = notInSource(from.path);
    problems.push({ code: 'broken-connector', severity: 'warning', message, at: from });
  }
  return problems;
}

export function findProblems(mapping: OpenMapping): Problem[] {
  const { saved } = mapping;
  const errors = [...missingSchemas(saved), ...compileErrors(mapping)];
  const unwired = unwiredRequired(saved).map((path): Problem => ({
    code: 'required-unwired',
    severity: 'warning',
    message: `${pathText(path)} is required, but nothing is wired to it.`,
    path,
    at: { operator: saved.target.id, path },
  }));
  return [...errors, ...brokenStarts(saved, errors), ...unwired];
}
