import type { OpenMapping } from './saved';
import { isLeaf, lineOf, locate, objectOf } from '../schema-tree';
import { type CallTerm, OTHER, type Path, type Term, isBranch } from '../program/term';
import { sourceNamed, termOf, wiringOf } from '../wiring';

/** Whether an operator looks at an input's value, or only at the items that it has. */
function needsValue({ type, inputs }: CallTerm, port: number, isResultNeeded: boolean): boolean {
  const isListWithKey = port === 0 && inputs[1] !== undefined;
  switch (type) {
    case 'count':
    case 'index':
      return false;
    case 'zip':
    case 'cross':
      return isResultNeeded;
    case 'all':
    case 'orEmpty':
      return port === 0 && isResultNeeded;
    case 'group':
    case 'each':
      return !isListWithKey;
    case 'filter':
    case 'sort':
    case 'distinct':
      return !isListWithKey || isResultNeeded;
    default:
      return true;
  }
}

const keyOf = (path: Path): string => JSON.stringify(path);

/**
 * The paths of a source that a mapping takes values from, each with all that lies beneath it.
 * A list that is only walked counts where nothing else does.
 */
export const mappedPaths = (mapping: OpenMapping, source?: string): string[][] =>
  pathsRead(mapping, source).mapped;

/** Those paths, whether they are only walked, and else the paths that are. */
export function pathsRead(
  mapping: OpenMapping,
  source?: string,
): { mapped: string[][]; walked?: string[][]; isOnlyWalked?: boolean } {
  const { target, connectors } = mapping.saved;
  const wiring = wiringOf(mapping);
  const { schema } = sourceNamed(wiring, source)!;
  const taken = new Map<string, string[]>();
  const walked = new Map<string, string[]>();

  function visit(term: Term | undefined, isNeeded: boolean): void {
    if (term?.kind === 'call') {
      term.inputs.forEach((input, port) => visit(input, needsValue(term, port, isNeeded)));
    }
    if (term?.kind !== 'field' || term.source !== source) return;
    const node = locate(schema, term.path)!;
    // A reader knows only names, so all is taken from the first segment that the data decides.
    const undecided = node.path.findIndex((segment) => segment === OTHER || isBranch(segment));
    const known = undecided < 0 ? node.path : node.path.slice(0, undecided);
    const names = known.filter((name) => typeof name === 'string');
    // A view of XML content is made only where it is mapped.
    const isInView = lineOf(node).some(({ member }) => member?.view);
    const isOnlyWalked = !isNeeded && undecided < 0 && !isInView && objectOf(node);
    if (isOnlyWalked) walked.set(keyOf(names), names);
    else taken.set(keyOf(names), names);
  }

  const inputs = connectors.flatMap(({ from, to }) =>
    'path' in to ? { from, node: locate(target.schema, to.path)! } : [],
  );
  const parents = inputs.flatMap(({ node }) => lineOf(node).slice(0, -1));
  const built = new Set(parents.map(({ path }) => keyOf(path)));
  for (const { from, node } of inputs) {
    visit(termOf(wiring, from), isLeaf(node.type) || !built.has(keyOf(node.path)));
  }
  if (taken.size === 0) return { mapped: [...walked.values()], isOnlyWalked: true };
  const liesInTaken = (path: string[]): boolean =>
    path.some((_, at) => taken.has(keyOf(path.slice(0, at))));
  const outermost = (paths: typeof taken): string[][] =>
    [...paths.values()].filter((path) => !liesInTaken(path));
  return { mapped: outermost(taken), walked: outermost(walked) };
}
