// Guesses the loops that a connector needs. It changes nothing: `connect` makes what is planned
// here.

import { findLast, lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { Compiler } from '../../engine/compiler/compiler';
import { type Flow, type Level, cursorsOf } from '../../engine/program/flow';
import type { End, SavedConnector } from '../../engine/saved/saved';
import { type SchemaNode, lineOf } from '../../engine/schema-tree';
import { KEY, type Path } from '../../engine/program/term';
import { endOf } from '../../engine/wiring';
import type { Connector } from './connector';
import { type Graph, takesLoop } from './graph';
import { wordsOf } from './auto-map/words';

/** What a connector needs around it. */
export interface LoopPlan {
  /** The loop connectors that are missing. */
  loops: SavedConnector[];
  /** The source lists that would still be open at the target. */
  open: Level[];
  /** The change to the innermost loop that would bind those too, if there is one. */
  deeper?: SavedConnector & { likely: boolean };
  /** The connector's values, as they are inside those loops. */
  flow?: Flow;
}

/** The target's lists and wired keys around a node, and itself if it is one, outermost first. */
export function loopNodesOf(graph: Graph, node: SchemaNode): SchemaNode[] {
  const loops: SchemaNode[] = [];
  for (const each of lineOf(node)) {
    const key = graph.nodeAt(graph.inTarget({ path: [...(each.of ?? each).path, KEY] }));
    if (key && lastOf(each.path) !== KEY && loopOf(graph, key)) loops.push(key);
    if (takesLoop(each)) loops.push(each);
  }
  return loops;
}

export const loopOf = (graph: Graph, node: SchemaNode): Connector | undefined =>
  graph.connectors.findFromTarget(graph.inTarget(node))[0];

/** A list named like the source list that it walks is meant to have one item for each of those. */
function isNamedAlike(node: SchemaNode, from: End): boolean {
  if (!('path' in from)) return false;
  const wordsAt = (path: Path): string => wordsOf(String(lastOf(path) ?? '')).join();
  return wordsAt(node.path) !== '' && wordsAt(node.path) === wordsAt(from.path);
}

/**
 * Pairs the source's open lists with the target's lists from the outside in. Surplus source lists
 * flatten into the innermost target list, and surplus outer target lists get one item.
 */
export function planLoops(graph: Graph, from: End, node: SchemaNode): LoopPlan {
  try {
    return pairLevels(graph, from, node);
  } catch (error) {
    // What does not compile yet has no lists to go by. It shows among the problems.
    if (error instanceof SvgWireError) return { loops: [], open: [] };
    throw error;
  }
}

/**
 * The source list that a target list is to walk, if the flow has enough of them. `listsLeft` counts
 * that target list and those inside it.
 */
function levelToWalk(flow: Flow, listsLeft: number): Level | undefined {
  const { open, consumed = [] } = flow;
  if (open.length > 0) {
    if (open.length < listsLeft) return undefined;
    return listsLeft === 1 ? lastOf(open) : open[0];
  }
  // A total of an order's lines belongs to the order, so its outer lists are paired too.
  const outer = consumed.slice(0, -1).filter(({ origin }) => origin.kind === 'field');
  return outer.length < listsLeft ? undefined : outer[0];
}

/** One of the target's lists, its loop if it had one, and the source lists that it binds. */
interface Paired {
  list: SchemaNode;
  loop?: Connector;
  levels: Level[];
}

function pairLevels(graph: Graph, from: End, node: SchemaNode): LoopPlan {
  const compiler = new Compiler(graph.wiring());
  const lists = loopNodesOf(graph, node);
  const loops: SavedConnector[] = [];
  let scope = compiler.root;
  let innermost: Paired | undefined;

  /** The output that walks a flow's lists down to one level, with its filters and sorts. */
  function walkerOf(flow: Flow, level: Level): End {
    const step = findLast(flow.steps, ({ after }) => after === level.cursor);
    const hasStepsAbove = !step && flow.steps.length > 0 && level === lastOf(flow.open);
    return hasStepsAbove ? from : endOf(compiler.wiring, (step ?? level).origin)!;
  }

  function pair(list: SchemaNode, listsLeft: number): Paired {
    const loop = loopOf(graph, list);
    const levels = loop ? compiler.flow(loop.from, scope).open : [];
    const isSettled = loop && (!loop.get('guessed') || levels.length > 0);
    if (isSettled) return { list, loop, levels };
    const flow = compiler.flow(from, scope);
    const level = levelToWalk(flow, listsLeft);
    if (!level) return { list, loop, levels };
    const walker = walkerOf(flow, level);
    loops.push({ from: walker, to: graph.inTarget(list) });
    return { list, loop, levels: compiler.flow(walker, scope).open };
  }

  /** The innermost loop can move down only to lists that lie in the one that it is on. */
  function deeperLoop({ list, loop, levels }: Paired, flow: Flow): LoopPlan['deeper'] {
    const liesInside = lastOf(cursorsOf(levels)) === flow.open[0]!.parent;
    if (!loop || !liesInside || !('path' in loop.from)) return undefined;
    const likely = Boolean(loop.get('guessed')) && !isNamedAlike(list, loop.from);
    return { from: walkerOf(flow, lastOf(flow.open)!), to: loop.to, likely };
  }

  for (const [at, list] of lists.entries()) {
    if (list === node) break;
    innermost = pair(list, lists.length - at);
    scope = scope.bind(innermost.levels);
  }

  const flow = compiler.flow(from, scope);
  const open = takesLoop(node) ? [] : flow.open;
  const deeper = innermost && open.length > 0 ? deeperLoop(innermost, flow) : undefined;
  return { loops, open, flow, deeper };
}
