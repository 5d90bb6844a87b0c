import { unwrapLists } from '../formats/schema/schema';
import { hasMapped, noMappedFields, topNames, trailOf } from '../formats/values/trail';
import type { Value } from '../formats/values/value';
import { openMapping } from './saved/open';
import { Compiler } from './compiler/compiler';
import { type WriteHooks, Writer } from './compiler/write';
import type { OutputOptions, RunOptions } from './options';
import type { MappingLike, OpenMapping } from './saved/saved';
import { wiringOf } from './wiring';

/** Takes the first source's data, and any further sources' by name. Gives the target's data. */
export type CompiledMapping = (data: unknown, sources?: Record<string, unknown>) => unknown;

/** The two halves of a compiled mapping. */
export function assemble(
  mapping: OpenMapping,
  options: OutputOptions,
  hooks?: WriteHooks,
): [Compiler, Writer] {
  const compiler = new Compiler(wiringOf(mapping), options);
  return [compiler, new Writer(compiler, mapping.saved.connectors, hooks)];
}

/** Refuses data of another kind altogether: it has fields, and none is the source's. */
function fitChecker({ wiring, reads }: Compiler): (data: Value) => void {
  const own = reads.filter(({ term }) => term.source === undefined);
  const mapped = own.map(({ spot }) => spot.path.map(String));
  const { schema } = wiring.sources[0]!;
  const [top] = schema && own.length > 0 ? unwrapLists(schema, schema.root) : [];
  const names = top?.kind === 'object' && !top.values ? top.members : [];
  const trail = trailOf(names.map(({ name }) => [name]));
  return (data) => {
    if (data === undefined || hasMapped(data, trail)) return;
    throw noMappedFields(mapped, topNames(data));
  };
}

/** Turns a saved mapping into a function from plain data to plain data. */
export function compile(mapping: MappingLike, options: RunOptions = {}): CompiledMapping {
  const open = openMapping(mapping, options.features);
  // A host's function may run the mapping again from inside, and then needs cursors of its own.
  const idle = [assemble(open, options)];
  const checkFit = fitChecker(idle[0]![0]);
  return (data, sources) => {
    checkFit(data as Value);
    const parts = idle.pop() ?? assemble(open, options);
    try {
      parts[0].start(data, sources);
      return parts[1].write();
    } finally {
      idle.push(parts);
    }
  };
}
