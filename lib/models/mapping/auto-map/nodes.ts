// Which nodes of a schema auto-map looks at. A standard such as UBL has more than can be listed.

import { addTo } from '../../../base/add-to';
import { OTHER } from '../../../engine/program/term';
import {
  type SchemaNode,
  childrenOf,
  isRecurrence,
  isView,
  lineOf,
  nodesBeneath,
  objectOf,
  rootOf,
} from '../../../engine/schema-tree';
import type { Schema } from '../../../formats/schema/schema';

/** How many are looked at, nearest the root first. */
const mostNodes = 12_000;
/** How many more are shared among the parts that every document must have. */
const mostFurther = 6000;

const isOptionalAttribute = ({ member }: SchemaNode): boolean =>
  Boolean(member?.name.startsWith('@') && !member.required);

/** Goes on beneath some nodes, level by level. */
function furtherNodes(unopened: SchemaNode[], most: number): SchemaNode[] {
  const queue = [...unopened];
  for (const node of queue) {
    if (queue.length >= unopened.length + most) break;
    if (isRecurrence(node)) continue;
    queue.push(
      ...childrenOf(node).filter((child) => !isView(child) && !isOptionalAttribute(child)),
    );
  }
  return queue.slice(unopened.length);
}

function inRequiredParts(nodes: SchemaNode[]): SchemaNode[] {
  const opened = new Set(nodes.map(({ parent }) => parent));
  const byPart = new Map<SchemaNode, SchemaNode[]>();
  for (const node of nodes) {
    if (opened.has(node) || !objectOf(node)) continue;
    const part = lineOf(node).find(
      ({ parent }) => parent && objectOf(parent)?.members.length !== 1,
    );
    if (part?.member?.required) addTo(byPart, part, node);
  }
  return [...byPart.values()].flatMap((unopened) =>
    furtherNodes(unopened, mostFurther / byPart.size),
  );
}

export function nodesToPair(schema: Schema): SchemaNode[] {
  const nodes = nodesBeneath(rootOf(schema), mostNodes);
  const all = nodes.length < mostNodes ? nodes : nodes.concat(inRequiredParts(nodes));
  // Fields with no name of their own need a key, which is not for guessing.
  return all.filter(({ path }) => !path.includes(OTHER));
}
