import { flatten, type Layer } from './layers';

export interface Row {
  layer: Layer;
  depth: number;
  /** Its place among the rows of its level, from 1, and how many those are. */
  position: number;
  count: number;
}

/** The rows of a tree in which some groups are open. */
export function treeRows(layers: Layer[], isOpen: (layer: Layer) => boolean, depth = 0): Row[] {
  return layers.flatMap((layer, at) => {
    const row = { layer, depth, position: at + 1, count: layers.length };
    const isUnfolded = layer.children.length > 0 && isOpen(layer);
    return isUnfolded ? [row, ...treeRows(layer.children, isOpen, depth + 1)] : [row];
  });
}

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A flat list of the layers whose text has every word of the query, whatever its case or accents. */
export function foundRows(roots: Layer[], query: string, textOf: (layer: Layer) => string): Row[] {
  const words = plain(query).split(/\s+/);
  const found = flatten(roots).filter((layer) => {
    const text = plain(textOf(layer));
    return words.every((word) => text.includes(word));
  });
  return treeRows(found, () => false);
}
