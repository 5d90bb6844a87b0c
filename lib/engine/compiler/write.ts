// The compiler goes down the target's tree from its root, in schema order, and makes one function
// for each node that is wired or has something wired beneath it. The function of an object calls
// those of its fields, and that of a list runs its item's once for each item of its loop.

import { SvgWireError } from '../../base/errors';
import type { Schema, Type } from '../../formats/schema/schema';
import type { Get } from '../program/flow';
import type { Scope } from '../program/scope';
import { isBranch } from '../program/term';
import type { SavedConnector } from '../saved/saved';
import { type SchemaNode, locate, rootOf, stepInto } from '../schema-tree';
import type { Compiler } from './compiler';
import { ConnectorCompiler, type WriteHooks } from './connectors';
import { type WiredTree, isBuilt, subtreeAt } from './wired-tree';
import { writeList } from './write-list';
import { writeObject } from './write-object';
import { type Writing, firstWritten } from './writing';

/** The document of a target in which nothing was written. */
export function emptyOf({ kind }: Type): unknown {
  if (kind === 'array') return [];
  return kind === 'object' ? {} : null;
}

export class Writer implements Writing {
  readonly connectors: ConnectorCompiler;
  hollow: unknown = {};
  /** Gives the target's document, once the compiler has been started. */
  readonly write: Get;

  constructor(compiler: Compiler, connectors: SavedConnector[], hooks: WriteHooks = {}) {
    const { schema = { format: 'json', root: 'any' } } = compiler.wiring.target;
    this.connectors = new ConnectorCompiler(compiler, connectors.length, hooks);
    const root = rootOf(schema);
    const get = this.compileNode(root, this.treeOf(connectors, schema), compiler.root);
    this.write = () => compiler.run(get) ?? emptyOf(root.type);
  }

  compileNode(node: SchemaNode, tree: WiredTree, scope: Scope): Get {
    const own = this.withoutBranches(node, tree, scope);
    const branches = [...tree.next]
      .filter(([segment]) => isBranch(segment))
      .map(([segment, inner]) => this.compileNode(stepInto(node, segment)!, inner, scope));
    return branches.length > 0 ? firstWritten(this, own, branches) : own;
  }

  /** A node as its own type, leaving aside the other branches of a union. */
  private withoutBranches(node: SchemaNode, tree: WiredTree, scope: Scope): Get {
    if (node.type.kind === 'array') return writeList(this, node, tree, scope);
    const { connectors } = this;
    const built = isBuilt(tree);
    const kind = built || node.type.branches ? 'any' : node.type.kind;
    const connector =
      tree.from && connectors.compile(tree.from, node, scope, { kind, isSingle: true });
    if (!built) return connector ? connectors.value(connector) : () => undefined;
    const get = writeObject(this, node, tree, scope);
    return connector ? connectors.guard(connector, get) : get;
  }

  private treeOf(connectors: SavedConnector[], schema: Schema): WiredTree {
    const root: WiredTree = { next: new Map() };
    for (const { from, to } of connectors) {
      if (!('path' in to)) continue;
      const node = locate(schema, to.path);
      const message = 'The target has no such node. Repoint its connector, or remove it.';
      if (node) subtreeAt(root, node.path).from = from;
      else this.connectors.report(new SvgWireError('broken-connector', message), to.path);
    }
    return root;
  }
}
