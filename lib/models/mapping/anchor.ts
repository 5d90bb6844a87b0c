import { Model } from '../../base/model';
import type { End } from '../../engine/saved/saved';

/** Connectors start at outputs, and finish at inputs. */
export type Direction = 'input' | 'output';

export interface AnchorAttributes {
  end: End;
  direction: Direction;
  name: string;
  /** The kind of a node, or the type of a port. */
  type: string;
  optional: boolean;
}

/** Where a connector can start or finish: at a container's node, or at an operator's port. */
export class Anchor extends Model<AnchorAttributes> {
  get end(): End {
    return this.attributes.end!;
  }
}
