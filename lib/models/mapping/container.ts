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

  /** @internal A node's children, with the one for each of its fields if that was asked for. */
  childrenOf(schemaNode: SchemaNode): SchemaNode[] {
    const children = childrenOf(schemaNode);
    const path = [...schemaNode.path, OTHER];
    const isAdded = this.get('extras')?.some(
      (extra) => extra.length === path.length && startsWith(extra, path),
    );
    return isAdded && !objectOf(schemaNode)?.values
      ? children.concat(stepInto(schemaNode, OTHER) ?? [])
      : children;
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
    return defined({ id: this.id, name, x, y, width, height, expanded, collapsed, extras, schema });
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
}

/** One place in a container's tree. Its children and its anchor are made when first asked for. */
export class Node extends Model<NodeAttributes> {
  private madeChildren: Nodes | undefined;
  private madeAnchor: Anchor | undefined;

  constructor(
    readonly container: Container,
    private readonly schemaNode: SchemaNode,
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
    if (this.madeChildren) return this.madeChildren;
    const { container } = this;
    const withExtras = (schemaNode: SchemaNode): SchemaNode[] => {
      const extras = container
        .extrasOf(schemaNode.path)
        .flatMap((segment) => stepInto(schemaNode, segment) ?? []);
      return [schemaNode, ...extras];
    };
    const schemaNodes = container.childrenOf(this.schemaNode).flatMap(withExtras);
    this.madeChildren = new Nodes(
      schemaNodes.map((schemaNode) => new Node(container, schemaNode, this)),
    );
    return this.madeChildren;
  }
}

export class Nodes extends Collection<Node> {}
