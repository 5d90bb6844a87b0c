import { addTo } from '../base/add-to';
import { SvgWireError } from '../base/errors';
import { NotFetched } from '../base/on-demand';
import { Compiler } from './compiler/compiler';
import { Writer } from './compiler/write';
import { walkOf } from './program/flow';
import type { Path } from './program/term';
import type { RunOptions } from './options';
import { type End, type OpenMapping, endKey } from './saved/saved';
import { endOf, wiringOf } from './wiring';

/** A target's node at which values could not be made, with the first error and how many there were. */
export interface Failure {
  path: Path;
  error: SvgWireError;
  count: number;
}

/** A run that leaves out what fails, and remembers what passed through each anchor. */
export interface Trace {
  /** The target's document, as `writeDocument` takes it, unless the run had to be given up. */
  output: unknown;
  /** The first errors that the data met. */
  errors: SvgWireError[];
  failures: Failure[];
  /** The first few values at a source's node, an operator's output or a target's node. */
  valuesAt(end: End): unknown[];
}

const keptValues = 5;
const keptErrors = 20;

export function trace(
  mapping: OpenMapping,
  data: unknown,
  options: RunOptions & { sources?: Record<string, unknown> } = {},
): Trace {
  const { saved } = mapping;
  const compiler = new Compiler(wiringOf(mapping), { ...options, exact: true });
  /** What each reader of an end saw. Two readers of one field see the same values. */
  const seen = new Map<string, unknown[][]>();
  const errors: SvgWireError[] = [];
  const failures = new Map<string, Failure>();

  function watch(end: End, get: () => unknown): () => unknown {
    const values: unknown[] = [];
    addTo(seen, endKey(end), values);
    return () => {
      const value = get();
      if (value !== undefined && values.length < keptValues) values.push(value);
      return value;
    };
  }

  compiler.program.watch = (term, flow) => {
    if (term.kind === 'call' && term.named === 'inside') return flow;
    return { ...flow, get: watch(endOf(compiler.wiring, term)!, flow.get) };
  };
  const writer = new Writer(compiler, saved.connectors, {
    problem() {},
    fault(error, path) {
      const key = JSON.stringify(path);
      if (!failures.has(key)) failures.set(key, { path, error, count: 0 });
      failures.get(key)!.count++;
      if (errors.length < keptErrors) errors.push(error);
      if (error.code === 'too-much-work') throw error;
    },
    watch: (path, get) => watch({ operator: saved.target.id, path }, get),
  });
  const absent = Object.fromEntries(saved.sources.map(({ name }) => [name, undefined]));
  compiler.start(data, { ...absent, ...options.sources });
  let output;
  try {
    output = writer.write();
  } catch (error) {
    if (!(error instanceof SvgWireError) || error instanceof NotFetched) throw error;
  }
  compiler.program.watch = undefined;

  /** An output that no target asked for is run by itself, from the root. */
  function runAlone(end: End): unknown[] {
    const values: unknown[] = [];
    const enough = new SvgWireError('enough', 'The trace has all the values that it keeps.');
    try {
      const flow = compiler.flow(end);
      const walk = walkOf(flow)(() => {
        const value = flow.get();
        if (value !== undefined) values.push(value);
        if (values.length === keptValues) throw enough;
      });
      compiler.run(walk);
    } catch (error) {
      if (!(error instanceof SvgWireError) || error instanceof NotFetched) throw error;
    }
    return values;
  }

  function valuesAt(end: End): unknown[] {
    const readers = seen.get(endKey(end)) ?? [];
    const values = readers.reduce((most, each) => (each.length > most.length ? each : most), []);
    const known = [...saved.sources, ...saved.operators].some(({ id }) => id === end.operator);
    return values.length === 0 && known ? runAlone(end) : values;
  }

  return { output, errors, failures: [...failures.values()], valuesAt };
}
