import { SvgWireError } from '../../core/errors';
import { placed } from '../../formats/place';
import { type Cursor, type Flow, type Get, move, newCursor, walkOf } from '../flow';
import { limits, tooComplex } from '../limits';
import { spend } from '../meter';
import { NoValue } from '../no-value';
import type { End, SavedConnector } from '../saved';
import type { Scope } from '../scope';
import { type Spot, locate, rootOf } from '../spot';
import { type Path, pathText } from '../term';
import { isNothing } from '../values/convert';
import { type Branch, branchAt, isBuilt } from './branch';
import type { Compiler } from './compiler';
import { type Convert, clashes, converter } from './conform';
import { writeList } from './write-list';
import { writeObject } from './write-object';

/** A compiled connector. */
export interface Wired {
  spot: Spot;
  flow: Flow;
  /** Takes an error met while running it, and adds the place. */
  fail(error: unknown): undefined;
}

export interface WriteHooks {
  /** Hears of a target that cannot be compiled, which is then left out. Otherwise it throws. */
  problem?(error: SvgWireError, path: Path): void;
  /** Hears of a value that cannot be made, which is then left out. Otherwise it throws. */
  fault?(error: SvgWireError): void;
  /** May wrap what gives a target's values. */
  watch?(path: Path, get: Get): Get;
}

/** Compiles a target from its root down, in schema order. */
export class Writer {
  /** Gives the target's document, once the compiler has been started. */
  readonly write: Get;
  /** What counts the items of each loop, by its path as JSON. */
  readonly counters = new Map<string, Cursor>();
  /** The last object or list that was made with nothing written in it. */
  hollow: unknown = {};
  /** How many more terms all the targets may have, since they may share their operators. */
  private termsLeft: number;
  private readonly convert: (type: Spot['type']) => Convert;

  constructor(
    private readonly compiler: Compiler,
    connectors: SavedConnector[],
    private readonly hooks: WriteHooks = {},
  ) {
    const { schema = { format: 'json', root: 'any' } } = compiler.wiring.target;
    const root: Branch = { next: new Map() };
    for (const { from, to } of connectors) {
      if (!('path' in to)) continue;
      const spot = locate(schema, to.path);
      const message = 'The target has no such node. Repoint its connector, or remove it.';
      if (spot) branchAt(root, spot.path).from = from;
      else this.report(new SvgWireError('broken-connector', message), to.path);
    }
    this.termsLeft = limits.allTerms + connectors.length * limits.termsPerConnector;
    this.convert = converter(schema, compiler.program.options);
    const spot = rootOf(schema);
    const get = this.node(spot, root, compiler.root);
    this.write = () =>
      compiler.run(get) ?? { array: [], object: {} }[spot.type.kind as string] ?? null;
  }

  report(error: SvgWireError, path: Path): void {
    if (this.hooks.problem) return this.hooks.problem(error, path);
    throw placed(error, pathText(path), { path: path.map(String) });
  }

  /** Compiles the connector into a spot. Its values must suit `kind`. `one` bars open lists. */
  wire(spot: Spot, from: End, scope: Scope, kind: string, one = false): Wired | void {
    const { compiler, hooks } = this;
    const start = compiler.reads.length;
    try {
      if (this.termsLeft < 0) throw tooComplex('The mapping', limits.allTerms);
      const flow = compiler.flow(from, scope, one);
      if (clashes(flow.type, kind)) {
        const message = `It takes ${kind}, but gets ${flow.type}. Wire another field, or convert it.`;
        throw new SvgWireError('type-clash', message);
      }
      const reads = compiler.reads.slice(start);
      const fail = (thrown: unknown): undefined => {
        if (thrown instanceof NoValue) return;
        const error = compiler.place(thrown, spot.path, scope, reads);
        if (!hooks.fault || !(error instanceof SvgWireError)) throw error;
        hooks.fault(error);
      };
      return { spot, flow, fail };
    } catch (error) {
      if (!(error instanceof SvgWireError)) throw error;
      if (error.code === 'too-complex') this.termsLeft -= limits.terms;
      this.report(error, spot.path);
    } finally {
      this.termsLeft -= compiler.program.size;
    }
  }

  /** Gives a connector's value as a type. */
  value({ spot, flow: { get }, fail }: Wired, type = spot.type): Get {
    const convert = this.convert(type);
    const [textual, numeric] = [type.kind === 'string', type.kind === 'number'];
    const converted = (): unknown => {
      try {
        const value = get();
        const fits = textual ? typeof value === 'string' : numeric && Number.isFinite(value);
        if (typeof value === 'string' && value.length > 100) spend(value.length / 4);
        return fits ? value : convert(value);
      } catch (error) {
        return fail(error);
      }
    };
    return this.hooks.watch?.(spot.path, converted) ?? converted;
  }

  /** A connector into a node that is built says whether to write it. */
  guard(wired: Wired, get: Get): Get {
    const condition = this.value(wired, { kind: 'any' });
    return () => {
      const value = condition();
      if (isNothing(value)) return value;
      return value === false ? undefined : get();
    };
  }

  node(spot: Spot, branch: Branch, scope: Scope): Get {
    if (spot.type.kind === 'array') return writeList(this, spot, branch, scope);
    const built = isBuilt(branch);
    const kind = built ? 'any' : spot.type.kind;
    const wired = branch.from && this.wire(spot, branch.from, scope, kind, true);
    if (!built) return wired ? this.value(wired) : () => undefined;
    const get = writeObject(this, spot, branch, scope);
    return wired ? this.guard(wired, get) : get;
  }

  /** The outermost list that a loop walks, or the null or missing in its place. */
  firstList({ flow, fail }: Wired): unknown {
    try {
      return flow.open[0]?.list();
    } catch (error) {
      return fail(error);
    }
  }

  /** Runs what `build` compiles once for each item of a connector. */
  loop({ spot, flow, fail }: Wired, scope: Scope, build: (inner: Scope) => () => void): () => void {
    const counter = newCursor();
    const inner = scope.bind(flow.open);
    const counted = inner.with({ loop: counter, bound: new Set([...inner.bound, counter]) });
    const { reads } = scope.program;
    const start = reads.length;
    const visit = build(flow.open.length > 0 ? counted : scope);
    this.counters.set(JSON.stringify(spot.path), counter);
    const count = (): void => {
      move(counter, undefined, counter.index + 1);
      visit();
    };
    const run = walkOf(flow)(reads.includes(counter, start) ? count : visit);
    return () => {
      counter.index = -1;
      try {
        run();
      } catch (error) {
        fail(error);
      }
    };
  }
}
