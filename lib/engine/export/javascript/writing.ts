import type { WiredTree } from '../../compiler/wired-tree';
import type { Scope } from '../../program/scope';
import type { SchemaNode } from '../../schema-tree';
import type { Connectors } from './connectors';
import { thunk } from './text';

/** What the writers of lists and of objects are handed. */
export interface Writing {
  readonly connectors: Connectors;
  /** The code that gives one of the target's nodes, with all that is wired beneath it. */
  writeNode(node: SchemaNode, tree: WiredTree, scope: Scope): string;
}

export const firstBranch = (branches: string[]): string =>
  `firstBranch(run, ${branches.map(thunk).join(', ')})`;
