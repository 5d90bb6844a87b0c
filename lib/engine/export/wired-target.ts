import type { Schema } from '../../formats/schema/schema';
import { subtreeAt, type WiredTree } from '../compiler/wired-tree';
import type { SavedConnector } from '../saved/saved';
import { locate } from '../schema-tree';

/** The wired part of the target, of a mapping that the compiler has found to be sound. */
export function wiredTarget(connectors: SavedConnector[], schema: Schema): WiredTree {
  const root: WiredTree = { next: new Map() };
  for (const { from, to } of connectors) {
    if ('path' in to) subtreeAt(root, locate(schema, to.path)!.path).from = from;
  }
  return root;
}
