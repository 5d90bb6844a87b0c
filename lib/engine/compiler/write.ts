import { SvgWireError } from '../../core/errors';
import { type ArrayType, resolveType } from '../../formats/schema';
import { setMember } from '../../formats/value';
import { type Cursor, type Flow, move, newCursor, single, walkOf } from '../flow';
import type { End, SavedConnector } from '../saved';
import type { Scope } from '../scope';
import { type Spot, lineOf, locate, objectOf, rootOf, stepInto } from '../spot';
import { ITEM, KEY, OTHER, type Path, pathText } from '../term';
import { isNothing, toText } from '../values/convert';
import { refuse } from '../values/fault';
import type { Compiler } from './compiler';
import { type Convert, clashes, converter } from './conform';

type Get = () => unknown;
type Output = Record<string, unknown>;

/** The connectors into a target's node and the nodes beneath it. */
interface Branch {
  from?: End;
  next: Map<Path[number], Branch>;
}

/** A connector's flow, and what turns an error met while running it into a placed one. */
type Wired = [flow: Flow, fail: (error: unknown) => undefined];

export interface WriteHooks {
  /** Hears of a target that cannot be compiled, which is then left out. Otherwise it throws. */
  problem?(error: SvgWireError, path: Path): void;
  /** Hears of a value that cannot be made, which is then left out. Otherwise it throws. */
  fault?(error: SvgWireError): void;
  /** May wrap what gives a target's values. */
  watch?(path: Path, get: Get): Get;
}

const isBeneath = (segment: Path[number]): boolean =>
  typeof segment === 'string' || segment === ITEM || segment === OTHER;

const hasWiredChildren = ({ next }: Branch): boolean => [...next.keys()].some(isBeneath);

/** Compiles a target from its root down, in schema order. */
export class Writer {
  /** Gives the target's document, once the compiler has been started. */
  readonly write: Get;
  /** What counts the items of each loop, by its path as JSON. */
  readonly counters = new Map<string, Cursor>();
  private readonly convert: (type: Spot['type']) => Convert;
  /** The last object that was made with nothing written in it. */
  private hollow: unknown;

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
      if (!spot) {
        const message = `The target has no such node. Repoint its connector, or remove it.`;
        this.report(new SvgWireError('broken-connector', message), to.path);
        continue;
      }
      let branch = root;
      for (const segment of spot.path) {
        if (!branch.next.has(segment)) branch.next.set(segment, { next: new Map() });
        branch = branch.next.get(segment)!;
      }
      branch.from = from;
    }
    this.convert = converter(schema, compiler.program.options);
    const spot = rootOf(schema);
    const get = this.node(spot, root, compiler.root);
    const empty = { array: (): unknown => [], object: (): unknown => ({}) }[
      spot.type.kind as string
    ];
    this.write = () => get() ?? empty?.() ?? null;
  }

  private report(error: SvgWireError, path: Path): void {
    if (this.hooks.problem) return this.hooks.problem(error, path);
    throw new SvgWireError(error.code, `${pathText(path)}: ${error.message}`, {
      path: path.map(String),
    });
  }

  /** Compiles the connector into a spot. `kind` is given where its value must be of that type. */
  private wire(spot: Spot, from: End, scope: Scope, one: boolean, kind?: string): Wired | void {
    const { compiler, hooks } = this;
    const start = compiler.reads.length;
    try {
      const flow = compiler.flow(from, scope, one);
      if (kind && clashes(flow.type, kind)) {
        const message = `It takes ${kind}, but gets ${flow.type}. Wire another field, or convert it.`;
        throw new SvgWireError('type-clash', message);
      }
      const reads = compiler.reads.slice(start);
      const fail = (thrown: unknown): undefined => {
        const error = compiler.place(thrown, spot.path, scope, reads);
        if (!hooks.fault || !(error instanceof SvgWireError)) throw error;
        hooks.fault(error);
      };
      return [flow, fail];
    } catch (error) {
      if (!(error instanceof SvgWireError)) throw error;
      this.report(error, spot.path);
    }
  }

  private value(spot: Spot, [{ get }, fail]: Wired, type = spot.type): Get {
    const convert = this.convert(type);
    const ready = ['string', 'boolean'].includes(type.kind) ? type.kind : '';
    const numeric = type.kind === 'number';
    const converted = (): unknown => {
      try {
        const value = get();
        if (typeof value === 'number' ? numeric && value - value === 0 : typeof value === ready)
          return value;
        return convert(value);
      } catch (error) {
        return fail(error);
      }
    };
    return this.hooks.watch?.(spot.path, converted) ?? converted;
  }

  private node(spot: Spot, branch: Branch, scope: Scope): Get {
    if (spot.type.kind === 'array') return this.list(spot, branch, scope);
    const built = hasWiredChildren(branch);
    const wired =
      branch.from && this.wire(spot, branch.from, scope, true, built ? undefined : spot.type.kind);
    if (!built) return wired ? this.value(spot, wired) : () => undefined;
    const get = this.object(spot, branch, scope);
    if (!wired) return get;
    const guard = this.value(spot, wired, { kind: 'any' });
    return () => {
      const value = guard();
      if (isNothing(value)) return value;
      return value === false ? undefined : get();
    };
  }

  private object(spot: Spot, { next }: Branch, scope: Scope): Get {
    const declared = objectOf(spot)!.members.map((member) => member.name);
    const fields = [...new Set([...declared, ...next.keys()])]
      .filter((name) => next.has(name) && isBeneath(name))
      .map((name) => this.field(stepInto(spot, name)!, next.get(name)!, scope));
    return () => {
      const output: Output = {};
      let written = false;
      for (let at = 0; at < fields.length; at++) {
        const field = fields[at]!;
        if (field.put) {
          written = field.put(output) || written;
          continue;
        }
        const value = field.get();
        if (value === undefined || (value === this.hollow && !field.required)) continue;
        written ||= value !== this.hollow;
        output[field.name] = value;
      }
      if (!written) this.hollow = output;
      return output;
    };
  }

  /** A field has a fixed name, or `put`s itself under the names that its key gives. */
  private field(spot: Spot, branch: Branch, scope: Scope): Field {
    const name = spot.path.at(-1)!;
    const from = branch.next.get(KEY)?.from;
    // The root element of XML is always written.
    const required =
      !!spot.member?.required || (spot.schema.format === 'xml' && lineOf(spot).length === 2);
    const field: Field = { name: String(name), required, get: () => undefined, put: undefined };
    if (!from && name === OTHER) {
      this.report(
        new SvgWireError('no-key', 'These fields have no name. Wire their key.'),
        spot.path,
      );
      return field;
    }
    if (!from && name !== '__proto__') return { ...field, get: this.node(spot, branch, scope) };
    const key = stepInto(spot, KEY)!;
    const wired: Wired | void = from
      ? this.wire(key, from, scope, false, 'string')
      : [single(() => name), () => undefined];
    if (!wired) return field;
    let output: Output;
    let written: boolean;
    const run = this.loop(key, wired, scope, (inner) => {
      const [getKey, get] = [this.value(key, wired), this.node(spot, branch, inner)];
      return () => {
        const text = getKey();
        const value = isNothing(text) ? undefined : get();
        if (value === undefined || value === this.hollow) return;
        if (Object.hasOwn(output, toText(text))) refuse(text, 'is a key twice. Put GROUP between');
        setMember<unknown>(output, toText(text), value);
        written = true;
      };
    });
    const put = (into: Output): boolean => {
      [output, written] = [into, false];
      run();
      // An object over an empty list is `{}`, as a list over one is `[]`.
      return written || !!wired[0].open[0]?.list();
    };
    return { ...field, put };
  }

  /** Runs what `build` compiles once for each item of a flow. */
  private loop(
    spot: Spot,
    [flow, fail]: Wired,
    scope: Scope,
    build: (inner: Scope) => () => void,
  ): () => void {
    const counter = newCursor();
    const bound = scope.bind(flow.open);
    const counted = { loop: counter, bound: new Set([...bound.bound, counter]) };
    const visit = build(flow.open.length > 0 ? bound.with(counted) : scope);
    this.counters.set(JSON.stringify(spot.path), counter);
    const run = walkOf(flow)(() => {
      move(counter, undefined, counter.index + 1);
      visit();
    });
    return () => {
      counter.index = -1;
      try {
        run();
      } catch (error) {
        fail(error);
      }
    };
  }

  private list(spot: Spot, branch: Branch, scope: Scope): Get {
    const further = [...branch.next.keys()].filter(
      (key) => typeof key === 'number' && key > ITEM,
    ) as number[];
    const entries = further
      .sort((a, b) => a - b)
      .map((number) => this.entry(stepInto(spot, number)!, branch.next.get(number)!, scope));
    entries.unshift(this.entry(spot, branch, scope));
    const required = spot.member?.required;
    return () => {
      const items: unknown[] = [];
      let result: unknown;
      for (let at = 0; at < entries.length; at++) {
        const found = entries[at]!(items);
        if (found) result = items;
        else if (found === null) result ??= null;
      }
      return result === undefined && required ? (this.hollow = items) : result;
    };
  }

  /** Adds an entry's items. It tells whether its source list was there, or null. */
  private entry(spot: Spot, branch: Branch, scope: Scope): (items: unknown[]) => unknown {
    const built = hasWiredChildren(branch);
    const type = resolveType(spot.schema, (spot.type as ArrayType).items);
    const children = (inner: Scope): Get =>
      type.kind === 'object'
        ? this.object(spot, branch, inner)
        : this.node(stepInto(spot, ITEM)!, branch.next.get(ITEM)!, inner);

    if (!branch.from) {
      const get = built ? children(scope) : () => undefined;
      return (items) => {
        const item = get();
        return item !== undefined && item !== this.hollow && items.push(item);
      };
    }
    const wired = this.wire(spot, branch.from, scope, false, built ? undefined : type.kind);
    if (!wired) return () => undefined;
    const [flow, fail] = wired;
    const [first] = flow.open;
    if (!first) {
      const get = this.value(spot, wired, built ? { kind: 'any' } : spot.type);
      const item = built && children(scope);
      return (items) => {
        const value = get();
        if (isNothing(value)) return value === null && !item ? null : true;
        const made = item ? [value === false ? undefined : item()] : (value as unknown[]);
        for (const each of made) if (each !== undefined) items.push(each);
        return true;
      };
    }
    let items: unknown[];
    const run = this.loop(spot, wired, scope, (inner) => {
      const get = built ? children(inner) : this.value(spot, wired, type);
      return () => {
        const item = get();
        if (item !== undefined) items.push(item);
      };
    });
    return (into) => {
      items = into;
      run();
      try {
        return into.length > 0 || first.list();
      } catch (error) {
        return fail(error);
      }
    };
  }
}

interface Field {
  name: string;
  required: boolean;
  get: Get;
  put: ((output: Output) => boolean) | undefined;
}
