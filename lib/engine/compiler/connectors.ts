// Compiles the connectors that finish in the target. Each becomes a value, a condition or a loop,
// as the node that it goes to needs.

import { SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import { placed } from '../../formats/place';
import { isSameType } from '../../formats/schema/same-type';
import { type LeafType, type Schema, type Type, unwrapLists } from '../../formats/schema/schema';
import { limits, tooComplex } from '../limits';
import type { Cursor, Flow, Get } from '../program/flow';
import { counted } from '../program/meter';
import { NoValue } from '../program/no-value';
import type { Scope } from '../program/scope';
import { type Path, pathText } from '../program/term';
import type { End } from '../saved/saved';
import { type SchemaNode, isLeaf } from '../schema-tree';
import { isNothing } from '../values/convert';
import { clashes } from './clashes';
import type { Compiler, Read } from './compiler';
import { leafConverter } from './conform';
import { Copier } from './copy';
import type { Convert } from './leaf-kinds';

export interface CompiledConnector {
  /** The target's node that it goes to. */
  node: SchemaNode;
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
  fault?(error: SvgWireError, path: Path): void;
  /** May wrap what gives a target's values. */
  watch?(path: Path, get: Get): Get;
}

/** What a node needs of its connector. */
interface Needs {
  /** The kind that its values must be able to become. */
  kind: string;
  /** Whether an open list is an error. */
  isSingle?: boolean;
}

type NodeRead = Pick<Read, 'node'>;

const readsXmlTree = ({ node }: NodeRead): boolean =>
  node.schema.format === 'xml' && !isLeaf(node.type);

/** Whether a target of this type gets a copy of a tree, and not one converted value. */
export const isCopy = (type: Type, reads: NodeRead[]): boolean =>
  !isLeaf(type) || (type.kind === 'any' && reads.some(readsXmlTree));

/** Whether a copy is between equal types. */
export function isExactCopy(schema: Schema, type: Type, reads: NodeRead[]): boolean {
  const [item] = unwrapLists(schema, type);
  return reads.some(({ node: source }) => {
    const [sourceItem] = unwrapLists(source.schema, source.type);
    return !isLeaf(source.type) && isSameType(source.schema, sourceItem, schema, item);
  });
}

/** Most values are text for a text or a number for a number, and need no converting. */
function fitting(get: Get, { kind }: Type, convert: Convert, fail: CompiledConnector['fail']): Get {
  if (kind === 'number') {
    return () => {
      try {
        const value = get();
        return Number.isFinite(value) ? value : convert(counted(value));
      } catch (error) {
        return fail(error);
      }
    };
  }
  const takesAnyText = kind === 'string' && convert('') !== undefined;
  return () => {
    try {
      const value = counted(get());
      return takesAnyText && typeof value === 'string' ? value : convert(value);
    } catch (error) {
      return fail(error);
    }
  };
}

export class ConnectorCompiler {
  /** What counts the items of each loop, by its path as JSON. */
  readonly counters = new Map<string, Cursor>();
  /** How many more terms all the targets may have, since they may share their operators. */
  private termsLeft: number;

  constructor(
    readonly compiler: Compiler,
    connectorCount: number,
    readonly hooks: WriteHooks,
  ) {
    this.termsLeft = limits.allTerms + connectorCount * limits.termsPerConnector;
  }

  /** Tells of a target's node that cannot be compiled. It throws unless a hook hears of it. */
  report(error: SvgWireError, path: Path): void {
    if (this.hooks.problem) return this.hooks.problem(error, path);
    throw placed(error, pathText(path), { path: path.map(String) });
  }

  /** Gives nothing for a connector that cannot be compiled, once that has been reported. */
  compile(
    from: End,
    node: SchemaNode,
    scope: Scope,
    { kind, isSingle }: Needs,
  ): CompiledConnector | undefined {
    const { compiler, hooks } = this;
    const start = compiler.reads.length;
    try {
      if (this.termsLeft < 0) throw tooComplex('The mapping', limits.allTerms);
      const flow = isSingle ? compiler.singleFlow(from, scope) : compiler.flow(from, scope);
      if (clashes(flow.type, kind)) {
        const message = `It takes ${kind}, but gets ${flow.type}. Wire another field, or convert it.`;
        throw new SvgWireError('type-clash', message);
      }
      const reads = compiler.reads.slice(start);
      const fail = (thrown: unknown): undefined => {
        if (thrown instanceof NoValue) return;
        if (thrown instanceof NotFetched) throw thrown;
        const error = compiler.place(thrown, node.path, scope, reads);
        if (!hooks.fault || !(error instanceof SvgWireError)) throw error;
        hooks.fault(error, node.path);
      };
      return { node, flow, reads, fail };
    } catch (error) {
      if (!(error instanceof SvgWireError) || error instanceof NotFetched) throw error;
      if (error.code === 'too-complex') this.termsLeft -= limits.terms;
      this.report(error, node.path);
      return undefined;
    } finally {
      this.termsLeft -= compiler.program.size;
    }
  }

  /** Gives a connector's value as a type, by default that of its node. */
  value(connector: CompiledConnector, type = connector.node.type): Get {
    const { node, flow, fail } = connector;
    const converted = fitting(flow.get, type, this.converter(connector, type), fail);
    return this.hooks.watch?.(node.path, converted) ?? converted;
  }

  /** A connector into a node that is built says whether to write it. */
  guard(connector: CompiledConnector, get: Get): Get {
    const condition = this.value(connector, { kind: 'any' });
    return () => {
      const value = condition();
      if (isNothing(value)) return value;
      return value === false ? undefined : get();
    };
  }

  private converter({ node, reads }: CompiledConnector, type: Type): Convert {
    const { schema, path, member } = node;
    const { root, program } = this.compiler;
    const warn = (message: string): void => root.warn(`${pathText(path)}: ${message}`);
    const conforming = { schema, options: program.options, isExact: false, warn };
    if (!isCopy(type, reads)) return leafConverter(conforming)(type as LeafType);
    const copier = new Copier({ ...conforming, isExact: isExactCopy(schema, type, reads) });
    if (schema.format !== 'xml' || !member) return (value) => copier.copy(value, type, 0);
    return (value) => copier.copyInto(member, value, type);
  }
}
