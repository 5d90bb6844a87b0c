import { SvgWireError } from '../../base/errors';
import { placed } from '../../formats/place';
import { isSameType } from '../../formats/schema/same-type';
import { type LeafType, unwrapLists } from '../../formats/schema/schema';
import { type Cursor, type Flow, type Get, move, newCursor, walkOf } from '../program/flow';
import { limits, tooComplex } from '../limits';
import { spend } from '../program/meter';
import { NoValue } from '../program/no-value';
import type { End, SavedConnector } from '../saved/saved';
import type { Scope } from '../program/scope';
import { type Spot, isLeaf, locate, rootOf, stepInto } from '../spot';
import { type Path, isBranch, pathText } from '../program/term';
import { isBlank, isNothing } from '../values/convert';
import { type Branch, branchAt, isBuilt } from './branch';
import type { Compiler, Read } from './compiler';
import { clashes } from './clashes';
import { leafConverter } from './conform';
import type { Convert } from './leaf-kinds';
import { Copier } from './copy';
import { writeList } from './write-list';
import { writeObject } from './write-object';
import { elementWithDefault } from './xsd-defaults';

/** A compiled connector. */
export interface Wired {
  spot: Spot;
  flow: Flow;
  /** The source's nodes that it reads. */
  reads: Read[];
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

  constructor(
    readonly compiler: Compiler,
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
      return { spot, flow, reads, fail };
    } catch (error) {
      if (!(error instanceof SvgWireError)) throw error;
      if (error.code === 'too-complex') this.termsLeft -= limits.terms;
      this.report(error, spot.path);
    } finally {
      this.termsLeft -= compiler.program.size;
    }
  }

  /** Gives a connector's value as a type. */
  value(wired: Wired, type = wired.spot.type): Get {
    const { spot, flow, fail } = wired;
    const { get } = flow;
    const convert = this.converter(wired, type);
    const [textual, numeric] = [type.kind === 'string', type.kind === 'number'];
    const takesBlank = textual && convert('') !== undefined;
    const converted = (): unknown => {
      try {
        const value = get();
        const fits = textual
          ? typeof value === 'string' && (takesBlank || !isBlank(value))
          : numeric && Number.isFinite(value);
        if (typeof value === 'string' && value.length > 100) spend(value.length / 4);
        return fits ? value : convert(value);
      } catch (error) {
        return fail(error);
      }
    };
    return this.hooks.watch?.(spot.path, converted) ?? converted;
  }

  private converter({ spot, reads }: Wired, type: Spot['type']): Convert {
    const { schema, path, member } = spot;
    const { root, program } = this.compiler;
    const warn = (message: string): void => root.warn(`${pathText(path)}: ${message}`);
    const conforming = { schema, options: program.options, isExact: false, warn };
    const readsXmlTree = reads.some(
      ({ spot: source }) => source.schema.format === 'xml' && !isLeaf(source.type),
    );
    if (isLeaf(type) && !(type.kind === 'any' && readsXmlTree))
      return leafConverter(conforming)(type as LeafType);
    const [item] = unwrapLists(schema, type);
    const isOfType = ({ spot: { schema: source, type: own } }: Read): boolean =>
      !isLeaf(own) && isSameType(source, unwrapLists(source, own)[0], schema, item);
    const copier = new Copier({ ...conforming, isExact: reads.some(isOfType) });
    if (schema.format !== 'xml' || !member) return (value) => copier.copy(value, type, 0);
    return (value) => copier.copy(elementWithDefault(value, member, schema), type, 0);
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

  /** A union gets the value of the first of its branches that has one. */
  node(spot: Spot, branch: Branch, scope: Scope): Get {
    const own = this.plainNode(spot, branch, scope);
    const others = [...branch.next].filter(([segment]) => isBranch(segment));
    if (others.length === 0) return own;
    return this.firstOf(
      own,
      others.map(([segment, inner]) => this.node(stepInto(spot, segment)!, inner, scope)),
    );
  }

  firstOf(own: Get, others: Get[]): Get {
    const isWritten = (value: unknown): boolean => !isNothing(value) && value !== this.hollow;
    return () => {
      const first = own();
      if (isWritten(first)) return first;
      for (const get of others) {
        const value = get();
        if (isWritten(value)) return value;
      }
      return isNothing(first) ? first : (this.hollow = first);
    };
  }

  private plainNode(spot: Spot, branch: Branch, scope: Scope): Get {
    if (spot.type.kind === 'array') return writeList(this, spot, branch, scope);
    const built = isBuilt(branch);
    const kind = built || spot.type.branches ? 'any' : spot.type.kind;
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
