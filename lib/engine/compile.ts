// The engine runs mappings and formulas, and touches no DOM.
//
// Both are first read as terms (program/term.ts): a formula by the parser, and a mapping by
// following its connectors back from each field of the target. A term is compiled once, with the
// operators of a catalogue, into functions that take no arguments (program/flow.ts). The folder
// `compiler` joins those into one function that writes the target. Nothing is ever evaluated as
// JavaScript.
//
// `compile` is that function for plain data. `transform` adds the reading and writing of files,
// `transformStream` streams, `trace` serves a preview, and `findProblems` needs no data at all.

import { type Schema, unwrapLists } from '../formats/schema/schema';
import { hasMapped, noMappedFields, topNames, trailOf } from '../formats/values/trail';
import type { Value } from '../formats/values/value';
import { openMapping } from './saved/open';
import { Compiler } from './compiler/compiler';
import type { WriteHooks } from './compiler/connectors';
import { Writer } from './compiler/write';
import type { OutputOptions, RunOptions } from './options';
import type { MappingLike, OpenMapping } from './saved/saved';
import { wiringOf } from './wiring';

/** Takes the first source's data, and any further sources' by name. Gives the target's data. */
export type CompiledMapping = (data: unknown, sources?: Record<string, unknown>) => unknown;

/**
 * The two halves of a compiled mapping. `compiler.start` begins a run, and `writer.write` does it.
 */
interface Assembly {
  compiler: Compiler;
  writer: Writer;
}

export function assemble(
  mapping: OpenMapping,
  options: OutputOptions,
  hooks?: WriteHooks,
): Assembly {
  const compiler = new Compiler(wiringOf(mapping), options);
  return { compiler, writer: new Writer(compiler, mapping.saved.connectors, hooks) };
}

/** The names that the top of a source's data may have. Where it may have any, there are none. */
function topMembers(schema: Schema | undefined): string[] {
  const [top] = schema ? unwrapLists(schema, schema.root) : [];
  return top?.kind === 'object' && !top.values ? top.members.map(({ name }) => name) : [];
}

/** The paths that are read of the first source, and the names that its top may have. */
export function fitOf({ wiring, reads }: Compiler): [mapped: string[][], names: string[]] {
  const ofFirstSource = reads.filter(({ term }) => term.source === undefined);
  const mapped = ofFirstSource.map(({ node }) => node.path.map(String));
  return [mapped, mapped.length > 0 ? topMembers(wiring.sources[0]!.schema) : []];
}

/**
 * Gives a check that refuses data of another kind altogether: it has fields, and none is the
 * source's.
 */
export function fitChecker(mapped: string[][], names: string[]): (data: Value) => void {
  const trail = trailOf(names.map((name) => [name]));
  return (data) => {
    if (data === undefined || hasMapped(data, trail)) return;
    throw noMappedFields(mapped, topNames(data));
  };
}

/** Turns a saved mapping into a function from plain data to plain data. */
export function compile(mapping: MappingLike, options: RunOptions = {}): CompiledMapping {
  const open = openMapping(mapping, options.features);
  const first = assemble(open, options);
  const checkFit = fitChecker(...fitOf(first.compiler));
  // A host's function may run the mapping again from inside, and then needs cursors of its own.
  const idle = [first];
  return (data, sources) => {
    checkFit(data as Value);
    const assembly = idle.pop() ?? assemble(open, options);
    try {
      assembly.compiler.start(data, sources);
      return assembly.writer.write();
    } finally {
      idle.push(assembly);
    }
  };
}
