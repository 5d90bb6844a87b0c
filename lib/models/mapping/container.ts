// A container and its nodes. Each makes and holds the other, so they share a file.

import { findLast, lastOf } from '../../base/built-ins';
import { Collection, Model } from '../../base/model';
import type { SavedContainer } from '../../engine/saved/saved';
import {
  type SchemaNode,
  childrenOf,
  isLeaf,
  locate,
  objectOf,
  rootOf,
  stepInto,
} from '../../engine/schema-tree';
import { KEY, OTHER, type Path, segmentText, startsWith } from '../../engine/program/term';
import { Anchor, type Direction } from './anchor';
import { Operator, defined } from './operator';

/** An operator that holds a schema's tree: a source, or the target. */
export class Container extends Operator {
  /** The tree, and what it was made from. */
  declare private made: { root: Node; schema: unknown; extras: unknown } | undefined;

  /** The top of its tree. Another schema, or other extras, give a new tree. */
  get root(): Node | undefined {
    const { schema, extras } = this.attributes;
    if (!schema) return undefined;
    if (this.made?.schema !== schema || this.made.extras !== extras) {
      this.made = { root: new Node(this, rootOf(schema)), schema, extras };
    }
    return this.made.root;
  }

  /** The node at a path. Only the nodes on the way to it, and their siblings, are made. */
  find(path: Path): Node | undefined {
    const wanted = locate(this.get('schema'), path)?.path;
    if (!wanted) return undefined;
    const leadsThere = (node: Node): boolean => startsWith(wanted, node.get('path')!);
    let node = this.root;
    // A further entry or a key comes after its field, and both lead there.
    while (node && node.get('path')!.length < wanted.length) {
      node = findLast(node.children.models, leadsThere);
    }
    return node;
  }

  /** The last segments of the further entries and the key that a node has been given. */
  extrasOf(path: Path): number[] {
    const own = (this.get('extras') ?? []).filter(
      (extra) => extra.length === path.length + 1 && startsWith(extra, path),
    );
    const segments = own.map((extra) => lastOf(extra) as number);
    return segments.filter((segment) => segment !== OTHER).sort((a, b) => a - b);
  }

  /** @internal The model of a place in its schema. Only it and its ancestors are made. */
  nodeOf(schemaNode: SchemaNode): Node {
    return schemaNode.parent ? this.nodeOf(schemaNode.parent).childFor(schemaNode) : this.root!;
  }

  /** @internal The children that the schema gives a node, each followed by its extras. */
  childrenOf(schemaNode: SchemaNode): SchemaNode[] {
    const children = childrenOf(schemaNode);
    const { extras = [] } = this.attributes;
    if (extras.length === 0) return children;
    const path = [...schemaNode.path, OTHER];
    const isAdded = extras.some((extra) => extra.length === path.length && startsWith(extra, path));
    const everyField = isAdded && !objectOf(schemaNode)?.values && stepInto(schemaNode, OTHER);
    return children
      .concat(everyField || [])
      .flatMap((child) => [
        child,
        ...this.extrasOf(child.path).flatMap((segment) => stepInto(child, segment) ?? []),
      ]);
  }

  /**
   * @internal Shows the node that stands for each field of an object, as a row of key and value.
   */
  showEveryField(object: Path): void {
    const { extras = [] } = this.attributes;
    const added = [
      [...object, OTHER],
      [...object, OTHER, KEY],
    ];
    const isNew = (path: Path): boolean => !extras.some((extra) => String(extra) === String(path));
    if (added.some(isNew)) this.set({ extras: [...extras, ...added.filter(isNew)] });
  }

  /** A container's anchors are those of its nodes. */
  override outputs(): Anchor[] {
    return [];
  }

  override toJSON(): SavedContainer {
    const { name = '', x, y, width, height, expanded, collapsed, extras, schema } = this.attributes;
    const layout = { x, y, width, height, expanded, collapsed };
    return defined({ id: this.id, name, ...layout, extras, notes: this.get('notes'), schema });
  }
}

export interface NodeAttributes {
  name: string;
  path: Path;
  kind: 'object' | 'array' | 'leaf';
  /** A leaf's kind, such as `number`, or else the same as `kind`. */
  type: string;
  direction: Direction;
  required: boolean;
  /** What its XSD or JSON Schema says of it. */
  description?: string;
}

/** One place in a container's tree. Its children and its anchor are made when first asked for. */
export class Node extends Model<NodeAttributes> {
  private madeChildren: Nodes | undefined;
  private madeAnchor: Anchor | undefined;
  /** The children that have been made so far, by the JSON of their paths. */
  private known: Map<string, Node> | undefined;

  constructor(
    readonly container: Container,
    /** @internal */
    readonly schemaNode: SchemaNode,
    readonly parent?: Node,
  ) {
    const { path, type, member } = schemaNode;
    super({
      name: segmentText(lastOf(path) ?? ''),
      path,
      kind: isLeaf(type) ? 'leaf' : (type.kind as 'object' | 'array'),
      type: type.kind,
      direction: container.get('side') === 'source' ? 'output' : 'input',
      required: Boolean(member?.required),
      ...(member?.description && { description: member.description }),
    });
  }

  get anchor(): Anchor {
    const { name, path, type, direction, required } = this.attributes as NodeAttributes;
    const end = { operator: this.container.id, path };
    this.madeAnchor ??= new Anchor({ end, direction, name, type, optional: !required });
    return this.madeAnchor;
  }

  /** Those of the schema, each followed by the further entries and the key added to it. */
  get children(): Nodes {
    this.madeChildren ??= new Nodes(
      this.container.childrenOf(this.schemaNode).map((child) => this.childFor(child)),
    );
    return this.madeChildren;
  }

  /** @internal The model of one child, made without its siblings. */
  childFor(schemaNode: SchemaNode): Node {
    const key = JSON.stringify(schemaNode.path);
    this.known ??= new Map();
    if (!this.known.has(key)) this.known.set(key, new Node(this.container, schemaNode, this));
    return this.known.get(key)!;
  }
}

export class Nodes extends Collection<Node> {}
