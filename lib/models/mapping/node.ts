import { lastOf } from '../../base/built-ins';
import { Collection, Model } from '../../base/model';
import { type Spot, isLeaf, stepInto } from '../../engine/spot';
import { type Path, segmentText } from '../../engine/program/term';
import { Anchor, type Direction } from './anchor';
import type { Container } from './container';

export interface NodeAttributes {
  name: string;
  path: Path;
  kind: 'object' | 'array' | 'leaf';
  /** A leaf's kind, such as `number`, or else the same as `kind`. */
  type: string;
  direction: Direction;
  required: boolean;
}

/** A row of a container's tree. Its children and its anchor are made when first asked for. */
export class Node extends Model<NodeAttributes> {
  private madeChildren: Nodes | undefined;
  private madeAnchor: Anchor | undefined;

  constructor(
    readonly container: Container,
    private readonly spot: Spot,
    readonly parent?: Node,
  ) {
    const { path, type, member } = spot;
    super({
      name: segmentText(lastOf(path) ?? ''),
      path,
      kind: isLeaf(type) ? 'leaf' : (type.kind as 'object' | 'array'),
      type: type.kind,
      direction: container.get('side') === 'source' ? 'output' : 'input',
      required: !!member?.required,
    });
  }

  get anchor(): Anchor {
    const { name, path, type, direction, required } = this.attributes as NodeAttributes;
    const end = { operator: this.container.id, path };
    return (this.madeAnchor ??= new Anchor({ end, direction, name, type, optional: !required }));
  }

  /** Those of the schema, each followed by the further entries and the key added to it. */
  get children(): Nodes {
    if (this.madeChildren) return this.madeChildren;
    const spots = this.container
      .childrenOf(this.spot)
      .flatMap((spot) => [
        spot,
        ...this.container.extrasOf(spot.path).flatMap((segment) => stepInto(spot, segment) ?? []),
      ]);
    return (this.madeChildren = new Nodes(
      spots.map((spot) => new Node(this.container, spot, this)),
    ));
  }
}

export class Nodes extends Collection<Node> {}
